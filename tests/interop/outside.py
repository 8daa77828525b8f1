"""Running the Node tools of this folder, on the Node that was installed with them."""

import os
import sys
from pathlib import Path

from tests.processes import run

HERE = Path(__file__).parent
TOOLS = HERE / "node_modules/.bin"
COMMAND = str(Path(sys.executable).with_name("belt-mcp"))


def node(script, *arguments, **options):
    environment = os.environ | {"PATH": f"{TOOLS}{os.pathsep}{os.environ['PATH']}"}
    return run(TOOLS / "node", script, *arguments, env=environment, **options)
