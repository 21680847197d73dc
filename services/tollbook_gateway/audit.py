"""The audit trail. An action and its record commit together."""

from tollbook_runtime.dead_letters import printable
from tollbook_runtime.store import Transaction


async def record(transaction: Transaction, actor: str, action: str, detail: str) -> None:
    await transaction.db.execute(
        "INSERT INTO audit (actor, action, detail) VALUES ($1, $2, $3)", printable(actor), action, printable(detail)
    )
