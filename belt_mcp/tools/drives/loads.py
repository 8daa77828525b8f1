"""The load, the duty and the size of the belt, as the tools that share them read them."""

from dataclasses import replace
from typing import Annotated, Literal

from belt_mcp.catalog.belts import Belt
from belt_mcp.catalog.duty import machine_class, service_factor
from belt_mcp.design.limit_rules import RUBBER_LIMIT, temperature_rule
from belt_mcp.design.load import Duty, Load, LoadName
from belt_mcp.errors import BeltError
from belt_mcp.quantities import kinds
from belt_mcp.quantities.writing import figure, listed
from belt_mcp.tools.calls.arguments import Arguments, Power, Torque, Words, choice, number, optional
from belt_mcp.tools.calls.sheet import Sheet

LOADS: tuple[LoadName, ...] = ("power", "driver_torque", "driven_torque")
DUTY = ("service_factor", "machine", "driver_type", "hours_per_day")
WIDTH = "Timing belt width, if the part number lacks it: 15 mm"
MASS = "Of one belt, if not the section's: 0.11 kg/m"

DriverType = Literal["normal_torque", "high_torque"]


class LoadArguments(Arguments):
    power: Power | None = optional("The load as power: 7.5 kW, 1/2 hp")
    driver_torque: Torque | None = optional("Or as torque at the motor: 40 Nm")
    driven_torque: Torque | None = optional("Or as torque at the machine: 90 ft-lb")


class DutyArguments(LoadArguments):
    service_factor: Annotated[float, number(0.5, 10)] | None = optional("If known: 1.3. Else give the next three")
    machine: Words | None = optional("The driven machine in words: piston compressor")
    driver_type: Annotated[DriverType, choice(DriverType, normal="normal_torque", high="high_torque")] | None = (
        optional("high_torque: high-start or series DC motor, slow engine")
    )
    hours_per_day: Annotated[float, number(0.01, 24)] | None = optional("Running hours: 16")


def take_load(arguments: LoadArguments) -> Load | None:
    loads = [Load(name, value) for name in LOADS if (value := getattr(arguments, name))]
    if len(loads) > 1:
        raise BeltError(f"{listed([load.name for load in loads])}: give the load as only one of these.")
    return loads[0] if loads else None


def take_duty(arguments: DutyArguments, power: float, sheet: Sheet) -> Duty:
    if arguments.service_factor:
        sheet.unused(*DUTY[1:], why="service_factor was given")
        return Duty(arguments.service_factor, derived=False)
    kind, entry = machine_class(arguments.machine, power) if arguments.machine else ("medium", "")
    driver, hours = arguments.driver_type or "normal_torque", arguments.hours_per_day or 16.0
    factor = service_factor(kind, driver, hours)
    parts = [
        (f"a {kind.replace('_', ' ')} machine" + (f" (listed as '{entry}')" if entry else ""), arguments.machine),
        (f"a {driver.replace('_', ' ')} driver", arguments.driver_type),
        (f"{figure(hours)} hours a day", arguments.hours_per_day),
    ]
    duty = listed([text if given else f"{text} (assumed)" for text, given in parts])
    sheet.assume(f"The table's service factor is {factor:g}, for {duty}.")
    return Duty(factor, derived=True)


def sized_belt(belt: Belt | None, sheet: Sheet, width: float | None = None, ribs: int | None = None) -> Belt | None:
    """The belt with the width or ribs that were given beside it."""
    kind = belt.section.kind if belt else None
    if kind != "timing":
        sheet.unused("width", why="it applies to a timing belt, named in belt")
    if kind != "ribbed":
        sheet.unused("ribs", why="it applies to a ribbed belt, named in belt")
    if belt and kind == "timing" and width:
        # Catalogs round inch widths to a tenth of a millimeter, so 3/8 in is the listed 9.5 mm.
        width = next((size for size in belt.section.widths if abs(size - width) < 0.06 * kinds.MM), width)
        if belt.width:
            sheet.agree("width", width, "the name in belt", belt.width, kinds.LENGTH)
        return replace(belt, width=belt.width or width)
    if belt and kind == "ribbed" and ribs:
        if belt.ribs and belt.ribs != ribs:
            raise BeltError(f"ribs: {ribs} disagrees with the {belt.ribs} of belt {belt.part_number}. Leave one out.")
        return replace(belt, ribs=ribs)
    return belt


def take_mass(own: float | None, belt: Belt | None, sheet: Sheet) -> float | None:
    mass = own or (belt.mass if belt else None)
    if mass and belt and not own:
        sheet.assume(f"The belt weighs {sheet.units.text(kinds.MASS, mass, 3)}, as listed for {belt.section.name}.")
    return mass


def judge_temperature(temperature: float | None, sheet: Sheet) -> None:
    sheet.warn(temperature_rule(temperature, sheet.units))
    if temperature is not None and "temperature_high" not in sheet.findings:
        limit = sheet.units.text(kinds.TEMPERATURE, RUBBER_LIMIT)
        sheet.assume(f"temperature is within the {limit} that rubber stands, and changes nothing.")
