"""The data files, each parsed once."""

import tomllib
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any

Table = Mapping[str, Any]

DATA = Path(__file__).parent / "data"


def _read(path: Path) -> dict[str, Any]:
    return tomllib.loads(path.read_text(encoding="utf-8"))


@cache
def factors() -> Mapping[str, Table]:
    return _read(DATA / "factors.toml")


@cache
def sources() -> Mapping[str, str]:
    return _read(DATA / "sources.toml")


def section_entries(folder: Path) -> dict[str, Table]:
    """Every section's tables, with what it takes from its family and from earlier sections filled in.

    `like = "A"` borrows all that the section does not give itself, and `rating = "SPZ"` borrows one table.
    """
    entries: dict[str, Table] = {}
    for path in sorted(folder.glob("*.toml")):
        file = _read(path)
        for key, own in file["section"].items():
            borrowed = {k: v for k, v in entries.get(own.get("like"), {}).items() if k != "aliases"}
            entries[key] = file["family"] | borrowed | {"name": key} | own
    for key, entry in entries.items():
        entries[key] = {k: entries[v][k] if k in _BORROWABLE and isinstance(v, str) else v for k, v in entry.items()}
    return entries


_BORROWABLE = ("size", "limits", "belts", "pulleys", "allowances", "rating", "length_factor", "tension")
