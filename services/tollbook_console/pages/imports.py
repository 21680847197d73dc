"""Uploading a file, and the files that were imported: their skipped rows, and undoing one."""

from fastapi import APIRouter, Request, Response

from tollbook.errors import Refusal
from tollbook_app.bank_files import take_if_bank_file
from tollbook_app.site import known_import
from tollbook_console.api.wire import Number
from tollbook_console.pages.rendering import Operator, Paged, Posted, Staff, go, page
from tollbook_console.web.guard import OnSite

router = APIRouter()


@router.get("/imports")
async def list_imports(request: Request, site: OnSite, _: Staff, window: Paged) -> Response:
    return await page(request, "imports", found=window.page(await site.imports.newest(*window.probing)), window=window)


@router.get("/imports/{number}")
async def show_import(request: Request, site: OnSite, _: Staff, number: Number) -> Response:
    found = await known_import(site, number)
    return await page(request, "import", found=found, skipped=await site.imports.skipped_rows(number))


@router.post("/imports/{number}/undo")
async def undo_import(site: OnSite, token: Operator, _: Posted, number: Number) -> Response:
    await known_import(site, number)
    await site.imports.undo(number, token.actor)
    return go(f"/imports/{number}")


@router.post("/imports/{number}/dismiss")
async def dismiss_rows(site: OnSite, token: Operator, fields: Posted, number: Number) -> Response:
    await known_import(site, number)
    position = fields["position"]
    if position and not (position.isdecimal() and len(position) < 10):
        raise Refusal("position: is the number of a skipped row")
    await site.imports.dismiss(number, token.actor, int(position) if position else None)
    return go(f"/imports/{number}")


@router.get("/upload")
async def upload_form(request: Request, site: OnSite, _: Operator) -> Response:
    return await page(request, "upload", reading=None, name="", limit=site.settings.max_upload_bytes)


@router.post("/upload")
async def upload(request: Request, site: OnSite, token: Operator, fields: Posted) -> Response:
    if (file := fields.file("file")) is None:
        raise Refusal("choose a file first")
    store = fields["action"] == "import"
    given = file, fields.file("mapping"), fields.texts, token.actor
    reading = await take_if_bank_file(site, *given, store=store) or await site.uploads.take_file(*given, store=store)
    status = 422 if reading.refusal else 200
    return await page(request, "upload", status, reading=reading, name=file[0], limit=site.settings.max_upload_bytes)
