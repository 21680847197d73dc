"""Gathers the statements of one file, adds them up, and checks them against their balances."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from decimal import Decimal

from msgspec.structs import replace

from tollbook.bookings import Booking
from tollbook.errors import shown
from tollbook.money import NO_CENTS
from tollbook_gateway.answers import BalanceCheck, BankSums
from tollbook_gateway.bank.identities import digest, identify
from tollbook_gateway.files import Report
from tollbook_gateway.files.report import counted

Entry = Sequence[Booking]
"""One line of a statement: a booking, or the parts of a batch."""


@dataclass
class Statement:
    source: str
    name: str = ""
    account: str = ""
    opened_on: str = ""
    opening: dict[str, Decimal] = field(default_factory=dict)
    closing: dict[str, Decimal] = field(default_factory=dict)
    """These two are by currency."""
    entries: list[Entry] = field(default_factory=list)
    not_booked: int = 0


@dataclass
class BankFile:
    source: str
    bookings: list[Booking]
    sums: list[BankSums]
    balances: list[BalanceCheck]
    not_booked: int
    """Entries that are pending, or only for information."""
    doubles: int
    """Bookings that it gives again with the same bank reference. They are not among `bookings`."""


def moved(entries: Iterable[Entry]) -> defaultdict[str, Decimal]:
    """By currency."""
    sums: defaultdict[str, Decimal] = defaultdict(lambda: NO_CENTS)
    for entry in entries:
        for booking in entry:
            sums[booking.currency] += booking.booked
    return sums


def gathered(statements: Iterable[Statement], report: Report) -> BankFile:
    runs: defaultdict[tuple[str, int], list[Booking]] = defaultdict(list)
    order, seen = _Order(report), set[int]()
    balances: list[BalanceCheck] = []
    sources: dict[str, None] = {}
    not_booked = doubles = 0
    for statement in statements:
        for place, entry in enumerate(statement.entries):
            statement.entries[place] = [replace(booking, key=digest(booking)) for booking in entry]
        checks, own, earlier = _checked(statement)
        balances += checks
        run = runs[statement.source, order.restarts(statement)]
        marks = [_mark(entry) for entry in own]
        run += (booking for entry, mark in zip(own, marks, strict=True) if mark not in seen for booking in entry)
        doubles += earlier + sum(len(entry) for entry, mark in zip(own, marks, strict=True) if mark in seen)
        seen.update(filter(None, marks))
        not_booked += statement.not_booked
        sources[statement.source] = None
        own.clear()
        statement.entries.clear()
    for check in balances:
        if check.difference:
            report.warn(check.summary)
    if doubles:
        report.warn(f"gives {counted(doubles, 'booking')} again with the same references, and each counts once")
    taken: set[str] = set()
    for number, run in enumerate(runs.values()):
        identify(run, number, taken)
    bookings = [booking for run in runs.values() for booking in run]
    return BankFile(", ".join(sources), bookings, _sums(bookings), balances, not_booked, doubles)


def _mark(entry: Entry) -> int | None:
    """Without a reference of the bank's, nothing shows that an equal entry is the same one."""
    return hash(tuple(booking.key for booking in entry)) if entry[0].bank_refs else None


def _checked(statement: Statement) -> tuple[list[BalanceCheck], list[Entry], int]:
    """Its balances, its entries, and the count of the bookings left out as doubles. Balances can prove them real."""
    checks = _balances(statement, statement.entries)
    if checks and not any(check.difference for check in checks):
        return checks, statement.entries, 0
    once = list({_mark(entry) or id(entry): entry for entry in reversed(statement.entries)}.values())
    kept = set(map(id, once))
    entries = [entry for entry in statement.entries if id(entry) in kept]
    return _balances(statement, entries), entries, sum(map(len, statement.entries)) - sum(map(len, entries))


def _balances(statement: Statement, entries: Iterable[Entry]) -> list[BalanceCheck]:
    sums, closing = moved(entries), statement.closing
    return [
        BalanceCheck(statement.name, code, opening, sums[code], closing[code], closing[code] - opening - sums[code])
        for code, opening in statement.opening.items()
        if code in closing
    ]


class _Order:
    """Tells a statement that goes on from the one before from one that starts again, and so may overlap it."""

    def __init__(self, report: Report) -> None:
        self._report = report
        self._restarts: Counter[object] = Counter()
        self._closing: dict[object, dict[str, Decimal]] = {}
        self._seen: set[object] = set()

    def restarts(self, s: Statement) -> int:
        account = s.source, s.account, *s.opening
        mark = account, s.name, s.opened_on, *s.opening.values()
        before = self._closing.get(account)
        is_apart = bool(before and s.account and s.opening and s.opening != before)
        if is_apart and mark not in self._seen:
            self._report.warn(f"statement {shown(s.name)} does not open with the balance that closed the one before")
        self._restarts[account] += is_apart or bool(s.name and mark in self._seen)
        self._seen.add(mark)
        self._closing[account] = s.closing
        return self._restarts[account]


def _sums(bookings: Iterable[Booking]) -> list[BankSums]:
    by_currency = defaultdict(list)
    for booking in bookings:
        by_currency[booking.currency].append(booking)

    def tally(amounts: list[Decimal]) -> tuple[int, Decimal]:
        return len(amounts), sum(amounts, NO_CENTS)

    return [
        BankSums(
            code,
            *tally([b.booked for b in own if b.amount > 0]),
            *tally([-b.booked for b in own if b.amount < 0]),
            *tally([-b.amount for b in own if b.is_return]),
            *tally([b.amount for b in own if not b.outgoing]),
        )
        for code, own in sorted(by_currency.items())
    ]
