"""An open item in leva stays in leva. This says what a note or a replacement in euro adds to it."""

from collections.abc import Collection, Mapping
from decimal import Decimal

from tollbook.documents import Document
from tollbook.issue_dates import EURO, converted
from tollbook.money import CENT, NO_CENTS
from tollbook_runtime.database import Connection


async def worths(db: Connection, new: Collection[Document], item_of: Mapping[int, int]) -> dict[int, Decimal]:
    """By id, for those of some new documents that are in euro on an open item that is not."""
    items = {item_of[d.id] for d in new if d.rated_in and item_of[d.id] != d.id}
    if not items:
        return {}
    standing: dict[int, dict[str, tuple[Decimal, Decimal]]] = {item: {} for item in items}
    currencies = {d.id: d.currency for d in new}
    for item, own_id, number, replaces, currency, worth, rated in await db.fetch(
        """SELECT claim, id, number, replaces, currency, coalesce(worth, net + vat), coalesce(rated_gross, net + vat)
           FROM documents WHERE claim = ANY($1) ORDER BY id""",
        list(items),
    ):
        currencies[own_id] = currency
        standing[item].pop(replaces, None)
        standing[item][number] = worth, rated
    sql = "SELECT claim, sum(settled) FROM allocations WHERE claim = ANY($1) GROUP BY claim"
    settled, found = dict(map(tuple, await db.fetch(sql, list(items)))), {}
    for d in sorted((d for d in new if item_of[d.id] in items), key=lambda d: d.id):
        item = item_of[d.id]
        own, paid = standing[item], settled.get(item, NO_CENTS)
        own.pop(d.replaces or "", None)
        if d.rated_in and d.currency != currencies[item]:
            left, left_as_rated = (sum((each[n] for each in own.values()), -paid) for n in (0, 1))
            found[d.id] = _worth(d.gross, d.rated_in.currency, left) if left_as_rated + d.rated_in.gross else -left
        own[d.number] = found.get(d.id, d.gross), d.rated_in.gross if d.rated_in else d.gross
    return found


def _worth(gross: Decimal, currency: str, left_open: Decimal) -> Decimal:
    """So that its amount in euro pays it to the cent, by itself or together with what was open before it."""
    nearest, together = converted(gross, EURO, currency), converted(left_open, currency, EURO) + gross
    fitting = (
        worth
        for worth in (nearest, nearest + CENT, nearest - CENT)
        if (converted(worth, currency, EURO), converted(left_open + worth, currency, EURO)) == (gross, together)
    )
    return next(fitting, nearest)
