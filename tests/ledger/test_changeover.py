"""On 2026-01-01 each open item in leva is restated in euro on its own. 120.00 BGN is 61.35502 EUR."""

from decimal import Decimal

from tests.ledger.desk import REGIME, day
from tests.ledger.paying import payment
from tollbook_ledger.accruals import receivables
from tollbook_read_model import open_items

D = Decimal


def euro(name, amount, text, on="2026-01-15", **more):
    return payment(name, amount, text, on, "EUR", **more)


async def differences(desk):
    return (await desk.ledger_accounts())["conversion-differences", "EUR"]


async def test_each_item_is_restated_by_itself_and_the_sum_converted_leaves_nothing(desk):
    await desk.invoices(*[("a", 120)] * 3, on="2025-12-01")
    assert await desk.owed("2025-12-31") == {("a", "BGN"): 360}
    assert await desk.owed("2026-01-01") == {("a", "EUR"): D("184.08")}
    await desk.pay(paid := euro("p", "184.07", "invoices 1, 2, 3", end_to_end="e"))
    assert (await desk.placed(), await desk.open()) == ({"p": {"1": 120, "2": 120, "3": 120}}, {})
    assert (await differences(desk), (await desk.states())["p"].status) == (D("0.01"), "matched")
    await desk.give_back(paid, "2026-01-20")
    assert (set((await desk.open()).values()), await differences(desk)) == ({"61.36 EUR"}, 0)


async def test_only_what_comes_from_converting_is_a_conversion_difference(desk):
    """100.00 BGN is 51.12919 EUR, and 110.00 BGN is 56.24211 EUR."""
    for gross, currency, paid, text, left, difference in (
        ([120] * 6, "BGN", "368.13", "cargo", 0, "0.03"),
        ([110] * 3, "BGN", "168.73", "invoices 1, 2, 3", 0, "-0.01"),
        ([120], "BGN", "61.35", "0000000001", 0, "0.01"),
        ([120], "BGN", "61.34", "0000000001", "0.02", 0),
        ([120], "BGN", "61.37", "0000000001", "-0.01", 0),
        ([110], "BGN", "56.23", "0000000001", "0.01", 0),
        (["61.36"], "EUR", "61.35", "0000000001", "0.01", 0),
    ):
        await desk.empty()
        on = "2025-12-01" if currency == "BGN" else "2026-01-05"
        await desk.invoices(*(("cargo", each) for each in gross), on=on, currency=currency)
        await desk.pay(euro("p", paid, text))
        assert (sum((await desk.owed()).values()), await differences(desk)) == (D(left), D(difference)), paid
        state = (await desk.states())["p"]
        assert sum(each.paid for each in state.settlements) + state.unassigned + state.written_off == D(paid)


async def test_an_overpayment_in_leva_is_a_credit_and_then_pays_in_euro(desk):
    await desk.invoice("a", 120, "2025-12-01")
    await desk.pay(payment("p", "150", "invoice 0000000001", "2025-12-10"))
    assert await desk.owed("2025-12-31") == {("a", "BGN"): -30}
    assert await desk.open("2026-01-31") == {"payment p": "-15.34 EUR"}
    second = await desk.invoice("a", 120, "2026-02-01", "EUR")
    for is_by_hand in (False, True):
        if is_by_hand:
            await desk.assign("p", second)
        assert (await desk.placed(), await desk.open()) == ({"p": {"1": 120, "2": D("15.34")}}, {"2": "104.66 EUR"})
        assert await desk.owed("2025-12-31") == {("a", "BGN"): -30}
    await desk.show()
    assert [(b.currency, b.owed) for b in await open_items.balances(desk.db, REGIME, "a")] == [
        ("BGN", 0),
        ("EUR", D("104.66")),
    ]


async def test_a_credit_in_leva_is_refunded_in_euro(desk):
    await desk.invoice("a", 120, "2025-12-01")
    await desk.pay(payment("p", "240", "0000000001", "2025-12-10"))
    [refund] = await desk.refund("a", "2026-02-10")
    assert (refund.amount, refund.currency, await desk.owed()) == (D("61.36"), "EUR", {})
    assert (await desk.states())["p"].refunded == 120


async def test_leva_that_are_imported_late_or_returned_in_2026_change_what_was_restated(desk):
    await desk.invoices(("a", 120), ("a", 120), on="2025-12-01")
    await desk.pay(paid := payment("p", "150", "0000000001", "2025-12-30", end_to_end="e"))
    assert await desk.open("2026-01-01") == {"2": "46.02 EUR"}
    await desk.give_back(paid, "2026-01-03")
    assert (await desk.open(), await desk.owed()) == ({"1": "61.36 EUR", "2": "61.36 EUR"}, {("a", "EUR"): D("122.72")})


async def test_documents_in_euro_that_cancel_an_item_in_leva_leave_no_cent(desk):
    paid, unpaid = await desk.invoices(("a", "3776.40"), ("b", "3776.40"), on="2025-12-01")
    await desk.pay(payment("p", "3776.40", paid.number, "2025-12-20"))
    await desk.annul(paid, "2026-01-15", "1930.87", "EUR", leva="3776.40")
    await desk.note(unpaid, "-1930.85", "2026-01-15", "EUR", leva="-3776.40")
    assert (await desk.owed(), await differences(desk)) == ({}, D("0.02"))


async def test_books_that_only_replay_history_change_over_with_their_first_euro(desk):
    await desk.invoices(("a", 120), ("b", 120))
    assert await desk.owed() == {("a", "BGN"): 120, ("b", "BGN"): 120}
    await desk.pay(euro("p", "10", "0000000001"))
    assert await desk.owed() == {("a", "EUR"): D("51.36"), ("b", "EUR"): D("61.36")}
    assert await desk.owed("2025-12-31") == {("a", "BGN"): 120, ("b", "BGN"): 120}
    [settlement] = (await desk.states())["p"].settlements
    assert (settlement.settled, settlement.left_open, settlement.left_in_euro) == (D("19.56"), D("100.44"), D("51.36"))


async def test_the_balance_brought_forward_is_that_of_the_statement_to_the_cent(desk):
    for month in ("09", "10", "11"):
        await desk.invoice("a", 10, f"2025-{month}-01")
    await desk.invoice("a", 120, "2025-12-01")
    await desk.pay(payment("p", "30", "a", "2025-12-10"))
    async with desk.ledger.store.read() as db:
        found = await receivables.of_accounts(db, REGIME, ["a"], day("2026-01-05"))
    assert [row[1:] for row in found["a"].owed] == [("2025-11", "EUR", D("61.36"))]
    assert await desk.owed() == {("a", "EUR"): D("61.36")}
