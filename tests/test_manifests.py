import json
import re

from manifests.generate import generated
from tests.processes import ROOT


def test_no_generated_file_is_stale_or_left_over():
    files = generated()
    stale = [path.name for path, text in files.items() if not path.exists() or path.read_text(encoding="utf-8") != text]
    assert stale == [], "run make manifests"
    assert {path for path in (ROOT / "manifests").rglob("*.*") if path.suffix in (".json", ".toml")} <= files.keys()


def test_the_registry_entry_keeps_to_its_schemas_limits():
    entry = json.loads((ROOT / "manifests/server.json").read_text(encoding="utf-8"))
    assert re.fullmatch(r"[a-zA-Z0-9.-]+/[a-zA-Z0-9._-]+", entry["name"])
    assert len(entry["description"]) <= 100


def test_nothing_suggests_installing_by_the_bare_name():
    texts = [
        *generated().values(),
        *(path.read_text(encoding="utf-8") for path in (ROOT / "README.md", *ROOT.glob("docs/*.md"))),
    ]
    assert not [
        text[:40]
        for text in texts
        if re.search(r"""(install|uvx|pipx run|--from|"identifier":)[ "',]+belt[-_]mcp""", text)
    ]
