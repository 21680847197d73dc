"""Interest notes, reminders and disputes."""

import asyncio
from datetime import date
from typing import Annotated, Literal

import msgspec
from fastapi import APIRouter, Depends, Query, Request, Response

from tollbook.collecting_messages import Dispute
from tollbook.demands import Demand, DemandType
from tollbook.documents import Document
from tollbook.explanations import answer
from tollbook_app import closing, collecting
from tollbook_app.collecting import Run
from tollbook_app.documents import formats, logo_on
from tollbook_app.site import NotFound, Site
from tollbook_console.api import wire
from tollbook_console.api.closes import RequestState, started
from tollbook_console.api.wire import Number, Operator, Paged, Reader, Staff, Text, described, reply
from tollbook_console.web.guard import Bearer, OnSite, scoped
from tollbook_gateway.access import Role, Token
from tollbook_read_model import demands, disputes, documents
from tollbook_read_model.paging import Page, Window

router = APIRouter(prefix="/v1")

Disputant = Annotated[Token, Depends(Bearer(Role.OPERATOR, Role.CUSTOMER))]
AnyId = Annotated[int | None, Query(ge=1, lt=2**31)]
Id = Annotated[int, msgspec.Meta(ge=1, lt=2**31)]
Name = Annotated[str, msgspec.Meta(min_length=1, max_length=128)]
Reason = Annotated[str, msgspec.Meta(max_length=collecting.LONGEST_REASON)]


class ReminderRun(msgspec.Struct, forbid_unknown_fields=True):
    day: date | None = msgspec.field(default=None, name="date")
    regime: Name | None = None
    seller: Name | None = None
    account: Name | None = None
    dry_run: bool = False


class InterestRun(ReminderRun):
    kind: Name | None = None


class InterestReversal(msgspec.Struct, forbid_unknown_fields=True):
    reason: Reason
    waive: bool = False
    day: date | None = msgspec.field(default=None, name="date")


class FiledDemand(msgspec.Struct):
    demand: Demand
    reversed_by: str | None


class NewDispute(msgspec.Struct, forbid_unknown_fields=True):
    document: Id
    ground: Annotated[str, msgspec.Meta(max_length=collecting.LONGEST_GROUND)]
    received_on: date | None = None


class DisputeEnding(msgspec.Struct, forbid_unknown_fields=True):
    reason: Reason | None = None
    note: Id | None = None


async def known_demand(site: Site, token: Token, demand_id: int) -> tuple[Demand, str | None]:
    found = await demands.one(site.db, demand_id)
    if found is None or not token.sees(found[0].regime, found[0].account):
        raise NotFound("interest note or reminder")
    return found


async def disputable(site: Site, token: Token, document_id: int) -> Document | Demand:
    found = await documents.one(site.db, document_id) or await demands.one(site.db, document_id)
    if found is None or not token.sees(found[0].regime, found[0].account):
        raise NotFound("document")
    return found[0]


async def pdf_download(site: Site, demand: Demand) -> Response:
    content = await asyncio.to_thread(formats.render_pdf, demand, await logo_on(site.gateway, demand))
    headers = {"Content-Disposition": f'attachment; filename="{formats.file_stem(demand)}.pdf"'}
    return Response(content, headers=headers, media_type="application/pdf")


@router.post("/interest-runs", **described(RequestState, takes=InterestRun, status=202))
async def charge_interest(request: Request, site: OnSite, token: Operator) -> Response:
    """Issue and post interest notes for late payment up to a day. No day is charged twice."""
    body = msgspec.structs.asdict(await wire.read(request, site, InterestRun))
    return started(await collecting.begin(site.gateway, Run("interest_note", **body), token.actor))


@router.post("/reminder-runs", **described(RequestState, takes=ReminderRun, status=202))
async def remind(request: Request, site: OnSite, token: Operator) -> Response:
    """Issue a reminder to whoever has reached one of the seller's steps. None is sent twice."""
    body = msgspec.structs.asdict(await wire.read(request, site, ReminderRun))
    return started(await collecting.begin(site.gateway, Run("reminder", **body), token.actor))


