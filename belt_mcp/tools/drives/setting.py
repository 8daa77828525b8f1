"""The installation figures, which `installation_tension` and `check_drive` both give."""

from typing import Any

from belt_mcp.catalog.belts import Belt
from belt_mcp.design import installation
from belt_mcp.design.installation import Setting
from belt_mcp.quantities import kinds
from belt_mcp.quantities.writing import Units
from belt_mcp.tools.calls import results
from belt_mcp.tools.calls.sheet import Sheet


class InstallationFigures(results.Result):
    """Tensions are for one belt, and `shaft_load` for the set, at rest."""

    static_tension: results.Force | None = None
    set_tension: results.Force | None = None
    span_length: results.Length | None = None
    deflection: results.Length | None = None
    deflection_force: results.ForceRange | None = None
    frequency: results.Frequency | None = None
    shaft_load: results.Force | None = None


def setting_fields(static: float | None, setting: Setting, span: float) -> dict[str, Any]:
    return {
        "static_tension": static,
        "set_tension": setting.tension,
        "span_length": span,
        "deflection": setting.deflection,
        "deflection_force": results.ForceRange(min=setting.least_force, max=setting.most_force),
        "frequency": setting.frequency,
        "shaft_load": setting.shaft_load,
    }


def tension_to_set(static: float, belt: Belt | None, used: bool, sheet: Sheet) -> float:
    section = belt.section if belt else None
    factor = installation.set_factor(section, used)
    times = f"{factor:g} times " if factor != 1 else ""
    sheet.assume(f"The belt is {'used' if used else 'new'}, so it is set to {times}its static tension.")
    if section and section.kind == "flat":
        sheet.assume("A flat belt's static tension is the least that holds at a friction of 0.3; set it with a margin.")
    elif section and section.toothed and not section.table("tension"):
        sheet.assume(f"No least tension is listed for {section.name}, so under a light load ask the maker for it.")
    return static * factor


def setting_advice(setting: Setting, units: Units) -> str:
    pluck = f", or pluck it for {units.text(kinds.FREQUENCY, setting.frequency, 3)}" if setting.frequency else ""
    least, most = (units.text(kinds.FORCE, force, 3) for force in (setting.least_force, setting.most_force))
    return (
        f"Set each belt to {units.text(kinds.FORCE, setting.tension, 3)}: the middle of the span should deflect "
        f"{units.text(kinds.LENGTH, setting.deflection, 3)} under {least} to {most}{pluck}."
    )
