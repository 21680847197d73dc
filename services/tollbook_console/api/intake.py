"""Events, setup, and the files that were imported."""

import asyncio
from typing import Annotated, Any, Literal

import msgspec
from fastapi import APIRouter, Query, Request, Response

from tollbook import bindings
from tollbook.events import InvalidEvent
from tollbook.simulations import Simulation
from tollbook_app import questions
from tollbook_app.checking import checked_events, checked_setup
from tollbook_app.site import Site, known_import
from tollbook_console.api import wire
from tollbook_console.api.wire import BodyMonth, Number, Operator, Paged, Producer, Staff, Text, described, reply
from tollbook_console.web.guard import OnSite
from tollbook_console.web.problems import Problem
from tollbook_gateway import audit
from tollbook_gateway.answers import Import, SkippedRow, Undone
from tollbook_read_model import setup
from tollbook_read_model.paging import Page, Where

router = APIRouter(prefix="/v1")

Lists = dict[str, list[dict[str, Any]]]
_CHECKED_IN_THE_LOOP = 100


class CloudEvent(msgspec.Struct):
    """`/schemas/{type}.json` describes the data of each type. It comes as `data`, or as JSON text in `data_base64`."""

    specversion: Literal["1.0"]
    id: str
    source: str
    type: str
    data: dict[str, Any] | None = None
    data_base64: str | None = None


class Taken(msgspec.Struct):
    accepted: int


class Loaded(msgspec.Struct):
    loaded: int
    changed: int


class Proposal(msgspec.Struct, forbid_unknown_fields=True):
    tariffs: list[dict[str, Any]]
    first: BodyMonth | None = None
    last: BodyMonth | None = None
    throughout: bool = False


class Dismissed(msgspec.Struct):
    dismissed: int


_EVENT_BODIES = {
    "application/cloudevents+json": CloudEvent,
    "application/cloudevents-batch+json": list[CloudEvent],
    wire.JSON: CloudEvent | list[CloudEvent],
}


async def _messages(request: Request, site: Site) -> list[bytes]:
    """Each event in structured form, whichever of the three modes it came in."""
    body = await wire.bounded_body(request, site)
    try:
        return bindings.from_http(((name.decode("latin-1"), text) for name, text in request.headers.raw), body)
    except InvalidEvent as error:
        raise Problem(415 if isinstance(error, bindings.UnknownFormat) else 400, str(error)) from None


@router.post("/events", **described(Taken, takes=_EVENT_BODIES, status=202))
async def send_events(request: Request, site: OnSite, token: Producer) -> Response:
    """Take one CloudEvent or a batch, all or none. What is acknowledged is on disk, and a repeat bills once."""
    messages = await _messages(request, site)
    if len(messages) > site.settings.max_batch:
        raise Problem(413, f"the batch has {len(messages):,} events; the limit is {site.settings.max_batch:,}")
    if len(messages) <= _CHECKED_IN_THE_LOOP:
        events = checked_events(site.regimes, messages)
    else:
        events = await asyncio.to_thread(checked_events, site.regimes, messages)
    await site.uploads.take_events(events, token.actor, None)
    return reply(Taken(len(events)), 202)


@router.post("/setup", **described(Loaded, takes=Lists))
async def load_setup(request: Request, site: OnSite, token: Operator) -> Response:
    """Load the lists of a setup file, all or none."""
    async with audit.refusals(site.gateway.store, token.actor, "load", "API"):
        entries = await asyncio.to_thread(checked_setup, site.regimes, await wire.read(request, site, Lists))
    return reply(Loaded(len(entries), await site.uploads.take_setup(entries, token.actor, "API")))


@router.get("/setup", **described(Page[setup.Entry]))
async def list_setup(
    site: OnSite, _: Staff, window: Paged, regime: Text = "", kind: Text = "", id: Text = ""
) -> Response:
    """The entries that stand. `kind` is `seller`, `account`, `tariff` or one of a regime's own."""
    return reply(await setup.entries(site.db, Where(regime=regime, kind=kind, id=id), window))


@router.post("/simulations", **described(Simulation, takes=Proposal))
async def simulate(request: Request, site: OnSite, _: Staff, window: Paged) -> Response:
    """Replay stored months under proposed tariff versions. Nothing is stored. The page is of its accounts."""
    body = await wire.read(request, site, Proposal)
    proposal = checked_setup(site.regimes, {"tariffs": body.tariffs})
    return reply(await questions.simulate(site, proposal, body.first, body.last, body.throughout, window))


@router.get("/imports", **described(Page[Import]))
async def list_imports(site: OnSite, _: Staff, window: Paged) -> Response:
    """Newest first."""
    return reply(window.page(await site.imports.newest(*window.probing)))


@router.get("/imports/{number}", **described(Import))
async def show_import(site: OnSite, _: Staff, number: Number) -> Response:
    return reply(await known_import(site, number))


@router.get("/imports/{number}/skipped-rows", **described(Page[SkippedRow]))
async def list_skipped_rows(site: OnSite, _: Staff, window: Paged, number: Number) -> Response:
    await known_import(site, number)
    return reply(window.page((await site.imports.skipped_rows(number))[window.offset :]))


@router.post("/imports/{number}/undo", **described(Undone))
async def undo_import(site: OnSite, token: Operator, number: Number) -> Response:
    """Withdraw what it added, and bring back what it revised or replaced."""
    await known_import(site, number)
    return reply(await site.imports.undo(number, token.actor))


@router.post("/imports/{number}/dismiss", **described(Dismissed))
async def dismiss_skipped_rows(
    site: OnSite, token: Operator, number: Number, position: Annotated[int | None, Query(ge=1)] = None
) -> Response:
    """Take its open skipped rows out of the inbox unbilled, or only the one at `position`."""
    await known_import(site, number)
    return reply(Dismissed(await site.imports.dismiss(number, token.actor, position)))
