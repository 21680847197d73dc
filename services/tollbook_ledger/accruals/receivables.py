"""What some accounts owe, for the balance that their next documents bring forward."""

from collections import defaultdict
from collections.abc import Collection
from datetime import date
from decimal import Decimal

from tollbook.messages import Owed, Receivables
from tollbook.money import NO_CENTS, exact
from tollbook_ledger.accounts import open_items
from tollbook_ledger.accounts.changes import SET_OFFS
from tollbook_ledger.accounts.open_items import Owner
from tollbook_ledger.journal import RECEIVABLES
from tollbook_runtime.database import Connection

# An annulment whose replacement is still on its way is left out, since invoicing passes over replacements.
_OWED = """
    SELECT wanted.account, found.* FROM unnest($2::text[]) AS wanted (account), LATERAL (
        SELECT seller, period, currency, coalesce(max(document), 0),
               sum(CASE WHEN debit = $4 THEN amount ELSE -amount END) FILTER (WHERE booked_on <= $3)
        FROM journal j WHERE regime = $1 AND account = wanted.account AND $4 IN (debit, credit) AND CASE
            WHEN memo ^@ 'annulment' AND document IS NOT NULL THEN EXISTS (
                SELECT FROM documents old JOIN documents new ON (new.claim, new.replaces) = (old.claim, old.number)
                WHERE old.id = j.document)
            ELSE true END
        GROUP BY 1, 2, 3
    ) found ORDER BY 1, 2, 3, 4"""


async def of_accounts(db: Connection, regime: str, accounts: Collection[str], day: date) -> dict[str, Receivables]:
    """At the end of a day. An account without documents is left out."""
    last_documents: dict[str, int] = {}
    sums: defaultdict[str, defaultdict[tuple[str, str, str], Decimal]] = defaultdict(lambda: defaultdict(Decimal))
    sellers = set()
    with exact():
        for account, seller, period, currency, last, amount in await db.fetch(
            _OWED, regime, list(accounts), day, RECEIVABLES
        ):
            last_documents[account] = max(last_documents.get(account, 0), last)
            sums[account][seller, period, currency] += amount or NO_CENTS
            sellers.add(Owner(regime, seller, account))
        # A set-off is not posted, yet it moves an amount from one month to another.
        condition = f"is_tied AND ledger_account = '{RECEIVABLES}'"
        for item in (await open_items.of_owners(db, dict.fromkeys(sorted(sellers), date.min), condition)).values():
            for change in item.derived:
                if change.cause in SET_OFFS and change.day <= day:
                    sums[item.account][item.seller, item.period, change.currency] += change.amount
    return {
        account: Receivables(last, tuple(Owed(*key, amount) for key, amount in sorted(sums[account].items()) if amount))
        for account, last in last_documents.items()
    }
