"""A belt round any number of pulleys, closed or open-ended."""

import math
from collections.abc import Sequence
from typing import Any

from belt_mcp.catalog.belts import Belt
from belt_mcp.design.findings import Finding
from belt_mcp.design.friction import listed_friction, slip_rule
from belt_mcp.design.layout import DIRECTIONS, Layout, span_name
from belt_mcp.design.layout_loads import Loading, load_layout
from belt_mcp.design.limit_rules import resonance_rule
from belt_mcp.errors import BeltError
from belt_mcp.kernel import hubs
from belt_mcp.kernel.solve import below
from belt_mcp.quantities.kinds import MM
from belt_mcp.quantities.writing import listed
from belt_mcp.tools.calls import arguments as given
from belt_mcp.tools.calls import results
from belt_mcp.tools.calls.arguments import optional, required
from belt_mcp.tools.calls.sheet import Sheet
from belt_mcp.tools.calls.tool import Tool
from belt_mcp.tools.drives import layouts, loads, pairs
from belt_mcp.tools.drives.stock import Stock, StockBelt
from belt_mcp.tools.drives.tensioners import Adjustment

# A clamp placed to two decimals must not cost a whole tooth.
_UNMEASURABLE = 0.002 * MM
_FRICTIONS = ("friction", "back_friction")


class BeltLayoutArguments(layouts.LayoutArguments):
    pulleys: layouts.Pulleys = required(layouts.PULLEYS)
    driver_speed: given.Speed | None = optional(pairs.SPEED)
    slack_tension: given.Force | None = optional("In the span leaving the driver: 300 N. Default the least that holds")
    friction: given.Coefficient | None = optional("Effective, on the belt's inside: 0.5")
    back_friction: given.Coefficient | None = optional("On the belt's back: 0.25")
    width: given.Length | None = optional(loads.WIDTH)
    mass_per_length: given.MassPerLength | None = optional(loads.MASS)


class PlacedPulley(results.Part):
    name: str
    x: results.Length
    y: results.Length
    diameter: results.Length | None = None
    wrap: results.Angle | None = None
    rotation: str | None = None
    speed: results.Speed | None = None
    teeth_in_mesh: int | None = None
    hub_load: results.Force | None = None
    hub_load_angle: results.Angle | None = None
    slip_margin: float | None = None


class FreeSpan(results.Part):
    from_pulley: str
    to_pulley: str
    length: results.Length
    tension: results.Force | None = None
    clearance: results.Length | None = None


class FittedBelt(StockBelt):
    """`x` and `y` are where the tensioner sits with this belt."""

    x: results.Length | None = None
    y: results.Length | None = None


class BeltLayoutResult(results.Result):
    belt_length: results.Length
    belt_teeth: float | None = None
    cut_length: results.Length | None = None
    direction: str
    belt_speed: results.BeltSpeed | None = None
    tensioner_move: results.Length | None = None
    belt_length_range: results.LengthRange | None = None
    recommended_belt: FittedBelt | None = None
    pulleys: list[PlacedPulley]
    spans: list[FreeSpan]
    stock_belts: list[FittedBelt] | None = None


def _frictions(arguments: BeltLayoutArguments, layout: Layout, sheet: Sheet) -> tuple[float, float] | None:
    if layout.section and layout.section.toothed:
        sheet.unused(*_FRICTIONS, why="a timing belt drives by its teeth")
        if toothless := [shaft.name for shaft in layout.shafts if shaft.loaded and shaft.pulley.teeth is None]:
            raise BeltError(
                f"pulleys: {listed(toothless)} has no teeth in the belt, so it can only be an idler, with no power."
            )
        return None
    values = []
    for back, name in enumerate(_FRICTIONS):
        usual = listed_friction(layout.section, back=bool(back))
        values.append(getattr(arguments, name) or usual.value)
        if not any(shaft.loaded and shaft.back == back for shaft in layout.shafts):
            sheet.unused(name, why="no pulley on that face carries a load")
        elif name not in sheet.given:
            sheet.assume(f"{name} is {usual.value:g}, the figure for {usual.basis}.")
    return values[0], values[1]


