"""The baseline: the SDK's own server, with one tool that does nothing."""

from mcp.server import MCPServer

server = MCPServer("echo")


# Async, so that the SDK runs it inline. A plain function would go through a thread and flatter the comparison.
@server.tool()
async def echo(text: str) -> str:
    return text


if __name__ == "__main__":
    server.run()
