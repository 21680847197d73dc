"""What a note, an annulment or a reversal does to an item that was written off. The amounts are worked by hand."""

from datetime import date

import pytest
from beancount import loader

from tests.ledger.desk import END, REGIME, day, money
from tests.ledger.paying import payment
from tollbook.errors import Refusal
from tollbook.messages import Annulled, Issued
from tollbook.parties import InterestRate
from tollbook_ledger import rebuild
from tollbook_ledger.accounts import adjustments
from tollbook_ledger.accruals import receivables
from tollbook_ledger.reports import ageing, balances, beancount
from tollbook_ledger.reports.balances import Scope
from tollbook_ledger.reports.interest import stretches


async def standing(desk, on=END, currency="BGN"):
    """What is open, and the bad debt."""
    return list((await desk.open(on)).values()), (await desk.ledger_accounts(on))["written-off", currency]


async def written_off(desk, gross=120, amount=None, issued="2019-04-01", on="2019-09-01"):
    """On fresh books, after the last ones have been verified."""
    assert await desk.breaks() == []
    await desk.empty()
    invoice = await desk.invoice("a", gross, issued)
    await desk.write_off(on, amount, number="1")
    return invoice


async def test_a_credit_note_takes_back_the_write_off_and_only_the_rest_can_be_reversed(desk):
    note = await desk.note(await written_off(desk), -30, "2019-10-01")
    await desk.issue(note)  # A message may come twice.
    assert (await standing(desk, "2019-09-30"), await standing(desk)) == (([], 120), ([], 90))
    with pytest.raises(Refusal, match="no credit"):
        await desk.refund("a", "2019-10-02")
    rows = await desk.read(balances.movements, Scope(), day("2019-10-01"), END)
    assert (rows[-1].text, rows[-1].amount) == ("write-off taken back on 0000000001: credit note 0000000002", 30)
    async with desk.ledger.store.read() as db:
        assert (await receivables.of_accounts(db, REGIME, ["a"], END))["a"].owed == ()
    entries = await desk.read(balances.entries, Scope(), date.min, END)
    assert loader.load_string("".join(beancount.directives(entries)))[1] == []
    async with desk.ledger.store.write() as transaction:
        await rebuild.remake_accounts(transaction)
    assert await desk.read(balances.entries, Scope(), date.min, END) == entries

    with pytest.raises(Refusal, match="only with its write-off"):
        await desk.reverse(2, "2019-11-01")
    assert [each.amount for each in await desk.reverse(1, "2019-11-01")] == [120, -30]
    assert (await standing(desk), await desk.breaks()) == ((["90.00 BGN"], 0), [])
    unlinked = "SET LOCAL session_replication_role = replica; UPDATE adjustments SET takes_back = NULL WHERE id = 2"
    await desk.ledger.store.pool.execute(unlinked)
    assert any("adjustment 2" in each and "no part of the write-off" in each for each in await desk.breaks())
    await desk.empty()


async def test_only_what_was_paid_becomes_a_credit(desk):
    invoice = await desk.invoice("a", 120)
    await desk.pay(payment("p", "50", invoice.number, "2019-05-01"))
    await desk.write_off("2019-09-01", number="1")
    await desk.note(invoice, -100, "2019-10-01")
    assert await standing(desk) == (["-30.00 BGN"], 0)

    await desk.note(await written_off(desk), -30, "2019-08-01")
    assert [each.booked_on for each in await desk.read(adjustments.every)] == [day("2019-09-01")] * 2
    assert (await standing(desk, "2019-08-31"), await standing(desk)) == ((["90.00 BGN"], 0), ([], 90))

    await desk.note(await written_off(desk, -40), 15, "2019-10-01")
    assert await standing(desk) == ([], -25)

    await desk.bring_forward("b", 80, "2019-03-15")
    [given_up] = await desk.write_off("2019-09-01", account="b")
    await desk.reverse(given_up.id - 1, "2019-10-01")
    assert (await standing(desk), await desk.breaks()) == (([], -25), [])


async def test_a_replacement_is_owed_afresh_and_a_reissued_note_counts_once(desk):
    invoice = await written_off(desk)
    await desk.hand(annulled := Annulled("r", invoice, "name", day("2019-10-01")))
    assert await standing(desk) == ([], 0)

    await written_off(desk)
    replacement = desk.document("a", 120, "2019-10-01", period=invoice.period, replaces=invoice.number)
    await desk.hand(annulled, Issued("r", replacement), annulled)
    assert await standing(desk) == (["120.00 BGN"], 0)

    # An invoice's notes are reissued with it, one by one.
    chain = [await desk.invoice("b", 120)]
    chain += [await desk.note(chain[0], gross, "2019-05-01") for gross in (30, -5, 20)]
    await desk.write_off("2019-09-01", account="b")
    for document in chain:
        await desk.annul(document, "2019-10-01")
    assert await standing(desk) == (["120.00 BGN", "165.00 BGN"], 0)

    invoice = await written_off(desk)
    await desk.annul(await desk.note(invoice, 10, "2019-09-01"), "2019-09-02")
    assert await standing(desk) == (["10.00 BGN"], 120)
    await desk.annul(await desk.note(invoice, -30, "2019-10-01"), "2019-10-02")
    assert (await standing(desk), await desk.breaks()) == (([], 100), [])


async def test_interest_runs_on_what_was_owed_and_not_given_up(desk):
    await desk.note(await written_off(desk, amount=50), -30, "2019-10-01")
    assert await standing(desk) == (["70.00 BGN"], 20)
    [history] = await desk.read(ageing.histories, Scope(), END, settled_too=True)
    late = stretches(history, [InterestRate(valid_from="2019-01-01", rate="0.1")], day("2019-10-31"), 360)
    # 90.00 for the 123 days to 1 September, and 70.00 for 60 more.
    assert [each.interest for each in late] == [money("3.08"), money("1.17")]


async def test_a_write_off_is_taken_back_in_its_own_currency(desk):
    invoice = await written_off(desk, issued="2025-11-01", on="2025-12-20")
    await desk.note(invoice, "-15.36", "2026-02-01", "EUR", leva=-30)  # Line by line; as one sum it is 15.34.
    assert await standing(desk) == ([], 90)

    invoice = await written_off(desk, issued="2025-11-01", on="2026-01-20")
    await desk.note(invoice, -30, "2025-12-01")
    assert await standing(desk, currency="EUR") == ([], money("46.02"))
    await desk.note(invoice, "-46.04", "2026-02-01", "EUR", leva=-90)
    assert (await standing(desk, currency="EUR"), await desk.breaks()) == (([], 0), [])
