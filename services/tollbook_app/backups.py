"""The books as one file, by PostgreSQL's own pg_dump and pg_restore."""

import asyncio
import os
import shutil
import tempfile
from contextlib import suppress
from pathlib import Path
from urllib.parse import unquote, urlsplit

from tollbook.errors import Refusal
from tollbook_app.delivering import hold_after_restore
from tollbook_app.system import System, open_system, subscriptions
from tollbook_app.waiting import settle
from tollbook_gateway import log_choice
from tollbook_runtime.embedded_server import MAJOR_VERSION, binaries
from tollbook_runtime.settings import Settings

_ARCHIVE = b"PGDMP"
_SCHEMAS = "tollbook_*"


async def has_tables(system: System) -> bool:
    session = await system.database.session()
    try:
        return bool(await session.fetchval("SELECT true FROM pg_tables WHERE starts_with(schemaname, 'tollbook_')"))
    finally:
        await session.close()


async def dump(system: System, target: Path, *options: str) -> None:
    """One snapshot of every service's schema. The file appears whole or not at all, readable by its owner only."""
    descriptor, draft = tempfile.mkstemp(prefix=f".{target.name}.", dir=target.parent)
    try:
        await run(system, "pg_dump", f"--schema={_SCHEMAS}", "--no-owner", "--no-acl", *options, f"--file={draft}")
        os.fsync(descriptor)
        Path(draft).replace(target)
    finally:
        os.close(descriptor)
        Path(draft).unlink(missing_ok=True)


async def load(system: System, source: Path) -> None:
    await run(system, "pg_restore", "--single-transaction", "--no-owner", "--no-acl", str(source.absolute()))


async def _find(system: System, program: str) -> Path:
    """The bundled program, unless the server is newer than it or the installation has none."""
    session = await system.database.session()
    major = session.get_server_version().major
    await session.close()
    with suppress(Refusal):
        if major <= int(MAJOR_VERSION):
            return binaries() / program
    if (found := shutil.which(program)) is None:
        raise Refusal(f"this needs {program} of PostgreSQL {major} or later on the PATH")
    return Path(found)


async def run(system: System, program: str, *arguments: str) -> None:
    path = await _find(system, program)
    url, environment = system.database.url, dict(os.environ)
    if (password := urlsplit(url).password) is not None:
        url, environment["PGPASSWORD"] = url.replace(f":{password}@", "@", 1), unquote(password)
    process = await asyncio.create_subprocess_exec(
        path,
        *("--no-password", f"--dbname={url}", *arguments),
        stdin=asyncio.subprocess.DEVNULL,
        stdout=asyncio.subprocess.DEVNULL,
        stderr=asyncio.subprocess.PIPE,
        env=environment,
    )
    try:
        _, errors = await process.communicate()
    finally:
        if process.returncode is None:
            process.kill()
    if process.returncode:
        raise Refusal(f"{program} failed, and nothing was changed", errors.decode(errors="replace").splitlines()[-5:])


async def back_up(settings: Settings, file: Path) -> None:
    if file.exists():
        raise Refusal(f"{file} exists, and a backup overwrites nothing; give another name")
    if not file.parent.is_dir():
        raise Refusal(f"there is no folder {file.parent}")
    async with open_system(settings, any_encoding=True) as system:
        if not await has_tables(system):
            raise Refusal("there are no books in this database")
        gateway = await system.gateway()
        if await log_choice.bound(gateway.store) is not None:
            await settle(system, gateway.catch_up(), "Rating what is still in Kafka")
        await dump(system, file, "--format=custom")


async def restore(settings: Settings, file: Path) -> log_choice.LogChoice | None:
    """Gives the Kafka on which the books ran, if any."""
    with file.open("rb") as opened:
        if opened.read(len(_ARCHIVE)) != _ARCHIVE:
            raise Refusal(f"{file} is not a file that `tollbook backup` wrote")
    async with open_system(settings, create=True) as system:
        if await has_tables(system):
            raise Refusal("there are books here already; restore into a new --data folder or an empty --database")
        await load(system, file)
        if not await has_tables(system):
            raise Refusal(f"{file} holds no books of Tollbook's")
        for name in subscriptions(system.regimes):
            await system.service(name)
        await hold_after_restore(system)
        return await log_choice.bound((await system.gateway()).store)
