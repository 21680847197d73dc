"""One-off charges and credits in every regime, without a database. The amounts are worked by hand."""

import dataclasses
import io
from decimal import Decimal

import pytest
from msgspec.structs import replace
from pypdf import PdfReader

from tests.invoicing.documents import SYNTAX, invoice
from tests.invoicing.en16931 import official_findings
from tests.invoicing.test_rule_sets import fetched  # noqa: F401
from tests.support import rail
from tollbook.events import AccountEvent, InvalidEvent
from tollbook.formulas import evaluate
from tollbook.notebook import Study, rate_month
from tollbook.periods import Period
from tollbook.samples import sample_account, sample_seller
from tollbook_app.regimes import REGIMES
from tollbook_invoicing.formats import render_pdf, render_ubl

RAIL, ENERGY = REGIMES["bg-rail"], REGIMES["bg-energy"]
EXEMPT = {"vat_treatment": "exempt", "vat_ground": "Sample Act art. 1"}
DAMAGES = {"vat_treatment": "outside_scope", "vat_ground": "Damages"}
HOUSEHOLD = {
    "sellers": [sample_seller("bg-energy", "BG", "Power")],
    "accounts": [
        sample_account("bg-energy", "BG", "a", "A", 1, is_person=True)
        | {"terms": {"electricity": {"use": "household", "scales": "1"}}}
    ],
    "substations": [{"id": "block", "allocation": "volume"}],
}
READING = "bg-energy.scale-reading", {"id": "r", "account": "a", "date": "2019-03-31", "day_kwh": "100"}


def one_off(regime, amount, name=None, **fields):
    own = {"id": name or amount, "account": "a", "date": "2019-03-05", "text": "Reconnection", "amount": amount}
    return f"{regime.name}.one-off-charge", own | fields


def totals(month):
    assert month.holds == []
    assert all(evaluate(line.formula) == line.amount for b in month.bills.values() for line in b.charge.lines)
    return {kind: " ".join(map(str, bill.totals())) for (_, kind), bill in month.bills.items()}


def sample_with(regime, *facts, period="2026-03"):
    """A regime's sample month, its first account, and that account's one-off charges."""
    setup, events = regime.sample(Period(period), 3)
    account = next(each["id"] for each in setup["accounts"] if each.get("vat_id"))
    own = [one_off(regime, amount, account=account, date=f"{period}-05", **fields) for amount, fields in facts]
    return setup, list(events), own, account


@pytest.mark.parametrize(
    ("name", "due"),
    [
        ("bg-rail", "18.00 3.60 21.60"),
        ("ro-traction", "18.00 3.78 21.78"),
        ("lt-gas", "18.00 3.78 21.78"),
        ("bg-energy", "15.00 3.00 18.00"),
    ],
)
def test_every_regime_bills_them_on_an_invoice_of_their_own_and_all_else_as_before(name, due):
    setup, events, own, account = sample_with(REGIMES[name], ("25", {}), ("-7", {"text": "Sorry"}))
    before, after = (Study(REGIMES[name], setup, each) for each in (events, events + own))
    bills = after.month("2026-03").bills
    bill = bills.pop((account, "one_off"))
    assert bills == before.month("2026-03").bills
    assert " ".join(map(str, bill.totals())) == due
    assert [(line.code, line.description, str(line.amount)) for line in bill.charge.lines] == [
        ("one_off_charge", "Reconnection", "25.00"),
        ("goodwill_credit", "Sorry", "-7.00"),
    ]
    assert [fact.id for fact in after.facts_behind(account, "2026-03", bill.charge.lines[1])] == ["-7"]
    assert [after.findings(each) for each in ("2026-03", "2026-04")] == [
        before.findings(each) for each in ("2026-03", "2026-04")
    ]


