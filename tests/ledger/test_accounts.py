"""Balances, set-off, and what a clerk posts."""

from datetime import date
from decimal import Decimal

import pytest

from tests.ledger.desk import END, REGIME, day
from tests.ledger.paying import payment
from tollbook.errors import Refusal
from tollbook.parties import InterestRate
from tollbook_ledger.payments import payouts
from tollbook_ledger.reports import ageing, balances
from tollbook_ledger.reports.balances import Scope
from tollbook_ledger.reports.interest import stretches
from tollbook_read_model import books, open_items
from tollbook_read_model.paging import Where, Window

RATES = [InterestRate(valid_from="2019-01-01", rate="0.1")]


async def overdue(desk, until):
    """Each stretch that bears interest: the number, its first and last day, and the amount."""
    return [
        (history.number.lstrip("0"), f"{s.first_day:%m-%d}", f"{s.last_day:%m-%d}", s.overdue)
        for history in await desk.read(ageing.histories, Scope(), day(until))
        for s in stretches(history, RATES, day(until), 360)
    ]


async def test_a_customer_who_nets_a_credit_note_owes_nothing_and_no_interest(desk):
    first = await desk.invoice("a", 120)
    await desk.pay(payment("b1", "120", "invoice 0000000001", "2019-04-10"))
    await desk.note(first, -30, "2019-04-20")
    await desk.invoice("a", 120, "2019-05-01")
    await desk.pay(payment("b2", "90", "invoice 0000000003 less credit note 0000000002", "2019-05-10"))
    assert await desk.open("2019-04-30") == {"1": "-30.00 BGN"}
    assert await desk.open("2019-05-01") == {"3": "90.00 BGN"}
    assert (await desk.read(ageing.aged, Scope(), day("2019-12-31")), await overdue(desk, "2019-12-31")) == ([], [])


async def test_a_credit_goes_to_the_same_sellers_oldest_item_from_the_later_date(desk):
    newer = await desk.invoice("a", 100, "2019-04-15")
    await desk.invoice("a", 100, "2019-04-01")
    await desk.invoice("a", 100, "2019-03-01", regime="bg-energy")
    await desk.invoice("a", -130, "2019-06-10")
    assert await desk.open() == {"1": "70.00 BGN", "3": "100.00 BGN"}
    assert (await overdue(desk, "2019-06-30"))[1:] == [
        ("2", "05-02", "06-10", 100),
        ("1", "05-16", "06-10", 100),
        ("1", "06-11", "06-30", 70),
    ]
    # Paid in full after all, the invoice gives the credit back, but bore interest only on the rest.
    await desk.pay(payment("p", "100", newer.number, "2019-06-20"))
    assert (await desk.placed(), await desk.open()) == ({"p": {"1": 100}}, {"3": "100.00 BGN", "4": "-30.00 BGN"})
    assert (await overdue(desk, "2019-06-30"))[-1] == ("1", "06-11", "06-20", 70)


async def test_a_returned_overpayment_opens_again_all_that_it_had_settled(desk):
    await desk.invoices(("a", 100), ("a", 100))
    await desk.pay(paid := payment("p", "150", "0000000001", end_to_end="e"))
    await desk.give_back(paid, "2019-05-10")
    assert await desk.open("2019-05-09") == {"2": "50.00 BGN"}
    assert await desk.open("2019-05-10") == {"1": "100.00 BGN", "2": "100.00 BGN"}
    assert await overdue(desk, "2019-05-31") == [("1", "05-02", "05-31", 100), ("2", "05-02", "05-31", 100)]


async def test_one_partys_credit_does_not_pay_the_debt_of_the_next(desk):
    old = await desk.invoice("flat", 100)
    await desk.pay(payment("p", "120", old.number))
    await desk.invoice("flat", 50, "2019-05-01", held_since="2019-04")
    await desk.note(old, -5, "2019-05-02")
    assert await desk.open() == {"1": "-5.00 BGN", "payment p": "-20.00 BGN", "2": "50.00 BGN"}
    await desk.pay(payment("q", "10", "flat", "2019-05-03"))
    await desk.refund("flat", "2019-05-04")
    assert await desk.open() == {"2": "40.00 BGN"}


