"""Makes invoicing's parties again from the setup, and publishes its documents anew. It issues nothing."""

from collections.abc import AsyncIterator

from tollbook.messages import Annulled, Issued, SetupLoaded
from tollbook.topics import DOCUMENTS
from tollbook_invoicing import archive, parties
from tollbook_invoicing.collecting import demands, disputes
from tollbook_runtime.database import Connection
from tollbook_runtime.service.store import Transaction

_AT_ONCE = 500


async def remake_parties(transaction: Transaction, setups: AsyncIterator[SetupLoaded]) -> None:
    """`setups` is all that was ever loaded, in order."""
    await transaction.db.execute("DELETE FROM parties")
    await transaction.set_counter("setup_sequence", 0)
    async for setup in setups:
        await parties.keep(transaction, setup)


async def publish_documents(transaction: Transaction) -> int:
    """Each reader knows a document by its id, and takes it once."""
    cursor = await transaction.db.cursor(
        """SELECT documents.request, body, annulments.request, reason, annulled_on
           FROM documents LEFT JOIN annulments ON document = id ORDER BY id"""
    )
    count = 0
    while rows := await cursor.fetch(_AT_ONCE):
        for request, body, annulled_by, reason, day in rows:
            document = archive.decode(body)
            transaction.send(DOCUMENTS, document.account, Issued(request, document))
            if annulled_by is not None:
                transaction.send(DOCUMENTS, document.account, Annulled(annulled_by, document, reason, day))
        count += len(rows)
        await transaction.flush()
    await demands.publish_all(transaction)
    await disputes.publish_all(transaction)
    return count


async def last_document(db: Connection) -> int:
    last: int = await db.fetchval("SELECT coalesce(max(id), 0) FROM documents")
    return last
