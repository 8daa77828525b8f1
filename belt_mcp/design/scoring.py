"""How designs are ranked. Lower is better, and a cost of 0.1 weighs about as much as a 10% larger pulley.

The weights are this project's judgment, not published figures. They order drives that all pass; they never pass one.
"""

import math
from typing import NamedTuple

from belt_mcp.catalog.duty import min_motor_sheave
from belt_mcp.catalog.pulleys import Pulley
from belt_mcp.catalog.sections import Section
from belt_mcp.design.brief import SPEED_TOLERANCE, Brief
from belt_mcp.design.drive import Drive
from belt_mcp.design.geometry_rules import FULL_MESH, least_wrap, usual_centers
from belt_mcp.design.limit_rules import undersized
from belt_mcp.design.rating import SOUND_MARGIN, below_length_table
from belt_mcp.kernel.solve import above, below
from belt_mcp.quantities.kinds import MM

_AMPLE_MARGIN = 1.5
# What a warning costs, and what a note does. A warning outweighs any likely gain in size or belts.
_WARNING, _NOTE = 2.0, 0.25
_FOREIGN_PARTS = 1.5
# Timing drives are smaller for their power, but dearer, louder and less forgiving of shock and misalignment.
_TIMING = 0.9


class _Weights(NamedTuple):
    size: float
    belts: float
    speed: float


_WEIGHTS = {
    "balanced": _Weights(1.0, 1.0, 0.3),
    "compact": _Weights(4.0, 0.6, 0.2),
    "fewest_belts": _Weights(0.6, 12.0, 0.2),
    "closest_speed": _Weights(0.5, 0.5, 30.0),
}


class Score(NamedTuple):
    """`belts`, `margin` and `centers` are never negative, so a score without them is a lower bound."""

    size: float
    speed: float
    parts: float
    motor: float
    belts: float = 0.0
    margin: float = 0.0
    centers: float = 0.0

    @property
    def total(self) -> float:
        return sum(self)


ADVANTAGES = {
    "size": "is more compact",
    "speed": "is closer to the speed",
    "parts": "uses more usual parts for this call",
    "motor": "spares the motor's bearing",
    "belts": "needs less belt",
    "margin": "has a better matched margin",
    "centers": "has better centers and wrap",
}


def pulley_score(brief: Brief, section: Section, driver: Pulley, driven: Pulley) -> Score:
    weights, ratio = _WEIGHTS[brief.prefer], driven.pitch / driver.pitch
    bulk = (section.pitch * 2 if section.toothed else section.top_width or section.pitch) / (10 * MM)
    power = brief.load and brief.load.power(brief.speed, ratio)
    least = power and brief.speed and min_motor_sheave(section, power, brief.speed)
    return Score(
        size=weights.size * math.log(max(driver.envelope, driven.envelope)) + 0.3 * math.log(bulk),
        speed=weights.speed * abs(brief.ratio / ratio - 1) / SPEED_TOLERANCE,
        parts=_FOREIGN_PARTS * (section.system != brief.system) + _TIMING * section.toothed,
        motor=_WARNING if least and undersized(driver.diameter, least) else 0.0,
    )


def amount_cost(brief: Brief, section: Section, amount: float) -> float:
    if section.kind == "v":
        return _WEIGHTS[brief.prefer].belts * (0.35 * math.log(amount) + 0.12 * (amount - 1))
    width = amount if section.toothed else amount * section.pitch
    return 0.6 * math.log(max(width / (9 * MM), 1.0))


def margin_cost(safety_factor: float) -> float:
    if below(safety_factor, SOUND_MARGIN):
        return _WARNING - 0.5
    return 0.6 * math.log(max(safety_factor / _AMPLE_MARGIN, 1.0))


def aim_cost(brief: Brief, center: float, ideal: float) -> float:
    weight = 6.0 if brief.aim else 1.0 if brief.prefer == "compact" else 0.3
    return weight * abs(math.log(center / ideal))


def centers_cost(brief: Brief, drive: Drive) -> float:
    center, section = drive.geometry.center, drive.section
    cost = aim_cost(brief, center, brief.ideal_center(drive.driver, drive.driven))
    cost += _WARNING * below(drive.geometry.least_wrap, least_wrap(section))
    cost += _NOTE * bool(brief.load and section and below_length_table(section, drive.geometry.length))
    if drive.toothed:
        return cost + _WARNING * ((drive.teeth_in_mesh or 0) < FULL_MESH)
    least, most = usual_centers(drive.driver.diameter, drive.driven.diameter)
    return cost + _NOTE * (below(center, least) or above(center, most)) + _WARNING / 2 * above(center, 1.5 * most)
