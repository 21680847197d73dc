"""What a token may look up. Pages and the API both come through here, so a customer is confined in one place."""

import asyncio
from collections.abc import Callable
from functools import partial
from typing import Literal

from starlette.responses import Response

from tollbook.documents import Document
from tollbook.errors import Refusal
from tollbook.explanations import EventExplanation, ExplainLines, Explanation
from tollbook_app import questions
from tollbook_app.documents import formats, logo_on
from tollbook_app.site import NotFound, Site, Unanswered
from tollbook_console.web.guard import regime_for
from tollbook_console.web.problems import Problem
from tollbook_gateway.access import Token
from tollbook_read_model import charges, documents, setup
from tollbook_read_model.paging import Window

Form = Literal["pdf", "ubl", "json", "annex"]

FORMS = {
    "pdf": ("application/pdf", ".pdf"),
    "ubl": ("application/xml", ".xml"),
    "json": ("application/json", ".json"),
    "annex": ("text/csv", "_annex.csv"),
}


async def account(site: Site, token: Token, regime: str, account_id: str) -> setup.Account:
    found = await setup.account(site.db, regime, account_id) if token.sees(regime, account_id) else None
    if found is None:
        raise NotFound("account")
    return found


async def document(site: Site, token: Token, document_id: int) -> tuple[Document, str | None]:
    found = await documents.one(site.db, document_id)
    if found is None or not token.sees(found[0].regime, found[0].account):
        raise NotFound("document")
    return found


async def explain_document(site: Site, token: Token, of: Document, line: int, window: Window) -> Explanation:
    if not 1 <= line <= len(of.lines):
        raise NotFound("line")
    return await questions.explain_document(site, of, line, token.account, **window._asdict())


async def explain_running(
    site: Site, token: Token, of: setup.Account, period: str, kind: str, key: str, subject: str, window: Window
) -> Explanation:
    """A running line is named by its key, since its position moves as events arrive."""
    month = await charges.month(site.db, of.regime, of.account, period)
    lines = tuple(
        line
        for charge in month.charges
        for line in charge.lines
        if (charge.kind, line.key, line.subject) == (kind, key, subject)
    )
    if not lines:
        raise NotFound("line now")
    about = partial(ExplainLines, request="", regime=of.regime, account=of.account, period=period, lines=lines)
    return await questions.ask(site, about(only_account=token.account, **window._asdict()), Explanation)


async def explain_event(
    site: Site, token: Token, regime: str, event_id: str, event_type: str | None, source: str | None = None
) -> EventExplanation:
    regime_for(site, token, regime)
    try:
        return await questions.explain_event(site, regime, event_id, event_type or None, token.account, source)
    except Unanswered:
        raise
    except Refusal as refusal:
        # One wording for a customer, so that it does not tell another account's event from none.
        raise (NotFound("event") if token.account else Problem(404, refusal.message, refusal.details)) from None


async def download(site: Site, token: Token, of: Document, form: Form, annulled: str | None = None) -> Response:
    logo = await logo_on(site.gateway, of) if form == "pdf" else None
    pdf = partial(formats.render_pdf, logo=logo, is_annulled=annulled is not None)
    renderers: dict[Form, Callable[[Document], bytes]]
    renderers = {"pdf": pdf, "ubl": formats.render_ubl, "json": formats.render_json}
    render = renderers.get(form)
    content = await (asyncio.to_thread(render, of) if render else questions.annex(site, of, token.account))
    media_type, suffix = FORMS[form]
    headers = {"Content-Disposition": f'attachment; filename="{formats.file_stem(of)}{suffix}"'}
    return Response(content, headers=headers, media_type=media_type)
