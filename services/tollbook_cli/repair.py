"""`migrate`, `verify`, `rebuild`, `backup` and `restore`."""

from collections.abc import Sequence
from pathlib import Path
from typing import Annotated, NamedTuple

import typer
from pydantic import ValidationError

from tollbook.errors import Refusal, describe
from tollbook_app import backups, provisioning
from tollbook_app.feedback import counted
from tollbook_app.system import open_system
from tollbook_cli.commands import BOOKS, RUNNING, JsonFlag, PeriodFilter, actor, app, command
from tollbook_cli.display import print_json, print_table, remark
from tollbook_runtime.settings import Settings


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
        (charges, documents, payments), closes, mended, lost = await rebuild(
            system, actor(), events_resent=events_resent
        )
    for gap in dict.fromkeys(gap for gap in mended if gap.is_of_events and not gap.messages):
        remark(f"warning: {gap}; send again any events that were not yet rated")
    for period in closes:
        remark(f"warning: a close of {period} was lost with the log; close it again")
    sent = f"{counted(documents, 'document')} and {counted(payments, 'payment')}"
    print(f"Rebuilt {counted(charges, 'rated charge')}, and published {sent} again. Nothing was issued.")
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
    await backups.back_up(settings, file)
    print(f"Wrote {file} ({file.stat().st_size:,} bytes).")


@command(app, "restore", RUNNING)
async def restore(
    file: Annotated[Path, typer.Argument(help="A file that `tollbook backup` wrote.")], settings: Settings
) -> None:
    """Read a backup into a new data folder or an empty database."""
    bound = await backups.restore(settings, file)
    print(f"Restored {file}.")
    if bound is None:
        remark("Run `tollbook verify`, and send again whatever came after the backup.")
    else:
        remark(f"These books ran on Kafka at {bound.kafka}. Next run `tollbook rebuild --move-to NEW_PREFIX`.")


@command(app, "migrate", RUNNING)
async def migrate(
    settings: Settings,
    roles: Annotated[
        bool,
        typer.Option(
            "--roles",
            help="Also create or update a database role for each service and one for clerks. "
            "Passwords come from `TOLLBOOK_PASSWORD_LEDGER` and so on.",
        ),
    ] = False,
) -> None:
    """Create or upgrade every schema, and create the topics that are missing. It is safe to repeat."""
    async for done in provisioning.migrate(settings, roles):
        print(done)


@command(app, "verify", BOOKS)
async def verify_command(settings: Settings, period: PeriodFilter = None, as_json: JsonFlag = False) -> None:
    """Prove that no event was lost, and that facts = rated = posted = invoiced, with no gap in any numbering.

    Every stored fact is measured and priced again. Each break is named, and the exit status is then 1.
    """
    from tollbook_app.verification import CheckedMonth, EventCounts, verify

    months: list[CheckedMonth] = []
    counts: list[EventCounts] = []
    async with open_system(settings) as system:
        breaks = await verify(system, period, months.append, counts.append)
    if as_json:
        parts: dict[str, Sequence[NamedTuple]] = {"months": months, "events": counts, "breaks": breaks}
        print_json({name: [each._asdict() for each in part] for name, part in parts.items()})
    else:
        if months:
            print_table(("Regime", "Period", "State", "Facts", "Accounts"), (month[:5] for month in months))
            print()
        if counts:
            print_table(("Regime", "Events received", "Stored", "Duplicates", "Set aside"), counts)
        for each in breaks:
            print(f"BREAK {each}")
    if breaks:
        remark(f"tollbook: the books have {counted(len(breaks), 'break')}")
        raise typer.Exit(1)
    if months:
        remark("No breaks: facts, rating, ledger and documents agree, and no number is missing or repeated.")
    else:
        remark(f"There are no facts{f' for {period}' if period else ''}. The numbering and the journal have no breaks.")
