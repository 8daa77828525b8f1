"""The belts that can be bought near a length: a section's list, or multiples of a step."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from belt_mcp.catalog.belts import Belt, either_side
from belt_mcp.design.drive import Drive, center_for_belt
from belt_mcp.design.findings import Cure, Finding
from belt_mcp.kernel.solve import above, below
from belt_mcp.quantities.writing import Units
from belt_mcp.tools.calls import results
from belt_mcp.tools.calls.sheet import Sheet

_MOST_STEPS = 200


class StockBelt(results.Part):
    part_number: str | None = None
    length: results.Length
    teeth: int | None = None
    center_distance: results.Length | None = None

    def label(self, units: Units) -> str:
        size = (f"{self.teeth} teeth, " if self.teeth else "") + units.length(self.length)
        return f"{self.part_number} ({size})" if self.part_number else f"a belt of {size}"


@dataclass(frozen=True)
class Stock:
    belt: Belt | None
    step: float | None = None

    @classmethod
    def of(cls, belt: Belt | None, sheet: Sheet, step: float | None = None) -> "Stock | None":
        if not step and not (belt and belt.section.lengths):
            return None
        if belt and not step:
            tables = "" if belt.section.family != "classical" else " US" if belt.section.system == "us" else " metric"
            sheet.assume(f"Stock belts are makers' listed{tables} sizes, which is no proof that one can be had today.")
        return cls(belt, step)

    def around(self, length: float) -> list[float]:
        """The last length that is too short, and the first that is not."""
        if self.step:
            count = math.ceil(length / self.step * (1 - 1e-9))
            return [n * self.step for n in (count - 1, count) if n]
        return either_side(self.belt.section.lengths if self.belt else (), length)

    def between(self, shortest: float, longest: float, near: float) -> list[float]:
        """Every length in a range. A step can give thousands, so only those about `near` are kept of them."""
        lengths = self.belt.section.lengths if self.belt else ()
        if self.step:
            middle = round(min(max(near, shortest), longest) / self.step)
            lengths = tuple(n * self.step for n in range(max(middle - _MOST_STEPS // 2, 1), middle + _MOST_STEPS // 2))
        return [length for length in lengths if not below(length, shortest) and not above(length, longest)]

    def entry(self, length: float, center: float | None = None) -> StockBelt:
        belt = self.belt and self.belt.of_length(length)
        named = belt and (not self.step or belt.listed)
        part_number = belt.part_number if belt and named else None
        return StockBelt(
            part_number=part_number, length=length, teeth=belt.teeth if belt else None, center_distance=center
        )

    def range_rule(self, length: float, units: Units, drive: Drive | None = None) -> Iterator[Finding]:
        """For a length that lies off either end of the section's list."""
        if self.belt and not self.step:
            lengths = self.belt.section.lengths
            if above(length, lengths[-1]) or length < 0.9 * lengths[0]:
                message = (
                    f"The drive needs {units.length(length)}, and listed {self.belt.section.name} belts run from "
                    f"{units.length(lengths[0])} to {units.length(lengths[-1])}. Move the pulleys, use another "
                    "section, or ask a maker for this length."
                )
                too_long = length > lengths[-1]
                end = lengths[-1] if too_long else lengths[0]
                center = center_for_belt(drive.driver, drive.driven, end, drive.crossed) if drive else None
                yield Finding(
                    "no_stock_belt", "warning", message, [Cure(center=center, closer=too_long)] if center else []
                )
