"""Events that were set aside or that wait, and mending them."""

from contextlib import suppress
from typing import Annotated, Literal, NamedTuple

from fastapi import APIRouter, Query, Request, Response

from tollbook.errors import Refusal
from tollbook.events import InvalidEvent, cloud_event, event_fields, open_envelope
from tollbook.explanations import EventExplanation, ExplainHold, FactPage
from tollbook.messages import DeadLetter, encode
from tollbook.sources import OWN_ROUTES, source_name
from tollbook_app import inbox as decisions
from tollbook_app import questions
from tollbook_app.checking import checked_events
from tollbook_app.site import NotFound, Site, Unanswered
from tollbook_console.pages.rendering import Operator, Paged, Posted, Staff, Text, go, page
from tollbook_console.web import lookups
from tollbook_console.web.guard import OnSite
from tollbook_console.web.problems import Problem
from tollbook_gateway.access import Token
from tollbook_read_model import inbox
from tollbook_read_model.paging import Where, Window

router = APIRouter()

_FIELD = "field."
_MAX_FIELDS = 60
_LETTER = "event in the inbox"
_CONSOLE = f"{OWN_ROUTES}console"


class Mend(NamedTuple):
    """An event as fields to edit. One that is not even of a known type is edited as text."""

    type: str
    fields: dict[str, str]
    text: str


def _editable(site: Site, letter: DeadLetter) -> Mend:
    with suppress(InvalidEvent, KeyError):
        envelope = open_envelope(letter.message.encode())
        model = site.regimes[envelope.type.partition(".")[0]].events[envelope.type]
        data = event_fields(envelope.data)
        if len(data) <= _MAX_FIELDS:
            given = {
                k: v if isinstance(v, str) else encode(v).decode().strip('"') for k, v in data.items() if v is not None
            }
            fields = {field.alias or name: "" for name, field in model.model_fields.items()} | given
            return Mend(envelope.type, fields | {"id": given.get("id") or envelope.id}, "")
    return Mend("", {}, letter.message)


def _source(letter: DeadLetter) -> str:
    """A mended event keeps its sender, or it might be taken for a correction of another sender's with its id."""
    with suppress(InvalidEvent):
        if not (source := open_envelope(letter.message.encode()).source).startswith(OWN_ROUTES):
            return source
    return _CONSOLE


def _may_mend(site: Site, letter: DeadLetter) -> bool:
    """A table's skipped row holds no event, and is mended in its file."""
    return letter.cure == "mend" and (letter.service in site.regimes or '"specversion"' in letter.message)


async def _stored(site: Site, token: Token, letter: DeadLetter) -> EventExplanation | None:
    """What the books hold under the same id."""
    if letter.event_id and letter.service in site.regimes:
        with suppress(Problem, NotFound, Unanswered):
            source = source_name(_source(letter)) if letter.kind == "rejected" else None
            return await lookups.explain_event(site, token, letter.service, letter.event_id, letter.event_type, source)
    return None


@router.get("/inbox")
async def show_inbox(
    request: Request,
    site: OnSite,
    _: Staff,
    window: Paged,
    tab: Literal["", "rejected", "conflict", "holds", "warnings"] = "",
    regime: Text = "",
    period: Text = "",
) -> Response:
    counts = await inbox.counts(site.db, period, regime)
    shown: str = tab or next((name for name, count in counts._asdict().items() if count), "rejected")
    found: object
    if shown in ("holds", "warnings"):
        having: Literal["holds", "warnings"] = "holds" if shown == "holds" else "warnings"
        found = await inbox.notices(site.db, having, Where(regime=regime, period=period), window)
    else:
        found = await inbox.letters(site.db, shown, window)
    return await page(request, "inbox", tab=shown, counts=counts, found=found, window=window)


@router.get("/inbox/hold")
async def show_hold(
    request: Request,
    site: OnSite,
    _: Staff,
    window: Paged,
    regime: Text,
    period: Text,
    subject: Text,
    n: Annotated[int, Query(ge=0)] = 0,
) -> Response:
    where = Where(regime=regime, period=period, subject=subject)
    notices = (await inbox.notices(site.db, "holds", where, Window(0, 1))).items
    if not notices or n >= len(notices[0].holds):
        raise Problem(404, "nothing waits here any more")
    notice, hold = notices[0], notices[0].holds[n]
    asked = ExplainHold(
        request="", regime=notice.regime, subject=notice.subject, period=notice.period, hold=hold, **window._asdict()
    )
    facts = await questions.ask(site, asked, FactPage)
    return await page(request, "hold", notice=notice, hold=hold, facts=facts, window=window)


@router.get("/inbox/events/{letter_id}")
async def show_letter(request: Request, site: OnSite, token: Staff, letter_id: str) -> Response:
    if row := decisions.skipped_row(letter_id):
        return go(f"/imports/{row.number}")
    letter, settled = await decisions.letter_in_inbox(site, letter_id, _LETTER)
    mend, stored = _editable(site, letter), await _stored(site, token, letter)
    may_mend = _may_mend(site, letter)
    if may_mend and stored and mend.fields and stored.revisions[-1].revision >= letter.revision:
        mend.fields["revision"] = str(stored.revisions[-1].revision + 1)
    return await page(
        request, "letter", letter=letter, settled=settled, mend=mend, may_mend=may_mend, stored=stored, refusal=None
    )


@router.post("/inbox/events/{letter_id}")
async def mend_letter(request: Request, site: OnSite, token: Operator, fields: Posted, letter_id: str) -> Response:
    if fields["action"] == "dismiss":
        return go(
            "/inbox", tab=await decisions.dismiss_in_inbox(site, letter_id, token.actor, _LETTER), done="dismissed"
        )
    if decisions.skipped_row(letter_id):
        raise Refusal("a skipped row is mended in its file; import that again")
    letter, settled = await decisions.letter_in_inbox(site, letter_id, _LETTER)
    if fields["action"] == "keep-both":
        await decisions.keep_both_in_inbox(site, letter, token.actor)
        return go("/inbox", tab=letter.kind, done="kept")
    if not _may_mend(site, letter):
        raise Refusal("this cannot be mended here; its cause says what to do")
    typed = {name.removeprefix(_FIELD): text for name, text in fields.texts.items() if name.startswith(_FIELD)}
    mend = Mend(fields["type"], typed, fields["text"])
    data = {"id": ""} | {name: text for name, text in typed.items() if text}
    try:
        events = checked_events(
            site.regimes, [cloud_event(mend.type, data, _source(letter)) if typed else mend.text.encode()]
        )
    except Refusal as refusal:
        causes = [cause.removeprefix("event 1: ") for cause in refusal.details]
        shown = {"letter": letter, "settled": settled, "mend": mend, "may_mend": True, "stored": None}
        return await page(request, "letter", 422, refusal=causes, **shown)
    # The same bytes would be set aside under the same id, which is published only once, so it must stay open.
    if events[0][2] == letter.message.encode() and letter.kind == "conflict":
        raise Refusal("this is the very event that is in conflict; give it a higher revision, or dismiss it")
    await site.uploads.take_events(events, token.actor, f"mended in the inbox ({letter.event_id or letter.id})")
    await inbox.settle(site.db, letter.id, "mended")
    return go("/inbox", tab=letter.kind, done="mended")
