"""A tool, and the running of one call to it."""

import json
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from itertools import islice
from typing import Any, Generic, TypeVar

from belt_mcp.design.findings import Cure, Finding
from belt_mcp.errors import BeltError
from belt_mcp.quantities.writing import Units
from belt_mcp.tools.calls.arguments import Arguments
from belt_mcp.tools.calls.intake import take
from belt_mcp.tools.calls.results import Result, in_units
from belt_mcp.tools.calls.schemas import Schema, portable_schema
from belt_mcp.tools.calls.sheet import Sheet
from belt_mcp.tools.calls.text import as_text

A = TypeVar("A", bound=Arguments)

_MOST_TRIALS = 6


@dataclass(frozen=True)
class Reply:
    """An answer. `data` is in the caller's units; `result`, which it was made from, is still in SI."""

    result: Result
    data: dict[str, Any]
    units: Units

    def text(self) -> str:
        return as_text(self.result, self.data, self.units)

    def model(self) -> Result:
        return type(self.result).model_validate(self.data)


@dataclass(frozen=True)
class Tool(Generic[A]):
    """`slow` tools run off the event loop. A tool with a `view` answers with a picture, and no structured content."""

    name: str
    title: str
    purpose: str
    example: Mapping[str, object]
    arguments: type[A]
    result: type[Result]
    handler: Callable[[A, Sheet], Result]
    slow: bool = False
    view: str | None = None

    def listing(self) -> Schema:
        """The tool as `tools/list` gives it."""
        example = json.dumps(self.example, ensure_ascii=False, separators=(",", ":"))
        hints = {"readOnlyHint": True, "destructiveHint": False, "idempotentHint": True, "openWorldHint": False}
        listing: Schema = {
            "name": self.name,
            "title": self.title,
            "description": f"{self.purpose} Example: {example}",
            "inputSchema": portable_schema(self.arguments),
            "annotations": hints,
        }
        if self.view:
            return listing | {"_meta": {"ui": {"resourceUri": self.view}}}
        return listing | {"outputSchema": portable_schema(self.result)}

    def run(self, raw: object) -> Reply:
        arguments, sheet = take(self.arguments, raw)
        result = self.handler(arguments, sheet)
        symbols = {"length": sheet.units.length_unit}
        data = in_units(result, sheet.units, symbols)
        findings = sorted(sheet.findings.values(), key=lambda finding: finding.severity != "warning")
        data.update(units=symbols, assumptions=sheet.assumptions, warnings=[self._notice(f, sheet) for f in findings])
        return Reply(result, data, sheet.units)

    def _notice(self, finding: Finding, sheet: Sheet) -> dict[str, Any]:
        notice: dict[str, Any] = {"code": finding.code, "severity": finding.severity, "message": finding.message}
        if offer := self._proven_fix(finding, sheet):
            cure, fix = offer
            notice.update(message=f"{finding.message} {cure.text}".rstrip(), fix=dict(fix))
        return notice

    def _proven_fix(self, finding: Finding, sheet: Sheet) -> tuple[Cure, Mapping[str, object]] | None:
        """A fix is offered only after the call has been made again with it, and its warning has gone.

        The first that raises no new warning is taken, or failing that the first that works at all.
        """
        offers: Iterator[tuple[Cure, Mapping[str, object]]]
        offers = ((cure, fix) for cure in finding.cures for fix in sheet.levers(cure) if fix)
        fallback = None
        for cure, fix in islice(offers, _MOST_TRIALS):
            try:
                arguments, trial = take(self.arguments, {**sheet.given, **fix}, trial=True)
                self.handler(arguments, trial)
            except BeltError:
                continue
            if finding.code in trial.findings:
                continue
            if all(other.severity == "note" or code in sheet.findings for code, other in trial.findings.items()):
                return cure, fix
            fallback = fallback or (cure, fix)
        return fallback
