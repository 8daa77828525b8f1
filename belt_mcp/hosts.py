"""The snippet that connects each host to this server."""

import json
import sys
from collections.abc import Sequence
from pathlib import Path

# Where each host keeps its list of servers.
HOSTS = {
    "claude-desktop": "claude_desktop_config.json",
    "claude-code": ".mcp.json",
    "cursor": ".cursor/mcp.json",
    "gemini": "~/.gemini/settings.json",
    "vscode": ".vscode/mcp.json",
    "codex": "~/.codex/config.toml",
}


def own_command() -> list[str]:
    """An absolute command for this very install: a desktop app is started without the user's PATH."""
    # Not resolved: a virtual environment's Python is a link, and following it would leave the environment.
    python = Path(sys.executable).absolute()
    script = python.with_name("belt-mcp.exe" if sys.platform == "win32" else "belt-mcp")
    return [str(script)] if script.is_file() else [str(python), "-m", "belt_mcp"]


def snippet(host: str, command: Sequence[str]) -> str:
    program, *arguments = command
    if host == "codex":
        # JSON's strings and arrays of strings are TOML's too.
        values = {"command": program, "args": arguments, "startup_timeout_sec": 60}
        return "[mcp_servers.belt]\n" + "".join(
            f"{key} = {json.dumps(v, ensure_ascii=False)}\n" for key, v in values.items()
        )
    entry = {"command": program, "args": arguments}
    config = {"servers": {"belt": {"type": "stdio", **entry}}} if host == "vscode" else {"mcpServers": {"belt": entry}}
    return json.dumps(config, indent=2, ensure_ascii=False) + "\n"
