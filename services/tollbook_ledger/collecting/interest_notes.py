"""Posts each interest note as an open item of its own, and its reversal on that same item."""

from collections.abc import Sequence
from datetime import date
from decimal import Decimal

from tollbook.demands import INTEREST, Demand, InterestLine
from tollbook.issue_dates import converted
from tollbook.messages import encode
from tollbook_ledger.accounts import adjustments, open_items, taking_back
from tollbook_ledger.accounts.adjustments import Adjusting
from tollbook_ledger.accounts.changes import Change
from tollbook_ledger.accounts.open_items import OpenItem
from tollbook_ledger.accruals.invoiced import digest
from tollbook_ledger.journal import INTEREST_INCOME
from tollbook_ledger.payments import matching
from tollbook_runtime.database import Connection
from tollbook_runtime.service.store import Transaction


def posted(note: Demand) -> tuple[str, Decimal]:
    """A reversal in euro of a note in leva takes back exactly those leva."""
    return note.interest[0].currency, sum((line.amount for line in note.interest), Decimal(0))


async def post(transaction: Transaction, demands: Sequence[Demand]) -> None:
    """Those that are new. Then match the payments that waited for them."""
    new = {d.id: d for d in demands if d.id and d.type == "interest_note"}
    if not new:
        return
    for (known,) in await transaction.db.fetch("SELECT id FROM interest_notes WHERE id = ANY($1)", list(new)):
        del new[known]
    changed = await _add(transaction, [(d, _item(d), None) for d in new.values() if not d.reverses])
    lowered = [(d, line) for d in new.values() if not d.reverses for line in d.interest if line.amount < 0]
    written_off = await taking_back.accounts(transaction.db, {(d.regime, d.account) for d, _ in lowered})
    for d, line in lowered:
        if (d.regime, d.account) in written_off:
            changed |= await _take_back(transaction, d, line)
    if reversals := {d.reverses: d for d in new.values() if d.reverses}:
        items = await open_items.load(transaction.db, reversals)
        sql = "SELECT id, adjustment FROM interest_notes WHERE id = ANY($1)"
        reversed_ones = dict(map(tuple, await transaction.db.fetch(sql, list(reversals))))
        taken = []
        for note, d in reversals.items():
            change = Change(d.issue_date, "reversal", *posted(d), text=f"interest note {d.number}")
            taken += await taking_back.called_for(transaction.db, items[note], change)
        changed |= await _add(transaction, [(d, items[note], reversed_ones[note]) for note, d in reversals.items()])
        changed |= await adjustments.add(transaction, taken)
    await matching.match_open_items(transaction, changed)


async def _take_back(transaction: Transaction, d: Demand, line: InterestLine) -> set[int]:
    """Interest that was written off, and turns out not to have been due, must not become a credit."""
    own = await open_items.of_owners(transaction.db, {_item(d).owner: date.min}, f"origin = '{INTEREST}'")
    rest, taken = line.amount, list[Adjusting]()
    for item in sorted(own.values(), key=lambda each: each.issue_date, reverse=True):
        if rest < 0 and item.number in line.earlier:
            change = Change(d.issue_date, "reversal", line.currency, rest, text=f"interest note {d.number}")
            taken += (more := await taking_back.called_for(transaction.db, item, change))
            rest += sum(converted(each.amount, each.currency, line.currency) for each in more)
    return await adjustments.add(transaction, taken)


def _item(d: Demand) -> OpenItem:
    owner = d.regime, d.seller.id, d.account
    return OpenItem(d.id, *owner, d.period, INTEREST, INTEREST, d.currency, d.issue_date, d.number, d.id)


async def _add(transaction: Transaction, notes: Sequence[tuple[Demand, OpenItem, int | None]]) -> set[int]:
    """Each comes with the adjustment that it reverses, if any."""
    rows, new = [], []
    for number, (d, item, reverses) in enumerate(notes, await transaction.counter("adjustment") + 1):
        rows.append((d.id, number, digest(encode(d))))
        reason = f"{d.reason} ({d.number})" if reverses else ""
        new.append(
            Adjusting(item, INTEREST, d.issue_date, *posted(d), INTEREST_INCOME, reason, d.due_date, d.number, reverses)
        )
    await transaction.copy("interest_notes", "id adjustment digest", rows)
    return await adjustments.add(transaction, new)


def as_posted(d: Demand) -> tuple[object, ...]:
    place = d.regime, d.seller.id, d.account, d.reverses or d.id
    return d.number, *place, d.issue_date, d.due_date, *posted(d), INTEREST_INCOME, digest(encode(d))


async def copies(db: Connection, after: int, last: int) -> dict[int, tuple[object, ...]]:
    """What the ledger holds of the notes in a range of ids. Each must be its `as_posted`."""
    rows = await db.fetch(
        """SELECT n.id, reference, regime, seller, account, item, booked_on, due_date, a.currency, amount,
                  against, digest
           FROM interest_notes n LEFT JOIN adjustments a ON a.id = adjustment LEFT JOIN open_items i ON i.id = item
           WHERE n.id > $1 AND n.id <= $2""",
        *(after, last),
    )
    return {row[0]: tuple(row[1:]) for row in rows}


async def without_a_note(db: Connection) -> list[int]:
    """Adjustments that book interest all the same."""
    sql = "SELECT id FROM adjustments WHERE against = $1 EXCEPT SELECT adjustment FROM interest_notes ORDER BY 1"
    return [row[0] for row in await db.fetch(sql, INTEREST_INCOME)]
