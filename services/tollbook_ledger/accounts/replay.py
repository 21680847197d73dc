"""Works out, day by day, what follows from one account's documents, payments and adjustments.

That is its set-offs, its restatement in euro and its conversion differences. They depend on the dates of what is
recorded, and never on the order in which it came.
"""

import heapq
from bisect import bisect_right
from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from datetime import date
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal
from itertools import product
from typing import NamedTuple

from tollbook.issue_dates import EURO, PER_EURO, converted
from tollbook.money import CENT
from tollbook.open_items import Cause
from tollbook_ledger.accounts.changes import Change
from tollbook_ledger.accounts.open_items import PAYMENT, OpenItem
from tollbook_ledger.accounts.position import Position, currency_on

_Rank = tuple[bool, date, bool, int]
_Pool = tuple[str, str]
"""A ledger account and a currency. Nothing is set off from one pool to another."""


class Terms(NamedTuple):
    has_changed_over: bool
    """Whether the seller's items in leva are restated."""
    handovers: Sequence[str]
    """The first month of each party that took the account over."""


def replay(
    items: Collection[OpenItem], recorded: Mapping[int, Sequence[Change]], since: date, terms: Terms
) -> dict[int, list[Change]]:
    """Each item's derived changes. Those before a day are kept. Run it under `exact`.

    `items` are all that were open on that day or have changed since, and those with which they have a set-off.
    """
    account = _Account(terms)
    days: defaultdict[date, list[tuple[Position, Change]]] = defaultdict(list)
    in_leva = []
    for item in sorted(items, key=lambda each: each.id):
        own = recorded.get(item.id, ())
        position = account.add(item, own, since)
        for change in own:
            if change.day >= since:
                days[change.day].append((position, change))
        if terms.has_changed_over and item.currency in PER_EURO:
            in_leva.append(position)
    changeover = max(PER_EURO[in_leva[0].item.currency].valid_from, since) if in_leva else None
    for number, day in enumerate(sorted({*days, *filter(None, [changeover])})):
        woken = account.positions.values() if number == 0 else in_leva if day == changeover else ()
        account.live(day, days[day], woken)
    return account.derived


def _rank(item: OpenItem, recorded: Iterable[Change]) -> _Rank:
    """The oldest comes first, but money that was paid out has had its credit already."""
    dues = (change.since for change in recorded if change.cause == "adjustment" and change.since)
    return not item.is_paid_out, min((item.issue_date, *dues)), item.id < 0, abs(item.id)


