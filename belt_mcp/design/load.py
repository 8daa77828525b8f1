"""The load on a drive, however it was given, and the service factor that goes on top of it."""

from typing import Literal, NamedTuple

from belt_mcp.catalog.pulleys import Pulley
from belt_mcp.catalog.sections import Section

LoadName = Literal["power", "driver_torque", "driven_torque"]
LEAST_TIMING_FACTOR = 1.5


class Load(NamedTuple):
    name: LoadName
    value: float

    def power(self, speed: float | None, ratio: float | None) -> float | None:
        """`speed` is the driver's, and `ratio` the driven pitch diameter over the driver's."""
        if self.name == "power":
            return self.value
        if self.name == "driver_torque":
            return speed and self.value * speed
        return speed and ratio and self.value * speed / ratio

    def pull(self, driver: Pulley | None, driven: Pulley | None, belt_speed: float | None) -> float | None:
        """Tight less slack tension, summed over the belts."""
        if self.name == "power":
            return belt_speed and self.value / belt_speed
        pulley = driver if self.name == "driver_torque" else driven
        return 2 * self.value / pulley.pitch if pulley else None


class Duty(NamedTuple):
    """A service factor, and whether it was `derived` from the tables rather than given."""

    factor: float
    derived: bool

    def factor_for(self, section: Section | None) -> float:
        """A timing belt cannot slip under a shock, so its derived factor has a floor."""
        return max(self.factor, LEAST_TIMING_FACTOR) if self.derived and section and section.toothed else self.factor
