"""The day of issue decides a document's currency and its Romanian VAT, and the books follow."""

from collections import defaultdict
from datetime import date
from decimal import Decimal

import pytest

from tests.app.test_notes_due import standing
from tests.ledger.paying import pay, payment, states
from tests.support import rail
from tests.support.books import CASES
from tollbook.charges import Billing
from tollbook.closes import result_of
from tollbook.countries import COUNTRIES, Country
from tollbook.errors import Refusal
from tollbook.formulas import evaluate
from tollbook.issue_dates import Issue
from tollbook.notes_due import Due
from tollbook.periods import Period
from tollbook_app import questions, status
from tollbook_app.verification import verify
from tollbook_cli.explain_text import document_text
from tollbook_invoicing import drafts
from tollbook_ledger.reports.ageing import aged
from tollbook_ledger.reports.balances import Scope, trial_balance
from tollbook_read_model import open_items

day = date.fromisoformat
NOVEMBER, DECEMBER = "2025-11", "2025-12"


@pytest.fixture(autouse=True)
def today(monkeypatch):
    """Sets the day. These months would otherwise become replays in time."""

    def set_to(text):
        monkeypatch.setattr(Country, "today", lambda _: day(text))

    set_to("2026-03-02")
    return set_to


def amounts(d):
    return d.currency, str(d.net), str(d.vat), str(d.gross)


def run(km, period=NOVEMBER, revision=1, **more):
    return rail.run(period, km, date=f"{period}-05", revision=str(revision), **more)


async def bill(books, km, period, on, revision=1):
    await books.send([run(km, period, revision)])
    [document] = await books.close(period, issue_date=day(on))
    return document


async def closed(books, period, on, **options):
    return await books.gateway.wait(await books.gateway.close(Period(period), "test", issue_date=day(on), **options))


async def ledger(books):
    """The balances that are not zero, debits being positive."""
    found = defaultdict(dict)
    async with (await books.system.ledger()).store.read() as db:
        for each in await trial_balance(db, Scope(), date.max):
            found[each.ledger_account][each.currency] = str(each.debit - each.credit)
    return found


async def test_a_leva_month_is_invoiced_in_euro_and_the_books_follow(books):
    await books.load(rail.setup("a"))
    await bill(books, "200", NOVEMBER, "2025-12-01")
    await books.send([run("100", DECEMBER)])
    draft, _ = await books.draft(DECEMBER, issue_date=day("2026-01-05"))
    async with (await books.system.invoicing()).store.read() as db:
        [swing] = await drafts.swings(db, draft, ["bg-rail"], Period(DECEMBER))
    assert swing[3:] == ("EUR", Decimal("51.13"), Decimal("102.26"), Decimal("51.13"))

    [invoice] = await books.confirm(draft)
    assert amounts(invoice) == ("EUR", "51.13", "10.23", "61.36")
    assert amounts(invoice.rated_in) == ("BGN", "100.00", "20.00", "120.00")
    [line] = invoice.lines
    assert (line.quantity, str(line.unit_price), evaluate(line.formula)) == (100, "0.51129", line.amount)
    explained = await questions.explain_document(books.system, invoice, None, None)
    assert "stands for 100.00 BGN" in " ".join(document_text(invoice, False, explained))
    assert [each.agrees for each in explained.lines] == [True]

    [month] = await status.month_states(books.system, DECEMBER)
    assert (month.state, month.currency, month.accrued, month.invoiced, month.documents) == (
        "closed",
        "BGN",
        100,
        100,
        1,
    )
    await books.send([run("100.01", DECEMBER, 2)])
    assert await books.close(DECEMBER, issue_date=day("2026-01-20")) == [], "a stotinka that moves no cent"
    note = await bill(books, "150", DECEMBER, "2026-02-10", 3)
    assert (amounts(note), [each.quantity for each in note.lines]) == (("EUR", "25.56", "5.11", "30.67"), [50])
    balances = await ledger(books)
    assert ("accrued" in balances, balances["receivables"]) == (False, {"EUR": "214.74"})
    assert await verify(books.system) == []


