"""What one V-belt, or one rib, can carry. The forms, ranges and errors are in docs/engineering.md.

Speeds here are in rpm and diameters in mm or inches, as the published constants require; powers leave in watts.
"""

import math
from bisect import bisect_right

from belt_mcp.catalog.pulleys import Pulley
from belt_mcp.catalog.sections import Section
from belt_mcp.catalog.tables import Table, factors
from belt_mcp.kernel.solve import interpolate
from belt_mcp.quantities.kinds import HP, INCH, MM

MAX_SPREAD = 1.5


def arc_factor(spread: float) -> float:
    """Entered with (D − d)/C, never (D − d)/L.

    >>> arc_factor(1.0)
    0.82
    """
    return interpolate(factors()["arc_factor"]["rows"], spread)


def length_factor(section: Section, length: float) -> float:
    """1 + a·x + b·x², with x = ln(L / reference). It holds past the longest belt, and falls on past the shortest."""
    if not (table := section.table("length_factor")):
        return 1.0
    (a, b), (shortest, longest) = table["constants"], table["lengths"]
    x = math.log(min(length / MM, longest) / table["reference"])
    end = max(x, math.log(shortest / table["reference"]))
    return max(float(1 + a * end + b * end**2 + max(a, a + 2 * b * end) * (x - end)), 0.0)


def _optibelt(table: Table, diameter: float, rpm: float) -> float:
    """P [kW] = c1·x − c2·r − c3·x³ − c4·x·log x, with r = n/1000 and x = d·r."""
    c1, c2, c3, c4 = table["constants"]
    rated = min(diameter, table["diameters"][1])
    rpm *= diameter / rated
    r = max(rpm, table["speeds"][0]) / 1000
    x = rated * r
    return float(c1 * x - c2 * r - c3 * x**3 - c4 * x * math.log10(x)) * rpm / r


def basic_power(section: Section, small: Pulley, rpm: float) -> float:
    """At 180° of wrap and the reference length. A larger pulley than listed rates as the largest at the same belt
    speed, and a slower one at the slowest listed torque."""
    table = section.table("rating")
    if table["form"] == "optibelt":
        return _optibelt(table, small.diameter / MM, rpm)
    k1, k2, k3 = table["constants"]
    r = max(rpm, table["slowest"]) / 1000
    d = (small.diameter + table["pitch_offset"] * MM if "pitch_offset" in table else small.pitch) / INCH
    # IP-23 and IP-26 are one form: P [hp] = k1·x^0.91 − k2·r − k3·x³, with x = d·r.
    return float(k1 * (d * r) ** 0.91 - k2 * r - k3 * (d * r) ** 3) * HP * rpm / (1000 * r)


def added_power(section: Section, ratio: float, rpm: float) -> float:
    """What a belt gains from bending less round the large pulley. `ratio` is large over small."""
    add_ons = section.table("rating").get("ratio_add_on")
    band = bisect_right(factors()["ratio_bands"]["from"], round(ratio, 2))
    return float(add_ons[band - 1]) * rpm if add_ons and band else 0.0


def top_speed(section: Section, diameter: float) -> float:
    table = section.table("rating")
    lower = [rpm for size, rpm in table.get("lower_top_speeds", ()) if diameter / MM >= size]
    return float(min([table.get("speeds", (0, math.inf))[1], *lower]))
