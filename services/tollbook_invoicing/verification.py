"""Checks that the documents agree with themselves and that their numbers have no gap."""

import re
from collections.abc import AsyncIterator, Iterator
from datetime import date
from decimal import Decimal
from typing import Any, NamedTuple

import msgspec

from tollbook.breaks import Break
from tollbook.collective_bills import collective_reference
from tollbook.documents import Document
from tollbook.issue_dates import rated_net
from tollbook.money import NO_CENTS, exact, totals
from tollbook_invoicing import archive
from tollbook_runtime.database import Connection

_AT_ONCE = 1000


class Stored(NamedTuple):
    id: int
    place: str
    document: Document | None
    """None where its body cannot be read."""
    body: str
    annulled_on: date | None
    faults: list[str]


def columns(d: Document) -> dict[str, Any]:
    """What tables repeat of a document, by the column's name."""
    names = "id number type corrects replaces regime account period kind currency net vat issue_date due_date"
    rated = dict(zip(("rated_currency", "rated_net"), rated_net(d), strict=True))
    derived = {"seller": d.seller.id, "collective_bill": collective_reference(d)}
    return {name: getattr(d, name) for name in names.split()} | derived | rated


async def last_id(db: Connection) -> int:
    last: int | None = await db.fetchval("SELECT value FROM counters WHERE name = 'document'")
    return last or 0


async def annulled_on(db: Connection, document_id: int) -> date | None:
    day: date | None = await db.fetchval("SELECT annulled_on FROM annulments WHERE document = $1", document_id)
    return day


async def months(db: Connection) -> set[tuple[str, str]]:
    return set(map(tuple, await db.fetch("SELECT DISTINCT regime, period FROM documents")))


async def accounts(db: Connection, regime: str, period: str, after: str, last: str | None) -> list[str]:
    """Those in a range that have a document."""
    rows = await db.fetch(
        """SELECT DISTINCT account FROM documents
           WHERE regime = $1 AND period = $2 AND account > $3 AND ($4::text IS NULL OR account <= $4)""",
        *(regime, period, after, last),
    )
    return [account for (account,) in rows]


async def standing_sums(
    db: Connection, regime: str, period: str, names: list[str]
) -> dict[tuple[str, str, str, str], tuple[Decimal, Decimal]]:
    """The net and VAT of the documents that stand, by account, kind, seller and currency."""
    rows = await db.fetch(
        f"""SELECT account, kind, seller, currency, sum(net), sum(vat) FROM documents
            WHERE regime = $1 AND period = $2 AND account = ANY($3) AND {archive.STANDS} GROUP BY 1, 2, 3, 4""",
        *(regime, period, names),
    )
    return {tuple(row[:4]): (row[4], row[5]) for row in rows}


async def pages(db: Connection, period: str | None) -> AsyncIterator[list[Stored]]:
    """Every document in order of id, each with what is wrong within it."""
    cursor = await db.cursor(
        """SELECT id, number, regime, period, account, kind, seller, currency, net, vat, serial, body, annulled_on,
                  rated_currency, rated_net
           FROM documents LEFT JOIN annulments ON document = id WHERE period = coalesce($1, period) ORDER BY id""",
        period,
    )
    while rows := await cursor.fetch(_AT_ONCE):
        with exact():
            page = [_stored(dict(row)) for row in rows]
        yield page


def _stored(row: dict[str, Any]) -> Stored:
    try:
        document = archive.decode(row["body"])
        faults = list(_faults(document, row))
    except (msgspec.DecodeError, ArithmeticError) as error:
        document, faults = None, [f"its body cannot be read: {error}"]
    place = f"{row['regime']} {row['period']} {row['account']} {row['number']}"
    return Stored(row["id"], place, document, row["body"], row["annulled_on"], faults)


def _faults(d: Document, row: dict[str, Any]) -> Iterator[str]:
    for name, value in columns(d).items():
        if row.get(name, value) != value:
            yield f"its {name} is {value} in its body, and {row[name]} in its row"
    if not re.search(rf"(^|-)0*{row['serial']}$", d.number):
        yield f"it has place {row['serial']} in its numbering"
    amounts = [line.amount for line in d.lines]
    if (added := sum(amounts, NO_CENTS)) != (stated := d.gross if d.prices_include_vat else d.net):
        yield f"its lines add up to {added}, not {stated}"
    if d.net + d.vat != d.gross:
        yield f"its net {d.net} and VAT {d.vat} do not add up to {d.gross}"
    # A note's VAT is the difference of two rounded sums, and is checked with its invoice.
    if (
        d.type == "invoice"
        and (vat := totals(amounts, d.vat_rate, prices_include_vat=d.prices_include_vat).vat) != d.vat
    ):
        yield f"its VAT is {d.vat}, and its lines give {vat}"


async def check_numbering(db: Connection) -> AsyncIterator[Break]:
    """Each run must be whole from its first serial to its counter, and so must the documents' ids."""
    sql = """
        SELECT run, before, serial, is_end FROM (
            SELECT *, lag(serial) OVER (PARTITION BY run ORDER BY serial, is_end) AS before FROM (
                SELECT numbering AS run, serial, false AS is_end FROM documents
                UNION ALL SELECT numbering, min(first_serial) - 1, false FROM numberings GROUP BY numbering
                UNION ALL SELECT substr(name, 8), value + 1, true FROM counters WHERE starts_with(name, 'serial/')
                UNION ALL SELECT 'document ids', id, false FROM documents
                UNION ALL SELECT numbering, serial, false FROM demands
                UNION ALL SELECT DISTINCT numbering, 0, false FROM demands
                UNION ALL SELECT 'document ids', id, false FROM demands
                UNION ALL SELECT 'document ids', 0, false
                UNION ALL SELECT 'document ids', coalesce(max(value), 0) + 1, true FROM counters WHERE name = 'document'
            ) places
        ) steps WHERE serial <> before + 1 ORDER BY run, serial"""
    async for run, before, serial, is_end in db.cursor(sql):
        if serial == before:
            detail = f"{serial} is used, yet the counter would give it again" if is_end else f"{serial} is used twice"
        else:
            detail = f"{before + 1} is missing" if serial == before + 2 else f"{before + 1} to {serial - 1} are missing"
        yield Break("numbering", run, detail)