async def test_a_leva_invoice_gets_its_note_in_euro_and_is_paid_in_euro(books):
    await books.load(rail.setup("a"))
    invoice = await bill(books, "90.01", NOVEMBER, "2025-12-01")
    await bill(books, "100", NOVEMBER, "2025-12-20", 2)
    await books.send([run("75", revision=3)])
    due = Due("EUR", 1, Decimal("-12.78"), Decimal("-2.56"), 0, Decimal("-15.34"))
    assert await standing(books, NOVEMBER) == ("changed", [due], ())

    [note] = await books.close(NOVEMBER, issue_date=day("2026-02-10"))
    assert (note.corrects, *amounts(note)) == (invoice.number, "EUR", "-12.78", "-2.56", "-15.34")
    assert (str(note.rated_in.gross), str(note.revision.gross_before)) == ("-30.00", "61.36")
    async with (await books.system.ledger()).store.read() as db:
        assert [(row.party.currency, sum(row.bands)) async for row in aged(db, Scope(), date.max)] == [
            ("EUR", Decimal("46.02"))
        ]

    await pay(books, payment("p", "46.02", invoice.number, "2026-02-20", "EUR"))
    assert await states(books) == {"p": ("matched", 0, {"1": 90})}
    assert not {"accrued", "receivables", "unassigned"} & set(await ledger(books))
    assert await standing(books, NOVEMBER) == ("closed", [], ())
    [shown] = await open_items.balances((await books.system.console()).store.pool, "bg-rail", "a")
    assert (shown.currency, shown.owed) == ("EUR", 0)
    assert await verify(books.system) == []


async def test_notes_in_euro_are_paid_and_credited_to_the_cent(books):
    """3,776.40 BGN is 1,930.84 EUR as one sum, and 1,930.85 line by line."""
    await books.load(rail.setup("a"))
    paid = await bill(books, "3147", "2025-10", "2025-11-01")
    await pay(books, payment("leva", "3776.40", paid.number, "2025-11-20"))
    note = await bill(books, "3147.04", "2025-10", "2026-01-10", 2)
    await pay(books, payment("euro", str(note.gross), note.number, "2026-01-20", "EUR"))
    assert [state[:2] for state in (await states(books)).values()] == [("matched", 0)] * 2

    await bill(books, "3147", NOVEMBER, "2025-12-01")
    await books.send([rail.void(NOVEMBER, 2)])
    [credit] = await books.close(NOVEMBER, issue_date=day("2026-01-10"))
    assert amounts(credit) == ("EUR", "-1609.04", "-321.81", "-1930.85")
    assert not {"accrued", "receivables"} & set(await ledger(books))
    assert await verify(books.system) == []


@pytest.mark.parametrize("leva", ["3776.40", "3776.41"], ids=["as it shows", "converted"])
async def test_leva_pay_an_invoice_in_euro_for_a_leva_month(books, leva):
    await books.load(rail.setup("a"))
    invoice = await bill(books, "3147", DECEMBER, "2026-01-05")
    await pay(books, payment("p", leva, invoice.number, "2026-01-20"))
    assert await states(books) == {"p": ("matched", 0, {"1": Decimal("1930.85")})}
    assert await verify(books.system) == []


async def test_a_replacement_of_2026_is_in_euro_and_stays_paid(books):
    setup = rail.setup("a")
    await books.load(setup)
    invoice = await bill(books, "3000", NOVEMBER, "2025-12-01")
    await bill(books, "3147", NOVEMBER, "2025-12-10", 2)
    await pay(books, payment("p", "3776.40", invoice.number, "2025-12-20"))
    setup["accounts"][0]["name"] = "Renamed (sample)"
    await books.load(setup)
    new = await books.finish(await books.gateway.annul(invoice.id, invoice.number, "name", "test", day("2026-01-15")))
    assert list(map(amounts, new)) == [("EUR", "1533.88", "306.78", "1840.66"), ("EUR", "75.16", "15.03", "90.19")]
    assert (await states(books))["p"][:2] == ("matched", 0)
    assert not {"accrued", "receivables"} & set(await ledger(books))
    assert await standing(books, NOVEMBER) == ("closed", [], ())
    assert await verify(books.system) == []


