"""Which open items stand on which collective bill, and what each bill now comes to."""

from collections.abc import Collection, Iterable
from datetime import date

from tollbook.collective_bills import Collected, CollectedInvoice, ListCollected, collective_reference
from tollbook.documents import Document
from tollbook.issue_dates import EURO, converted
from tollbook.money import NO_CENTS
from tollbook_ledger.accounts import open_items
from tollbook_ledger.accounts.open_items import OpenItem
from tollbook_runtime.database import Connection
from tollbook_runtime.service.store import Transaction

_BILLS = """
    SELECT subject, reference, agent, array_agg(item) FROM collected
    WHERE period = $1 AND ($2::text IS NULL OR substr(subject, strpos(subject, ':') + 1) = $2)
    GROUP BY 1, 2, 3 ORDER BY 1, 2 OFFSET $3 LIMIT $4"""
_STANDING = """
    SELECT wanted, found.* FROM unnest($1::bigint[]) AS wanted, LATERAL (
        SELECT currency, sum(net + vat), min(due_date) FROM documents d
        WHERE claim = wanted AND NOT EXISTS (SELECT FROM annulments WHERE document = d.id) GROUP BY 1
    ) found"""


async def add(transaction: Transaction, invoices: Iterable[Document]) -> None:
    """Each has opened an item, which its notes and replacements share."""
    rows = [(d.id, collective_reference(d), d.period, c.subject, c.agent) for d in invoices if (c := d.collective)]
    if rows:
        await transaction.copy("collected", "item reference period subject agent", rows)


async def items_of(db: Connection, references: Collection[str]) -> dict[str, list[int]]:
    """Of those references that are a collective bill's."""
    sql = "SELECT reference, array_agg(item ORDER BY item) FROM collected WHERE reference = ANY($1) GROUP BY 1"
    return dict(map(tuple, await db.fetch(sql, list(references)))) if references else {}


async def bills(db: Connection, asked: ListCollected) -> list[Collected]:
    """Run it under `exact`."""
    if asked.name is not None and not asked.name.isprintable():
        return []
    found = []
    for subject, reference, agent, ids in await db.fetch(_BILLS, asked.period, asked.name, asked.offset, asked.limit):
        items = sorted((await open_items.load(db, ids)).values(), key=lambda each: (each.account, each.id))
        currency = EURO if any(item.open_currency == EURO for item in items) else items[0].currency
        invoices = await _invoices(db, items, currency)
        found.append(
            Collected(
                reference=reference,
                regime=items[0].regime,
                seller=items[0].seller,
                period=asked.period,
                subject=subject,
                agent=agent,
                currency=currency,
                count=len(invoices),
                invoiced=sum((each.invoiced for each in invoices), NO_CENTS),
                open=sum((each.open for each in invoices), NO_CENTS),
                invoices=() if asked.name is None else invoices,
            )
        )
    return found


async def _invoices(db: Connection, items: Collection[OpenItem], currency: str) -> tuple[CollectedInvoice, ...]:
    invoiced, due = {item.id: NO_CENTS for item in items}, dict[int, date]()
    for key, own_currency, gross, due_date in await db.fetch(_STANDING, list(invoiced)):
        invoiced[key] += converted(gross, own_currency, currency)
        due[key] = min(due_date, due.get(key, due_date))
    return tuple(
        CollectedInvoice(
            i.account, i.number, due.get(i.id, i.issue_date), invoiced[i.id], max(NO_CENTS, i.open_in(currency))
        )
        for i in items
    )
