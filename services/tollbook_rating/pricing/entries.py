"""The stored setup of one regime."""

from collections.abc import Collection, Sequence
from datetime import date
from typing import Any

from tollbook.reference import Reference
from tollbook.regime import AnyRegime
from tollbook.setup import SetupEntry
from tollbook_rating.intake import senders
from tollbook_rating.intake.facts import LATEST
from tollbook_runtime.database import Connection
from tollbook_runtime.service.store import Transaction


async def add(transaction: Transaction, entries: Sequence[SetupEntry], sequence: int, version: int) -> None:
    rows = [(entry.subject, entry.valid_from, sequence, version, entry.body) for entry in entries]
    await transaction.copy("entries", "subject valid_from sequence version body", rows)
    await senders.set_up(transaction, entries, sequence)


async def tariffs_and_sellers(db: Connection, regime: AnyRegime, version: int = LATEST) -> list[SetupEntry]:
    """As they stood at a version, with each replaced entry before the one that replaces it.

    Accounts' versions that begin within a month come with them, since they too bear on how facts are measured.
    """
    rows = await db.fetch(
        """SELECT subject, valid_from, body FROM entries
           WHERE (subject LIKE 'tariff:%' OR subject LIKE 'seller:%' OR extract(day FROM valid_from) <> 1)
             AND version <= $1 ORDER BY sequence""",
        version,
    )
    return [SetupEntry.of(regime.name, *row) for row in rows]


async def reference(db: Connection, regime: AnyRegime, version: int = LATEST) -> Reference[Any]:
    return Reference(regime, await tariffs_and_sellers(db, regime, version))


async def versions_of(db: Connection, subjects: Collection[str], version: int = LATEST) -> list[tuple[str, date, str]]:
    """Accounts and other entries, in the form that `Reference.use` takes."""
    rows = await db.fetch(
        "SELECT subject, valid_from, body FROM entries WHERE subject = ANY($1) AND version <= $2 ORDER BY sequence",
        list(subjects),
        version,
    )
    return list(map(tuple, rows))
