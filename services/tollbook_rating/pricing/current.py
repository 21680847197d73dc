"""Prices stored cells again without publishing anything: for an accrual, an event or a simulation."""

from collections.abc import Awaitable, Callable, Collection, Mapping
from functools import partial
from typing import Any

from tollbook import rating
from tollbook.events import ACCOUNT
from tollbook.periods import Period
from tollbook.rating import Result
from tollbook.reference import Reference
from tollbook.regime import AnyRegime, Determinants, SubjectMonth
from tollbook_rating.pricing import entries, subject_months
from tollbook_runtime.database import Connection

Sums = Mapping[SubjectMonth, Determinants]
Reader = Callable[[Collection[SubjectMonth]], Awaitable[Sums]]


async def stored(db: Connection, wanted: Collection[SubjectMonth]) -> Sums:
    return {cell: state.determinants for cell, state in (await subject_months.load(db, wanted)).items()}


async def price_cells(
    db: Connection, reference: Reference[Any], own: Sums, read: Reader | None = None
) -> dict[SubjectMonth, Result]:
    """`read` gives the other cells that these need. By default they are the stored ones."""
    needs = {cell: rating.needs(reference.regime, cell, determinants) for cell, determinants in own.items()}
    missing = {other for need in needs.values() for other in need.cells} - own.keys()
    known = {**await (read or partial(stored, db))(missing), **own}
    subjects = {cell.subject for cell in own}.union(*(need.entries for need in needs.values()))
    reference.use(await entries.versions_of(db, subjects))
    return {
        cell: rating.price(reference, cell, determinants, {other: known[other] for other in needs[cell].cells})
        for cell, determinants in own.items()
    }


async def readers_of(
    db: Connection, sources: Collection[str], limit: int, period: str | None = None
) -> list[SubjectMonth]:
    """Cells whose price reads some entries or other cells."""
    rows = await db.fetch(
        """SELECT DISTINCT subject, period FROM readers WHERE source = ANY($1) AND period = coalesce($2, period)
           ORDER BY period, subject LIMIT $3""",
        list(sources),
        period,
        limit,
    )
    return [SubjectMonth(subject, Period(month)) for subject, month in rows]


async def stored_periods(db: Connection) -> list[Period]:
    """The months that have or have had facts, in order."""
    rows = await db.fetch(
        "SELECT period FROM periods WHERE EXISTS (SELECT FROM cells WHERE period = periods.period) ORDER BY period"
    )
    return [Period(period) for (period,) in rows]


async def cells_of_account(db: Connection, account: str, period: Period) -> list[SubjectMonth]:
    """The account's own cell, and those of other subjects that charge it or used to."""
    subject = ACCOUNT + account
    return list(dict.fromkeys([SubjectMonth(subject, period), *await readers_of(db, [subject], 1000, period)]))


async def account_month(db: Connection, regime: AnyRegime, account: str, period: Period) -> list[Result]:
    """What each subject that charges an account now comes to."""
    sums = await stored(db, await cells_of_account(db, account, period))
    results = await price_cells(db, await entries.reference(db, regime), sums)
    return [
        result
        for cell, result in sorted(results.items())
        if account in result.accounts or cell.subject == ACCOUNT + account or not result.accounts
    ]


async def knows_account(db: Connection, account: str, period: Period) -> bool:
    """Whether it is set up, or has facts in the month that wait for that."""
    sums = await stored(db, await cells_of_account(db, account, period))
    return any(sums.values()) or bool(await entries.versions_of(db, [ACCOUNT + account]))
