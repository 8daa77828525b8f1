"""Belt sections: their dimensions, limits and stock lists, in SI."""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache, cached_property
from typing import Literal

from belt_mcp.catalog import tables
from belt_mcp.catalog.tables import Table
from belt_mcp.kernel.solve import above
from belt_mcp.quantities.kinds import INCH, MM, RPM

# With no table for the belt, the customary shares of its length to fit it and to take it up.
FITTING_SHARE, TAKE_UP_SHARE = 0.015, 0.03


@dataclass(frozen=True)
class Allowances:
    """How far the centers must close to fit a belt, and open to tension it through its life."""

    fitting: float
    take_up: float
    listed: bool


@dataclass(frozen=True, eq=False)
class Section:
    """One cross-section. A plain diameter or length lies on the line that it is `measured_on`."""

    name: str
    family: str
    kind: Literal["v", "ribbed", "timing", "flat"]
    system: Literal["us", "metric"]
    measured_on: str
    entry: Table = field(repr=False)

    def table(self, name: str) -> Table:
        table: Table = self.entry.get(name, {})
        return table

    def _millimeters(self, table: str, key: str) -> float | None:
        value = self.table(table).get(key)
        return None if value is None else value * MM

    @cached_property
    def toothed(self) -> bool:
        return self.kind == "timing"

    @cached_property
    def pitch(self) -> float:
        """From tooth to tooth, or from rib to rib; zero on other belts."""
        return self._millimeters("size", "pitch") or 0.0

    @cached_property
    def top_width(self) -> float | None:
        return self._millimeters("size", "top_width")

    @cached_property
    def outside_offset(self) -> float:
        """A pulley's outside diameter less its plain one."""
        return self._millimeters("diameter_offsets", "outside") or 0.0

    @cached_property
    def pitch_offset(self) -> float:
        """A pulley's pitch diameter less its plain one."""
        return self._millimeters("diameter_offsets", "pitch") or 0.0

    @cached_property
    def max_speed(self) -> float:
        return float(self.table("limits").get("max_speed", math.inf))

    @cached_property
    def max_flex_rate(self) -> float:
        return float(self.table("limits").get("max_flex", math.inf))

    @cached_property
    def lengths(self) -> tuple[float, ...]:
        """The stock lengths, rising."""
        belts = self.table("belts")
        if "inch_sizes" in belts:
            return tuple(self.length_of_size(size) for size in belts["inch_sizes"])
        return self._listed(belts, self.pitch)

    @cached_property
    def pulleys(self) -> tuple[float, ...]:
        """The plain diameters of the stock pulleys, rising."""
        diameters = self._listed(self.table("pulleys"), self.pitch / math.pi)
        least = self.min_diameter(None) if self.table("pulleys").get("from_minimum") else 0.0
        return tuple(diameter for diameter in diameters if diameter >= least)

    @cached_property
    def widths(self) -> tuple[float, ...]:
        return self._listed(self.table("widths"), 0.0)

    @staticmethod
    def _listed(table: Table, tooth: float) -> tuple[float, ...]:
        units = (("mm", MM), ("inches", INCH), ("teeth", tooth))
        return tuple(size * unit for key, unit in units for size in table.get(key, ()))

    def diameter_of(self, teeth: float) -> float:
        return teeth * self.pitch / math.pi

    def length_of_size(self, size: float) -> float:
        """The datum length of a classical belt named in inches. The US offset drops on long belts."""
        if bands := self.table("length_offsets").get("inch_bands"):
            return float(size + next(band[1] for band in reversed(bands) if size >= band[0])) * INCH
        names: list[float] = self.table("belts").get("inch_names", [])
        if size in names:
            return self.lengths[names.index(size)]
        return float(round(size * INCH / MM - self.table("length_offsets")["inside"])) * MM

    def min_diameter(self, speed: float | None) -> float:
        """The smallest recommended pulley. A timing pulley needs more teeth the faster it turns."""
        limits = self.table("limits")
        if not self.toothed:
            return self._millimeters("limits", "min_diameter") or 0.0
        bands = limits.get("recommended_teeth")
        if speed is None or not bands:
            return self.diameter_of(limits["min_teeth"])
        return self.diameter_of(next((teeth for rpm, teeth in bands if not above(speed, rpm * RPM)), bands[-1][1]))

    def mass(self, width: float | None, ribs: int | None) -> float | None:
        """Mass per length, or None where that needs a width or a rib count that is not known."""
        listed = self.table("size").get("mass")
        # A timing belt's g/m per mm of width is also its kg/m per m of width.
        amount = {"timing": width, "ribbed": ribs}.get(self.kind, 1)
        return listed * amount if listed and amount else None


def allowances(section: Section | None, length: float) -> Allowances:
    for longest, fitting, take_up in section.table("allowances").get("bands", ()) if section else ():
        if not above(length, longest * MM):
            return Allowances(fitting * MM, take_up * MM, listed=True)
    return Allowances(FITTING_SHARE * length, TAKE_UP_SHARE * length, listed=False)


@cache
def all_sections() -> tuple[Section, ...]:
    entries = tables.section_entries(tables.DATA / "sections").values()
    return tuple(Section(e["name"], e["family"], e["kind"], e["system"], e["measured_on"], e) for e in entries)


def compact(name: str) -> str:
    return re.sub(r"[ /_-]", "", name.upper())


def spellings(section: Section) -> list[str]:
    return [compact(name) for name in (section.name, *section.entry.get("aliases", ()))]


@cache
def _by_spelling() -> Mapping[str, Section]:
    # Reversed, so that a classical name means its metric section, which comes first.
    return {spelling: section for section in reversed(all_sections()) for spelling in spellings(section)}


def find_section(name: str) -> Section | None:
    return _by_spelling().get(compact(name))


def in_system(section: Section, system: str) -> Section:
    """The same section in the US or the metric tables, if it is in both."""
    return next((other for other in all_sections() if other.name == section.name and other.system == system), section)


def section_names() -> list[str]:
    return list(dict.fromkeys(section.name for section in all_sections()))
