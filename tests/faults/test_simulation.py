"""A few seeds of the simulation, and proof that it notices when a safeguard is taken out."""

import pytest

from tests.faults.seeds import simulate
from tests.faults.simulation import Run
from tollbook_app.system import open_system
from tollbook_runtime.service.store import Transaction


async def test_no_seed_loses_or_doubles_a_cent():
    tally = await simulate(range(12))
    assert tally.failures == []
    assert tally.figures.documents > 50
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
    tally = await simulate(range(3))
    assert tally.failures
    assert all(failure.startswith("Broken") and "--seed" in failure for failure in tally.failures)
