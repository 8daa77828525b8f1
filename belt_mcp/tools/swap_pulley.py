"""The belt and the speed after a pulley is changed."""

import math

from belt_mcp.catalog.pulleys import Pulley
from belt_mcp.design.drive import Drive, center_for_belt, pair_shafts, touching
from belt_mcp.design.limit_rules import pulley_rules
from belt_mcp.errors import BeltError
from belt_mcp.kernel import pair
from belt_mcp.kernel.solve import above
from belt_mcp.quantities.kinds import DEGREE
from belt_mcp.quantities.writing import figure
from belt_mcp.tools.calls import results
from belt_mcp.tools.calls.arguments import Angle, Arguments, BeltLength, Diameter, Length, NamedBelt, Speed, optional
from belt_mcp.tools.calls.sheet import Sheet
from belt_mcp.tools.calls.tool import Tool
from belt_mcp.tools.drives import pairs
from belt_mcp.tools.drives.levers import PulleyLevers
from belt_mcp.tools.drives.stock import Stock, StockBelt

_NEW = ("new_driver_diameter", "new_driven_diameter")
# How far the true wrap may be from the one used: any sound drive's from 180°, and a wrap judged by eye from itself.
_UNKNOWN_WRAP, _ESTIMATED_WRAP = 60 * DEGREE, 15 * DEGREE


class SwapPulleyArguments(Arguments):
    belt: NamedBelt | None = optional("The old belt's part number (A48), or its section")
    belt_length: BeltLength | None = optional("The old belt, if belt is no part number: 57 in")
    driver_diameter: Diameter | None = optional("Old motor pulley, if known: 3 in")
    driven_diameter: Diameter | None = optional("Old machine pulley, if known: 9 in")
    new_driver_diameter: Diameter | None = optional("New motor pulley, if changed: 5.5 in")
    new_driven_diameter: Diameter | None = optional("New machine pulley, if changed: 6 in")
    center_distance: Length | None = optional("With both old pulleys, in place of the old belt: 38 in")
    wrap_angle: Angle | None = optional("At the changed pulley of a serpentine: 150°")
    driver_speed: Speed | None = optional(pairs.SPEED)


class SwapPulleyResult(results.Result):
    belt_length: results.Length | None = None
    length_change: results.Length
    length_change_range: results.LengthRange | None = None
    speed_change: float
    fan_power_change: float
    driven_speed: results.Speed | None = None
    center_distance: results.Length | None = None
    center_shift: results.Length | None = None
    recommended_belt: StockBelt | None = None
    stock_belts: list[StockBelt] | None = None


def _old_center(
    arguments: SwapPulleyArguments, driver: Pulley, driven: Pulley, length: float | None, sheet: Sheet
) -> float:
    belt, measured = arguments.belt, arguments.center_distance
    if not length:
        if not measured:
            raise BeltError("belt_length: is missing. Give the old belt's length or part number, or center_distance.")
        pairs.check_clear(driver, driven, measured, sheet)
        return measured
    center = pairs.fit_belt(driver, driven, length, False, sheet, belt)
    if measured:
        pairs.reconcile(measured, center, belt, length, sheet)
    return center


def _exact(
    arguments: SwapPulleyArguments,
    old: tuple[Pulley, Pulley],
    new: tuple[Pulley, Pulley],
    length: float | None,
    sheet: Sheet,
) -> tuple[Drive, float, float | None]:
    """The new drive on the old centers, the old belt's length, and the shift that would keep the old belt."""
    center = _old_center(arguments, *old, length, sheet)
    length = length or pair.geometry(old[0].diameter, old[1].diameter, center).length
    if not above(center, touching(*new)):
        room = sheet.units.length(2 * center)
        raise BeltError(
            f"{', '.join(name for name in _NEW if name in sheet.given)}: the pulleys would overlap at the present "
            f"centers of {sheet.units.length(center)}. Their outside diameters must add up to less than {room}."
        )
    sheet.assume("The drive has two pulleys and an open belt.")
    sheet.unused("wrap_angle", why="both old pulleys were given; on a serpentine, give only the one that changes")
    drive = Drive.at(*new, center, pairs.section_of(arguments.belt), arguments.driver_speed)
    pairs.judge(drive, sheet)
    kept = center_for_belt(*new, length)
    if not kept:
        sheet.assume("The old belt is too short for the new pulleys at any centers, so there is no center_shift.")
    return drive, length, kept and kept - center


