"""Interest notes and reminders as a customer reads them."""

import io
from datetime import date
from decimal import Decimal as D

import pytest
from msgspec.structs import replace
from pypdf import PdfReader

from tests.invoicing.documents import SYNTAX, invoice
from tollbook.charges import Label
from tollbook.demands import Cited, Demand, InterestLine, ReminderLine, Stretch
from tollbook_invoicing.formats import file_stem, render_pdf

FIRST, SECOND = Cited(1, 1, "0000000001", "heat", "2025-10"), Cited(2, 2, "0000000002", "heat", "2025-11")
IN_LEVA = (
    Stretch(date(2025, 12, 2), date(2025, 12, 11), 10, D("3600.00"), D("0.1"), D("10.00"), "BGN"),
    Stretch(date(2025, 12, 12), date(2025, 12, 31), 20, D("1800.00"), D("0.1215"), D("12.15"), "BGN"),
)


def demand(country, of, gross, **more):
    d = invoice(country)
    same = {name: getattr(d, name) for name in ("regime", "account", "period", "country", "seller", "buyer", "iban")}
    days = {"issue_date": date(2026, 1, 31), "due_date": date(2026, 3, 2)}
    number = "REM-000007" if of == "reminder" else "INT-000002"
    return Demand(id=9, number=number, type=of, currency="EUR", gross=D(gross), **same, **days, **more)


def note(country):
    lines = (
        InterestLine(FIRST, "EUR", D("6.22"), IN_LEVA, D("11.33"), D("5.11"), earlier=("INT-000001",)),
        InterestLine(SECOND, "EUR", D("-1.20"), charged=D("1.20"), earlier=("INT-000001",)),
    )
    return demand(country, "interest_note", "5.02", interest=lines, days_in_year=360)


def reversal(country):
    lines = (InterestLine(FIRST, "BGN", D("-10.00")),)
    return demand(
        country, "interest_note", "-5.11", interest=lines, reverses=3, reversed_number="INT-000001", reason="goodwill"
    )


def reminder(country, count=1):
    items = [
        ReminderLine(replace(FIRST, number=f"{n:010}"), date(2025, 12, 1), D("1840.65"), 61, step=2)
        for n in range(10, 10 + count)
    ]
    items += [ReminderLine(FIRST, date(2025, 12, 31), D("70.00"), 31, True)]
    items += [ReminderLine(SECOND, date(2026, 2, 9), D("5.00"), 0)]
    said = Label("Please pay at once.", f"Моля, платете незабавно. {SYNTAX}")
    return demand(country, "reminder", count * D("1840.65"), items=tuple(items), step=2, text=said)


def pages(d):
    return [" ".join(page.extract_text().split()) for page in PdfReader(io.BytesIO(render_pdf(d))).pages]


@pytest.mark.parametrize(
    ("country", "titles"),
    [
        ("BG", ("Лихвен лист", "Сторно на лихвен лист", "Напомняне за плащане")),
        ("RO", ("Notă de dobânzi", "Stornare de dobânzi", "Notificare de plată")),
        ("LT", ("Palūkanų pažyma", "Palūkanų atšaukimas", "Priminimas apmokėti")),
    ],
)
def test_each_is_in_the_countrys_language_and_in_english_and_is_no_vat_invoice(country, titles):
    english = "Interest note", "Interest reversed", "Payment reminder"
    for make, *expected in zip((note, reversal, reminder), titles, english, strict=True):
        [printed] = pages(d := make(country))
        expected += d.number, d.buyer.name, "This is not a VAT invoice"
        assert [each for each in expected if each not in printed] == []


def test_an_interest_note_shows_all_that_is_needed_to_check_it():
    [printed] = pages(note("BG"))
    expected = [
        "02.12.2025 – 11.12.2025 10 3 600,00 BGN 10% 10,00 BGN",
        "Converted to euro 11,33 EUR",
        "12.12.2025 – 31.12.2025 20 1 800,00 BGN 12,15% 12,15 BGN",
        "Less charged before INT-000001 -5,11 EUR",
        "On this note 6,22 EUR",
        "No day was overdue",
        "Total to pay 5,02 EUR",
        "days / 360",
        "1.95583 BGN",
        "INT0 0000 0000 2",
    ]
    assert [each for each in expected if each not in printed] == []
    assert "Pay by bank transfer" not in pages(reversal("BG"))[0]


def test_a_reminder_asks_only_for_what_is_overdue_and_says_what_to_quote():
    [one], [two], many = (pages(reminder("BG", count)) for count in (1, 2, 60))
    assert "Total overdue 1 840,65 EUR" in one and "disputed, not in" in one and "not yet overdue" in one
    assert "Моля, платете незабавно." in one and "Please pay at once." in one and "Scan to pay" in one
    assert "Quote these numbers 0000000010, 0000000011" in two and "Scan to pay" not in two
    assert len(many) > 1 and all(f"{n:010}" in "".join(many) for n in range(10, 70))


def test_drafts_say_so_and_have_files_of_their_own():
    drafts = [replace(reminder("BG", count), id=0, number="") for count in (1, 2)]
    assert "Do not pay" in pages(drafts[0])[0] and "Scan to pay" not in pages(drafts[0])[0]
    assert len(set(map(file_stem, drafts))) == 2