@pytest.mark.parametrize(("annulled", "on"), [(0, "2026-01-10"), (1, "2025-12-20")], ids=["invoice", "note"])
async def test_a_note_that_is_dated_before_a_replacement_is_warned_of(books, annulled, on):
    setup = rail.setup("a")
    await books.load(setup)
    issued = await bill(books, "100", NOVEMBER, "2025-12-01"), await bill(books, "90", NOVEMBER, "2025-12-10", 2)
    setup["accounts"][0]["name"] = "Renamed (sample)"
    await books.load(setup)
    old = issued[annulled]
    await books.finish(await books.gateway.annul(old.id, old.number, "name", "test", day("2026-01-15")))
    await books.send([run("80", revision=3)])
    [warning] = (await closed(books, NOVEMBER, on)).details
    assert f"a note dated {on} follows a document with a later date" in warning
    await books.send([run("70", revision=4)])
    assert (await closed(books, NOVEMBER, "2026-01-15")).details == ()


async def test_what_the_release_issued_in_leva_in_2026_gets_notes_in_euro_and_can_be_replaced(books, monkeypatch):
    await books.load(rail.setup("a"))
    lawful = await bill(books, "100", NOVEMBER, "2025-12-01")
    with monkeypatch.context() as release:
        release.setattr(Issue, "converts", lambda *_: False)
        invoice = await bill(books, "100", DECEMBER, "2026-01-05")
    assert (invoice.currency, await books.close(DECEMBER, issue_date=day("2026-01-06"))) == ("BGN", [])
    note = await bill(books, "75", DECEMBER, "2026-01-10", 2)
    assert amounts(note) == ("EUR", "-12.78", "-2.56", "-15.34")

    with pytest.raises(Refusal, match="already has the particulars"):
        await books.finish(await books.gateway.annul(lawful.id, lawful.number, "leva", "test"))
    new = await books.finish(await books.gateway.annul(invoice.id, invoice.number, "leva", "test", day("2026-01-15")))
    assert list(map(amounts, new)) == [("EUR", "51.13", "10.23", "61.36"), amounts(note)]
    assert amounts(await bill(books, "100", DECEMBER, "2026-02-10", 3)) == ("EUR", "12.78", "2.56", "15.34")
    assert await verify(books.system) == []


async def test_a_draft_of_december_is_not_issued_in_leva_in_january(books, today):
    today("2025-12-31")
    await books.load(rail.setup("a"))
    await books.send([run("100")])
    draft, [drafted] = await books.draft(NOVEMBER)
    today("2026-01-02")
    with pytest.raises(Refusal, match="another VAT period"):
        await books.confirm(draft)
    [invoice] = await books.close(NOVEMBER)
    assert (drafted.currency, invoice.currency) == ("BGN", "EUR")


async def test_a_drafted_note_in_leva_does_not_follow_a_replacement_in_euro(books):
    setup = rail.setup("a")
    await books.load(setup)
    await bill(books, "100", NOVEMBER, "2025-12-01")
    note = await bill(books, "90", NOVEMBER, "2025-12-10", 2)
    setup["accounts"][0]["name"] = "Renamed (sample)"
    await books.load(setup)
    await books.send([run("80", revision=3)])
    draft, _ = await books.draft(NOVEMBER, issue_date=day("2025-12-20"))
    await books.finish(await books.gateway.annul(note.id, note.number, "name", "test", day("2026-01-15")))
    with pytest.raises(Refusal, match="replaced in euro since"):
        await books.confirm(draft)
    [last] = await books.close(NOVEMBER, issue_date=day("2026-01-15"))
    assert amounts(last) == ("EUR", "-5.12", "-1.02", "-6.14")
    assert await verify(books.system) == []


async def test_a_late_invoice_and_a_replay_are_each_told_once(books):
    await books.load(rail.setup("a", "b"))
    for period, on, currency, words in (
        ("2025-10", "2025-11-05", "BGN", []),
        (NOVEMBER, "2025-12-06", "BGN", ["6 days after their tax event"]),
        ("2021-02", "2026-02-28", "EUR", ["art. 113(4)"]),
        ("2021-01", "2026-02-01", "BGN", ["replay of history"]),
    ):
        await books.send([run("1", period), rail.run(f"b{period}", account="b", date=f"{period}-05")])
        details = (await closed(books, period, on)).details
        assert all(word in text for word, text in zip(words, details, strict=True))
        assert {d.currency for d in await books.documents(period=period)} == {currency}


