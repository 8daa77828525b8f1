"""The belt that two pulleys take, and the stock sizes near it."""

import math

from belt_mcp.design.drive import Drive, center_for_belt, touching
from belt_mcp.design.findings import Cure, Finding
from belt_mcp.design.geometry_rules import least_wrap, wrap_rule
from belt_mcp.errors import BeltError
from belt_mcp.kernel import pair
from belt_mcp.kernel.solve import above, below
from belt_mcp.quantities import kinds
from belt_mcp.quantities.writing import figure, listed
from belt_mcp.tools.calls.arguments import Diameter, Length, Speed, optional, required
from belt_mcp.tools.calls.sheet import Sheet
from belt_mcp.tools.calls.tool import Tool
from belt_mcp.tools.drives import pairs
from belt_mcp.tools.drives.levers import PairLevers
from belt_mcp.tools.drives.stock import Stock, StockBelt


class BeltLengthArguments(pairs.PairArguments):
    driver_diameter: Diameter = required(pairs.DRIVER)
    driven_diameter: Diameter = required(pairs.DRIVEN)
    driver_speed: Speed | None = optional(pairs.SPEED)
    min_center_distance: Length | None = optional("Near end of the motor slot: 700 mm")
    max_center_distance: Length | None = optional("Far end of the slot. With both, centers default to its middle")
    length_step: Length | None = optional("Stock comes in multiples of this: 25 mm")


class BeltLengthResult(pairs.PairGeometry):
    recommended_belt: StockBelt | None = None
    stock_belts: list[StockBelt] | None = None


def _solve(arguments: BeltLengthArguments, sheet: Sheet) -> tuple[Drive, tuple[float, float]]:
    belt, units, center = arguments.belt, sheet.units, arguments.center_distance
    driver, driven = (
        pairs.take_pulley(size, pairs.section_of(belt), sheet)
        for size in (arguments.driver_diameter, arguments.driven_diameter)
    )
    near, far = pairs.take_slot(arguments.min_center_distance, arguments.max_center_distance, sheet)
    if far < math.inf:
        pairs.check_clear(driver, driven, far, sheet, "max_center_distance")
    if not center and near and far < math.inf:
        center = (max(near, touching(driver, driven)) + far) / 2
        sheet.assume(f"The centers are the middle of the slot's usable part, {units.length(center)}.")
    fitted = not center
    if center and belt and belt.length:
        sheet.assume(f"The length of {belt.part_number} played no part: it names the section to choose a belt from.")
    if not (center := center or pairs.find_center(arguments, driver, driven, sheet)):
        raise BeltError(f"center_distance: is missing. {pairs.CENTERS}. Or give both ends of the motor slot.")
    pairs.check_clear(driver, driven, center, sheet)
    if below(center, near) or above(center, far):
        sheet.assume(f"Centers of {units.length(center)} lie outside the slot; only belts that fit it are recommended.")
    drive = pairs.open_drive(driver, driven, center, belt, arguments.driver_speed, arguments.crossed, sheet)
    sheet.levers = PairLevers(drive, belt, sheet, fitted, (near, far))
    return drive, (near, far)


def _choose(
    drive: Drive, stock: Stock, slot: tuple[float, float], sheet: Sheet
) -> tuple[list[StockBelt], StockBelt | None]:
    driver, driven, needed, (near, far) = drive.driver, drive.driven, drive.geometry.length, slot

    def fitted(lengths: list[float]) -> list[StockBelt]:
        centers = [(length, center_for_belt(driver, driven, length, drive.crossed)) for length in sorted(set(lengths))]
        return [stock.entry(length, center) for length, center in centers if center]

    shortest, longest = (
        pair.geometry(driver.diameter, driven.diameter, max(end, touching(driver, driven)), drive.crossed).length
        if end < math.inf else end
        for end in slot
    )  # fmt: skip
    neighbors = fitted(stock.around(needed))
    whole_slot = near > 0 and far < math.inf
    lengths = (
        stock.between(shortest, longest, needed) if whole_slot else stock.around(min(max(needed, shortest), longest))
    )
    fits = [belt for belt in fitted(lengths) if not below(belt.length, shortest) and not above(belt.length, longest)]
    best = next((belt for belt in neighbors if not below(belt.length, needed) and belt in fits), None)
    if not best and (near or far < math.inf):
        best = min(fits, key=lambda belt: abs(belt.length - needed), default=None)
        if not best and neighbors:
            sheet.warn([_nothing_fits(neighbors, slot, sheet)])
    sheet.warn(stock.range_rule(needed, sheet.units, drive))
    return fits if whole_slot else fitted([belt.length for belt in (*neighbors, best) if belt]), best


