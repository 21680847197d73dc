"""Tells an import which facts are stored."""

from tollbook.errors import Refusal
from tollbook.regime import AnyRegime
from tollbook.stored_facts import ListRevisions, ListStanding, StoredFacts, StoredRevision
from tollbook_rating.intake.identity import Namesakes
from tollbook_runtime.database import Connection

_PAGE = 5000


async def list_facts(db: Connection, regime: AnyRegime, asked: ListRevisions | ListStanding) -> StoredFacts:
    """Call it in `store.read()`."""
    if asked.only_account is not None:
        raise Refusal("that belongs to other accounts")
    await db.execute("SET LOCAL enable_seqscan = off")
    return StoredFacts(
        await (_revisions(db, regime, asked) if isinstance(asked, ListRevisions) else _standing(db, asked))
    )


async def _revisions(db: Connection, regime: AnyRegime, asked: ListRevisions) -> list[StoredRevision]:
    known, found = Namesakes(), list[StoredRevision]()
    for name in (await known.load(db, regime, asked.ids)).intersection(asked.ids):
        for event_type in regime.events:
            for fact in known.sharing(event_type, name) or filter(None, [known.by_full_id(event_type, name)]):
                names = fact.full_id, fact.owner.name if fact.owner else ""
                found += (StoredRevision(event_type, name, *each, *names) for each in fact.revisions.items())
    return found


async def _standing(db: Connection, asked: ListStanding) -> list[StoredRevision]:
    rows = await db.fetch(
        """SELECT type, id, revision, data FROM facts
           WHERE (id, type) > ($4, $5) AND type = ANY($1) AND last_period >= $2 AND first_period <= $3
             AND NOT EXISTS (
                 SELECT FROM facts later
                 WHERE (later.id, later.type) = (facts.id, facts.type) AND later.revision > facts.revision
             )
           ORDER BY id, type LIMIT $6""",
        *(asked.types, asked.first, asked.last, *asked.after, _PAGE),
    )
    return [StoredRevision(*row) for row in rows]


async def has_facts(db: Connection) -> bool:
    return bool(await db.fetchval("SELECT true FROM facts LIMIT 1"))
