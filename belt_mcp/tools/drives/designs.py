"""A design, as the arguments that describe it to `check_drive`, and whose belts a rating speaks of."""

from belt_mcp.catalog.sections import Section
from belt_mcp.design.search import Design
from belt_mcp.quantities import kinds
from belt_mcp.quantities.writing import Units, listed
from belt_mcp.tools.drives.levers import pulley_argument


def design_arguments(design: Design, units: Units) -> dict[str, object]:
    parts: dict[str, object] = {
        "belt": design.belt.part_number,
        "driver_diameter": pulley_argument(design.drive.driver, units),
        "driven_diameter": pulley_argument(design.drive.driven, units),
    }
    return parts | ({"belt_count": design.count} if design.belt.section.kind == "v" else {})


def design_text(design: Design, units: Units) -> str:
    drive = design.drive
    driver, driven = (
        f"{pulley.whole_teeth}T" if pulley.whole_teeth else units.text(kinds.LENGTH, pulley.diameter, 5)
        for pulley in (drive.driver, drive.driven)
    )
    count = f"{design.count} × " if design.count > 1 else ""
    return (
        f"{count}{design.belt.part_number} on pulleys of {driver} and {driven}, at centers of "
        f"{units.length(drive.geometry.center)}"
    )


def whose_belts(sections: list[Section]) -> str:
    makers = list(dict.fromkeys(str(section.table("rating")["maker"]) for section in sections))
    others = ""
    if "Optibelt" in makers and any(section.kind == "v" for section in sections):
        others = " Other leading brands of V-belt can be up to 15% weaker, and no-name classical ones a third or more."
    if any(section.toothed for section in sections):
        others += " Unbranded timing belts may carry less."
    return f"The rating describes {listed(makers)} belts.{others} The maker's own data has the last word."
