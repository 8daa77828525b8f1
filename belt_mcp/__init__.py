"""Exact belt-drive engineering, as MCP tools and as one Python call."""

from collections.abc import Mapping
from typing import Any

from belt_mcp.errors import BeltError

__all__ = ["BeltError", "__version__", "call"]
__version__ = "0.1.0"


def call(name: str, arguments: Mapping[str, Any]) -> Any:
    """Run one tool and return its pydantic result, or raise `BeltError` saying what would work.

    >>> call("belt_length", {"driver_diameter": "4 in", "driven_diameter": "6 in", "center_distance": 20}).belt_length
    55.7579737
    """
    from belt_mcp.tools.registry import find_tool

    return find_tool(name).run(arguments).model()
