"""The capacity of a drive, for any kind of belt: a base rating at the small pulley, times its factors."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from belt_mcp.catalog.belts import MOST_RIBS
from belt_mcp.catalog.sections import Section
from belt_mcp.design import friction_rating, timing_rating
from belt_mcp.design.drive import Drive
from belt_mcp.design.friction import listed_friction
from belt_mcp.design.limit_rules import undersized
from belt_mcp.kernel import tension
from belt_mcp.kernel.solve import above, below
from belt_mcp.quantities.kinds import MM, RPM

MOST_BELTS = 12
SOUND_MARGIN = 1.15


class Base(NamedTuple):
    """The power of one belt, one rib or the base width, before any factor. `own` marks the caller's figure."""

    basic: float
    added: float = 0.0
    own: bool = False


class Rating(NamedTuple):
    """An `amount` is a number of belts, a number of ribs, or a timing belt's width."""

    section: Section
    base: Base
    belt_speed: float
    arc_factor: float
    length_factor: float
    mesh_factor: float

    @property
    def unit_power(self) -> float:
        return (self.base.basic + self.base.added) * self.arc_factor * self.length_factor * self.mesh_factor

    def width_factor(self, width: float) -> float:
        return 1.0 if self.base.own else timing_rating.width_factor(self.section, width, self.belt_speed)

    def capacity(self, amount: float) -> float:
        if not self.section.toothed:
            return self.unit_power * amount
        cords = math.inf if self.base.own else timing_rating.cord_tension(self.section, amount) * self.belt_speed
        return min(self.unit_power * self.width_factor(amount), cords)

    def needed(self, power: float) -> float | None:
        """The fewest belts or ribs, or the narrowest listed width, that carry a power; None if no width does."""
        if self.section.toothed:
            return next((width for width in self.section.widths if not below(self.capacity(width), power)), None)
        return math.ceil(power / self.unit_power * (1 - 1e-9)) if self.unit_power > 0 else None


def most_amount(section: Section) -> float:
    return section.widths[-1] if section.toothed else MOST_RIBS if section.kind == "ribbed" else MOST_BELTS


def least_rated_diameter(section: Section) -> float:
    listed = section.table("rating").get("diameters")
    return listed[0] * MM if listed else section.min_diameter(None)


def top_belt_speed(section: Section) -> float:
    return min(section.max_speed, float(section.table("rating").get("belt_speeds", (0, math.inf))[1]))


def top_shaft_speed(drive: Drive, section: Section) -> float:
    small = drive.small.pulley
    if section.toothed:
        return timing_rating.top_speed(section, small.teeth or 1.0) * RPM
    return friction_rating.top_speed(section, small.diameter) * RPM


def base_rating(drive: Drive, section: Section) -> Base | None:
    """None where the small pulley is smaller or faster than the tables reach: there is no safe figure for it."""
    small, speed = drive.small.pulley, drive.small.speed or 0.0
    if (
        undersized(small.diameter, least_rated_diameter(section))
        or above(drive.belt_speed or 0.0, top_belt_speed(section))
        or above(speed, top_shaft_speed(drive, section))
    ):
        return None
    if section.toothed:
        base = Base(timing_rating.base_torque(section, small.teeth or 1.0, speed / RPM) * speed)
    else:
        ratio = max(drive.driver.diameter, drive.driven.diameter) / small.diameter
        rpm = speed / RPM
        base = Base(friction_rating.basic_power(section, small, rpm), friction_rating.added_power(section, ratio, rpm))
    return base if base.basic > 0 else None


def rate(drive: Drive, section: Section, base: Base) -> Rating:
    """Every factor rises with the center distance, which the design search relies on."""
    speed, length = drive.belt_speed or 0.0, drive.geometry.length
    if section.toothed:
        mesh = timing_rating.mesh_factor(section, drive.teeth_in_mesh or 0, per_tooth=not base.own)
        return Rating(section, base, speed, 1.0, timing_rating.length_factor(section, length), mesh)
    if above(drive.spread, friction_rating.MAX_SPREAD):
        arc = 0.0
    elif section.kind == "flat":
        friction = listed_friction(section).value
        arc = tension.grip(friction, drive.geometry.least_wrap) / tension.grip(friction, math.pi)
    else:
        arc = friction_rating.arc_factor(drive.spread)
    return Rating(section, base, speed, arc, friction_rating.length_factor(section, length), 1.0)


def below_length_table(section: Section, length: float) -> float | None:
    """The shortest belt that the length factors reach, if this one is shorter."""
    bands, listed = section.table("rating").get("length_factors"), section.table("length_factor").get("lengths")
    shortest = bands[0][0] * section.pitch if bands else listed[0] * MM if listed else 0.0
    return shortest if undersized(length, shortest) else None


def held_at_table_edge(drive: Drive, section: Section) -> Iterator[str]:
    """Each way in which the drive lies past its table on the side where a safe figure can still be given."""
    table, small = section.table("rating"), drive.small
    largest = table["diameters"][1] * MM if "diameters" in table else section.diameter_of(table.get("teeth", (0, 0))[1])
    if largest and above(small.pulley.diameter, largest):
        yield (
            "The small pulley is larger than the table lists, so it rates as the largest listed, at the same belt "
            "speed."
        )
    slowest = table["speeds"][0] if "speeds" in table else table.get("slowest", 0)
    if below(small.speed or 0.0, slowest * RPM) or below(drive.belt_speed or 0.0, table.get("belt_speeds", (0,))[0]):
        yield "The drive is slower than the table lists, so it rates at the slowest listed torque."
    if above(drive.geometry.length, section.table("length_factor").get("lengths", (0, math.inf))[1] * MM):
        yield "The belt is longer than the length factors reach, so it takes the last of them."
