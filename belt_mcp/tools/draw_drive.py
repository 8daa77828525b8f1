"""A scale drawing of a pair or a layout."""

from typing import Annotated

from belt_mcp.catalog.belts import Belt
from belt_mcp.design.layout import CLOCKWISE, Layout, Station, wheels_of
from belt_mcp.drawing.formats import MIME_TYPES, VIEW_URI, Format, render
from belt_mcp.drawing.scene import compose
from belt_mcp.errors import BeltError
from belt_mcp.kernel.route import trace
from belt_mcp.quantities.writing import listed
from belt_mcp.tools.calls.arguments import choice, optional
from belt_mcp.tools.calls.results import Picture
from belt_mcp.tools.calls.sheet import Sheet
from belt_mcp.tools.calls.tool import Tool
from belt_mcp.tools.drives import layouts, pairs
from belt_mcp.tools.drives.tensioners import ADJUSTERS

_PAIR = ("driver_diameter", "driven_diameter", "center_distance")


class DrawDriveArguments(layouts.LayoutArguments, pairs.PairArguments):
    format: Annotated[Format, choice(Format)] | None = optional("Default png; dxf is true size, for CAD")


def _pair(arguments: DrawDriveArguments, sheet: Sheet) -> Layout:
    if not any(name in sheet.given for name in _PAIR):
        raise BeltError("pulleys: is missing. Give it, or driver_diameter, driven_diameter and center_distance.")
    drive = pairs.solve_pair(arguments, sheet, length=arguments.belt_length)
    pairs.judge(drive, sheet)
    sheet.unused("driver", "open_ended", "adjust_pulley", *ADJUSTERS, why="that goes with pulleys")
    sense = layouts.SENSES.get(arguments.direction or "", CLOCKWISE)
    stations = [
        Station("driver", 0.0, 0.0, drive.driver),
        Station("driven", drive.geometry.center, 0.0, drive.driven, drive.crossed),
    ]
    if not arguments.direction:
        sheet.assume("The driver is drawn turning clockwise.")
    return Layout(stations, trace(wheels_of(stations, sense)), sense, 0, drive.section)


def draw_drive(arguments: DrawDriveArguments, sheet: Sheet) -> Picture:
    units, belt, kind, moved = sheet.units, arguments.belt, arguments.format or "png", ""
    if not arguments.pulleys:
        layout = _pair(arguments, sheet)
    elif both := [name for name in (*_PAIR, "crossed") if getattr(arguments, name)]:
        raise BeltError(f"{listed(both)}: give either a pair or pulleys, not both.")
    else:
        solved = layouts.solve_layout(arguments, sheet)
        layout, belt = solved.layout, Belt(belt.section) if belt and not solved.length else belt
        moved = f" {solved.adjustment.describe(units)}" if solved.adjustment and solved.adjustment.move else ""
    length, named = units.length(layout.route.length), f"{belt.part_number} · " if belt else ""
    title = f"{named}{'Crossed belt' if arguments.crossed else 'Belt'} length {length}"
    wraps = [f"{units.angle(shaft.wrap or 0.0)} on {shaft.name}" for shaft in layout.shafts]
    wraps = wraps if len(wraps) <= 8 else [*wraps[:6], "the rest as drawn"]
    centers = "" if arguments.pulleys else f" at centers of {units.length(layout.stations[1].x)}"
    findings = list(sheet.findings.values())
    return Picture(
        summary=f"The belt is {length} long{centers}, with wraps of {listed(wraps)}.{moved}",
        method=f"{pairs.EXACT}, drawn to scale",
        belt_length=layout.route.length,
        format=kind,
        mime_type=MIME_TYPES[kind],
        content=b"" if sheet.trial else render(compose(layout, title, findings, units, not arguments.pulleys), kind),
    )


TOOL = Tool(
    name="draw_drive",
    title="Draw a drive",
    purpose=(
        "A to-scale drawing with diameters, wraps and rotation, as PNG, SVG or DXF. Give a pair as for "
        "belt_length, or pulleys as for belt_layout. Those two give the full figures."
    ),
    example={"driver_diameter": "127 mm", "driven_diameter": "381 mm", "center_distance": "762 mm"},
    arguments=DrawDriveArguments,
    result=Picture,
    handler=draw_drive,
    slow=True,
    view=VIEW_URI,
)
