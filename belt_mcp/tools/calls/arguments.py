"""The types of arguments. Each reads what a person would type, and shows hosts one plain JSON type.

A length cannot be finished until the call's unit is known, so its validator leaves a `Pending`, which `intake` then
replaces by the annotated type. A handler only ever sees finished values, in SI.
"""

import json
import unicodedata
from collections.abc import Callable, Mapping
from typing import Annotated, Any, Literal, NamedTuple, get_args

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, PlainValidator, model_validator

from belt_mcp.catalog.belts import MOST_RIBS, Belt
from belt_mcp.catalog.markings import read_belt
from belt_mcp.catalog.pulleys import PulleySize
from belt_mcp.errors import BeltError, quoted
from belt_mcp.kernel.solve import above, below
from belt_mcp.quantities import kinds
from belt_mcp.quantities.kinds import Kind
from belt_mcp.quantities.numerals import tidy
from belt_mcp.quantities.reading import Reading, read_belt_length, read_diameter, read_quantity, read_text
from belt_mcp.quantities.writing import listed

_LONGEST_JSON = 100_000


class Pending(NamedTuple):
    reading: Reading
    role: Literal["value", "coordinate", "diameter", "belt_length", "travel"]


class Travel(NamedTuple):
    value: float
    is_angle: bool


def typed(validate: Callable[[Any], Any], shown_as: Any = str) -> PlainValidator:
    return PlainValidator(validate, json_schema_input_type=shown_as)


def is_blank(value: object) -> bool:
    return value is None or (isinstance(value, str) and not value.strip())


def unpacked(value: object) -> Any:
    """A list or object that a host sent as a JSON string, parsed."""
    if not isinstance(value, str):
        return value
    try:
        return json.loads(value[:_LONGEST_JSON])
    except (ValueError, RecursionError):
        raise BeltError(f"{quoted(value)} is not valid JSON; send a list or an object") from None


def typed_entries(value: object) -> list[dict[str, object]]:
    """A copy of a list argument as it was typed, for a fix to change and send back."""
    return [{key: item for key, item in unpacked(entry).items() if not is_blank(item)} for entry in unpacked(value)]


def check_range(reading: Reading, value: float, low: float, high: float) -> None:
    if not below(value, low) and not above(value, high):
        return
    kind = reading.kind
    symbol, factor = kind.metric
    span = "1 µm to 10 km" if kind is kinds.LENGTH else f"{low / factor:.10g} to {high / factor:.10g} {symbol}".strip()
    if kind is kinds.LENGTH and low < 0:
        span = "-10 km to 10 km"
    hint = ". If it is not known, leave it out" if value == 0 else ""
    raise BeltError(f"{quoted(reading.text)} is out of range: it must be from {span}{hint}")


def _length(read: Callable[[object], Reading], role: Any) -> PlainValidator:
    def validate(raw: object) -> Pending:
        reading = read(raw)
        if reading.form not in ("teeth", "sheave") and (reading.unit or (reading.value <= 0 and role != "coordinate")):
            high = reading.kind.high
            check_range(reading, reading.value, -high if role == "coordinate" else reading.kind.low, high)
        return Pending(reading, role)

    return typed(validate)


def _read_length(raw: object) -> Reading:
    return read_quantity(raw, kinds.LENGTH)


def _read_travel(raw: object) -> Reading:
    is_angle = isinstance(raw, str) and any(mark in tidy(raw).lower() for mark in ("°", "deg", "rad"))
    return read_quantity(raw, kinds.ANGLE if is_angle else kinds.LENGTH)


def quantity(kind: Kind, low: float | None = None, high: float | None = None, whole: bool = False) -> PlainValidator:
    least, most = kind.low if low is None else low, kind.high if high is None else high

    def validate(raw: object) -> float | Pending:
        reading = read_quantity(raw, kind)
        check_range(reading, reading.value, least, most)
        if whole and not reading.value.is_integer():
            raise BeltError(f"{quoted(reading.text)} must be a whole number from {least:g} to {most:g}")
        return int(reading.value) if whole else Pending(reading, "value") if reading.doubt else reading.value

    return typed(validate, int if whole else float if kind is kinds.NUMBER else str)


def number(low: float, high: float) -> PlainValidator:
    return quantity(kinds.NUMBER, low, high)


def count(low: int, high: int) -> PlainValidator:
    return quantity(kinds.NUMBER, low, high, whole=True)


