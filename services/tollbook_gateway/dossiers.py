"""What a cut tells a rating service about its month. It travels in the cut, so it is exactly as of the request."""

from collections.abc import AsyncIterator
from typing import Any

import msgspec

from tollbook.bad_rows import FILE, Place, place_of
from tollbook.events import ACCOUNT
from tollbook.findings import Finding
from tollbook.messages import Dossier
from tollbook.periods import Period
from tollbook.regime import AnyRegime
from tollbook_runtime.database import Connection

_MAX_SKIPPED = 5000
"""Further rows are told by their file, to bound the cut's size."""

# An import's days have one to spare at either end.
_OPEN_ROWS = """
    SELECT import, name, cause, skipped_rows.rows, fields, type, first_day < $3 AND last_day > $2 AS file_has_month
    FROM skipped_rows JOIN imports ON imports.id = import
    WHERE settled IS NULL AND (starts_with(type, $1) OR type = '' AND (
        types = '{}' OR EXISTS (SELECT FROM unnest(types) AS own WHERE starts_with(own, $1))))
    ORDER BY import, position"""


async def dossier(db: Connection, regime: AnyRegime, period: Period) -> Dossier:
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
    return Dossier(period, acknowledged, tuple(skipped))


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
