"""Taking payments in."""

from io import BytesIO
from typing import Annotated

import msgspec
from fastapi import APIRouter, Request, Response
from starlette.datastructures import UploadFile

from tollbook.payments import PAYMENTS_IN_A_REQUEST, Payment, Recorded
from tollbook_app.bank_files import record, take_upload
from tollbook_console.api import wire
from tollbook_console.api.wire import Operator, Text, described, reply
from tollbook_console.web.guard import OnSite
from tollbook_console.web.limits import bounded
from tollbook_console.web.problems import Problem
from tollbook_gateway import audit
from tollbook_gateway.answers import BankImport

router = APIRouter(prefix="/v1")

_FORM = "multipart/form-data"


class Payments(msgspec.Struct, forbid_unknown_fields=True):
    payments: Annotated[list[Payment], msgspec.Meta(min_length=1, max_length=PAYMENTS_IN_A_REQUEST)]


class Form(msgspec.Struct):
    file: bytes
    mapping: bytes | None = None


@router.post("/payments", **described(Recorded, takes=Payments))
async def record_payments(request: Request, site: OnSite, token: Operator) -> Response:
    """Record payments and match them to invoices. One with an id that is known counts once."""
    async with audit.refusals(site.gateway.store, token.actor, "payments", "API"):
        body = await wire.read(request, site, Payments)
    return reply(await record(site, body.payments, token.actor))


@router.post("/payments/files", **described(BankImport, takes={_FORM: Form, "application/octet-stream": bytes}))
async def import_bank_file(
    request: Request,
    site: OnSite,
    token: Operator,
    name: Text = "statement",
    dry_run: bool = False,
    strict: bool = False,
    skip_invalid: bool = False,
    encoding: Text = "",
    decimal: Text = "",
    date_order: Text = "",
    sheet: Text = "",
    ignore_columns: Text = "",
) -> Response:
    """Import a camt, MT940 or table, all or none. It is the body, or the `file` of a form that may have a `mapping`."""
    choices = {"encoding": encoding, "decimal": decimal, "date_order": date_order, "sheet": sheet}
    choices |= {"ignore_columns": ignore_columns, "strict": "on" * strict, "skip_invalid": "on" * skip_invalid}
    request = bounded(request, site.settings.max_upload_bytes)
    if not request.headers.get("content-type", "").lower().startswith(_FORM):
        body = name, BytesIO(await request.body())
        return reply(await take_upload(site, body, None, choices, token.actor, dry_run=dry_run))
    async with request.form(max_files=2, max_fields=20) as form:
        files = {key: (part.filename or name, part.file) for key, part in form.items() if isinstance(part, UploadFile)}
        if "file" not in files or form.keys() - (files.keys() & {"file", "mapping"}):
            raise Problem(422, "the form takes the files `file` and `mapping` alone; options go in the query")
        done = await take_upload(site, files["file"], files.get("mapping"), choices, token.actor, dry_run=dry_run)
    return reply(done)
