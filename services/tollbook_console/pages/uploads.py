"""Uploading a file, with a preview."""

from fastapi import APIRouter, Request, Response

from tollbook.errors import Refusal
from tollbook_console.pages.rendering import Operator, Posted, page
from tollbook_console.web.guard import Books

router = APIRouter()


@router.get("/upload")
async def upload_form(request: Request, site: Books, _: Operator) -> Response:
    return await page(request, "upload", reading=None, name="", limit=site.settings.max_upload_bytes)


@router.post("/upload")
async def upload(request: Request, site: Books, token: Operator, fields: Posted) -> Response:
    if (file := fields.file("file")) is None:
        raise Refusal("choose a file first")
    store = fields["action"] == "import"
    reading = await site.intake.take_file(file, fields.file("mapping"), fields.texts, token.actor, store=store)
    status = 422 if reading.refusal else 200
    return await page(request, "upload", status, reading=reading, name=file[0], limit=site.settings.max_upload_bytes)
