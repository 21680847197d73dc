"""The issued documents."""

from collections import defaultdict
from collections.abc import AsyncIterator, Collection, Mapping, Sequence
from datetime import date
from decimal import Decimal
from typing import NamedTuple

import msgspec

from tollbook.charges import Line
from tollbook.corrections import Billed, billed_with
from tollbook.documents import Document, Party
from tollbook.issue_dates import rated_net
from tollbook.messages import encode
from tollbook_runtime.database import Connection
from tollbook_runtime.service.store import Transaction

decode = msgspec.json.Decoder(Document).decode
decode_lines = msgspec.json.Decoder(tuple[Line, ...]).decode
STANDS = "id NOT IN (SELECT document FROM annulments)"


class Numbered(NamedTuple):
    document: Document
    numbering: str
    serial: int
    invoice: int
    lines_after: tuple[Line, ...] | None


class Filed(NamedTuple):
    document: Document
    is_annulled: bool


class Addressed(msgspec.Struct, frozen=True, gc=False):
    """To whom an invoice went."""

    number: str
    account: str
    period: str
    buyer: Party


_addressed = msgspec.json.Decoder(Addressed).decode


async def add(transaction: Transaction, request: str, issued: Sequence[Numbered]) -> None:
    columns = "id numbering serial number invoice request regime period account kind seller currency net vat body"
    rows = [
        (
            *(d.id, numbering, serial, d.number, invoice, request, d.regime, d.period, d.account, d.kind, d.seller.id),
            *(d.currency, d.net, d.vat, encode(d).decode(), None if after is None else encode(after).decode()),
            *rated_net(d),
        )
        for d, numbering, serial, invoice, after in issued
    ]
    await transaction.copy("documents", f"{columns} lines_after rated_currency rated_net", rows)


async def annul(db: Connection, document_id: int, day: date, reason: str, request: str) -> None:
    await db.execute("INSERT INTO annulments VALUES ($1, $2, $3, $4)", document_id, day, reason, request)


async def billed(db: Connection, regime: str, period: str, accounts: Collection[str]) -> dict[str, list[Billed]]:
    """For each account, its invoices of a month and what each adds up to with its notes."""
    rows = await db.fetch(
        # With `account = ANY`, a first close has no statistics, and reads all it has issued for each of its pages.
        f"""SELECT invoice, body, lines_after FROM unnest($3::text[]) AS wanted (account), LATERAL (
                SELECT id, invoice, body, lines_after FROM documents
                WHERE (regime, period, account) = ($1, $2, wanted.account) OFFSET 0
            ) found WHERE {STANDS} ORDER BY id""",
        regime,
        period,
        list(accounts),
    )
    chains: dict[int, Billed] = {}
    for invoice_id, body, lines_after in rows:
        d = decode(body)
        lines = d.lines if lines_after is None else decode_lines(lines_after)
        chains[invoice_id] = billed_with(chains.get(invoice_id), d, lines)
    by_account: defaultdict[str, list[Billed]] = defaultdict(list)
    for chain in chains.values():
        by_account[chain.invoice.account].append(chain)
    return by_account


async def issued_after(db: Connection, regime: str, last_ids: Mapping[str, int]) -> list[Document]:
    """Each account's documents after the one with a given id."""
    rows = await db.fetch(
        """SELECT body FROM unnest($2::text[], $3::bigint[]) AS wanted (account, last), LATERAL (
               SELECT regime, body FROM documents WHERE account = wanted.account AND id > last OFFSET 0
           ) found WHERE regime = $1""",
        *(regime, list(last_ids), list(last_ids.values())),
    )
    return [decode(body) for (body,) in rows]


async def addressed(db: Connection, regime: str, months: Mapping[str, Collection[str]]) -> dict[str, list[Addressed]]:
    """For each account, its latest invoice and those of the given months. Annulled ones do not count."""
    pairs = [(account, period) for account, periods in months.items() for period in periods]
    rows = await db.fetch(
        f"""SELECT body FROM unnest($2::text[]) AS wanted (account), LATERAL (
                SELECT body FROM (
                    SELECT id, invoice, regime, body FROM documents
                    WHERE account = wanted.account ORDER BY id DESC OFFSET 0
                ) own WHERE regime = $1 AND id = invoice AND {STANDS} ORDER BY id DESC LIMIT 1
            ) latest
            UNION ALL SELECT body FROM unnest($3::text[], $4::text[]) AS wanted (account, period), LATERAL (
                SELECT id, invoice, body FROM documents
                WHERE (regime, period, account) = ($1, wanted.period, wanted.account) OFFSET 0
            ) found WHERE id = invoice AND {STANDS}""",
        *(regime, list(months), [account for account, _ in pairs], [period for _, period in pairs]),
    )
    found: defaultdict[str, list[Addressed]] = defaultdict(list)
    for (body,) in rows:
        invoice = _addressed(body)
        found[invoice.account].append(invoice)
    return found


async def chain(db: Connection, document_id: int) -> list[Numbered]:
    """The invoice and the notes among which a document stands. None, if it is annulled."""
    rows = await db.fetch(
        f"""SELECT body, numbering, serial, invoice, lines_after FROM documents
            WHERE (regime, period, account, invoice) =
                  (SELECT regime, period, account, invoice FROM documents WHERE id = $1 AND {STANDS})
              AND {STANDS} ORDER BY id""",
        document_id,
    )
    return [
        Numbered(decode(body), numbering, serial, invoice, None if after is None else decode_lines(after))
        for body, numbering, serial, invoice, after in rows
    ]


def full_number(number: str) -> str:
    """A number of digits only may be typed without its leading zeros."""
    return number.zfill(10) if number.isdigit() else number


async def find(
    db: Connection,
    *,
    request: str | None = None,
    number: str | None = None,
    regime: str | None = None,
    period: str | None = None,
    account: str | None = None,
    seller: str | None = None,
) -> AsyncIterator[Filed]:
    """The documents that match every given value, in order of issue. Call it in a transaction."""
    columns = ("request", "number", "regime", "period", "account", "seller")
    values = (request, number, regime, period, account, seller)
    given = {column: value for column, value in zip(columns, values, strict=True) if value is not None}
    where = [f"{column} = ${n}" for n, column in enumerate(given, 1)] or ["true"]
    if request is not None:
        where.append("id >= (SELECT first_id FROM closes WHERE request = $1)")
    sql = f"SELECT body, NOT {STANDS} FROM documents WHERE {' AND '.join(where)} ORDER BY id"
    async for body, is_annulled in db.cursor(sql, *given.values(), prefetch=500):
        yield Filed(decode(body), is_annulled)


async def month_totals(db: Connection) -> dict[tuple[str, str, str], tuple[int, Decimal]]:
    """How many documents stand, and their net, by regime, period and the currency in which that was rated."""
    rows = await db.fetch(
        f"""SELECT regime, period, coalesce(rated_currency, currency), count(*), sum(coalesce(rated_net, net))
            FROM documents WHERE {STANDS} GROUP BY 1, 2, 3"""
    )
    return {(regime, period, currency): (count, net) for regime, period, currency, count, net in rows}


async def bodies(db: Connection, regimes: Sequence[str], periods: Sequence[str]) -> AsyncIterator[tuple[str, str]]:
    """Each document of some months as JSON, annulled or not, with the request that issued it."""
    sql = "SELECT request, body FROM documents WHERE regime = ANY($1) AND period = ANY($2)"
    async for request, body in db.cursor(sql, regimes, periods, prefetch=1000):
        yield request, body
