"""Tells the rating services of a source's setup on the topic that its events take."""

from collections.abc import Iterable
from itertools import groupby

from tollbook.messages import SourcesLoaded
from tollbook.setup import SetupEntry
from tollbook.topics import events_topic
from tollbook_runtime.service.store import Transaction


async def announce(transaction: Transaction, entries: Iterable[SetupEntry], sequence: int) -> None:
    """Topics are read in any order, so only this puts the setup ahead of every event that is taken after it."""
    for regime, own in groupby((entry for entry in entries if entry.kind == "source"), lambda entry: entry.regime):
        await transaction.broadcast(events_topic(regime), SourcesLoaded(sequence, list(own)))