@router.get("/requests/{request_id}/demand-drafts", **described(Page[Demand]))
async def list_demand_drafts(site: OnSite, _: Staff, request_id: str, window: Paged) -> Response:
    """What a dry run would issue. It is complete once the request is `done`, and is kept for a day."""
    await closing.finished(site, request_id, "request")
    return reply(await demands.drafts(site.db, request_id, window))


@router.get("/demands", **described(Page[demands.ListedDemand]))
async def list_demands(
    site: OnSite,
    token: Reader,
    window: Paged,
    regime: Text = "",
    account: Text = "",
    type: DemandType | None = None,
    request: Text = "",
    document: AnyId = None,
    q: Text = "",
) -> Response:
    """Interest notes and reminders, newest first. `request` picks a run's, and `document` those that name one."""
    where = scoped(token, regime, account, q, type=type, request=request)
    return reply(await demands.find(site.db, where, window, document))


@router.get("/demands/{demand_id}", **described(FiledDemand))
async def get_demand(site: OnSite, token: Reader, demand_id: Number) -> Response:
    return reply(FiledDemand(*await known_demand(site, token, demand_id)))


@router.get("/demands/{demand_id}/pdf", **described(None, media=["application/pdf"]))
async def download_demand(site: OnSite, token: Reader, demand_id: Number) -> Response:
    return await pdf_download(site, (await known_demand(site, token, demand_id))[0])


@router.post("/demands/{demand_id}/reversal", **described(Demand, takes=InterestReversal, status=201))
async def reverse_interest(request: Request, site: OnSite, token: Operator, demand_id: Number) -> Response:
    """Cancel an interest note by issuing its opposite. Unless it is waived, the next run charges afresh."""
    note, _ = await known_demand(site, token, demand_id)
    body = await wire.read(request, site, InterestReversal)
    asked = await collecting.reverse(site.gateway, note, body.reason, token.actor, waive=body.waive, day=body.day)
    return reply(answer(await site.answered(asked), Demand), 201)


@router.post("/disputes", **described(Dispute, takes=NewDispute, status=201))
async def open_dispute(request: Request, site: OnSite, token: Disputant) -> Response:
    """Dispute a document or an interest note, by its id. Only an operator may give `received_on`."""
    body, by_customer = await wire.read(request, site, NewDispute), token.role == Role.CUSTOMER
    document = await disputable(site, token, body.document)
    asked = await collecting.dispute(
        site.gateway, document, body.ground, token.actor, by_customer=by_customer, received_on=body.received_on
    )
    return reply(answer(await site.answered(asked), Dispute), 201)


@router.get("/disputes", **described(Page[Dispute]))
async def list_disputes(
    site: OnSite,
    token: Reader,
    window: Paged,
    regime: Text = "",
    account: Text = "",
    state: Literal["open", "ended"] | None = None,
    document: AnyId = None,
    q: Text = "",
) -> Response:
    """The open ones first. `q` searches numbers, buyers and grounds."""
    return reply(
        await disputes.find(site.db, scoped(token, regime, account, q, state=state, document=document), window)
    )


@router.get("/disputes/{dispute_id}", **described(Dispute))
async def get_dispute(site: OnSite, token: Reader, dispute_id: Number) -> Response:
    if not (found := await disputes.find(site.db, scoped(token, None, None, id=dispute_id), Window())).items:
        raise NotFound("dispute")
    return reply(found.items[0])


@router.post("/disputes/{dispute_id}/end", **described(Dispute, takes=DisputeEnding))
async def end_dispute(request: Request, site: OnSite, token: Operator, dispute_id: Number) -> Response:
    """End a dispute with a reason, or with the id of the note that settles it."""
    body = await wire.read(request, site, DisputeEnding)
    asked = await collecting.end_dispute(site.gateway, dispute_id, token.actor, reason=body.reason, note=body.note)
    return reply(answer(await site.answered(asked), Dispute))
