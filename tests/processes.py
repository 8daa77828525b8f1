"""Real server processes, and a bare JSON-RPC client that sees exactly what is on the wire."""

import json
import os
import subprocess
import sys
import threading
from contextlib import contextmanager
from pathlib import Path

ROOT = Path(__file__).parent.parent
SERVER = [sys.executable, "-m", "belt_mcp"]
HELLO = {"protocolVersion": "2025-11-25", "capabilities": {}, "clientInfo": {"name": "test", "version": "1"}}


class Wire:
    def __init__(self, process):
        self.process, self.last_id = process, 0

    def write(self, data):
        self.process.stdin.write(data + b"\n")
        self.process.stdin.flush()

    def notify(self, method, params=None):
        self.write(json.dumps({"jsonrpc": "2.0", "method": method, "params": params or {}}).encode())

    def send(self, method, params=None):
        self.last_id += 1
        self.write(
            json.dumps({"jsonrpc": "2.0", "id": self.last_id, "method": method, "params": params or {}}).encode()
        )
        return self.last_id

    def receive(self):
        return json.loads(self.process.stdout.readline())

    def request(self, method, params=None):
        sent = self.send(method, params)
        while (reply := self.receive()).get("id") != sent:
            pass
        return reply["result"]

    def call(self, tool, arguments):
        return self.request("tools/call", {"name": tool, "arguments": arguments})


@contextmanager
def running(command, seconds=240, **options):
    """A process that is ended on the way out, or after `seconds`, so that a hang fails instead of blocking."""
    with subprocess.Popen(command, **options) as process:
        watchdog = threading.Timer(seconds, process.kill)
        watchdog.start()
        try:
            yield process
        finally:
            watchdog.cancel()
            process.kill()


@contextmanager
def stdio_server(command=SERVER, **options):
    options = {"stderr": subprocess.DEVNULL} | options
    with running(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, **options) as process:
        wire = Wire(process)
        wire.request("initialize", HELLO)
        wire.notify("notifications/initialized")
        yield wire


@contextmanager
def http_server(*flags, token=""):
    """The URL of a server on a free loopback port."""
    command, environment = [*SERVER, "serve", "--http", "--port", "0", *flags], os.environ | {"BELT_MCP_TOKEN": token}
    with running(command, stderr=subprocess.PIPE, env=environment, encoding="utf-8") as process:
        url = process.stderr.readline().split()[-1]
        draining = threading.Thread(target=process.stderr.read)
        draining.start()
        try:
            yield url
        finally:
            process.kill()
            draining.join()


def run(*command, **options):
    """The output of a command that must succeed."""
    done = subprocess.run(
        [str(part) for part in command], capture_output=True, encoding="utf-8", timeout=600, check=False, **options
    )
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout
