"""A ledger that the release wrote keeps its payments and assignments, and gains credits, set-offs and the euro."""

from decimal import Decimal
from importlib import resources
from pathlib import Path

import asyncpg

from tests.ledger.desk import END, REGIME, open_desk
from tollbook_read_model import books, open_items
from tollbook_read_model.paging import Where

RELEASED = {"tollbook_runtime": ("001", "002"), "tollbook_ledger": ("001", "002")}


async def test_the_releases_ledger_is_brought_up_to_date(database_url):
    db = await asyncpg.connect(database_url)
    await db.execute("CREATE SCHEMA tollbook_ledger; SET search_path = tollbook_ledger")
    await db.execute("CREATE TABLE migrations (package text, number int, UNIQUE (package, number))")
    for package, numbers in RELEASED.items():
        for file in sorted(resources.files(package).joinpath("migrations").iterdir(), key=lambda each: each.name):
            await db.execute(file.read_text("utf-8") if file.name[:3] in numbers else "SELECT")
    await db.execute(Path(__file__).with_name("released_rows.sql").read_text("utf-8"))
    columns = "id, payment, claim, booked_on, paid, settled"
    assigned = await db.fetch(f"SELECT {columns} FROM allocations ORDER BY id")
    await db.close()

    async with open_desk(database_url) as desk:
        while await desk.ledger.work():
            pass
        await desk.take_mail()
        states = await desk.states()
        now = await desk.ledger.store.pool.fetch(f"SELECT {columns} FROM allocations ORDER BY id")
        assert now[: len(assigned)] == assigned
        placed = await desk.placed()
        assert {states[name].payment.payer: own for name, own in placed.items()} == {
            "converted": {"1": 120, "3": 120, "5": Decimal("119.99")},
            "overpaid": {"2": 120, "4": 30},
            "by id": {"?": 20},
            "by hand": {"6": 10, "?": 40},
        }
        assert await desk.open() == {"4": "46.02 EUR", "6": "56.24 EUR"}
        assert await desk.owed("2025-10-31") == {("a", "BGN"): 120, ("b", "BGN"): -30}

        before = await desk.ledger_accounts()
        await desk.pay(*(state.payment for state in states.values()))
        assert (await desk.placed(), await desk.ledger_accounts(), await desk.breaks()) == (placed, before, [])
        await desk.show()
        assert [each.owed for each in await open_items.balances(desk.db, REGIME, "b")] == [0, Decimal("102.26")]
        shown = await books.trial_balance(desk.db, Where(), END)
        assert sum(each.debit for each in shown if (each.ledger_account, each.currency) == ("bank", "BGN")) == 220
