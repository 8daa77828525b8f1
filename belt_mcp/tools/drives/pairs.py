"""The pair: two pulleys, their centers and their belt, read from a call and judged."""

import math
from typing import Any

from belt_mcp.catalog.belts import Belt
from belt_mcp.catalog.pulleys import Pulley, PulleySize, mount
from belt_mcp.catalog.sections import Section, allowances
from belt_mcp.design.drive import Drive, touching
from belt_mcp.design.findings import Finding
from belt_mcp.design.limit_rules import drive_rules, stock_rule
from belt_mcp.errors import BeltError
from belt_mcp.kernel import pair
from belt_mcp.kernel.solve import above
from belt_mcp.quantities import kinds
from belt_mcp.quantities.writing import figure, listed, percent
from belt_mcp.tools.calls import results
from belt_mcp.tools.calls.arguments import Arguments, Diameter, Flag, Length, NamedBelt, optional
from belt_mcp.tools.calls.sheet import AGREEMENT, Sheet
from belt_mcp.tools.drives.levers import PairLevers

DRIVER = "Motor pulley: 127 mm, 4 in OD, 20T or AK32"
DRIVEN = "Machine pulley: 381 mm, 60T"
CENTERS = "Shaft to shaft: 762 mm"
CROSSED = "True for a figure-eight belt"
BELT = "Section (A, SPZ, GT2, HTD 5M) or part number (A48, 450-5M-15)"
SPEED = "Motor speed: 1750 rpm"
EXACT = "Exact tangent geometry"


class PairArguments(Arguments):
    driver_diameter: Diameter | None = optional(DRIVER)
    driven_diameter: Diameter | None = optional(DRIVEN)
    center_distance: Length | None = optional(CENTERS)
    crossed: Flag | None = optional(CROSSED)
    belt: NamedBelt | None = optional(BELT)


class PairGeometry(results.Result):
    """The fields that describe a solved pair. They are absent only where the centers are unknown."""

    belt_length: results.Length | None = None
    approximate_length: results.Length | None = None
    center_distance: results.Length | None = None
    span_length: results.Length | None = None
    driver_wrap: results.Angle | None = None
    driven_wrap: results.Angle | None = None
    speed_ratio: float | None = None
    driven_speed: results.Speed | None = None
    belt_speed: results.BeltSpeed | None = None
    belt_teeth: float | None = None
    teeth_in_mesh: int | None = None


def geometry_fields(drive: Drive) -> dict[str, Any]:
    shape, diameters = drive.geometry, (drive.driver.diameter, drive.driven.diameter)
    return {
        "belt_length": shape.length,
        "approximate_length": pair.handbook_length(*diameters, shape.center, drive.crossed),
        "center_distance": shape.center,
        "span_length": shape.span,
        "driver_wrap": shape.driver_wrap,
        "driven_wrap": shape.driven_wrap,
        "speed_ratio": drive.ratio,
        "driven_speed": drive.driven_speed,
        "belt_speed": drive.belt_speed,
        "belt_teeth": shape.length / drive.section.pitch if drive.section and drive.toothed else None,
        "teeth_in_mesh": drive.teeth_in_mesh,
    }


def section_of(belt: Belt | None) -> Section | None:
    return belt.section if belt else None


def require(arguments: Arguments, *names: str) -> None:
    fields = type(arguments).model_fields
    if missing := [name for name in names if getattr(arguments, name) is None]:
        raise BeltError("\n".join(f"{name}: is missing. {fields[name].description}." for name in missing))


