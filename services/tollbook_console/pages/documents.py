"""Documents and payments."""

from fastapi import APIRouter, Request, Response

from tollbook.errors import Refusal, shown
from tollbook.payments import AssignPayment
from tollbook.periods import Period
from tollbook_app.month_files import Form, Month
from tollbook_app.payments import assign_on_site
from tollbook_console.api.wire import Number
from tollbook_console.pages.rendering import Operator, Paged, Posted, Reader, Staff, Text, go, page
from tollbook_console.web import lookups
from tollbook_console.web.guard import OnSite, scoped
from tollbook_console.web.month_files import month_download
from tollbook_read_model import documents, payments
from tollbook_read_model.paging import Where, Window

router = APIRouter()


@router.get("/documents")
async def list_documents(
    request: Request,
    site: OnSite,
    token: Reader,
    window: Paged,
    regime: Text = "",
    account: Text = "",
    period: Text = "",
    q: Text = "",
) -> Response:
    where = scoped(token, regime, account, q, period=Period.parse(period) if period else None)
    return await page(request, "documents", found=await documents.find(site.db, where, window), window=window)


@router.get("/documents/month")
async def download_month(site: OnSite, _: Staff, form: Form = "xlsx", issued: Text = "", regime: Text = "") -> Response:
    return await month_download(site, Month(issued=Period.parse(issued), regime=regime or None), form)


@router.get("/documents/{document_id}")
async def show_document(request: Request, site: OnSite, token: Reader, document_id: Number) -> Response:
    document, annulled = await lookups.document(site, token, document_id)
    return await page(request, "document", d=document, annulled=annulled, home=f"/documents/{document_id}", problems=[])


@router.get("/documents/{document_id}/files/{form}")
async def download(site: OnSite, token: Reader, document_id: Number, form: lookups.Form) -> Response:
    document, annulled = await lookups.document(site, token, document_id)
    return await lookups.download(site, token, document, form, annulled)


@router.get("/documents/{document_id}/lines/{line}")
async def explain_line(
    request: Request, site: OnSite, token: Reader, document_id: Number, line: Number, window: Paged
) -> Response:
    document, _ = await lookups.document(site, token, document_id)
    return await page(
        request,
        "explanation",
        explanation=await lookups.explain_document(site, token, document, line, window),
        regime=document.regime,
        currency=document.currency,
        back=(f"/documents/{document_id}", f"{document.type.replace('_', ' ').capitalize()} {document.number}"),
        window=window,
    )


@router.post("/documents/{document_id}/annul")
async def annul(site: OnSite, token: Operator, fields: Posted, document_id: Number) -> Response:
    document, _ = await lookups.document(site, token, document_id)
    await site.answered(
        await site.gateway.annul(document.id, document.number, fields["reason"], token.actor), forget=False
    )
    return go("/documents", regime=document.regime, account=document.account)


@router.get("/payments")
async def list_payments(
    request: Request, site: OnSite, _: Staff, window: Paged, status: Text = "", q: Text = ""
) -> Response:
    return await page(
        request, "payments", found=await payments.find(site.db, Where(status=status, search=q), window), window=window
    )


@router.post("/payments/assign")
async def assign_payment(site: OnSite, token: Operator, fields: Posted) -> Response:
    number = fields["number"]
    found = (await documents.find(site.db, Where("annulled IS NULL", number=number or "-"), Window(0, 2))).items
    if not found:
        raise Refusal(f"no document that stands has the number {shown(number)}")
    if len(found) > 1:
        raise Refusal(f"several sellers have a document {number}; assign it with `tollbook payments` or the API")
    await assign_on_site(site, token.actor, AssignPayment("", fields["payment"], found[0].id))
    return go("/payments")