def test_each_vat_treatment_has_its_own_invoice_and_an_amount_with_vat_is_billed_to_the_cent():
    events = [one_off(RAIL, "10"), one_off(RAIL, "9.99", includes_vat="true"), one_off(RAIL, "30", **EXEMPT)]
    events += [one_off(RAIL, "-40", **DAMAGES), one_off(RAIL, "4", **DAMAGES | {"vat_ground": "Penalty"})]
    month = rate_month(RAIL, rail.setup(), events, "2019-03")
    assert totals(month) == {
        "one_off": "10.00 2.00 12.00",
        "one_off_gross": "8.33 1.66 9.99",
        "one_off_exempt": "30.00 0.00 30.00",
        "one_off_outside_scope": "-36.00 0.00 -36.00",
    }
    assert month.bills["a", "one_off_outside_scope"].billing.vat_ground == "Damages; Penalty"


def test_the_default_treatment_is_the_accounts_and_a_charge_may_say_otherwise():
    setup = rail.setup()
    setup["accounts"][0] |= {"vat_treatment": "reverse_charge", "vat_ground": "Sample Act art. 21"}
    month = rate_month(RAIL, setup, [one_off(RAIL, "10"), one_off(RAIL, "5", vat_treatment="standard")], "2019-03")
    assert totals(month) == {"one_off": "5.00 1.00 6.00", "one_off_reverse_charge": "10.00 0.00 10.00"}
    assert month.bills["a", "one_off_reverse_charge"].billing.vat_ground == "Sample Act art. 21"


def test_a_line_on_the_months_invoice_follows_its_prices_and_may_exceed_them():
    def due(*facts, **tariff):
        setup = HOUSEHOLD | {"tariffs": [tariff] if tariff else []}
        return totals(rate_month(ENERGY, setup, [READING, *facts], "2019-03"))["electricity"]

    # 100 kWh × 0.086 = 8.60 with VAT.
    assert due(one_off(ENERGY, "-20", kind="electricity")) == "-9.50 -1.90 -11.40"
    assert due(one_off(ENERGY, "10", kind="electricity", includes_vat="false")) == "17.17 3.43 20.60"
    fee = {"code": "fee", "name": "Fee", "kind": "electricity", "per": "month", "price": "1", "clause": "Sample"}
    net = {"regime": "bg-energy", "valid_from": "2019-01-01", "currency": "BGN", "prices_include_vat": "false"}
    net |= {"household": {"day": "0.1", "night": "0.1"}, "components": [fee]}
    # 10.00 for energy, the fee once, and 12.00 ÷ 1.2.
    assert due(one_off(ENERGY, "12", kind="electricity"), **net) == "21.00 4.20 25.20"


def test_a_cent_that_a_net_invoice_cannot_reach_is_told():
    month = rate_month(RAIL, rail.setup(), [one_off(RAIL, "9.99", includes_vat="true", kind="passage")], "2019-03")
    assert totals(month) == {"passage": "8.33 1.67 10.00"}
    assert "9.99 with VAT for account a comes to 10.00" in month.warnings[0]


def test_a_heat_invoice_keeps_its_title_and_legal_due_date():
    block = {"id": "h", "substation": "block", "date": "2019-03-31"}
    heat = [("bg-energy.heat-reading", block | {"mwh": "1"})]
    heat.append(("bg-energy.dwelling", block | {"account": "a", "share": "1", "hot_water_m3": "0"}))
    month = rate_month(ENERGY, HOUSEHOLD, [*heat, one_off(ENERGY, "-6.41", kind="heat")], "2019-03")
    charge = month.bills["a", "heat"].charge
    assert (charge.title.en, str(charge.due_date), totals(month)["heat"]) == ("Heat", "2019-04-30", "25.00 5.00 30.00")
    assert [line.code for line in charge.lines] == ["heating", "goodwill_credit"]


def test_a_seller_with_a_tariff_of_its_own_bills_it_once_at_its_own_vat_rate():
    setup = rail.setup()
    setup["tariffs"].append(rail.tariff(seller="seller", vat_rate="0.09"))
    study = Study(RAIL, setup, [one_off(RAIL, "100")])
    assert totals(study.month("2019-03")) == {"one_off": "100.00 9.00 109.00"}
    [line] = study.month("2019-03").bills["a", "one_off"].charge.lines
    assert [fact.id for fact in study.facts_behind("a", "2019-03", line)] == ["100"]


