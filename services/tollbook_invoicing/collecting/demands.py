"""The issued demands: numbering, storing and publishing them, and handing them to delivery."""

from collections.abc import AsyncIterator, Sequence
from datetime import date
from typing import Any

import msgspec
from msgspec.structs import replace

from tollbook.collecting_messages import Demanded
from tollbook.delivery import DEMAND_CHANNELS, ChannelName
from tollbook.delivery_messages import DispatchDemand
from tollbook.demands import Demand, DemandType
from tollbook.errors import Refusal
from tollbook.messages import encode
from tollbook.parties import Seller
from tollbook.topics import DOCUMENTS
from tollbook_runtime.database import Connection
from tollbook_runtime.service.store import Transaction

decode = msgspec.json.Decoder(Demand).decode
NAMES: dict[DemandType, str] = {"interest_note": "interest note", "reminder": "reminder"}
INTEREST_COLUMNS = "demand item regime seller account note_number currency amount waives cited"
_AT_ONCE = 500


async def one(db: Connection, demand_id: int) -> Demand | None:
    body = await db.fetchval("SELECT body FROM demands WHERE id = $1", demand_id)
    return None if body is None else decode(body)


async def check_date(db: Connection, regime: str, seller: str, of: DemandType, day: date) -> None:
    """Numbers follow dates. An earlier run would also take back the interest of the days in between."""
    sql = "SELECT max(issue_date) FROM demands WHERE (regime, seller, type) = ($1, $2, $3)"
    if (latest := await db.fetchval(sql, regime, seller, of)) and day < latest:
        raise Refusal(f"seller {seller} of {regime} has {NAMES[of]}s dated {latest}, so no more can be dated {day}")


def channels_of(seller: Seller) -> tuple[ChannelName, ...]:
    return tuple(name for name in seller.delivery.channels if name in DEMAND_CHANNELS)


def interest_rows(d: Demand) -> list[tuple[Any, ...]]:
    place = d.regime, d.seller.id, d.account, d.number
    return [(d.id, e.cited.item, *place, e.currency, e.amount, d.waives, encode(e.cited)) for e in d.interest]


def reminded_rows(d: Demand) -> list[tuple[int, date, int]]:
    return [(line.cited.item, d.issue_date, d.id) for line in d.items if line.step]


async def _numbering(db: Connection, seller: Seller, of: DemandType, series: str) -> str:
    """Sellers with one VAT id share a run. A seller stays in the one that it began, should its VAT id be corrected."""
    sql = """SELECT numbering FROM demands WHERE (regime, seller, type) = ($1, $2, $3) AND numbering LIKE '%/' || $4
             ORDER BY issue_date DESC LIMIT 1"""
    return await db.fetchval(sql, seller.regime, seller.id, of, series) or f"demands/{seller.vat_id}/{series}"


async def issue(transaction: Transaction, request: str, seller: Seller, drafts: Sequence[Demand]) -> list[Demand]:
    """Some demands of one seller and type."""
    if not drafts:
        return []
    of, terms, count = drafts[0].type, seller.collecting, len(drafts)
    series = terms.reminder_series if of == "reminder" else terms.interest_series
    run = await _numbering(transaction.db, seller, of, series)
    first_id = await transaction.advance("document", count) - count + 1
    first = await transaction.advance(f"serial/{run}", count) - count + 1
    issued = [replace(d, id=first_id + n, number=f"{series}-{first + n:06d}") for n, d in enumerate(drafts)]
    rows = [
        (d.id, of, run, serial, d.number, request, d.regime, seller.id, d.issue_date, d.reverses, encode(d).decode())
        for serial, d in enumerate(issued, first)
    ]
    await transaction.copy(
        "demands", "id type numbering serial number request regime seller issue_date reverses body", rows
    )
    await transaction.copy("interest_lines", INTEREST_COLUMNS, [row for d in issued for row in interest_rows(d)])
    await transaction.copy("reminded", "item day demand", [row for d in issued for row in reminded_rows(d)])
    channels, setup_sequence = channels_of(seller), await transaction.counter("setup_sequence")
    for d in issued:
        transaction.send(DOCUMENTS, d.account, Demanded(request, d))
        if channels:
            transaction.send(DOCUMENTS, d.account, DispatchDemand(d, channels, setup_sequence))
    return issued


async def pages(db: Connection) -> AsyncIterator[list[tuple[str, Demand]]]:
    """All of them, each with the request that issued it. Call it in a transaction."""
    cursor = await db.cursor("SELECT request, body FROM demands ORDER BY id")
    while rows := await cursor.fetch(_AT_ONCE):
        yield [(request, decode(body)) for request, body in rows]


async def publish_all(transaction: Transaction) -> None:
    """Each reader knows a demand by its id, and takes it once. This sends nothing to a buyer."""
    async for page in pages(transaction.db):
        for request, demand in page:
            transaction.send(DOCUMENTS, demand.account, Demanded(request, demand))
        await transaction.flush()
