"""The particulars of sellers, accounts and meters, as last loaded."""

from collections.abc import Collection

import msgspec

from tollbook.buyers import Holders, by_account
from tollbook.documents import Party, PostalAddress
from tollbook.events import ACCOUNT
from tollbook.logos import logo_digest
from tollbook.messages import SetupLoaded
from tollbook.parties import Seller
from tollbook_runtime.database import Connection
from tollbook_runtime.service.store import Transaction

KEPT = ("seller", "account", "meter")


class SellerDetails(msgspec.Struct, frozen=True):
    id: str
    name: str
    vat_id: str
    address: PostalAddress
    iban: str
    payment_days: int
    series: str | None
    next_number: int
    company_id: str | None = None
    email: str | None = None
    phone: str | None = None
    peppol_id: str | None = None
    logo: str | None = None

    @property
    def party(self) -> Party:
        reached = self.company_id, self.email, self.phone, self.peppol_id
        return Party(self.id, self.name, self.address, self.vat_id, *reached, logo=self.logo and logo_digest(self.logo))


class _Meter(msgspec.Struct):
    id: str
    address: PostalAddress | None = None


_meter = msgspec.json.Decoder(_Meter).decode


async def keep(transaction: Transaction, setup: SetupLoaded) -> None:
    if setup.sequence <= await transaction.counter("setup_sequence"):
        return
    await transaction.set_counter("setup_sequence", setup.sequence)
    if rows := [(e.regime, e.subject, e.valid_from, e.body) for e in setup.entries if e.kind in KEPT]:
        await transaction.db.execute(
            """INSERT INTO parties SELECT * FROM unnest($1::text[], $2::text[], $3::date[], $4::text[])
               ON CONFLICT (regime, subject, valid_from) DO UPDATE SET body = excluded.body""",
            *zip(*rows, strict=True),
        )


async def sellers(db: Connection, regime: str) -> dict[str, SellerDetails]:
    rows = await db.fetch("SELECT body FROM parties WHERE regime = $1 AND subject LIKE 'seller:%'", regime)
    return {seller.id: seller for seller in (seller_details(body) for (body,) in rows)}


def seller_details(body: str) -> SellerDetails:
    return msgspec.convert(Seller.model_validate_json(body), SellerDetails, from_attributes=True)


async def holders(db: Connection, regime: str, accounts: Collection[str]) -> dict[str, Holders]:
    sql = """SELECT valid_from, body FROM unnest($2::text[]) AS wanted (subject), LATERAL (
                 SELECT valid_from, body FROM parties WHERE regime = $1 AND subject = wanted.subject OFFSET 0
             ) found"""
    return by_account(await db.fetch(sql, regime, [ACCOUNT + account for account in accounts]))


async def supply_addresses(db: Connection, regime: str, meters: Collection[str]) -> dict[str, PostalAddress]:
    sql = "SELECT body FROM parties WHERE regime = $1 AND subject = ANY($2)"
    rows = await db.fetch(sql, regime, [f"meter:{meter}" for meter in meters]) if meters else []
    return {meter.id: meter.address for meter in (_meter(body) for (body,) in rows) if meter.address}
