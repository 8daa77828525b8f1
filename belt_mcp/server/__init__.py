"""The only code that knows MCP: tools, resources and prompts on the wire, over stdio or HTTP."""
