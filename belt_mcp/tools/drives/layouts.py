"""A layout read from a call: its pulleys placed, its direction chosen, and its tensioner moved."""

import difflib
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Annotated, Literal

from belt_mcp.catalog.belts import Belt
from belt_mcp.catalog.pulleys import Pulley, PulleySize, mount_idler
from belt_mcp.catalog.sections import Section, allowances
from belt_mcp.design.findings import Cure
from belt_mcp.design.layout import (
    DIRECTIONS,
    Layout,
    Station,
    layout_rules,
    natural_sense,
    no_route,
    real_routes,
)
from belt_mcp.errors import BeltError, quoted
from belt_mcp.kernel.faults import crossings
from belt_mcp.kernel.route import triangle
from belt_mcp.quantities import kinds
from belt_mcp.quantities.writing import listed, percent
from belt_mcp.tools.calls import arguments as given
from belt_mcp.tools.calls.arguments import Entry, choice, entries, optional, typed_entries
from belt_mcp.tools.calls.sheet import AGREEMENT, Levers, Sheet
from belt_mcp.tools.drives import pairs
from belt_mcp.tools.drives.levers import buyable_pulley, pulley_argument
from belt_mcp.tools.drives.tensioners import ADJUSTERS, Adjustment, TensionerArguments, adjust

MOST_PULLEYS = 64
PULLEYS = "In the order that the belt travels; y is up"
SENSES = {name: sense for sense, name in DIRECTIONS.items()}

Side = Literal["inside", "back"]
Direction = Literal["clockwise", "counterclockwise"]


class LayoutPulley(Entry):
    name: given.Words | None = optional("Default P1, P2, ...")
    x: given.Coordinate | None = optional("Center: 120 mm")
    y: given.Coordinate | None = optional("Center: -40 mm")
    diameter: given.Diameter | None = optional("80 mm, 20T, or a measured 76 mm OD. None for a clamp")
    side: Annotated[Side, choice(Side, outside="back", backside="back", front="inside")] | None = optional(
        "The face of the belt that it touches. Default inside"
    )
    smooth: given.Flag | None = optional("True for a toothless idler on a timing belt's teeth")
    power: given.PowerOrNone | None = optional("What this pulley takes from the belt: 2 kW")
    distance_to_next: given.Length | None = optional("For three pulleys, in place of x and y: 6 ft")


Pulleys = Annotated[list[LayoutPulley], entries(MOST_PULLEYS)]


class LayoutArguments(TensionerArguments):
    pulleys: Pulleys | None = optional(PULLEYS)
    driver: given.Words | None = optional("Name of the driving pulley. Default the first")
    open_ended: given.Flag | None = optional("True if the first and last entries are clamps")
    direction: (
        Annotated[
            Direction, choice(Direction, cw="clockwise", ccw="counterclockwise", anticlockwise="counterclockwise")
        ]
        | None
    ) = optional("The way inside pulleys turn. Default: whichever gives a real belt")
    belt: given.NamedBelt | None = optional(pairs.BELT)
    belt_length: given.BeltLength | None = optional("The belt to fit: 1125 mm, 140T")


@dataclass(frozen=True)
class Solved:
    """`length` is that of the belt in hand, if the call named one that fits."""

    layout: Layout
    length: float | None
    adjustment: Adjustment | None


def _places(listing: list[LayoutPulley], direction: str | None, sheet: Sheet) -> list[tuple[float, float]]:
    sides = [entry.distance_to_next for entry in listing]
    if not any(sides):
        missing = [
            f"pulleys[{i}].{axis}" for i, entry in enumerate(listing) for axis in "xy" if getattr(entry, axis) is None
        ]
        if missing:
            raise BeltError(
                f"{listed(missing[:8])}: missing. Give each center's x and y; three pulleys may give distance_to_next."
            )
        return [(entry.x or 0.0, entry.y or 0.0) for entry in listing]
    if len(listing) != 3 or not all(sides) or any(entry.x is not None or entry.y is not None for entry in listing):
        raise BeltError(
            "pulleys: distance_to_next works for exactly three pulleys, each giving it and none giving x or y."
        )
    first, second, third = (side or 0.0 for side in sides)
    if not (corners := triangle(first, second, third)):
        longest = max(first, second, third)
        most = sheet.units.length(first + second + third - longest)
        raise BeltError(
            f"pulleys[{sides.index(longest)}].distance_to_next: makes no triangle. It must be {most} or less."
        )
    way = "below" if direction == "clockwise" else "above"
    sheet.assume(f"The first pulley is at the origin, the second along +x, and the third {way} them.")
    return [(x, -y if way == "below" else y) for x, y in corners]


