"""The tension to set, and two ways of checking it."""

import math
from dataclasses import dataclass
from typing import Annotated, Literal

from belt_mcp.catalog.belts import Belt
from belt_mcp.catalog.pulleys import Pulley
from belt_mcp.design import installation
from belt_mcp.design.drive import Drive, Shaft, pair_shafts
from belt_mcp.design.limit_rules import pulley_rules, resonance_rule
from belt_mcp.errors import BeltError
from belt_mcp.kernel import motion, pair, tension
from belt_mcp.quantities import kinds
from belt_mcp.quantities.writing import percent
from belt_mcp.tools.calls import arguments as given
from belt_mcp.tools.calls import results
from belt_mcp.tools.calls.arguments import choice, optional
from belt_mcp.tools.calls.sheet import Sheet
from belt_mcp.tools.calls.tool import Tool
from belt_mcp.tools.drives import loads, pairs
from belt_mcp.tools.drives.levers import PulleyLevers
from belt_mcp.tools.drives.setting import InstallationFigures, setting_advice, setting_fields, tension_to_set

Condition = Literal["new", "used"]
# A frequency gives tension to about this share, so a smaller miss is no reason to touch the drive.
_FREQUENCY_ACCURACY = 0.05


class InstallationTensionArguments(loads.LoadArguments, pairs.PairArguments):
    span_length: given.Length | None = optional("The free span, in place of the geometry: 150 mm")
    width: given.Length | None = optional(loads.WIDTH)
    ribs: given.RibCount | None = optional("Ribs, if the part number lacks them: 6")
    belt_count: given.BeltCount | None = optional("Belts side by side. Default 1")
    mass_per_length: given.MassPerLength | None = optional(loads.MASS)
    driver_speed: given.Speed | None = optional(pairs.SPEED)
    static_tension: given.Force | None = optional("A target for one belt, in place of the load: 620 N")
    condition: Annotated[Condition, choice(Condition, old="used")] | None = optional("Of the belt. Default new")
    measured_frequency: given.Frequency | None = optional("The note of the plucked span: 110 Hz")


class InstallationTensionResult(InstallationFigures):
    measured_tension: results.Force | None = None


@dataclass(frozen=True)
class _Span:
    length: float
    drive: Drive | None
    driver: Pulley | None
    driven: Pulley | None
    shafts: list[Shaft]

    @property
    def wrap(self) -> float:
        return self.drive.geometry.least_wrap if self.drive else math.pi


def _span(arguments: InstallationTensionArguments, sheet: Sheet) -> _Span:
    span, speed, belt, crossed = arguments.span_length, arguments.driver_speed, arguments.belt, bool(arguments.crossed)
    driver, driven = pairs.take_pulleys(arguments, sheet)
    if driver and driven:
        center = pairs.find_center(arguments, driver, driven, sheet)
        if span and not center:
            center = pair.center_for_span(driver.diameter, driven.diameter, span, crossed)
            pairs.check_clear(driver, driven, center, sheet, "span_length (as the centers that it gives)")
        if center:
            drive = pairs.open_drive(driver, driven, center, belt, speed, arguments.crossed, sheet)
            if span:
                sheet.agree("span_length", span, "the pulleys and centers", drive.geometry.span, kinds.LENGTH)
            pairs.judge(drive, sheet)
            return _Span(drive.geometry.span, drive, driver, driven, drive.shafts)
    if not span:
        raise BeltError(
            "span_length: is missing. Give it (150 mm), or both diameters with center_distance or a part number."
        )
    if belt and belt.length and span >= belt.length / 2:
        raise BeltError(
            f"span_length: must be less than half of {belt.part_number}, {sheet.units.length(belt.length / 2)}."
        )
    sheet.unused("center_distance", "crossed", why="the geometry needs both diameters")
    sheet.assume("With only the span known, the wrap is taken as 180°.")
    sheet.levers = PulleyLevers((driver, driven), pairs.section_of(belt), sheet)
    shafts = pair_shafts(driver, driven, speed)
    sheet.warn(pulley_rules(shafts, pairs.section_of(belt), sheet.units))
    return _Span(span, None, driver, driven, shafts)


def _require_size(belt: Belt | None) -> None:
    if belt and belt.section.toothed and not belt.width:
        raise BeltError("width: is missing. A timing belt's tension and mass go by its width: 15 mm.")


def _for_load(arguments: InstallationTensionArguments, belt: Belt | None, span: _Span, sheet: Sheet) -> float | None:
    if not (load := loads.take_load(arguments)):
        return None
    speed = arguments.driver_speed and span.driver and motion.belt_speed(span.driver.pitch, arguments.driver_speed)
    if (pull := load.pull(span.driver, span.driven, speed or None)) is None:
        needed = ("driver_diameter", "driver_speed") if load.name == "power" else (f"{load.name[:6]}_diameter",)
        pairs.require(arguments, *needed)
    _require_size(belt)
    if not belt:
        sheet.assume("With no belt named, it is taken for a V-belt.")
    centrifugal = installation.centrifugal_part(belt, speed or 0.0, arguments.mass_per_length)
    if not centrifugal:
        sheet.assume("Centrifugal tension is left out, for want of the belt's mass or speed.")
    spread = span.drive.spread if span.drive and not span.drive.crossed else 0.0
    return installation.static_tension(
        belt, (pull or 0.0) / (arguments.belt_count or 1), centrifugal, spread, span.wrap
    )