def _nothing_fits(neighbors: list[StockBelt], slot: tuple[float, float], sheet: Sheet) -> Finding:
    units, cures = sheet.units, []
    for center in sorted(
        (belt.center_distance or 0.0 for belt in neighbors), key=lambda c: max(slot[0] - c, c - slot[1])
    ):
        name = "max_center_distance" if center > slot[1] else "min_center_distance"
        cures.append(Cure({name: units.argument(kinds.LENGTH, units.rounded(kinds.LENGTH, center, center > slot[1]))}))
    needs = [f"{belt.label(units)} needs centers of {units.length(belt.center_distance or 0.0)}" for belt in neighbors]
    message = f"No stock belt fits the motor slot: {listed(needs)}. Lengthen the slot, or change a pulley."
    return Finding("no_stock_belt", "warning", message, cures)


def belt_length(arguments: BeltLengthArguments, sheet: Sheet) -> BeltLengthResult:
    drive, slot = _solve(arguments, sheet)
    units, shape, section, step = sheet.units, drive.geometry, drive.section, arguments.length_step
    if step and section and section.toothed and abs(math.remainder(step / section.pitch, 1)) > 1e-6:
        raise BeltError(f"length_step: must be whole teeth of {units.length(section.pitch)}, or left out.")
    if drive.speed:
        pairs.assume_no_slip(section, sheet)
    pairs.judge(drive, sheet)
    teeth = f" ({figure(shape.length / section.pitch, 5, 2)} teeth)" if section and section.toothed else ""
    summary = (
        f"The belt is {units.length(shape.length)} long{teeth} at centers of {units.length(shape.center)}, with "
        f"{units.angle(shape.least_wrap)} of wrap on the small pulley."
    )
    belts, best = None, None
    if stock := Stock.of(arguments.belt, sheet, step):
        belts, best = _choose(drive, stock, slot, sheet)
    elif not {"min_center_distance", "max_center_distance"} <= sheet.given.keys() or arguments.center_distance:
        sheet.unused(
            "min_center_distance", "max_center_distance", why="with no section or length_step, there is no stock to fit"
        )
    if best and best.center_distance:
        summary += f" Buy {best.label(units)} and set the centers to {units.length(best.center_distance)}."
        if best.center_distance < shape.center:
            bought = Drive.at(drive.driver, drive.driven, best.center_distance, section, drive.speed, drive.crossed)
            shafts = [shaft._replace(name=f"{shaft.name} with the recommended belt") for shaft in bought.shafts]
            sheet.warn(wrap_rule(shafts, least_wrap(section), units, bought))
    return BeltLengthResult(
        summary=summary,
        method=f"{pairs.EXACT}; approximate_length is the handbook formula",
        **pairs.geometry_fields(drive),
        recommended_belt=best,
        stock_belts=belts,
    )


TOOL = Tool(
    name="belt_length",
    title="Belt length",
    purpose=(
        "Finds the belt for two pulleys, at known centers or in a motor slot. Exact length, wraps and speeds; with a "
        "section, the stock belts and the centers for each. Belt already chosen: use center_distance. Three or more "
        "pulleys: belt_layout."
    ),
    example={"driver_diameter": "3 in", "driven_diameter": "6 in", "center_distance": "17.4 in", "belt": "A"},
    arguments=BeltLengthArguments,
    result=BeltLengthResult,
    handler=belt_length,
)
