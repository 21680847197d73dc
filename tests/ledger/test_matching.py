"""A wrong match is worse than none."""

from decimal import Decimal

import pytest

from tests.ledger.desk import IBAN, REGIME, SELLER, money
from tests.ledger.paying import payment
from tollbook.creditor_references import creditor_reference
from tollbook.errors import Refusal
from tollbook.payments import Holder, Remitted
from tollbook_read_model import payments
from tollbook_read_model.paging import Where, Window

HOME, POST_OFFICE = "BG18RZBB91550123456789", "LT121000011101001000"


def stating(name, amount, *blocks):
    remitted = tuple(Remitted(number=number, amount=money(part)) for number, part in blocks)
    return payment(name, amount, "", references=tuple(number for number, _ in blocks), remitted=remitted)


async def test_stated_amounts_go_where_they_are_stated(desk):
    await desk.invoices(*((account, 120) for account in "abcdefgh"))
    await desk.pay(
        stating("split", "150", ("0000000001", 50), ("0000000002", 100)),
        stating("over", "200", ("0000000003", 130), ("4", 20)),
        stating("short", "100", ("0000000005", 60), ("0000000006", 60)),
        stating("early", "100", ("0000000007", 30), ("0000000009", 70)),
        payment("in words", "90", "invoices 8 (40.00) and 5 (50.00)"),
    )
    assert await desk.placed() == {
        "split": {"1": 50, "2": 100},
        "over": {"3": 120, "4": 20, "credit c": 10, "?": 50},
        "short": {"?": 100},
        "early": {"7": 30, "?": 70},
        "in words": {"8": 40, "5": 50},
    }
    assert "more than was paid" in (await desk.states())["short"].note
    await desk.invoice("i", 120)
    assert (await desk.placed())["early"] == {"7": 30, "9": 70}


async def test_a_deducted_credit_note_lowers_what_its_own_account_is_paid(desk):
    old, *_ = await desk.invoices(("a", 120), ("a", 120), ("b", 100))
    await desk.pay(payment("first", "120", old.number, "2019-04-02"))
    note = await desk.note(old, -30, "2019-04-10")
    await desk.pay(stating("p", "190", ("0000000002", 120), (note.number, -30), ("0000000003", 100)))
    assert ((await desk.placed())["p"], await desk.open()) == ({"2": 90, "3": 100}, {})


async def test_a_reference_comes_before_a_full_number_and_that_before_a_short_one(desk):
    *_, third = await desk.invoices(("a", 100), ("a", 100), ("a", 100))
    text = f"invoice 1, 0000000002 and {creditor_reference(third.number)}"
    await desk.pay(payment("p", "150", text))
    assert await desk.placed() == {"p": {"3": 100, "2": 50}}


async def test_a_customer_number_never_pays_a_strangers_invoice(desk):
    """Invoice 2 is of account 0007."""
    cases = [
        ("50", "0002", "Invented 0002", {"1": 50}),
        ("50", "0002", "", {"1": 50}),
        ("20", "2", "INVENTED 0002", {"1": 20}),
        ("20", "customer 0002", "", {"1": 20}),
        ("70", "0002", "", {"2": 70}),
        ("20", "0002", "Invented 0007", {"2": 20}),
        ("70", "0002", "Invented 0002", {"1": 50, "credit 0002": 20}),
        ("20", "0002", "", {"?": 20}),
        ("20", "invoice 0002", "", {"?": 20}),
        ("20", "invoice 2", "", {"2": 20}),
        ("20", "0007", "", {"2": 20}),
        ("20", "flat 0007", "", {"?": 20}),
        ("70", "flat 0007", "", {"2": 70}),
        ("20", "customer 0002, invoice 2", "", {"1": 20}),
    ]
    for amount, text, payer, placed in cases:
        await desk.empty()
        await desk.invoices(("0002", 50), ("0007", 70))
        await desk.pay(payment("p", amount, text, payer=payer))
        assert (await desk.placed())["p"] == placed, (amount, text, payer)


async def test_an_account_that_has_no_invoice_yet_is_known_by_its_id_too(desk):
    await desk.invoices(("a", 50), ("b", 70))
    new = (Holder(REGIME, SELLER, "0002", "Ivan Newcomer"),)
    await desk.pay(payment("p", "20", "0002"), payment("q", "30", "0002", payer="NEWCOMER IVAN"), holders=new)
    await desk.pay(payment("early", "15", "client flat-9"))
    assert await desk.placed() == {"p": {"?": 20}, "q": {"credit 0002": 30}, "early": {"?": 15}}
    await desk.invoices(("0002", 100), ("flat-9", 100), on="2019-05-01")
    assert await desk.placed() == {"p": {"?": 20}, "q": {"3": 30}, "early": {"4": 15}}