def take_pulley(size: PulleySize, section: Section | None, sheet: Sheet) -> Pulley:
    """Mount a pulley, and say how its size was read."""
    pulley, units = mount(size, section), sheet.units
    if size.form == "outside" and not section:
        message = (
            "An outside diameter was used as it is, but most belts run above or below the rim, so lengths and speeds "
            "are a little off. Name the section in belt to have it converted."
        )
        sheet.warn([Finding("outside_diameter_used", "note", message)])
    elif size.form == "sheave" or (section and size.form != "teeth" and pulley.diameter != size.value):
        line = section.measured_on if section else f"{size.text[0]} belt datum"
        sheet.assume(f"{size.name} {size.text} is {units.length(pulley.diameter)} on the {line} line.")
    elif size.form == "plain" and section and section.kind != "flat":
        hint = "20T for teeth or 12 mm OD" if section.toothed else "4 in OD" if units.imperial else "102 mm OD"
        rim = f"; write {hint} for a rim" if section.outside_offset else ""
        sheet.assume(f"Plain diameters are {section.measured_on} diameters, as {section.name} is measured{rim}.")
    elif not section:
        sheet.assume("Diameters are those that the belt runs on (pitch diameters).")
    if pulley.teeth and not pulley.whole_teeth:
        whole = max(round(pulley.teeth), 1)
        sheet.assume(
            f"{size.name} comes to {figure(pulley.teeth)} teeth, and is used so; if it has {whole}, write {whole}T."
        )
    return pulley


def take_pulleys(arguments: PairArguments, sheet: Sheet) -> tuple[Pulley | None, Pulley | None]:
    section = section_of(arguments.belt)
    driver, driven = arguments.driver_diameter, arguments.driven_diameter
    return driver and take_pulley(driver, section, sheet), driven and take_pulley(driven, section, sheet)


def take_slot(near: float | None, far: float | None, sheet: Sheet) -> tuple[float, float]:
    """The least and the greatest centers, with an end that was not given left open."""
    if near and far and above(near, far):
        raise BeltError(f"min_center_distance: must not be more than max_center_distance, {sheet.units.length(far)}.")
    return near or 0.0, far or math.inf


def check_clear(driver: Pulley, driven: Pulley, center: float, sheet: Sheet, name: str = "center_distance") -> None:
    rims, units = touching(driver, driven), sheet.units
    if not above(center, rims):
        raise BeltError(
            f"{name}: at {units.length(center)} the pulleys would overlap or touch. "
            f"It must be more than {units.length(rims)}."
        )


def fit_belt(driver: Pulley, driven: Pulley, length: float, crossed: bool, sheet: Sheet, belt: Belt | None) -> float:
    """The centers for a belt of a given length, or an error that gives the shortest that fits."""
    try:
        center = pair.center_for_length(driver.diameter, driven.diameter, length, crossed, touching(driver, driven))
        if above(center, touching(driver, driven)):
            return center
        shortest = length
    except pair.UnreachableError as error:
        shortest = error.shortest
    name = "belt_length" if "belt_length" in sheet.given else "belt"
    longer = belt and belt.of_length(shortest).neighbors()[1]
    teeth = f" ({int(shortest / belt.section.pitch) + 1} teeth or more)" if belt and belt.section.toothed else ""
    raise BeltError(
        f"{name}: {sheet.units.length(length)} is too short to go round these pulleys. It must be longer than "
        f"{sheet.units.length(shortest)}{teeth}, at which the rims touch"
        + (f"; the shortest listed belt that fits is {longer.part_number}." if longer else ".")
    )


def known_length(belt: Belt | None, belt_length: float | None, sheet: Sheet, closed: bool = True) -> float | None:
    """The length of the belt in hand, from its part number or from `belt_length`. Only a closed one is stock."""
    length = (belt and belt.length) or belt_length
    if belt and belt.length and belt_length:
        sheet.agree("belt_length", belt_length, f"belt {belt.part_number}", belt.length, kinds.LENGTH)
    if belt and belt.length:
        sheet.assume(
            f"{belt.part_number} is {sheet.units.length(belt.length)} long on its {belt.section.measured_on} line."
        )
    elif belt and length and belt.section.toothed:
        teeth = length / belt.section.pitch
        if abs(teeth - round(teeth)) > 1e-3:
            near = [sheet.units.length(n * belt.section.pitch) for n in (int(teeth), int(teeth) + 1) if n]
            sheet.assume(f"belt_length is {figure(teeth, 5)} teeth; a real belt has whole ones: {listed(near, 'or')}.")
    if belt and length and closed:
        sheet.warn(stock_rule(belt.of_length(length), sheet.units))
    return length


