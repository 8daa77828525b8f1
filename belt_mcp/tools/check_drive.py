"""A given drive, rated against its load."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any, Literal

from belt_mcp.catalog.belts import Belt
from belt_mcp.catalog.sections import Section
from belt_mcp.design import installation, limit_rules, rating, timing_rating
from belt_mcp.design.brief import Brief, Choice, searched_sections
from belt_mcp.design.drive import Drive
from belt_mcp.design.findings import Cure
from belt_mcp.design.load import LEAST_TIMING_FACTOR, Duty, Load
from belt_mcp.design.search import best_design
from belt_mcp.design.verdict import FATAL, Verdict, amount_text, decide, verdict_rules
from belt_mcp.errors import BeltError
from belt_mcp.kernel.solve import above
from belt_mcp.quantities import kinds
from belt_mcp.quantities.writing import at_worst
from belt_mcp.tools.calls import arguments as given
from belt_mcp.tools.calls import results
from belt_mcp.tools.calls.arguments import optional, required
from belt_mcp.tools.calls.sheet import Sheet
from belt_mcp.tools.calls.tool import Tool
from belt_mcp.tools.drives import loads, pairs
from belt_mcp.tools.drives.designs import design_arguments, design_text, whose_belts
from belt_mcp.tools.drives.setting import InstallationFigures, setting_fields, tension_to_set


class CheckDriveArguments(loads.DutyArguments, pairs.PairArguments):
    driver_diameter: given.Diameter = required(pairs.DRIVER)
    driven_diameter: given.Diameter = required(pairs.DRIVEN)
    crossed: given.Flag | None = optional("Must be false: crossed belts have no rating")
    belt: given.NamedBelt = required("Part number (SPB4000), which fixes the centers, or section (SPB)")
    driver_speed: given.Speed = required(pairs.SPEED)
    belt_count: given.BeltCount | None = optional("Belts fitted. Leave out to learn how many are needed")
    ribs: given.RibCount | None = optional("Ribs, if the part number lacks them: 6")
    width: given.Length | None = optional(loads.WIDTH)
    temperature: given.Temperature | None = optional("At the belt: 60 °C")
    rated_power: given.Power | None = optional("One belt's (or rib's) rating from your own catalog: 6 kW")


class CheckDriveResult(InstallationFigures):
    verdict: Literal["pass", "fail", "sized"]
    safety_factor: float | None = None
    service_factor: float
    design_power: results.Power
    capacity: results.Power | None = None
    center_distance: results.Length
    belt_length: results.Length
    wrap_angle: results.Angle
    driven_speed: results.Speed | None = None
    belt_speed: results.BeltSpeed | None = None
    basic_power: results.Power | None = None
    added_power: results.Power | None = None
    base_torque: results.Torque | None = None
    base_width: results.Length | None = None
    arc_factor: float | None = None
    length_factor: float | None = None
    width_factor: float | None = None
    mesh_factor: float | None = None
    teeth_in_mesh: int | None = None
    power_per_belt: results.Power | None = None
    power_per_rib: results.Power | None = None
    belts_required: int | None = None
    ribs_required: int | None = None
    width_required: results.Length | None = None


def _amount(arguments: CheckDriveArguments, belt: Belt, sheet: Sheet) -> float | None:
    if belt.section.kind in ("v", "flat"):
        return arguments.belt_count
    if arguments.belt_count and arguments.belt_count > 1:
        sheet.unused("belt_count", why=f"a {belt.section.family} drive is rated as one belt")
    return belt.width or belt.ribs


def _more(named: Belt, amount: float, sheet: Sheet) -> Cure:
    """More belts, ribs or width. `named` is what `belt` itself said, which must not be left to contradict the fix."""
    if named.section.kind in ("v", "flat"):
        return Cure({"belt_count": int(amount)})
    name, value = (
        ("width", sheet.units.argument(kinds.LENGTH, amount)) if named.section.toothed else ("ribs", int(amount))
    )
    if not (named.width or named.ribs):
        return Cure({name: value})
    renamed = {"belt": named.of_amount(amount).part_number}
    return Cure(renamed | {name: value} if name in sheet.given or not named.length else renamed)


def _redesigns(drive: Drive, section: Section, load: Load, duty: Duty, sheet: Sheet) -> Iterator[Cure]:
    """Other drives for the same job on about the same centers: in this section if it can be done, else in another."""
    if "rated_power" in sheet.given:
        return
    families = (section.family, section.kind, None)
    for sections in ([section], *(searched_sections(family, section.system) for family in dict.fromkeys(families))):
        choices = tuple(Choice(Belt(other)) for other in sections)
        brief = Brief(choices, drive.ratio, drive.speed, load, duty, section.system, aim=drive.geometry.center)
        if design := best_design(brief) or best_design(replace(brief, tolerance=0.08)):
            stale = {name: "" for name in ("center_distance", "belt_count", "ribs", "width") if name in sheet.given}
            speed = sheet.units.speed(design.drive.driven_speed or 0.0)
            text = f"This passes: {design_text(design, sheet.units)}, driving at {speed}."
            yield Cure(stale | design_arguments(design, sheet.units), text=text)


def _rating_fields(verdict: Verdict, drive: Drive, section: Section) -> dict[str, Any]:
    if not (rated := verdict.rating):
        return {}
    fields: dict[str, Any] = {"length_factor": rated.length_factor, "capacity": rated.capacity(verdict.amount or 1.0)}
    if not section.toothed:
        ribbed = section.kind == "ribbed"
        return fields | {
            "basic_power": rated.base.basic,
            "added_power": rated.base.added,
            "arc_factor": rated.arc_factor,
            "power_per_belt": fields["capacity"] if ribbed else rated.unit_power,
            "power_per_rib": rated.unit_power if ribbed else None,
            "ribs_required" if ribbed else "belts_required": verdict.needed,
        }
    return fields | {
        "base_torque": rated.base.basic / (drive.small.speed or 1.0),
        "base_width": None if rated.base.own else section.table("rating")["base_width"] * kinds.MM,
        "width_factor": rated.width_factor(verdict.amount or 1.0),
        "mesh_factor": rated.mesh_factor,
        "width_required": verdict.needed,
    }


def _explain(verdict: Verdict, drive: Drive, section: Section, sheet: Sheet) -> None:
    """Say whose rating this is, and where it had to be held on the safe side."""
    rated, table = verdict.rating, section.table("rating")
    if "rated_power" in sheet.given:
        each = "one rib" if section.kind == "ribbed" else "one belt"
        sheet.assume(
            f"The rating is yours: rated_power, for {each} before the factors. The maker's own data has the last word."
        )
    else:
        sheet.assume(whose_belts([section]))
    if not rated:
        return
    if drive.ratio < 1:
        sheet.assume("This drive speeds up, so it is rated at the driven pulley, which is the small one.")
    if not (section.table("length_factor") or table.get("length_factors")):
        sheet.assume(f"No length factors are listed for {section.name}, so that factor is 1.")
    if rated.base.own:
        return
    for note in rating.held_at_table_edge(drive, section):
        sheet.assume(note)
    if not section.toothed and "ratio_add_on" not in table:
        sheet.assume("No add-on for the speed ratio is listed, and leaving it out is safe.")
    if section.toothed and verdict.amount:
        if above(verdict.amount, section.widths[-1]):
            sheet.assume("The belt is wider than any that is listed, and gets no credit past its table.")
        if table["form"] == "polyurethane":
            cords = sheet.units.force(timing_rating.cord_tension(section, verdict.amount))
            sheet.assume(
                f"base_torque is for one tooth, mesh_factor counts up to 12, and the cords limit the pull to {cords}."
            )


def _installation(verdict: Verdict, drive: Drive, belt: Belt, power: float, sheet: Sheet) -> dict[str, Any]:
    if verdict.outcome == "fail":
        sheet.assume("No installation figures are given, since no tension makes a failing drive sound.")
    if verdict.outcome == "fail" or not verdict.amount:
        return {}
    belt, shape, speed = belt.of_amount(verdict.amount), drive.geometry, drive.belt_speed or 1.0
    count = belt.count_for(verdict.amount)
    centrifugal = installation.centrifugal_part(belt, speed)
    static = installation.static_tension(belt, power / speed / count, centrifugal, drive.spread, shape.least_wrap)
    force = tension_to_set(static, belt, False, sheet)
    setting = installation.setting(belt, force, shape.span, shape.length, shape.least_wrap, count, belt.mass)
    sheet.warn(limit_rules.resonance_rule([("the span", shape.span, static)], belt.mass, drive.shafts, sheet.units))
    return setting_fields(static, setting, shape.span)


def _summary(verdict: Verdict, belt: Belt, design_power: float, sheet: Sheet) -> str:
    units, section = sheet.units, belt.section
    if verdict.safety_factor is None:
        reason = next(finding for finding in sheet.findings.values() if finding.code in (*FATAL, "overloaded"))
        return f"Fail: {section.name} has no rating on this drive ({reason.code})."
    size = f"with {amount_text(section, verdict.amount, units)}" if verdict.amount else "as rated"
    facts = (
        f"{size}, {belt.part_number} has a safety factor of {at_worst(verdict.safety_factor)} on "
        f"{units.power(design_power)} of design power"
    )
    needs = ""
    if verdict.needed and verdict.needed != verdict.amount:
        verb = "It needs" if verdict.outcome == "fail" else "It would also pass with"
        needs = f" {verb} {amount_text(section, verdict.needed, units)}."
    return f"{verdict.outcome.capitalize()}: {facts}.{needs}"


def check_drive(arguments: CheckDriveArguments, sheet: Sheet) -> CheckDriveResult:
    units, section = sheet.units, arguments.belt.section
    if arguments.crossed:
        raise BeltError("crossed: makers rate open drives only. Leave it out, or use belt_tension for a crossed belt.")
    if not (load := loads.take_load(arguments)):
        raise BeltError("power: is missing. Give the load as power (7.5 kW), driver_torque or driven_torque.")
    if not section.table("rating") and not arguments.rated_power:
        each = "one rib" if section.kind == "ribbed" else "one belt"
        raise BeltError(
            f"rated_power: is missing. No rating is listed for {section.name}: give that of {each} from its maker's "
            "catalog."
        )
    belt = loads.sized_belt(arguments.belt, sheet, arguments.width, arguments.ribs) or arguments.belt
    arguments.crossed = False
    drive = pairs.solve_pair(arguments, sheet, arguments.driver_speed)
    power = load.power(drive.speed, drive.ratio) or 0.0
    duty = loads.take_duty(arguments, power, sheet)
    factor = duty.factor_for(section)
    if factor != duty.factor:
        sheet.assume(
            f"A timing belt cannot slip under a shock, so its service factor is raised to {LEAST_TIMING_FACTOR}."
        )
    pairs.assume_no_slip(section, sheet)

    verdict = decide(drive, section, power * factor, _amount(arguments, belt, sheet), arguments.rated_power)
    sheet.warn(
        verdict_rules(
            verdict,
            drive,
            section,
            power * factor,
            units,
            more=lambda amount: _more(arguments.belt, amount, sheet),
            redesigns=lambda: _redesigns(drive, section, load, duty, sheet),
        )
    )
    sheet.warn(limit_rules.motor_sheave_rule(drive, power, units))
    loads.judge_temperature(arguments.temperature, sheet)
    _explain(verdict, drive, section, sheet)
    return CheckDriveResult(
        summary=_summary(verdict, belt, power * factor, sheet),
        method=(
            "Base torque × width, length and mesh factors"
            if section.toothed
            else "(Basic + added power) × arc and length factors"
        )
        + ", at the small pulley; Gates static tension formula",
        verdict=verdict.outcome,
        safety_factor=verdict.safety_factor,
        service_factor=factor,
        design_power=power * factor,
        center_distance=drive.geometry.center,
        belt_length=drive.geometry.length,
        wrap_angle=drive.geometry.least_wrap,
        driven_speed=drive.driven_speed,
        belt_speed=drive.belt_speed,
        teeth_in_mesh=drive.teeth_in_mesh,
        **_rating_fields(verdict, drive, section),
        **_installation(verdict, drive, belt, power, sheet),
    )


TOOL = Tool(
    name="check_drive",
    title="Check a drive's rating",
    purpose=(
        "Rates a given V, ribbed or timing drive by makers' figures: pass or fail, "
        "belts or width needed, each factor, and installation tension. To have the parts chosen, use design_drive."
    ),
    example={
        "driver_diameter": "160 mm",
        "driven_diameter": "400 mm",
        "belt": "SPA2000",
        "power": "11 kW",
        "driver_speed": "1450 rpm",
        "machine": "piston compressor",
    },
    arguments=CheckDriveArguments,
    result=CheckDriveResult,
    handler=check_drive,
    slow=True,
)
