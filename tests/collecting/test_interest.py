"""Late interest: each day once, whatever comes later."""

import io
from decimal import Decimal

import pytest
from beancount import loader
from msgspec.structs import replace

from tests.collecting.debts import (
    RATES,
    balances,
    day,
    done,
    interest,
    numbered,
    owing,
    railway,
    reminded,
    reverse,
    run,
    view,
)
from tests.ledger.paying import pay, payment, states
from tests.support import rail
from tollbook.adjustments import BringForward, OpeningBalance, WriteOff
from tollbook.errors import Refusal
from tollbook.payments import Holder
from tollbook_app import reports
from tollbook_app.rebuild import rebuild
from tollbook_app.reports import Format, Scope
from tollbook_app.verification import verify
from tollbook_gateway.audit import Trail
from tollbook_ledger.collecting import arrears
from tollbook_read_model import demands
from tollbook_read_model.paging import Where, Window


async def test_each_day_is_charged_once_whatever_comes_later(books, monkeypatch):
    monkeypatch.setattr(arrears, "IN_A_PAGE", 2)
    invoices = await owing(books, setup := railway("abcdef"))
    await pay(books, payment("b", "3600", "0000000002", "2019-05-01", end_to_end="B"))

    ten_days = dict.fromkeys("acdef", "10.00")
    assert await interest(books, "2019-05-11", dry_run=True) == ten_days
    assert await balances(books, "interest") == {}
    assert await interest(books, "2019-05-11") == ten_days
    assert await interest(books, "2019-05-11") == {}
    # 19 days at 1.00 and 11 at 2.00.
    assert await interest(books, "2019-05-31") == dict.fromkeys("acdef", "31.00")
    with pytest.raises(Refusal, match="dated 2019-05-31, so no more can be dated 2019-05-30"):
        await interest(books, "2019-05-30")

    await pay(
        books,
        payment("a", "1800", "0000000001", "2019-05-11"),
        payment("b back", "-3600", "", "2019-05-25", end_to_end="B"),
        payment("e", "3600", "0000000005", "2019-04-30"),
    )
    await books.send([rail.run("c/2019-03", "2250", "c", revision="2")])
    [note] = await books.close("2019-03", issue_date=day("2019-05-31"))
    setup["accounts"][3]["name"] = "Renamed (sample)"
    await books.load(setup)
    await books.finish(await books.gateway.annul(invoices[3].id, "", "name", "test", day("2019-05-26")))
    assert await interest(books, "2019-05-31") == {
        "a": "-15.50",  # 10 × 1.00 + 9 × 0.50 + 11 × 1.00, less 41.00
        "b": "41.00",
        "c": "-10.25",  # A quarter was never owed.
        "d": "-31.00",  # Its replacement fell due on 26 May.
        "e": "-41.00",
    }
    assert await interest(books, "2019-05-31") == {}
    charged = {"a": "25.50", "b": "41.00", "c": "30.75", "d": "10.00", "f": "41.00"}
    assert await balances(books, "interest") == {f"{account} BGN": f"-{each}" for account, each in charged.items()}
    assert note.number == "0000000007"
    assert (await balances(books, "vat"))["f BGN"] == "-600.00"

    # The first two notes have fallen due by now, and bear nothing.
    assert await interest(books, "2019-07-10", account="f") == {"f": "80.00"}
    assert (await numbered(books, "INT-000016")).interest[0].earlier == ("INT-000005", "INT-000010")
    assert await verify(books.system) == []


