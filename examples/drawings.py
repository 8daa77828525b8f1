"""Draw four kinds of drive into a folder: python examples/drawings.py FOLDER

The README's picture is the serpentine.png that this makes.
"""

import sys
from pathlib import Path
from typing import Any

import belt_mcp

DRIVES: dict[str, dict[str, Any]] = {
    "serpentine": {
        "unit": "mm",
        "belt": "PK",
        "pulleys": [
            {"name": "crank", "x": 0, "y": 0, "diameter": 160},
            {"name": "tensioner", "x": -95, "y": 135, "diameter": 70, "side": "back"},
            {"name": "alternator", "x": -230, "y": 260, "diameter": 60, "power": "1.5 kW"},
            {"name": "idler", "x": -70, "y": 350, "diameter": 76},
            {"name": "water pump", "x": 60, "y": 235, "diameter": 120, "side": "back"},
            {"name": "power steering", "x": 250, "y": 330, "diameter": 130},
            {"name": "A/C compressor", "x": 310, "y": 40, "diameter": 120},
            {"name": "lower idler", "x": 160, "y": 45, "diameter": 70, "side": "back"},
        ],
    },
    "reduction": {"driver_diameter": "40 mm", "driven_diameter": "800 mm", "center_distance": "600 mm"},
    "crossed": {"driver_diameter": "8 in", "driven_diameter": "18 in", "center_distance": "48 in", "crossed": True},
    "printer": {
        "unit": "mm",
        "belt": "GT2",
        "open_ended": True,
        "pulleys": [
            {"name": "left clamp", "x": 330, "y": 6.366},
            {"name": "motor", "x": 0, "y": 0, "diameter": "20T"},
            {"name": "idler", "x": 700, "y": 0, "diameter": "20T"},
            {"name": "right clamp", "x": 360, "y": 6.366},
        ],
    },
}


def main(folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    for name, drive in DRIVES.items():
        picture = belt_mcp.call("draw_drive", drive)
        (folder / f"{name}.png").write_bytes(picture.content)
        print(f"{name}.png: {picture.summary}")


if __name__ == "__main__":
    main(Path(sys.argv[1] if len(sys.argv) > 1 else "dist"))
