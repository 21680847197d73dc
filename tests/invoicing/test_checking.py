"""What a household reads on its bill, from the setup and the readings to the page."""

import io
import re
from datetime import date
from decimal import Decimal

import pytest
from msgspec.structs import replace
from PIL import Image
from pypdf import PdfReader

from tests.invoicing.documents import REGIMES, invoice, item, sample_invoices
from tests.invoicing.test_parties import picture
from tests.invoicing.test_pdf import text
from tests.invoicing.test_ubl import texts
from tests.support import rail
from tollbook.logos import logo_of
from tollbook.periods import Period
from tollbook_app.documents import matching, write_documents
from tollbook_app.verification import verify
from tollbook_bg_energy import REGIME
from tollbook_invoicing.formats import is_peppol
from tollbook_invoicing.formats.sentences import line_name

MONTH = "2026-03"
COTTAGE = {"street": "ул. Вилна 5", "city": "Банкя", "country": "BG"}


def missing(document, *expected):
    printed = text(document)
    return [each for each in expected if each not in printed]


def reading(day, day_index, **more):
    fields = {"id": day, "meter": "7001", "date": day, "day_index": day_index, "night_index": "50"}
    return "bg-energy.meter-reading", fields | more


async def test_a_bill_shows_its_readings_and_a_credit_note_what_changed(books):
    setup = REGIME.sample(Period(MONTH), 7).setup
    meter = {"id": "7001", "measures": "electricity", "digits": "4", "multiplier": "2", "address": COTTAGE}
    await books.load(setup | {"meters": [meter | {"supplies": [{"account": "home-1", "from": "2026-03-11"}]}]})
    await books.send([reading("2026-02-28", "9950"), reading("2026-03-31", "105", estimated="true")])
    [bill] = await books.close(MONTH)
    assert not missing(
        bill,
        "7001 Дневна / Day 9 950 28.02.2026, отчетено / read 105 31.03.2026, прогнозно / estimated 310 kWh",
        "(105 + 10 000 − 9 950) × 2",
        "11.03.2026 – 31.03.2026: 310 kWh × 21 ÷ 31 дни = 210 kWh",
        "ул. Вилна 5, Банкя",
        "чл. 4, ал. 1; чл. 5",
        "billing@seller.example",
    )
    two_meters = replace(bill, readings=(*bill.readings, replace(bill.readings[0], meter="7002")))
    assert [text(each).count(bill.buyer.address.street) for each in (bill, two_meters)] == [1, 2]
    assert any("7001" in note and "105 (2026-03-31, прогнозно" in note for note in texts(bill, "Note"))

    await books.send([reading("2026-03-31", "74", revision="2")])
    [note] = await books.close(MONTH)
    [change] = note.revision.lines
    assert (change.quantity_before, change.quantity_after) == (210, 168)
    assert (note.revision.gross_before, note.revision.gross_after) == (bill.gross, bill.gross + note.gross)
    assert not missing(note, "210 kWh", "168 kWh", "74 31.03.2026, отчетено", f"taken off invoice {bill.number}")


@pytest.mark.parametrize(("day", "is_told"), [(date(2026, 4, 2), True), (date(2026, 9, 1), False)])
async def test_a_deadline_that_has_passed_is_left_out(books, day, is_told):
    setup, events = REGIME.sample(Period(MONTH), 7)
    await books.load(setup)
    await books.send([event for event in events if event[1].get("substation")])
    heat = (await books.close(MONTH, issue_date=day))[0]
    assert ("You may object" in text(heat), heat.due_date >= day) == (is_told, True)


