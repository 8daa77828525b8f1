"""What a timing belt can carry. The forms, ranges and errors are in docs/engineering.md.

Speeds here are in rpm and widths in mm, as the constants require; torques leave in N·m.
"""

import math

from belt_mcp.catalog.sections import Section
from belt_mcp.catalog.tables import Table, factors
from belt_mcp.kernel.solve import interpolate
from belt_mcp.quantities.kinds import MM

_HTD_FLAT_BELOW = 200.0
_MOST_CARRYING_TEETH = 12


def _gt(table: Table, z: float, rpm: float) -> float:
    a, b, c, e = table["constants"]
    return float(z * (a - b / z - c * math.log10(z * rpm) - e * (z * rpm) ** 2))


def _htd(table: Table, z: float, rpm: float) -> float:
    """Torque per tooth rises with the teeth up to a plateau, and falls with the logarithm of the speed."""
    x = math.log10(max(rpm / _HTD_FLAT_BELOW, 1.0))
    a, b, c, d, e = table["few_teeth"]
    rising = max(a + b * z - (c + d * z) * x + e * x**2, table.get("floor", 0.0))
    a, b, c, e = table["many_teeth"]
    return float(z * (min(rising, a + b * z - c * x + e * x**2) - table["centrifugal"] * (z * rpm) ** 2))


def _trapezoidal_pull(table: Table, width: float, belt_speed: float) -> float:
    """Ta − m·v², between the listed widths."""
    speed = max(belt_speed, table["belt_speeds"][0])
    rows = [(listed, tension - mass * speed**2) for listed, tension, mass in table["by_width"]]
    return _by_width(rows, width)


def _by_width(rows: list[tuple[float, float]], width: float) -> float:
    """Past the widest row its figure holds; below the narrowest, the lower of its trend and plain proportion."""
    (first, value), (second, following) = rows[:2]
    if width >= first - 0.06:
        return interpolate(rows, width)
    return max(min(value * width / first, value - (following - value) * (first - width) / (second - first)), 0.0)


def base_torque(section: Section, teeth: float, rpm: float) -> float:
    """The small pulley's torque at the table's base width; for polyurethane, of one tooth in mesh.

    A larger pulley than listed rates as the largest at the same belt speed, and a slower one at the slowest speed.
    """
    table, radius = section.table("rating"), section.diameter_of(teeth) / 2
    if table["form"] == "polyurethane":
        a, b, knee = table["constants"]
        return float(a - b * math.log10(1 + rpm / knee)) * radius
    if table["form"] == "trapezoidal":
        return _trapezoidal_pull(table, table["base_width"], teeth * section.pitch * rpm / 60) * radius
    rated: float = min(teeth, table["teeth"][1])
    form = _gt if table["form"] == "gt" else _htd
    return form(table, rated, max(rpm * teeth / rated, table["slowest"])) * teeth / rated


def width_factor(section: Section, width: float, belt_speed: float) -> float:
    table = section.table("rating")
    if table["form"] == "polyurethane":
        return width / MM / float(table["base_width"])
    if table["form"] == "trapezoidal":
        return _trapezoidal_pull(table, width / MM, belt_speed) / _trapezoidal_pull(
            table, table["base_width"], belt_speed
        )
    return _by_width(table["width_factors"], width / MM)


def cord_tension(section: Section, width: float) -> float:
    """The pull that a polyurethane belt's cords allow, whatever its teeth could take."""
    rows = section.table("rating").get("cord_tensions")
    return _by_width(rows, width / MM) if rows else math.inf


def mesh_factor(section: Section, teeth_in_mesh: int, per_tooth: bool = True) -> float:
    """A polyurethane table is for one tooth, so its factor is the count. A caller's own figure is never `per_tooth`."""
    if per_tooth and section.table("rating")["form"] == "polyurethane":
        return min(teeth_in_mesh, _MOST_CARRYING_TEETH) if teeth_in_mesh > 1 else 0
    return interpolate(factors()["mesh_factor"]["rows"], teeth_in_mesh)


def length_factor(section: Section, length: float) -> float:
    """By bands of belt teeth. Below the first band, the table's trend against the logarithm of length runs on."""
    if not (bands := section.table("rating").get("length_factors")):
        return 1.0
    teeth = round(length / section.pitch, 6)
    (fewest, least), (most, greatest) = bands[0], bands[-1]
    if teeth < fewest:
        return max(float(least - (greatest - least) * math.log(fewest / teeth) / math.log(most / fewest)), 0.0)
    return float(next(factor for start, factor in reversed(bands) if teeth >= start))


def top_speed(section: Section, teeth: float) -> float:
    """The fastest listed speed of this pulley, or of the next larger that is listed."""
    table = section.table("rating")
    if "top_speeds" not in table:
        return float(table.get("top_speed", math.inf))
    most, slowest = table["top_speeds"][-1]
    return float(next((rpm for listed, rpm in table["top_speeds"] if teeth <= listed + 1e-6), slowest * most / teeth))
