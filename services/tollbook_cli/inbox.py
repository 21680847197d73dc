"""`keep-both` and `dismiss`: deciding on events that were set aside."""

from collections.abc import Sequence
from typing import Annotated

import typer

from tollbook.errors import Refusal, shown
from tollbook.messages import DeadLetter
from tollbook_app import inbox
from tollbook_app.system import System, open_system
from tollbook_cli.app import DAILY, app
from tollbook_cli.commands import actor, command
from tollbook_cli.display import counted
from tollbook_cli.waiting import report_set_aside, settle
from tollbook_gateway.uploads import Uploads
from tollbook_rating import attention
from tollbook_runtime.settings import Settings

_HELP = "As `status` and `close` print them."


async def _open_letters(system: System, ids: Sequence[str], source: str | None = None) -> list[DeadLetter]:
    """Those with the given ids, and a source's collisions."""
    found = []
    for name in system.regimes:
        async with (await system.rating(name)).store.read() as db:
            found += await attention.chosen(db, ids)
            if source is not None:
                found += [each for each in await attention.collisions(db) if each.source == source]
    by_id = {letter.id: letter for letter in found}
    if missing := [each for each in ids if each not in by_id]:
        raise Refusal(f"nothing is set aside as {shown(missing[0])}; `tollbook status --json` lists what is")
    return list(by_id.values())


@command(app, "keep-both", DAILY)
async def keep_both(
    settings: Settings,
    letters: Annotated[list[str] | None, typer.Argument(metavar="LETTER...", help=_HELP)] = None,
    source: Annotated[str | None, typer.Option(help="Keep every colliding event of this source.")] = None,
) -> None:
    """Bill an event that was set aside as a fact of its own, beside another source's with the same id."""
    if not letters and source is None:
        raise typer.BadParameter("name a letter, or give --source")
    async with open_system(settings) as system:
        gateway, found = await system.gateway(), await _open_letters(system, letters or (), source)
        if not found:
            raise Refusal(f"no event of {shown(source)} collides with another")
        await inbox.keep_both(Uploads(gateway), gateway, system.regimes, found, actor())
        await settle(system, gateway.catch_up(), "Rating")
        print(f"Sent {counted(len(found), 'event')} again, to be kept beside the other source's.")
        await report_set_aside(system)


@command(app, "dismiss", DAILY)
async def dismiss(
    settings: Settings, letters: Annotated[list[str], typer.Argument(metavar="LETTER...", help=_HELP)]
) -> None:
    """Stop reporting an event that was set aside. It stays unbilled."""
    async with open_system(settings) as system:
        gateway, found = await system.gateway(), await _open_letters(system, letters)
        for letter in found:
            await settle(system, gateway.wait(await inbox.dismiss(gateway, letter, actor()), forget=True), "Rating")
    print(f"Dismissed {counted(len(found), 'letter')}.")
