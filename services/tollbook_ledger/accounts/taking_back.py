"""What is no longer owed cannot be lost: whatever cancels part of a written-off item takes back that much write-off."""

from collections.abc import Collection
from decimal import Decimal

from tollbook.adjustments import TAKEN_BACK, WRITE_OFF
from tollbook.issue_dates import EURO, converted
from tollbook.money import NO_CENTS, exact
from tollbook_ledger.accounts.adjustments import Adjusting
from tollbook_ledger.accounts.changes import Change
from tollbook_ledger.accounts.open_items import OpenItem, total_in
from tollbook_ledger.journal import WRITTEN_OFF
from tollbook_runtime.database import Connection

_STANDING = f"""
    SELECT id, booked_on, currency,
           amount + (SELECT coalesce(sum(amount), 0) FROM adjustments WHERE item = w.item AND takes_back = w.id)
    FROM adjustments w WHERE item = $1 AND action = '{WRITE_OFF}' AND reverses IS NULL AND id <> ALL($2::bigint[])
     AND NOT EXISTS (SELECT FROM adjustments WHERE reverses = w.id) ORDER BY booked_on DESC, id DESC"""
_SINCE = f"""
    WITH own AS MATERIALIZED (SELECT * FROM journal WHERE (regime, seller, account) = ($1, $2, $3) AND payment IS NULL)
    SELECT document::text, currency, sum(amount) FROM own
    WHERE debit = $5 AND document IN (SELECT id FROM documents WHERE claim = $4)
      AND id > (SELECT max(id) FROM own WHERE item = $4 AND credit = '{WRITTEN_OFF}') GROUP BY 1, 2"""


async def accounts(db: Connection, among: Collection[tuple[str, str]]) -> set[tuple[str, str]]:
    """Those with a write-off, each by its regime and id."""
    sql = f"""SELECT r, a FROM unnest($1::text[], $2::text[]) AS wanted (r, a), LATERAL (
                  SELECT FROM open_items i, LATERAL (
                      SELECT FROM adjustments WHERE item = i.id AND action = '{WRITE_OFF}' LIMIT 1) written
                  WHERE (regime, account) = (r, a) LIMIT 1) found
              WHERE EXISTS (SELECT FROM day_totals WHERE ledger_account = '{WRITTEN_OFF}')"""
    return set(map(tuple, await db.fetch(sql, *zip(*among, strict=True)))) if among else set()


async def called_for(db: Connection, item: OpenItem, change: Change, but: Collection[int] = ()) -> list[Adjusting]:
    """What to post with a change that is not yet recorded. Its `text` is the reason. `but` are being reversed.

    The latest write-off goes first. Each is taken back in its own currency, so that none can be overdrawn.
    """
    if not (standing := await db.fetch(_STANDING, item.id, list(but))):
        return []
    since = await db.fetch(_SINCE, *item.owner, item.id, item.ledger_account)
    if change.cause == "annulment" and all(document != change.source for document, *_ in since):
        since = []  # The annulled document is itself part of what was written off.
    new = []
    with exact():
        # Notes that came after the write-off are no part of it, and are cancelled first.
        later = sum((converted(amount, currency, change.currency) for _, currency, amount in since), NO_CENTS)
        if later * change.amount < 0:
            change = _less(change, min(later, -change.amount, key=abs))
        for number, day, currency, written in standing:
            if written * (whole := _worth(item, change, currency)) > 0:
                part = -min(written, whole, key=abs)
                taken = Adjusting(item, TAKEN_BACK, max(day, change.day), currency, part, WRITTEN_OFF, change.text)
                new.append(taken._replace(takes_back=number))
                if part == -whole:
                    break
                rated = change.rated + part if change.rated is not None and currency != EURO else None
                change = _less(change, converted(part, currency, change.currency))._replace(rated=rated)
    return new


def _less(change: Change, opposite: Decimal) -> Change:
    return change._replace(amount=change.amount + opposite, rated=None)


def _worth(item: OpenItem, change: Change, currency: str) -> Decimal:
    """In the currency of a write-off."""
    if currency == change.currency:
        return change.amount
    if currency == EURO:  # An item's leva are restated as one sum.
        return total_in(EURO, item.currency, item.own + change.amount, item.euro) - item.open_in(EURO)
    return converted(change.amount, change.currency, currency) if change.rated is None else change.rated
