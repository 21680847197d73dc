from datetime import date
from decimal import Decimal

import pytest

from tests.ledger.paying import EXAMPLES, invoiced, pay, payment, states
from tests.support import rail
from tollbook.errors import Refusal
from tollbook.parties import InterestRate
from tollbook.payments import AssignPayment
from tollbook_app.verification import verify
from tollbook_gateway.bank import read_payments
from tollbook_gateway.files import ReadOptions, Report
from tollbook_ledger.reports.ageing import Dated, History, Party
from tollbook_ledger.reports.interest import stretches


def read(path):
    return read_payments(path, ReadOptions(), Report())


def test_a_later_version_of_a_statement_gives_the_same_payments(tmp_path):
    text = (EXAMPLES / "statement.xml").read_text().replace("001.02", "001.08")
    (tmp_path / "v8.xml").write_text(text.replace("<Sts>BOOK</Sts>", "<Sts><Cd>BOOK</Cd></Sts>"))
    assert read(tmp_path / "v8.xml") == read(EXAMPLES / "statement.xml")
    assert [each.amount for each in read(tmp_path / "v8.xml")] == [120, 240, -240]


def test_a_statement_with_entities_is_refused(tmp_path):
    text = (EXAMPLES / "statement.xml").read_text().replace("<Document", '<!DOCTYPE d [<!ENTITY a "b">]><Document')
    (tmp_path / "s.xml").write_text(text)
    with pytest.raises(Refusal, match="DOCTYPE"):
        read(tmp_path / "s.xml")


def test_a_clerks_table_reads_in_local_forms_and_equal_rows_are_two_payments(tmp_path):
    text = "Date;Amount;Currency;Reference\n" + "20.04.2019;1 200,50;BGN;фактура 1\n" * 2
    (tmp_path / "p.csv").write_text(text, "utf-16")
    first, second = read(tmp_path / "p.csv")
    assert (first.amount, first.booked_on, first.text) == (Decimal("1200.50"), date(2019, 4, 20), "фактура 1")
    assert first.id != second.id


async def test_a_statement_counts_once_and_its_reversal_opens_the_invoice_again(books_on_each_log):
    books = books_on_each_log
    await invoiced(books)
    for _ in range(2):
        await pay(books, *read(EXAMPLES / "statement.xml"))
    await pay(books, payment("again", "240", "0000000002", "2019-04-25"))
    found = sorted((await states(books)).values(), key=str)
    assert found == [("matched", 0, {"1": 120}), ("matched", 0, {"2": 240}), ("reversal", 0, {}), ("reversed", 0, {})]
    assert await verify(books.system) == []


async def test_payments_wait_for_their_invoice_and_the_rest_is_assigned_by_hand(books):
    await pay(books, payment("early", "200", "invoices 1 and 2"), payment("vague", "500", "flat 2"))
    await pay(books, payment("elsewhere", "5", "0000000002", iban="LT121000011101001000"))
    await pay(books, payment("euro-too-soon", "5", "0000000002", currency="EUR"))
    _, second = await invoiced(books)
    found = await states(books)
    assert found.pop("early") == ("partial", 0, {"1": 120, "2": 80})
    assert {status for status, _, _ in found.values()} == {"unmatched"}

    async def assign(name, **options):
        request = await books.gateway.request(lambda request, _: AssignPayment(request, name, second.id, **options))
        await books.gateway.wait(request)

    with pytest.raises(Refusal, match=r"to 160\.00 BGN"):
        await assign("vague", amount=Decimal(161))
    await assign("vague")
    assert (await states(books))["vague"] == ("excess", 340, {"2": 160})
    await assign("early", afresh=True)
    assert (await states(books))["early"] == ("excess", 120, {"2": 80})
    assert await verify(books.system) == []


async def test_euro_settle_what_a_credit_note_leaves_and_follow_the_replacement(books):
    first, _ = await invoiced(books)
    await books.send([rail.run("r1", "50", revision="2")])
    await books.close("2019-03")
    await pay(books, payment("p", "30.68", "0000000001", "2026-01-05", "EUR"))
    assert await states(books) == {"p": ("matched", 0, {"1": 60})}
    await books.load({"accounts": [rail.accounts("a")[0] | {"name": "Renamed"}]})
    await books.finish(await books.gateway.annul(first.id, first.number, "name", "test"))
    assert await states(books) == {"p": ("matched", 0, {"4": 60})}
    assert await verify(books.system) == []


def test_interest_is_split_at_rate_changes_and_part_payments_and_needs_a_rate():
    charged, paid = [Dated(date(2019, 4, 30), Decimal(3600))], [Dated(date(2019, 5, 10), Decimal(1800))]
    history = History(Party("bg-energy", "a", "s", "BGN"), "1", "heat", charged, paid)
    rates = [InterestRate(valid_from="2019-01-01", rate="0.1"), InterestRate(valid_from="2019-05-21", rate="0.2")]
    found = [(s.days, s.interest) for s in stretches(history, rates, date(2019, 5, 25), 360)]
    assert found == [(10, 10), (10, 5), (5, 5)]
    with pytest.raises(Refusal, match="no interest rate for 2019-05-01"):
        list(stretches(history, rates[1:], date(2019, 5, 25), 360))


def test_a_negative_invoice_is_never_overdue():
    history = History(Party("r", "a", "s", "BGN"), "1", "commission", [Dated(date(2019, 4, 30), Decimal(-50))], [])
    assert (history.unpaid(), history.balance()) == ([], -50)