def _pulley(entry: LayoutPulley, size: PulleySize, section: Section | None, sheet: Sheet) -> Pulley:
    back = entry.side == "back"
    if entry.smooth and not (section and section.toothed):
        sheet.assume("smooth played no part: it applies to a timing belt, named in belt.")
    if not section or not (back or (entry.smooth and section.toothed)):
        return pairs.take_pulley(size, section, sheet)
    pulley = mount_idler(size, section, back)
    if size.form in ("plain", "pitch"):
        sheet.assume(
            f"An idler's plain diameter lies on the {section.measured_on} line; write its measured face as 76 mm OD."
        )
    else:
        sheet.assume(
            f"{size.name} {size.text} puts the belt's {section.measured_on} line at "
            f"{sheet.units.length(pulley.diameter)}."
        )
        if back and section.kind == "ribbed" and "outside" not in section.table("length_offsets"):
            sheet.assume(f"No back offset is listed for {section.name}, so its back is taken at the cord line.")
    return pulley


def _stations(arguments: LayoutArguments, listing: list[LayoutPulley], sheet: Sheet) -> list[Station]:
    clamps = (0, len(listing) - 1) if arguments.open_ended else ()
    if len(listing) < (3 if clamps else 2):
        raise BeltError(
            "pulleys: a closed belt needs 2 to 64 pulleys, and an open-ended one a pulley between two clamps."
        )
    names = [entry.name or f"P{i + 1}" for i, entry in enumerate(listing)]
    if twice := [quoted(name) for name, times in Counter(names).items() if times > 1]:
        raise BeltError(f"pulleys: {listed(twice)} names more than one pulley. Give each its own name.")
    stations, faults, section = [], [], pairs.section_of(arguments.belt)
    for i, (entry, place) in enumerate(zip(listing, _places(listing, arguments.direction, sheet), strict=True)):
        if i in clamps and (entry.diameter or entry.power):
            faults.append(
                f"pulleys[{i}]: {names[i]} is a clamp of an open-ended belt, so it takes no diameter or power."
            )
        elif i not in clamps and not entry.diameter:
            faults.append(
                f"pulleys[{i}].diameter: is missing for {names[i]}. Only an open_ended belt's clamps have none."
            )
        pulley = entry.diameter and _pulley(entry, entry.diameter, section, sheet)
        stations.append(Station(names[i], *place, pulley, entry.side == "back", entry.power or 0.0))
    if faults:
        raise BeltError("\n".join(faults[:12]))
    return stations


def _position(argument: str, name: str, stations: list[Station]) -> int:
    names = {station.name: i for i, station in enumerate(stations) if station.pulley}
    loose = {other.casefold(): i for other, i in names.items()}
    if (found := names.get(name, loose.get(name.casefold()))) is None:
        close = difflib.get_close_matches(name, names, n=8, cutoff=0.0)
        raise BeltError(
            f"{argument}: no pulley is named {quoted(name)}. It must be one of them, such as {listed(close, 'or')}."
        )
    return found


def _share_power(stations: list[Station], driver: int, sheet: Sheet) -> None:
    """The driver supplies what the others take. Its own figure is only a check, unless one pulley alone can take it."""
    own, taken = stations[driver].power, sum(station.power for i, station in enumerate(stations) if i != driver)
    if own and taken:
        sheet.agree(f"pulleys[{driver}].power", own, "the sum of the driven pulleys", taken, kinds.POWER)
    elif own:
        takers = [i for i, station in enumerate(stations) if i != driver and station.pulley and not station.back]
        if len(takers) != 1:
            raise BeltError(
                f"pulleys[{driver}].power: {stations[driver].name} is the driver. Give power on each pulley that "
                "takes some."
            )
        stations[takers[0]] = stations[takers[0]]._replace(power=own)
        sheet.assume(f"All of the driver's power goes to {stations[takers[0]].name}.")


