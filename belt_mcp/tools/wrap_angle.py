"""The arcs of contact of a pair."""

import math

from belt_mcp.design.drive import Drive, touching
from belt_mcp.design.geometry_rules import FRICTION_WRAP
from belt_mcp.kernel.solve import above, below
from belt_mcp.tools.calls import results
from belt_mcp.tools.calls.arguments import Angle, Diameter, optional, required
from belt_mcp.tools.calls.sheet import Sheet
from belt_mcp.tools.calls.tool import Tool
from belt_mcp.tools.drives import pairs

# Touching rims are not a drive, so the least usable centers lie just beyond, within what a result's digits show.
_JUST_APART = 1 + 1e-7


class WrapAngleArguments(pairs.PairArguments):
    driver_diameter: Diameter = required(pairs.DRIVER)
    driven_diameter: Diameter = required(pairs.DRIVEN)
    min_wrap: Angle | None = optional("The wrap wanted on both pulleys. Default 120°")


class WrapAngleResult(results.Result):
    driver_wrap: results.Angle
    driven_wrap: results.Angle
    teeth_in_mesh: int | None = None
    center_distance: results.Length
    center_distance_for_wrap: results.Length | None = None


def _least_center(drive: Drive, wrap: float, sheet: Sheet) -> tuple[float | None, str]:
    units, rims, exact = sheet.units, touching(drive.driver, drive.driven), drive.center_for_wrap(wrap)
    if drive.crossed and exact:
        if above(exact, rims):
            return rims * _JUST_APART, f"Centers of {units.at_most(exact)} or less give {units.angle(wrap)}."
    elif exact and above(exact, rims):
        return exact, f"Centers of {units.at_least(exact)} or more give {units.angle(wrap)}."
    elif exact is not None or drive.crossed or (not drive.spread and not above(wrap, math.pi)):
        return rims * _JUST_APART, f"Any centers at which the rims clear give {units.angle(wrap)}."
    return None, f"No center distance gives {units.angle(wrap)}."


def wrap_angle(arguments: WrapAngleArguments, sheet: Sheet) -> WrapAngleResult:
    drive, units = pairs.solve_pair(arguments, sheet), sheet.units
    shape, wanted = drive.geometry, arguments.min_wrap or FRICTION_WRAP
    if not arguments.min_wrap:
        sheet.assume("min_wrap is 120°." + (" A timing belt is only warned of under 60°." if drive.toothed else ""))
    pairs.judge(drive, sheet, arguments.min_wrap)
    center, advice = _least_center(drive, wanted, sheet)
    mesh = f" ({drive.teeth_in_mesh} whole teeth in mesh)" if drive.toothed else ""
    verdict = "under" if below(shape.least_wrap, wanted) else "which meets"
    return WrapAngleResult(
        summary=(
            f"The wrap is {units.angle(shape.driver_wrap)} on the driver and {units.angle(shape.driven_wrap)} on the "
            f"driven pulley{mesh}, {verdict} {units.angle(wanted)}. {advice}"
        ),
        method=pairs.EXACT,
        driver_wrap=shape.driver_wrap,
        driven_wrap=shape.driven_wrap,
        teeth_in_mesh=drive.teeth_in_mesh,
        center_distance=shape.center,
        center_distance_for_wrap=center,
    )


TOOL = Tool(
    name="wrap_angle",
    title="Wrap angle",
    purpose=(
        "Checks grip: the arc of contact on each of two pulleys, teeth in mesh, and the least centers that "
        "give a wanted wrap. For forces and slip under a load, use belt_tension."
    ),
    example={"driver_diameter": "50 mm", "driven_diameter": "500 mm", "center_distance": "400 mm"},
    arguments=WrapAngleArguments,
    result=WrapAngleResult,
    handler=wrap_angle,
)
