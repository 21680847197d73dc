"""Checks that the ledger's tables agree with each other, and gives what `verify` compares with other services."""

from collections.abc import AsyncIterator, Collection
from decimal import Decimal
from typing import Any, NamedTuple

import msgspec

from tollbook.breaks import Break, in_words
from tollbook.charges import Rated, bills
from tollbook.messages import CutReached, RatedCharges
from tollbook.money import NO_CENTS, exact
from tollbook_ledger.accounts.verification import DERIVED_POSTING
from tollbook_ledger.accruals import posting, rated_charges
from tollbook_ledger.accruals.posting import Position
from tollbook_ledger.accruals.rated_charges import AccountMonth
from tollbook_ledger.journal import (
    BANK,
    EXPENSES,
    OPENING_BALANCES,
    RECEIVABLES,
    REVENUE,
    VAT,
    WRITTEN_OFF,
    for_kind_in_sql,
)
from tollbook_ledger.payments import allocating, returns, sightings
from tollbook_runtime.database import Connection

POSTED = "rated = posted"
_rated_charges = msgspec.json.Decoder(RatedCharges).decode

_EARNED, _OWED, _VAT = map(for_kind_in_sql, (REVENUE, RECEIVABLES, VAT))

# What the journal must hold, worked out from the other tables, against what it does hold.
_DIFFERENCES = f"""
    WITH expected (regime, seller, account, period, kind, currency, debit, credit, document, payment, day, amount) AS (
        SELECT regime, seller, account, period, kind, currency, 'accrued', {_EARNED}, NULL::bigint, NULL::text,
               NULL::date, net FROM accruals
        UNION ALL SELECT regime, seller, account, period, kind, leg.currency, debit, credit, id, NULL, day,
               sign * amount
        FROM documents LEFT JOIN annulments ON document = id, LATERAL (
            VALUES (currency, {_OWED}, CASE WHEN rated_net IS NULL THEN 'accrued' ELSE 'conversion' END, net),
                   (currency, {_OWED}, {_VAT}, vat),
                   (rated_currency, 'conversion', 'accrued', rated_net)
        ) leg (currency, debit, credit, amount),
             LATERAL (VALUES (issue_date, 1), (annulled_on, -1)) days (day, sign)
        WHERE day IS NOT NULL AND amount IS NOT NULL
        UNION ALL SELECT regime, seller, '', '', '', currency, 'bank', 'unassigned', NULL, id, booked_on, amount
        FROM payments
        UNION ALL SELECT r.regime, r.seller, '', '', '', r.currency, 'bank', 'unassigned', NULL, r.id, r.booked_on,
               -r.amount - p.amount
        FROM reversals JOIN payments r ON r.id = reversal JOIN payments p ON p.id = payment
        UNION ALL SELECT leg.regime, leg.seller, '', '', '', r.currency, 'bank', 'unassigned', NULL, r.id, r.booked_on,
               leg.amount
        FROM reversals JOIN payments r ON r.id = reversal JOIN payments p ON p.id = payment,
             LATERAL (VALUES (r.regime, r.seller, p.amount), (p.regime, p.seller, -p.amount))
             leg (regime, seller, amount)
        WHERE substring(encode(r.body, 'escape') FROM '"iban":"[^"]*')
           <> substring(encode(p.body, 'escape') FROM '"iban":"[^"]*')
        UNION ALL SELECT leg.regime, leg.seller, '', '', '', p.currency, 'bank', 'unassigned', NULL, p.id, a.booked_on,
               leg.amount
        FROM allocations a JOIN payments p ON p.id = a.payment JOIN open_items d ON d.id = a.claim,
             LATERAL (VALUES (p.regime, p.seller, -paid), (d.regime, d.seller, paid)) leg (regime, seller, amount)
        UNION ALL SELECT d.regime, d.seller, account, period, kind, leg.currency, debit, credit, d.id, p.id,
               a.booked_on, leg.amount
        FROM allocations a JOIN payments p ON p.id = a.payment JOIN open_items d ON d.id = a.claim, LATERAL (
            VALUES (p.currency, 'unassigned', ledger_account, settled, false),
                   (p.currency, 'unassigned', 'conversion', paid, true),
                   (d.currency, 'conversion', ledger_account, settled, true)
        ) leg (currency, debit, credit, amount, is_converted)
        WHERE is_converted = (p.currency <> coalesce(a.currency, d.currency))
        UNION ALL SELECT regime, seller, account, period, kind, a.currency, ledger_account, against, item, NULL,
               booked_on, amount
        FROM adjustments a JOIN open_items i ON i.id = item
        UNION ALL SELECT regime, seller, '', '', '', a.currency, 'unassigned', against, NULL, p.id, a.booked_on,
               a.amount
        FROM adjustments a JOIN payments p ON p.id = a.payment
    )
    SELECT regime, period, account, kind, (SELECT number FROM documents WHERE id = document),
           (SELECT number FROM open_items WHERE id = both_sides.document), payment, day,
           debit, credit, currency, sum(posted), sum(amount)
    FROM (
        SELECT *, 0.00 AS posted FROM expected
        UNION ALL SELECT regime, seller, account, period, kind, currency, debit, credit, coalesce(document, item),
               payment, CASE WHEN credit <> {_EARNED} THEN booked_on END, 0.00, amount FROM journal
        WHERE NOT ({DERIVED_POSTING})
    ) both_sides WHERE $1::text IS NULL OR period IN ($1, '')
    GROUP BY regime, seller, account, period, kind, currency, debit, credit, document, payment, day
    HAVING sum(posted) <> sum(amount) ORDER BY 1, 2, 3, 4, 5, 6"""