def test_two_alike_both_count_and_are_a_finding():
    study = Study(RAIL, rail.setup(), [one_off(RAIL, "25", "x"), one_off(RAIL, "25.00", "y")])
    assert totals(study.month("2019-03")) == {"one_off": "50.00 10.00 60.00"}
    assert [(each.kind, each.amount) for each in study.findings("2019-03")] == [("lookalike-facts", Decimal(25))]


def test_what_is_missing_holds_the_month():
    reverse = {"vat_treatment": "reverse_charge", "vat_ground": "Sample"}
    [hold] = rate_month(ENERGY, HOUSEHOLD, [one_off(ENERGY, "1", **reverse)], "2019-03").holds
    assert "account a has no vat_id" in hold
    [hold] = rate_month(ENERGY, HOUSEHOLD, [one_off(ENERGY, "1", account="z")], "2019-03").holds
    assert "account z is not set up" in hold


@pytest.mark.parametrize(
    ("fields", "cause"),
    [
        ({"amount": "0"}, "amount: must not be zero"),
        ({"amount": "1.005"}, "amount: .*2 decimal places"),
        ({"amount": "NaN"}, "amount: "),
        ({"text": ""}, "text: is required"),
        ({"currency": "EUR"}, "currency: 2019-03 is rated in BGN"),
        ({"vat_treatment": "exempt"}, "vat_ground: exempt needs"),
        ({"vat_ground": "art. 1"}, "give a vat_treatment"),
        ({"kind": "pasage"}, "did you mean passage"),
        ({"kind": "one_off_exempt"}, "kind: cannot be"),
        ({"kind": "passage"} | EXEMPT, "bears that invoice's VAT"),
    ],
)
def test_a_bad_one_is_refused_with_its_field(fields, cause):
    event_type, good = one_off(RAIL, "1")
    with pytest.raises(InvalidEvent, match=cause):
        Study(RAIL, rail.setup(), [(event_type, good | fields)])


def test_a_regime_that_has_a_type_of_that_name_keeps_it():
    class Own(AccountEvent):
        type = "bg-rail.one-off-charge"

    assert dataclasses.replace(RAIL, measures={Own: lambda *_: []}).events == {Own.type: Own}


def documents(name):
    """An invoice of each VAT treatment. The standard one credits more than it charges."""
    regime, reverse = REGIMES[name], {"vat_treatment": "reverse_charge", "vat_ground": "Sample"}
    facts = [("25", {"text": SYNTAX}), ("-37.01", {"text": "я" * 200}), ("-3", EXEMPT), ("4", DAMAGES), ("5", reverse)]
    setup, _, own, _ = sample_with(regime, *facts, ("6", reverse | {"vat_treatment": "zero_rated"}))
    for bill in rate_month(regime, setup, own, "2026-03").bills.values():
        vat = ("vat_rate", "prices_include_vat", "vat_treatment", "vat_ground")
        own = {each: getattr(bill.billing, each) for each in vat}
        yield invoice(regime.country.code, bill.charge.lines, title=bill.charge.title, **own)


def test_the_pdf_gives_the_text_the_day_and_the_ground_and_cites_no_tariff():
    [document] = [each for each in documents("bg-energy") if each.vat_treatment == "outside_scope"]
    text = " ".join(PdfReader(io.BytesIO(render_pdf(document))).pages[0].extract_text().split())
    assert "Reconnection Еднократно начисление от 05.03.2026, Damages" in text
    assert "Not subject to VAT Damages" in text
    assert "тарифа" not in text


@pytest.mark.slow
@pytest.mark.parametrize("name", ["bg-energy", "ro-traction", "lt-gas"])
def test_every_treatment_passes_the_official_rules_without_a_negative_price(fetched, name):  # noqa: F811
    found = list(documents(name))
    [outside] = [each for each in found if each.vat_treatment == "outside_scope"]
    bare = {role: replace(getattr(outside, role), company_id=None, peppol_id=None) for role in ("seller", "buyer")}
    written = [render_ubl(each) for each in (*found, replace(outside, **bare))]
    assert [official_findings(xml) for xml in written] == [[]] * 6
    assert not any(b'PriceAmount currencyID="%s">-' % found[0].currency.encode() in xml for xml in written)
