"""An interest note is the difference between the interest on each open item and what earlier notes did about it."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from decimal import Decimal
from typing import NamedTuple

import msgspec

from tollbook.collecting_messages import Arrears
from tollbook.demands import Cited, InterestLine, Stretch, in_one_currency
from tollbook.issue_dates import EURO, PER_EURO
from tollbook_runtime.database import Connection

_cited = msgspec.json.Decoder(Cited).decode


class Earlier(NamedTuple):
    """One earlier note's line."""

    number: str
    currency: str
    amount: Decimal
    waives: bool


def line(cited: Cited, currency: str, stretches: tuple[Stretch, ...], earlier: Sequence[Earlier]) -> InterestLine:
    total = in_one_currency(((each.currency, each.interest) for each in stretches), currency)
    charged = in_one_currency(((each.currency, each.amount) for each in earlier), currency)
    waived = min(in_one_currency(((each.currency, -each.amount) for each in earlier if each.waives), currency), total)
    numbers = tuple(each.number for each in earlier)
    return InterestLine(cited, currency, total - waived - charged, stretches, total, charged, waived, numbers)


async def due(db: Connection, page: Arrears) -> list[tuple[str, InterestLine]]:
    """The lines that are not zero, each with its account."""
    [creditor] = page.run.creditors
    rows = await db.fetch(
        """SELECT demand, item, account, cited, note_number, currency, amount, waives FROM interest_lines
           WHERE (regime, seller) = ($1, $2) AND account > $3 AND account <= coalesce($4, chr(1114111))
             AND account = coalesce($5, account)""",
        *(creditor.regime, creditor.seller, page.after, page.through, page.run.account),
    )
    earlier: defaultdict[int, list[Earlier]] = defaultdict(list)
    named: dict[int, tuple[str, bytes]] = {}
    # Asked to sort them, PostgreSQL may read the whole table by its key for each page.
    for _, item, account, cited, *rest in sorted(map(tuple, rows)):
        earlier[item].append(Earlier(*rest))
        named[item] = account, cited

    def lines() -> Iterator[tuple[str, InterestLine]]:
        for each in page.arrears:
            named.pop(each.cited.item, None)
            currency = _on_issue(each.currency, page)
            yield each.account, line(each.cited, currency, each.stretches, earlier[each.cited.item])
        # These were charged, and now turn out never to have been overdue.
        for item, (account, body) in named.items():
            if page.run.kind in (None, (cited := _cited(body)).kind):
                yield account, line(cited, _on_issue(earlier[item][-1].currency, page), (), earlier[item])

    return [(account, each) for account, each in lines() if each.amount]


def _on_issue(currency: str, page: Arrears) -> str:
    has_ended = page.has_changed_over and currency in PER_EURO and page.run.day >= PER_EURO[currency].valid_from
    return EURO if has_ended else currency
