"""A sighting is one form in which a file told a stored payment. Here they are kept, found and compared."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from datetime import date
from decimal import Decimal
from typing import NamedTuple

import msgspec
from msgspec.structs import asdict, replace

from tollbook.bookings import REPLACED, Booking
from tollbook.messages import encode
from tollbook.payments import Payment
from tollbook_ledger.payments import allocating, links, returns
from tollbook_ledger.payments.links import Link
from tollbook_runtime.database import Connection
from tollbook_runtime.service.store import Transaction

_decode = msgspec.json.Decoder(Booking).decode
_ALIKE_WITH_ONE_LINK = 50
"""Where thousands are alike, each is compared only with those at about its place."""
_AT_ONCE = 2000


class Sighting(NamedTuple):
    payment: str
    statement: str
    booking: Booking


def format_of(booking: Booking) -> str:
    return booking.source.partition(".")[0]


def key_of_id(payment: str) -> str:
    return f":{payment}"


def without_a_file(payment: Payment) -> Sighting:
    return Sighting(payment.id, "", Booking(**asdict(payment), key=key_of_id(payment.id), account=payment.iban))


def _on_its_days(booking: Booking, link: int) -> list[Link]:
    return [(link, day) for day in dict.fromkeys((booking.booked_on, booking.value_day or booking.booked_on))]


def by_transaction(booking: Booking) -> list[Link]:
    refs = (booking.refs[kind] for kind in ("transaction", "interbank", "uetr") if kind in booking.refs)
    return [link for text in refs for link in _on_its_days(booking, links.digest("bank", text, 0))]


def by_entry(booking: Booking, *, first: bool = False) -> list[Link]:
    """With `first`, it finds the start of its batch, or the lump."""
    if "entry" not in booking.refs:
        return []
    place = 0 if first else booking.sharing // _ALIKE_WITH_ONE_LINK
    return _on_its_days(booking, links.digest("bank", booking.refs["entry"], place))


def by_words(b: Booking) -> list[Link]:
    place = b.alike // _ALIKE_WITH_ONE_LINK
    return [(links.digest("words", f"{b.booked:.2f}", b.payer, b.text, b.references, place), b.booked_on)]


def by_end_to_end(booking: Booking) -> list[Link]:
    """This is one of the links that `returns` keeps."""
    sign = 1 if booking.amount > 0 else -1
    return [(links.digest("end to end", sign, booking.end_to_end), booking.booked_on)] if booking.end_to_end else []


def by_names(booking: Booking, kept_by: str) -> Iterator[Link]:
    """A lump and the parts of its batch have these in common. Each keeps its own, and looks for the other's."""
    return _groups(kept_by, booking.booked_on, [(name, booking.booked) for name in booking.names])


def by_wholes(booking: Booking, kept_by: str) -> Iterator[Link]:
    return _groups(kept_by, booking.booked_on, booking.wholes)


def _groups(kept_by: str, day: date, groups: Collection[tuple[str, Decimal]]) -> Iterator[Link]:
    return ((links.digest(kept_by, name, f"{total:.2f}"), day) for name, total in groups)


async def keep(transaction: Transaction, sightings: Sequence[Sighting], new: Sequence[Payment]) -> None:
    """`new` are the payments that were stored with them."""
    rows = [
        (b.key, payment, statement, b.booked_on, format_of(b), encode(replace(b, text="", remitted=())))
        for payment, statement, b in sightings
    ]
    await transaction.copy("bookings", "key payment statement booked_on format body", rows)
    found = [row for payment in new for row in returns.links_of(payment)]
    wholes: dict[Link, str] = {}
    for payment, _, b in sightings:
        if b.source:
            found += [
                (*link, payment) for link in (*by_transaction(b), *by_entry(b), *by_words(b), *by_names(b, "lump"))
            ]
            wholes |= dict.fromkeys(by_wholes(b, "part"), payment)
    await links.add(transaction, [*found, *((*link, payment) for link, payment in wholes.items())])


async def take_in_earlier(transaction: Transaction) -> None:
    """Once: give the payments that format 1 stored their sightings and links."""
    if await transaction.counter("sightings"):
        return
    last = ""
    sql = "SELECT body FROM payments WHERE id > $1 ORDER BY id LIMIT $2"
    while payments := [allocating.decode(body) for (body,) in await transaction.db.fetch(sql, last, _AT_ONCE)]:
        await keep(transaction, list(map(without_a_file, payments)), payments)
        last = payments[-1].id
    await transaction.set_counter("sightings", 1)


async def misfits(db: Connection) -> list[tuple[str, bool]]:
    """Each payment that has no sighting, with true, and each that has only sightings."""
    rows = await db.fetch(
        """SELECT coalesce(id, payment), id IS NOT NULL
           FROM payments FULL JOIN (SELECT DISTINCT payment FROM bookings) seen ON payment = id
           WHERE (id IS NULL OR (payment IS NULL AND right(id, length($1)) <> $1))
             AND EXISTS (SELECT FROM counters WHERE name = 'sightings') ORDER BY 1""",
        REPLACED,
    )
    return list(map(tuple, rows))


async def payments_by_key(db: Connection, keys: Collection[str]) -> dict[str, str]:
    return dict(map(tuple, await db.fetch("SELECT key, payment FROM bookings WHERE key = ANY($1)", list(keys))))


async def of_payments(db: Connection, payments: Collection[str]) -> dict[str, list[Sighting]]:
    found = defaultdict(list)
    sql = "SELECT payment, statement, body FROM bookings WHERE payment = ANY($1) ORDER BY key"
    for payment, statement, body in await db.fetch(sql, list(payments)):
        found[payment].append(Sighting(payment, statement, _decode(body)))
    return dict(found)


def differ(a: Booking, b: Booking) -> bool:
    """Whether anything but their amounts shows them to be two. What only one of them says shows nothing."""
    if (a.account and b.account and a.account != b.account) or not is_same_day(a, b):
        return True
    if a.key != b.key and a.key.partition("/")[0] == b.key.partition("/")[0]:
        return True
    kinds = {kind for kind in a.refs.keys() & b.refs.keys() if a.refs[kind] != b.refs[kind]}
    if "entry" in kinds and (
        a.refs["entry"] == b.refs.get("transaction") or b.refs["entry"] == a.refs.get("transaction")
    ):
        # One file gives as an entry what the other gives as a transaction of a batch.
        kinds -= {"entry", "line"}
    if "line" in kinds and not _lines_count(a, b):
        kinds.remove("line")
    return bool(kinds)


def is_same_day(a: Booking, b: Booking) -> bool:
    is_by_value = not (a.has_booking_day and b.has_booking_day)
    return a.booked_on == b.booked_on or (is_by_value and a.value_day == b.value_day)


def _lines_count(a: Booking, b: Booking) -> bool:
    """Many banks number the lines of each file anew."""
    if a.source == b.source:
        return not (a.has_line_number and b.has_line_number)
    return not (a.has_line_number or b.has_line_number or a.bank_refs & b.bank_refs)
