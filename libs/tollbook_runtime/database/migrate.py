"""Brings a schema up to date from numbered SQL files, and refuses one that a later Tollbook wrote."""

from collections.abc import Sequence
from importlib import resources
from typing import TYPE_CHECKING

from tollbook.errors import Refusal

if TYPE_CHECKING:
    from tollbook_runtime.database import Connection

_RECORDED_AS = {"tollbook_rating": "tollbook_runtime.rating", "tollbook_read_model": "tollbook_console"}
"""Released books list these packages' migrations under other names."""


def _scripts(package: str) -> dict[int, str]:
    """The files `NNN_name.sql` in a package's `migrations` folder."""
    files = resources.files(package).joinpath("migrations").iterdir()
    return dict(sorted((int(file.name[:3]), file.read_text("utf-8")) for file in files if file.name.endswith(".sql")))


async def _applied(db: "Connection", schema: str) -> set[tuple[str, int]]:
    # The catalog is asked directly: `to_regclass` may not yet see what another process made while this one waited.
    if not await db.fetchval("SELECT true FROM pg_tables WHERE schemaname = $1 AND tablename = 'migrations'", schema):
        return set()
    return {(row[0], row[1]) for row in await db.fetch("SELECT package, number FROM migrations")}


async def migrate(db: "Connection", schema: str, packages: Sequence[str]) -> None:
    """The connection's search path is the schema, whose name is Tollbook's own and safe to quote."""
    known = {
        (_RECORDED_AS.get(package, package), number): sql
        for package in packages
        for number, sql in _scripts(package).items()
    }
    if await _applied(db, schema) == known.keys():
        return
    async with db.transaction():
        await db.execute("SELECT pg_advisory_xact_lock(hashtextextended($1, 0))", f"{schema}/migrate")
        applied = await _applied(db, schema)
        if applied - known.keys():
            raise Refusal(f"these books were written by a newer Tollbook (schema {schema}); upgrade Tollbook")
        if not await db.fetchval("SELECT true FROM pg_namespace WHERE nspname = $1", schema):
            await db.execute(f'CREATE SCHEMA "{schema}"')
        await db.execute("CREATE TABLE IF NOT EXISTS migrations (package text, number int, UNIQUE (package, number))")
        for step, sql in known.items():
            if step not in applied:
                await db.execute(sql)
                await db.execute("INSERT INTO migrations VALUES ($1, $2)", *step)