async def test_a_note_is_paid_reversed_and_waived_and_survives_a_rebuild(books):
    await owing(books, railway("abc", RATES[:1]))
    first, second, _ = await run(books, "interest_note", "2019-05-11")
    assert (first.number, first.due_date) == ("INT-000001", day("2019-06-10"))
    await pay(
        books,
        payment("by reference", "10", first.payment_reference, "2019-05-12"),
        payment("by number", "10", "interest INT 2", "2019-05-12"),
        payment("short", "5", "invoice 3", "2019-05-21"),
    )
    assert {name: state[2] for name, state in (await states(books)).items()} == {
        "by reference": {"INT-000001": 10},
        "by number": {"INT-000002": 10},
        "short": {"3": 5},
    }

    reversal = await reverse(books, "INT-000002", "2019-05-21")
    assert (reversal.number, reversal.gross, reversal.reverses) == ("INT-000004", -10, second.id)
    await reverse(books, "INT-000003", "2019-05-21", waive=True)
    assert await balances(books, "receivables") == {"a BGN": "3600.00", "b BGN": "3590.00", "c BGN": "3595.00"}
    for number, on, cause in (
        ("INT-000002", "2019-05-21", "reversed already, by INT-000004"),
        ("INT-000004", "2019-05-21", "itself the reversal"),
        ("INT-000001", "2019-05-20", "no more can be dated"),
    ):
        with pytest.raises(Refusal, match=cause):
            await reverse(books, number, on)
    assert await interest(books, "2019-05-21") == {"a": "10.00", "b": "20.00", "c": "10.00"}
    # Now c owed only 4.00 of interest. Its 10.00 come back, and no more for the waiver.
    await pay(books, payment("c", "3600", "0000000003", "2019-05-05"))
    assert await interest(books, "2019-05-21") == {"c": "-10.00"}

    before = await demands.find(await view(books), Where(), Window()), await balances(books, "receivables")
    assert [d.reversed_by for d in before[0].items if d.reversed_by] == ["INT-000005", "INT-000004"]
    await rebuild(books.system, "test")
    assert (await demands.find(await view(books), Where(), Window()), await balances(books, "receivables")) == before
    assert await interest(books, "2019-05-21") == {}
    assert await verify(books.system) == []

    await reports.export(
        books.system, Scope(), day("2019-01-01"), day("2019-12-31"), Format.BEANCOUNT, out := io.BytesIO()
    )
    entries, errors, _ = loader.load_string(out.getvalue().decode())
    legs = [leg for entry in entries for leg in getattr(entry, "postings", ())]
    assert errors == []
    assert sum(leg.units.number for leg in legs if leg.account.startswith("Income:Interest")) == -40
    trail = {(e.action, e.outcome) for e in await Trail(books.gateway.store).entries("interest", 0, 100)}
    assert trail >= {("issue interest", "done"), ("waive interest", "done"), ("reverse interest", "refused")}

    await books.sql("invoicing", "ALTER TABLE interest_lines DISABLE TRIGGER append_only")
    await books.sql("invoicing", "DELETE FROM interest_lines WHERE demand = $1", first.id)
    await books.sql("ledger", "ALTER TABLE interest_notes DISABLE TRIGGER append_only")
    await books.sql("ledger", "DELETE FROM interest_notes WHERE id = $1", second.id)
    found = "\n".join(map(str, await verify(books.system)))
    assert "INT-000001: its lines are not filed" in found
    assert "INT-000006: it charges 10.00 on 0000000001, where the notes before it leave 20.00" in found
    assert "INT-000002: the ledger does not have it" in found


async def test_interest_goes_on_in_euro(books):
    await owing(books, railway("abc", RATES[:1]), "2025-10", "2025-11-01")
    await pay(books, payment("b", "3600", "0000000002", "2025-12-21"), payment("c", "3600", "0000000003", "2025-12-11"))
    assert await interest(books, "2025-12-11") == dict.fromkeys("abc", "10.00")
    a, b = await run(books, "interest_note", "2026-01-30")
    # 3,600.00 BGN are 1,840.65 EUR, which bear 30.68 in 60 days. The 10.00 BGN that were charged are 5.11 EUR.
    assert (a.currency, a.gross, a.interest[0].total, a.interest[0].charged) == (
        "EUR",
        *map(Decimal, ("25.57", "30.68", "5.11")),
    )
    # 20.00 BGN are 10.23 EUR.
    assert (b.currency, b.gross, b.interest[0].stretches[0].currency) == ("EUR", Decimal("5.12"), "BGN")
    assert await interest(books, "2026-01-30") == {}
    reversal = await reverse(books, "INT-000003", "2026-01-30", waive=True)
    assert (reversal.currency, reversal.gross) == ("EUR", Decimal("-5.11"))
    assert await interest(books, "2026-01-30") == {}
    assert await balances(books, "receivables") == {"a EUR": "1871.33", "b EUR": "10.23"}
    assert await verify(books.system) == []


