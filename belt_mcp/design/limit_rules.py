"""Rules on what a belt and its pulleys can stand: size, speed, flexing, heat and resonance."""

import math
from collections.abc import Iterator, Sequence

from belt_mcp.catalog.belts import Belt, nearest
from belt_mcp.catalog.duty import min_motor_sheave
from belt_mcp.catalog.sections import Section
from belt_mcp.design.drive import Drive, Shaft, center_for_belt
from belt_mcp.design.findings import Cure, Finding
from belt_mcp.design.friction import tighten
from belt_mcp.design.geometry_rules import shape_rules
from belt_mcp.kernel import motion, tension
from belt_mcp.kernel.solve import above, below
from belt_mcp.quantities import kinds
from belt_mcp.quantities.writing import Units, figure, listed

MAX_RIM_SPEED = 33.0
RUBBER_LIMIT, ARAMID_LIMIT = 85.0, 120.0
RESONANCE_BAND = 0.10
# Catalogs round inch sizes to whole millimeters, and a measured rim is no finer: 2.2 in must count as 56 mm.
SIZE_TOLERANCE = 0.005


def undersized(diameter: float, least: float) -> bool:
    return diameter < least * (1 - SIZE_TOLERANCE)


def _least_diameter(shaft: Shaft, section: Section, back_bent: bool) -> float:
    limits = section.table("limits")
    if section.toothed and shaft.pulley.teeth is None:
        face: float = limits.get("back_idler" if shaft.back else "inside_idler", 0) * kinds.MM
        return face and face + shaft.pulley.diameter - shaft.pulley.outside
    if back_bent and "back_bent_teeth" in limits:
        return section.diameter_of(limits["back_bent_teeth"])
    return section.min_diameter(shaft.speed)


def size_rule(shafts: Sequence[Shaft], section: Section, units: Units, least_rated: float = 0.0) -> Iterator[Finding]:
    back_bent = any(shaft.back for shaft in shafts)
    needs = [(shaft, max(_least_diameter(shaft, section, back_bent), least_rated)) for shaft in shafts]
    if not (small := [(shaft, least) for shaft, least in needs if undersized(shaft.pulley.diameter, least)]):
        return

    def size(shaft: Shaft, diameter: float) -> str:
        if shaft.pulley.teeth:
            return f"{figure(diameter * math.pi / section.pitch, 3)} teeth"
        return units.length(diameter + (shaft.pulley.outside - shaft.pulley.diameter if section.toothed else 0))

    faults = [f"{s.name} ({size(s, s.pulley.diameter)}) needs {size(s, least)} or more" for s, least in small[:4]]
    message = (
        f"Too small for {section.name}, which shortens the belt's life: {listed(faults)}. Or use a smaller section."
    )
    cure = Cure(diameters={shaft.position: least for shaft, least in small})
    yield Finding("pulley_too_small", "warning", message, [cure], tuple(cure.diameters))


def _shrink(excess: Sequence[tuple[Shaft, float]], units: Units) -> tuple[str, list[Cure]]:
    """`excess` holds each pulley that is too fast, worst first, with how much too large it is."""
    sizes = {shaft.position: shaft.pulley.diameter - too_much for shaft, too_much in excess}
    if not sizes or min(sizes.values()) <= 0:
        return "", []
    lead = excess[0][0]
    advice = f" Make {lead.name} {units.at_most(sizes[lead.position])} or less, and the rest in proportion."
    # Stock sizes rarely keep a ratio exactly, so the other pulley may need some more taken off.
    return advice, [Cure(diameters={i: size * margin for i, size in sizes.items()}) for margin in (1, 0.96, 0.88)]


def belt_speed_rule(shafts: Sequence[Shaft], speed: float, limit: float, name: str, units: Units) -> Iterator[Finding]:
    if above(speed, limit):
        excess = [(shaft, shaft.pulley.pitch - 2 * limit / shaft.speed) for shaft in shafts if shaft.speed]
        advice, cures = _shrink([(shaft, too_much) for shaft, too_much in excess if too_much > 0], units)
        message = f"The belt runs at {units.belt_speed(speed)}, over the {units.belt_speed(limit)} limit of {name}."
        yield Finding("belt_speed_high", "warning", message + advice, cures)


def rim_speed(shaft: Shaft) -> float:
    return motion.belt_speed(shaft.pulley.outside, shaft.speed or 0.0)


def rim_speed_rule(shafts: Sequence[Shaft], units: Units) -> Iterator[Finding]:
    fast = [shaft for shaft in shafts if above(rim_speed(shaft), MAX_RIM_SPEED)]
    if fast and units.sized:
        fast.sort(key=rim_speed, reverse=True)
        advice, cures = _shrink([(s, s.pulley.outside * (1 - MAX_RIM_SPEED / rim_speed(s))) for s in fast], units)
        message = (
            f"The rim of {fast[0].name} runs at {units.belt_speed(rim_speed(fast[0]))}; stock cast pulleys stop at "
            f"{units.belt_speed(MAX_RIM_SPEED)}.{advice} Or order balanced pulleys made for the speed."
        )
        yield Finding("rim_speed_high", "warning", message, cures, tuple(shaft.position for shaft in fast))