def _estimate(arguments: SwapPulleyArguments, growth: float, sheet: Sheet) -> tuple[float, results.LengthRange]:
    wrap, doubt = (arguments.wrap_angle, _ESTIMATED_WRAP) if arguments.wrap_angle else (math.pi, _UNKNOWN_WRAP)
    wraps = (max(wrap - doubt, 0.0), min(wrap + doubt, math.tau))
    ends = sorted(pair.length_change(growth, end) for end in wraps)
    units = sheet.units
    sheet.assume(
        f"The changed pulley has {units.angle(wrap)} of wrap, and length_change_range covers {units.angle(wraps[0])} "
        f"to {units.angle(wraps[1])}. On a two-pulley drive, give both old diameters for an exact answer."
    )
    sheet.unused("center_distance", why="it needs both old diameters")
    return pair.length_change(growth, wrap), results.LengthRange(min=ends[0], max=ends[1])


def swap_pulley(arguments: SwapPulleyArguments, sheet: Sheet) -> SwapPulleyResult:
    section, units = pairs.section_of(arguments.belt), sheet.units
    sizes = (
        arguments.driver_diameter,
        arguments.driven_diameter,
        arguments.new_driver_diameter,
        arguments.new_driven_diameter,
    )
    if not any(sizes[2:]):
        raise BeltError(
            "new_driver_diameter, new_driven_diameter: both are missing. Give the pulley that changed: 5.5 in."
        )
    pairs.require(arguments, *(name.removeprefix("new_") for name in _NEW if name in sheet.given))
    was_driver, was_driven, driver, driven = (size and pairs.take_pulley(size, section, sheet) for size in sizes)
    driver, driven = driver or was_driver, driven or was_driven
    old_length = pairs.known_length(arguments.belt, arguments.belt_length, sheet)
    # The centers and the old belt are facts, so only a new pulley can be chosen otherwise.
    sheet.levers = PulleyLevers((driver, driven), section, sheet, _NEW, keep_ratio=False)
    faster = driver.pitch / was_driver.pitch if driver and was_driver else 1.0
    faster *= was_driven.pitch / driven.pitch if driven and was_driven else 1.0

    drive = shift = spread = None
    if was_driver and was_driven and driver and driven:
        drive, old_length, shift = _exact(arguments, (was_driver, was_driven), (driver, driven), old_length, sheet)
        change = drive.geometry.length - old_length
    else:
        growth = sum(
            now.diameter - was.diameter for now, was in ((driver, was_driver), (driven, was_driven)) if now and was
        )
        change, spread = _estimate(arguments, growth, sheet)
        least = math.pi * max(pulley.diameter for pulley in (driver, driven, was_driver, was_driven) if pulley)
        if old_length and min(old_length, old_length + change) <= least:
            raise BeltError(
                "belt_length: the belt cannot go round these pulleys; it must be more than "
                f"{units.length(least + max(-change, 0))}."
            )
        sheet.warn(pulley_rules(pair_shafts(driver, driven, arguments.driver_speed), section, units))
        sheet.unused("driver_speed", why="the driven speed needs both old diameters")
    if drive and drive.speed:
        pairs.assume_no_slip(section, sheet)

    length, belts, best = old_length and old_length + change, None, None
    summary = f"The belt must be {units.length(abs(change))} {'longer' if change >= 0 else 'shorter'}"
    summary += f": {units.length(length)}." if length else "."
    if length and (stock := Stock.of(arguments.belt, sheet)):
        fits = [
            (size, center_for_belt(drive.driver, drive.driven, size) if drive else None)
            for size in stock.around(length)
        ]
        belts = [stock.entry(size, center) for size, center in fits if center or not drive]
        best = min(belts, key=lambda belt: abs(belt.length - length), default=None)
        sheet.warn(stock.range_rule(length, units))
        summary += f" The nearest stock belt is {best.label(units)}." if best else ""
    if shift:
        summary += (
            f" Or keep the old belt and move the shafts {units.length(abs(shift))} "
            f"{'apart' if shift > 0 else 'closer'}."
        )
    summary += f" The driven speed becomes {figure(faster)} times what it was"
    summary += (
        f"; a fan or pump would draw {figure(faster**3, 3)} times the power, so check the motor." if faster > 1 else "."
    )
    return SwapPulleyResult(
        summary=summary,
        method=f"{pairs.EXACT} on the old centers" if drive else "Length change = diameter change × wrap / 2",
        belt_length=length,
        length_change=change,
        length_change_range=spread,
        speed_change=faster,
        fan_power_change=faster**3,
        driven_speed=drive.driven_speed if drive else None,
        center_distance=drive.geometry.center if drive else None,
        center_shift=shift,
        recommended_belt=best,
        stock_belts=belts,
    )


TOOL = Tool(
    name="swap_pulley",
    title="Swap a pulley",
    purpose=(
        "For when a pulley is changed. From the old belt and old and new pulley: the new belt, the change of "
        "speed and of fan power, or how far to move the motor to keep the belt. Needs no center distance, and works "
        "on a serpentine with one pulley known."
    ),
    example={"belt": "A55", "driver_diameter": "3 in", "new_driver_diameter": "4 in"},
    arguments=SwapPulleyArguments,
    result=SwapPulleyResult,
    handler=swap_pulley,
)
