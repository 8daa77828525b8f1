"""Output speeds through steps and stages."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping
from itertools import product
from typing import Annotated

from belt_mcp.catalog.pulleys import Pulley
from belt_mcp.catalog.sections import Section
from belt_mcp.design.drive import Shaft, pair_shafts
from belt_mcp.design.findings import Cure
from belt_mcp.design.limit_rules import pulley_rules
from belt_mcp.errors import BeltError
from belt_mcp.kernel import motion
from belt_mcp.quantities import kinds
from belt_mcp.quantities.writing import figure
from belt_mcp.tools.calls import results
from belt_mcp.tools.calls.arguments import (
    Diameter,
    Entry,
    NamedBelt,
    Share,
    Speed,
    count,
    entries,
    optional,
    required,
    typed_entries,
)
from belt_mcp.tools.calls.sheet import Levers, Sheet
from belt_mcp.tools.calls.tool import Tool
from belt_mcp.tools.drives import loads, pairs
from belt_mcp.tools.drives.levers import pulley_argument, resized

MOST_COMBINATIONS = 256


class PulleyPair(Entry):
    driver_diameter: Diameter = required(pairs.DRIVER)
    driven_diameter: Diameter = required(pairs.DRIVEN)
    stage: Annotated[int, count(1, 32)] | None = optional(
        "Default 1. Pairs of one stage are alternatives; stages multiply"
    )


class DriveSpeedsArguments(loads.LoadArguments):
    driver_speed: Speed = required(pairs.SPEED)
    pairs: Annotated[list[PulleyPair], entries(MOST_COMBINATIONS)] = required("Each two pulleys that a belt can join")
    slip: Share | None = optional("Speed lost in each stage: 2%. Default 0")
    belt: NamedBelt | None = optional("Section, for teeth, OD and limits: A, GT2")


class Combination(results.Part):
    pairs: list[int] = required("The pair used in each stage, by its position in the call, from 0")
    pulleys: str
    speed_ratio: float
    driven_speed: results.Speed
    driven_torque: results.Torque | None = None
    driver_torque: results.Torque | None = None


class DriveSpeedsResult(results.Result):
    speeds: list[Combination]


def _levers(pulleys: list[tuple[Pulley, Pulley]], section: Section | None, sheet: Sheet) -> Levers:
    """Resize each pair that a cure touches, keeping its ratio. A pulley's position is twice its pair's, or one more."""

    def levers(cure: Cure) -> Iterator[Mapping[str, object]]:
        typed = typed_entries(sheet.given["pairs"])
        for i in sorted({position // 2 for position in cure.diameters}):
            own = Cure(diameters={p % 2: diameter for p, diameter in cure.diameters.items() if p // 2 == i})
            new = resized(pulleys[i], own, section, sheet.units) or ()
            typed[i] |= {
                f"{role}_diameter": pulley_argument(p, sheet.units)
                for role, p in zip(("driver", "driven"), new, strict=False)
            }
        yield {"pairs": typed} if cure.diameters else cure.arguments

    return levers


def _fastest_shafts(
    stages: list[list[int]], pulleys: list[tuple[Pulley, Pulley]], speed: float, slip: float
) -> list[Shaft]:
    """Every pulley at the highest speed that any choice of steps gives it, the fastest belt first."""
    shafts = []
    for stage in stages:
        for i in stage:
            for shaft in pair_shafts(*pulleys[i], speed, slip):
                shafts.append(shaft._replace(position=2 * i + shaft.position, name=f"{shaft.name} of pairs[{i}]"))
        speed /= min(motion.speed_ratio(pulleys[i][0].pitch, pulleys[i][1].pitch, slip) for i in stage)
        if not kinds.SPEED.low <= speed <= kinds.SPEED.high:
            raise BeltError(
                "pairs: these give a shaft speed outside 0.000001 to 1000000 rpm. Check their sizes and order."
            )
    return sorted(shafts, key=lambda shaft: -shaft.pulley.pitch * (shaft.speed or 0.0))


def drive_speeds(arguments: DriveSpeedsArguments, sheet: Sheet) -> DriveSpeedsResult:
    section, units, speed = pairs.section_of(arguments.belt), sheet.units, arguments.driver_speed
    by_stage = defaultdict(list)
    for i, entry in enumerate(arguments.pairs):
        by_stage[entry.stage or 1].append(i)
    stages = [by_stage[stage] for stage in sorted(by_stage)]
    if (total := math.prod(map(len, stages))) > MOST_COMBINATIONS:
        raise BeltError(f"pairs: these make {total} speed combinations; the most is {MOST_COMBINATIONS}.")
    pulleys = [
        (
            pairs.take_pulley(entry.driver_diameter, section, sheet),
            pairs.take_pulley(entry.driven_diameter, section, sheet),
        )
        for entry in arguments.pairs
    ]
    slip, load = pairs.take_slip(arguments.slip, section, sheet), loads.take_load(arguments)
    if arguments.belt and arguments.belt.length:
        sheet.assume(f"The length of {arguments.belt.part_number} played no part: speeds do not depend on it.")
    if len(stages) == 1 and total > 1 and not any(entry.stage for entry in arguments.pairs):
        sheet.assume(
            "All pairs are in stage 1, so they are the steps of a cone pulley; give stage for belts in series."
        )
    if load:
        sheet.assume("Torque follows the diameters, with no losses: slip costs speed and power, not torque.")
    sheet.levers = _levers(pulleys, section, sheet)
    sheet.warn(pulley_rules(_fastest_shafts(stages, pulleys, speed, slip), section, units))

    labels = [
        " to ".join(f"{p.whole_teeth}T" if p.whole_teeth else units.length(p.diameter) for p in two) for two in pulleys
    ]
    speeds = []
    for chosen in product(*stages):
        gain = math.prod(pulleys[i][1].pitch / pulleys[i][0].pitch for i in chosen)
        ratio = gain / (1 - slip) ** len(stages)
        power = load.power(speed, gain) if load else None
        speeds.append(
            Combination(
                pairs=list(chosen),
                pulleys=", then ".join(labels[i] for i in chosen),
                speed_ratio=ratio,
                driven_speed=speed / ratio,
                driven_torque=power and power / speed * gain,
                driver_torque=power / speed if power and arguments.driven_torque else None,
            )
        )
    speeds.sort(key=lambda combination: combination.driven_speed)
    slowest, fastest = units.speed(speeds[0].driven_speed), units.speed(speeds[-1].driven_speed)
    if total > 1:
        summary = f"There are {total} speeds, from {slowest} to {fastest}."
    else:
        torque = f", with {units.text(kinds.TORQUE, speeds[0].driven_torque)}" if speeds[0].driven_torque else ""
        summary = f"The driven shaft turns at {slowest}{torque}; the ratio is {figure(speeds[0].speed_ratio)}:1."
    return DriveSpeedsResult(summary=summary, method="Ratio of pitch diameters, less slip in each stage", speeds=speeds)


TOOL = Tool(
    name="drive_speeds",
    title="Drive speeds",
    purpose=(
        "Gives output speed and torque for known pulleys: one pair, the steps of a cone pulley, or "
        "stages through a countershaft. To find the pulley for a wanted speed, use pulley_diameter."
    ),
    example={"driver_speed": "1725 rpm", "pairs": [{"driver_diameter": "2 in", "driven_diameter": "5 in"}]},
    arguments=DriveSpeedsArguments,
    result=DriveSpeedsResult,
    handler=drive_speeds,
)