async def check_journal(db: Connection, period: str | None) -> AsyncIterator[Break]:
    async for row in db.cursor(_DIFFERENCES, period):
        *place, number, item, payment, day, debit, credit, currency, posted, expected = row
        source = "payments" if payment else "accruals" if credit in (REVENUE, EXPENSES) else "documents"
        if credit in (BANK, WRITTEN_OFF, OPENING_BALANCES) or (item and not number and not payment):
            source = "adjustments"
        yield Break(
            f"journal = {source}",
            in_words(*place, number or item, payment and f"payment {payment}", day and f"on {day}"),
            f"{debit} to {credit} is {posted} {currency} in the journal, and {expected} by the {source}",
        )
    for table, counter in (("journal", "journal"), ("allocations", "allocation"), ("adjustments", "adjustment")):
        sql = f"""SELECT before + 1, id - 1 FROM (
                      SELECT id, lag(id, 1, 0::bigint) OVER (ORDER BY id) AS before FROM (
                          SELECT id FROM {table}
                          UNION ALL SELECT coalesce(max(value), 0) + 1 FROM counters WHERE name = $1
                      ) ids
                  ) steps WHERE id <> before + 1"""
        for first, last in await db.fetch(sql, counter):
            missing = f"entry {first} is missing" if first == last else f"entries {first} to {last} are missing"
            yield Break("numbering", table, missing if first <= last else f"entry {first - 1} is beyond its counter")


async def check_payments(db: Connection) -> AsyncIterator[Break]:
    sql = """SELECT id, booked_on, amount, currency, body, paid, refunded, reversal, original FROM payments p, LATERAL (
                 SELECT coalesce(sum(paid), 0) AS paid FROM allocations WHERE payment = p.id
             ) assigned, LATERAL (
                 SELECT coalesce(sum(amount), 0) AS refunded FROM adjustments WHERE payment = p.id
             ) paid_out LEFT JOIN LATERAL (
                 SELECT reversal, -amount AS original
                 FROM reversals JOIN payments r ON r.id = reversal WHERE payment = p.id
             ) undone ON true"""
    async for *columns, body, paid, refunded, reversal, reversed_amount in db.cursor(sql, prefetch=2000):
        place, amount = f"payment {columns[0]}", columns[2]
        try:
            payment = allocating.decode(body)
        except msgspec.DecodeError as error:
            yield Break("payments", place, f"cannot be read: {error}")
            continue
        if columns != [payment.id, payment.booked_on, payment.amount, payment.currency]:
            detail = f"was imported as {payment.amount} {payment.currency} of {payment.booked_on}"
            yield Break("payments", place, detail)
        fee = (reversed_amount or amount) - amount
        is_misfit = bool(fee) and not (payment.end_to_end or returns.may_be_a_fee(fee, amount))
        if not 0 <= paid <= (0 if reversal else max(amount, 0) - refunded) or is_misfit:
            detail = f"{paid} of its {amount} is assigned{', yet it is reversed' * bool(reversal)}"
            yield Break("payments", place, detail)
    for lost, is_stored in await sightings.misfits(db):
        what = "has no booking, so its file would count again" if is_stored else "was imported, and is not stored"
        yield Break("payments", f"payment {lost}", what)


async def closed_versions(db: Connection) -> dict[tuple[str, str], int]:
    """The version at which each month was last closed, by regime and period."""
    rows = await db.fetch("SELECT regime, period, report FROM closed")
    return {(regime, period): msgspec.json.decode(body, type=CutReached).version for regime, period, body in rows}


