// Call every tool's own example through the TypeScript SDK, which checks each result against its output schema.
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { StdioClientTransport } from "@modelcontextprotocol/sdk/client/stdio.js";

const client = new Client({ name: "interop", version: "1" });
await client.connect(new StdioClientTransport({ command: process.argv[2] }));
const results = {};
for (const tool of (await client.listTools()).tools) {
  const example = JSON.parse(tool.description.split("Example: ")[1]);
  results[tool.name] = await client.callTool({ name: tool.name, arguments: example });
}
await client.close();
console.log(JSON.stringify(results));
