"""The report of a close."""

import asyncio

from fastapi import APIRouter, Response

from tollbook.close_reports import CloseReport
from tollbook_app.close_reports import forms, making
from tollbook_app.site import Site
from tollbook_console.api.wire import Staff, described, reply
from tollbook_console.web.guard import OnSite

router = APIRouter(prefix="/v1/closes")


async def download(site: Site, request_id: str, form: forms.Form) -> Response:
    report = await making.of_close(site, request_id)
    headers = {"Content-Disposition": f'attachment; filename="{forms.file_name(report, form)}"'}
    return Response(await asyncio.to_thread(forms.render, report, form), headers=headers, media_type=forms.FORMS[form])


@router.get("/{request_id}/report", **described(CloseReport))
async def get_close_report(site: OnSite, _: Staff, request_id: str) -> Response:
    """A close or a confirmation, as it stood when it ended."""
    return reply(await making.of_close(site, request_id))


@router.get("/{request_id}/report/{form}", **described(None, media=list(forms.FORMS.values())))
async def download_close_report(site: OnSite, _: Staff, request_id: str, form: forms.Form) -> Response:
    return await download(site, request_id, form)