def _general(belt: Belt | None, sheet: Sheet) -> float | None:
    """A timing belt's figure for when the load is not known."""
    if general := installation.listed_force(belt, "general"):
        sheet.assume(
            "With no load given, this is the general figure for the belt; positioning drives take 1.5 to 2 times it."
        )
    elif general := installation.listed_force(belt, "least"):
        sheet.assume("With no load given, this is the least tension listed for the belt; a load may need more.")
    return general


def _measured(frequency: float, mass: float | None, belt: Belt | None, span: float) -> float:
    if not mass:
        _require_size(belt)
        raise BeltError(
            "mass_per_length: is missing. A frequency gives tension only with it (8.3 g/m), or with a belt whose "
            "mass is listed."
        )
    return tension.tension_for_frequency(frequency, mass, span)


def _comparison(measured: float, target: float | None, sheet: Sheet) -> str:
    told = f"The belt is at {sheet.units.text(kinds.FORCE, measured, 3)}"
    if not target:
        return f"{told}. Give the load or a target static_tension to learn whether that is right."
    off = measured / target - 1
    if abs(off) <= _FREQUENCY_ACCURACY:
        return f"{told}, which is right."
    return (
        f"{told}, {percent(abs(off))} {'over' if off > 0 else 'under'} its setting: "
        f"{'slacken' if off > 0 else 'tighten'} it."
    )


def installation_tension(arguments: InstallationTensionArguments, sheet: Sheet) -> InstallationTensionResult:
    belt, span = loads.sized_belt(arguments.belt, sheet, arguments.width, arguments.ribs), _span(arguments, sheet)
    mass, frequency = loads.take_mass(arguments.mass_per_length, belt, sheet), arguments.measured_frequency
    measured = frequency and _measured(frequency, mass, belt, span.length)
    static, target = _for_load(arguments, belt, span, sheet), arguments.static_tension
    method = "Gates static tension formula" if static else "Target tension" if target else "Listed tension"
    if not span.driver:
        sheet.unused("driver_speed", why="it needs driver_diameter")
    elif arguments.driver_speed and not static:
        sheet.assume("With no load, driver_speed served only to check speed limits and resonance.")
    if not span.drive:
        pairs.name_idle_parts(None, arguments.driver_speed, sheet)
    if target:
        sheet.unused("condition", why="a target static_tension is set as given")
        if static and target < static:
            sheet.assume(f"The target is under the {sheet.units.force(static)} that the load needs.")
    elif static := static or _general(belt, sheet):
        target = tension_to_set(static, belt, arguments.condition == "used", sheet)
    if not target:
        if not measured:
            _require_size(belt)
            raise BeltError(
                "power: is missing. No general tension is listed for this belt, so give the load with driver_speed, "
                "or a target static_tension."
            )
        sheet.unused("condition", "belt_count", why="there is no tension to set")
        return InstallationTensionResult(
            summary=_comparison(measured, None, sheet),
            method="Vibrating string, T = 4·m·span²·f²",
            measured_tension=measured,
            span_length=span.length,
            deflection=span.length * installation.DEFLECTION,
        )
    if not arguments.belt_count:
        sheet.assume("There is one belt.")
    if not mass:
        lacking = {"timing": "width", "ribbed": "ribs"}.get(belt.section.kind if belt else "", "mass_per_length")
        sheet.assume(f"There is no frequency to pluck for without {lacking}.")
    length = span.drive.geometry.length if span.drive else belt.length if belt else None
    if not length and installation.listed_force(belt, "y"):
        sheet.assume("The deflection force leaves out the belt's stiffness, which needs its length.")
    setting = installation.setting(belt, target, span.length, length, span.wrap, arguments.belt_count or 1, mass)
    sheet.warn(
        resonance_rule([("the span", span.length, target)], mass, span.shafts, sheet.units, ("static_tension", target))
    )
    return InstallationTensionResult(
        summary=(f"{_comparison(measured, target, sheet)} " if measured else "") + setting_advice(setting, sheet.units),
        method=f"{method}; deflection of 1/64 of the span (good to about ±15%); vibrating string (±5%)",
        **setting_fields(static or target, setting, span.length),
        measured_tension=measured,
    )


TOOL = Tool(
    name="installation_tension",
    title="Installation tension",
    purpose=(
        "For fitting a belt: the tension to set, as a deflection force and a frequency to pluck for; or "
        "the tension from a measured frequency. Give the load, a target, or just a timing belt and its width. For "
        "running forces and slip, use belt_tension."
    ),
    example={"belt": "GT2", "width": "6 mm", "span_length": "150 mm", "measured_frequency": "110 Hz"},
    arguments=InstallationTensionArguments,
    result=InstallationTensionResult,
    handler=installation_tension,
)
