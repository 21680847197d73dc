"""What a cut tells a rating service about its month. It travels with the cut, so it is exactly as of the request."""

from collections.abc import AsyncIterator, Iterator
from typing import Any

import msgspec
from msgspec.structs import replace

from tollbook.bad_rows import FILE, Place, place_of
from tollbook.events import ACCOUNT
from tollbook.findings import Finding
from tollbook.messages import Cut, Dossier, DossierPart, StaleRow, encode
from tollbook.periods import Period
from tollbook.regime import AnyRegime
from tollbook.topics import events_topic
from tollbook_gateway.register_steps import unsplit_steps
from tollbook_runtime.database import Connection
from tollbook_runtime.service.store import Transaction

_MAX_SKIPPED = 5000
"""Further rows are told by their file, to bound the dossier's size."""
_PART_BYTES = 400_000
"""A topic of events takes messages of about a megabyte."""

# An import's days have one to spare at either end.
_OPEN_ROWS = """
    SELECT import, name, cause, skipped_rows.rows, fields, type, first_day < $3 AND last_day > $2 AS file_has_month
    FROM skipped_rows JOIN imports ON imports.id = import
    WHERE settled IS NULL AND (starts_with(type, $1) OR type = '' AND (
        types = '{}' OR EXISTS (SELECT FROM unnest(types) AS own WHERE starts_with(own, $1))))
    ORDER BY import, position"""
# A row that was only dropped is in no more doubt once its own file has come again whole.
_STALE_ROWS = """
    SELECT type, event_id, successor, what, later.id, later.name, old.id, old.name
    FROM stale_rows JOIN imports later ON later.id = import JOIN imports old ON old.id = earlier
    WHERE last_period >= $2 AND first_period <= $2 AND starts_with(type, $1) AND (
        successor IS NOT NULL OR later.undone_at IS NULL AND old.undone_at IS NULL
        AND old.id NOT IN (SELECT unnest(covers) FROM imports WHERE undone_at IS NULL))
    ORDER BY subject, type, event_id, import"""


async def send_cut(transaction: Transaction, regime: AnyRegime, cut: Cut, period: Period | None) -> None:
    """A cut is reached on every partition, so the parts that go ahead of it on any one are there by then."""
    topic = events_topic(regime.name)
    if period is not None:
        *ahead, last = _parts(await _dossier(transaction.db, regime, period))
        for position, part in enumerate(ahead):
            transaction.send(topic, cut.request, DossierPart(cut.request, position, part))
        cut = replace(cut, dossier=last)
    await transaction.broadcast(topic, cut)


def _parts(whole: Dossier) -> Iterator[Dossier]:
    lists = {name: getattr(whole, name) for name in ("acknowledged", "skipped", "stale")}
    if len(encode(whole)) <= _PART_BYTES or max(map(len, lists.values())) < 2:
        yield whole
    else:
        yield from _parts(replace(whole, **{name: own[: len(own) // 2] for name, own in lists.items()}))
        yield from _parts(replace(whole, **{name: own[len(own) // 2 :] for name, own in lists.items()}))


async def _dossier(db: Connection, regime: AnyRegime, period: Period) -> Dossier:
    sql = "SELECT finding FROM acknowledgements WHERE (regime, period) = ($1, $2) ORDER BY finding"
    acknowledged = tuple(name for (name,) in await db.fetch(sql, regime.name, period))
    skipped: list[Finding] = []
    further: dict[tuple[int, str], int] = {}
    async for row, place in _skipped_in(db, regime, period):
        if len(skipped) < _MAX_SKIPPED:
            skipped.append(_finding(row["import"], row["name"], row["cause"], place))
        else:
            further[row["import"], row["name"]] = further.get((row["import"], row["name"]), 0) + row["rows"]
    skipped += (_finding(*file, f"{count:,} further bad rows", Place()) for file, count in further.items())
    skipped += [finding async for finding in unsplit_steps(db, regime, period)]
    stale = tuple(_stale_row(*row) for row in await db.fetch(_STALE_ROWS, f"{regime.name}.", period))
    return Dossier(period, acknowledged, tuple(skipped), stale)


def _stale_row(
    event_type: str, event_id: str, successor: str | None, what: str, later: int, name: str, old: int, old_name: str
) -> StaleRow:
    does = "drop" if successor is None else "correct"
    cause = f"import {later} ({name}) seems to {does} what import {old} ({old_name}) gave, which is still billed"
    cure = (
        f"run `tollbook imports undo {later}`, and import the whole corrected file as {old_name} with --replace; "
        "if that is right as it is, acknowledge this"
    )
    return StaleRow(event_type, event_id, successor, what, cause, cure)


async def _skipped_in(db: Connection, regime: AnyRegime, period: Period) -> AsyncIterator[tuple[Any, Place]]:
    """A row without a readable date is taken to be of its file's months."""
    having_month: set[int] = set()
    async for row in db.cursor(_OPEN_ROWS, f"{regime.name}.", period.first_day, period.last_day, prefetch=500):
        place = place_of(regime.events.get(row["type"]), msgspec.json.decode(row["fields"]))
        if period in place.periods:
            having_month.add(row["import"])
            yield row, place
        elif not place.periods and (row["file_has_month"] or row["import"] in having_month):
            yield row, place


def _finding(number: int, name: str, cause: str, place: Place) -> Finding:
    subject, *others = place.subjects or (FILE + name,)
    return Finding(
        "skipped-row",
        subject,
        f"import {number} skipped a row, which is not billed: {name}, {cause}",
        f"mend it and import it again; if it is not to be billed, `tollbook imports dismiss {number}`",
        accounts=tuple(each.removeprefix(ACCOUNT) for each in others if each.startswith(ACCOUNT)),
    )
