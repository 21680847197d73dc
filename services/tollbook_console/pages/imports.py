"""The files that were imported, their skipped rows, and undoing one."""

from fastapi import APIRouter, Request, Response

from tollbook.errors import Refusal
from tollbook_console.api.wire import Number
from tollbook_console.pages.rendering import Operator, Paged, Posted, Staff, go, page
from tollbook_console.web.guard import Books
from tollbook_console.web.imported import known_import
from tollbook_gateway.answers import SKIPPED_LETTER

router = APIRouter()

_LETTER = f"/inbox/events/{SKIPPED_LETTER}{{number}}-{{position}}-{{reopened}}"


@router.get("/imports")
async def list_imports(request: Request, site: Books, _: Staff, window: Paged) -> Response:
    return await page(request, "imports", found=window.page(await site.imports.newest(*window.probing)), window=window)


@router.get("/imports/{number}")
async def show_import(request: Request, site: Books, _: Staff, number: Number) -> Response:
    found = await known_import(site, number)
    return await page(request, "import", found=found, skipped=await site.imports.skipped_rows(number))


@router.post("/imports/{number}/undo")
async def undo_import(site: Books, token: Operator, _: Posted, number: Number) -> Response:
    await known_import(site, number)
    await site.imports.undo(number, token.actor)
    return go(f"/imports/{number}")


@router.post("/imports/{number}/dismiss")
async def dismiss_rows(site: Books, token: Operator, fields: Posted, number: Number) -> Response:
    await known_import(site, number)
    position = fields["position"]
    if position and not (position.isdecimal() and len(position) < 10):
        raise Refusal("position: is the number of a skipped row")
    await site.imports.dismiss(number, token.actor, int(position) if position else None)
    return go(f"/imports/{number}")


@router.get(_LETTER)
async def show_skipped_row(_: Staff, number: Number) -> Response:
    """A skipped row is mended in its file, so the inbox leads to its import."""
    return go(f"/imports/{number}")


@router.post(_LETTER)
async def dismiss_skipped_row(
    site: Books, token: Operator, fields: Posted, number: Number, position: Number
) -> Response:
    if fields["action"] != "dismiss":
        raise Refusal("a skipped row is mended in its file; import that again")
    await site.imports.dismiss(number, token.actor, position)
    return go("/inbox", tab="rejected", done="dismissed")
