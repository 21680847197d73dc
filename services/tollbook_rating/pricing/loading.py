"""Stores new setup, and works out again whatever rests on it."""

from collections.abc import Sequence

from tollbook.setup import SetupEntry
from tollbook_rating.pricing import entries, series, subject_months
from tollbook_rating.pricing.publishing import Pricing, periods_priced_differently


async def load(pricing: Pricing, new: Sequence[SetupEntry], sequence: int) -> None:
    """`pricing` has the tariffs as they were until now."""
    transaction, db, old = pricing.transaction, pricing.db, pricing.reference
    async for changes in series.of_new_entries(db, old, new):
        await pricing.mark_changed(changes)
    await entries.add(transaction, new, sequence, pricing.version)
    await subject_months.mark_subjects(db, [entry.subject for entry in new])
    if any(entry.kind in ("tariff", "seller") or entry.valid_from.day != 1 for entry in new):
        await transaction.set_counter("rules_sequence", sequence)
        now, periods = await entries.reference(db, pricing.regime), await subject_months.epochs(db)
        await Pricing(transaction, now, pricing.version).measure_again(periods_priced_differently(old, now, periods))
        if old.sellers != now.sellers:
            await subject_months.mark_periods(db, periods)
