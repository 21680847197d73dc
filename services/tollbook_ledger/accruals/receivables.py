"""What some accounts owe, for the balance that their next documents bring forward."""

from collections.abc import Collection
from datetime import date

from tollbook.messages import Owed, Receivables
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
    found: dict[str, Receivables] = {}
    for account, seller, period, currency, last, amount in await db.fetch(
        _OWED, regime, list(accounts), day, RECEIVABLES
    ):
        so_far = found.get(account, Receivables(0, ()))
        more = (Owed(seller, period, currency, amount),) if amount else ()
        found[account] = Receivables(max(so_far.last_document, last), so_far.owed + more)
    return found
