"""Running forces, and the margin against slip."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Annotated, Literal

from belt_mcp.catalog.pulleys import Pulley
from belt_mcp.catalog.sections import Section
from belt_mcp.design import friction as grip_rules
from belt_mcp.design import limit_rules
from belt_mcp.design.drive import Drive, Shaft, pair_shafts
from belt_mcp.design.findings import Cure, Finding
from belt_mcp.design.geometry_rules import least_wrap, wrap_rule
from belt_mcp.errors import BeltError
from belt_mcp.kernel import motion, tension
from belt_mcp.kernel.solve import above
from belt_mcp.kernel.tension import Tensions
from belt_mcp.quantities import kinds
from belt_mcp.quantities.writing import Units, counted, figure
from belt_mcp.tools.calls import arguments as given
from belt_mcp.tools.calls import results
from belt_mcp.tools.calls.arguments import choice, number, optional
from belt_mcp.tools.calls.sheet import Sheet
from belt_mcp.tools.calls.tool import Tool
from belt_mcp.tools.drives import loads, pairs
from belt_mcp.tools.drives.levers import PulleyLevers

Material = Literal["rubber", "leather", "oily", "ribbed", "ribbed_back", "polyamide", "urethane"]
_FRICTION_ARGUMENTS = ("friction", "material", "groove_angle", "min_tension_ratio")


class BeltTensionArguments(loads.LoadArguments, pairs.PairArguments):
    wrap_angle: given.Angle | None = optional("The smaller wrap, in place of the geometry: 160°")
    driver_speed: given.Speed | None = optional(pairs.SPEED)
    belt_speed: given.BeltSpeed | None = optional("In place of driver_speed: 12 m/s")
    friction: given.Coefficient | None = optional("Coefficient, used as given: 0.32")
    material: Annotated[Material, choice(Material, polyurethane="urethane")] | None = optional("In place of friction")
    groove_angle: given.GrooveAngle | None = optional("Wedges the friction: 38°")
    belt_count: given.BeltCount | None = optional("Belts side by side. Default 1")
    mass_per_length: given.MassPerLength | None = optional(loads.MASS)
    max_tension: given.Force | None = optional("Tight-side limit of one belt: 2500 N")
    static_tension: given.Force | None = optional("Initial tension of one belt: 640 N")
    temperature: given.Temperature | None = optional("At the belt: 60 °C")
    min_tension_ratio: Annotated[float, number(1.001, 1000)] | None = optional("Tight over slack wanted. Default 2.5")


class BeltTensionResult(results.Result):
    wrap_angle: results.Angle | None = None
    effective_friction: float | None = None
    tension_ratio: float | None = None
    min_friction: float | None = None
    belt_speed: results.BeltSpeed | None = None
    driver_torque: results.Torque | None = None
    effective_pull: results.Force | None = None
    centrifugal_tension: results.Force | None = None
    tight_tension: results.Force | None = None
    slack_tension: results.Force | None = None
    static_tension: results.Force | None = None
    shaft_load: results.Force | None = None
    max_power: results.Power | None = None
    max_pull: results.Force | None = None
    slip_margin: float | None = None
    best_belt_speed: results.BeltSpeed | None = None


@dataclass(frozen=True)
class _Known:
    """As much of the drive as the call gives."""

    driver: Pulley | None
    driven: Pulley | None
    drive: Drive | None
    shafts: list[Shaft]
    wrap: float | None
    belt_speed: float | None


def _speeds(arguments: BeltTensionArguments, driver: Pulley | None, sheet: Sheet) -> tuple[float | None, float | None]:
    speed, belt_speed = arguments.driver_speed, arguments.belt_speed
    if not driver:
        return speed, belt_speed
    if not speed:
        return belt_speed and motion.shaft_speed(driver.pitch, belt_speed), belt_speed
    implied = motion.belt_speed(driver.pitch, speed)
    if belt_speed:
        sheet.agree("belt_speed", belt_speed, "driver_speed and driver_diameter", implied, kinds.BELT_SPEED)
    return speed, implied


def _geometry(arguments: BeltTensionArguments, sheet: Sheet) -> _Known:
    section, units, wrap = pairs.section_of(arguments.belt), sheet.units, arguments.wrap_angle
    driver, driven = pairs.take_pulleys(arguments, sheet)
    speed, belt_speed = _speeds(arguments, driver, sheet)
    if driver and driven and (center := pairs.find_center(arguments, driver, driven, sheet)):
        drive = pairs.open_drive(driver, driven, center, arguments.belt, speed, arguments.crossed, sheet)
        if wrap:
            sheet.agree("wrap_angle", wrap, "the pulleys and centers", drive.geometry.least_wrap, kinds.ANGLE)
        pairs.judge(drive, sheet)
        return _Known(driver, driven, drive, drive.shafts, drive.geometry.least_wrap, belt_speed)
    if not wrap and not (section and section.toothed):
        raise BeltError(
            "wrap_angle: is missing. Give it (160°), or driver_diameter, driven_diameter and center_distance."
        )
    sheet.unused("center_distance", "crossed", why="the geometry needs both diameters and the centers")
    sheet.levers = PulleyLevers((driver, driven), section, sheet)
    shafts = pair_shafts(driver, driven, speed)
    sheet.warn(limit_rules.pulley_rules(shafts, section, units, belt_speed))
    limit = least_wrap(section)
    for finding in wrap_rule([Shaft(0, "the small pulley", Pulley(1, 1, 1), wrap=wrap)], limit, units):
        sheet.warn([replace(finding, cures=[Cure({"wrap_angle": units.argument(kinds.ANGLE, limit)})])])
    return _Known(driver, driven, None, shafts, wrap, belt_speed)


def _friction(arguments: BeltTensionArguments, section: Section | None, sheet: Sheet) -> float:
    if arguments.friction:
        sheet.unused("material", why="friction was given")
        value, wedged = arguments.friction, False
    else:
        value, basis, wedged = grip_rules.listed_friction(section, arguments.material)
        sheet.assume(f"The friction is {value:g}, the figure for {basis}.")
    if wedged:
        sheet.unused("groove_angle", why="that friction already includes the wedge")
    elif arguments.groove_angle:
        return tension.wedged_friction(value, arguments.groove_angle)
    elif section and section.kind in ("v", "ribbed"):
        sheet.assume("The friction is used as it is, with no wedge; give groove_angle if it is a flat-surface figure.")
    return value


def _pull(arguments: BeltTensionArguments, known: _Known, sheet: Sheet) -> float | None:
    """The pull of all the belts together."""
    if not (load := loads.take_load(arguments)):
        return None
    if (pull := load.pull(known.driver, known.driven, known.belt_speed)) is None:
        needs = (
            "belt_speed, or driver_speed and driver_diameter" if load.name == "power" else f"{load.name[:6]}_diameter"
        )
        sheet.unused(load.name, why=f"turning it into a pull needs {needs}")
    return pull


def _capacity(arguments: BeltTensionArguments, grip: float, centrifugal: float, toothed: bool) -> float | None:
    """The most that one belt can pull: before it slips at its initial tension, and before it reaches its limit."""
    static, limit, pulls = arguments.static_tension, arguments.max_tension, []
    if limit:
        pulls.append(tension.pull_at_tight(limit, grip, centrifugal))
    if static and not toothed:
        pulls.append(tension.pull_at_static(static, grip, centrifugal))
    if static and limit:
        pulls.append(max(2 * (limit - static), 0.0))
    return min(pulls, default=None)


def _overload_rule(
    arguments: BeltTensionArguments, tight: float, pull: float, each: float, units: Units
) -> Iterator[Finding]:
    """`pull` is the whole load, and `each` what one belt can take of it."""
    limit = arguments.max_tension
    if limit and above(tight, limit):
        count = math.ceil(pull / each * (1 - 1e-12)) if each > 0 else None
        remedy = (
            f"It takes {counted(count, 'belt')}, or larger pulleys"
            if count
            else "Lower the speed or the static tension"
        )
        message = f"The tight side needs {units.force(tight)}, over the {units.force(limit)} allowed. {remedy}."
        yield Finding("overloaded", "warning", message, [Cure({"belt_count": count})] if count else [])


def _summary(result: BeltTensionResult, loaded: bool, sheet: Sheet) -> str:
    units, told = sheet.units, []
    if "belt_slips" in sheet.findings:
        told.append("The belt slips under this load.")
    if "overloaded" in sheet.findings:
        told.append("The belt is overloaded.")
    if result.tight_tension is not None and result.slack_tension is not None and result.static_tension is not None:
        told.append(
            f"{'Each belt' if loaded else 'At its limit each belt'} {'would need' if told else 'has'} "
            f"{units.force(result.tight_tension)} tight and {units.force(result.slack_tension)} slack, from "
            f"{units.force(result.static_tension)} of initial tension."
        )
    if result.max_power is not None:
        told.append(f"The drive can carry {units.power(result.max_power)}.")
    if result.tension_ratio and result.wrap_angle:
        wrap = units.angle(result.wrap_angle)
        told.append(f"On {wrap} of wrap, slip begins at a tension ratio of {figure(result.tension_ratio)}.")
    return (
        " ".join(told) or "A timing belt has no friction limit; give a load with a speed or a pulley for its tensions."
    )


def belt_tension(arguments: BeltTensionArguments, sheet: Sheet) -> BeltTensionResult:
    known, units = _geometry(arguments, sheet), sheet.units
    section, wrap, speed = pairs.section_of(arguments.belt), known.wrap, known.belt_speed
    toothed = bool(section and section.toothed)
    result = BeltTensionResult(
        summary="", method="Pull = P/v, with no friction limit", wrap_angle=wrap, belt_speed=speed
    )
    grip = 1.0
    if toothed or not wrap:
        sheet.unused(*_FRICTION_ARGUMENTS, why="a timing belt drives by its teeth")
        sheet.assume("A timing belt needs more than these least tensions to stay in mesh: see installation_tension.")
    else:
        friction, wanted = _friction(arguments, section, sheet), arguments.min_tension_ratio or grip_rules.SOUND_RATIO
        grip = tension.grip(friction, wrap)
        sheet.warn(grip_rules.ratio_rule(friction, wrap, wanted, units, known.drive))
        result.method = "Capstan equation on the smaller wrap, with centrifugal tension"
        result.effective_friction, result.tension_ratio = friction, tension.tension_ratio(friction, wrap)
        result.min_friction = tension.grip_exponent(wanted) / wrap
    loads.judge_temperature(arguments.temperature, sheet)
    if not known.driver:
        sheet.unused("driver_speed", why="it needs driver_diameter")
    if not known.drive:
        pairs.name_idle_parts(arguments.belt, known.belt_speed, sheet)
    _forces(arguments, known, grip, result, sheet)
    result.summary = _summary(result, result.slip_margin is not None or result.max_pull is None, sheet)
    return result


def _forces(
    arguments: BeltTensionArguments, known: _Known, grip: float, result: BeltTensionResult, sheet: Sheet
) -> None:
    """Fill in the tensions: those that the load needs or causes, or with no load those at the drive's limit."""
    units, speed, static, limit = sheet.units, known.belt_speed, arguments.static_tension, arguments.max_tension
    toothed, count = result.tension_ratio is None, arguments.belt_count or 1
    mass = loads.take_mass(arguments.mass_per_length, arguments.belt, sheet)
    centrifugal = tension.centrifugal_tension(mass or 0.0, speed or 0.0)
    total, capacity = _pull(arguments, known, sheet), _capacity(arguments, grip, centrifugal, toothed)
    result.centrifugal_tension = centrifugal if mass and speed else None
    result.best_belt_speed = tension.best_belt_speed(limit, mass) if limit and mass else None
    if not (speed or limit):
        sheet.unused("mass_per_length", why="there is no belt speed")
    if (pull := capacity if total is None else total / count) is None:
        sheet.unused("belt_count", "static_tension", why="there is no load or limit to share")
        return
    for name, value in (("max_tension", limit), ("static_tension", static)):
        if value and value <= centrifugal and total is None:
            raise BeltError(
                f"{name}: must be more than the centrifugal tension, {units.force(centrifugal)} at this speed."
            )
    if static and limit and static >= limit:
        raise BeltError(f"static_tension: must be less than max_tension, {units.force(limit)}.")
    if not (mass and speed):
        sheet.assume(f"Centrifugal tension is left out, for want of {'a belt speed' if mass else 'mass_per_length'}.")
    if not arguments.belt_count:
        sheet.assume("There is one belt.")

    least = tension.least_tensions(pull, grip, centrifugal)
    forces = tension.tensions_from_static(static, pull, centrifugal) if static else least
    if total is not None and not static and not toothed:
        sheet.assume("The tensions are the least that carry the load, at the point of slip, with no margin.")
    if total is not None and static and not toothed:
        sheet.warn(grip_rules.slip_rule("static_tension", static, least.static, "the small pulley", units))
    if total is not None and limit:
        each = 2 * (limit - static) if static and not toothed else tension.pull_at_tight(limit, grip, centrifugal)
        sheet.warn(_overload_rule(arguments, forces.tight, total, min(each, 2 * (limit - (static or 0.0))), units))
    result.effective_pull, result.static_tension = pull, static or forces.static
    result.tight_tension, result.slack_tension = forces
    result.driver_torque = pull * count * known.driver.pitch / 2 if known.driver else None
    result.shaft_load = count * tension.shaft_load(forces, known.wrap, centrifugal) if known.wrap else None
    if capacity is not None:
        result.max_pull, result.max_power = capacity * count, speed and capacity * count * speed
        result.slip_margin = capacity / pull if total else None
    _judge_resonance(known, forces, mass, sheet)


def _judge_resonance(known: _Known, forces: Tensions, mass: float | None, sheet: Sheet) -> None:
    if known.drive:
        span = known.drive.geometry.span
        spans = [("the tight span", span, forces.tight), ("the slack span", span, forces.slack)]
        sheet.warn(
            limit_rules.resonance_rule(spans, mass, known.shafts, sheet.units, ("static_tension", forces.static))
        )


TOOL = Tool(
    name="belt_tension",
    title="Belt tension and slip",
    purpose=(
        "Running forces and slip: tight, slack and initial tension, shaft load and power at slip, from friction "
        "and wrap. Give the pulleys and centers, or wrap_angle; it answers as much as is given. For a maker's power "
        "rating use check_drive; for setting a belt, installation_tension."
    ),
    example={
        "driver_diameter": "127 mm",
        "driven_diameter": "381 mm",
        "center_distance": "762 mm",
        "power": "7.5 kW",
        "driver_speed": "1750 rpm",
        "friction": 0.32,
    },
    arguments=BeltTensionArguments,
    result=BeltTensionResult,
    handler=belt_tension,
)
