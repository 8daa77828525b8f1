"""Gather what goes into the .mcpb, and nothing else: python manifests/stage_bundle.py FOLDER"""

import shutil
import sys
from pathlib import Path

ROOT = Path(__file__).parent.parent


def stage(folder: Path) -> None:
    shutil.rmtree(folder / "belt_mcp", ignore_errors=True)
    shutil.copytree(ROOT / "belt_mcp", folder / "belt_mcp", ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("manifests/manifest.json", "pyproject.toml", "README.md"):
        shutil.copy(ROOT / name, folder)
    # Running the staged folder with uv leaves an environment and a lock file in it.
    (folder / ".mcpbignore").write_text(".venv/\nuv.lock\n__pycache__/\n", encoding="utf-8")


if __name__ == "__main__":
    if Path(sys.argv[1]).resolve() == ROOT.resolve():
        sys.exit("Give a folder of its own, such as dist/bundle.")
    stage(Path(sys.argv[1]))
