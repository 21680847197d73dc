"""The sellers' bank accounts."""

from collections import defaultdict
from collections.abc import Collection

from tollbook.payments import BankAccount
from tollbook_runtime.database import Connection


async def add_bank_accounts(db: Connection, accounts: Collection[BankAccount]) -> None:
    rows = [(account.iban, account.regime, account.seller) for account in accounts]
    await db.executemany("INSERT INTO bank_accounts VALUES ($1, $2, $3) ON CONFLICT DO NOTHING", rows)


async def sellers_by_iban(db: Connection) -> defaultdict[str, set[tuple[str, str]]]:
    """The regime and id of each seller that has or has had an IBAN."""
    found: defaultdict[str, set[tuple[str, str]]] = defaultdict(set)
    for iban, regime, seller in await db.fetch("SELECT iban, regime, seller FROM bank_accounts"):
        found[iban].add((regime, seller))
    return found
