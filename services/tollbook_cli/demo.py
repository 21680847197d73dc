"""`demo`: an invented month of every regime, billed."""

from collections.abc import Iterable, Iterator
from datetime import UTC, datetime, timedelta
from pathlib import Path
from typing import Annotated

import typer

from tollbook.errors import Refusal
from tollbook.events import cloud_event, parse_event, partition_key
from tollbook.periods import Period
from tollbook.regime import AnyRegime, Sample
from tollbook.setup import parse_setup
from tollbook_cli.app import START, app
from tollbook_cli.closing import Close, close_month
from tollbook_cli.commands import JsonFlag, actor, command, parse_period
from tollbook_cli.display import counted, remark
from tollbook_cli.system import System, open_system
from tollbook_gateway.spool import Spool
from tollbook_runtime.settings import Settings

ACCOUNTS = 3
_SOURCE = "tollbook-demo"


def last_month() -> Period:
    """The latest month that has ended in every regime."""
    return Period.of((datetime.now(UTC) - timedelta(hours=6)).date()).plus(-1)


def as_messages(regime: AnyRegime, events: Iterable[tuple[str, dict[str, str]]]) -> Iterator[tuple[str, bytes, bytes]]:
    """Sample events in the form that `Spool.add_events` takes."""
    for event_type, data in events:
        key = partition_key(parse_event(regime.events[event_type], data))
        yield regime.name, key, cloud_event(event_type, data, _SOURCE)


async def load_sample(system: System, sample: Sample) -> None:
    with Spool() as spool:
        spool.add_setup(parse_setup(system.regimes, sample.setup))
        await (await system.gateway()).load(spool, actor(), _SOURCE)


async def import_sample(system: System, regime: AnyRegime, events: Iterable[tuple[str, dict[str, str]]]) -> int:
    with Spool() as spool:
        spool.add_events(as_messages(regime, events))
        await (await system.gateway()).submit(spool, actor(), _SOURCE)
    return spool.count


async def check_only_samples(system: System) -> None:
    """Facts and documents can never be taken out again, so samples must not get into real books."""
    if await (await system.gateway()).has_loaded_other_than(_SOURCE):
        raise Refusal("these books hold your own setup, and the demo would add invented invoices; give it others")


@command(app, "demo", START)
async def demo(
    settings: Settings,
    period: Annotated[
        Period | None, typer.Option(parser=parse_period, metavar="YYYY-MM", help="The default is last month.")
    ] = None,
    out: Annotated[Path, typer.Option(metavar="DIR", help="Where to write the documents.")] = Path("tollbook-demo"),
    as_json: JsonFlag = False,
) -> None:
    """Bill an invented month of every regime, and write its documents."""
    period = period or last_month()
    async with open_system(settings, temporary=True) as system:
        await system.log()
        await check_only_samples(system)
        events = 0
        for regime in system.regimes.values():
            if regime.sample is not None:
                sample = regime.sample(period, ACCOUNTS)
                await load_sample(system, sample)
                events += (count := await import_sample(system, regime, sample.events))
                remark(f"{regime.title}: {counted(count, 'sample event')}")
        await close_month(system, Close(period, out=out, as_json=as_json), events)
    remark("The parties and most rates are invented. `tollbook init bg-rail` writes files for your own.")
