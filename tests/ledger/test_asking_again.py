"""A reference makes a request safe to repeat, and never swallows another request."""

import pytest

from tests.ledger.desk import REGIME
from tests.ledger.paying import payment
from tollbook.errors import Refusal


async def test_one_decision_writes_off_several_invoices_of_an_account(desk):
    await desk.invoices(("a", 100), ("a", 100), ("a", 60))
    for _ in range(2):
        posted = [await desk.write_off("2019-09-01", number=number, reference="D7") for number in "12"]
        assert [(each.id, each.item, each.amount) for [each] in posted] == [(1, 1, -100), (2, 2, -100)]
    with pytest.raises(Refusal, match=r"is that of adjustment 1, of 200\.00"):
        await desk.write_off("2019-09-01", account="a", reference="D7")
    assert await desk.open() == {"3": "60.00 BGN"}
    for amount, reference, number in ((10, "D8", 3), (10, "D8", 3), (None, "D9", 4), (None, "D9", 4)):
        [written] = await desk.write_off("2019-09-01", amount, account="a", reference=reference)
        assert written.id == number
    assert await desk.open() == {}


async def test_one_transfer_refunds_accounts_that_share_an_id(desk):
    await desk.invoice("a", -30)
    await desk.invoice("a", -20, regime="bg-energy")
    for _ in range(2):
        posted = [await desk.refund("a", "2019-04-25", regime=name, reference="T1") for name in (REGIME, "bg-energy")]
        assert [(each.id, each.amount) for [each] in posted] == [(1, 30), (2, 20)]
    assert await desk.open() == {}


async def test_a_payments_refund_is_posted_once_whatever_is_then_left_of_it(desk):
    await desk.invoice("a", 120)
    await desk.pay(payment("p", "170", "not clear"))
    await desk.assign("p", amount=150, account="a")
    # First what is no account's, and then the credit.
    for reference, number, amount in (("T1", 1, 20), ("T1", 1, 20), ("T2", 2, 30), ("T2", 2, 30), ("T1", 1, 20)):
        [refund] = await desk.refund(None, "2019-04-25", payment="p", reference=reference)
        assert (refund.id, refund.amount) == (number, amount)
    with pytest.raises(Refusal, match=r"is that of adjustment 2, of 30\.00"):
        await desk.refund(None, "2019-04-25", 5, payment="p", reference="T2")
    assert (await desk.owed(), (await desk.ledger_accounts())["bank", "BGN"]) == ({}, 120)
