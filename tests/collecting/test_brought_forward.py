"""The balance that an invoice brings forward is the one on the account's statement."""

from datetime import date
from decimal import Decimal

from tests.collecting.debts import day, interest, owing, railway, reverse
from tests.ledger.paying import pay, payment
from tollbook.adjustments import PayOut, Reverse, WriteOff
from tollbook_app import adjusting
from tollbook_app.verification import verify
from tollbook_ledger.reports.balances import Scope, movements


async def test_after_interest_refunds_write_offs_and_the_changeover(books):
    async def ask(use_case, asked):
        return await use_case(books.gateway, books.gateway.wait, "test", asked)

    async def brought_forward(month, issued):
        documents = await owing(books, setup, month, issued)
        async with (await books.system.ledger()).store.read() as db:
            rows = [row async for row in movements(db, Scope(), date.min, day(issued))]
        stated = {(row.account, row.currency): row.balance for row in rows}
        assert {key: n for key, n in stated.items() if n} == {
            (d.account, d.currency): d.brought_forward + d.gross for d in documents
        }
        return {d.account: str(d.brought_forward) for d in documents}

    setup = railway("abc", rates=[{"valid_from": "2019-01-01", "rate": "0.1"}])
    await brought_forward("2025-09", "2025-10-01")
    await pay(books, payment("over", "3700", "0000000002", "2025-10-10"))
    await ask(adjusting.pay_out, PayOut(account="b", amount=Decimal(30), booked_on=day("2025-10-20")))
    asked = WriteOff(number="3", amount=Decimal(1800), booked_on=day("2025-10-20"), reason="agreed")
    [written_off] = await ask(adjusting.write_off, asked)
    assert await interest(books, "2025-11-10") == {"a": "10.00", "c": "5.00"}
    assert await brought_forward("2025-10", "2025-11-12") == {"a": "3610.00", "b": "-70.00", "c": "1805.00"}

    await reverse(books, "INT-000002", "2025-12-01")
    await ask(adjusting.reverse, Reverse(adjustments=(written_off.id,), reason="paid", booked_on=day("2025-12-02")))
    await pay(books, payment("more", "3560", "0000000005", "2025-12-10"))
    # Each item is restated on its own: 3,600.00 leva are 1,840.65 euro, and 10.00 are 5.11.
    assert await brought_forward("2025-12", "2026-01-05") == {"a": "3686.41", "b": "-15.34", "c": "3681.30"}
    assert await verify(books.system) == []
