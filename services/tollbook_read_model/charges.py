"""Running charges: the rating services' rated charges, with their lines and figures."""

from collections.abc import Sequence
from decimal import Decimal
from typing import NamedTuple

import msgspec

from tollbook.charges import Bill, Figure, Line, Rated, bills
from tollbook.messages import RatedCharges, encode
from tollbook_read_model.closes import closed_months
from tollbook_read_model.paging import Page, Where, Window, columns, fetch_page
from tollbook_runtime.database import Connection, Pool

_rated = msgspec.json.Decoder(Rated).decode


class Running(msgspec.Struct, frozen=True):
    """One kind of invoice as it accrues."""

    kind: str
    title: str
    currency: str
    prices_include_vat: bool
    lines: tuple[Line, ...]
    net: Decimal
    vat: Decimal
    gross: Decimal
    is_interim: bool
    """The close may bill otherwise, since the price is not known until the month is over."""


class AccountMonth(NamedTuple):
    charges: list[Running]
    figures: list[Figure]
    is_provisional: bool
    is_closed: bool


class AccountFigures(NamedTuple):
    account: str
    name: str
    figures: tuple[Figure, ...]


async def keep(db: Connection, rated: Sequence[RatedCharges]) -> None:
    latest = {(s.regime, s.account, s.period, s.subject): s for s in sorted(rated, key=lambda s: s.version)}
    await db.execute(
        """INSERT INTO statements
           SELECT * FROM unnest($1::text[], $2::text[], $3::text[], $4::text[], $5::bigint[],
               $6::boolean[], $7::bytea[])
           ON CONFLICT (regime, account, period, subject) DO UPDATE
           SET (version, has_figures, rated) = (excluded.version, excluded.has_figures, excluded.rated)
           WHERE statements.version < excluded.version""",
        *columns([(*key, s.version, bool(s.rated.figures), encode(s.rated)) for key, s in latest.items()]),
    )


async def periods(db: Pool, regime: str, account: str) -> list[str]:
    sql = "SELECT DISTINCT period FROM statements WHERE (regime, account) = ($1, $2) ORDER BY period DESC"
    return [period for (period,) in await db.fetch(sql, regime, account)]


def _running(bill: Bill, is_closed: bool) -> Running:
    billing, charge = bill.billing, bill.charge
    lines = charge.accruing(closed=is_closed)
    net, vat, gross = billing.totals(lines)
    is_interim = not is_closed and charge.interim is not None
    return Running(
        charge.kind, charge.title.en, billing.currency, billing.prices_include_vat, lines, net, vat, gross, is_interim
    )


async def month(db: Pool, regime: str, account: str, period: str) -> AccountMonth:
    sql = "SELECT rated FROM statements WHERE (regime, account, period) = ($1, $2, $3) ORDER BY subject"
    parts = [_rated(body) for (body,) in await db.fetch(sql, regime, account, period)]
    is_closed = (regime, period) in await closed_months(db)
    running = [_running(bill, is_closed) for bill in bills(parts)]
    figures = [figure for part in parts for figure in part.figures]
    return AccountMonth(running, figures, any(part.provisional for part in parts), is_closed)


async def figures_by_account(db: Pool, regime: str, period: str, search: str, window: Window) -> Page[AccountFigures]:
    def build(account: str, name: str, body: bytes) -> AccountFigures:
        return AccountFigures(account, name, _rated(body).figures)

    where = Where("has_figures", regime=regime, period=period, search=search)
    sql = f"""SELECT account, name, rated FROM statements JOIN accounts USING (regime, account)
              WHERE {where} ORDER BY account, subject"""
    return await fetch_page(db, build, sql, where.values, window)
