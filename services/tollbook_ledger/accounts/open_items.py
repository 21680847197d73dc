"""An open item is something that an account owes or is owed: mostly an invoice with its notes and replacements."""

import re
from collections import defaultdict
from collections.abc import AsyncIterator, Collection, Iterable, Mapping
from dataclasses import dataclass, fields
from datetime import date
from decimal import Decimal
from operator import attrgetter
from typing import Any, NamedTuple

import msgspec

from tollbook.adjustments import OPENING_BALANCE, PAY_OUT, REFUND
from tollbook.errors import Refusal, shown
from tollbook.issue_dates import EURO, converted
from tollbook.money import NO_CENTS
from tollbook.payments import is_meant
from tollbook_ledger.accounts import changes
from tollbook_ledger.accounts.changes import SET_OFFS, Change
from tollbook_ledger.journal import RECEIVABLES, Posting
from tollbook_runtime.database import Connection
from tollbook_runtime.service.store import Transaction

INVOICE = "invoice"
PAYMENT = "payment"
"""The origin of an item that holds a payment's credit."""

_decode = msgspec.json.Decoder(tuple[Change, ...]).decode
_AT_ONCE = 2000
_SERIAL = re.compile(r"[0-9]*$")


class Owner(NamedTuple):
    """An account in one seller's books."""

    regime: str
    seller: str
    account: str


def total_in(wanted: str, currency: str, own: Decimal, euro: Decimal | None) -> Decimal:
    """Of an item's amounts in its own currency and, once it is restated, in euro. Each is converted as one sum."""
    if wanted != currency:
        return converted(own, currency, wanted) + (euro or NO_CENTS)
    return own + converted(euro, EURO, currency) if euro else own


@dataclass(slots=True, eq=False)
class OpenItem:
    id: int
    """0 until it is stored, where it has no document."""
    regime: str
    seller: str
    account: str
    period: str
    kind: str
    origin: str
    currency: str
    """In which it was opened."""
    issue_date: date
    number: str
    document: int | None = None
    """This and `number` are those of its latest invoice."""
    ledger_account: str = RECEIVABLES
    payment: str | None = None

    own: Decimal = NO_CENTS
    """The sum of its changes in `currency`, but for restatements."""
    euro: Decimal | None = None
    """Once it is restated: the sum of its other changes."""
    rated: Decimal | None = None
    """The leva that an item in euro shows, for as long as only documents have changed it."""
    open_until: date | None = None
    """The day of its last change, or `date.max` while something is open. None until it is stored."""
    is_tied: bool = False
    """Whether it has been a credit or has `derived` changes, so that it bears on the account's other items."""
    derived: tuple[Change, ...] = ()

    @property
    def owner(self) -> Owner:
        return Owner(self.regime, self.seller, self.account)

    @property
    def open_currency(self) -> str:
        return self.currency if self.euro is None else EURO

    @property
    def open(self) -> Decimal:
        """In `open_currency`, and negative for a credit."""
        return self.own if self.euro is None else self.open_in(EURO)

    @property
    def is_paid_out(self) -> bool:
        return self.origin in (REFUND, PAY_OUT)

    @property
    def has_short_number(self) -> bool:
        """Whether a payer who writes only a serial may mean it."""
        return self.origin in (INVOICE, OPENING_BALANCE)

    def open_in(self, currency: str) -> Decimal:
        return total_in(currency, self.currency, self.own, self.euro)

    def unpaid_in(self, currency: str) -> Decimal:
        """What would be open, had no credit been set off against it."""
        own, euro = self.own, self.euro or NO_CENTS
        for change in self.derived:
            if change.cause in SET_OFFS and change.currency == self.currency:
                own -= change.amount
            elif change.cause in SET_OFFS:
                euro -= change.amount
        return max(total_in(currency, self.currency, own, euro), self.open_in(currency))

    def blank(self) -> "OpenItem":
        """The same item before any change."""
        return OpenItem(*_identity(self))

    def add(self, amount: Decimal, currency: str) -> None:
        if currency == self.currency:
            self.own += amount
        else:
            self.euro = (self.euro or NO_CENTS) + amount

    def partners(self) -> set[int]:
        """The items with which it has a set-off."""
        return {int(change.source) for change in self.derived if change.cause in SET_OFFS}

    def posting(self, day: date, currency: str, against: str, amount: Decimal, memo: str) -> Posting:
        """Raises what the account owes by an amount."""
        place = (day, *self.owner, self.period, self.kind, currency)
        return Posting(*place, self.ledger_account, against, amount, None, memo, None, self.id)


def serial_of(number: str) -> str:
    """The digits at its end, without leading zeros."""
    found = _SERIAL.search(number)
    return found[0].lstrip("0") if found else ""


_NAMES = [each.name for each in fields(OpenItem)]
COLUMNS = ", ".join(_NAMES)
_identity = attrgetter(*_NAMES[: _NAMES.index("own")])
_plain = attrgetter(*_NAMES[:-1])


