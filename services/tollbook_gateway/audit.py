"""The audit trail: who did what, and how it ended. An ending is a row of its own, so that no row ever changes."""

from collections.abc import AsyncIterator, Sequence
from contextlib import asynccontextmanager, suppress

from tollbook.errors import Refusal
from tollbook.messages import Outcome
from tollbook_gateway.access import AuditEntry, Ending
from tollbook_runtime.database import UNREACHABLE, Connection
from tollbook_runtime.service.dead_letters import printable
from tollbook_runtime.service.store import Store, Transaction

_CAUSES_KEPT = 3
_LONGEST = 1000


async def record(transaction: Transaction, actor: str, action: str, detail: str, request: str | None = None) -> int:
    """The action is done with this transaction, unless it ends with a request's outcome. Gives the entry's id."""
    sql = "INSERT INTO audit (actor, action, detail) VALUES ($1, $2, $3) RETURNING id"
    entry: int = await transaction.db.fetchval(sql, printable(actor), action, printable(detail))
    if request is not None:
        await transaction.db.execute("INSERT INTO audit_awaited VALUES ($1, $2)", entry, request)
    return entry


def _result(message: str, causes: Sequence[str]) -> str:
    more = [f"and {len(causes) - _CAUSES_KEPT:,} more"] * (len(causes) > _CAUSES_KEPT)
    return printable(" | ".join(" ".join(text.split()) for text in (message, *causes[:_CAUSES_KEPT], *more))[:_LONGEST])


async def _end(db: Connection, entry: int, outcome: Ending, result: str) -> None:
    await db.execute("INSERT INTO audit_endings (entry, outcome, result) VALUES ($1, $2, $3)", entry, outcome, result)


async def end_requests(db: Connection, outcomes: Sequence[Outcome]) -> None:
    """A request's first outcome stands."""
    await db.executemany(
        """INSERT INTO audit_endings (entry, outcome, result) SELECT entry, $2, $3 FROM audit_awaited WHERE request = $1
           ON CONFLICT DO NOTHING""",
        [
            (printable(o.request), "done" if o.done else "refused", _result(o.message, () if o.done else o.details))
            for o in outcomes
        ],
    )


async def record_refusal(store: Store, actor: str, action: str, detail: str, refusal: Refusal) -> None:
    async with store.write() as transaction:
        entry = await record(transaction, actor, action, detail[:_LONGEST])
        await _end(transaction.db, entry, "refused", _result(refusal.message, refusal.details))


@asynccontextmanager
async def refusals(store: Store, actor: str, action: str, detail: str) -> AsyncIterator[None]:
    """Record the action if the block refuses it. Enter it outside any transaction of the gateway's."""
    try:
        yield
    except Refusal as refusal:
        await record_refusal(store, actor, action, detail, refusal)
        raise


class Trail:
    def __init__(self, store: Store) -> None:
        self.store = store

    async def record(self, actor: str, action: str, detail: str) -> None:
        """For an action that consists of nothing else."""
        async with self.store.write() as transaction:
            await record(transaction, actor, action, detail)

    @asynccontextmanager
    async def doing(self, actor: str, action: str, detail: str) -> AsyncIterator[None]:
        """For an action in another service's schema. It is recorded first, so that none goes unrecorded."""
        async with self.store.write() as transaction:
            entry = await record(transaction, actor, action, detail)
            await transaction.db.execute("INSERT INTO audit_awaited VALUES ($1)", entry)
        try:
            yield
        except Refusal as refusal:
            await self._finish(entry, "refused", _result(refusal.message, refusal.details))
            raise
        except Exception as error:
            with suppress(*UNREACHABLE):
                await self._finish(entry, "failed", _result(repr(error), ()))
            raise
        await self._finish(entry, "done", "")

    async def _finish(self, entry: int, outcome: Ending, result: str) -> None:
        async with self.store.write() as transaction:
            await _end(transaction.db, entry, outcome, result)

    async def entries(self, search: str, offset: int, limit: int) -> list[AuditEntry]:
        """Newest first."""
        rows = await self.store.pool.fetch(
            """SELECT * FROM (
                   SELECT id, audit.at, actor, action, detail,
                          coalesce(outcome, CASE WHEN awaited.entry IS NULL THEN 'done' ELSE 'pending' END) AS outcome,
                          coalesce(result, '') AS result,
                          CASE WHEN coalesce(awaited.entry, ending.entry) IS NULL THEN audit.at ELSE ending.at END
                   FROM audit LEFT JOIN audit_awaited awaited ON awaited.entry = id
                   LEFT JOIN audit_endings ending ON ending.entry = id
               ) entries WHERE strpos(lower(concat_ws(' ', actor, action, detail, outcome, result)), lower($1)) > 0
               ORDER BY id DESC OFFSET $2 LIMIT $3""",
            printable(search),
            offset,
            limit,
        )
        return [AuditEntry(*row) for row in rows]
