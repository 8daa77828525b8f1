"""A tensioner read from a call, and moved until the belt fits."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from belt_mcp.design.findings import Cure, Finding
from belt_mcp.design.layout import Station, wheels_of
from belt_mcp.errors import BeltError
from belt_mcp.kernel.faults import examine
from belt_mcp.kernel.route import Route
from belt_mcp.kernel.tensioner import Sweep, Tensioner, sweep
from belt_mcp.quantities import kinds
from belt_mcp.quantities.writing import Units
from belt_mcp.tools.calls.arguments import Arguments, Bearing, Coordinate, TravelEachWay, Words, optional
from belt_mcp.tools.calls.sheet import Sheet

ADJUSTERS = ("adjust_angle", "adjust_pivot_x", "adjust_pivot_y", "adjust_travel")
_USABLE_TRAVEL = 0.9


class TensionerArguments(Arguments):
    adjust_pulley: Words | None = optional("Name of the pulley to move until the belt fits")
    adjust_angle: Bearing | None = optional("Its slot's direction, counterclockwise from +x: 90°")
    adjust_pivot_x: Coordinate | None = optional("Or its arm's pivot: 120 mm")
    adjust_pivot_y: Coordinate | None = optional("The pivot's y: 55 mm")
    adjust_travel: TravelEachWay | None = optional("How far it can go each way: 20 mm, or 15° on an arm")


@dataclass(frozen=True)
class Adjustment:
    """`move` is the distance along the slot or the arm's arc, and `stations` the layout after it."""

    sweep: Sweep
    move: float
    stations: list[Station]
    route: Route
    bounded: bool

    def describe(self, units: Units) -> str:
        tensioner = self.sweep.tensioner
        station = self.stations[tensioner.index]
        place = f"({units.length(station.x)}, {units.length(station.y)})"
        if tensioner.pivot:
            way = "counterclockwise" if self.move > 0 else "clockwise"
            return f"Swing {station.name} {units.angle(abs(self.move) / tensioner.arm)} {way}, to {place}."
        heading = (tensioner.angle + (math.pi if self.move < 0 else 0.0)) % math.tau
        return f"Slide {station.name} {units.length(abs(self.move))} toward {units.angle(heading)}, to {place}."


def _pivot(arguments: TensionerArguments, station: Station) -> tuple[float, float] | None:
    x, y = arguments.adjust_pivot_x, arguments.adjust_pivot_y
    if arguments.adjust_angle is not None and x is None and y is None:
        if arguments.adjust_travel and arguments.adjust_travel.is_angle:
            raise BeltError("adjust_travel: along a slot it is a length, such as 20 mm.")
        return None
    if arguments.adjust_angle is not None or x is None or y is None:
        raise BeltError(
            "adjust_pulley: give either adjust_angle for a slot, or both adjust_pivot_x and adjust_pivot_y for an arm."
        )
    if math.dist((x, y), (station.x, station.y)) < kinds.LENGTH.low:
        raise BeltError(
            f"adjust_pivot_x, adjust_pivot_y: the pivot is at the center of {station.name}, so the arm has no length."
        )
    return x, y


def _travel_text(tensioner: Tensioner, move: float, units: Units) -> str:
    kind, value = (kinds.ANGLE, move / tensioner.arm) if tensioner.pivot else (kinds.LENGTH, move)
    return units.argument(kind, units.rounded(kind, value, up=True))


def _unreachable(sweeps: list[Sweep], length: float, reach: float, sheet: Sheet, name: str) -> BeltError:
    units, own = sheet.units, sweeps[0]
    farther = sweep(own.tensioner, reach) if "adjust_travel" in sheet.given else None
    if farther and (move := farther.move_for(length)):
        advice = f"It would take an adjust_travel of {_travel_text(own.tensioner, abs(move), units)}."
    else:
        advice = "Choose a belt in that range, or move another pulley."
    return BeltError(
        f"{'belt_length' if 'belt_length' in sheet.given else 'belt'}: moving {name} cannot make "
        f"{units.length(length)} fit. It reaches belts from {units.length(own.shortest)} to "
        f"{units.length(own.longest)}. {advice}"
    )


def _travel_rule(adjustment: Adjustment, travel: float, name: str, units: Units) -> Iterator[Finding]:
    used = abs(adjustment.move)
    if adjustment.bounded and used > _USABLE_TRAVEL * travel:
        needed = _travel_text(adjustment.sweep.tensioner, used / _USABLE_TRAVEL, units)
        message = (
            f"The belt fits with {name} only {units.length(travel - used)} from the end of its travel, which leaves "
            f"next to nothing to fit it or take it up. Allow {needed} each way, or choose the next belt."
        )
        yield Finding(
            "tensioner_out_of_range",
            "warning",
            message,
            [Cure({"adjust_travel": needed})],
            (adjustment.sweep.tensioner.index,),
        )


def adjust(
    arguments: TensionerArguments,
    stations: list[Station],
    closed: bool,
    index: int,
    senses: Sequence[int],
    length: float | None,
    sheet: Sheet,
) -> Adjustment | None:
    """Move the pulley the least that fits the belt, in the first direction of running that can. None if no position
    gives a real belt at all. With no belt to fit, it stays put, or goes to the nearest place that touches the belt."""
    station, travel = stations[index], arguments.adjust_travel
    pivot = _pivot(arguments, station)
    tensioners = [
        Tensioner(wheels_of(stations, s), closed, s, index, arguments.adjust_angle or 0.0, pivot) for s in senses
    ]
    reach = max(length or 0.0, *(2 * math.dist(station[1:3], other[1:3]) for other in stations))
    limit = reach if not travel else travel.value * (tensioners[0].arm if travel.is_angle else 1.0)
    if not travel:
        how_far = "right round its pivot" if pivot else f"up to {sheet.units.length(reach)} each way"
        sheet.assume(f"With no adjust_travel, {station.name} may go {how_far}, as far as the belt stays real.")
    elif pivot and not travel.is_angle:
        sheet.assume("adjust_travel is measured along the arm's arc.")
    sweeps = []
    for swept in filter(None, (sweep(tensioner, limit) for tensioner in tensioners)):
        sweeps.append(swept)
        move = swept.move_for(length) if length else min((move for move, _ in swept.stations), key=abs)
        if move is None:
            continue
        wheels = swept.tensioner.moved(move)
        route = examine(wheels, closed, swept.tensioner.sense)
        if isinstance(route, Route):
            moved = [*stations[:index], station._replace(x=wheels[index].x, y=wheels[index].y), *stations[index + 1 :]]
            adjustment = Adjustment(swept, move, moved, route, bool(travel))
            sheet.warn(_travel_rule(adjustment, limit, station.name, sheet.units) if length else ())
            return adjustment
    if sweeps and length:
        raise _unreachable(sweeps, length, reach, sheet, station.name)
    return None
