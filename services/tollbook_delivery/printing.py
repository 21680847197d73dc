"""The order in which the post office wants letters."""

from typing import Any

from tollbook.delivery_messages import Sendable


def postal_order(document: Sendable) -> tuple[Any, ...]:
    """Home before abroad, and addresses without a postal code last. A buyer's documents stay together."""
    address = document.buyer.address
    code = "".join(filter(str.isalnum, address.postal_code or "")).upper().removeprefix(address.country)
    place = address.country != document.country, address.country, not code, code, address.city, address.street
    return *place, document.buyer.name, document.id
