"""The pulley that gives a speed or fits a belt."""

import math
from typing import Any, Literal

from belt_mcp.catalog.belts import either_side
from belt_mcp.catalog.pulleys import Pulley, pulley_of
from belt_mcp.catalog.sections import Section
from belt_mcp.design.drive import center_for_belt, pair_shafts, touching
from belt_mcp.design.limit_rules import pulley_rules
from belt_mcp.errors import BeltError
from belt_mcp.kernel import motion, pair
from belt_mcp.quantities import kinds
from belt_mcp.quantities.writing import Units, figure, listed
from belt_mcp.tools.calls import results
from belt_mcp.tools.calls.arguments import BeltLength, Ratio, Share, Speed, optional
from belt_mcp.tools.calls.sheet import Sheet
from belt_mcp.tools.calls.tool import Tool
from belt_mcp.tools.drives import pairs
from belt_mcp.tools.drives.levers import PulleyLevers
from belt_mcp.tools.drives.speeds import DRIVEN_SPEED, RATIO, take_speeds

_ROLES: tuple[Literal["driver"], Literal["driven"]] = ("driver", "driven")


class PulleyDiameterArguments(pairs.PairArguments):
    belt_length: BeltLength | None = optional("Unless belt is a part number: 2350 mm, 140T")
    driver_speed: Speed | None = optional(pairs.SPEED)
    driven_speed: Speed | None = optional(DRIVEN_SPEED)
    speed_ratio: Ratio | None = optional(RATIO)
    slip: Share | None = optional("Speed lost to slip: 2%. Default 0")


class StockPulley(results.Part):
    """A listed size for the pulley that was solved, with the other pulley as it is."""

    pulley: Literal["driver", "driven"]
    diameter: results.Length
    outside_diameter: results.Length
    teeth: int | None = None
    speed_ratio: float
    driven_speed: results.Speed | None = None
    center_distance: results.Length | None = None
    belt_length: results.Length | None = None


class PulleyDiameterResult(pairs.PairGeometry):
    driver_diameter: results.Length | None = None
    driven_diameter: results.Length | None = None
    driver_outside_diameter: results.Length | None = None
    driven_outside_diameter: results.Length | None = None
    driver_teeth: float | None = None
    driven_teeth: float | None = None
    travel_per_revolution: results.Length | None = None
    stock_pulleys: list[StockPulley] | None = None


def _solved(diameter: float, section: Section | None, source: str, sheet: Sheet) -> Pulley:
    pulley = pulley_of(diameter, section)
    if min(pulley[:3]) < kinds.LENGTH.low or diameter > kinds.LENGTH.high:
        raise BeltError(
            f"{source}: would need a pulley of {sheet.units.length(diameter)}, which no belt can run on. "
            "Use a milder ratio, or change the other pulley."
        )
    return pulley


def _from_length(
    arguments: PulleyDiameterArguments,
    known: tuple[Pulley | None, Pulley | None],
    ratio: float,
    length: float,
    sheet: Sheet,
) -> tuple[Pulley, Pulley]:
    """Grow the missing pulley, or both in the ratio of their pitch diameters, from nothing until the belt fits."""
    section, units, center = pairs.section_of(arguments.belt), sheet.units, arguments.center_distance or 0.0
    nothing = -section.pitch_offset if section else 0.0
    start = (known[0].diameter if known[0] else nothing, known[1].diameter if known[1] else nothing)
    growth = (0.0, 1.0) if known[0] else (1.0, 0.0) if known[1] else (1.0, ratio)
    rim_height = max(section.outside_offset, 0.0) if section else 0.0
    if center <= (least := sum(start) / 2 + rim_height) * (1 + 1e-9):
        raise BeltError(f"center_distance: leaves no room for two pulleys. It must be more than {units.length(least)}.")
    name = "belt_length" if arguments.belt_length else "belt"
    try:
        diameters = pair.diameters_for_length(start, growth, center, length, bool(arguments.crossed), rim_height)
    except pair.UnreachableError as error:
        raise BeltError(
            f"{name}: no pulley gives {units.length(length)} at these centers. It must be more than "
            f"{units.length(error.shortest)} (a pulley of no size) and less than {units.length(error.longest)} (rims "
            "touching)."
        ) from None
    return known[0] or _solved(diameters[0], section, name, sheet), known[1] or _solved(
        diameters[1], section, name, sheet
    )


