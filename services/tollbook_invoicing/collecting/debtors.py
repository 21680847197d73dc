"""Who owes an open item, and who claims it. An account may pass to the next tenant, and its debts do not."""

from collections.abc import Sequence
from datetime import date

import msgspec

from tollbook.buyers import Holders, is_same
from tollbook.demands import Cited
from tollbook.documents import Party
from tollbook.parties import Seller
from tollbook.periods import Period
from tollbook_invoicing import parties
from tollbook_invoicing.parties import SellerDetails
from tollbook_runtime.database import Connection


class _Addressed(msgspec.Struct, gc=False):
    buyer: Party


_addressed = msgspec.json.Decoder(_Addressed).decode


async def creditor(db: Connection, regime: str, seller_id: str) -> tuple[Seller, Party]:
    sql = "SELECT body FROM parties WHERE (regime, subject) = ($1, $2)"
    seller = Seller.model_validate_json(await db.fetchval(sql, regime, f"seller:{seller_id}"))
    return seller, msgspec.convert(seller, SellerDetails, from_attributes=True).party


def _as_now_known(party: Party, holders: Holders | None, day: date) -> Party:
    """A demand must reach its debtor, so it goes to the latest address that is set up for the same party."""
    begun = [each for start, each in holders.versions if start <= day] if holders else []
    return next((each for each in reversed(begun) if is_same(party, each)), party)


async def debtors(db: Connection, regime: str, items: Sequence[tuple[str, Cited]], day: date) -> dict[int, Party]:
    """By open item, each of which is given with its account."""
    rows = await db.fetch(
        "SELECT id, body FROM documents WHERE id = ANY($1) UNION ALL SELECT id, body FROM demands WHERE id = ANY($1)",
        [cited.document for _, cited in items if cited.document],
    )
    billed = {document_id: _addressed(body).buyer for document_id, body in rows}
    holders = await parties.holders(db, regime, {account for account, _ in items})
    found = {}
    for account, cited in items:
        party = billed.get(cited.document) or holders[account].on(Period(cited.period).last_day)
        found[cited.item] = _as_now_known(party, holders.get(account), day)
    return found
