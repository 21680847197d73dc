"""The files that were imported."""

from typing import Annotated

import msgspec
from fastapi import APIRouter, Query, Response

from tollbook_app.site import known_import
from tollbook_console.api.wire import Number, Operator, Paged, Staff, described, reply
from tollbook_console.web.guard import OnSite
from tollbook_gateway.answers import Import, SkippedRow, Undone
from tollbook_read_model.paging import Page

router = APIRouter(prefix="/v1")


class Dismissed(msgspec.Struct):
    dismissed: int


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
