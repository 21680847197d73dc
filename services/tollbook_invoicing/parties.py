"""The particulars of sellers and buyers, as last loaded."""

from collections.abc import Collection
from datetime import date

import msgspec

from tollbook.documents import Party, PostalAddress
from tollbook.events import ACCOUNT
from tollbook.messages import SetupLoaded
from tollbook.parties import Seller
from tollbook_runtime.database import Connection
from tollbook_runtime.service.store import Transaction


class SellerDetails(msgspec.Struct, frozen=True):
    id: str
    name: str
    vat_id: str
    address: PostalAddress
    iban: str
    payment_days: int
    series: str | None
    next_number: int

    @property
    def party(self) -> Party:
        return Party(self.id, self.name, self.address, self.vat_id)


_party = msgspec.json.Decoder(Party).decode


async def keep(transaction: Transaction, setup: SetupLoaded) -> None:
    if setup.sequence <= await transaction.counter("setup_sequence"):
        return
    await transaction.set_counter("setup_sequence", setup.sequence)
    if rows := [(e.regime, e.subject, e.valid_from, e.body) for e in setup.entries if e.kind in ("seller", "account")]:
        await transaction.db.execute(
            """INSERT INTO parties SELECT * FROM unnest($1::text[], $2::text[], $3::date[], $4::text[])
               ON CONFLICT (regime, subject, valid_from) DO UPDATE SET body = excluded.body""",
            *zip(*rows, strict=True),
        )


async def sellers(db: Connection, regime: str) -> dict[str, SellerDetails]:
    rows = await db.fetch("SELECT body FROM parties WHERE regime = $1 AND subject LIKE 'seller:%'", regime)
    checked = (Seller.model_validate_json(body) for (body,) in rows)
    return {seller.id: msgspec.convert(seller, SellerDetails, from_attributes=True) for seller in checked}


async def buyers(db: Connection, regime: str, accounts: Collection[str], day: date) -> dict[str, Party]:
    """Each account's particulars on the day of issue, or its earliest where all begin later."""
    rows = await db.fetch(
        """SELECT body FROM unnest($2::text[]) AS wanted (subject), LATERAL (
               SELECT body FROM parties WHERE regime = $1 AND subject = wanted.subject
               ORDER BY valid_from > $3, abs(valid_from - $3) LIMIT 1
           ) found""",
        regime,
        [ACCOUNT + account for account in accounts],
        day,
    )
    return {party.id: party for party in (_party(body) for (body,) in rows)}
