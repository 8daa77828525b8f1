"""One module a tool: its arguments, its result and its handler. `registry` lists them."""
