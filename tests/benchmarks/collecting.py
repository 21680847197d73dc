"""Interest and reminders for a month in which nobody has paid, at two sizes."""

import time
from collections.abc import Iterator
from datetime import date
from decimal import Decimal

from tests.benchmarks import steps
from tests.benchmarks.bench import Bench, Result, alone, check
from tests.benchmarks.workloads import PERIOD, households
from tollbook.closes import result_of
from tollbook.money import cents
from tollbook_app.collecting import Run, begin
from tollbook_app.system import open_system
from tollbook_runtime.settings import Settings

_TARGET = 12
_TERMS = {
    "payment_days": 30,
    "interest_rates": [{"valid_from": "2019-01-01", "rate": "0.36"}],
    "collecting": {"reminders": [{"days_overdue": 7, "text": "Моля, платете."}]},
}
_RUNS = {
    "Reminding": Run("reminder", date(2019, 6, 11)),
    "Charging interest to": Run("interest_note", date(2019, 6, 11)),
    "Charging further interest to": Run("interest_note", date(2019, 9, 19)),
}
"""The invoices fall due on 3 March, so these are 100 and 200 days at a thousandth a day."""


async def _close(settings: Settings) -> None:
    async with open_system(settings) as system:
        gateway = await system.gateway()
        await system.run_until(gateway.wait(await gateway.close(PERIOD, "benchmark", issue_date=date(2019, 2, 1))))


async def _run(settings: Settings, run: Run) -> tuple[float, int]:
    """Until the ledger has posted the last note."""
    async with open_system(settings) as system:
        gateway = await system.gateway()
        await system.log()

        async def timed() -> tuple[float, int]:
            await gateway.catch_up()
            started = time.perf_counter()
            outcome = await gateway.wait(await begin(gateway, run, "benchmark"))
            return time.perf_counter() - started, result_of(outcome).documents

        return await system.run_until(timed())


async def _interest(settings: Settings) -> tuple[Decimal, Decimal]:
    """What is posted, and a fifth of each invoice."""
    async with open_system(settings) as system:
        pool = (await system.ledger()).store.pool
        due = sum(cents(gross / 5) for (gross,) in await pool.fetch("SELECT net + vat FROM documents"))
        return await pool.fetchval("SELECT sum(amount) FROM journal WHERE credit = 'interest'"), Decimal(due)


def collecting(bench: Bench) -> Iterator[Result]:
    large = bench.size(100_000)
    measured = {}
    for count in (large // 10, large):
        setup = households(count).setup
        with bench.books() as settings:
            alone(steps.load, settings, setup | {"sellers": [seller | _TERMS for seller in setup["sellers"]]})
            alone(steps.fill_topic, settings, "bg-energy, one reading a household", count)
            alone(_close, settings)
            for what, run in _RUNS.items():
                (seconds, issued), peak_mb = alone(_run, settings, run)
                check(f"{what} {count} accounts, the number issued", issued, count)
                measured[what, count] = seconds, peak_mb
            check("the interest posted", *alone(_interest, settings)[0])
    for what in _RUNS:
        (seconds, peak_mb), (tenth, _) = measured[what, large], measured[what, large // 10]
        yield Result(
            f"{what} {large:,} accounts, against a tenth of them",
            *(f"{seconds:.1f} s, {peak_mb} MB", f"{tenth:.1f} s", f"{seconds / tenth:.1f}×"),
            *(f"≤ {_TARGET}×", seconds <= _TARGET * tenth),
        )