async def test_opening_balances_bear_interest_and_set_offs_and_write_offs_end_it(books):
    await owing(books, setup := railway("ab", RATES[:1]))
    await books.load(setup | {"accounts": rail.accounts("a", "b", "c")})
    old = OpeningBalance(
        holder=Holder("bg-rail", "seller", "c", ""), booked_on=day("2019-04-01"), due_date=day("2019-04-21"),
        amount=Decimal("7200.00"), currency="BGN", number="77",
    )  # fmt: skip
    credit = replace(old, holder=Holder("bg-rail", "seller", "a", ""), amount=Decimal("-1800.00"))
    await done(books, books.gateway.request(lambda request, _: BringForward(request, (old, credit))))
    given_up = WriteOff(booked_on=day("2019-05-06"), reason="insolvent", account="b")
    await done(books, books.gateway.request(lambda request, _: replace(given_up, request=request)))
    assert await interest(books, "2019-05-11") == {"a": "5.00", "b": "5.00", "c": "40.00"}
    assert await reminded(books, "2019-05-11") == {"a": (1, "1800.00"), "c": (1, "7200.00")}
    reminder = await numbered(books, "REM-000002")
    assert (reminder.buyer.name, reminder.numbers_to_quote, reminder.payment_reference) == ("c (sample)", ["77"], None)
    # Interest that is written off and then reversed leaves no credit.
    given_up = replace(given_up, booked_on=day("2019-05-12"))
    await done(books, books.gateway.request(lambda request, _: replace(given_up, request=request)))
    assert await balances(books, "written-off") == {"b BGN": "3605.00"}
    await reverse(books, "INT-000002", "2019-05-13")
    assert await balances(books, "written-off") == {"b BGN": "3600.00"}
    assert "b BGN" not in await balances(books, "receivables")
    assert await verify(books.system) == []


async def test_interest_that_was_written_off_and_is_then_lowered_leaves_no_credit(books):
    await owing(books, railway("a", RATES[:1]))
    assert await interest(books, "2019-05-11") == {"a": "10.00"}
    await pay(books, payment("p", "3600", "0000000001", "2019-05-07"))
    given_up = WriteOff(booked_on=day("2019-05-12"), reason="too small to collect", account="a")
    await done(books, books.gateway.request(lambda request, _: replace(given_up, request=request)))
    assert await balances(books, "written-off") == {"a BGN": "10.00"}
    assert await interest(books, "2019-05-20") == {"a": "-4.00"}
    assert await balances(books, "written-off") == {"a BGN": "6.00"}
    assert await balances(books, "receivables") == {}
    assert await verify(books.system) == []


async def test_a_run_is_refused_whole_or_keeps_to_the_sellers_terms(books):
    await owing(books, railway("ab", []))
    for setup, options, cause in (
        (railway("ab", []), {}, "no such seller has interest_rates"),
        (railway("ab", RATES[1:]), {}, "no interest rate for 2019-05-02"),
        (railway("ab"), {"account": "z"}, "no account 'z'"),
        (railway("ab"), {"regime": "bg-rial"}, "did you mean bg-rail"),
    ):
        await books.load(setup)
        with pytest.raises(Refusal, match=cause):
            await interest(books, "2019-05-31", **options)
    with pytest.raises(Refusal, match="the date must lie between"):
        await interest(books, "2099-01-01")

    await books.load(railway("ab", RATES[:1], days_in_year=365, minimum_interest="5", interest_series="L"))
    assert await interest(books, "2019-05-06") == {}  # 4.93
    assert await interest(books, "2019-05-07", kind="heat") == {}
    # Books that only replay history stay in leva: 3,600.00 × 10% × 2,557 / 365.
    late = await run(books, "interest_note", "2026-05-01", dry_run=True)
    assert {(d.currency, str(d.gross)) for d in late} == {("BGN", "2521.97")}
    assert [(d.number, str(d.gross)) for d in await run(books, "interest_note", "2019-05-07")] == [
        ("L-000001", "5.92"),
        ("L-000002", "5.92"),
    ]