def _loading(arguments: BeltLayoutArguments, layout: Layout, belt: Belt | None, sheet: Sheet) -> Loading | None:
    powered, slack, units = any(station.power for station in layout.stations), arguments.slack_tension, sheet.units
    if powered:
        pairs.require(arguments, "driver_speed")
    else:
        sheet.unused(*_FRICTIONS, why="no pulley has a power")
    # A closed belt's width also goes into the part numbers of its stock belts.
    for_mass = ("mass_per_length",) if layout.route.closed else ("width", "mass_per_length")
    if not (powered or slack):
        sheet.unused(*for_mass, why="there is no power or slack_tension")
        return None
    mass = loads.take_mass(arguments.mass_per_length, belt, sheet)
    if not layout.speed:
        sheet.unused(*for_mass, why="there is no driver_speed")
    elif not mass:
        sheet.assume("Centrifugal tension and resonance are left out, for want of mass_per_length.")
    frictions = _frictions(arguments, layout, sheet) if powered else None
    loading = load_layout(layout, slack, frictions, mass)
    if not slack:
        basis = "the least that holds, with no margin" if frictions else "what the Gates installation tension leaves"
        sheet.assume(f"slack_tension is {units.force(loading.least_slack)}, {basis}.")
    elif frictions:
        slipping = tuple(i for i, margin in loading.slip_margins.items() if below(margin, 1.0)) or (loading.weakest,)
        where = listed([layout.stations[i].name for i in slipping])
        sheet.warn(slip_rule("slack_tension", slack, loading.least_slack, where, units, slipping))
    elif slack <= loading.centrifugal:
        raise BeltError(
            f"slack_tension: must be more than the centrifugal tension, {units.force(loading.centrifugal)}."
        )
    spans = [
        (span_name(layout.stations, i), span.length, loading.tensions[i]) for i, span in enumerate(layout.route.spans)
    ]
    sheet.warn(resonance_rule(spans, mass, layout.shafts, units, ("slack_tension", loading.tensions[layout.driver])))
    return loading


def _pulleys(layout: Layout, loading: Loading | None) -> list[PlacedPulley]:
    fields: list[dict[str, Any]] = [
        {"name": station.name, "x": station.x, "y": station.y} for station in layout.stations
    ]
    for shaft in layout.shafts:
        i = shaft.position
        rotation = DIRECTIONS[-layout.sense if shaft.back else layout.sense]
        fields[i].update(
            diameter=shaft.pulley.diameter,
            wrap=shaft.wrap,
            rotation=rotation,
            speed=shaft.speed,
            teeth_in_mesh=shaft.teeth_in_mesh,
        )
        if loading:
            useful = (max(loading.tensions[j] - loading.centrifugal, 0.0) for j in (i - 1, i))
            size, angle = hubs.hub_load(layout.route, i, *useful)
            fields[i].update(
                hub_load=size, hub_load_angle=angle if size else None, slip_margin=loading.slip_margins.get(i)
            )
    return [PlacedPulley(**entry) for entry in fields]


def _spans(layout: Layout, loading: Loading | None) -> list[FreeSpan]:
    stations, gaps = layout.stations, layout.span_clearances
    return [
        FreeSpan(
            from_pulley=stations[i].name,
            to_pulley=stations[(i + 1) % len(stations)].name,
            length=span.length,
            tension=loading.tensions[i] if loading else None,
            clearance=max(gaps[i].size, 0.0) if i in gaps else None,
        )
        for i, span in enumerate(layout.route.spans)
    ]


def _within_travel(
    stock: Stock, adjustment: Adjustment, length: float, sheet: Sheet
) -> tuple[list[FittedBelt], FittedBelt | None]:
    """The belts that the tensioner can take, and the one that moves it least from where it was given."""
    swept, units = adjustment.sweep, sheet.units
    lengths: Sequence[float] = stock.between(swept.shortest, swept.longest, length)
    if not adjustment.bounded:
        lengths = sorted(sorted(lengths, key=lambda other: abs(other - length))[:6])
    fits = []
    for size in lengths:
        if (move := swept.move_for(size)) is not None:
            wheel = swept.tensioner.moved(move)[swept.tensioner.index]
            fits.append((abs(move - adjustment.move), FittedBelt(**stock.entry(size).__dict__, x=wheel.x, y=wheel.y)))
    if not fits:
        nearest = listed([stock.entry(size).label(units) for size in stock.around(length)])
        message = (
            f"No stock belt lies in the {units.length(swept.shortest)} to {units.length(swept.longest)} that the "
            f"tensioner covers; the nearest: {nearest}. Give it more travel, or move another pulley."
        )
        sheet.warn([Finding("no_stock_belt", "warning", message)])
    return [belt for _, belt in fits], min(fits, key=lambda fit: fit[0])[1] if fits else None


