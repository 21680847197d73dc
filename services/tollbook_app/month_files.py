"""A month's documents as one ZIP file, and its sales register."""

import asyncio
import io
from collections.abc import AsyncIterator
from contextlib import aclosing, closing
from typing import IO, Literal
from zipfile import ZIP_DEFLATED, ZIP_STORED, ZipFile

from tollbook.errors import Refusal
from tollbook_app.documents import formats, with_logos
from tollbook_app.feedback import check_stopped, progress
from tollbook_app.regimes import regime_named
from tollbook_app.site import NotFound, Site, Unanswered
from tollbook_app.system import System
from tollbook_gateway.service import Gateway
from tollbook_invoicing.archive import Filed
from tollbook_invoicing.formats.register import Register
from tollbook_invoicing.formats.workers import rendered
from tollbook_invoicing.rebuild import last_document
from tollbook_read_model import months
from tollbook_read_model.months import Month as Month
from tollbook_read_model.service import ReadModel
from tollbook_runtime.database import Connection

Form = Literal["zip", "xlsx", "csv", "sums.csv"]
MEDIA_TYPES: dict[Form, str] = {
    "zip": "application/zip",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    "csv": "text/csv",
    "sums.csv": "text/csv",
}
_REGISTERS: tuple[Form, ...] = ("xlsx", "csv", "sums.csv")


def file_name(month: Month, form: Form) -> str:
    return f"{'documents' if form == 'zip' else 'sales-register'}_{month.billed or month.issued}.{form}"


async def write(via: System | Site, month: Month, form: Form, stream: IO[bytes]) -> int:
    """Write the ZIP or a form of the register, and say how many documents it has."""
    if (month.billed is None) == (month.issued is None):
        raise Refusal("give one month: either the period that was billed, or that in which the documents were issued")
    month = month._replace(regime=month.regime and regime_named(month.regime).name)
    gateway, read_model = (via.gateway, via.read_model) if isinstance(via, Site) else await _caught_up(via)
    annulled: set[int] = set()
    with closing(Register()) as register:
        async with read_model.store.read() as db:
            documents = _registered(db, month, register, annulled)
            if form == "zip":
                count = await _zip(gateway, documents, annulled, register, month, stream)
            else:
                count = sum([1 async for _ in documents])
                await asyncio.to_thread(register.write, form, stream)
    if not count:
        raise NotFound(f"document {'for' if month.billed else 'issued in'} {month.billed or month.issued}")
    return count


async def _caught_up(system: System) -> tuple[Gateway, ReadModel]:
    read_model = await system.console()
    async with (await system.invoicing()).store.read() as db:
        last = await last_document(db)

    async def has_all() -> bool:
        async with read_model.store.read() as db:
            return await months.count(db, last) == last

    async def arrived() -> None:
        while not await has_all():
            await asyncio.sleep(0.1)

    if not await has_all():
        await system.run_until(arrived(), [(await system.invoicing()).name, read_model.name])
    return await system.gateway(), read_model


async def _registered(db: Connection, month: Month, register: Register, annulled: set[int]) -> AsyncIterator[Filed]:
    """An annulment is dated as its replacement is, and is registered before it."""
    async for document, is_annulled in months.documents(db, month):
        check_stopped()
        if document.replaces:
            if (old := await months.replaced_by(db, document)) is None:
                raise Unanswered(f"{document.replaces}, which {document.number} replaces, has yet to arrive; ask again")
            register.add(old, annulled_on=document.issue_date)
        register.add(document)
        if is_annulled:
            annulled.add(document.id)
        yield Filed(document, is_annulled)


async def _zip(
    gateway: Gateway,
    documents: AsyncIterator[Filed],
    annulled: set[int],
    register: Register,
    month: Month,
    stream: IO[bytes],
) -> int:
    count = 0
    with ZipFile(stream, "w", ZIP_DEFLATED) as archive, progress() as show:
        async with aclosing(rendered(with_logos(gateway, documents))) as each:
            async for document, files in each:
                stem = "annulled/" * (document.id in annulled) + formats.file_stem(document)
                for ending, content in files.items():
                    archive.writestr(f"{stem}.{ending}", content, ZIP_STORED if ending == "pdf" else None)
                count += 1
                show(f"Writing documents: {count:,}", None)
        for form in _REGISTERS:
            await asyncio.to_thread(register.write, form, table := io.BytesIO())
            archive.writestr(file_name(month, form), table.getbuffer())
    return count