def _fits(layout: Layout, belt: Belt | None, length: float, sheet: Sheet) -> bool:
    """Whether a belt in hand fits with nothing moved: within 1%, or a listed section within its allowances.

    A length that does not is a contradiction. A part number that does not still names the section to choose from.
    """
    needed, units, room = layout.route.length, sheet.units, allowances(layout.section, length)
    travel = (room.take_up if length > needed else room.fitting) if room.listed else 0.0
    fits = abs(needed - length) <= max(AGREEMENT * needed, 2 * travel)
    if not fits and "belt_length" in sheet.given:
        raise BeltError(
            f"belt_length: {units.length(length)} is {percent(abs(length / needed - 1))} from the "
            f"{units.length(needed)} that this layout takes. Name a pulley to move in adjust_pulley, or leave the "
            "length out."
        )
    name = belt.part_number if belt and belt.length else "belt_length"
    miss = f"{units.length(abs(needed - length))} {'longer' if length > needed else 'shorter'} than this layout takes"
    sheet.assume(f"{name} is {miss}, and nothing was moved; name a pulley in adjust_pulley to fit it.")
    return fits


def _levers(layout: Layout, belt: Belt | None, sheet: Sheet) -> Levers:
    def levers(cure: Cure) -> Iterator[Mapping[str, object]]:
        units, typed = sheet.units, typed_entries(sheet.given["pulleys"])
        for i, diameter in cure.diameters.items():
            if old := layout.stations[i].pulley:
                toothless = layout.stations[i].back or (old.teeth is None and layout.section and layout.section.toothed)
                new = buyable_pulley(old, diameter, None if toothless else layout.section, units)
                typed[i]["diameter"] = pulley_argument(new, units)
        if cure.belt and cure.belt.length:
            by_length = (
                {"belt_length": units.argument(kinds.LENGTH, cure.belt.length)} if "belt_length" in sheet.given else {}
            )
            yield by_length | ({"belt": cure.belt.part_number} if belt and belt.length else {})
        yield {"pulleys": typed} if cure.diameters else cure.arguments

    return levers


def solve_layout(arguments: LayoutArguments, sheet: Sheet, speed: float | None = None) -> Solved:
    belt, units, closed = arguments.belt, sheet.units, not arguments.open_ended
    stations = _stations(arguments, arguments.pulleys or [], sheet)
    driver = _position("driver", arguments.driver, stations) if arguments.driver else int(not closed)
    if not arguments.driver:
        sheet.assume(f"The driver is {stations[driver].name}.")
    _share_power(stations, driver, sheet)
    length = pairs.known_length(belt, arguments.belt_length, sheet, closed)
    sense = SENSES.get(arguments.direction or "")
    first = sense or natural_sense(stations)
    senses = [first] if sense else [first, -first]
    routes, adjustment = real_routes(stations, closed, senses), None
    if arguments.adjust_pulley:
        index = _position("adjust_pulley", arguments.adjust_pulley, stations)
        if adjustment := adjust(
            arguments, stations, closed, index, [way for way, _ in routes] or senses, length, sheet
        ):
            stations, routes = adjustment.stations, [(adjustment.sweep.tensioner.sense, adjustment.route)]
        else:
            routes = []
    else:
        sheet.unused(*ADJUSTERS, why="no adjust_pulley was named")
    if not routes:
        raise no_route(stations, closed, sense, units)
    (way, route), *others = routes
    others = [other for other in others if closed or not any(crossings(other[1]))]
    if not sense:
        other = f"; {DIRECTIONS[-way]} also works, with {units.length(others[0][1].length)} of belt" if others else ""
        sheet.assume(f"Inside pulleys turn {DIRECTIONS[way]}, which gives a real belt in the order listed{other}.")
    layout = Layout(stations, route, way, driver, pairs.section_of(belt), speed)
    if length and not adjustment and not _fits(layout, belt, length, sheet):
        length = None
    sheet.levers = _levers(layout, belt, sheet)
    sheet.warn(layout_rules(layout, units))
    return Solved(layout, length, adjustment)
