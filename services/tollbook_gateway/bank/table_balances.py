"""A bank's table may give its balances in rows of their own, or in a column. Such a row is no payment."""

import re
from collections import defaultdict
from collections.abc import Iterable
from decimal import Decimal

from tollbook.fields import fold
from tollbook_gateway.bank.statements import Statement, moved
from tollbook_gateway.files.formats.sheets import Cell

_LABELS = {
    "opening": "(opening|starting|initial|previous)-balance|balance-brought-forward|likutis-pradziai|pradinis-likutis|"
    "sold-(initial|anterior|precedent)|начално-салдо|салдо-в-началото",
    "closing": "(closing|ending|final)-balance|balance-carried-forward|likutis-pabaigai|galutinis-likutis|sold-final|"
    "краино-салдо|салдо-в-края",
    "other": "((debit|credit)-)?turnover|available-balance|((debeto|kredito)-)?apyvarta|rulaj|sold-disponibil|"
    "обороти?|(дебитен|кредитен)-оборот",
}
_AFTER = r"(-(zi|cont|total|debit\w*|credit\w*|la|на|към|за|периода|on|at))*[-:./0-9]*"
_LABEL = re.compile("|".join(f"(?P<{kind}>({words}){_AFTER})" for kind, words in _LABELS.items()))
_HINT = re.compile("balance|turnover|likutis|apyvarta|sold|rulaj|салдо|оборот", re.IGNORECASE)


def label_of(cells: Iterable[Cell]) -> str | None:
    """`opening`, `closing` or `other`, if a cell is just such a label."""
    for cell in cells:
        if isinstance(cell, str) and len(cell) < 60 and _HINT.search(cell) and (match := _LABEL.fullmatch(fold(cell))):
            return match.lastgroup
    return None


class TableBalances:
    """Of a table with one account. Its rows may run from the oldest or from the newest."""

    def __init__(self) -> None:
        self._stated: defaultdict[tuple[str, str], list[Decimal]] = defaultdict(list)
        self._running: dict[str, list[tuple[Decimal, Decimal]]] = {}

    def state(self, label: str, currency: str, amount: Decimal) -> None:
        self._stated[label, currency].append(amount)

    def follow(self, currency: str, amount: Decimal, balance: Decimal) -> None:
        """Note a booking, and the balance after it."""
        self._running.setdefault(currency, [(balance - amount, balance)] * 2)[1] = balance - amount, balance

    def fill(self, statement: Statement) -> None:
        if len({entry[0].iban for entry in statement.entries}) > 1:
            return
        sums = moved(statement.entries)
        for code, total in sums.items():
            opening, closing = (
                self._stated[label, code] or (self._stated[label, ""] if len(sums) == 1 else [])
                for label in ("opening", "closing")
            )
            if opening and closing:
                pairs = [(opening[0], closing[-1]), (opening[-1], closing[0])]
            elif code in self._running:
                first, last = self._running[code]
                pairs = [(first[0], last[1]), (last[0], first[1])]
            else:
                continue
            agreeing = (pair for pair in pairs if pair[0] + total == pair[1])
            is_newest_first = statement.entries[0][0].booked_on > statement.entries[-1][0].booked_on
            statement.opening[code], statement.closing[code] = next(agreeing, pairs[is_newest_first])
