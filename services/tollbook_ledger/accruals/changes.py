"""The accounts of a closed month that its latest close has not billed as they now stand."""

from collections import defaultdict
from collections.abc import AsyncIterator

import msgspec

from tollbook.charges import Rated
from tollbook.messages import RatedCharges
from tollbook_ledger.accruals import closes
from tollbook_runtime.database import Connection

_ACCOUNTS_AT_ONCE = 1000
_decode = msgspec.json.Decoder(RatedCharges).decode


async def since_close(db: Connection, regime: str, period: str) -> AsyncIterator[dict[str, list[Rated]]]:
    """In pages, the current rated charges of those that were kept back or have been priced again."""
    if (close := await closes.latest(db, regime, period)) is None:
        return
    sql = "SELECT DISTINCT account FROM statements WHERE (regime, period) = ($1, $2) AND version > $3"
    accounts = sorted({*close.kept_back, *(name for (name,) in await db.fetch(sql, regime, period, close.version))})
    for start in range(0, len(accounts), _ACCOUNTS_AT_ONCE):
        page: defaultdict[str, list[Rated]] = defaultdict(list)
        for account, body in await db.fetch(
            """SELECT account, body FROM unnest($3::text[]) AS wanted (account), LATERAL (
                   SELECT DISTINCT ON (subject) body FROM statements
                   WHERE (regime, period, account) = ($1, $2, wanted.account) ORDER BY subject, version DESC
               ) newest""",
            *(regime, period, accounts[start : start + _ACCOUNTS_AT_ONCE]),
        ):
            page[account].append(_decode(body).rated)
        yield page
