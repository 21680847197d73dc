"""A return that finds no payment."""

import pytest

from tests.ledger.desk import END, IBAN, SELLER
from tests.ledger.paying import payment
from tollbook.errors import Refusal
from tollbook_ledger.reports.balances import Scope, trial_balance
from tollbook_read_model import payments


async def test_a_clerk_pairs_a_return_with_its_payment_or_that_ones_invoice(desk):
    first, second, _ = await desk.invoices(("a", 120), ("b", 120), ("c", 50))
    await desk.pay(
        *(payment(f"p{n}", "120", f"invoice {n}") for n in (1, 2)),
        payment("again", "120", "0000000002 0000000003", "2019-04-28"),
        payment("r1", "-122.50", "returned", "2019-04-25"),
        payment("r2", "-120", "returned", "2019-04-25", iban=IBAN),
        payment("part", "-100", "returned", "2019-04-25"),
        payment("large", "-500", "returned", "2019-04-25"),
    )
    assert await desk.open() == {}
    for name, asked, cause in (
        ("r1", {}, "name only the payment"),
        ("r1", {"reverses": "p1", "afresh": True}, "name only the payment"),
        ("r1", {"reverses": "again"}, "after the return"),
        ("r1", {"reverses": "r2"}, "itself a return"),
        ("r1", {"reverses": "nothing"}, "there is no payment"),
        ("r1", {"number": "3"}, "no payment that the return could undo"),
        ("part", {"reverses": "p1"}, "more than was returned"),
        ("large", {"reverses": "p1"}, "no fee"),
        ("p2", {"reverses": "p1"}, "is no return"),
    ):
        with pytest.raises(Refusal, match=cause):
            await desk.assign(name, **asked)
    assert (await desk.assign("r1", first)).note == "reverses p1"
    assert (await desk.open("2019-04-24"), await desk.open()) == ({"3": "50.00 BGN"}, {"1": "120.00 BGN"})
    with pytest.raises(Refusal, match="reversed already"):
        await desk.assign("r2", reverses="p1")
    with pytest.raises(Refusal, match="is no return"):
        await desk.assign("r1", reverses="p2")

    await desk.assign("r2", reverses="p2")
    assert (await desk.placed())["again"] == {"3": 50, "2": 70}
    assert await desk.owed() == {("a", "BGN"): 120, (second.account, "BGN"): 50}
    assert (await desk.ledger_accounts())["bank", "BGN"] == 120 - 100 - 500, "the fee has left the books"
    await desk.show()
    assert [(await payments.one(desk.db, name)).status for name in ("p2", "r2")] == ["reversed", "reversal"]


async def test_a_reason_code_is_no_cited_number(desk):
    await desk.invoices(("a", 120), ("b", 70), ("c", 30))
    await desk.pay(*(payment(f"p{n}", a, f"invoice {n}", payer=f"P{n}") for n, a in enumerate(("120", "70", "30"), 1)))
    await desk.pay(
        payment("r1", "-120", "Return AC04 invoice 1", iban=IBAN),
        payment("r2", "-70", "Return MS03", payer="P2"),
        payment("r3", "-30", "Return of invoice 9", payer="P3"),
    )
    assert await desk.open() == {"1": "120.00 BGN", "2": "70.00 BGN"}
    async with desk.ledger.store.read() as db:
        own = await trial_balance(db, Scope(seller=SELLER), END)
    assert {each.ledger_account: each.debit - each.credit for each in own} == {
        "accrued": -220,
        "bank": 30,
        "receivables": 190,
    }, "the seller's books are right, though only the return named its IBAN"
