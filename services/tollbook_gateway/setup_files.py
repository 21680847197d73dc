"""Loading a setup file, and showing beforehand what it would change."""

import sqlite3
from collections import Counter
from collections.abc import AsyncIterator, Iterator
from contextlib import asynccontextmanager, closing
from dataclasses import replace
from datetime import date
from pathlib import Path
from typing import Any

import msgspec

from tollbook.logos import logo_digest
from tollbook.periods import FIRST_DAY
from tollbook.setup import SetupEntry
from tollbook_gateway.files import ReadOptions
from tollbook_gateway.files.setup import YAML_SUFFIXES
from tollbook_gateway.service import Gateway
from tollbook_gateway.spool import Spool, unpack_setup

MAX_FIELDS_SHOWN = 1000


@asynccontextmanager
async def over_the_books(gateway: Gateway, path: Path, options: ReadOptions) -> AsyncIterator[ReadOptions]:
    """Options with which a table of accounts changes only the columns that it has. Read and load inside the block."""
    if path.suffix.lower() in YAML_SUFFIXES:
        yield options
        return
    async with gateway.one_at_a_time("accounts"):
        with closing(sqlite3.connect("", check_same_thread=False)) as copy:
            copy.execute("CREATE TABLE accounts (regime, subject, day, body, PRIMARY KEY (regime, subject, day))")
            async with gateway.store.read() as db:
                cursor = await db.cursor(
                    """SELECT regime, subject, valid_from::text, body FROM entries
                       WHERE starts_with(subject, 'account:') ORDER BY regime, subject, valid_from, sequence"""
                )
                while rows := await cursor.fetch(5000):
                    copy.executemany("INSERT OR REPLACE INTO accounts VALUES (?, ?, ?, ?)", map(tuple, rows))

            def standing(regime: str, account: str, day: str) -> str | None:
                """The version in force on a day, or else the first after it."""
                sql = """SELECT body FROM accounts WHERE regime = ?1 AND subject = ?2
                         ORDER BY CASE WHEN day <= ?3 THEN day END DESC, day LIMIT 1"""
                found = copy.execute(sql, (regime, f"account:{account}", day)).fetchone()
                return str(found[0]) if found else None

            yield replace(options, standing_account=standing)


async def preview(gateway: Gateway | None, spool: Spool) -> list[tuple[str, str]]:
    """How many entries are new, changed and already there, and each field that would change or be lost."""
    counts: Counter[str] = Counter()
    changes: list[tuple[str, str]] = []
    losses: list[tuple[str, str]] = []
    for _, parcel in spool:
        entries = unpack_setup(parcel)
        earlier = await _in_force(gateway, entries) if gateway else {}
        for position, entry in enumerate(entries, 1):
            day, body = earlier.get(position, (None, ""))
            counts["New" if day != entry.valid_from else "Already there" if body == entry.body else "Changed"] += 1
            if day is not None and body != entry.body:
                for label, text in _differences(entry, body):
                    counts[label] += 1
                    listed = losses if label == "Lost" else changes
                    listed += [(label, text)] if len(listed) < MAX_FIELDS_SHOWN else []
    found = [("New entries", counts["New"]), ("Changed entries", counts["Changed"])]
    texts = [(label, f"{count:,}") for label, count in (*found, ("Already there", counts["Already there"]))]
    for label, listed in (("Lost", losses), ("Change", changes)):
        texts += listed + ([(label, f"and {more:,} more")] if (more := counts[label] - len(listed)) else [])
    return texts


async def _in_force(gateway: Gateway, entries: list[SetupEntry]) -> dict[int, tuple[date, str]]:
    """By an entry's position, the first day and body of the version that now holds on its first day."""
    rows = await gateway.store.pool.fetch(
        """SELECT position, standing.*
           FROM unnest($1::text[], $2::text[], $3::date[]) WITH ORDINALITY AS wanted (regime, subject, day, position),
           LATERAL (
               SELECT valid_from, body FROM entries
               WHERE (regime, subject) = (wanted.regime, wanted.subject) AND valid_from <= day
               ORDER BY valid_from DESC, sequence DESC LIMIT 1
           ) standing""",
        *zip(*((entry.regime, entry.subject, entry.valid_from) for entry in entries), strict=True),
    )
    return {position: (day, body) for position, day, body in rows}


def _differences(entry: SetupEntry, earlier: str) -> Iterator[tuple[str, str]]:
    old, new = (dict(_leaves(msgspec.json.decode(body), "")) for body in (earlier, entry.body))
    since = f" from {entry.valid_from}" if entry.valid_from != FIRST_DAY else ""
    name = f"{entry.kind} {entry.id or entry.regime}{since}"
    for path in old | new:
        if path == "valid_from" or old.get(path) == new.get(path):
            continue
        if path not in new:
            yield "Lost", f"{name}: {path} ({old[path]})"
        else:
            yield "Change", f"{name}: {path} was {old.get(path, 'not given')}, now {new[path]}"


def _leaves(value: Any, path: str) -> Iterator[tuple[str, Any]]:
    if isinstance(value, dict | list):
        for key, inner in value.items() if isinstance(value, dict) else enumerate(value, 1):
            yield from _leaves(inner, f"{path}.{key}" if path else str(key))
    elif path == "logo" and value:
        yield path, f"picture {logo_digest(value)[:8]}"
    elif value is not None:
        yield path, value
