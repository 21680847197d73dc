"""Works every account out again from its documents, payments and adjustments, and compares what is stored."""

from collections import defaultdict
from collections.abc import AsyncIterator, Sequence
from datetime import date
from decimal import Decimal
from itertools import groupby

from tollbook.adjustments import TAKEN_BACK, WRITE_OFF
from tollbook.breaks import Break, in_words
from tollbook.money import NO_CENTS, exact
from tollbook_ledger.accounts import changeover, handovers, holders, open_items, settling
from tollbook_ledger.accounts.changeover import Currencies
from tollbook_ledger.accounts.open_items import OpenItem
from tollbook_ledger.accounts.replay import Terms, replay
from tollbook_ledger.journal import CONVERSION, CONVERSION_DIFFERENCES, DAY_TOTALS, PAYABLES, RECEIVABLES
from tollbook_runtime.database import Connection

DERIVED_POSTING = f"item IS NOT NULL AND payment IS NULL AND credit IN ('{CONVERSION}', '{CONVERSION_DIFFERENCES}')"
"""A condition on the journal: the postings that `check_accounts` answers for."""

_ITEMS = "open items"
_Posted = dict[tuple[date, str, str], Decimal]

# Each query gives a place and what is wrong there.
_QUERIES = (
    (
        _ITEMS,
        """SELECT concat_ws(' ', coalesce(d.regime, i.regime), coalesce(d.account, i.account),
                            coalesce(d.number, i.number)), 'the open item is not that of its first document'
           FROM (SELECT * FROM documents WHERE id = claim) d
           FULL JOIN (SELECT * FROM open_items WHERE origin = 'invoice') i USING (id)
           WHERE (d.regime, d.seller, d.account, d.period, d.kind, d.currency, d.issue_date)
                 IS DISTINCT FROM (i.regime, i.seller, i.account, i.period, i.kind, i.currency, i.issue_date)""",
    ),
    (
        "journal = balances",
        f"""SELECT concat_ws(' ', regime, account),
                   format('its open items come to %s %s, and its postings to %s', sum(open), currency, sum(posted))
            FROM (
                SELECT regime, seller, account, CASE WHEN euro IS NULL THEN currency ELSE 'EUR' END AS currency, open,
                       0.00 AS posted FROM open_items
                UNION ALL SELECT regime, seller, account, currency, 0.00,
                       CASE WHEN debit IN ('{RECEIVABLES}', '{PAYABLES}') THEN amount ELSE -amount END
                FROM journal WHERE ARRAY[debit, credit] && ARRAY['{RECEIVABLES}', '{PAYABLES}']
            ) both_sides GROUP BY regime, seller, account, currency HAVING sum(open) <> sum(posted)""",
    ),
    (
        "journal = totals",
        f"""SELECT concat_ws(' ', regime, seller, ledger_account, 'on', day),
                   format('its total is %s %s, and %s by the journal', sum(amount), currency, sum(posted))
            FROM (
                SELECT *, 0.00 AS posted FROM day_totals
                UNION ALL SELECT regime, seller, currency, name, booked_on, 0.00, sum FROM ({DAY_TOTALS}) sums
            ) both_sides GROUP BY regime, seller, currency, ledger_account, day HAVING sum(amount) <> sum(posted)""",
    ),
    (
        "payments",
        f"""SELECT iban, format('it has paid %s to %s, and %s is noted', sum(assigned), account, sum(paid)) FROM (
                SELECT *, 0.00 AS assigned FROM payers
                UNION ALL SELECT payer_iban, regime, seller, account, 0.00, sum FROM ({holders.PAYERS}) sums
            ) both_sides GROUP BY iban, regime, seller, account HAVING sum(paid) <> sum(assigned)""",
    ),
    (
        "journal = restatements",
        f"""SELECT 'entry ' || j.id, 'it is not filed under the account and month of its item' FROM (
                SELECT * FROM journal WHERE {DERIVED_POSTING}
            ) j LEFT JOIN open_items i ON i.id = item
            WHERE (j.regime, j.seller, j.account, j.period, j.kind, debit)
                  IS DISTINCT FROM (i.regime, i.seller, i.account, i.period, i.kind, ledger_account)""",
    ),
    (
        "adjustments",
        """SELECT 'adjustment ' || new.id, 'it is not the opposite of adjustment ' || new.reverses
           FROM adjustments new LEFT JOIN adjustments old ON old.id = new.reverses
           WHERE new.reverses IS NOT NULL
             AND (new.action, new.item, new.payment, new.currency, new.against, -new.amount)
                 IS DISTINCT FROM (old.action, old.item, old.payment, old.currency, old.against, old.amount)""",
    ),
    (
        "adjustments",
        f"""SELECT 'adjustment ' || new.id, 'it is no part of the write-off that it takes back'
            FROM (
                SELECT *, sum(amount) OVER (PARTITION BY takes_back ORDER BY id) AS taken FROM adjustments
                WHERE takes_back IS NOT NULL OR action = '{TAKEN_BACK}'
            ) new LEFT JOIN adjustments old ON old.id = new.takes_back
            WHERE (new.action, old.action, new.item, new.currency)
                  IS DISTINCT FROM ('{TAKEN_BACK}', '{WRITE_OFF}', old.item, old.currency)
               OR taken NOT BETWEEN SYMMETRIC 0 AND -old.amount""",
    ),
)


