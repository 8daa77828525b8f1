"""A belt round any number of named pulleys: which way it runs, or exactly why it cannot."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from belt_mcp.catalog.pulleys import Pulley
from belt_mcp.catalog.sections import Section
from belt_mcp.design import geometry_rules, limit_rules
from belt_mcp.design.drive import Shaft
from belt_mcp.design.findings import Finding
from belt_mcp.errors import BeltError
from belt_mcp.kernel import motion
from belt_mcp.kernel.faults import Fault, Gap, crossings, examine, rim_gaps, span_gaps
from belt_mcp.kernel.route import Route, Wheel, tangent
from belt_mcp.kernel.solve import below
from belt_mcp.quantities.writing import Units, listed

CLOCKWISE, COUNTERCLOCKWISE = -1, 1
DIRECTIONS = {CLOCKWISE: "clockwise", COUNTERCLOCKWISE: "counterclockwise"}


class Station(NamedTuple):
    """A pulley in its place, or with no `pulley` a clamp. `power` is what it takes from the belt."""

    name: str
    x: float
    y: float
    pulley: Pulley | None
    back: bool = False
    power: float = 0.0


def wheels_of(stations: Sequence[Station], sense: int) -> list[Wheel]:
    return [
        Wheel(x, y, pulley.diameter / 2 * (-sense if back else sense), pulley.envelope / 2)
        if pulley
        else Wheel(x, y, 0, 0)
        for _, x, y, pulley, back, _ in stations
    ]


def span_name(stations: Sequence[Station], index: int) -> str:
    return f"the span from {stations[index].name} to {stations[(index + 1) % len(stations)].name}"


def natural_sense(stations: Sequence[Station]) -> int:
    """The way that the list itself runs round, judged by the inside pulleys, or by all where those lie in a line."""
    for ring in ([station for station in stations if not station.back], stations):
        area = sum(a.x * b.y - a.y * b.x for a, b in zip(ring, [*ring[1:], *ring[:1]], strict=True))
        if abs(area) > 1e-9 * sum(station.x**2 + station.y**2 for station in ring):
            return COUNTERCLOCKWISE if area > 0 else CLOCKWISE
    return CLOCKWISE


def real_routes(stations: Sequence[Station], closed: bool, senses: Sequence[int]) -> list[tuple[int, Route]]:
    """The directions that give a real belt: one whose spans do not cross first, then the shorter."""
    found = [(sense, examine(wheels_of(stations, sense), closed, sense)) for sense in senses]
    routes = [(sense, route) for sense, route in found if isinstance(route, Route)]
    if len(routes) == 2:
        (crosses, length), (other_crosses, other) = ((not closed and any(crossings(r)), r.length) for _, r in routes)
        if other_crosses < crosses or (other_crosses == crosses and below(other, length)):
            routes.reverse()
    return routes


def _explain(fault: Fault, stations: Sequence[Station], wheels: Sequence[Wheel], units: Units) -> str:
    first, second = stations[fault.first], stations[fault.second]
    if fault.kind == "overlap":
        needed, apart = wheels[fault.first].rim + wheels[fault.second].rim, math.dist(first[1:3], second[1:3])
        return (
            f"{first.name} and {second.name} overlap. Their centers are {units.length(apart)} apart, and must be more "
            f"than {units.length(needed)}"
        )
    if fault.kind == "untouched":
        other = "inside" if first.back else "back"
        return (
            f"{first.name} does not touch the belt from its side. Move it into the run between "
            f"{stations[fault.first - 1].name} and {stations[(fault.first + 1) % len(stations)].name}, make its side "
            f"{other}, or leave it out"
        )
    if fault.kind == "cut":
        span = tangent(wheels[fault.first], wheels[(fault.first + 1) % len(wheels)])
        depth = abs(wheels[fault.second].radius) - span.distance_to(second.x, second.y)
        return (
            f"{span_name(stations, fault.first)} passes through {second.name}. Move that {units.at_least(depth)} or "
            "more clear of it, or check the order of the pulleys"
        )
    if fault.kind == "crossing":
        pair = " A two-pulley crossed belt is belt_length with crossed." if len(stations) == 2 else ""
        return (
            f"{span_name(stations, fault.first)} crosses {span_name(stations, fault.second)}.{pair} List the pulleys "
            "in the order that the belt meets them, and check each side"
        )
    backs = listed([station.name for station in stations if station.back] or ["none"])
    return f"the belt would be inside out, with its back round {backs}. Swap each side"


def no_route(stations: Sequence[Station], closed: bool, sense: int | None, units: Units) -> BeltError:
    """Why there is no belt in the direction given, or with none given in the one that the list runs."""
    way = sense or natural_sense(stations)
    wheels = wheels_of(stations, way)
    fault = examine(wheels, closed, way)
    reason = _explain(fault, stations, wheels, units) if isinstance(fault, Fault) else "the belt has no route"
    if sense and real_routes(stations, closed, [-sense]):
        return BeltError(f"direction: running {DIRECTIONS[sense]}, {reason}. It works {DIRECTIONS[-sense]} as it is.")
    return BeltError(f"pulleys: {reason}.")


@dataclass(frozen=True)
class Layout:
    stations: Sequence[Station]
    route: Route
    sense: int
    driver: int
    section: Section | None = None
    speed: float | None = None

    @cached_property
    def belt_speed(self) -> float | None:
        pulley = self.stations[self.driver].pulley
        return motion.belt_speed(pulley.pitch, self.speed) if pulley and self.speed else None

    @cached_property
    def shafts(self) -> list[Shaft]:
        """The driver is always loaded, and so is the other pulley of a closed pair."""
        pair, speed = self.route.closed and len(self.stations) == 2, self.belt_speed
        return [
            Shaft(i, name, pulley, speed and motion.shaft_speed(pulley.pitch, speed), self.route.wraps[i],
                  i == self.driver or pair or power > 0, back)
            for i, (name, _, _, pulley, back, power) in enumerate(self.stations)
            if pulley
        ]  # fmt: skip

    @cached_property
    def span_clearances(self) -> dict[int, Gap]:
        """For each span, its gap to the nearest pulley that it does not run on."""
        return {gap.first: gap for gap in span_gaps(self.route)}


def _clearance_rule(layout: Layout, units: Units) -> Iterator[Finding]:
    stations, limit = layout.stations, geometry_rules.CLEARANCE
    rims = [g for g in rim_gaps(layout.route.wheels, limit) if stations[g.first].pulley and stations[g.second].pulley]
    spans = [gap for gap in layout.span_clearances.values() if gap.size < limit]
    gaps = [(gap.size, f"{stations[gap.first].name} and {stations[gap.second].name}") for gap in rims]
    gaps += [(gap.size, f"{span_name(stations, gap.first)} and {stations[gap.second].name}") for gap in spans]
    yield from geometry_rules.clearance_rule(gaps, units)


def layout_rules(layout: Layout, units: Units) -> Iterator[Finding]:
    """Every rule that a layout can be judged by without its tensions."""
    shafts, section, route = layout.shafts, layout.section, layout.route
    yield from geometry_rules.wrap_rule(shafts, geometry_rules.least_wrap(section), units)
    yield from (
        geometry_rules.mesh_rule(shafts, units) if section and section.toothed else _clearance_rule(layout, units)
    )
    driver_first = sorted(shafts, key=lambda shaft: shaft.position != layout.driver)
    yield from limit_rules.pulley_rules(driver_first, section, units)
    if section and layout.belt_speed and route.closed:
        yield from limit_rules.flex_rule(section, layout.belt_speed, route.length, len(shafts), units)
    if not route.closed and (crossed := list(crossings(route))):
        places = [f"{span_name(layout.stations, i)} crosses {span_name(layout.stations, j)}" for i, j in crossed[:3]]
        message = f"Seen from above, {listed(places)}. Run them at two heights, at least a belt's width apart."
        yield Finding("spans_cross", "warning", message)
