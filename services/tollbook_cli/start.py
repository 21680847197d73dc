"""`demo`, `init` and `bill`: the commands to start with."""

import re
import shlex
from datetime import UTC, datetime, timedelta
from importlib import resources
from pathlib import Path
from typing import Annotated

import typer

from tollbook.errors import Refusal
from tollbook.periods import Period
from tollbook_app import samples
from tollbook_app.delivering import deliver_only_to
from tollbook_app.intake import import_files, load_files
from tollbook_app.regimes import REGIMES, regime_named
from tollbook_app.system import open_system
from tollbook_cli import serving
from tollbook_cli.closing import CloseOptions, close_month
from tollbook_cli.commands import START, JsonFlag, actor, app, command, parse_period
from tollbook_cli.display import remark
from tollbook_cli.intake import Add, Paths, Replace, mode_of
from tollbook_gateway.access import Role
from tollbook_gateway.files import ReadOptions, find_files
from tollbook_gateway.tokens import Tokens
from tollbook_runtime.settings import Settings

_STREAM_SECONDS = 240


def last_month() -> Period:
    """The latest month that has ended in every regime."""
    return Period.of((datetime.now(UTC) - timedelta(hours=6)).date()).plus(-1)


async def _serve(settings: Settings, period: Period, host: str, port: int, mailbox: Path) -> None:
    """The month before is billed and closed, so that the month that streams in has something to be set against."""
    with serving.listening(host, port) as (listener, address):
        async with open_system(settings, temporary=True) as system:
            await samples.import_month(system, period.plus(-1), actor(), delivered=True)
            await deliver_only_to(system, mailbox)
            gateway = await system.gateway()
            tokens = Tokens(gateway.store)

            async def show() -> None:
                await gateway.wait(await gateway.close(period.plus(-1), actor()))
                token, secret = await tokens.create("Demo operator", Role.OPERATOR, actor())
                print(f"Open {address}{await tokens.link(token.id)}")
                print(f"The events of {period} stream in for four minutes. Close the month at any time.")
                print(f"For the API, or to sign in again: {secret}")
                print(f"Invoices are mailed to a local mailbox: {address}/deliveries/mailbox, or the folder {mailbox}")
                print("Ctrl-C stops the demo.", flush=True)
                regime, sample = samples.samples(system, period)[0]
                await samples.publish_a_mistake(system, regime, list(sample.events))
                await samples.stream_samples(system, period, _STREAM_SECONDS, actor(), delivered=True)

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
        await _serve(settings, period, host, port, out / "mailbox")
        return
    async with open_system(settings, temporary=True) as system:
        await close_month(
            system, CloseOptions(period, out=out, as_json=as_json), await samples.import_month(system, period, actor())
        )
    remark("The parties and most rates are invented. Next: `tollbook demo --serve`, or `tollbook init bg-rail`.")


@command(app, "init", START)
def init(
    regime: Annotated[str | None, typer.Argument(help=f"One of {', '.join(REGIMES)}. The default is all.")] = None,
    folder: Annotated[Path | None, typer.Argument(help="The default is a new folder named as the regime.")] = None,
) -> None:
    """Write a commented starter setup and CSV templates for a regime."""
    regimes = [regime_named(regime)] if regime else list(REGIMES.values())
    starters = {
        folder or Path(each.name): {
            file.name: file.read_bytes() for file in resources.files(each.package).joinpath("starter").iterdir()
        }
        for each in regimes
    }
    if taken := [
        str(target / name) for target, files in starters.items() for name in files if (target / name).exists()
    ]:
        raise Refusal("nothing was written, since these exist; name another folder", sorted(taken))
    for target, files in starters.items():
        target.mkdir(parents=True, exist_ok=True)
        for name, content in sorted(files.items()):
            (target / name).write_bytes(content)
            print(target / name)
        if month := re.search(r"--period (\d{4}-\d\d)", files["setup.yaml"].decode()):
            print(f"Try it: tollbook bill {shlex.quote(str(target))} --period {month[1]}\n")


@command(app, "bill", START)
async def bill(
    paths: Paths,
    close: CloseOptions,
    options: ReadOptions,
    settings: Settings,
    replace: Replace = False,
    add: Add = False,
) -> None:
    """Load setup and event files, close a month, and issue its documents.

    Without --data or --database the books are temporary. With one, a later run continues them.
    """
    mode = mode_of(replace, add)
    setup_files, event_files = find_files(paths, options, exclude=[close.out])
    async with open_system(settings, temporary=True) as system:
        await system.log()
        await load_files(system, setup_files, options, actor())
        counts = await import_files(system, event_files, options, actor(), mode)
        if not await (await system.gateway()).regimes_in_use():
            raise Refusal("there is nothing to bill in these paths; `tollbook init bg-rail` writes files to start from")
        await close_month(system, close, sum(counts.values()))
