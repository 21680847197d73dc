"""A few seeds of the simulation, and proof that it notices when a safeguard is taken out."""

import pytest
from msgspec.structs import replace

from tests.faults.checks import Broken
from tests.faults.seeds import simulate
from tests.faults.simulation import Run
from tollbook_app.system import open_system
from tollbook_invoicing import drafts
from tollbook_ledger.accounts import adjusting
from tollbook_ledger.accruals import bill_runs
from tollbook_ledger.payments import waiting
from tollbook_runtime.service.store import Transaction


async def test_no_seed_loses_or_doubles_a_cent():
    tally = await simulate(range(12))
    assert tally.failures == []
    assert tally.figures.documents > 50
    assert tally.figures.partial_closes > 1
    assert tally.figures.confirmed > 1
    assert tally.figures.payments > 30
    assert len(tally.faults) == 6, "every kind of fault struck"


async def test_a_seed_takes_the_same_steps_whatever_ran_before(embedded_settings):
    async with open_system(embedded_settings) as system:
        first, other, again = (Run(system, seed) for seed in (5, 6, 5))
        for run in (first, other, again):
            await run.run()
    assert first.trace == again.trace != other.trace


async def _never_waits(self, name, record):
    return True


async def _forgets(self, name, body):
    await self.db.execute("INSERT INTO jobs (name, body) VALUES ($1 || gen_random_uuid(), $2)", name, body)
    return True


@pytest.mark.parametrize(("method", "broken"), [("is_last_copy", _never_waits), ("add_job", _forgets)])
async def test_the_simulation_fails_without_a_safeguard(monkeypatch, method, broken):
    monkeypatch.setattr(Transaction, method, broken)
    for first in range(0, 30, 3):
        if (tally := await simulate(range(first, first + 3))).failures:
            break
    assert tally.failures
    assert all(failure.startswith("Broken") and "--seed" in failure for failure in tally.failures)


async def _replaces_none(db, cut):
    return ()


async def _bills_everybody(transaction, closing, send_page=bill_runs._send_page):
    closing.reports[0] = replace(closing.reports[0], kept_back=())
    await send_page(transaction, closing)


@pytest.mark.parametrize(
    ("module", "name", "broken", "said"),
    [
        (drafts, "replace_others", _replaces_none, "confirming|after close"),
        (bill_runs, "_send_page", _bills_everybody, "kept back"),
    ],
)
async def test_the_simulation_fails_if_a_close_issues_too_much(
    embedded_settings, monkeypatch, module, name, broken, said
):
    monkeypatch.setattr(module, name, broken)
    async with open_system(embedded_settings) as system:
        with pytest.raises(Broken, match=said):
            for seed in range(1, 60):
                await Run(system, seed).run()


async def _finds_none(*_):
    return []


@pytest.mark.slow
@pytest.mark.parametrize(
    ("module", "name", "said"), [(waiting, "for_items", "should be on"), (adjusting, "asked_before", "posted twice")]
)
async def test_the_simulation_fails_if_a_payment_is_forgotten_or_an_adjustment_doubled(
    embedded_settings, monkeypatch, module, name, said
):
    monkeypatch.setattr(module, name, _finds_none)
    async with open_system(embedded_settings) as system:
        with pytest.raises(Broken, match=said):
            for seed in range(1, 60):
                await Run(system, seed).run()
