"""Puts a file's bytes on the rail topic of ./tollbook-data, unchecked. It runs in release 292578b alone."""

import asyncio
import sys
from pathlib import Path

from tollbook_cli.system import open_system

from tollbook_runtime.settings import Settings


async def main(message):
    async with open_system(Settings()) as system:
        await (await system.log()).publish("bg-rail.events", [(b"cargo", message)])


asyncio.run(main(Path(sys.argv[1]).read_bytes()))