async def test_a_refund_clears_a_credit_once_and_can_be_reversed(desk):
    await desk.invoice("a", 120)
    await desk.pay(payment("p", "150", "0000000001"))
    for on, amount, said in (("2019-04-19", None, "no credit"), ("2019-04-25", "30.01", r"has 30\.00 BGN")):
        with pytest.raises(Refusal, match=said):
            await desk.refund("a", on, amount)
    for _ in range(2):
        [part] = await desk.refund("a", "2019-04-25", 10, reference="T1")
    [rest] = await desk.refund(None, "2019-04-26", payment="p")
    with pytest.raises(Refusal, match="no credit"):
        await desk.refund("a", "2019-04-21", 5)
    state = (await desk.states())["p"]
    assert (part.id, rest.amount, state.status, state.unassigned, state.refunded) == (1, 20, "matched", 0, 30)
    assert (await desk.owed(), (await desk.ledger_accounts())["bank", "BGN"]) == ({}, 120)
    with pytest.raises(Refusal, match="assigned already"):
        await desk.assign("p", account="a")

    await desk.reverse(rest.id, "2019-04-27")
    assert (await desk.placed(), await desk.owed()) == ({"p": {"1": 120, "credit a": 20}}, {("a", "BGN"): -20})
    for number, on, said in ((2, END, "reversed already"), (3, END, "itself a reversal"), (1, "2019-04-24", "is of")):
        with pytest.raises(Refusal, match=said):
            await desk.reverse(number, on)


async def test_what_was_set_off_is_paid_out_only_on_purpose(desk):
    await desk.invoices(("agent", -50), ("agent", 80))
    with pytest.raises(Refusal, match=r"50\.00 more was set off"):
        await desk.refund("agent", "2019-04-20", 50, is_refund=False)
    await desk.refund("agent", "2019-04-20", 50, is_refund=False, despite_set_off=True)
    with pytest.raises(Refusal, match="no credit"):
        await desk.refund("agent", "2019-04-21", 1, is_refund=False, despite_set_off=True)
    assert (await desk.owed(), (await desk.ledger_accounts())["bank", "BGN"]) == ({("agent", "BGN"): 80}, -50)


async def test_a_strangers_payment_is_refunded_without_an_account(desk):
    await desk.pay(payment("p", "55", "not ours"))
    [refund] = await desk.refund(None, "2019-04-22", payment="p")
    state = (await desk.states())["p"]
    assert (state.unassigned, state.refunded, set((await desk.ledger_accounts()).values())) == (0, 55, set())
    await desk.reverse(refund.id, "2019-04-23")
    assert await desk.placed() == {"p": {"?": 55}}


async def test_a_write_off_has_its_reason_and_a_late_payment_is_a_credit_until_it_is_reversed(desk):
    await desk.invoices(("a", 100), ("a", 60))
    for asked, said in (
        ({"on": "2019-03-31", "number": "1"}, "nothing that was open"),
        ({"on": "2019-09-01", "number": "1", "amount": 101}, r"at most 100\.00"),
        ({"on": "2019-09-01", "number": "1", "account": "b"}, "is of account"),
        ({"on": "2019-09-01", "number": "9"}, "no open item"),
    ):
        with pytest.raises(Refusal, match=said):
            await desk.write_off(**asked)
    first, second = await desk.write_off("2019-09-01", account="a", reason="insolvent")
    assert (first.amount, second.amount, (await desk.ledger_accounts())["written-off", "BGN"]) == (-100, -60, 160)
    rows = await desk.read(balances.movements, Scope(), date(2019, 9, 1), END)
    assert [(row.text, row.balance) for row in rows][1] == ("write-off 0000000001: insolvent", 60)
    await desk.pay(payment("p", "100", "0000000001", "2019-10-01"))
    assert await desk.placed() == {"p": {"credit a": 100}}
    await desk.reverse(first.id, "2019-10-02")
    assert (await desk.placed(), await desk.owed()) == ({"p": {"1": 100}}, {})


