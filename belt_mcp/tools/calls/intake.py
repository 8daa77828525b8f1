"""Raw arguments to finished ones: every fault by name, then the call's unit, then each length in SI."""

import difflib
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any, NamedTuple, TypeVar, get_args

from pydantic import ValidationError
from pydantic_core import ErrorDetails

from belt_mcp.catalog.belts import Belt, face_offset
from belt_mcp.catalog.pulleys import PulleySize
from belt_mcp.catalog.sections import in_system
from belt_mcp.design.findings import Cure, Finding
from belt_mcp.errors import BeltError, quoted
from belt_mcp.quantities import kinds
from belt_mcp.quantities.reading import Reading
from belt_mcp.quantities.writing import listed, units_for
from belt_mcp.tools.calls.arguments import Arguments, Entry, Pending, Travel, check_range, is_blank, unpacked
from belt_mcp.tools.calls.sheet import Sheet

A = TypeVar("A", bound=Arguments)

_MOST_FAULTS = 12
_UNIT_NAMES = {factor: name for name, factor in kinds.LENGTH_UNITS.items()}


class _Slot(NamedTuple):
    """Where a pending value sits, and its path as the caller would write it."""

    fields: dict[str, Any]
    key: str
    path: str
    pending: Pending


def take(model: type[A], raw: object, trial: bool = False) -> tuple[A, Sheet]:
    try:
        arguments = model.model_validate(raw)
    except ValidationError as error:
        raise _refusal([_fault(model, detail) for detail in error.errors()]) from None
    slots = list(_slots(arguments, ""))
    belt = arguments.__dict__.get("belt")
    belt = belt if isinstance(belt, Belt) else None
    named = [belt] if belt else arguments.__dict__.get("marking") or []
    given = {name: value for name, value in unpacked(raw).items() if not is_blank(value)}
    sheet = _open_sheet(arguments.unit, slots, named[0] if named else None, given)
    sheet.trial = trial
    if belt and belt.length is None and belt.section.family == "classical":
        belt = arguments.__dict__["belt"] = replace(belt, section=in_system(belt.section, sheet.system))
    if belt and belt.note:
        sheet.assume(belt.note)
    faults = []
    for slot in slots:
        try:
            slot.fields[slot.key] = _finish(slot, belt, sheet)
        except BeltError as error:
            faults.append(f"{slot.path}: {error}.")
    if faults:
        raise _refusal(faults)
    sheet.warn(_doubts(slots))
    return arguments, sheet


def _refusal(faults: list[str]) -> BeltError:
    more = [f"And {len(faults) - _MOST_FAULTS} more."] if len(faults) > _MOST_FAULTS else []
    return BeltError("\n".join(faults[:_MOST_FAULTS] + more))


def _entry_model(annotation: Any) -> Any:
    if isinstance(annotation, type) and issubclass(annotation, Entry):
        return annotation
    return next(filter(None, map(_entry_model, get_args(annotation))), None)


def _fault(model: type[Entry], detail: ErrorDetails) -> str:
    place = detail["loc"]
    path = "".join(f"[{part}]" if isinstance(part, int) else f".{part}" for part in place)[1:] or "arguments"
    if len(place) == 3:
        model = _entry_model(model.model_fields[str(place[0])].annotation)
    if detail["type"] == "extra_forbidden":
        names = list(model.model_fields)
        close = difflib.get_close_matches(str(place[-1]).strip("'").lower(), names, n=1, cutoff=0.0)
        return f"{path}: is not an argument here. The nearest is {close[0]}; they are {listed(names)}."
    if detail["type"] == "missing":
        return f"{path}: is missing. {model.model_fields[str(place[-1])].description}."
    return f"{path}: {detail.get('ctx', {}).get('error', 'is not in a form that can be read')}."


def _slots(entry: Entry, prefix: str) -> Iterator[_Slot]:
    for key, value in entry.__dict__.items():
        if type(value) is Pending:
            yield _Slot(entry.__dict__, key, prefix + key, value)
        elif type(value) is list:
            for i, item in enumerate(value):
                yield from _slots(item, f"{key}[{i}].")


def _names(paths: list[str]) -> str:
    return listed(paths if len(paths) <= 4 else [*paths[:3], f"{len(paths) - 3} more"])