def test_each_sum_of_a_heat_bill_comes_out_on_a_calculator():
    bills = [d for d in sample_invoices("bg_energy") if d.kind == "heat"]
    for bill in bills:
        results = {}
        for name, _, working in (each.en.partition(": ") for each in bill.workings if "=" in each.en):
            first, *rest, results[name] = map(Decimal, re.findall(r"[0-9.]+", working))
            for sign, number in zip(re.findall("[×÷−]", working), rest, strict=True):
                first = {"×": first * number, "÷": first / number, "−": first - number}[sign]
            assert abs(first - results[name]) <= Decimal("0.001")
        billed = {line.code: line.quantity * 1000 for line in bill.lines}
        assert billed == {"heating": results["Your heating"], "hot_water": results["Your hot water"]}
        assert not missing(bill, "Топломерът на сградата е отчел", "Вашето отопление")
    assert len(bills) == 4


def test_a_traction_bill_gives_the_certificates_quota_and_price():
    bill = sample_invoices("ro_traction")[0]
    line = next(line for line in bill.lines if line.code == "green_certificates")
    quota, price = re.search(r"cota obligatorie de (\S+) .*? prețul de (\S+) lei", text(bill)).groups()
    assert Decimal(quota.replace(",", ".")) * Decimal(price.replace(",", ".")) == line.unit_price


@pytest.mark.parametrize("regime", REGIMES)
def test_clauses_are_in_the_countrys_language_and_names_hold_no_ids(regime):
    lines = [line for document in sample_invoices(regime) for line in document.lines]
    assert all(
        line.local_clause and not re.search(r"Methodology|Ordinance|art\.|§", line.local_clause) for line in lines
    )
    assert [line for line in lines if re.search("block-7|-entry|-exit", line_name(line).local)] == []


async def test_a_document_keeps_the_logo_that_it_was_issued_with(books, tmp_path):
    setup = rail.setup()
    for number, colour in enumerate(("red", "blue")):
        await books.load(setup | {"sellers": [setup["sellers"][0] | {"logo": logo_of(picture(colour=colour))}]})
        await books.send([rail.run(f"r{number}", train=str(number))])
        await books.close("2019-03")
    await write_documents(books.system, matching(None, None, None, None), tmp_path)
    files = sorted(tmp_path.glob("*.pdf"), key=lambda path: path.stem[-1])
    pictures = [Image.open(io.BytesIO(PdfReader(path).pages[0].images[0].data)) for path in files]
    assert [each.convert("RGB").getpixel((5, 5)) for each in pictures] == [(255, 0, 0), (0, 0, 255)]
    assert await verify(books.system) == []


async def test_a_bulgarian_firm_with_no_identifier_is_billed_with_a_warning(books):
    setup = rail.setup()
    bare = [{key: each[key] for key in ("id", "regime", "address")} for each in setup["accounts"][:2]]
    await books.load(setup | {"accounts": [bare[0] | {"name": "Коловоз ЕООД"}, bare[1] | {"name": "Клиент 2"}]})
    await books.send([rail.run("r1"), rail.run("r2", "200", "b")])
    outcome = await books.gateway.wait(await books.gateway.close(Period("2019-03"), "test"))
    assert [each for each in outcome.details if "ЕИК: a;" in each]
    assert len(await books.documents()) == 2


def test_peppol_is_written_where_both_parties_have_an_address_outside_romania():
    usual, romanian = invoice("LT"), invoice("RO")
    unknown = replace(usual, buyer=replace(usual.buyer, company_id=None))
    addressed = {role: replace(getattr(romanian, role), peppol_id="9947:RO1") for role in ("seller", "buyer")}
    assert list(map(is_peppol, (usual, invoice("BG"), unknown, replace(romanian, **addressed)))) == [1, 1, 0, 0]
    assert texts(usual, "EndpointID") == [usual.seller.company_id, usual.buyer.company_id]
    assert (texts(usual, "BuyerReference"), texts(unknown, "ProfileID")) == (["buyer"], [])
    assert texts(replace(usual, buyer=replace(usual.buyer, buyer_reference="K-7")), "BuyerReference") == ["K-7"]


def test_under_peppol_every_line_multiplies_out():
    line = replace(item("1000", "0.04"), amount=Decimal("40.90"))
    document = invoice("LT", [line])
    assert (texts(document, "PriceAmount"), texts(document, "BaseQuantity")) == (["40.90"], ["1000"])
