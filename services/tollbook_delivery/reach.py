"""Where each channel takes a document, and whether that is to its buyer."""

from tollbook.charges import is_self_billed
from tollbook.delivery import ChannelName, Delivery
from tollbook.delivery_messages import Sendable
from tollbook.demands import Demand
from tollbook_delivery import parties
from tollbook_delivery.channel import Renderers
from tollbook_runtime.database import Connection

AGENCY, TRIAL = "RO e-Factura", "RO e-Factura, test system"
UNREACHABLE = {
    "email": "the buyer has no e-mail address; load one or turn print on, and retry",
    "peppol": "the document names no Peppol id of the buyer, or is self-billed; turn another channel on, and retry",
}


async def recipient(
    db: Connection, document: Sendable, channel: ChannelName, settings: Delivery, render: Renderers
) -> str:
    """Empty where the channel cannot reach anybody."""
    match channel:
        case "email":
            return await parties.email_of(db, document)
        case "peppol":
            is_barred = isinstance(document, Demand) or document.country == "RO" or is_self_billed(document.kind)
            return "" if is_barred else ":".join(render.peppol_endpoint(document.buyer) or ())
        case "efactura":
            return TRIAL if settings.efactura and settings.efactura.environment == "test" else AGENCY
    address = document.buyer.address
    return ", ".join(filter(None, (address.postal_code, address.city, address.street)))


def is_buyer(document: Sendable, to: str) -> bool:
    """The tax agency hands a document on to Romanian firms only, and its test system to nobody."""
    buyer = document.buyer
    if to == AGENCY:
        return buyer.address.country == "RO" and bool(buyer.vat_id or buyer.company_id)
    return to != TRIAL
