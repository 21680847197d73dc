"""Puts the regimes' invented months into books: all at once, or as a stream."""

import asyncio
from collections.abc import Iterable, Iterator, Sequence

from tollbook.errors import Refusal
from tollbook.events import cloud_event, parse_event, partition_key
from tollbook.periods import Period
from tollbook.regime import AnyRegime, Sample
from tollbook.setup import parse_setup
from tollbook.topics import events_topic
from tollbook_app.feedback import counted, tell
from tollbook_app.system import System
from tollbook_gateway.spool import Spool

ACCOUNTS = 3
_SOURCE = "tollbook-demo"
_TICK_SECONDS = 0.5

Row = tuple[str, dict[str, str]]


def samples(system: System, period: Period, *, delivered: bool = False) -> list[tuple[AnyRegime, Sample]]:
    made = [(regime, regime.sample(period, ACCOUNTS)) for regime in system.regimes.values() if regime.sample]
    return [(regime, _with_delivery(sample) if delivered else sample) for regime, sample in made]


def _with_delivery(sample: Sample) -> Sample:
    """The last account gets paper and the others mail, at a domain that is reserved for examples."""
    delivery = {"email": {"sender": "billing@example.com"}, "print": True}
    last = sample.setup["accounts"][-1]["id"]
    sellers = [seller | {"delivery": delivery} for seller in sample.setup["sellers"]]
    accounts = [
        account | {"email": None if account["id"] == last else f"{account['id']}@example.com"}
        for account in sample.setup["accounts"]
    ]
    return Sample(sample.setup | {"sellers": sellers, "accounts": accounts}, sample.events)


def as_messages(regime: AnyRegime, events: Iterable[Row]) -> Iterator[tuple[str, bytes, bytes]]:
    """Sample events in the form that `Spool.add_events` takes."""
    for event_type, data in events:
        key = partition_key(parse_event(regime.events[event_type], data))
        yield regime.name, key, cloud_event(event_type, data, _SOURCE)


async def load_sample(system: System, sample: Sample, actor: str = _SOURCE) -> None:
    with Spool() as spool:
        spool.add_setup(parse_setup(system.regimes, sample.setup))
        await (await system.gateway()).load(spool, actor, _SOURCE)


async def import_sample(
    system: System, regime: AnyRegime, events: Iterable[Row], actor: str = _SOURCE, *, audited: bool = True
) -> int:
    with Spool() as spool:
        spool.add_events(as_messages(regime, events))
        await (await system.gateway()).submit(spool, actor, _SOURCE if audited else None)
    return spool.count


async def check_only_samples(system: System) -> None:
    """Facts and documents can never be taken out again, so samples must not get into real books."""
    if await (await system.gateway()).has_loaded_other_than(_SOURCE):
        raise Refusal("these books hold your own setup, and the demo would add invented invoices; give it others")


async def stream_samples(system: System, period: Period, seconds: int, actor: str, *, delivered: bool = False) -> None:
    """Send a month's events in order of their days, spread over some seconds.

    Facts of a rare type, such as bookings and the month's costs, go first, so that the month can close at any moment.
    """
    streams = []
    for regime, sample in samples(system, period, delivered=delivered):
        await load_sample(system, sample, actor)
        events = sorted(sample.events, key=_day)
        types = [event_type for event_type, _ in events]
        rare = {event_type for event_type in set(types) if types.count(event_type) < period.days}
        await import_sample(system, regime, [row for row in events if row[0] in rare], actor)
        streams.append((regime, [row for row in events if row[0] not in rare]))
    ticks = int(seconds / _TICK_SECONDS)
    for tick in range(ticks):
        for regime, events in streams:
            if due := events[len(events) * tick // ticks : len(events) * (tick + 1) // ticks]:
                await import_sample(system, regime, due, actor, audited=False)
        await asyncio.sleep(_TICK_SECONDS)


async def publish_a_mistake(system: System, regime: AnyRegime, events: Sequence[Row]) -> None:
    """A copy of a sample event with a day that does not exist, as a careless producer might send, for the inbox."""
    event_type, data = next(row for row in reversed(events) if "date" in row[1])
    wrong = data | {"id": f"{data['id']}-extra", "date": f"{data['date'][:8]}32"}
    await (await system.log()).publish(events_topic(regime.name), [(b"", cloud_event(event_type, wrong, _SOURCE))])


def _day(row: Row) -> str:
    return next((row[1][name] for name in ("date", "start", "at") if row[1].get(name)), "")


async def import_month(system: System, period: Period, actor: str, *, delivered: bool = False) -> int:
    await system.log()
    await check_only_samples(system)
    events = 0
    for regime, sample in samples(system, period, delivered=delivered):
        await load_sample(system, sample, actor)
        events += (count := await import_sample(system, regime, sample.events, actor))
        tell(f"{regime.title}: {counted(count, 'sample event')} of {period}")
    return events