async def months(db: Connection) -> set[tuple[str, str]]:
    sql = "SELECT regime, period FROM accruals UNION SELECT regime, period FROM statements"
    return set(map(tuple, await db.fetch(sql)))


async def latest_version(db: Connection, regime: str, period: str) -> int:
    sql = "SELECT coalesce(max(version), 0) FROM statements WHERE regime = $1 AND period = $2"
    latest: int = await db.fetchval(sql, regime, period)
    return latest


async def accounts(db: Connection, regime: str, period: str, after: str, last: str | None) -> list[str]:
    """Those in a range that have rated charges or an accrual."""
    where = "regime = $1 AND period = $2 AND account > $3 AND ($4::text IS NULL OR account <= $4)"
    sql = f"SELECT account FROM statements WHERE {where} UNION SELECT account FROM accruals WHERE {where}"
    return [account for (account,) in await db.fetch(sql, regime, period, after, last)]


class Held(NamedTuple):
    version: int
    rated: Rated


async def check_accounts(
    db: Connection, regime: str, period: str, names: Collection[str], *, is_closed: bool
) -> tuple[dict[str, dict[str, Held]], list[Break]]:
    """Some accounts' current rated charges by subject, and where their accruals do not follow from these."""
    held: dict[str, dict[str, Held]] = {name: {} for name in names}
    breaks = []
    for account, subject, version, total, body in await db.fetch(
        """SELECT DISTINCT ON (account, subject) account, subject, version, total, body FROM statements
           WHERE regime = $1 AND period = $2 AND account = ANY($3) ORDER BY account, subject, version DESC""",
        *(regime, period, list(names)),
    ):
        charges = _rated_charges(body)
        held[account][subject] = Held(charges.version, charges.rated)
        with exact():
            if (version, total) != (charges.version, charges.rated.total()):
                detail = f"its rated charges of {charges.rated.total()} are filed as {total}, version {version}"
                breaks.append(Break(POSTED, f"{regime} {period} {account}", detail))
    summaries = await rated_charges.current(db, [AccountMonth(regime, period, name) for name in names])
    rows = await db.fetch(
        """SELECT regime, period, account, kind, seller, currency, net FROM accruals
           WHERE regime = $1 AND period = $2 AND account = ANY($3)""",
        *(regime, period, list(names)),
    )
    stored = {Position(*row[:6]): row[6] for row in rows}
    with exact():
        summed = {at: net for at, (net, _) in posting.due(summaries, {(regime, period)} if is_closed else ()).items()}
        due = _due(regime, period, held, is_closed)
    for at in sorted({*stored, *summed, *due}):
        for name, found in (("is accrued", stored), ("stands in their summaries", summed)):
            if (net := found.get(at, NO_CENTS)) != (wanted := due.get(at, NO_CENTS)):
                detail = f"the rated charges come to {wanted} {at.currency} net, but {net} {name}"
                breaks.append(Break(POSTED, in_words(*at[:4]), detail))
    return held, breaks


def _due(regime: str, period: str, held: dict[str, dict[str, Held]], is_closed: bool) -> dict[Position, Decimal]:
    due: dict[Position, Decimal] = {}
    for account, own in held.items():
        for bill in bills(each.rated for each in own.values()):
            at = Position(regime, period, account, bill.charge.kind, bill.billing.seller, bill.billing.currency)
            due[at] = due.get(at, NO_CENTS) + bill.billing.totals(bill.charge.accruing(closed=is_closed)).net
    return due


COPIED = "number type corrects replaces regime seller account period kind currency net vat issue_date due_date digest"
COPIED += " rated_currency rated_net"


async def copies(db: Connection, after: int, last: int, period: str | None) -> dict[int, dict[str, Any]]:
    """The ledger's copy of each document in a range: the `COPIED` columns, and those that the query adds."""
    rows = await db.fetch(
        f"""SELECT id, {", ".join(COPIED.split())}, annulled_on,
                   (SELECT reference FROM collected WHERE item = claim) AS collective_bill,
                   claim = coalesce((SELECT min(claim) FROM documents cited
                       WHERE cited.serial = ltrim(substring(coalesce(d.replaces, d.corrects) FROM '[0-9]+$'), '0')
                         AND (cited.regime, cited.seller, cited.number)
                           = (d.regime, d.seller, coalesce(d.replaces, d.corrects))), id) AS is_in_its_open_item
            FROM documents d LEFT JOIN annulments ON document = id
            WHERE id > $1 AND id <= $2 AND period = coalesce($3, period)""",
        *(after, last, period),
    )
    return {row["id"]: dict(row) for row in rows}
