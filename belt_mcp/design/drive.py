"""A solved two-pulley drive, and the shafts that the rules judge."""

from dataclasses import dataclass
from typing import NamedTuple

from belt_mcp.catalog.pulleys import Pulley
from belt_mcp.catalog.sections import Section
from belt_mcp.kernel import motion, pair
from belt_mcp.kernel.pair import Geometry


class Shaft(NamedTuple):
    """One pulley at work. `position` is its place in the call: 0 for the driver of a pair, 1 for the driven."""

    position: int
    name: str
    pulley: Pulley
    speed: float | None = None
    wrap: float | None = None
    loaded: bool = True
    back: bool = False

    @property
    def teeth_in_mesh(self) -> int | None:
        return (
            None if self.pulley.teeth is None or self.wrap is None else pair.teeth_in_mesh(self.pulley.teeth, self.wrap)
        )


def touching(driver: Pulley, driven: Pulley) -> float:
    """The centers at which two rims meet."""
    return (driver.envelope + driven.envelope) / 2


def center_for_belt(driver: Pulley, driven: Pulley, length: float, crossed: bool = False) -> float | None:
    """The centers for a belt, or None if it is too short to go round."""
    try:
        return pair.center_for_length(driver.diameter, driven.diameter, length, crossed, touching(driver, driven))
    except pair.UnreachableError:
        return None


def pair_shafts(driver: Pulley | None, driven: Pulley | None, speed: float | None, slip: float = 0.0) -> list[Shaft]:
    """As much of a pair as is known, without its centers. `speed` is the driver's."""
    shafts = [Shaft(0, "the driver", driver, speed)] if driver else []
    if driven:
        driven_speed = speed / motion.speed_ratio(driver.pitch, driven.pitch, slip) if speed and driver else None
        shafts.append(Shaft(1, "the driven pulley", driven, driven_speed))
    return shafts


@dataclass(frozen=True, slots=True)
class Drive:
    driver: Pulley
    driven: Pulley
    geometry: Geometry
    section: Section | None = None
    speed: float | None = None
    crossed: bool = False
    slip: float = 0.0

    @classmethod
    def at(
        cls,
        driver: Pulley,
        driven: Pulley,
        center: float,
        section: Section | None = None,
        speed: float | None = None,
        crossed: bool = False,
        slip: float = 0.0,
    ) -> "Drive":
        geometry = pair.geometry(driver.diameter, driven.diameter, center, crossed)
        return cls(driver, driven, geometry, section, speed, crossed, slip)

    @property
    def toothed(self) -> bool:
        return self.section is not None and self.section.toothed

    @property
    def ratio(self) -> float:
        return motion.speed_ratio(self.driver.pitch, self.driven.pitch, self.slip)

    @property
    def driven_speed(self) -> float | None:
        return self.speed and self.speed / self.ratio

    @property
    def belt_speed(self) -> float | None:
        return self.speed and motion.belt_speed(self.driver.pitch, self.speed)

    @property
    def shafts(self) -> list[Shaft]:
        return [
            Shaft(0, "the driver", self.driver, self.speed, self.geometry.driver_wrap),
            Shaft(1, "the driven pulley", self.driven, self.driven_speed, self.geometry.driven_wrap),
        ]

    @property
    def small(self) -> Shaft:
        return self.shafts[self.driven.diameter < self.driver.diameter]

    @property
    def teeth_in_mesh(self) -> int | None:
        """On the small pulley, which never has more of them than the large one."""
        return self.small.teeth_in_mesh if self.toothed else None

    @property
    def spread(self) -> float:
        """(D − d)/C, with which the arc factor is entered."""
        return abs(self.driver.diameter - self.driven.diameter) / self.geometry.center

    def center_for_wrap(self, wrap: float) -> float | None:
        return pair.center_for_wrap(self.driver.diameter, self.driven.diameter, wrap, self.crossed)
