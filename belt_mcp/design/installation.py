"""How tight to set a belt, by the Gates formulas, and the two ways of checking it."""

from dataclasses import dataclass

from belt_mcp.catalog.belts import Belt
from belt_mcp.catalog.sections import Section
from belt_mcp.design.friction import listed_friction
from belt_mcp.design.friction_rating import arc_factor
from belt_mcp.kernel import tension
from belt_mcp.kernel.solve import interpolate
from belt_mcp.quantities.kinds import FOOT_PER_MINUTE, LBF, MM

DEFLECTION = 1 / 64
# Gates writes 15·hp·1000/V and 20·hp·1000/V in lbf, with V in ft/min; the pull itself is 33000·hp/V.
V_BELT_SHARE, TIMING_SHARE = 15 / 33, 20 / 33
_SET_FACTORS = {"v": (1.4, 1.0), "ribbed": (1.4, 1.0), "timing": (1.0, 0.75), "flat": (1.0, 1.0)}


@dataclass(frozen=True)
class Setting:
    """One belt's tension at rest, and what a fitter sees at that tension."""

    tension: float
    deflection: float
    least_force: float
    most_force: float
    frequency: float | None
    shaft_load: float


def _kind(section: Section | None) -> str:
    return section.kind if section else "v"


def listed_force(belt: Belt | None, key: str) -> float | None:
    """A figure of the tension tables, in newtons. A timing belt's goes by width, and in proportion past the ends."""
    table = belt.section.table("tension") if belt else {}
    if key in table:
        return float(table[key]) * LBF
    if not belt or not belt.width or not (rows := table.get(f"{key}_by_width")):
        return None
    width = belt.width / MM
    return interpolate(rows, width) * width / float(min(max(width, rows[0][0]), rows[-1][0])) * LBF


def centrifugal_part(belt: Belt | None, speed: float, own_mass: float | None = None) -> float:
    """Gates' M·(V/1000)², or m·v² with the caller's own mass or where M is not listed."""
    if own_mass is None and (listed := listed_force(belt, "m")):
        return listed * (speed / FOOT_PER_MINUTE / 1000) ** 2
    return tension.centrifugal_tension(own_mass or (belt and belt.mass) or 0.0, speed)


def static_tension(belt: Belt | None, pull: float, centrifugal: float, spread: float, wrap: float) -> float:
    """What one belt needs at rest to carry its share `pull` of the motor's load. `spread` is (D − d)/C."""
    section = belt.section if belt else None
    if _kind(section) == "timing":
        return max(TIMING_SHARE * pull + centrifugal, listed_force(belt, "least") or 0.0)
    if _kind(section) == "flat":
        return tension.least_tensions(pull, tension.grip(listed_friction(section).value, wrap), centrifugal).static
    arc = arc_factor(spread)
    return V_BELT_SHARE * (2.5 - arc) / arc * pull + centrifugal


def set_factor(section: Section | None, used: bool) -> float:
    """Set tension over static tension. A new V-belt is set tighter, since it slackens as it beds in."""
    return _SET_FACTORS[_kind(section)][used]


def setting(
    belt: Belt | None, force: float, span: float, length: float | None, wrap: float, count: int, mass: float | None
) -> Setting:
    """Deflecting the span takes (k·T + Y·span/L)/16, for k from 1 to 1.1. Y is the belt's stiffness, where listed."""
    stiffness = (listed_force(belt, "y") or 0.0) * span / length if length else 0.0
    return Setting(
        tension=force,
        deflection=span * DEFLECTION,
        least_force=(force + stiffness) / 16,
        most_force=(1.1 * force + stiffness) / 16,
        frequency=tension.span_frequency(force, mass, span) if mass else None,
        shaft_load=count * tension.shaft_load(tension.Tensions(force, force), wrap),
    )