def reconcile(measured: float, own: float, belt: Belt | None, length: float, sheet: Sheet) -> None:
    """Measured centers may stray from a belt's own by its fitting and take-up allowances."""
    room, units = allowances(section_of(belt), length), sheet.units
    name = belt.part_number if belt and belt.length else "the belt"
    low, high = own - max(room.fitting, AGREEMENT * own), own + max(room.take_up, AGREEMENT * own)
    if not low <= measured <= high:
        instead = f", or give belt as the section alone, {belt.section.name}" if belt and belt.length else ""
        raise BeltError(
            f"center_distance: {units.length(measured)} is {percent(abs(measured / own - 1))} from the "
            f"{units.length(own)} at which {name} fits these pulleys; from "
            f"{units.at_least(max(low, kinds.LENGTH.low))} to {units.at_most(high)} would agree. Leave it "
            f"out{instead}."
        )
    if abs(measured / own - 1) > 1e-6:
        sheet.assume(
            f"center_distance is {units.length(abs(measured - own))} {'more' if measured > own else 'less'} than the "
            f"{units.length(own)} at which {name} fits. That is within its allowances, and the belt's own is used."
        )


def find_center(
    arguments: PairArguments, driver: Pulley, driven: Pulley, sheet: Sheet, length: float | None = None
) -> float | None:
    """The centers: those of the belt in hand, by its part number or its `length`, else those given."""
    belt, measured = arguments.belt, arguments.center_distance
    if measured:
        check_clear(driver, driven, measured, sheet)
    if not (length := known_length(belt, length, sheet)):
        return measured
    own = fit_belt(driver, driven, length, bool(arguments.crossed), sheet, belt)
    if measured:
        reconcile(measured, own, belt, length, sheet)
    return own


def solve_pair(
    arguments: PairArguments, sheet: Sheet, speed: float | None = None, length: float | None = None
) -> Drive:
    """The whole pair, for a tool that cannot do without it."""
    fixed = length or (arguments.belt and arguments.belt.length)
    require(arguments, "driver_diameter", "driven_diameter", *(() if fixed else ("center_distance",)))
    driver, driven = (pulley for pulley in take_pulleys(arguments, sheet) if pulley)
    center = find_center(arguments, driver, driven, sheet, length) or 0.0
    return open_drive(driver, driven, center, arguments.belt, speed, arguments.crossed, sheet)


def open_drive(
    driver: Pulley,
    driven: Pulley,
    center: float,
    belt: Belt | None,
    speed: float | None,
    crossed: bool | None,
    sheet: Sheet,
    slip: float = 0.0,
) -> Drive:
    """The drive, with the sheet set up to turn its cures into this call's arguments."""
    drive = Drive.at(driver, driven, center, section_of(belt), speed, bool(crossed), slip)
    if crossed is None:
        sheet.assume("The belt is open, not crossed.")
    sheet.levers = PairLevers(drive, belt, sheet)
    return drive


def name_idle_parts(belt: Belt | None, speed: float | None, sheet: Sheet) -> None:
    """For a call that gives some of a pair, but too little to solve it."""
    if belt and belt.length:
        sheet.assume(f"The length of {belt.part_number} played no part: it sets the centers only with both diameters.")
    used = {
        "driver_diameter": speed or "driver_torque" in sheet.given,
        "driven_diameter": "driven_torque" in sheet.given,
    }
    idle = [name for name, needed in used.items() if not needed]
    sheet.unused(*idle, why="with the pair incomplete, only the limits on pulley size and speed were checked")


def judge(drive: Drive, sheet: Sheet, min_wrap: float | None = None) -> None:
    sheet.warn(drive_rules(drive, sheet.units, min_wrap))


def assume_no_slip(section: Section | None, sheet: Sheet) -> None:
    if not (section and section.toothed):
        sheet.assume("Speeds assume no slip; under load V-belts lose 1 to 3%, and flat belts 2 to 5%.")


def take_slip(slip: float | None, section: Section | None, sheet: Sheet) -> float:
    if section and section.toothed:
        sheet.unused("slip", why="a timing belt does not slip")
        return 0.0
    if slip is None:
        assume_no_slip(section, sheet)
    return slip or 0.0