def of_rows(rows: Iterable[Any]) -> dict[int, OpenItem]:
    """Each row holds `COLUMNS`."""
    found = {}
    for *values, derived in rows:
        item = found[values[0]] = OpenItem(*values)
        if derived:
            item.derived = _decode(derived)
    return found


async def load(db: Connection, ids: Collection[int]) -> dict[int, OpenItem]:
    sql = f"""SELECT found.* FROM unnest($1::bigint[]) AS wanted (item), LATERAL (
                  SELECT {COLUMNS} FROM open_items WHERE id = item OFFSET 0) found"""
    return of_rows(await db.fetch(sql, sorted(ids))) if ids else {}


async def of_owners(db: Connection, since: Mapping[Owner, date], condition: str = "true") -> dict[int, OpenItem]:
    """Each account's items that were open on its day, or have changed since.

    Neither the order nor the condition may suit another index, or a plan made for a small table would scan that.
    """
    sql = f"""SELECT found.* FROM unnest($1::text[], $2::text[], $3::text[], $4::date[]) AS wanted (r, s, a, since),
              LATERAL (
                  SELECT {COLUMNS} FROM open_items
                  WHERE (regime, account, seller) = (r, a, s) AND open_until >= since AND {condition} ORDER BY id + 0
              ) found"""
    return of_rows(await db.fetch(sql, *zip(*since, strict=True), list(since.values()))) if since else {}


async def pages(db: Connection, condition: str = "true", *values: object) -> AsyncIterator[list[OpenItem]]:
    """In order of account, each page with whole accounts. Call it in a transaction."""
    sql = f"SELECT {COLUMNS} FROM open_items WHERE {condition} ORDER BY regime, account, seller, issue_date, abs(id)"
    cursor = await db.cursor(sql, *values)
    page: list[OpenItem] = []
    while rows := await cursor.fetch(_AT_ONCE):
        for item in of_rows(rows).values():
            if len(page) >= _AT_ONCE and item.owner != page[-1].owner:
                yield page
                page = []
            page.append(item)
    if page:
        yield page


async def with_partners(db: Connection, items: Mapping[int, OpenItem]) -> dict[int, OpenItem]:
    wanted = {other for item in items.values() for other in item.partners()}
    return {**items, **await load(db, wanted - items.keys())}


async def recorded(db: Connection, items: Iterable[OpenItem]) -> defaultdict[int, list[Change]]:
    return await changes.recorded(db, [(item.id, item.currency) for item in items])


async def of_document(db: Connection, document: int) -> OpenItem | None:
    item = await db.fetchval("SELECT claim FROM documents WHERE id = $1", document) or document
    return (await load(db, [item])).get(item)


class Numbered(NamedTuple):
    number: str
    item: int


async def by_serial(db: Connection, serials: Collection[str]) -> defaultdict[str, list[Numbered]]:
    """Annulled documents are among them, since a payer may cite one."""
    found: defaultdict[str, list[Numbered]] = defaultdict(list)
    sql = """SELECT wanted, found.* FROM unnest($1::text[]) AS wanted, LATERAL (
                 SELECT number, claim FROM documents WHERE serial = wanted
                 UNION ALL SELECT number, id FROM open_items WHERE serial = wanted ORDER BY 2, 1) found"""
    for serial, number, item in await db.fetch(sql, list(serials)):
        found[serial].append(Numbered(number, item))
    return found


async def numbered(db: Connection, number: str, regime: str | None, seller: str | None) -> OpenItem:
    """Leading zeros may be left out."""
    serial = serial_of(number)
    documents = (await by_serial(db, [serial]))[serial]
    same = (each.item for each in documents if each.number.lstrip("0") == number.lstrip("0"))
    found = [i for i in (await load(db, set(same))).values() if is_meant(i.regime, i.seller, regime, seller)]
    if not found:
        raise Refusal(f"no open item has the number {shown(number)}; `tollbook open-items` lists them")
    if len(found) > 1:
        choices = " or ".join(f"{item.id} ({'/'.join(item.owner)})" for item in found)
        raise Refusal(f"several open items have the number {shown(number)}; give the seller, or the item as {choices}")
    return found[0]


async def give_ids(transaction: Transaction, items: Iterable[OpenItem]) -> None:
    if new := [item for item in dict.fromkeys(items) if not item.id]:
        for number, item in enumerate(new, await transaction.advance("item", len(new)) - len(new) + 1):
            item.id = -number


async def store(transaction: Transaction, items: Collection[OpenItem], stored: Collection[int]) -> None:
    """`stored` are those among them that have a row."""
    if stored:
        await transaction.db.execute("DELETE FROM open_items WHERE id = ANY($1)", list(stored))
    rows = [
        (
            *_plain(item),
            msgspec.json.encode(item.derived) if item.derived else None,
            item.open,
            None if item.origin in (INVOICE, PAYMENT, REFUND, PAY_OUT) else serial_of(item.number) or None,
        )
        for item in items
    ]
    await transaction.copy("open_items", " ".join((*_NAMES, "open", "serial")), rows)
