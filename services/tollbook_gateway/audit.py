"""The audit trail. An action and its record commit together."""

from tollbook_gateway.access import AuditEntry
from tollbook_runtime.service.dead_letters import printable
from tollbook_runtime.service.store import Store, Transaction


async def record(transaction: Transaction, actor: str, action: str, detail: str) -> None:
    await transaction.db.execute(
        "INSERT INTO audit (actor, action, detail) VALUES ($1, $2, $3)", printable(actor), action, printable(detail)
    )


class Trail:
    def __init__(self, store: Store) -> None:
        self._store = store

    async def record(self, actor: str, action: str, detail: str) -> None:
        """For an action in another service's schema. Record it first, so that none goes unrecorded."""
        async with self._store.write() as transaction:
            await record(transaction, actor, action, detail)

    async def entries(self, search: str, offset: int, limit: int) -> list[AuditEntry]:
        """Newest first."""
        rows = await self._store.pool.fetch(
            """SELECT id, at, actor, action, detail FROM audit
               WHERE strpos(lower(actor || ' ' || action || ' ' || detail), lower($1)) > 0
               ORDER BY id DESC OFFSET $2 LIMIT $3""",
            printable(search),
            offset,
            limit,
        )
        return [AuditEntry(*row) for row in rows]
