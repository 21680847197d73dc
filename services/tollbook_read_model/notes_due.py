"""What closing each closed month again would issue. An account is checked whenever its charges or documents change."""

from collections import defaultdict
from collections.abc import Sequence
from typing import Any

import msgspec
from msgspec.structs import astuple

from tollbook.charges import Rated
from tollbook.corrections import billed_by
from tollbook.countries import COUNTRIES
from tollbook.documents import Document
from tollbook.issue_dates import Issue
from tollbook.notes_due import Due, due
from tollbook.periods import Period
from tollbook_read_model import documents
from tollbook_read_model.paging import Page, Where, Window, columns, fetch_page
from tollbook_runtime.database import Connection, Pool

_ACCOUNTS_AT_ONCE = 500
_AMOUNTS = "currency, documents, net, vat, debits, credits"
_WANTED = "unnest($1::text[], $2::text[], $3::text[]) wanted (r, p, a)"
_IS_WANTED = "(regime, period, account) = (r, p, a)"
_UNWATCHED = """SELECT regime COLLATE "C", period COLLATE "C" FROM cuts JOIN finished USING (request) WHERE NOT is_draft
                EXCEPT SELECT regime, period FROM watched"""
_INTO_MONTHS = """
    INSERT INTO months_due AS m SELECT regime, period, currency,
        {0}sum(documents), {0}sum(net), {0}sum(vat), {0}sum(debits), {0}sum(credits) FROM moved GROUP BY 1, 2, 3
    ON CONFLICT (regime, period, currency) DO UPDATE SET (documents, net, vat, debits, credits) = (
        m.documents + excluded.documents, m.net + excluded.net, m.vat + excluded.vat,
        m.debits + excluded.debits, m.credits + excluded.credits)"""

_rated = msgspec.json.Decoder(Rated).decode
Month = tuple[str, str]
"""A regime and a period."""
AccountMonth = tuple[str, str, str]
"""A regime, a period and an account."""


class AccountDue(msgspec.Struct, frozen=True):
    regime: str
    period: str
    account: str
    name: str
    due: Due


async def mark(db: Connection, changed: Sequence[AccountMonth]) -> bool:
    """Whether any of them is in a closed month."""
    sql = f"""INSERT INTO unchecked SELECT DISTINCT r, p, a FROM {_WANTED} JOIN watched ON (regime, period) = (r, p)
              ON CONFLICT DO NOTHING RETURNING true"""
    return bool(changed and await db.fetch(sql, *columns(changed)))


async def being_checked(db: Pool) -> set[Month]:
    """The months whose figures are not yet up to date, as just after a large close."""
    sql = f"""({_UNWATCHED}) UNION SELECT regime, period FROM watched w, LATERAL (
                  SELECT FROM unchecked WHERE (regime, period) = (w.regime, w.period) ORDER BY account LIMIT 1
              ) waiting"""
    return set(map(tuple, await db.fetch(sql)))


async def check_some(db: Connection) -> None:
    for month in await db.fetch(f"INSERT INTO watched {_UNWATCHED} RETURNING regime, period"):
        await db.execute(
            """INSERT INTO unchecked SELECT regime, period, account FROM statements WHERE (regime, period) = ($1, $2)
               UNION SELECT regime, period, account FROM documents WHERE (regime, period) = ($1, $2)""",
            *month,
        )
    taken = await db.fetch(
        """DELETE FROM unchecked WHERE ctid = ANY(ARRAY(
               SELECT ctid FROM unchecked ORDER BY regime, period, account LIMIT $1
           )) RETURNING regime, period, account""",
        _ACCOUNTS_AT_ONCE,
    )
    if taken:
        await _check(db, list(map(tuple, taken)))


async def _check(db: Connection, months: list[AccountMonth]) -> None:
    wanted = columns(months)
    rated: defaultdict[AccountMonth, list[Rated]] = defaultdict(list)
    issued: defaultdict[AccountMonth, list[Document]] = defaultdict(list)
    sql = f"SELECT r, p, a, rated FROM {_WANTED}, LATERAL (SELECT rated FROM statements WHERE {_IS_WANTED} OFFSET 0) s"
    for regime, period, account, body in await db.fetch(sql, *wanted):
        rated[regime, period, account].append(_rated(body))
    sql = f"""SELECT r, p, a, (SELECT body FROM document_bodies WHERE id = d.id) FROM {_WANTED}, LATERAL (
                  SELECT id FROM documents WHERE {_IS_WANTED} AND annulled IS NULL OFFSET 0
              ) d ORDER BY d.id"""
    for regime, period, account, body in await db.fetch(sql, *wanted):
        issued[regime, period, account].append(documents.decode(body))
    await db.execute(
        f"""WITH moved AS (DELETE FROM notes_due WHERE ctid = ANY(ARRAY(
                SELECT old.ctid FROM {_WANTED}, LATERAL (SELECT ctid FROM notes_due WHERE {_IS_WANTED} OFFSET 0) old
            )) RETURNING *) {_INTO_MONTHS.format("-")}""",
        *wanted,
    )
    if rows := [(*month, *astuple(each)) for month in months for each in _due(month[1], rated[month], issued[month])]:
        await db.execute(
            f"""WITH moved AS (
                    INSERT INTO notes_due SELECT * FROM unnest($1::text[], $2::text[], $3::text[], $4::text[],
                        $5::int[], $6::numeric[], $7::numeric[], $8::numeric[], $9::numeric[]) RETURNING *
                ) {_INTO_MONTHS.format("")}""",
            *columns(rows),
        )


def _due(period: str, rated: list[Rated], issued: list[Document]) -> list[Due]:
    """As of today. The read model knows no regime, so a month without a document is placed by its first currency."""
    currencies = {each.billing.currency for each in rated if each.billing}
    codes = [d.country for d in issued] or [c.code for c in COUNTRIES.values() if c.currency[0].value in currencies]
    country = COUNTRIES.get(codes[0]) if codes else None
    return due(rated, billed_by(issued), Issue(country, Period(period), country.today()) if country else None)


async def by_month(db: Pool) -> dict[Month, list[Due]]:
    found: dict[Month, list[Due]] = {}
    sql = f"SELECT regime, period, {_AMOUNTS} FROM months_due WHERE documents > 0 ORDER BY 1, 2, 3"
    for regime, period, *amounts in await db.fetch(sql):
        found.setdefault((regime, period), []).append(Due(*amounts))
    return found


async def find(db: Pool, where: Where, window: Window) -> Page[AccountDue]:
    sql = f"""SELECT regime, period, account,
                     coalesce((SELECT name FROM accounts WHERE (regime, account) = (n.regime, n.account)), account),
                     {_AMOUNTS} FROM notes_due n WHERE {where} ORDER BY regime, period, account, currency"""

    def build(regime: str, period: str, account: str, name: str, *amounts: Any) -> AccountDue:
        return AccountDue(regime, period, account, name, Due(*amounts))

    return await fetch_page(db, build, sql, where.values, window)
