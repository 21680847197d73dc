"""What a person may decide about an event that was set aside. The console, the API and the commands share these."""

from collections.abc import Mapping, Sequence

from tollbook.errors import Refusal
from tollbook.messages import DeadLetter, Dismiss
from tollbook.regime import AnyRegime
from tollbook.sources import kept_beside
from tollbook_console.ports import Intake, Requests, Site
from tollbook_read_model import inbox


async def keep_both(
    intake: Intake, requests: Requests, regimes: Mapping[str, AnyRegime], letters: Sequence[DeadLetter], actor: str
) -> None:
    """Send colliding events again, each as a fact of its own. Doing so twice bills once."""
    for letter in letters:
        if not letter.may_keep_both or letter.service not in regimes:
            raise Refusal(f"{letter.id} is not a collision of two sources, so there are no two facts to keep")
    events = [(each.service, *kept_beside(each.message, regimes[each.service].events)) for each in letters]
    named = ", ".join(f"{letter.event_id} of letter {letter.id}" for letter in letters[:10])
    await intake.take_events(events, actor, f"kept both ({named}{' and more' * (len(letters) > 10)})")
    # Rating settles a collision when the event is stored, but cannot tell that of an older conflict.
    for letter in letters:
        if letter.cure != "keep-both":
            await dismiss(requests, letter, actor)


async def dismiss(requests: Requests, letter: DeadLetter, actor: str) -> str:
    """Ask a regime's rating service to stop reporting one of its letters. Gives the request's id."""
    audited = actor, "dismiss", letter.summary[:500]
    return await requests.request(lambda request, _: Dismiss(request, letter.service, letter.id), audited)


async def keep_both_in_inbox(site: Site, letter: DeadLetter, actor: str) -> None:
    await keep_both(site.intake, site.requests, site.regimes, [letter], actor)
    await inbox.settle(site.db, letter.id, "mended")


async def dismiss_in_inbox(site: Site, letter: DeadLetter, actor: str) -> None:
    if letter.service in site.regimes:
        await dismiss(site.requests, letter, actor)
    else:
        await site.audit.record(actor, "dismiss", letter.summary[:500])
    await inbox.settle(site.db, letter.id, "dismissed")