def _from_ratio(known: Pulley, factor: float, section: Section | None, sheet: Sheet) -> Pulley:
    source = "speed_ratio" if "speed_ratio" in sheet.given else "driven_speed"
    return _solved(known.pitch * factor - (section.pitch_offset if section else 0.0), section, source, sheet)


def _size(pulley: Pulley, units: Units) -> str:
    teeth = f"{figure(pulley.teeth, 4, 2)} teeth" if pulley.teeth else ""
    rim = f"{units.length(pulley.outside)} outside" if pulley.outside != pulley.diameter else ""
    details = ", ".join(filter(None, (teeth, rim)))
    return units.length(pulley.diameter) + (f" ({details})" if details else "")


def _pulley_fields(pulleys: tuple[Pulley | None, Pulley | None], section: Section | None) -> dict[str, Any]:
    fields: dict[str, Any] = {}
    for role, pulley in zip(_ROLES, pulleys, strict=True):
        if pulley:
            fields[f"{role}_diameter"], fields[f"{role}_teeth"] = pulley.diameter, pulley.teeth
            fields[f"{role}_outside_diameter"] = pulley.outside if section else None
    return fields | {"travel_per_revolution": math.pi * pulleys[0].pitch if section and pulleys[0] else None}


def _describe(
    arguments: PulleyDiameterArguments, known: tuple[Pulley | None, Pulley | None], sheet: Sheet
) -> PulleyDiameterResult:
    section, pulley, units = pairs.section_of(arguments.belt), known[0] or known[1], sheet.units
    if not (section and pulley):
        raise BeltError(
            "driver_diameter, driven_diameter: too little is given to solve for a pulley. Give one of them with "
            "speed_ratio, with both speeds, or with belt_length and center_distance; or give belt_length, "
            "center_distance and speed_ratio to solve both."
        )
    speed = arguments.driver_speed if known[0] else arguments.driven_speed
    why = "with one pulley and no ratio, or no belt length and centers, there is nothing to solve"
    sheet.unused(
        "center_distance", "belt_length", "crossed", "slip", "driven_speed" if known[0] else "driver_speed", why=why
    )
    sheet.levers = PulleyLevers(known, section, sheet)
    sheet.warn(pulley_rules([shaft._replace(speed=speed) for shaft in pair_shafts(*known, None)], section, units))
    return PulleyDiameterResult(
        summary=(
            f"This {section.name} pulley is {_size(pulley, units)}, and moves the belt "
            f"{units.length(math.pi * pulley.pitch)} a revolution."
        ),
        method="The section's pitch and diameter offsets",
        **_pulley_fields(known, section),
        belt_speed=speed and motion.belt_speed(pulley.pitch, speed),
    )


def _stock(
    arguments: PulleyDiameterArguments,
    pulleys: tuple[Pulley, Pulley],
    index: int,
    section: Section,
    length: float | None,
    speed: float | None,
    slip: float,
) -> list[StockPulley]:
    """With a belt in hand each choice moves the centers; with only the centers known, it changes the belt."""
    crossed, center, choices = bool(arguments.crossed), arguments.center_distance, []
    for diameter in either_side(section.pulleys, pulleys[index].diameter):
        stock = pulley_of(diameter, section)
        driver, driven = (pulleys[0], stock) if index else (stock, pulleys[1])
        at = center_for_belt(driver, driven, length, crossed) if length else center
        if (length or center) and not (at and at > touching(driver, driven)):
            continue
        ratio = motion.speed_ratio(driver.pitch, driven.pitch, slip)
        choices.append(
            StockPulley(
                pulley=_ROLES[index],
                diameter=diameter,
                outside_diameter=stock.outside,
                teeth=stock.whole_teeth,
                speed_ratio=ratio,
                driven_speed=speed and speed / ratio,
                center_distance=at,
                belt_length=pair.geometry(driver.diameter, driven.diameter, at, crossed).length
                if at and not length
                else None,
            )
        )
    return choices


def _stock_advice(choices: list[StockPulley], section: Section, sheet: Sheet) -> str:
    if not section.pulleys:
        sheet.assume(f"No stock pulleys are listed for {section.name}, so none is offered.")
    elif section.table("pulleys").get("partial"):
        sheet.assume(f"The list of {section.name} pulleys is partial; any whole number of teeth will run.")
    units, words = sheet.units, []
    for choice in choices:
        gives = units.speed(choice.driven_speed) if choice.driven_speed else f"{figure(choice.speed_ratio)}:1"
        words.append(f"{f'{choice.teeth}T' if choice.teeth else units.length(choice.diameter)} ({gives})")
    return f" The nearest listed sizes: {listed(words)}." if words else ""


