"""`rebuild`, `backup` and `restore`."""

from pathlib import Path
from typing import Annotated

import typer
from pydantic import ValidationError

from tollbook.errors import Refusal, describe
from tollbook_app import backups
from tollbook_app.system import open_system, subscriptions
from tollbook_cli import inbox  # noqa: F401 (registers its commands)
from tollbook_cli.app import RUNNING, app
from tollbook_cli.commands import actor, command
from tollbook_cli.display import counted, remark
from tollbook_cli.waiting import settle
from tollbook_gateway import log_choice
from tollbook_runtime.settings import Settings

_ARCHIVE = b"PGDMP"


@command(app, "rebuild", RUNNING)
async def rebuild_command(
    settings: Settings,
    events_resent: Annotated[
        bool, typer.Option("--events-resent", help="The events that the log lost have been sent again.")
    ] = False,
    move_to: Annotated[
        str | None, typer.Option(metavar="PREFIX", help="After a restore: move to fresh Kafka topics with this prefix.")
    ] = None,
    reissue: Annotated[
        bool, typer.Option("--reissue", help="With --move-to: give up the documents issued after the backup.")
    ] = False,
) -> None:
    """Make every derived table again from the stored facts, and send again whatever the log has lost.

    It issues nothing, and posts only what is missing. Services may keep running.
    """
    from tollbook_app.rebuild import rebuild

    if move_to is not None:
        await _move(settings, move_to, reissue)
        settings = settings.model_copy(update={"topic_prefix": move_to})
    async with open_system(settings) as system:
        (statements, documents, payments), closes, mended, lost = await rebuild(
            system, actor(), events_resent=events_resent
        )
    for gap in dict.fromkeys(gap for gap in mended if gap.is_of_events and not gap.messages):
        remark(f"warning: {gap}; send again any events that were not yet rated")
    for period in closes:
        remark(f"warning: a close of {period} was lost with the log; close it again")
    sent = f"{counted(documents, 'document')} and {counted(payments, 'payment')}"
    print(f"Rebuilt {counted(statements, 'statement')}, and published {sent} again. Nothing was issued.")
    if lost:
        raise Refusal(
            "events left the log unrated, so no month can close. Send the events of that time again (repeats are "
            "harmless), then run `tollbook rebuild --events-resent`",
            map(str, lost),
        )


async def _move(settings: Settings, prefix: str, reissue: bool) -> None:
    from tollbook_app.topic_move import move

    try:
        Settings(topic_prefix=prefix)
    except ValidationError as error:
        raise typer.BadParameter(describe(error), param_hint="--move-to") from None
    async with open_system(settings) as system:
        events = await move(system, prefix, actor(), reissue=reissue)
    remark(f"Took {counted(events, 'event')} along. Start the services with the topic prefix {prefix!r} from now on.")


@command(app, "backup", RUNNING)
async def backup(file: Annotated[Path, typer.Argument(help="A new file to write.")], settings: Settings) -> None:
    """Write the books to one file, as they stand at one moment. Services may keep running."""
    if file.exists():
        raise Refusal(f"{file} exists, and a backup overwrites nothing; give another name")
    if not file.parent.is_dir():
        raise Refusal(f"there is no folder {file.parent}")
    async with open_system(settings, any_encoding=True) as system:
        if not await backups.has_tables(system):
            raise Refusal("there are no books in this database")
        gateway = await system.gateway()
        if await log_choice.bound(gateway.store) is not None:
            await settle(system, gateway.catch_up(), "Rating what is still in Kafka")
        await backups.dump(system, file, "--format=custom")
    print(f"Wrote {file} ({file.stat().st_size:,} bytes).")


@command(app, "restore", RUNNING)
async def restore(
    file: Annotated[Path, typer.Argument(help="A file that `tollbook backup` wrote.")], settings: Settings
) -> None:
    """Read a backup into a new data folder or an empty database."""
    with file.open("rb") as opened:
        if opened.read(len(_ARCHIVE)) != _ARCHIVE:
            raise Refusal(f"{file} is not a file that `tollbook backup` wrote")
    async with open_system(settings, create=True) as system:
        if await backups.has_tables(system):
            raise Refusal("there are books here already; restore into a new --data folder or an empty --database")
        await backups.load(system, file)
        if not await backups.has_tables(system):
            raise Refusal(f"{file} holds no books of Tollbook's")
        for name in subscriptions(system.regimes):
            await system.service(name)
        bound = await log_choice.bound((await system.gateway()).store)
    print(f"Restored {file}.")
    if bound is None:
        remark("Run `tollbook verify`, and send again whatever came after the backup.")
    else:
        remark(f"These books ran on Kafka at {bound.kafka}. Next run `tollbook rebuild --move-to NEW_PREFIX`.")
