"""The stored determinants of each subject's month, and which of them wait to be priced again."""

from collections.abc import Collection, Iterable, Mapping
from decimal import Decimal

import msgspec

from tollbook.charges import Hold, Key
from tollbook.findings import Finding
from tollbook.money import ZERO
from tollbook.periods import Period
from tollbook.regime import SubjectMonth
from tollbook_runtime.database import Connection

_encode = msgspec.msgpack.Encoder().encode
read_determinants = msgspec.msgpack.Decoder(dict[Key, Decimal]).decode
_digests = msgspec.msgpack.Decoder(dict[str, bytes]).decode


class _Noted(msgspec.Struct, array_like=True):
    """The stored form of `State.attention`, which leaves out the findings where there are none."""

    holds: tuple[Hold, ...]
    warnings: tuple[str, ...]
    findings: tuple[Finding, ...] = ()


_noted = msgspec.json.Decoder(_Noted).decode


def read_attention(body: bytes) -> tuple[tuple[Hold, ...], tuple[str, ...], tuple[Finding, ...]]:
    noted = _noted(body)
    return noted.holds, noted.warnings, noted.findings


class State(msgspec.Struct, gc=False):
    determinants: dict[Key, Decimal] = {}
    published: dict[str, bytes] = {}
    total: Decimal = ZERO
    is_held: bool = False
    attention: bytes | None = None
    """The holds, warnings and findings of its latest pricing, as JSON."""


def _columns(months: Iterable[tuple[str, str]]) -> tuple[list[str], list[str]]:
    pairs = list(months)
    return [period for _, period in pairs], [subject for subject, _ in pairs]


def source(month: SubjectMonth) -> str:
    """How `readers` names a subject month. It names an entry by its subject."""
    return f"{month.period}/{month.subject}"


async def load(db: Connection, months: Collection[SubjectMonth]) -> dict[SubjectMonth, State]:
    """The state of each subject month, empty for one that is not stored."""
    states = {month: State() for month in months}
    if states:
        for period, subject, determinants, published, total, is_held, attention in await db.fetch(
            """SELECT found.* FROM unnest($1::text[], $2::text[]) AS wanted (period, subject), LATERAL (
                   SELECT period, subject, determinants, published, total, is_held, attention FROM cells
                   WHERE period = wanted.period AND subject = wanted.subject LIMIT 1
               ) found""",
            *_columns(months),
        ):
            state = State(read_determinants(determinants), _digests(published), total, is_held, attention)
            states[SubjectMonth(subject, period)] = state
    return states


async def save(db: Connection, states: Mapping[SubjectMonth, State]) -> None:
    values = states.values()
    await db.execute(
        """INSERT INTO cells SELECT * FROM unnest(
               $1::text[], $2::text[], $3::bytea[], $4::bytea[], $5::numeric[], $6::boolean[], $7::bytea[])
           ON CONFLICT (period, subject) DO UPDATE SET (determinants, published, total, is_held, attention)
               = (excluded.determinants, excluded.published, excluded.total, excluded.is_held, excluded.attention)""",
        *_columns(states),
        [_encode(state.determinants) for state in values],
        [_encode(state.published) for state in values],
        [state.total for state in values],
        [state.is_held for state in values],
        [state.attention for state in values],
    )


async def epochs(db: Connection, periods: Collection[str] = ()) -> dict[str, int]:
    """Each month's epoch: the version of its latest cut, or 0. Those of `periods` that are new are added first."""
    known: dict[str, int] = dict(map(tuple, await db.fetch("SELECT period, epoch FROM periods")))
    if new := [period for period in periods if period not in known]:
        await db.execute("INSERT INTO periods SELECT unnest($1::text[])", new)
    return known | dict.fromkeys(new, 0)


async def start_epoch(db: Connection, period: str, version: int) -> None:
    await db.execute(
        "INSERT INTO periods VALUES ($1, $2) ON CONFLICT (period) DO UPDATE SET epoch = $2", period, version
    )


async def add_readers(db: Connection, reads: Collection[tuple[str, SubjectMonth]]) -> None:
    if reads:
        await db.execute(
            "INSERT INTO readers SELECT * FROM unnest($1::text[], $2::text[], $3::text[]) ON CONFLICT DO NOTHING",
            [name for name, _ in reads],
            *_columns(month for _, month in reads),
        )


async def mark(db: Connection, months: Collection[SubjectMonth]) -> None:
    await db.execute(
        "INSERT INTO stale SELECT * FROM unnest($1::text[], $2::text[]) ON CONFLICT DO NOTHING", *_columns(months)
    )


async def unmark(db: Connection, months: Collection[SubjectMonth]) -> None:
    if await db.fetchval("SELECT true FROM stale LIMIT 1"):
        sql = "DELETE FROM stale WHERE (period, subject) IN (SELECT * FROM unnest($1::text[], $2::text[]))"
        await db.execute(sql, *_columns(months))


async def mark_readers(db: Connection, sources: Collection[str]) -> None:
    await db.execute(
        "INSERT INTO stale SELECT period, subject FROM readers WHERE source = ANY($1) ON CONFLICT DO NOTHING",
        list(sources),
    )


async def mark_subjects(db: Connection, subjects: Collection[str]) -> None:
    """Mark every month of some subjects, and every subject month that reads their entries."""
    await db.execute(
        """INSERT INTO stale SELECT found.* FROM periods, unnest($1::text[]) AS wanted (subject), LATERAL (
               SELECT period, subject FROM cells WHERE period = periods.period AND subject = wanted.subject LIMIT 1
           ) found ON CONFLICT DO NOTHING""",
        list(subjects),
    )
    await mark_readers(db, subjects)


async def mark_periods(db: Connection, periods: Collection[str]) -> None:
    """Mark every subject month of some months, and every subject month that reads one of those."""
    await db.execute(
        """INSERT INTO stale SELECT period, subject FROM cells WHERE period = ANY($1)
           UNION SELECT period, subject FROM readers WHERE left(source, 7) = ANY($1) ON CONFLICT DO NOTHING""",
        list(periods),
    )


async def clear_determinants(db: Connection, periods: Collection[str]) -> None:
    await db.execute("UPDATE cells SET determinants = $2 WHERE period = ANY($1)", list(periods), _encode({}))


async def take_stale(db: Connection, limit: int) -> list[SubjectMonth]:
    rows = await db.fetch(
        """DELETE FROM stale WHERE ctid = ANY (ARRAY(SELECT ctid FROM stale ORDER BY period, subject LIMIT $1))
           RETURNING subject, period""",
        limit,
    )
    return [SubjectMonth(subject, Period(period)) for subject, period in rows]
