"""The report of a close."""

from fastapi import APIRouter, Request, Response

from tollbook_app.close_reports import forms, making
from tollbook_console.api.close_reports import download
from tollbook_console.pages.rendering import Staff, page
from tollbook_console.web.guard import OnSite

router = APIRouter(prefix="/close/reports")


@router.get("/{request_id}")
async def show_close_report(request: Request, site: OnSite, _: Staff, request_id: str) -> Response:
    report = await making.of_close(site, request_id)
    title, particulars, sections = forms.title(report), forms.particulars(report), forms.sections(report)
    return await page(request, "close_report", report=report, heading=title, particulars=particulars, sections=sections)


@router.get("/{request_id}/{form}")
async def download_close_report(site: OnSite, _: Staff, request_id: str, form: forms.Form) -> Response:
    return await download(site, request_id, form)
