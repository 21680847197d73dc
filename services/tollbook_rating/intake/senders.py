"""The sources that have sent one regime events, or are set up to."""

from collections.abc import Collection, Iterable
from typing import NamedTuple

from msgspec.structs import replace

from tollbook.setup import SetupEntry
from tollbook.sources import OWN_ROUTES, Source, source_name
from tollbook.topics import SETUP
from tollbook_rating import attention
from tollbook_runtime.database import Connection
from tollbook_runtime.logs import Record
from tollbook_runtime.service.dead_letters import dead_letter
from tollbook_runtime.service.store import Transaction


class Sender(NamedTuple):
    number: int
    name: str
    own_ids: bool = False


CLERK = Sender(0, "tollbook")
"""All of Tollbook's own routes, and the sources that are set up to correct others."""


async def by_source(db: Connection, sources: Collection[str]) -> dict[str, Sender]:
    """A source that is new gets its number. Call it under the writer lock."""
    names = {source: source_name(source) for source in sources if not source.startswith(OWN_ROUTES)}
    found: dict[str, Sender] = {}
    for sql in (
        "SELECT number, name, own_ids, corrects_others FROM sources WHERE name = ANY($1)",
        "INSERT INTO sources (name) SELECT unnest($1::text[]) RETURNING number, name, own_ids, corrects_others",
    ):
        if missing := set(names.values()) - found.keys():
            for number, name, own_ids, corrects_others in await db.fetch(sql, list(missing)):
                found[name] = CLERK if corrects_others else Sender(number, name, own_ids)
    return {source: found[names[source]] if source in names else CLERK for source in sources}


async def note_repeats(db: Connection, numbers: Collection[int]) -> None:
    if numbers:
        await db.execute(
            "UPDATE sources SET has_repeated = true WHERE number = ANY($1) AND NOT has_repeated", list(numbers)
        )


async def set_up(transaction: Transaction, entries: Iterable[SetupEntry], sequence: int) -> None:
    """Store how sources are set up. That comes on two topics in any order, so the highest sequence stands."""
    for entry in entries:
        if entry.kind != "source":
            continue
        source = Source.model_validate_json(entry.body)
        if await transaction.db.fetchval(
            """INSERT INTO sources (name, own_ids, corrects_others, sequence) VALUES ($1, $2, $3, $4) ON CONFLICT (name)
               DO UPDATE SET (own_ids, corrects_others, sequence) = ($2, $3, $4) WHERE sources.sequence < $4
               RETURNING own_ids AND has_repeated""",
            *(source_name(source.id), source.own_ids, source.corrects_others, sequence),
        ):
            cause = (
                f"before {entry.id} had ids of its own, its events were counted as duplicates of another source's "
                "with the same id and content. Have it send its events again; those that are stored still bill once"
            )
            letter = dead_letter(entry.regime, Record(SETUP, 0, sequence, b"", entry.body.encode()), cause, "conflict")
            await attention.keep(transaction, [replace(letter, source=entry.id, cure="dismiss")])
