"""Rules on a drive's shape: wrap, teeth in mesh, centers and clearance."""

import math
from collections.abc import Iterator, Sequence

from belt_mcp.catalog.sections import Section
from belt_mcp.design.drive import Drive, Shaft, touching
from belt_mcp.design.findings import Cure, Finding
from belt_mcp.kernel.solve import above, below
from belt_mcp.quantities.kinds import DEGREE, MM, RPM
from belt_mcp.quantities.writing import Units, listed

FRICTION_WRAP, TIMING_WRAP = 120 * DEGREE, 60 * DEGREE
FULL_MESH = 6
CLEARANCE = 50 * MM
FLAPPING_SPEED = 1500 * RPM
_MORE_WRAP = "Move it away from its neighbors, or add a back-side idler beside it."


def least_wrap(section: Section | None) -> float:
    return TIMING_WRAP if section and section.toothed else FRICTION_WRAP


def usual_centers(first: float, second: float) -> tuple[float, float]:
    """The range of centers that is customary for a friction belt on two diameters."""
    return max(first, second, 0.7 * (first + second)), 2 * (first + second)


def wrap_remedy(drive: Drive, wrap: float, units: Units) -> tuple[str, list[Cure]]:
    """How a pair can reach a wrap on its small pulley: in words, and as a cure if the centers alone can do it."""
    center = drive.center_for_wrap(wrap)
    if center is None or center <= touching(drive.driver, drive.driven):
        return f"No center distance gives {units.angle(wrap)}: that takes a back-side idler.", []
    if drive.crossed:
        return f"Centers of {units.at_most(center)} or less give {units.angle(wrap)}.", [
            Cure(center=center, closer=True)
        ]
    return f"Centers of {units.at_least(center)} or more give {units.angle(wrap)}.", [Cure(center=center)]


def wrap_rule(shafts: Sequence[Shaft], limit: float, units: Units, drive: Drive | None = None) -> Iterator[Finding]:
    short = [
        (shaft, shaft.wrap) for shaft in shafts if shaft.loaded and shaft.wrap is not None and below(shaft.wrap, limit)
    ]
    if not short:
        return
    # Rounded down, so that 119.97° is not reported as the 120° that it misses.
    wraps = listed([f"{units.angle(math.floor(w / DEGREE * 10 + 1e-9) * DEGREE / 10)} on {s.name}" for s, w in short])
    remedy, cures = wrap_remedy(drive, limit, units) if drive else (_MORE_WRAP, [])
    message = f"The wrap is {wraps}, under the {units.angle(limit)} needed. {remedy}"
    yield Finding("wrap_angle_low", "warning", message, cures, tuple(shaft.position for shaft, _ in short))


def mesh_rule(shafts: Sequence[Shaft], units: Units, drive: Drive | None = None) -> Iterator[Finding]:
    short = [s for s in shafts if s.loaded and s.teeth_in_mesh is not None and s.teeth_in_mesh < FULL_MESH]
    if not short:
        return
    worst = min(short, key=lambda shaft: shaft.teeth_in_mesh or 0)
    teeth = worst.pulley.teeth or 1.0
    needed = math.tau * FULL_MESH / teeth
    remedy, cures = f"That takes {units.angle(needed)} of wrap on {worst.name}. {_MORE_WRAP}", list[Cure]()
    if drive:
        remedy, cures = wrap_remedy(drive, needed, units) if needed < 170 * DEGREE else ("", [])
        more = math.ceil(math.tau * FULL_MESH / (worst.wrap or math.pi))
        remedy += f" {'So does' if cures else 'It takes'} a pulley of about {more} teeth at this wrap."
        cures += [Cure(diameters={worst.position: worst.pulley.diameter * n / teeth}) for n in (more, 1.5 * more)]
    counts = listed([f"{shaft.teeth_in_mesh} on {shaft.name}" for shaft in short])
    message = f"Whole teeth in mesh: {counts}; a full load needs {FULL_MESH}. {remedy.strip()}"
    yield Finding("teeth_in_mesh_low", "warning", message, cures, tuple(shaft.position for shaft in short))


def centers_rule(drive: Drive, units: Units) -> Iterator[Finding]:
    center = drive.geometry.center
    least, most = usual_centers(drive.driver.diameter, drive.driven.diameter)
    if below(center, least):
        message = (
            f"Centers of {units.length(center)} are short for these pulleys, which costs wrap and belt life. "
            f"The usual least, the greater of D and 0.7(D + d), is {units.at_least(least)}."
        )
        yield Finding("center_distance_short", "note", message, [Cure(center=least)])
    elif above(center, most):
        flaps = above(center, 1.5 * most)
        risk = f"over 3(D + d) = {units.length(1.5 * most)}, where the spans flap" if flaps else "longer than usual"
        risk += ", above all past 1500 rpm as here" if flaps and (drive.small.speed or 0) > FLAPPING_SPEED else ""
        message = (
            f"Centers of {units.length(center)} are {risk}. Keep to 2(D + d) = {units.at_most(most)} or less, "
            "or steady the slack span with an idler."
        )
        yield Finding("center_distance_long", "warning" if flaps else "note", message, [Cure(center=most, closer=True)])


def clearance_rule(
    gaps: Sequence[tuple[float, str]], units: Units, cure: float | None = None, pulleys: tuple[int, ...] = ()
) -> Iterator[Finding]:
    """`gaps` holds each gap with what it lies between, and `cure` the centers that open a pair's."""
    if not units.sized or not (tight := sorted(gap for gap in gaps if below(gap[0], CLEARANCE))):
        return
    places = [f"{units.length(max(size, 0.0))} between {between}" for size, between in tight[:3]]
    places += [f"less than enough in {len(tight) - 3} more places"] if len(tight) > 3 else []
    remedy = f"Centers of {units.at_least(cure)} or more give it." if cure else "Move those pulleys apart."
    message = f"There is {listed(places)}; {units.length(CLEARANCE)} leaves room to fit and guard the belt. {remedy}"
    yield Finding("clearance_low", "note", message, [Cure(center=cure)] if cure else [], pulleys)


def shape_rules(drive: Drive, units: Units, min_wrap: float | None = None) -> Iterator[Finding]:
    """Every rule on the shape of a pair. Those on centers and clearance would only be noise on a timing belt."""
    shafts = drive.shafts
    yield from wrap_rule(shafts, min_wrap or least_wrap(drive.section), units, drive)
    if drive.toothed:
        yield from mesh_rule(shafts, units, drive)
        return
    yield from centers_rule(drive, units)
    rims = touching(drive.driver, drive.driven)
    yield from clearance_rule([(drive.geometry.center - rims, "the rims")], units, rims + CLEARANCE)
