"""A month's ZIP file or sales register as a download. It is made whole first, so a refusal can still be sent."""

from collections.abc import Iterator
from contextlib import ExitStack
from tempfile import TemporaryFile

from starlette.responses import Response, StreamingResponse

from tollbook_app import month_files
from tollbook_app.site import Site

_CHUNK_BYTES = 1024 * 1024


async def month_download(site: Site, month: month_files.Month, form: month_files.Form) -> Response:
    with ExitStack() as stack:
        await month_files.write(site, month, form, file := stack.enter_context(TemporaryFile()))
        kept_open = stack.pop_all()

    def content() -> Iterator[bytes]:
        with kept_open:
            file.seek(0)
            yield from iter(lambda: file.read(_CHUNK_BYTES), b"")

    headers = {"Content-Disposition": f'attachment; filename="{month_files.file_name(month, form)}"'}
    return StreamingResponse(content(), headers=headers, media_type=month_files.MEDIA_TYPES[form])
