"""What a token may look up. Pages and the API both come through here, so a customer is confined in one place."""

import asyncio
import io
from collections.abc import Callable, Sequence
from typing import Literal, TypeVar

from starlette.responses import Response

from tollbook.documents import AnnexRow, Document
from tollbook.errors import Refusal
from tollbook.explanations import (
    AnnexPage,
    EventExplanation,
    ExplainEvent,
    ExplainLines,
    Explanation,
    ListAnnex,
    answer,
)
from tollbook.messages import Message, Outcome
from tollbook.setup import SetupEntry
from tollbook.simulations import Simulate, Simulation
from tollbook_console.ports import Site
from tollbook_console.web.guard import regime_for
from tollbook_console.web.problems import Problem, not_found
from tollbook_gateway.access import Token
from tollbook_read_model import charges, documents, setup
from tollbook_read_model.paging import Window

A = TypeVar("A")
Form = Literal["pdf", "ubl", "json", "annex"]

FORMS = {
    "pdf": ("application/pdf", ".pdf"),
    "ubl": ("application/xml", ".xml"),
    "json": ("application/json", ".json"),
    "annex": ("text/csv", "_annex.csv"),
}
_SIMULATION_PATIENCE = 10


async def answered(site: Site, request: str, *, forget: bool = False, patience: int = 1) -> Outcome:
    try:
        async with asyncio.timeout(site.settings.answer_seconds * patience):
            return await site.requests.wait(request, forget=forget)
    except TimeoutError:
        message = "the service that answers this is busy or not running; the request stays in its queue"
        raise Problem(503, message, headers={"Retry-After": "5"}) from None


async def ask(site: Site, question: Callable[[str], Message], answer_type: type[A], patience: int = 1) -> A:
    request = await site.requests.request(lambda request, _: question(request))
    return answer(await answered(site, request, forget=True, patience=patience), answer_type)


async def account(site: Site, token: Token, regime: str, account_id: str) -> setup.Account:
    found = await setup.account(site.db, regime, account_id) if token.sees(regime, account_id) else None
    if found is None:
        raise not_found("account")
    return found


async def document(site: Site, token: Token, document_id: int) -> tuple[Document, str | None]:
    found = await documents.one(site.db, document_id)
    if found is None or not token.sees(found[0].regime, found[0].account):
        raise not_found("document")
    return found


async def explain_document(site: Site, token: Token, of: Document, line: int, window: Window) -> Explanation:
    if not 1 <= line <= len(of.lines):
        raise not_found("line")
    return await ask(
        site,
        lambda request: ExplainLines.of_document(
            request, of, line, offset=window.offset, limit=window.limit, only_account=token.account
        ),
        Explanation,
    )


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
        raise not_found("line now")
    return await ask(
        site,
        lambda request: ExplainLines(
            request=request,
            regime=of.regime,
            only_account=token.account,
            account=of.account,
            period=period,
            lines=lines,
            offset=window.offset,
            limit=window.limit,
        ),
        Explanation,
    )


async def explain_event(
    site: Site, token: Token, regime: str, event_id: str, event_type: str | None, source: str | None = None
) -> EventExplanation:
    regime_for(site, token, regime)
    try:
        return await ask(
            site,
            lambda request: ExplainEvent(
                request=request,
                regime=regime,
                only_account=token.account,
                id=event_id,
                event_type=event_type or None,
                source=source,
            ),
            EventExplanation,
        )
    except Problem:
        raise
    except Refusal as refusal:
        # One wording for a customer, so that it does not tell another account's event from none.
        raise (not_found("event") if token.account else Problem(404, refusal.message, refusal.details)) from None


async def simulate(
    site: Site, proposal: Sequence[SetupEntry], first: str | None, last: str | None, throughout: bool, window: Window
) -> Simulation:
    regimes = {entry.regime for entry in proposal}
    if len(regimes) != 1:
        raise Refusal("give the tariff versions of exactly one regime")
    return await ask(
        site,
        lambda request: Simulate(
            request=request,
            regime=proposal[0].regime,
            proposal=tuple(proposal),
            first=first,
            last=last,
            throughout=throughout,
            offset=window.offset,
            limit=window.limit,
        ),
        Simulation,
        _SIMULATION_PATIENCE,
    )


async def _annex(site: Site, token: Token, of: Document) -> bytes:
    def from_row(offset: int) -> Callable[[str], Message]:
        return lambda request: ListAnnex(
            request=request, regime=of.regime, only_account=token.account, document=of, offset=offset
        )

    rows: list[AnnexRow] = []
    offset: int | None = 0
    while offset is not None:
        page = await ask(site, from_row(offset), AnnexPage)
        rows += page.rows
        offset = page.next_offset
    stream = io.BytesIO()
    await asyncio.to_thread(site.renderers.write_annex, of, rows, stream)
    return stream.getvalue()


async def download(site: Site, token: Token, of: Document, form: Form) -> Response:
    renderers = site.renderers
    render = {"pdf": renderers.render_pdf, "ubl": renderers.render_ubl, "json": renderers.render_json}.get(form)
    content = await (asyncio.to_thread(render, of) if render else _annex(site, token, of))
    media_type, suffix = FORMS[form]
    headers = {"Content-Disposition": f'attachment; filename="{renderers.file_stem(of)}{suffix}"'}
    return Response(content, headers=headers, media_type=media_type)
