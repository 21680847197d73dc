"""What a person may decide about an event that was set aside. The console, the API and the commands share these."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from tollbook.errors import Refusal, shown
from tollbook.messages import DeadLetter, Dismiss
from tollbook.sources import kept_beside
from tollbook_app.site import NotFound, Site, known_import
from tollbook_app.system import System
from tollbook_gateway.answers import SKIPPED_LETTER
from tollbook_gateway.audit import Trail, refusals
from tollbook_gateway.service import Gateway
from tollbook_gateway.uploads import Uploads
from tollbook_rating import attention
from tollbook_read_model import inbox


class SkippedRowId(NamedTuple):
    """The gateway keeps a skipped row with its import, and its letter's id says where."""

    number: int
    position: int


def skipped_row(letter_id: str) -> SkippedRowId | None:
    match = re.fullmatch(rf"{SKIPPED_LETTER}([1-9][0-9]{{0,8}})-([1-9][0-9]{{0,8}})-.+", letter_id)
    return SkippedRowId(int(match[1]), int(match[2])) if match else None


async def open_letters(system: System, ids: Sequence[str], source: str | None = None) -> list[DeadLetter]:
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


async def letter_in_inbox(site: Site, letter_id: str, what: str = "dead letter") -> tuple[DeadLetter, str | None]:
    if (found := await inbox.letter(site.db, letter_id)) is None:
        raise NotFound(what)
    return found


async def keep_both(gateway: Gateway, letters: Sequence[DeadLetter], actor: str) -> None:
    """Send colliding events again, each as a fact of its own. Doing so twice bills once."""
    async with refusals(gateway.store, actor, "keep both", ", ".join(letter.id for letter in letters)):
        for letter in letters:
            if not letter.may_keep_both or letter.service not in gateway.regimes:
                raise Refusal(f"{letter.id} is not a collision of two sources, so there are no two facts to keep")
    events = [(each.service, *kept_beside(each.message, gateway.regimes[each.service].events)) for each in letters]
    named = ", ".join(f"{letter.event_id} of letter {letter.id}" for letter in letters[:10])
    await Uploads(gateway).take_events(events, actor, f"kept both ({named}{' and more' * (len(letters) > 10)})")
    # Rating settles a collision when the event is stored, but cannot tell that of an older conflict.
    for letter in letters:
        if letter.cure != "keep-both":
            await dismiss(gateway, letter, actor)


async def dismiss(gateway: Gateway, letter: DeadLetter | SkippedRowId, actor: str) -> str | None:
    """Stop reporting a letter. Where a rating service has to do that, it gives the request's id."""
    if isinstance(letter, SkippedRowId):
        await Uploads(gateway).imports.dismiss(letter.number, actor, letter.position)
        return None
    audited = actor, "dismiss", letter.summary[:500]
    if letter.service not in gateway.regimes:
        await Trail(gateway.store).record(*audited)
        return None
    return await gateway.request(lambda request, _: Dismiss(request, letter.service, letter.id), audited)


async def keep_both_in_inbox(site: Site, letter: DeadLetter, actor: str) -> None:
    await keep_both(site.gateway, [letter], actor)
    await inbox.settle(site.db, letter.id, "mended")


async def dismiss_in_inbox(site: Site, letter_id: str, actor: str, what: str = "dead letter") -> str:
    """Gives the letter's kind."""
    if row := skipped_row(letter_id):
        await known_import(site, row.number)
        await dismiss(site.gateway, row, actor)
        return "rejected"
    letter, _ = await letter_in_inbox(site, letter_id, what)
    await dismiss(site.gateway, letter, actor)
    await inbox.settle(site.db, letter.id, "dismissed")
    return letter.kind