def of_vat(outcome):
    return [finding for finding in result_of(outcome).findings if "VAT" in finding.cause]


async def romanian_note(books, on):
    [invoice] = await books.documents()
    reading = {"id": "more", "account": invoice.account, "date": "2025-07-20", "locomotive": "L9", "mwh": "1"}
    await books.send([("ro-traction.energy-reading", reading)])
    [note] = await books.close("2025-07", issue_date=day(on))
    assert await verify(books.system) == []
    return invoice, note


async def test_romanian_vat_is_that_of_the_issue_date(books):
    await books.add_files(CASES / "romanian-vat/1")
    assert of_vat(await closed(books, "2025-07", "2025-08-05")) == []
    invoice, note = await romanian_note(books, "2025-09-01")
    assert [(str(d.vat_rate), d.tax_event_date) for d in (invoice, note)] == [("0.21", day("2025-08-05"))] * 2
    assert await standing(books, "2025-07") == ("closed", [], ())


async def test_a_due_date_at_another_rate_is_a_finding_and_a_note_keeps_the_rate(books):
    await books.add_files(CASES / "romanian-vat/1")
    with pytest.raises(Refusal, match="21% from 2025-08-01"):
        await closed(books, "2025-07", "2025-07-31", strict=True, except_held=True)
    outcome = await closed(books, "2025-07", "2025-07-31")
    [finding] = of_vat(outcome)
    assert (finding.kind, outcome.details) == ("vat-rate-at-due-date", (finding.warning,))
    invoice, note = await romanian_note(books, "2025-09-01")
    assert (note.corrects, str(invoice.vat_rate), str(note.vat_rate)) == (invoice.number, "0.19", "0.19")


def test_a_replay_a_tariffs_own_rate_and_no_vat_do_not_follow_the_issue_date():
    def rate(on, rated, **more):
        return str(
            Issue(COUNTRIES["RO"], Period("2025-07"), day(on)).vat_rate(Billing("s", "RON", Decimal(rated), **more))
        )

    assert (rate("2030-07-31", "0.19"), rate("2030-08-01", "0.19")) == ("0.21", "0.19")
    assert (rate("2025-08-05", "0.05"), rate("2025-08-05", "0", vat_treatment="reverse_charge")) == ("0.05", "0")


async def test_a_romanian_amount_with_vat_that_meets_another_rate_is_warned_of(books):
    async def close(on, *charges):
        fee = {"account": "marfa", "date": "2025-07-10", "text": "Fee", "includes_vat": "true"}
        await books.send([("ro-traction.one-off-charge", fee | each) for each in charges])
        return " ".join((await closed(books, "2025-07", on)).details), await books.documents()

    await books.add_files(CASES / "romanian-vat/1")
    on_invoice = {"id": "f", "amount": "119.00", "kind": "traction_current"}
    warned, issued = await close("2025-08-05", on_invoice, {"id": "own", "amount": "238.00"})
    assert "119.00 with VAT for account marfa comes to 121.00" in warned and "to 98.35 before VAT" in warned
    assert [amounts(d) for d in issued if d.prices_include_vat] == [("RON", "200.00", "38.00", "238.00")]
    assert "with VAT at 19%, but the rate is 21%" in warned and "one-off charges that include VAT" in warned

    warned, issued = await close(
        "2025-08-06", on_invoice | {"revision": "2", "amount": "98.35", "includes_vat": "false"}
    )
    assert (warned, str(issued[-1].net)) == ("", "-1.65")
    warned, _ = await close("2025-08-07", on_invoice | {"id": "credit", "amount": "-11.90"})
    assert "-11.90 with VAT for account marfa comes to -12.10" in warned and "to -9.83 before VAT" in warned
    assert await verify(books.system) == []


async def test_a_replayed_note_stays_in_its_invoices_euro_and_the_warning_says_so(books, today):
    await books.load(rail.setup("a"))
    await bill(books, "100", DECEMBER, "2026-01-05")
    today("2031-01-10")
    await books.send([run("75", DECEMBER, 2)])
    [warning] = (await closed(books, DECEMBER, "2031-01-10")).details
    assert amounts((await books.documents())[-1]) == ("EUR", "-12.78", "-2.56", "-15.34")
    assert "a note keeps those in which its invoice now stands" in warning
