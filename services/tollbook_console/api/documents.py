"""Invoices and notes."""

import msgspec
from fastapi import APIRouter, Request, Response

from tollbook.documents import Document
from tollbook.explanations import Explanation
from tollbook.periods import Period
from tollbook_app import month_files
from tollbook_console.api import wire
from tollbook_console.api.closes import RequestState, started
from tollbook_console.api.wire import AnyMonth, Number, Operator, Paged, Reader, Staff, Text, described, reply
from tollbook_console.web import lookups
from tollbook_console.web.guard import OnSite, scoped
from tollbook_console.web.month_files import month_download
from tollbook_read_model import documents
from tollbook_read_model.paging import Page

router = APIRouter(prefix="/v1/documents")


class Filed(msgspec.Struct):
    document: Document
    annulled: str | None


class Annulment(msgspec.Struct, forbid_unknown_fields=True):
    reason: str


@router.get("", **described(Page[documents.Listed]))
async def list_documents(
    site: OnSite,
    token: Reader,
    window: Paged,
    regime: Text = "",
    account: Text = "",
    period: AnyMonth = None,
    request: Text = "",
    q: Text = "",
) -> Response:
    """Newest first. `request` picks those of one close, and `q` searches numbers and buyers."""
    return reply(
        await documents.find(site.db, scoped(token, regime, account, q, period=period, request=request), window)
    )


@router.get("/month/{form}", **described(None, media=sorted(set(month_files.MEDIA_TYPES.values()))))
async def download_month(
    site: OnSite,
    _: Staff,
    form: month_files.Form,
    period: AnyMonth = None,
    issued: AnyMonth = None,
    regime: Text = "",
    seller: Text = "",
) -> Response:
    """The documents for a `period`, or those `issued` in a month: as one ZIP, or as their sales register."""
    billed, dated = (Period(each) if each else None for each in (period, issued))
    return await month_download(site, month_files.Month(billed, dated, regime or None, seller or None), form)


@router.get("/{document_id}", **described(Filed))
async def get_document(site: OnSite, token: Reader, document_id: Number) -> Response:
    return reply(Filed(*await lookups.document(site, token, document_id)))


@router.get("/{document_id}/files/{form}", **described(None, media=[media for media, _ in lookups.FORMS.values()]))
async def download_document(site: OnSite, token: Reader, document_id: Number, form: lookups.Form) -> Response:
    """`annex` lists the events behind every line, as CSV."""
    document, annulled = await lookups.document(site, token, document_id)
    return await lookups.download(site, token, document, form, annulled)


@router.get("/{document_id}/lines/{line}", **described(Explanation))
async def explain_document_line(
    site: OnSite, token: Reader, document_id: Number, line: Number, window: Paged
) -> Response:
    """A line, counted from 1, with its formula and clause. The page is of its facts."""
    document, _ = await lookups.document(site, token, document_id)
    return reply(await lookups.explain_document(site, token, document, line, window))


@router.post("/{document_id}/annulment", **described(RequestState, takes=Annulment, status=202))
async def annul_document(request: Request, site: OnSite, token: Operator, document_id: Number) -> Response:
    """Annul a document with wrong particulars, and issue it again with those now set up."""
    document, _ = await lookups.document(site, token, document_id)
    body = await wire.read(request, site, Annulment)
    return started(await site.gateway.annul(document.id, document.number, body.reason, token.actor))