def pulley_diameter(arguments: PulleyDiameterArguments, sheet: Sheet) -> PulleyDiameterResult:
    belt, units, center = arguments.belt, sheet.units, arguments.center_distance
    section, known = pairs.section_of(belt), pairs.take_pulleys(arguments, sheet)
    length = pairs.known_length(belt, arguments.belt_length, sheet)
    speed, ratio = take_speeds(arguments.driver_speed, arguments.driven_speed, arguments.speed_ratio, sheet)
    driver, driven = known
    if not (
        (driver and driven) or ((driver or driven) and ratio) or (length and center and (driver or driven or ratio))
    ):
        return _describe(arguments, known, sheet)
    slip = pairs.take_slip(arguments.slip, section, sheet)
    factor = motion.diameter_ratio(ratio or 1.0, slip)
    if driver and driven:
        method = "Speed ratio of the pitch diameters"
        if ratio:
            name = "speed_ratio" if arguments.speed_ratio else "driven_speed (as a ratio)"
            sheet.agree(
                name, ratio, "the two diameters", motion.speed_ratio(driver.pitch, driven.pitch, slip), kinds.RATIO
            )
    elif ratio and (one := driver or driven):
        method = "Speed ratio of the pitch diameters"
        other = _from_ratio(one, factor if driver else 1 / factor, section, sheet)
        driver, driven = driver or other, driven or other
    else:
        method = f"{pairs.EXACT}, solved for the diameter"
        driver, driven = _from_length(arguments, known, factor, length or 0.0, sheet)
    ratio = motion.speed_ratio(driver.pitch, driven.pitch, slip)
    speed = speed or (arguments.driven_speed and arguments.driven_speed * ratio)

    if center:
        pairs.check_clear(driver, driven, center, sheet)
        if belt and belt.length:
            center = pairs.find_center(arguments, driver, driven, sheet)
        elif length:
            needed = pair.geometry(driver.diameter, driven.diameter, center, bool(arguments.crossed)).length
            sheet.agree("belt_length", length, "these pulleys and center_distance", needed, kinds.LENGTH)
    elif length:
        center = pairs.fit_belt(driver, driven, length, bool(arguments.crossed), sheet, belt)
    if center:
        drive = pairs.open_drive(driver, driven, center, belt, speed, arguments.crossed, sheet, slip)
        pairs.judge(drive, sheet)
        fields = pairs.geometry_fields(drive)
    else:
        sheet.unused("crossed", why="the centers are not known")
        sheet.levers = PulleyLevers((driver, driven), section, sheet)
        sheet.warn(pulley_rules(pair_shafts(driver, driven, speed, slip), section, units))
        belt_speed = speed and motion.belt_speed(driver.pitch, speed)
        fields = {"speed_ratio": ratio, "driven_speed": speed and speed / ratio, "belt_speed": belt_speed}

    solved = [i for i in (0, 1) if not known[i]]
    told = [f"{_ROLES[i]} pulley is {_size((driver, driven)[i], units)}" for i in solved or (0, 1)]
    summary = f"The {' and the '.join(told)}, for a ratio of {figure(ratio)}:1."
    choices = None
    if section and solved:
        choices = [c for i in solved for c in _stock(arguments, (driver, driven), i, section, length, speed, slip)]
        advice = _stock_advice(choices, section, sheet)
        summary += advice if len(solved) == 1 else ""
    return PulleyDiameterResult(
        summary=summary, method=method, **fields, **_pulley_fields((driver, driven), section), stock_pulleys=choices
    )


TOOL = Tool(
    name="pulley_diameter",
    title="Pulley diameter",
    purpose=(
        "Sizes a pulley. Solves one missing diameter from the speeds, or from belt length and centers; or both from "
        "length, centers and ratio (a cone pulley's next step). With a section: stock pulleys and the speed each "
        "gives. One pulley and a section alone describe that pulley (pitch, outside, travel a turn)."
    ),
    example={"driver_diameter": "127 mm", "driver_speed": "1750 rpm", "driven_speed": "583 rpm", "belt": "SPZ"},
    arguments=PulleyDiameterArguments,
    result=PulleyDiameterResult,
    handler=pulley_diameter,
)
