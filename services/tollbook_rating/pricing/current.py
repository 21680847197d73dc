"""Prices stored subject months again without publishing anything: to show an accrual, explain, simulate or verify."""

from collections.abc import Awaitable, Callable, Collection, Mapping
from functools import partial
from typing import Any

from tollbook import rating
from tollbook.events import ACCOUNT
from tollbook.periods import Period
from tollbook.rating import Result
from tollbook.reference import Reference
from tollbook.regime import AnyRegime, Determinants, SubjectMonth
from tollbook_rating.intake.facts import LATEST
from tollbook_rating.pricing import entries, subject_months
from tollbook_runtime.database import Connection

Sums = Mapping[SubjectMonth, Determinants]
Lookup = Callable[[Collection[SubjectMonth]], Awaitable[Sums]]


async def stored(db: Connection, wanted: Collection[SubjectMonth]) -> Sums:
    return {month: state.determinants for month, state in (await subject_months.load(db, wanted)).items()}


async def price(
    db: Connection, reference: Reference[Any], own: Sums, read: Lookup | None = None, version: int = LATEST
) -> dict[SubjectMonth, Result]:
    """`read` gives the other subject months that these need. By default they are the stored ones."""
    needs = {month: rating.needs(reference.regime, month, determinants) for month, determinants in own.items()}
    missing = {other for need in needs.values() for other in need.cells} - own.keys()
    known = {**await (read or partial(stored, db))(missing), **own}
    subjects = {month.subject for month in own}.union(*(need.entries for need in needs.values()))
    reference.use(await entries.versions_of(db, subjects, version))
    return {
        month: rating.price(reference, month, determinants, {other: known[other] for other in needs[month].cells})
        for month, determinants in own.items()
    }


async def readers_of(
    db: Connection, sources: Collection[str], limit: int, period: str | None = None
) -> list[SubjectMonth]:
    """Subject months whose price depends on some entries or other subject months."""
    rows = await db.fetch(
        """SELECT DISTINCT subject, period FROM readers WHERE source = ANY($1) AND period = coalesce($2, period)
           ORDER BY period, subject LIMIT $3""",
        list(sources),
        period,
        limit,
    )
    return [SubjectMonth(subject, Period(text)) for subject, text in rows]


async def stored_periods(db: Connection) -> list[Period]:
    """The months that have or have had facts, in order."""
    rows = await db.fetch(
        "SELECT period FROM periods WHERE EXISTS (SELECT FROM cells WHERE period = periods.period) ORDER BY period"
    )
    return [Period(period) for (period,) in rows]


async def charging(db: Connection, account: str, period: Period) -> list[SubjectMonth]:
    """The account's own subject month, and those of other subjects that charge it or used to."""
    subject = ACCOUNT + account
    return list(dict.fromkeys([SubjectMonth(subject, period), *await readers_of(db, [subject], 1000, period)]))


async def account_month(db: Connection, regime: AnyRegime, account: str, period: Period) -> list[Result]:
    """What each subject that charges an account now comes to."""
    sums = await stored(db, await charging(db, account, period))
    results = await price(db, await entries.reference(db, regime), sums)
    return [
        result
        for month, result in sorted(results.items())
        if account in result.accounts or month.subject == ACCOUNT + account or not result.accounts
    ]


async def knows_account(db: Connection, account: str, period: Period) -> bool:
    """Whether it is set up, or has facts in the month that wait for that."""
    sums = await stored(db, await charging(db, account, period))
    return any(sums.values()) or bool(await entries.versions_of(db, [ACCOUNT + account]))