def _stock(
    solved: layouts.Solved, belt: Belt | None, sheet: Sheet
) -> tuple[list[FittedBelt] | None, FittedBelt | None]:
    length = solved.layout.route.length
    if not solved.layout.route.closed or not (stock := Stock.of(belt, sheet)):
        return None, None
    if solved.adjustment:
        return _within_travel(stock, solved.adjustment, length, sheet)
    sheet.warn(stock.range_rule(length, sheet.units))
    belts = [FittedBelt(**stock.entry(size).__dict__) for size in stock.around(length)]
    return belts, next((belt for belt in belts if not below(belt.length, length)), None)


def belt_layout(arguments: BeltLayoutArguments, sheet: Sheet) -> BeltLayoutResult:
    solved, units = layouts.solve_layout(arguments, sheet, arguments.driver_speed), sheet.units
    layout, adjustment, length = solved.layout, solved.adjustment, solved.layout.route.length
    if layout.speed:
        pairs.assume_no_slip(layout.section, sheet)
    belt = loads.sized_belt(arguments.belt, sheet, arguments.width)
    loading = _loading(arguments, layout, belt, sheet)
    belts, best = _stock(solved, belt, sheet)
    pitch = layout.section.pitch if layout.section and layout.section.toothed else None
    cut = None if layout.route.closed else math.ceil((length - _UNMEASURABLE) / pitch) * pitch if pitch else length

    summary = f"The belt is {units.length(length)} long, and runs {DIRECTIONS[layout.sense]}."
    if cut:
        summary += (
            f" Cut {units.length(cut)}{f' ({round(cut / pitch)} teeth)' if pitch else ''}, plus what the clamps hold."
        )
    if adjustment:
        summary += f" {adjustment.describe(units)}" if adjustment.move else ""
        summary += (
            f" Its travel covers belts of {units.length(adjustment.sweep.shortest)} to "
            f"{units.length(adjustment.sweep.longest)}."
            if adjustment.bounded
            else ""
        )
    if belt and belt.length and not solved.length:
        summary += f" {belt.part_number} does not fit: it is {units.length(belt.length)} long."
    if best and not solved.length:
        summary += f" Buy {best.label(units)}."
    return BeltLayoutResult(
        summary=summary,
        method="Common tangents of signed circles"
        + ("; capstan equation at each pulley" if loading and loading.slip_margins else ""),
        belt_length=length,
        belt_teeth=pitch and length / pitch,
        cut_length=cut,
        direction=DIRECTIONS[layout.sense],
        belt_speed=layout.belt_speed,
        tensioner_move=adjustment.move if adjustment else None,
        belt_length_range=results.LengthRange(min=adjustment.sweep.shortest, max=adjustment.sweep.longest)
        if adjustment
        else None,
        recommended_belt=best,
        pulleys=_pulleys(layout, loading),
        spans=_spans(layout, loading),
        stock_belts=belts,
    )


TOOL = Tool(
    name="belt_layout",
    title="Belt layout",
    purpose=(
        "Any route of 2 to 64 pulleys: idlers, serpentines, open-ended printer belts. Length, wraps, spans and "
        "rotation; with powers, span tensions, hub loads and slip; with adjust_pulley, where a tensioner sits for a "
        "belt. For a plain pair, belt_length says more."
    ),
    example={
        "pulleys": [
            {"x": 0, "y": 0, "diameter": 100},
            {"x": 200, "y": 10, "diameter": 40, "side": "back"},
            {"x": 400, "y": 0, "diameter": 100},
        ],
        "unit": "mm",
    },
    arguments=BeltLayoutArguments,
    result=BeltLayoutResult,
    handler=belt_layout,
    slow=True,
)
