"""Turning a cure, such as "longer centers", into new values for whichever arguments this call set them by."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from belt_mcp.catalog.belts import Belt, either_side, nearest
from belt_mcp.catalog.pulleys import Pulley, pulley_of
from belt_mcp.catalog.sections import Section
from belt_mcp.design.drive import Drive, center_for_belt, touching
from belt_mcp.design.findings import Cure
from belt_mcp.design.geometry_rules import usual_centers
from belt_mcp.kernel import motion, pair
from belt_mcp.kernel.solve import above, below
from belt_mcp.quantities import kinds
from belt_mcp.quantities.writing import Units
from belt_mcp.tools.calls.sheet import Sheet

Fix = dict[str, object]
_DIAMETERS = ("driver_diameter", "driven_diameter")


def _listed_beyond(sizes: tuple[float, ...], size: float, up: bool) -> float | None:
    """The first listed size that is at least, or at most, the one wanted, if it is within a quarter of it."""
    fits = [s for s in either_side(sizes, size) if not (below(s, size) if up else above(s, size))]
    return min((s for s in fits if abs(s / size - 1) <= 0.25), key=lambda s: abs(s - size), default=None)


def _whole(size: float, step: float, up: bool) -> float:
    return max(math.ceil(size / step - 1e-9) if up else math.floor(size / step + 1e-9), 1) * step


def _makeable(diameter: float, up: bool, section: Section | None, units: Units) -> float:
    if section and section.toothed:
        return _whole(diameter, section.diameter_of(1), up)
    return units.rounded(kinds.LENGTH, diameter, up)


def buyable_pulley(old: Pulley, diameter: float, section: Section | None, units: Units) -> Pulley:
    """`old` grown or shrunk at least to a diameter: the next stock pulley, else whole teeth, or a round figure."""
    up = diameter > old.diameter
    listed = _listed_beyond(section.pulleys, diameter, up) if section else None
    return pulley_of(listed or _makeable(diameter, up, section, units), section)


def pulley_argument(pulley: Pulley, units: Units) -> str:
    return f"{pulley.whole_teeth}T" if pulley.whole_teeth else units.argument(kinds.LENGTH, pulley.diameter)


def resized(
    pulleys: tuple[Pulley, Pulley], cure: Cure, section: Section | None, units: Units
) -> tuple[Pulley, Pulley] | None:
    """Both pulleys, changed as a cure asks, with their ratio kept as nearly as stock sizes allow."""
    lead = max(cure.diameters, key=lambda i: abs(math.log(cure.diameters[i] / pulleys[i].diameter)))
    first = buyable_pulley(pulleys[lead], cure.diameters[lead], section, units)
    other = pulleys[1 - lead]
    exact = other.diameter + other.pitch * (first.pitch / pulleys[lead].pitch - 1)
    if min(*first[:3], exact) <= 0:
        return None
    stock = nearest(section.pulleys, exact) if section else None
    if not stock or abs(stock / exact - 1) > 0.03:
        stock = _makeable(exact, True, section, units)
    second = pulley_of(stock, section)
    return (second, first) if lead else (first, second)


@dataclass
class PairLevers:
    """`fitted` says that the belt's length sets the centers; `slot` is the range that they may not leave."""

    drive: Drive
    belt: Belt | None
    sheet: Sheet
    fitted: bool = True
    slot: tuple[float, float] = (0.0, math.inf)

    def __call__(self, cure: Cure) -> Iterator[Mapping[str, object]]:
        drive, pulleys = self.drive, (self.drive.driver, self.drive.driven)
        if cure.center:
            yield from self._placed(*pulleys, cure.center, not cure.closer, {})
        elif cure.diameters:
            if new := resized(pulleys, cure, drive.section, self.sheet.units):
                yield from self._repulleyed(*new)
        elif cure.belt and cure.belt.length:
            if center := center_for_belt(*pulleys, cure.belt.length, drive.crossed):
                yield self._belt_arguments(*pulleys, cure.belt.length, center)
        else:
            yield cure.arguments

    def _repulleyed(self, driver: Pulley, driven: Pulley) -> Iterator[Fix]:
        """New pulleys, on the same centers if they suit, and else on centers grown with them."""
        sizes = zip(_DIAMETERS, (driver, driven), strict=True)
        fix: Fix = {
            name: pulley_argument(pulley, self.sheet.units) for name, pulley in sizes if name in self.sheet.given
        }
        if "belt_speed" in self.sheet.given and self.drive.speed:
            speed = motion.belt_speed(driver.pitch, self.drive.speed)
            fix["belt_speed"] = self.sheet.units.argument(kinds.BELT_SPEED, speed)
        center = self.drive.geometry.center
        least = (
            touching(driver, driven) * 1.02
            if self.drive.toothed
            else usual_centers(driver.diameter, driven.diameter)[0]
        )
        if center >= least:
            yield from self._placed(driver, driven, center, True, fix) if self._by_length else [fix]
        yield from self._placed(driver, driven, center * driver.diameter / self.drive.driver.diameter, True, fix)

    @property
    def _by_length(self) -> bool:
        return self.fitted and bool("belt_length" in self.sheet.given or (self.belt and self.belt.length))

    def _placed(self, driver: Pulley, driven: Pulley, center: float, up: bool, fix: Fix) -> Iterator[Fix]:
        units, section, crossed = self.sheet.units, self.drive.section, self.drive.crossed
        if not above(center, touching(driver, driven)):
            return
        if not self._by_length:
            center = units.rounded(kinds.LENGTH, center, up)
            if not below(center, self.slot[0]) and not above(center, self.slot[1]):
                placed = self._center_arguments(driver, driven, center)
                yield {**fix, **(placed or {"center_distance": units.argument(kinds.LENGTH, center)})}
            return
        exact = pair.geometry(driver.diameter, driven.diameter, center, crossed).length
        length = _listed_beyond(section.lengths, exact, up) if section else None
        if not length and section and section.toothed:
            length = _whole(exact, section.pitch, up)
        length = length or units.rounded(kinds.LENGTH, exact, up)
        if fitted := center_for_belt(driver, driven, length, crossed):
            yield fix | self._belt_arguments(driver, driven, length, fitted)

    def _belt_arguments(self, driver: Pulley, driven: Pulley, length: float, center: float) -> Fix:
        fix = self._center_arguments(driver, driven, center)
        if self.belt and self.belt.length:
            fix["belt"] = self.belt.of_length(length).part_number
        if "belt_length" in self.sheet.given:
            teeth = self.belt and self.belt.of_length(length).teeth
            fix["belt_length"] = f"{teeth}T" if teeth else self.sheet.units.argument(kinds.LENGTH, length)
        return fix

    def _center_arguments(self, driver: Pulley, driven: Pulley, center: float) -> Fix:
        """Every given argument that the centers settle must move with them, or the call would contradict itself."""
        shape = pair.geometry(driver.diameter, driven.diameter, center, self.drive.crossed)
        settled = {
            "center_distance": (kinds.LENGTH, center),
            "span_length": (kinds.LENGTH, shape.span),
            "wrap_angle": (kinds.ANGLE, shape.least_wrap),
        }
        return {name: self.sheet.units.argument(*value) for name, value in settled.items() if name in self.sheet.given}


@dataclass
class PulleyLevers:
    """For a call without centers: only its pulleys can change.

    `names` are the arguments that give them. With `keep_ratio`, a cure for one pulley resizes the other too.
    """

    pulleys: tuple[Pulley | None, Pulley | None]
    section: Section | None
    sheet: Sheet
    names: tuple[str, str] = _DIAMETERS
    keep_ratio: bool = True

    def __call__(self, cure: Cure) -> Iterator[Mapping[str, object]]:
        (driver, driven), units = self.pulleys, self.sheet.units
        new: dict[int, Pulley] = {}
        if self.keep_ratio and driver and driven and cure.diameters:
            new = dict(enumerate(resized((driver, driven), cure, self.section, units) or ()))
        else:
            for i, diameter in cure.diameters.items():
                if old := self.pulleys[i]:
                    new[i] = buyable_pulley(old, diameter, self.section, units)
        changed = {
            self.names[i]: pulley_argument(p, units) for i, p in new.items() if self.names[i] in self.sheet.given
        }
        yield {**cure.arguments, **changed}