async def test_an_account_id_pays_the_oldest_items_and_a_plain_word_does_not(desk):
    await desk.invoice("cargo", 100, "2019-04-05")
    await desk.invoice("cargo", 100, "2019-04-01")
    await desk.pay(payment("p", "130", "Cargo"), payment("q", "10", "for cargo transport"))
    await desk.pay(payment("dollars", "5", "cargo", currency="USD"))
    assert await desk.placed() == {"p": {"2": 100, "1": 30}, "q": {"?": 10}, "dollars": {"?": 5}}


async def test_an_iban_counts_while_only_one_account_has_paid_from_it(desk):
    await desk.invoices(("a", 100), ("a", 100), ("b", 100), ("c", 100))
    await desk.pay(
        payment("1 vague", "11", "thanks", "2019-04-10", payer_iban=POST_OFFICE),
        payment("2", "10", "0000000003", "2019-04-11", payer_iban=POST_OFFICE),
        payment("3", "10", "0000000004", "2019-04-12", payer_iban=POST_OFFICE),
        payment("4", "100", "0000000001", payer_iban=HOME),
    )
    await desk.pay(payment("5 home", "60", "thanks", payer_iban=HOME), payment("6", "5", "invoice 3", payer_iban=HOME))
    placed = await desk.placed()
    assert [placed[name] for name in ("1 vague", "5 home", "6")] == [{"?": 11}, {"2": 60}, {"?": 5}]
    await desk.pay(payment("7", "5", "0000000003", payer_iban=HOME), payment("8", "5", "thanks", payer_iban=HOME))
    assert (await desk.placed())["8"] == {"?": 5}


async def test_a_guess_counts_only_if_the_account_or_the_sum_agrees(desk):
    await desk.invoices(("a", 10), ("a", 20), ("a", 30), ("b", 10), ("c", 20), ("d", 30), ("e", 10), ("f", 20))
    await desk.pay(payment("own", "45", "invoices 1-3"), payment("sum", "60", "invoices 4 to 6"))
    await desk.pay(payment("neither", "15", "invoice 7, 8 rooms"))
    assert await desk.placed() == {
        "own": {"1": 10, "2": 20, "3": 15},
        "sum": {"4": 10, "5": 20, "6": 30},
        "neither": {"7": 10, "?": 5},
    }


async def test_an_excess_is_a_credit_only_where_it_is_plain_whose_it_is(desk):
    await desk.invoices(("a", 100), ("b", 100), ("c", 100), ("d", 100))
    await desk.pay(
        payment("both", "250", "0000000001 0000000002"),
        payment("waits", "150", "invoices 3 and 5"),
        payment("first", "100", "0000000004"),
        payment("twice", "100", "0000000004", "2019-04-21"),
    )
    placed = await desk.placed()
    assert (placed["both"]["?"], placed["waits"], placed["twice"]) == (50, {"3": 100, "?": 50}, {"credit d": 100})
    await desk.invoice("e", 50)
    assert (await desk.placed())["waits"] == {"3": 100, "5": 50}


async def test_what_is_left_gets_ranked_suggestions_that_stay_current(desk):
    await desk.invoices(("a", 77), ("b", 77), ("c", 40))
    await desk.pay(payment("p", "77", "march", payer="INVENTED B", iban=IBAN), payment("q", "9", "?", payer_iban=HOME))
    await desk.pay(payment("r", "8", "", payer_iban=HOME), payment("s", "31", "ref 3 thanks"))

    async def suggested():
        await desk.show()
        shown = {s.payment.id: s.suggestions for s in (await payments.find(desk.db, Where(), Window())).items}
        assert shown == {name: state.suggestions for name, state in (await desk.states()).items()}
        return {name: [(s.account, s.number.lstrip("0"), len(s.reasons)) for s in own] for name, own in shown.items()}

    assert await suggested() == {"p": [("b", "2", 2), ("a", "1", 1)], "q": [], "r": [], "s": [("c", "3", 1)]}
    await desk.pay(payment("t", "77", "0000000002"))
    await desk.assign("q", account="c")
    assert await suggested() == {"p": [("a", "1", 1)], "q": [], "r": [("c", "", 1)], "s": [("c", "3", 1)], "t": []}
    assert (await desk.placed())["r"] == {"?": 8}, "one assignment draws no other payment along"


async def test_a_clerk_moves_a_credit_and_a_refusal_changes_nothing(desk):
    _, _, other = await desk.invoices(("a", 100), ("a", 100), ("b", 100))
    await desk.pay(payment("p", "130", "0000000001"))
    assert await desk.placed() == {"p": {"1": 100, "2": 30}}
    with pytest.raises(Refusal, match=r"to 100\.00 BGN"):
        await desk.assign("p", other, 101, afresh=True)
    await desk.show()
    assert [s.settled for s in (await payments.one(desk.db, "p")).settlements] == [100, 30]
    await desk.assign("p", other, 20)
    assert await desk.placed() == {"p": {"1": 100, "2": 10, "3": 20}}
    state = await desk.assign("p", afresh=True, account="b")
    assert (state.status, state.unassigned, state.note) == ("excess", 30, "30.00 BGN is a credit of b")
    assert await desk.owed() == {("a", "BGN"): 200, ("b", "BGN"): Decimal(-30)}
