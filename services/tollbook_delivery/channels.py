"""The channels that send by themselves. Print waits for a person."""

from tollbook_delivery.channel import Channel
from tollbook_delivery.efactura.channel import EFacturaChannel
from tollbook_delivery.mail import Mail
from tollbook_delivery.peppol import Peppol
from tollbook_runtime.service.store import Store


def open_channels(store: Store) -> list[Channel]:
    """Each reads its settings from the environment, and connects to nothing until it has a step to take."""
    return [Mail(), Peppol(), EFacturaChannel(store.pool)]
