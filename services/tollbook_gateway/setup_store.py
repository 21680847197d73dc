"""The setup as it was loaded, with its history."""

from collections.abc import Collection, Iterable, Sequence
from datetime import date
from itertools import groupby

import msgspec

from tollbook.demands import Demand
from tollbook.documents import Document
from tollbook.errors import Refusal
from tollbook.logos import logo_digest, logo_picture
from tollbook.messages import SetupLoaded, SourcesLoaded
from tollbook.setup import SetupEntry
from tollbook.topics import SETUP, events_topic
from tollbook_runtime.database import Connection, Pool
from tollbook_runtime.service.store import Transaction


async def add_changes(transaction: Transaction, entries: Sequence[SetupEntry]) -> int:
    """Store and publish the entries that differ from those that stand, and say how many did."""
    latest = {(entry.regime, entry.subject, entry.valid_from): entry for entry in entries}
    for regime, subject, valid_from, body in await transaction.db.fetch(
        """SELECT wanted.*, body
           FROM unnest($1::text[], $2::text[], $3::date[]) AS wanted (regime, subject, valid_from),
           LATERAL (
               SELECT body FROM entries
               WHERE (regime, subject, valid_from) = (wanted.regime, wanted.subject, wanted.valid_from)
               ORDER BY sequence DESC LIMIT 1
           ) standing""",
        *zip(*latest, strict=True),
    ):
        if latest[regime, subject, valid_from].body == body:
            del latest[regime, subject, valid_from]
    if latest:
        sequence = await transaction.advance("setup_sequence")
        rows = [(*key, sequence, entry.body) for key, entry in latest.items()]
        await transaction.copy("entries", "regime subject valid_from sequence body", rows)
        transaction.send(SETUP, "setup", SetupLoaded(sequence, list(latest.values())))
        await announce(transaction, latest.values(), sequence)
        await transaction.flush()
    return len(latest)


async def announce(transaction: Transaction, entries: Iterable[SetupEntry], sequence: int) -> None:
    """Topics are read in any order, so a source's setup also goes on the topic of its events, ahead of them."""
    for regime, own in groupby((entry for entry in entries if entry.kind == "source"), lambda entry: entry.regime):
        await transaction.broadcast(events_topic(regime), SourcesLoaded(sequence, list(own)))


async def logo(db: Connection | Pool, document: Document | Demand) -> bytes | None:
    """The picture that a document bears, from whichever version of its seller had it."""
    if document.seller.logo is None:
        return None
    sql = "SELECT body FROM entries WHERE regime = $1 AND subject = $2 ORDER BY sequence DESC"
    for (body,) in await db.fetch(sql, document.regime, f"seller:{document.seller.id}"):
        if (found := msgspec.json.decode(body).get("logo")) and logo_digest(found) == document.seller.logo:
            return logo_picture(found)
    raise Refusal(f"the logo of {document.number} is not in the setup of seller {document.seller.id}; load it again")


async def standing(db: Connection, regime: str, kind: str) -> list[SetupEntry]:
    """A regime's entries of one kind, such as `tariff`, without those that were replaced."""
    rows = await db.fetch(
        """SELECT DISTINCT ON (subject, valid_from) subject, valid_from, body FROM entries
           WHERE regime = $1 AND subject >= $2 || ':' AND subject < $2 || ';'
           ORDER BY subject, valid_from, sequence DESC""",
        regime,
        kind,
    )
    return [SetupEntry.of(regime, *row) for row in rows]


async def has_entry(db: Connection | Pool, regime: str, subject: str) -> bool:
    sql = "SELECT true FROM entries WHERE regime = $1 AND subject = $2 LIMIT 1"
    return "\0" not in subject and bool(await db.fetchval(sql, regime, subject))


async def versions(db: Connection | Pool, regime: str, subjects: Collection[str]) -> list[tuple[date, str]]:
    """Each first day and body, in order of loading, and so with those that were replaced."""
    sql = "SELECT valid_from, body FROM entries WHERE regime = $1 AND subject = ANY($2) ORDER BY sequence"
    return list(map(tuple, await db.fetch(sql, regime, list(subjects))))
