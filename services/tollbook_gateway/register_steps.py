"""A register's step pays the price of its last day. Only its import knows that it began under an earlier month's."""

from collections.abc import AsyncIterator
from datetime import UTC, date, datetime
from itertools import pairwise

import msgspec

from tollbook.bad_rows import FILE
from tollbook.findings import Finding, named
from tollbook.part_months import DAY
from tollbook.periods import Period
from tollbook.regime import AnyRegime
from tollbook_gateway import setup_store
from tollbook_gateway.files.report import Span, counted
from tollbook_runtime.database import Connection

_spans = msgspec.msgpack.Decoder(list[Span]).decode
_IMPORTS = """
    SELECT id, name FROM imports
    WHERE has_registers AND types && $1 AND first_day <= $3 AND last_day >= $2 AND undone_at IS NULL
      AND id NOT IN (SELECT unnest(covers) FROM imports WHERE undone_at IS NULL)
    ORDER BY id"""


async def _last_change(db: Connection, regime: AnyRegime, day: date) -> date | None:
    """The latest day, up to this one, on which a version began that differs from the one before."""
    stored = await setup_store.standing(db, regime.name, "tariff")
    tariffs = regime.tariffs(regime.tariff.model_validate_json(entry.body) for entry in stored)
    beside_prices = {"valid_from", "note", "seller"}
    changes = (
        new.valid_from
        for timeline in tariffs.timelines().values()
        for old, new in pairwise(timeline.versions)
        if new.valid_from <= day and old.model_dump(exclude=beside_prices) != new.model_dump(exclude=beside_prices)
    )
    return max(changes, default=None)


async def unsplit_steps(db: Connection, regime: AnyRegime, period: Period) -> AsyncIterator[Finding]:
    """One finding for each file. An interval is divided by time, and needs none."""
    from tollbook_gateway.imports import history  # That package needs the gateway, which needs this module.

    types = [name for name, model in regime.events.items() if "end" not in model.model_fields]
    imports = await db.fetch(_IMPORTS, types, period.first_day, period.last_day)
    if not imports or (change := await _last_change(db, regime, period.first_day)) is None:
        return
    eve, opens = str(change - DAY), datetime.combine(period.first_day - DAY, datetime.min.time(), UTC).timestamp()
    for number, name in imports:
        crossing: set[tuple[str, str]] = set()
        async for parcel, _ in history.parcels(db, number, "spans"):
            spans = (span for span in _spans(parcel) if span.start_day < eve and span.end >= opens)
            crossing.update((span.type, span.id) for span in spans if span.type in types)
        if not crossing:
            continue
        whose: list[str] = []
        async for rows in history.rows(db, number):
            events = (row.event(regime.events) for row, _ in rows if row[:2] in crossing)
            whose += (event.subjects()[0].replace(":", " ", 1) for event in events if period in event.periods())
        if whose:
            cause = (
                f"import {number} ({name}) has {counted(len(whose), 'register step')} in {period} that began before "
                f"the tariff of {change}, and all their use pays the later price: {named(set(whose))}"
            )
            cure = f"add the readings of {eve} and import it with --replace, or set up meters and send what they show"
            yield Finding("price-change-not-split", FILE + name, cause, cure)
