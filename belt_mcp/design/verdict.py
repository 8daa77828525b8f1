"""Whether a given drive carries its load, and what would make it."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import chain
from typing import Literal

from belt_mcp.catalog.sections import Section
from belt_mcp.design import limit_rules, rating
from belt_mcp.design.drive import Drive
from belt_mcp.design.findings import Cure, Finding
from belt_mcp.design.rating import SOUND_MARGIN, Base, Rating
from belt_mcp.kernel.solve import above, below
from belt_mcp.quantities.writing import Units, at_worst, counted

# The findings that can be the reason why a drive has no rating at all.
FATAL = ("pulley_too_small", "belt_speed_high", "wrap_angle_low", "teeth_in_mesh_low")


@dataclass(frozen=True)
class Verdict:
    """`amount` is the belts, ribs or width that was judged, and `needed` the least that carries the load."""

    outcome: Literal["pass", "fail", "sized"]
    rating: Rating | None = None
    amount: float | None = None
    needed: float | None = None
    safety_factor: float | None = None


def amount_text(section: Section, amount: float, units: Units) -> str:
    if section.toothed:
        return f"a width of {units.length(amount)}"
    return counted(int(amount), "rib" if section.kind == "ribbed" else "belt")


def decide(drive: Drive, section: Section, power: float, amount: float | None, own_power: float | None) -> Verdict:
    """`power` is the design power, and `own_power` the caller's figure in place of the base rating."""
    base = Base(own_power, own=True) if own_power else rating.base_rating(drive, section)
    if not base or above(drive.belt_speed or 0.0, section.max_speed):
        return Verdict("fail", amount=amount)
    rated = rating.rate(drive, section, base)
    if rated.unit_power <= 0:
        return Verdict("fail", amount=amount)
    if section.toothed and own_power:
        margin = rated.unit_power / power
        return Verdict("fail" if below(margin, 1.0) else "pass", rated, amount, None, margin)
    needed, most = rated.needed(power), rating.most_amount(section)
    judged = amount or min(needed or most, most)
    margin = rated.capacity(judged) / power
    return Verdict("fail" if below(margin, 1.0) else "pass" if amount else "sized", rated, judged, needed, margin)


def _range_rules(drive: Drive, section: Section, units: Units) -> Iterator[Finding]:
    """The limits of the rating table, which can be narrower than those of the belt."""
    small, top = drive.small, rating.top_shaft_speed(drive, section)
    yield from limit_rules.size_rule(drive.shafts, section, units, rating.least_rated_diameter(section))
    limit, name = rating.top_belt_speed(section), f"the {section.name} rating"
    yield from limit_rules.belt_speed_rule(drive.shafts, drive.belt_speed or 0.0, limit, name, units)
    if above(small.speed or 0.0, top):
        message = (
            f"The small pulley turns at {units.speed(small.speed or 0.0)}, and {section.name} is rated to "
            f"{units.speed(top)} on a pulley of its size."
        )
        yield Finding("belt_speed_high", "warning", message, pulleys=(small.position,))


def rating_rule(drive: Drive, section: Section, own: bool, units: Units) -> Iterator[Finding]:
    doubts, cures = [], []
    if section.table("rating").get("unverified") and not own:
        doubts.append(f"The {section.name} rating has no second source")
    if shortest := rating.below_length_table(section, drive.geometry.length):
        doubts.append(
            f"The belt is shorter than the {units.length(shortest)} that the length factors reach, so their trend is "
            "carried downward"
        )
        cures.append(Cure(center=drive.geometry.center + (shortest - drive.geometry.length)))
    if doubts:
        message = f"{'. '.join(doubts)}. Check it against the maker's catalog, and pass that figure as rated_power."
        yield Finding("rating_unverified", "note", message, cures)


def _capacity_rule(
    verdict: Verdict, section: Section, power: float, units: Units, more: Callable[[float], Cure]
) -> Iterator[Finding]:
    rated, margin = verdict.rating, verdict.safety_factor
    if not rated or margin is None or not below(margin, SOUND_MARGIN):
        return
    fails, sizable = verdict.outcome == "fail", not (section.toothed and rated.base.own)
    enough = rated.needed(power * (1.0 if fails else SOUND_MARGIN)) if sizable else None
    cures = [more(enough)] if enough and enough <= rating.most_amount(section) else []
    having = f"With {amount_text(section, verdict.amount, units)} the drive" if verdict.amount else "The drive"
    if cures and enough:
        remedy = f"It takes {amount_text(section, enough, units)}"
    elif enough:
        remedy = f"It would take {amount_text(section, enough, units)}, so use larger pulleys or a larger section"
    else:
        remedy = ("No listed width is enough, so use" if sizable else "Use") + " larger pulleys or a larger section"
    if fails:
        message = f"{having} carries {units.power(margin * power)} of the {units.power(power)} design power. {remedy}."
        yield Finding("overloaded", "warning", message, cures)
    else:
        message = (
            f"{having} passes with a safety factor of {at_worst(margin)}, under {SOUND_MARGIN}, and other makers' "
            f"belts can rate that much lower. {remedy}."
        )
        yield Finding("margin_low", "note", message, cures)


def verdict_rules(
    verdict: Verdict,
    drive: Drive,
    section: Section,
    power: float,
    units: Units,
    more: Callable[[float], Cure],
    redesigns: Callable[[], Iterable[Cure]],
) -> list[Finding]:
    """Every finding on a rated drive. `more` words a larger amount as a cure, and `redesigns` finds other drives."""
    own = bool(verdict.rating and verdict.rating.base.own)
    findings: dict[str, Finding] = {}
    for finding in chain(
        _capacity_rule(verdict, section, power, units, more),
        () if verdict.rating else _range_rules(drive, section, units),
        limit_rules.drive_rules(drive, units),
        rating_rule(drive, section, own, units) if verdict.rating else (),
    ):
        findings.setdefault(finding.code, finding)
    if not verdict.rating and not findings.keys() & FATAL:
        message = f"{section.name} carries nothing on so small a pulley at this speed. Use larger pulleys."
        findings["overloaded"] = Finding("overloaded", "warning", message)
    for code, finding in findings.items():
        if code in ("overloaded", "margin_low"):
            small = drive.small
            larger = [Cure(diameters={small.position: small.pulley.diameter * times}) for times in (1.5, 2.5)]
            findings[code] = replace(finding, cures=chain(finding.cures, redesigns(), larger))
        elif code in FATAL and not verdict.rating:
            # Clearing the warning alone might leave the drive failing, so a drive that passes is offered first.
            findings[code] = replace(finding, cures=chain(redesigns(), finding.cures))
    return list(findings.values())