def _open_sheet(unit: str | None, slots: list[_Slot], belt: Belt | None, given: Mapping[str, object]) -> Sheet:
    """Settle the call's unit. It is inch-minded, and takes US parts, if that unit or every typed one is imperial."""
    if unit:
        return Sheet(units_for(unit), given, "us" if units_for(unit).imperial else "metric")
    readings = [(slot.path, slot.pending.reading) for slot in slots if slot.pending.reading.kind is kinds.LENGTH]
    typed = {_UNIT_NAMES.get(reading.unit, "other") for _, reading in readings if reading.unit}
    bare = [path for path, reading in readings if reading.is_bare_length and reading.value]
    if bare and belt:
        raise BeltError(
            f"{_names(bare)}: with a named belt, a bare number could be teeth, millimeters or inches. "
            "Write each like 20T, 20 mm or 3 in, or set unit."
        )
    if bare and (len(typed) > 1 or "other" in typed):
        raise BeltError(f"{_names(bare)}: no unit, while the other lengths differ in theirs. Add one, or set unit.")
    inch_part = bool(belt and belt.inch_sized) or any(reading.form == "sheave" for _, reading in readings)
    shared = len(typed) == 1 and "other" not in typed
    unit = next(iter(typed)) if shared else "in" if inch_part else "mm"
    sized = bool(typed or inch_part or not bare)
    imperial = units_for(unit).imperial or (bool(typed) and typed <= {"in", "ft"})
    sheet = Sheet(units_for(unit, sized), given, "us" if imperial else "metric")
    if not sized:
        sheet.assume("No unit was given, so lengths are taken as mm, and rules that depend on true size are skipped.")
    elif bare:
        sheet.assume(f"With no unit typed, {_names(bare)} took the call's unit, {unit}.")
    elif not shared:
        sheet.assume(f"Results are in {'inches' if unit == 'in' else unit}; set unit for another.")
    return sheet


def _finish(slot: _Slot, belt: Belt | None, sheet: Sheet) -> object:
    reading, role = slot.pending
    value = reading.value
    if reading.is_bare_length:
        value *= kinds.LENGTH_UNITS[sheet.units.length_unit]
        check_range(reading, value, -kinds.LENGTH.high if role == "coordinate" else kinds.LENGTH.low, kinds.LENGTH.high)
    if role == "travel":
        return Travel(value, reading.kind is kinds.ANGLE)
    if role == "belt_length":
        return _belt_length(slot.path, reading, value, belt, sheet)
    if role != "diameter":
        return value
    if reading.form != "radius":
        return PulleySize(slot.path, reading.form, value, reading.text)
    sheet.assume(f"{slot.path} was given as a radius, so the diameter is {sheet.units.length(2 * value)}.")
    return PulleySize(slot.path, "plain", 2 * value)


def _belt_length(path: str, reading: Reading, value: float, belt: Belt | None, sheet: Sheet) -> float:
    if reading.form == "plain":
        return value
    if reading.form == "teeth":
        if not (belt and belt.section.toothed):
            raise BeltError("a tooth count needs a timing profile in belt, such as GT2, HTD 5M or XL")
        return value * belt.section.pitch
    offset = face_offset(belt.section, reading.form, value) if belt else None
    if not belt or offset is None or offset >= value:
        raise BeltError(
            f"{quoted(reading.text)} is an {reading.form} length, which takes a V-belt section in belt to convert. "
            "Name one, or give the length along the line that the diameters are measured on"
        )
    length = sheet.units.length(value - offset)
    sheet.assume(f"{path} was given round the {reading.form}; its {belt.section.measured_on} length is {length}.")
    return value - offset


def _doubts(slots: list[_Slot]) -> Iterator[Finding]:
    doubtful = [(slot.path, reading, reading.doubt) for slot in slots if (reading := slot.pending.reading).doubt]
    if doubtful:
        told = [
            f"{path} {quoted(r.text)} was read as {doubt[0]}, not {doubt[1]}" for path, r, doubt in doubtful if doubt
        ]
        plain = {path: reading.undoubted for path, reading, _ in doubtful if "[" not in path}
        message = f"{'; '.join(told[:4])}. If the other was meant, write it as shown."
        yield Finding("number_ambiguous", "warning", message, [Cure(plain)] if plain else [])
