"""What each payment waits for, so that it is matched again when that comes. A clerk's assignment ends the wait."""

from collections.abc import Collection, Iterable, Iterator, Sequence

from tollbook.account_ids import account_key
from tollbook.payments import Suggestion
from tollbook_ledger.payments import suggestions
from tollbook_ledger.payments.allocating import Receipt
from tollbook_ledger.payments.remittances import Remittance
from tollbook_ledger.payments.resolving import stands_out
from tollbook_runtime.database import Connection
from tollbook_runtime.service.store import Transaction


def keys(receipt: Receipt, part: Remittance, suggested: Sequence[Suggestion]) -> Iterator[str]:
    """Of a payment with free money: its serials, `#` and an account's id, `@` and its IBAN, and `=` and its amount."""
    yield from (mention.serial for mention in part.mentions)
    yield from (f"#{account_key(word.text)}" for word in part.words if stands_out(word))
    yield f"@{receipt.payment.payer_iban}"
    yield from () if suggested else (f"={amount}" for amount in suggestions.amounts(receipt))


async def keep(transaction: Transaction, payments: Collection[str], waits: Iterable[tuple[str, str]]) -> None:
    """Some payments now wait for these keys alone."""
    await transaction.db.execute("DELETE FROM mentions WHERE payment = ANY($1)", list(payments))
    if rows := sorted(set(waits)):
        await transaction.copy("mentions", "serial payment", rows)


async def for_items(db: Connection, items: Collection[int]) -> list[str]:
    rows = await db.fetch(
        """SELECT DISTINCT payment FROM (
               SELECT DISTINCT key FROM unnest($1::bigint[]) AS wanted, LATERAL (
                   SELECT serial FROM documents WHERE claim = wanted
                   UNION ALL SELECT unnest(ARRAY[serial, '=' || open, '#' || (
                       SELECT key FROM holders WHERE (regime, account, seller) = (i.regime, i.account, i.seller))])
                   FROM open_items i WHERE id = wanted
               ) keys (key) WHERE EXISTS (SELECT FROM mentions)
           ) keys, LATERAL (SELECT payment FROM mentions WHERE serial = key OFFSET 0) found""",
        list(items),
    )
    return [payment for (payment,) in rows]


async def from_iban(db: Connection, iban: str) -> list[str]:
    rows = await db.fetch("SELECT payment FROM mentions WHERE serial = $1", f"@{iban}") if iban else ()
    return [payment for (payment,) in rows]
