"""Start the server, and ask it about a conveyor drive as an assistant would: python examples/demo.py"""

import io
import sys

import anyio
from mcp import Client, StdioServerParameters

PAIR = {
    "driver_diameter": "127 mm",
    "driven_diameter": "381 mm",
    "center_distance": "762 mm",
    "driver_speed": "1750 rpm",
}
LOADED = PAIR | {"power": "7.5 kW", "friction": 0.32}


async def main() -> None:
    print("A 127 mm pulley at 1750 rpm drives a 381 mm one, 762 mm away, with 7.5 kW at a friction of 0.32.\n")
    async with Client(StdioServerParameters(command=sys.executable, args=["-m", "belt_mcp"])) as client:
        shape = (await client.call_tool("belt_length", PAIR)).structured_content
        print(f"Length    {shape['belt_length']:.2f} mm (the handbook formula gives {shape['approximate_length']:.2f})")
        print(f"Wraps     {shape['driver_wrap']:.2f}° on the driver, {shape['driven_wrap']:.2f}° on the driven pulley")

        forces = (await client.call_tool("belt_tension", LOADED)).structured_content
        tight, slack, static = (forces[f"{side}_tension"] for side in ("tight", "slack", "static"))
        print(f"Tensions  {tight:.1f} N tight, {slack:.1f} N slack, {static:.1f} N initial")

        for warning in forces["warnings"]:
            cured = (await client.call_tool("belt_tension", LOADED | warning["fix"])).structured_content
            print(f"Warning   {warning['message']}")
            print(f"Cure      {warning['fix']}: ratio {cured['tension_ratio']:.3f}, {len(cured['warnings'])} warnings")


if __name__ == "__main__":
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")
    anyio.run(main)
