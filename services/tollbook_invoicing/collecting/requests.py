"""Carries out one of collecting's jobs, and says how its request ended."""

from collections.abc import Mapping

import msgspec

from tollbook.collecting_messages import Arrears, Dispute, EndDispute, OpenDispute, ReverseInterest
from tollbook.countries import Country
from tollbook.demands import Demand
from tollbook.errors import Refusal
from tollbook.messages import Invoiced, Outcome, encode
from tollbook.topics import DOCUMENTS
from tollbook_invoicing.collecting import disputes, reversing, runs
from tollbook_runtime.service.store import Transaction

Job = Arrears | ReverseInterest | OpenDispute | EndDispute


async def carry_out(transaction: Transaction, job: Job, countries: Mapping[str, Country]) -> None:
    if isinstance(job, Arrears):
        await runs.take(transaction, job, countries)
        return
    try:
        message, result = await _done(transaction, job)
        outcome = Outcome(job.request, True, message, result=msgspec.Raw(encode(result)))
    except Refusal as refusal:
        outcome = Outcome(job.request, False, refusal.message)
    await transaction.broadcast(DOCUMENTS, Invoiced(outcome))


async def _done(
    transaction: Transaction, job: ReverseInterest | OpenDispute | EndDispute
) -> tuple[str, Demand | Dispute]:
    """Each refuses before it writes."""
    match job:
        case ReverseInterest():
            note = await reversing.reverse(transaction, job)
            return f"{note.reversed_number} is reversed by {note.number}", note
        case OpenDispute():
            dispute = await disputes.begin(transaction, job)
            return f"dispute {dispute.id} of {dispute.number} is open", dispute
        case EndDispute():
            dispute = await disputes.end(transaction, job)
            return f"dispute {dispute.id} of {dispute.number} has ended", dispute
