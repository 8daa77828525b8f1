"""A scene as PNG, drawn with a font of our own, since the renderer silently drops text when a machine has none."""

import font_roboto
import resvg_py

from belt_mcp.drawing.shapes import Scene
from belt_mcp.drawing.svg import to_svg

MOST_BYTES = 290_000
_LONGEST_SIDE = 2000
# Roboto covers Latin, Greek and Cyrillic, and the punctuation from U+2000.
_LAST_COVERED = "\u052f"


def to_png(scene: Scene) -> bytes:
    svg, page = to_svg(scene), scene.page
    covered = all(char <= _LAST_COVERED or char == "…" for text in scene.texts for char in text.text)
    zoom = min(1.25, _LONGEST_SIDE / max(page.right - page.left, page.top - page.bottom))
    for _ in range(8):
        png = resvg_py.svg_to_bytes(
            svg_string=svg,
            zoom=zoom,
            font_files=[font_roboto.font_files["Roboto"], font_roboto.font_files["RobotoBold"]],
            skip_system_fonts=covered,
        )
        if len(png) <= MOST_BYTES:
            break
        zoom *= min(0.95, (MOST_BYTES / len(png)) ** 0.7)
    return png
