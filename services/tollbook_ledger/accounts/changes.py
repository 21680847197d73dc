"""The dated changes of open items. Documents, payments and adjustments are recorded; the rest follows from those."""

from collections import defaultdict
from collections.abc import Collection
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from tollbook.open_items import Cause
from tollbook_runtime.database import Connection

SET_OFFS = ("set-off", "set-off undone")


class Change(NamedTuple):
    """A positive amount raises what the account owes."""

    day: date
    cause: Cause
    currency: str
    amount: Decimal
    source: str = ""
    """The id of its document, payment or adjustment, or for a set-off of the other item. A reversal has that of the
    adjustment that it reverses, and what takes back a write-off has the write-off's."""
    type: str = ""
    """The document's, or the adjustment's action."""
    text: str = ""
    """The document's number, or the adjustment's reason."""
    since: date | None = None
    """When a charge falls due, or when the bank booked a payment."""
    rated: Decimal | None = None
    """The leva that a document in euro stands for."""


# What a payment gives and takes back on one day is netted, so that assigning it afresh leaves no trace.
_RECORDED = """
    SELECT wanted.id, day, cause, coalesce(found.currency, wanted.currency), amount, source, type, text, since, rated
    FROM unnest($1::bigint[], $2::text[]) AS wanted (id, currency), LATERAL (
        SELECT 1 AS rank, d.id AS position, day, cause, currency, sign * (net + vat) AS amount, d.id::text AS source,
               type, number AS text, due_date AS since, sign * rated_gross AS rated
        FROM documents d, LATERAL (
            VALUES (issue_date, 'document', 1),
                   ((SELECT annulled_on FROM annulments WHERE document = d.id), 'annulment', -1)
        ) days (day, cause, sign) WHERE claim = wanted.id AND day IS NOT NULL
        UNION ALL SELECT 2, id, booked_on, CASE WHEN reverses IS NULL THEN 'adjustment' ELSE 'reversal' END, currency,
               amount, coalesce(takes_back, reverses, id)::text, action, reason, due_date, NULL
        FROM adjustments WHERE item = wanted.id
        UNION ALL SELECT 3, min(id), booked_on, 'payment', currency, -sum(settled), payment, '', '',
               (SELECT booked_on FROM payments WHERE id = payment), NULL
        FROM allocations WHERE claim = wanted.id GROUP BY payment, booked_on, currency HAVING sum(settled) <> 0
        ORDER BY day, rank, position, cause DESC
    ) found"""


async def recorded(db: Connection, items: Collection[tuple[int, str]]) -> defaultdict[int, list[Change]]:
    """Of some items, each given by its id and currency. An item's changes are in order of their days."""
    found: defaultdict[int, list[Change]] = defaultdict(list)
    for item, *change in await db.fetch(_RECORDED, *zip(*items, strict=True)) if items else ():
        found[item].append(Change(*change))
    return found
