"""Lists the tools with the official Python client, creates a task and finds it. Prints what it saw as JSON."""

import asyncio
import json
import sys

from mcp import Client
from mcp.client.streamable_http import create_mcp_http_client, streamable_http_client


async def main(url, token):
    async with create_mcp_http_client(headers={"Authorization": f"Bearer {token}"}) as http:
        async with Client(streamable_http_client(url, http_client=http)) as client:
            tools = await client.list_tools()
            await client.call_tool("create_task", {"name": "From Python"})
            found = await client.call_tool("search_tasks", {"query": "python"})
            names = [tool.name for tool in tools.tools]
            print(json.dumps({"version": client.protocol_version, "tools": names, **found.structured_content}))


asyncio.run(main(*sys.argv[1:]))
