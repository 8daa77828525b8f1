"""Run by a Python that has the 1.x SDK: call every tool's own example, and print the names of those that answer."""

import json
import sys

import anyio
from mcp import ClientSession, StdioServerParameters
from mcp.client.stdio import stdio_client


async def main():
    async with stdio_client(StdioServerParameters(command=sys.argv[1])) as streams, ClientSession(*streams) as session:
        await session.initialize()
        for tool in (await session.list_tools()).tools:
            result = await session.call_tool(tool.name, json.loads(tool.description.split("Example: ")[1]))
            if not result.isError:
                print(tool.name)


if __name__ == "__main__":
    anyio.run(main)
