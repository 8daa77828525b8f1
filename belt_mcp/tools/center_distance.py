"""The centers at which a chosen belt fits."""

from belt_mcp.catalog.sections import Allowances, Section, allowances
from belt_mcp.design.drive import center_for_belt, touching
from belt_mcp.errors import BeltError
from belt_mcp.quantities.kinds import MM
from belt_mcp.tools.calls import results
from belt_mcp.tools.calls.arguments import (
    Arguments,
    BeltLength,
    Diameter,
    Flag,
    NamedBelt,
    Share,
    Speed,
    optional,
    required,
)
from belt_mcp.tools.calls.sheet import Sheet
from belt_mcp.tools.calls.tool import Tool
from belt_mcp.tools.drives import pairs

_MOLDED_TOLERANCE = 0.015


class CenterDistanceArguments(Arguments):
    driver_diameter: Diameter = required(pairs.DRIVER)
    driven_diameter: Diameter = required(pairs.DRIVEN)
    belt: NamedBelt | None = optional(pairs.BELT)
    belt_length: BeltLength | None = optional("Unless belt is a part number: 2350 mm, 140T")
    crossed: Flag | None = optional(pairs.CROSSED)
    length_tolerance: Share | None = optional("Each way: 0.5%. Default 1.5% on friction belts")
    driver_speed: Speed | None = optional(pairs.SPEED)


class CenterDistanceResult(pairs.PairGeometry):
    center_distance_range: results.LengthRange | None = None
    installation_allowance: results.Length
    take_up_allowance: results.Length


def _allowances(section: Section | None, length: float, sheet: Sheet) -> Allowances:
    room = allowances(section, length)
    if not room.listed:
        sheet.assume("With no table for this belt, the allowances are 1.5% of its length to fit it and 3% to take up.")
    if flanges := section and section.table("flanges"):
        one, both = (sheet.units.length(flanges[key] * MM) for key in ("one", "both"))
        sheet.assume(f"To fit the belt over flanges, close a further {one} for one flanged pulley, or {both} for two.")
    elif section and section.toothed:
        sheet.assume("The installation allowance leaves no room to lift the belt over flanges.")
    return room


def center_distance(arguments: CenterDistanceArguments, sheet: Sheet) -> CenterDistanceResult:
    belt, units, crossed = arguments.belt, sheet.units, bool(arguments.crossed)
    section = pairs.section_of(belt)
    driver = pairs.take_pulley(arguments.driver_diameter, section, sheet)
    driven = pairs.take_pulley(arguments.driven_diameter, section, sheet)
    if not (length := pairs.known_length(belt, arguments.belt_length, sheet)):
        raise BeltError("belt_length: is missing. Give it (2350 mm, 140T), or a part number in belt (A48).")
    center = pairs.fit_belt(driver, driven, length, crossed, sheet, belt)
    drive = pairs.open_drive(driver, driven, center, belt, arguments.driver_speed, arguments.crossed, sheet)
    if drive.speed:
        pairs.assume_no_slip(section, sheet)
    pairs.judge(drive, sheet)

    tolerance, spread = arguments.length_tolerance, None
    if tolerance is None and not drive.toothed:
        tolerance = _MOLDED_TOLERANCE
        sheet.assume("The length tolerance is ±1.5%, that of a molded belt; a ground one holds ±0.5%.")
    if tolerance is not None:
        least, most = (center_for_belt(driver, driven, length * (1 + way * tolerance), crossed) for way in (-1, 1))
        spread = results.LengthRange(min=least or touching(driver, driven), max=most or center)
        if not least:
            sheet.assume(
                "A belt at the short end of its tolerance would not go round: that end is where the rims touch."
            )
    room = _allowances(section, length, sheet)
    if center - room.fitting < touching(driver, driven):
        sheet.assume("The rims touch before the centers close enough to fit the belt: put it on with a pulley.")
    return CenterDistanceResult(
        summary=(
            f"Set the centers to {units.length(center)}. Leave {units.length(room.fitting)} of travel inward to fit "
            f"the belt, and {units.length(room.take_up)} outward to tension it."
        ),
        method=f"{pairs.EXACT}, solved for the centers",
        **pairs.geometry_fields(drive),
        center_distance_range=spread,
        installation_allowance=room.fitting,
        take_up_allowance=room.take_up,
    )


TOOL = Tool(
    name="center_distance",
    title="Center distance",
    purpose=(
        "Places the motor for a belt already chosen. Exact centers for two pulleys from a part number, length "
        "or tooth count, with the travel needed to fit and tension it. To choose the belt, use belt_length."
    ),
    example={"driver_diameter": "16T", "driven_diameter": "60T", "belt": "200-2GT-6"},
    arguments=CenterDistanceArguments,
    result=CenterDistanceResult,
    handler=center_distance,
)
