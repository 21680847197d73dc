"""How a seller's documents reach their buyers."""

import json
from email.errors import HeaderParseError
from email.headerregistry import Address
from typing import Annotated, Literal, get_args

from pydantic import AfterValidator

from tollbook.errors import shown
from tollbook.fields import Model, Text

__all__ = ["CHANNELS", "DEMAND_CHANNELS", "ChannelName", "Delivery", "EFactura", "Email", "mailbox"]

ChannelName = Literal["email", "peppol", "efactura", "print"]
CHANNELS: tuple[ChannelName, ...] = get_args(ChannelName)
DEMAND_CHANNELS: tuple[ChannelName, ...] = ("email", "print")
"""An interest note or a reminder is no e-invoice."""


def mailbox(address: str) -> str:
    """One bare e-mail address, with its domain as DNS spells it."""
    local, _, domain = address.rpartition("@")
    try:
        if "." in domain and "=?" not in local and local.isascii():
            spelt = f"{local}@{domain.encode('idna').decode()}"
            if Address(addr_spec=spelt).addr_spec == spelt:
                return spelt
    except (ValueError, IndexError, AttributeError, HeaderParseError):
        pass
    raise ValueError(f"must be one e-mail address, such as billing@example.com, not {shown(address)}")


class Email(Model):
    sender: Annotated[Text, AfterValidator(mailbox)]
    reply_to: Annotated[Text, AfterValidator(mailbox)] | None = None


class EFactura(Model):
    environment: Literal["test", "prod"]


class Delivery(Model):
    """The channels that a seller has turned on. Servers and passwords are the service's settings, and never setup."""

    email: Email | None = None
    peppol: bool = False
    efactura: EFactura | None = None
    print: bool = False
    """For the buyers whom no other channel reaches."""

    @staticmethod
    def of_seller(body: str) -> "Delivery":
        """From a seller's stored entry."""
        return Delivery.model_validate(json.loads(body).get("delivery", {}))

    @property
    def channels(self) -> tuple[ChannelName, ...]:
        return tuple(name for name in CHANNELS if getattr(self, name))
