"""Measures and prices the stored facts again, trusting nothing derived. What does not fit in memory goes to disk."""

import asyncio
import sqlite3
from collections.abc import AsyncIterator, Collection, Iterator, Mapping
from decimal import Decimal
from itertools import groupby
from typing import Any

import msgspec

from tollbook.breaks import Break
from tollbook.charges import Key, Rated
from tollbook.messages import encode
from tollbook.money import NO_CENTS, exact
from tollbook.periods import Period
from tollbook.rating import Result, Sums, add_facts, is_hint, merged
from tollbook.reference import Reference
from tollbook.regime import AnyRegime, Determinants, SubjectMonth
from tollbook_rating.intake import facts
from tollbook_rating.pricing import current, entries, series, subject_months
from tollbook_runtime.database import Connection

CHECK = "facts = rated"
_AT_ONCE = 1000
_MONTHS_IN_MEMORY = 20_000

_pack = msgspec.msgpack.Encoder().encode
_determinants = msgspec.msgpack.Decoder(dict[Key, Decimal]).decode
_rated = msgspec.json.Decoder(Rated).decode

ByAccount = dict[str, dict[str, Rated]]
"""What each subject charges each account."""


async def version(db: Connection) -> int:
    return await db.fetchval("SELECT value FROM counters WHERE name = 'version'") or 0


async def periods(db: Connection) -> set[str]:
    rows = await db.fetch("SELECT period FROM periods UNION SELECT first_period FROM facts WHERE subject IS NOT NULL")
    return {period for (period,) in rows}


async def stale_subjects(db: Connection, period: str) -> set[str]:
    """Those whose new price is still to be worked out."""
    return {subject for (subject,) in await db.fetch("SELECT subject FROM stale WHERE period = $1", period)}


class Recount:
    """One month as the facts and setup of one version give it. Close it after use."""

    def __init__(self, db: Connection, regime: AnyRegime, period: Period, at_version: int = facts.LATEST) -> None:
        self._db, self._regime, self._period, self._version = db, regime, period, at_version
        self._measured: set[str] = set()
        self.fact_count = 0
        self._disk = sqlite3.connect("")
        self._disk.executescript(
            """CREATE TABLE sums (period, subject, body, PRIMARY KEY (period, subject)) WITHOUT ROWID;
               CREATE TABLE rated (account, subject, body, PRIMARY KEY (account, subject));"""
        )

    def close(self) -> None:
        self._disk.close()

    async def price(self) -> AsyncIterator[Mapping[SubjectMonth, tuple[Determinants, Result]]]:
        """Every subject month that has facts, some at a time. `accounts` is complete once all have been given."""
        reference = await entries.reference(self._db, self._regime, self._version)

        async def others(wanted: Collection[SubjectMonth]) -> current.Sums:
            for period in {other.period for other in wanted}:
                await self._measure(reference, period)
            return {other: self._sums(*other) for other in wanted}

        await self._measure(reference, self._period)
        sql, after = "SELECT subject, body FROM sums WHERE period = ? AND subject > ? ORDER BY subject LIMIT ?", ""
        while rows := self._disk.execute(sql, (str(self._period), after, _AT_ONCE)).fetchall():
            after = rows[-1][0]
            own: current.Sums = {SubjectMonth(subject, self._period): _determinants(body) for subject, body in rows}
            results = await current.price(self._db, reference, own, others, self._version)
            priced = {month: (own[month], result) for month, result in results.items()}
            self._disk.executemany(
                "INSERT INTO rated VALUES (?, ?, ?)",
                (
                    (account, month.subject, encode(rated))
                    for month, result in results.items()
                    for account, rated in result.accounts.items()
                ),
            )
            yield priced

    def accounts(self) -> Iterator[ByAccount]:
        """In order of account, some at a time."""
        page: ByAccount = {}
        rows = self._disk.execute("SELECT account, subject, body FROM rated ORDER BY account, subject")
        for account, own in groupby(rows, lambda row: row[0]):
            page[account] = {subject: _rated(body) for _, subject, body in own}
            if len(page) == _AT_ONCE:
                yield page
                page = {}
        if page:
            yield page

    async def check_months(self, stale: Collection[str]) -> AsyncIterator[Break]:
        """Price the month, and set it against the stored subject months."""
        async for priced in self.price():
            for month, state in (await subject_months.load(self._db, priced)).items():
                sums, result = priced[month]
                with exact():
                    total = sum((rated.total() for rated in result.accounts.values()), NO_CENTS)
                if state.determinants != sums and (contrast := _contrast(sums, state.determinants)):
                    yield self._break(month.subject, contrast)
                elif month.subject not in stale and (state.total, state.is_held) != (total, bool(result.holds)):
                    priced_as, stored_as = (" (held)" * held for held in (bool(result.holds), state.is_held))
                    detail = (
                        f"the facts and setup come to {total}{priced_as}, what is stored to {state.total}{stored_as}"
                    )
                    yield self._break(month.subject, detail)
        sql = "SELECT subject, determinants, total FROM cells WHERE period = $1"
        async for subject, body, total in self._db.cursor(sql, self._period, prefetch=2000):
            if self._stored(subject, self._period) is None and (
                _determinants(body) or (total and subject not in stale)
            ):
                yield self._break(subject, f"it is stored as {total}, but it has no facts")

    def _break(self, subject: str, detail: str) -> Break:
        return Break(CHECK, f"{self._regime.name} {self._period} {subject}", detail)

    async def _measure(self, reference: Reference[Any], period: str) -> None:
        if period in self._measured:
            return
        self._measured.add(period)
        sums: Sums = {}
        async for events in facts.standing(self._db, self._regime, period, period, self._version):
            add_facts(sums, self._regime, events, reference.tariffs, only=(period,))
            self.fact_count += len(events) if period == self._period else 0
            if len(sums) > _MONTHS_IN_MEMORY:
                self._spill(sums)
            await asyncio.sleep(0)
        self._spill(sums)
        async for sums in series.spread_in(self._db, reference, (period,), self._version):
            self._spill(sums)

    def _spill(self, sums: Sums) -> None:
        for (subject, period), change in sums.items():
            body = _pack(merged(self._sums(subject, period), change))
            self._disk.execute("INSERT OR REPLACE INTO sums VALUES (?, ?, ?)", (str(period), subject, body))
        sums.clear()

    def _stored(self, subject: str, period: str) -> bytes | None:
        sql = "SELECT body FROM sums WHERE period = ? AND subject = ?"
        row = self._disk.execute(sql, (str(period), subject)).fetchone()
        return row[0] if row else None

    def _sums(self, subject: str, period: str) -> Determinants:
        body = self._stored(subject, period)
        return {} if body is None else _determinants(body)


def _contrast(measured: Determinants, stored: Determinants) -> str:
    """Blank where they differ in hints alone."""
    differing = (key for key in {*measured, *stored} if measured.get(key) != stored.get(key) and not is_hint(key))
    if (key := min(differing, default=None)) is None:
        return ""
    ours, theirs = (sums.get(key, Decimal(0)) for sums in (measured, stored))
    return f"the facts give {ours:f} for {'/'.join(key)}, but {theirs:f} is stored"