async def check_accounts(db: Connection) -> AsyncIterator[Break]:
    for check, sql in _QUERIES:
        async for place, detail in db.cursor(f"{sql} ORDER BY 1"):
            yield Break(check, place, detail)
    currencies, uses = await Currencies.load(db), set[changeover.Use]()
    async for page in open_items.pages(db):
        recorded, posted = await open_items.recorded(db, page), await _posted(db, page)
        uses |= changeover.uses_of(page, recorded)
        handed = await handovers.load(db, handovers.accounts_of({item.owner for item in page}))
        found: list[Break] = []
        with exact():
            for owner, group in groupby(page, lambda item: item.owner):
                own = list(group)
                terms = Terms(owner[:2] in currencies.changed_over, handed[owner.regime, owner.account])
                derived = replay(own, recorded, date.min, terms)
                for item in own:
                    right = settling.summed(item, recorded[item.id], derived[item.id])
                    found += _differences(item, right, posted.get(item.id, {}))
        for each in found:
            yield each
    async for regime, account in holders.misfiled(db):
        yield Break("accounts", f"{regime} {account}", "matching knows it by another id or name")
    for regime, seller, currency, _ in sorted(uses - currencies.uses):
        yield Break(_ITEMS, f"{regime} {seller}", f"its items in {currency} are not noted")


async def _posted(db: Connection, items: Sequence[OpenItem]) -> dict[int, _Posted]:
    sql = f"""SELECT found.* FROM unnest($1::text[], $2::text[], $3::text[]) AS wanted (r, s, a), LATERAL (
                  SELECT item, booked_on, credit, currency, sum(amount) FROM journal
                  WHERE (regime, account, seller) = (r, a, s) AND {DERIVED_POSTING}
                  GROUP BY 1, 2, 3, 4 HAVING sum(amount) <> 0) found"""
    found: defaultdict[int, _Posted] = defaultdict(dict)
    for item, day, against, currency, amount in await db.fetch(sql, *zip(*{i.owner for i in items}, strict=True)):
        found[item][day, against, currency] = amount
    return dict(found)


def _differences(stored: OpenItem, right: OpenItem, posted: _Posted) -> list[Break]:
    place, found = in_words(stored.regime, stored.account, stored.number), []
    if settling.state_of(stored) != settling.state_of(right):
        detail = f"{stored.open} is stored as open, and its changes leave {right.open} {right.open_currency}"
        is_only_history = stored.open == right.open
        found.append(Break(_ITEMS, place, "its history is not what its changes give" if is_only_history else detail))
    due = settling.posted(right.derived)
    for key in sorted({*due, *posted}):
        if (held := posted.get(key, NO_CENTS)) != (wanted := due.get(key, NO_CENTS)):
            detail = f"{key[1]} on {key[0]} is {held} {key[2]} in the journal, and {wanted} by the item's changes"
            found.append(Break("journal = restatements", place, detail))
    return found