class _Account:
    def __init__(self, terms: Terms) -> None:
        self.positions: dict[int, Position] = {}
        self.derived: dict[int, list[Change]] = {}
        self._terms = terms
        self._ranks: dict[int, _Rank] = {}
        self._queues: defaultdict[tuple[_Pool, int | None, int], list[tuple[_Rank, int]]] = defaultdict(list)
        self._day = date.min
        self._moved: dict[Position, None] = {}

    def add(self, item: OpenItem, recorded: Sequence[Change], since: date) -> Position:
        kept = self.derived[item.id] = [change for change in item.derived if change.day < since]
        self._ranks[item.id] = _rank(item, recorded)
        position = self.positions[item.id] = Position(item, [*(c for c in recorded if c.day < since), *kept])
        return position

    def live(self, day: date, changes: Sequence[tuple[Position, Change]], woken: Iterable[Position]) -> None:
        self._day, self._moved = day, dict.fromkeys(woken)
        groups: defaultdict[tuple[str, str], dict[Position, None]] = defaultdict(dict)
        taken_back, given_up = set(), set()
        for position, change in changes:
            position.take(change)
            self._moved[position] = None
            if change.cause in ("payment", "reversal") and change.amount > 0:
                taken_back.add(position)
            elif change.cause == "adjustment" and change.since is None and change.amount > 0:
                given_up.add(position)
            elif change.cause == "payment" or change.rated is not None:
                groups[change.cause, change.source][position] = None
        for position in dict.fromkeys(position for position, _ in changes):
            if position in taken_back:
                self._undo_difference(position)
                self._undo_set_offs(position, 1, "set-off undone")
            elif position in given_up:
                self._undo_set_offs(position, 1, "set-off")
            self._undo_set_offs(position, -1, "set-off")
        for group in groups.values():
            self._absorb(group)
        for used in self._set_off():
            self._absorb(used)
        for position in self._moved:
            self._restate(position)

    def _currency(self, position: Position) -> str:
        return currency_on(position.item.currency, self._day, self._terms.has_changed_over)

    def _open(self, position: Position) -> Decimal:
        return position.open_in(self._currency(position))

    def _derive(self, position: Position, cause: Cause, currency: str, amount: Decimal, other: str = "") -> None:
        if amount:
            change = Change(self._day, cause, currency, amount, other)
            position.take(change)
            self.derived[position.item.id].append(change)
            if cause != "restatement":
                self._moved[position] = None

    def _move(self, cause: Cause, currency: str, amount: Decimal, raised: Position, lowered: Position) -> None:
        self._derive(raised, cause, currency, amount, str(lowered.item.id))
        self._derive(lowered, cause, currency, -amount, str(raised.item.id))

    def _undo_set_offs(self, position: Position, sign: int, cause: Cause) -> None:
        """With 1, the credit that an item gave is gone. With -1, an item that got a credit is paid without it.

        One that is `set-off undone` counts as never having been made.
        """
        if sign * self._open(position) <= 0:
            return
        latest_first = [(self.positions[other], currency) for other, currency in reversed(position.set_offs)]
        for other, currency in sorted(latest_first, key=lambda each: each[0].item.is_paid_out):
            amount = min(sign * position.set_offs[other.item.id, currency], sign * position.open_in(currency))
            if amount > 0:
                self._move(cause, currency, sign * amount, other, position)
                self._undo_difference(other)

    def _undo_difference(self, position: Position) -> None:
        self._derive(position, "conversion difference", EURO, -position.difference)

    def _set_off(self) -> Iterable[Collection[Position]]:
        """Gives each credit that was used, with the items that it went to."""
        pools: dict[_Pool, None] = {}
        for position in self._moved:
            if amount := self._open(position):
                pool = position.item.ledger_account, self._currency(position)
                pools[pool] = None
                entry = self._ranks[position.item.id], position.item.id
                heapq.heappush(self._queues[pool, self._party(position.item), 1 if amount > 0 else -1], entry)
        used: dict[Position, dict[Position, None]] = {}
        for pool, party in product(pools, range(len(self._terms.handovers) + 1)):
            while (credit := self._oldest(pool, party, -1)) and (debt := self._oldest(pool, party, 1)):
                self._move("set-off", pool[1], min(-self._open(credit), self._open(debt)), credit, debt)
                used.setdefault(credit, {credit: None})[debt] = None
        return used.values()

    def _party(self, item: OpenItem) -> int | None:
        """Which of the account's parties an item is of. Money that names only the account may be any one's."""
        return None if item.is_paid_out or item.kind == PAYMENT else bisect_right(self._terms.handovers, item.period)

    def _oldest(self, pool: _Pool, party: int, sign: int) -> Position | None:
        heads = []
        for queue in (self._queues[pool, party, sign], self._queues[pool, None, sign]):
            while queue:
                position = self.positions[queue[0][1]]
                if self._currency(position) == pool[1] and sign * self._open(position) > 0:
                    heads.append(queue[0])
                    break
                heapq.heappop(queue)
        return self.positions[min(heads)[1]] if heads else None

    def _absorb(self, group: Collection[Position]) -> None:
        """Close the items of one payment, credit or document, if all that they leave open comes from converting.

        It does where the euro paid are the leva, each item's rounded up or down.
        """
        old = next((each.item.currency for each in group if self._currency(each) != each.item.currency), None)
        if old is None or not (left := sum(abs(self._open(each)) for each in group)):
            return
        quotients = [each.in_leva / PER_EURO[old].value for each in group if each.in_leva]
        least, most = (sum(q.quantize(CENT, way) for q in quotients) for way in (ROUND_FLOOR, ROUND_CEILING))
        paid = -sum(each.in_euro for each in group)
        # Documents in euro are converted line by line, so one that cancels an item in leva may miss it by more.
        is_cancelled = len(group) == 1 and not quotients and not paid
        if is_cancelled or (least <= paid <= most and left <= CENT * len(quotients)):
            for position in group:
                self._derive(position, "conversion difference", EURO, -self._open(position))

    def _restate(self, position: Position) -> None:
        """Euro Introduction Act art. 48. Leva that reach an item later are restated on their own day."""
        old = position.item.currency
        if self._currency(position) != old and (leva := position.own + position.restated_own):
            self._derive(position, "restatement", old, -leva)
            self._derive(position, "restatement", EURO, converted(position.own, old, EURO) - position.restated_euro)
