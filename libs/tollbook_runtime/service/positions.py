"""How far a service has read. A position never moves past an offset that is not accounted for."""

from collections.abc import Sequence
from itertools import groupby
from operator import attrgetter

from tollbook_runtime.database import Connection
from tollbook_runtime.logs import Record

_place, _skipped, _is_control = attrgetter("topic", "partition"), attrgetter("skipped"), attrgetter("is_control")

_ADVANCE = """
    WITH before AS (SELECT next_offset FROM positions WHERE (log, topic, partition) = ($1, $2, $3))
    INSERT INTO positions VALUES ($1, $2, $3, $4, $4::bigint - $5::bigint)
    ON CONFLICT (log, topic, partition) DO UPDATE SET
        next_offset = greatest(positions.next_offset, $4),
        uncounted = positions.uncounted + greatest($4 - positions.next_offset, 0) - $5
    RETURNING coalesce((SELECT next_offset FROM before), 0)
"""
_MOVE = """
    INSERT INTO positions VALUES ($1, $2, $3, $4, $4) ON CONFLICT (log, topic, partition)
    DO UPDATE SET next_offset = $4, uncounted = positions.uncounted + $4 - positions.next_offset
"""


class Unread(Exception):
    """A reader has left messages out. Its batch is undone, and it starts again from the stored position."""


async def advance(db: Connection, log: str, consumed: Sequence[Record]) -> None:
    """Move past a batch, and count its messages as received."""
    for (topic, partition), group in groupby(consumed, _place):
        run = list(group)
        first, end = run[0].offset - run[0].skipped, run[-1].offset + 1
        before = await db.fetchval(_ADVANCE, log, topic, partition, end, len(run) - sum(map(_is_control, run)))
        if first > before or end - first != len(run) + sum(map(_skipped, run)):
            raise Unread(f"some of {topic}/{partition} between the offsets {min(before, first)} and {end} was not read")


async def move(db: Connection, log: str, topic: str, partition: int, offset: int) -> None:
    """Go on from another offset, with nothing received in between."""
    await db.execute(_MOVE, log, topic, partition, offset)


async def received(db: Connection, topic: str) -> int:
    """How many messages of a topic the service must have been handed, going by its offsets on every log."""
    return int(
        await db.fetchval("SELECT coalesce(sum(next_offset - uncounted), 0) FROM positions WHERE topic = $1", topic)
    )
