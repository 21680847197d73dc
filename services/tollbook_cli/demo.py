"""`demo`: an invented month of every regime, billed."""

from datetime import UTC, datetime, timedelta
from pathlib import Path
from typing import Annotated

import typer

from tollbook.periods import Period
from tollbook_app import samples
from tollbook_app.system import System, open_system
from tollbook_cli import serving
from tollbook_cli.app import START, app
from tollbook_cli.closing import Close, close_month
from tollbook_cli.commands import JsonFlag, actor, command, parse_period
from tollbook_cli.display import counted, remark
from tollbook_gateway.access import Role
from tollbook_gateway.tokens import Tokens
from tollbook_runtime.settings import Settings

_STREAM_SECONDS = 240


def last_month() -> Period:
    """The latest month that has ended in every regime."""
    return Period.of((datetime.now(UTC) - timedelta(hours=6)).date()).plus(-1)


async def _import_month(system: System, period: Period) -> int:
    await system.log()
    await samples.check_only_samples(system)
    events = 0
    for regime, sample in samples.samples(system, period):
        await samples.load_sample(system, sample)
        events += (count := await samples.import_sample(system, regime, sample.events))
        remark(f"{regime.title}: {counted(count, 'sample event')} of {period}")
    return events


async def _serve(settings: Settings, period: Period, host: str, port: int) -> None:
    """The month before is billed and closed, so that the month that streams in has something to be set against."""
    with serving.listening(host, port) as (listener, address):
        async with open_system(settings, temporary=True) as system:
            await _import_month(system, period.plus(-1))
            gateway = await system.gateway()
            tokens = Tokens(gateway.store)

            async def show() -> None:
                await gateway.wait(await gateway.close(period.plus(-1), actor()))
                token, secret = await tokens.create("Demo operator", Role.OPERATOR, actor())
                print(f"Open {address}{await tokens.link(token.id)}")
                print(f"The events of {period} stream in for four minutes. Close the month at any time.")
                print(f"For the API, or to sign in again: {secret}\nCtrl-C stops the demo.", flush=True)
                regime, sample = samples.samples(system, period)[0]
                await samples.publish_a_mistake(system, regime, list(sample.events))
                await samples.stream_samples(system, period, _STREAM_SECONDS)

            await serving.run_everything(system, listener, show)


@command(app, "demo", START)
async def demo(
    settings: Settings,
    period: Annotated[
        Period | None, typer.Option(parser=parse_period, metavar="YYYY-MM", help="The default is last month.")
    ] = None,
    out: Annotated[Path, typer.Option(metavar="DIR", help="Where to write the documents.")] = Path("tollbook-demo"),
    as_json: JsonFlag = False,
    serve: Annotated[bool, typer.Option("--serve", help="Open the console instead, with events streaming in.")] = False,
    port: serving.Port = serving.DEFAULT_PORT,
    host: serving.Host = serving.LOOPBACK,
) -> None:
    """Bill an invented month of every regime, and write its documents."""
    period = period or last_month()
    if serve:
        await _serve(settings, period, host, port)
        return
    async with open_system(settings, temporary=True) as system:
        await close_month(system, Close(period, out=out, as_json=as_json), await _import_month(system, period))
    remark("The parties and most rates are invented. Next: `tollbook demo --serve`, or `tollbook init bg-rail`.")
