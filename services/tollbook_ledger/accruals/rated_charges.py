"""The rated charges that the ledger holds: the current ones to accrue, and those at a cut for a bill run."""

from collections.abc import Collection, Iterable, Sequence
from decimal import Decimal
from typing import NamedTuple

import msgspec

from tollbook.charges import Billing, Line, Vat
from tollbook.messages import RatedCharges
from tollbook.money import NO_CENTS, exact
from tollbook_runtime.database import Connection

_ACCOUNTS_IN_A_PAGE = 1000
_BYTES_IN_A_PAGE = 4_000_000


class AccountMonth(NamedTuple):
    regime: str
    period: str
    account: str


class Summary(msgspec.Struct, array_like=True, gc=False):
    """As much of a subject's rated charges as accruing needs."""

    billing: Billing | None
    provisional: bool
    amounts: dict[str, tuple[Decimal, Decimal | None]]
    """By kind: the sum of the lines, and of the interim lines if there are such."""
    vats: dict[str, Vat] = {}
    """Of the kinds that have VAT of their own."""


_pack = msgspec.msgpack.Encoder().encode
_unpack = msgspec.msgpack.Decoder(Summary).decode


def _sum(lines: Iterable[Line]) -> Decimal:
    return sum((line.amount for line in lines), NO_CENTS)


def _row(charges: RatedCharges, body: bytes) -> tuple[object, ...]:
    rated = charges.rated
    amounts = {c.kind: (_sum(c.lines), None if c.interim is None else _sum(c.interim)) for c in rated.charges}
    return (
        *(charges.regime, charges.period, charges.account, charges.subject, charges.epoch, charges.version),
        rated.total(),
        any(interim is not None for _, interim in amounts.values()),
        _pack(Summary(rated.billing, rated.provisional, amounts, {c.kind: c.vat for c in rated.charges if c.vat})),
        body,
    )


async def keep(db: Connection, received: Sequence[tuple[RatedCharges, bytes]]) -> set[AccountMonth]:
    """Store the rated charges that are newer than those held for their epoch, and say whose months they are."""
    newest = {
        (s.regime, s.period, s.account, s.subject, s.epoch): (s, body)
        for s, body in sorted(received, key=lambda pair: pair[0].version)
    }
    with exact():
        rows = [_row(*pair) for pair in newest.values()]
    await db.execute(
        """INSERT INTO statements SELECT * FROM unnest($1::text[], $2::text[], $3::text[], $4::text[], $5::bigint[],
               $6::bigint[], $7::numeric[], $8::boolean[], $9::bytea[], $10::bytea[])
           ON CONFLICT (regime, period, account, subject, epoch) DO UPDATE
           SET (version, total, has_interim, summary, body)
               = (excluded.version, excluded.total, excluded.has_interim, excluded.summary, excluded.body)
           WHERE excluded.version > statements.version""",
        *zip(*rows, strict=True),
    )
    return {AccountMonth(*key[:3]) for key in newest}


async def current(db: Connection, months: Collection[AccountMonth]) -> list[tuple[AccountMonth, Summary]]:
    rows = await db.fetch(
        """SELECT wanted.*, summary FROM unnest($1::text[], $2::text[], $3::text[]) AS wanted (regime, period, account),
           LATERAL (
               SELECT DISTINCT ON (subject) summary FROM statements
               WHERE (regime, period, account) = (wanted.regime, wanted.period, wanted.account)
               ORDER BY subject, version DESC
           ) newest""",
        *zip(*months, strict=True),
    )
    return [(AccountMonth(regime, period, account), _unpack(summary)) for regime, period, account, summary in rows]


async def with_interim(db: Connection, regime: str, period: str) -> set[AccountMonth]:
    rows = await db.fetch(
        "SELECT account FROM statements WHERE regime = $1 AND period = $2 AND has_interim", regime, period
    )
    return {AccountMonth(regime, period, account) for (account,) in rows}


async def total_at(db: Connection, regime: str, period: str, version: int) -> Decimal:
    total: Decimal = await db.fetchval(
        """SELECT coalesce(sum(total), 0) FROM (
               SELECT DISTINCT ON (account, subject) total FROM statements
               WHERE regime = $1 AND period = $2 AND version <= $3 ORDER BY account DESC, subject DESC, epoch DESC
           ) at_the_cut""",
        regime,
        period,
        version,
    )
    return total


async def page_at(db: Connection, regime: str, period: str, version: int, after: str) -> list[tuple[str, bytes]]:
    """The next accounts' rated charges as they stood at a version, in order of account, and each account whole."""
    accounts = await db.fetch(
        """SELECT account, sum(length(body)) FROM statements
           WHERE regime = $1 AND period = $2 AND version <= $3 AND account > $4
           GROUP BY account ORDER BY account LIMIT $5""",
        *(regime, period, version, after, _ACCOUNTS_IN_A_PAGE),
    )
    last, size = after, 0
    for account, account_size in accounts:
        if size >= _BYTES_IN_A_PAGE:
            break
        last, size = account, size + account_size
    rows = await db.fetch(
        """SELECT DISTINCT ON (account, subject) account, body FROM statements
           WHERE regime = $1 AND period = $2 AND version <= $3 AND account > $4 AND account <= $5
           ORDER BY account, subject, version DESC""",
        *(regime, period, version, after, last),
    )
    return list(map(tuple, rows))
