"""An open item is an invoice with its notes and their replacements, and what payments leave open of it."""

from collections import defaultdict
from collections.abc import Collection
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from tollbook.payments import BankAccount
from tollbook_runtime.database import Connection


@dataclass(slots=True)
class OpenItem:
    id: int
    regime: str
    seller: str
    account: str
    period: str
    kind: str
    currency: str
    issue_date: date
    document: int
    number: str
    """This and `document` are those of its latest invoice."""
    open: Decimal
    gross: Decimal
    rated_currency: str | None
    rated_gross: Decimal | None
    """These two are what an open item in euro stands for, where its month was rated in leva."""


class Numbered(NamedTuple):
    number: str
    item: int


async def load(db: Connection, ids: Collection[int]) -> dict[int, OpenItem]:
    rows = await db.fetch(
        """SELECT first.id, regime, seller, account, period, kind, currency, issue_date, latest.*,
                  gross - (SELECT coalesce(sum(settled), 0) FROM allocations WHERE claim = first.id),
                  gross, rated_currency, rated
           FROM documents first, LATERAL (
               SELECT id, number FROM documents WHERE claim = first.id ORDER BY type = 'invoice' DESC, id DESC LIMIT 1
           ) latest, LATERAL (
               SELECT coalesce(sum(coalesce(worth, net + vat)), 0.00) AS gross, sum(rated_gross) AS rated
               FROM documents own WHERE claim = first.id AND NOT EXISTS (SELECT FROM annulments WHERE document = own.id)
           ) standing WHERE first.id = ANY($1)""",
        list(ids),
    )
    return {row[0]: OpenItem(*row) for row in rows}


async def of_document(db: Connection, document: int) -> OpenItem | None:
    item = await db.fetchval("SELECT claim FROM documents WHERE id = $1", document)
    return None if item is None else (await load(db, [item]))[item]


async def by_serial(db: Connection, serials: Collection[str]) -> defaultdict[str, list[Numbered]]:
    """Annulled documents are among them, since a payer may cite one."""
    found: defaultdict[str, list[Numbered]] = defaultdict(list)
    sql = "SELECT serial, number, claim FROM documents WHERE serial = ANY($1)"
    for serial, number, item in await db.fetch(sql, list(serials)):
        found[serial].append(Numbered(number, item))
    return found


async def add_bank_accounts(db: Connection, accounts: Collection[BankAccount]) -> None:
    rows = [(account.iban, account.regime, account.seller) for account in accounts]
    await db.executemany("INSERT INTO bank_accounts VALUES ($1, $2, $3) ON CONFLICT DO NOTHING", rows)


async def sellers_by_iban(db: Connection) -> defaultdict[str, set[tuple[str, str]]]:
    """The regime and id of each seller that has or has had an IBAN."""
    found: defaultdict[str, set[tuple[str, str]]] = defaultdict(set)
    for iban, regime, seller in await db.fetch("SELECT iban, regime, seller FROM bank_accounts"):
        found[iban].add((regime, seller))
    return found
