"""Which coefficient of friction applies, and whether it gives enough grip."""

from collections.abc import Iterator
from typing import NamedTuple

from belt_mcp.catalog.sections import Section
from belt_mcp.catalog.tables import factors
from belt_mcp.design.drive import Drive
from belt_mcp.design.findings import Cure, Finding
from belt_mcp.design.geometry_rules import wrap_remedy
from belt_mcp.kernel import tension
from belt_mcp.kernel.solve import below
from belt_mcp.quantities import kinds
from belt_mcp.quantities.writing import Units, at_worst, figure

SOUND_RATIO = 2.5


class Friction(NamedTuple):
    """A coefficient, what it is the figure for, and whether it already includes a groove's wedge."""

    value: float
    basis: str
    wedged: bool = False


def listed_friction(section: Section | None, material: str | None = None, back: bool = False) -> Friction:
    table, kind = factors()["friction"], section and section.kind
    if kind == "v" and material in (None, "rubber") and not back:
        return Friction(table["v_belt"], "a rubber V-belt, wedge included", wedged=True)
    if kind == "ribbed" and material is None:
        material = "ribbed_back" if back else "ribbed"
    if material is None:
        return Friction(table["default"], "rubber on a plain pulley")
    wedged = material in table["wedged"]
    basis = material.replace("_", " ") + (", wedge included" if wedged else "")
    return Friction(table["materials"][material], basis, wedged)


def ratio_rule(friction: float, wrap: float, limit: float, units: Units, drive: Drive | None) -> Iterator[Finding]:
    ratio = tension.tension_ratio(friction, wrap)
    if not below(ratio, limit):
        return
    needed = tension.grip_exponent(limit) / friction
    if drive:
        remedy, cures = wrap_remedy(drive, needed, units)
    else:
        needed = units.rounded(kinds.ANGLE, needed, up=True)
        remedy, cures = "", [Cure({"wrap_angle": units.argument(kinds.ANGLE, needed)})]
    message = (
        f"The tension ratio at slip is {at_worst(ratio, 4)}, under the {figure(limit)} wanted. That takes a friction "
        "of "
        f"{figure(tension.grip_exponent(limit) / wrap, 3)} at this wrap, or {units.angle(needed)} of wrap. {remedy}"
    )
    yield Finding("tension_ratio_low", "warning", message.strip(), cures)


def tighten(argument: str, least: float, units: Units) -> Cure:
    return Cure({argument: units.argument(kinds.FORCE, units.rounded(kinds.FORCE, least, up=True))})


def slip_rule(
    argument: str, given: float, needed: float, where: str, units: Units, pulleys: tuple[int, ...] = ()
) -> Iterator[Finding]:
    """`argument` is the tension that the caller set, and `needed` the least value of it that holds."""
    if below(given, needed):
        message = (
            f"The belt slips on {where}: its {argument.replace('_', ' ')} is {units.force(given)}, and this load "
            f"needs {units.force(units.rounded(kinds.FORCE, needed, up=True))} or more."
        )
        yield Finding("belt_slips", "warning", message, [tighten(argument, needed, units)], pulleys)