async def test_an_opening_balance_is_the_oldest_item_and_is_paid_by_its_old_number(desk):
    await desk.pay(payment("early", "25", "invoice 4711", "2019-03-20"))
    await desk.invoice("a", 100, "2019-03-01")
    counts = [await desk.bring_forward("a", 80, "2019-03-15", number="4711", due="2019-01-31") for _ in range(2)]
    with pytest.raises(Refusal, match=r"stands at 80\.00 BGN"):
        await desk.bring_forward("a", 81, "2019-03-15", number="4711")
    await desk.bring_forward("a", -5, "2019-03-15")
    assert (counts, await desk.open()) == ([1, 0], {"1": "100.00 BGN", "4711": "50.00 BGN"})
    [aged] = await desk.read(ageing.aged, Scope(), day("2019-03-31"))
    assert aged.bands == [100, 0, 50, 0, 0, 0]
    await desk.reverse(1, "2019-04-01")
    assert (await desk.open(), (await desk.ledger_accounts())["opening-balances", "BGN"]) == ({"1": "70.00 BGN"}, 5)


async def test_only_a_transfer_that_is_beyond_doubt_a_refund_is_posted_as_one(desk):
    await desk.invoices(("a", 120), ("b", 120))
    await desk.pay(payment("p", "150", "0000000001"), payment("q", "150", "0000000002"))
    await desk.refund("b", "2019-04-24")

    async def take(*rows):
        outgoing = [payment(*row[:3], "2019-04-25", payer=row[3], outgoing=True) for row in rows]
        async with desk.ledger.store.write() as transaction:
            return await payouts.take(transaction, outgoing)

    supplier = ("s", "-30", "Invoice 0000000001", "Stationer"), ("t", "-20", "refund of invoice 1", "")
    assert await take(*supplier, ("u", "-30", "refund 0000000001", "Stationer")) == []
    refunds = ("v", "-30", "refund on invoice 0000000001", ""), ("w", "-30", "0000000002", "INVENTED B")
    posted, doubted = await take(*refunds)
    assert ("posted as a refund" in posted, "taken to be adjustment 1" in doubted) == (True, True)
    assert (await take(refunds[0]), await desk.owed()) == ([], {})
    await take(("x", "30", "refund on invoice 0000000001", ""))
    assert await desk.owed() == {("a", "BGN"): -30}


async def test_the_read_model_has_what_the_pages_need(desk):
    first, second, _ = await desk.invoices(("a", 100), ("a", 100), ("b", -40))
    note = await desk.note(second, 10, "2019-05-20")
    await desk.pay(payment("p", "130", first.number))
    [written] = await desk.write_off("2019-05-25", 5, number="2")
    await desk.reverse(written.id, "2019-05-26")
    await desk.write_off("2019-05-27", 4, number="2")
    await desk.show()
    db, today = desk.db, day("2019-06-05")

    [balance] = await open_items.balances(db, REGIME, "a")
    assert (balance.invoiced, balance.paid, balance.adjusted, balance.owed) == (210, 130, -4, 76)
    item = (await open_items.of_documents(db, [(REGIME, "a", note.id)]))[note.id]
    assert (item.number, item.open, item.overdue(today)) == (second.number, 76, 66)
    for standing, numbers in (("overdue", [2]), ("credit", [3]), ("open", [2, 3]), ("settled", [1, -1])):
        assert [each.id for each in (await open_items.find(db, Where(), Window(), standing, today)).items] == numbers
    statement = await desk.read(balances.movements, Scope(account="a"), date.min, END)
    moves = (await open_items.movements(db, REGIME, "a", Window())).items[::-1]
    assert [(m.change.text, m.change.amount, m.balance) for m in moves] == [r[4:5] + r[6:8] for r in statement]
    aged = (await open_items.aged(db, Where(), Window(), today)).items
    assert [[row.not_due, *row.overdue, row.payable] for row in aged] == [
        row.bands for row in await desk.read(ageing.aged, Scope(), today)
    ]
    assert [total.balance for total in await open_items.aged_totals(db, Where(), today)] == [Decimal(36)]
    shown = {(b.ledger_account, b.currency): b.debit - b.credit for b in await books.trial_balance(db, Where(), today)}
    assert shown == {key: amount for key, amount in (await desk.ledger_accounts(today)).items() if amount}
    listed = (await books.adjustments(db, Where(account="a"), Window())).items
    assert [(each.id, each.reverses, each.reversed_by) for each in listed] == [
        (3, None, None),
        (2, 1, None),
        (1, None, 2),
    ]