def choice(options: Any, **synonyms: str) -> PlainValidator:
    """One of a `Literal`'s words, in any case and spacing."""
    words: tuple[str, ...] = get_args(options)
    known = {word.replace("_", ""): word for word in words} | synonyms

    def validate(raw: object) -> str:
        text = read_text(raw)
        if not (word := known.get("".join(filter(str.isalnum, text.lower())))):
            raise BeltError(f"{quoted(text)} must be {listed(list(words), 'or')}")
        return word

    return typed(validate, options)


def entries(most: int) -> BeforeValidator:
    """A list, refused by its size before any of its entries is read."""

    def validate(raw: object) -> Any:
        value = unpacked(raw)
        if not isinstance(value, list | tuple) or not value:
            raise BeltError("must be a list of one or more objects")
        if len(value) > most:
            raise BeltError(f"has {len(value)} entries; the most is {most}")
        return list(value)

    return BeforeValidator(validate)


def _flag(raw: object) -> bool:
    word = str(raw).lower() if isinstance(raw, bool) else read_text(raw).strip().lower()
    if word not in ("true", "yes", "1", "false", "no", "0"):
        raise BeltError(f"{quoted(raw)} must be true or false")
    return word in ("true", "yes", "1")


def _unit(raw: object) -> str:
    factor = kinds.LENGTH.factors.get(tidy(read_text(raw)).lower().replace(".", ""))
    for name, size in kinds.LENGTH_UNITS.items():
        if size == factor:
            return name
    raise BeltError(f"{quoted(raw)} must be {listed(list(kinds.LENGTH_UNITS), 'or')}")


def _words(raw: object) -> str:
    text = " ".join(read_text(raw).split())
    if any(unicodedata.category(char) in ("Cc", "Cs", "Cn") for char in text):
        raise BeltError(f"{quoted(text)} holds a control character; use plain text")
    return text


Length = Annotated[float, _length(_read_length, "value")]
Coordinate = Annotated[float, _length(_read_length, "coordinate")]
Diameter = Annotated[PulleySize, _length(read_diameter, "diameter")]
BeltLength = Annotated[float, _length(read_belt_length, "belt_length")]
TravelEachWay = Annotated[Travel, _length(_read_travel, "travel")]
Speed = Annotated[float, quantity(kinds.SPEED)]
Angle = Annotated[float, quantity(kinds.ANGLE)]
Bearing = Annotated[float, quantity(kinds.ANGLE, low=-kinds.ANGLE.high)]
GrooveAngle = Annotated[float, quantity(kinds.ANGLE, 10 * kinds.DEGREE, 180 * kinds.DEGREE)]
Ratio = Annotated[float, quantity(kinds.RATIO)]
Share = Annotated[float, quantity(kinds.SHARE)]
Frequency = Annotated[float, quantity(kinds.FREQUENCY)]
Power = Annotated[float, quantity(kinds.POWER)]
PowerOrNone = Annotated[float, quantity(kinds.POWER, low=0.0)]
Torque = Annotated[float, quantity(kinds.TORQUE)]
Force = Annotated[float, quantity(kinds.FORCE)]
BeltSpeed = Annotated[float, quantity(kinds.BELT_SPEED)]
MassPerLength = Annotated[float, quantity(kinds.MASS)]
Temperature = Annotated[float, quantity(kinds.TEMPERATURE)]
Coefficient = Annotated[float, number(0.001, 3)]
BeltCount = Annotated[int, count(1, 100)]
RibCount = Annotated[int, count(1, MOST_RIBS)]
Flag = Annotated[bool, typed(_flag, bool)]
Words = Annotated[str, typed(_words)]
NamedBelt = Annotated[Belt, typed(lambda raw: read_belt(read_text(raw)))]


def optional(description: str) -> Any:
    return Field(None, description=description)


def required(description: str) -> Any:
    return Field(description=description)


class Entry(BaseModel):
    """An object of arguments. `null` and `""` mean not given, and an unknown name is an error."""

    model_config = ConfigDict(extra="forbid", defer_build=True)

    @model_validator(mode="before")
    @classmethod
    def _drop_blanks(cls, raw: object) -> dict[str, object]:
        value = unpacked(raw)
        if not isinstance(value, Mapping):
            raise BeltError(f"must be an object with {listed(list(cls.model_fields), 'or')}")
        known = cls.model_fields
        return {
            key if key in known else quoted(key): item
            for key, item in value.items()
            if key not in known or not is_blank(item)
        }


class Arguments(Entry):
    unit: Annotated[str, typed(_unit)] | None = optional("Unit of bare lengths and of results: mm, cm, m, in or ft")
