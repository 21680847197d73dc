"""Sellers' channels and buyers' addresses, as last loaded."""

import msgspec

from tollbook.delivery import Delivery
from tollbook.delivery_messages import Sendable
from tollbook.events import ACCOUNT
from tollbook.logos import logo_digest, logo_picture
from tollbook.messages import SetupLoaded
from tollbook_runtime.database import Connection
from tollbook_runtime.service.store import Transaction

_KINDS = "seller", "account"


class _Contact(msgspec.Struct):
    name: str
    vat_id: str | None = None
    company_id: str | None = None
    email: str | None = None

    def is_same_party(self, other: "_Contact") -> bool:
        pairs = (self.company_id, other.company_id), (self.vat_id, other.vat_id)
        return next((ours == theirs for ours, theirs in pairs if ours and theirs), self.name == other.name)


async def keep(transaction: Transaction, setup: SetupLoaded) -> None:
    """A rebuild sends old setup again, which fills what the log lost and replaces nothing newer."""
    await transaction.db.executemany(
        """INSERT INTO parties VALUES ($1, $2, $3, $4, $5) ON CONFLICT (regime, subject, valid_from)
           DO UPDATE SET sequence = $4, body = $5 WHERE parties.sequence < $4""",
        [(e.regime, e.subject, e.valid_from, setup.sequence, e.body) for e in setup.entries if e.kind in _KINDS],
    )
    for entry in setup.entries:
        if entry.kind == "seller" and (logo := msgspec.json.decode(entry.body).get("logo")):
            sql = "INSERT INTO logos VALUES ($1, $2) ON CONFLICT DO NOTHING"
            await transaction.db.execute(sql, logo_digest(logo), logo_picture(logo))
    await transaction.set_counter("setup_sequence", max(setup.sequence, await transaction.counter("setup_sequence")))


async def settings_of(db: Connection, document: Sendable) -> Delivery | None:
    """None where the log lost the seller's setup."""
    sql = "SELECT body FROM parties WHERE (regime, subject) = ($1, $2)"
    body = await db.fetchval(sql, document.regime, f"seller:{document.seller.id}")
    return None if body is None else Delivery.of_seller(body)


async def logo_of(db: Connection, document: Sendable) -> bytes | None:
    picture: bytes | None = await db.fetchval("SELECT picture FROM logos WHERE digest = $1", document.seller.logo)
    return picture


async def email_of(db: Connection, document: Sendable) -> str:
    """The buyer's latest address. An account may have passed to the next tenant, who must not get this document."""
    buyer = msgspec.convert(document.buyer, _Contact, from_attributes=True)
    rows = await db.fetch(
        """SELECT body FROM parties WHERE (regime, subject) = ($1, $2) AND valid_from <= current_date
           ORDER BY valid_from DESC""",
        document.regime,
        ACCOUNT + document.account,
    )
    versions = (msgspec.json.decode(body, type=_Contact) for (body,) in rows)
    return next(filter(buyer.is_same_party, versions), buyer).email or ""
