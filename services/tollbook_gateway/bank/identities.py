"""What tells the bookings of one file apart, and the ids that stay the same when it is imported again."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from datetime import date
from decimal import Decimal
from hashlib import blake2b

from msgspec.structs import replace

from tollbook.bookings import Booking
from tollbook.messages import encode
from tollbook.payments import Payment


def digest(booking: Booking) -> str:
    b = booking
    said = (b.account, b.booked_on, b.booked, b.currency, b.payer, b.payer_iban, b.text, b.references, b.end_to_end)
    return blake2b(encode((said, sorted(b.refs.items()))), digest_size=12).hexdigest()


class FormerIds:
    """The ids that format 1 gave. Stored payments are found by them, so nothing here may change.

    Use one for each statement, or for all tables of a file.
    """

    def __init__(self) -> None:
        self._counts: Counter[int] = Counter()
        self._places: dict[int, int] = {}

    def give(self, p: Payment, bank_reference: str) -> str:
        words = (p.payer, p.text, p.references, p.end_to_end)
        if bank_reference:
            key = encode((p.iban, p.booked_on, p.amount > 0, bank_reference))
            place = self._places.setdefault(hash((key, str(p.amount), p.currency, words)), self._counts[hash(key)])
        else:
            key = encode((p.iban, p.booked_on, p.amount, p.currency, words))
            place = self._counts[hash(key)]
        self._counts[hash(key)] = max(self._counts[hash(key)], place + 1)
        return _former(key, place)


def first_former(iban: str, day: date, amount: Decimal, bank_reference: str) -> str:
    """Of the first payment with a reference."""
    return _former(encode((iban, day, amount > 0, bank_reference)), 0)


def _former(key: bytes, place: int) -> str:
    return blake2b(b"%b/%d" % (key, place), digest_size=8).hexdigest()


def identify(bookings: list[Booking], statement: int, taken: set[str]) -> None:
    """Complete bookings that are all different ones, each with its digest as `key`. `taken` holds the file's ids."""
    repeats: Counter[str] = Counter()
    counts: Counter[int] = Counter()
    shared = _shared_entries(bookings)
    for place, b in enumerate(bookings):
        key = f"{b.key}/{repeats[b.key]}"
        repeats[b.key] += 1
        own = b.id if b.id and b.id not in taken else blake2b(key.encode(), digest_size=8).hexdigest()
        taken.add(own)
        words = hash((b.booked_on, b.booked, b.payer, b.text, b.references))
        entry = hash((b.booked_on, b.refs.get("entry")))
        sharing = counts[entry] if "entry" in b.refs else 0
        done = replace(b, id=own, key=key, statement=statement, alike=counts[words], sharing=sharing)
        counts.update((words, entry))
        if b.part_of is None and (total := shared.get(_entry_of(b))):
            lump = first_former(b.iban, b.booked_on, total, b.refs["entry"])
            done = replace(done, wholes=(*b.wholes, (b.refs["entry"], total)), former_batch=lump)
        bookings[place] = done


def _entry_of(b: Booking) -> int:
    return hash((b.account, b.booked_on, b.currency, b.amount > 0, b.refs.get("entry")))


def _shared_entries(bookings: Iterable[Booking]) -> dict[int, Decimal]:
    """Some banks write a batch as entries with one reference. This gives the sum of each such batch."""
    entries = [booking for booking in bookings if booking.part_of is None and "entry" in booking.refs]
    counts = Counter(map(_entry_of, entries))
    sums: defaultdict[int, Decimal] = defaultdict(Decimal)
    for booking in entries:
        if counts[entry := _entry_of(booking)] > 1:
            sums[entry] += booking.booked
    return sums
