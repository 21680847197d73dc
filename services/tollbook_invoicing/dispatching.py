"""Hands new documents to delivery. The channels that are on at a document's issue are those that it takes."""

from collections.abc import Sequence

from tollbook.delivery import Delivery
from tollbook.delivery_messages import Dispatch
from tollbook.documents import Document
from tollbook.topics import DOCUMENTS
from tollbook_runtime.service.store import Transaction


async def dispatch(transaction: Transaction, documents: Sequence[Document]) -> None:
    sql = "SELECT body FROM parties WHERE (regime, subject) = ($1, $2)"
    channels = {
        (regime, seller): Delivery.of_seller(await transaction.db.fetchval(sql, regime, f"seller:{seller}")).channels
        for regime, seller in {(document.regime, document.seller.id) for document in documents}
    }
    if any(channels.values()):
        setup_sequence = await transaction.counter("setup_sequence")
        for document in documents:
            if own := channels[document.regime, document.seller.id]:
                transaction.send(DOCUMENTS, document.account, Dispatch(document, own, setup_sequence))
