"""Events received = stored + duplicates + set aside. The first comes from the log's offsets, the rest from rating."""

from typing import NamedTuple

from tollbook.breaks import Break
from tollbook.topics import events_topic
from tollbook_runtime.database import Connection
from tollbook_runtime.service import positions
from tollbook_runtime.service.store import Store


class EventCounts(NamedTuple):
    regime: str
    received: int
    """An event that the log handed over again, as after a crash, counts again, and is a duplicate."""
    stored: int
    duplicates: int
    set_aside: int

    @property
    def missing(self) -> int:
        return self.received - self.stored - self.duplicates - self.set_aside

    def breaks(self) -> list[Break]:
        if not self.missing:
            return []
        detail = (
            f"the offsets show {self.received:,} events received, but {self.stored:,} stored + "
            f"{self.duplicates:,} duplicates + {self.set_aside:,} set aside make {self.received - self.missing:,}. "
            "Send the events again, as repeats change nothing, and then run `tollbook rebuild --events-resent`"
        )
        return [Break("received = stored", self.regime, detail)]


async def count_events(db: Connection, regime: str) -> EventCounts:
    """Call it in `store.read()`. Facts that were stored before counting began count as received once."""
    counters = dict(map(tuple, await db.fetch("SELECT name, value FROM counters")))
    broadcasts, earlier, duplicates, set_aside = (
        counters.get(f"events_{name}", 0) for name in ("markers", "before_counting", "duplicates", "set_aside")
    )
    received = await positions.received(db, events_topic(regime)) - broadcasts + earlier
    return EventCounts(regime, received, await db.fetchval("SELECT count(*) FROM facts"), duplicates, set_aside)


async def count_afresh(store: Store) -> None:
    """Once lost events have been sent again, the difference that they left is no longer a break."""
    async with store.write() as transaction:
        await transaction.may_take_long()
        await transaction.advance("events_before_counting", -(await count_events(transaction.db, store.name)).missing)
