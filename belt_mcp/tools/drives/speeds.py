"""Speeds and their ratio, of which any two give the third."""

from belt_mcp.quantities import kinds
from belt_mcp.tools.calls.sheet import Sheet

DRIVEN_SPEED = "Machine speed wanted: 583 rpm"
RATIO = "Driver speed over driven speed: 3:1"


def take_speeds(
    driver: float | None, driven: float | None, ratio: float | None, sheet: Sheet
) -> tuple[float | None, float | None]:
    """The driver's speed and the ratio, as far as they are known."""
    if driver and driven:
        if ratio:
            sheet.agree("speed_ratio", ratio, "driver_speed and driven_speed", driver / driven, kinds.RATIO)
        return driver, driver / driven
    return driver or (driven and ratio and driven * ratio), ratio