def flex_rule(
    section: Section, speed: float, length: float, pulleys: int, units: Units, drive: Drive | None = None
) -> Iterator[Finding]:
    rate = motion.flex_rate(speed, length, pulleys)
    if above(rate, section.max_flex_rate):
        needed = length * rate / section.max_flex_rate
        center = drive and center_for_belt(drive.driver, drive.driven, needed, drive.crossed)
        message = (
            f"The belt bends {figure(rate, 3)} times a second, over the {section.max_flex_rate:g} that {section.name} "
            f"allows. It takes a belt of {units.at_least(needed)} or more, or smaller pulleys."
        )
        yield Finding("flex_rate_high", "warning", message, [Cure(center=center)] if center else [])


def pulley_rules(
    shafts: Sequence[Shaft], section: Section | None, units: Units, belt_speed: float | None = None
) -> Iterator[Finding]:
    """The rules that need no centers. The belt's speed is that of the first turning pulley, unless it is given."""
    if section:
        yield from size_rule(shafts, section, units)
        speed = belt_speed or next((motion.belt_speed(s.pulley.pitch, s.speed) for s in shafts if s.speed), 0.0)
        yield from belt_speed_rule(shafts, speed, section.max_speed, section.name, units)
    yield from rim_speed_rule(shafts, units)


def drive_rules(drive: Drive, units: Units, min_wrap: float | None = None) -> Iterator[Finding]:
    """Every rule that a pair can be judged by without its load."""
    yield from shape_rules(drive, units, min_wrap)
    yield from pulley_rules(drive.shafts, drive.section, units)
    if drive.section and (speed := drive.belt_speed):
        yield from flex_rule(drive.section, speed, drive.geometry.length, 2, units, drive)


def motor_sheave_rule(drive: Drive, power: float, units: Units) -> Iterator[Finding]:
    least = drive.section and drive.speed and min_motor_sheave(drive.section, power, drive.speed)
    if least and drive.speed and undersized(drive.driver.diameter, least):
        message = (
            f"If the driver is an electric motor, its {units.length(drive.driver.diameter)} sheave overloads the "
            f"bearing: {units.power(power)} at {units.speed(drive.speed)} needs {units.at_least(least)} or more."
        )
        yield Finding("motor_sheave_small", "warning", message, [Cure(diameters={0: least})], (0,))


def temperature_rule(temperature: float | None, units: Units) -> Iterator[Finding]:
    if temperature is not None and above(temperature, RUBBER_LIMIT):
        now, rubber, aramid = (units.text(kinds.TEMPERATURE, t) for t in (temperature, RUBBER_LIMIT, ARAMID_LIMIT))
        other = f"so does aramid, above {aramid}" if temperature > ARAMID_LIMIT else f"an aramid belt holds to {aramid}"
        message = (
            f"At {now} the belt is over the {rubber} at which rubber weakens; {other}. Hot belts also lose 15 to 20% "
            f"of their friction, which these figures do not include. Ventilate the drive to under {rubber}."
        )
        yield Finding("temperature_high", "warning", message)


def resonance_rule(
    spans: Sequence[tuple[str, float, float]],
    mass: float | None,
    shafts: Sequence[Shaft],
    units: Units,
    setting: tuple[str, float] | None = None,
) -> Iterator[Finding]:
    """`spans` holds each span's name, length and tension; `setting` the argument that tightens them, and its value."""
    if not mass:
        return
    forcing = [(shaft, order, order * shaft.speed / math.tau) for shaft in shafts if shaft.speed for order in (1, 2)]
    tuned, rise = [], 0.0
    for name, length, force in spans:
        note = tension.span_frequency(force, mass, length) if length > 0 else math.inf
        if hit := next((hit for hit in forcing if below(abs(note / hit[2] - 1), RESONANCE_BAND)), None):
            shaft, order, frequency = hit
            clear = tension.tension_for_frequency(frequency * (1 + RESONANCE_BAND), mass, length)
            rise = max(rise, clear - force)
            tuned.append(
                f"{name} rings at {figure(note, 3)} Hz, within 10% of {'twice ' if order == 2 else ''}the speed of "
                f"{shaft.name} ({figure(frequency, 3)} Hz), and clears it at "
                f"{units.force(units.rounded(kinds.FORCE, clear, up=True))} or more"
            )
    if tuned:
        others = f"; {len(tuned) - 3} more spans do likewise" if len(tuned) > 3 else ""
        message = f"A span may whip: {'; '.join(tuned[:3])}{others}. Change its tension or its length."
        cures = [tighten(setting[0], setting[1] + rise * times, units) for times in (1, 2, 3)] if setting else []
        yield Finding("span_resonance", "note", message, cures)


def stock_rule(belt: Belt, units: Units) -> Iterator[Finding]:
    if belt.length and belt.section.lengths and not belt.listed:
        own, closest = belt.length, nearest(belt.section.lengths, belt.length)
        others = [other for other in belt.neighbors() if other]
        message = (
            f"{belt.part_number} ({units.length(own)}) is not a listed size; the nearest listed: "
            f"{listed([f'{other.part_number} ({units.length(other.length or 0)})' for other in others])}."
        )
        others.sort(key=lambda other: other.length != closest)
        yield Finding("not_stock", "note", message, [Cure(belt=other) for other in others])
