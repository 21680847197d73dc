"""Price components, in every regime."""

from dataclasses import replace
from datetime import date
from decimal import Decimal

import pytest
from pydantic import ValidationError

from tests.regimes.priced import (
    account,
    by_code,
    component,
    energy_setup,
    energy_tariff,
    heat,
    lines,
    month_of,
    reading,
)
from tests.regimes.ro_lt_checks import starter, sums_of
from tests.support import rail
from tollbook.conversion import to_euro
from tollbook.errors import Refusal
from tollbook.notebook import Study
from tollbook.periods import Period
from tollbook.setup import parse_entry
from tollbook_bg_energy import REGIME as ENERGY
from tollbook_bg_rail import REGIME as RAIL
from tollbook_bg_rail.tariff import RailTariff
from tollbook_lt_gas import REGIME as GAS
from tollbook_ro_traction import REGIME as TRACTION

PLANT = {"electricity": {"use": "business", "scales": "1", "voltage": "low", "permitted_kw": "100"}}
BUSINESS = {"low": dict.fromkeys(("peak", "day", "night", "two_scale_day", "one_scale"), "1")}


def with_fees(*components, **more):
    return energy_tariff("2019-01-01", "0.12", *components, **more)


def test_a_component_is_charged_on_the_kwh_of_all_scales_and_may_be_negative():
    tariff = with_fees(component("network", "0.02391"), component("relief", "-25.125", "mwh"))
    month = month_of(energy_setup(tariff), [reading("2019-03-31", "700", night_kwh="300")])
    assert lines(month) == [("day", "84.00"), ("night", "18.00"), ("network", "23.91"), ("relief", "-25.13")]


def test_each_version_has_its_own_line_which_leads_to_its_own_facts():
    tariffs = with_fees(component()), energy_tariff("2019-03-11", "0.12", component(price="0.03"))
    study = Study(ENERGY, energy_setup(*tariffs), [reading("2019-03-10"), reading("2019-03-11")])
    fees = [line for line in study.month("2019-03").bills["home", "electricity"].charge.lines if line.code == "fee"]
    facts = [[fact.id for fact in study.facts_behind("home", "2019-03", line)] for line in fees]
    assert ([line.amount for line in fees], facts) == ([1, 3], [["home 2019-03-10"], ["home 2019-03-11"]])


def test_energy_that_is_free_still_pays_its_components():
    month = month_of(energy_setup(energy_tariff("2019-01-01", "0", component())), [reading("2019-03-31")])
    assert lines(month) == [("fee", "1.00")]


def test_a_monthly_fee_counts_its_days_in_force_and_makes_no_invoice_of_its_own():
    fees = component("standing", "3.10", "month"), component("meter", "9", "month", "natural_gas")
    tariffs = with_fees(), energy_tariff("2019-03-11", "0.12", *fees), energy_tariff("2019-03-30", "0.12")
    month = month_of(energy_setup(*tariffs), [reading("2019-03-05")])
    assert list(month.bills) == [("home", "electricity")]
    assert lines(month) == [("day", "12.00"), ("standing", "1.90")]


def test_a_component_reaches_only_accounts_with_its_terms_and_bears_no_surcharge():
    fees = (
        component(price="0.02", terms={"electricity": {"use": ["business", "mixed"], "permitted_kw": "100.0"}}),
        component(price="0.05", terms={"electricity.use": "household"}),
        component("gas_only", terms={"gas": {"supply": "distribution"}}),
        component("levy", terms={"electricity": {"exempt": False, "voltage": "high"}}),
    )
    setup = energy_setup(with_fees(*fees, business=BUSINESS), accounts=[account("home"), account("plant", PLANT)])
    month = month_of(setup, [reading("2019-03-31"), reading("2019-03-31", account="plant")])
    assert by_code(month) == {"day": "12.00", "fee": "5.00"}
    assert by_code(month, "plant") == {"day": "100.00", "unmetered_reactive": "10.00", "fee": "2.00"}


def test_terms_that_change_within_the_month_limit_a_component_to_their_days():
    limit = {"terms": {"electricity.use": "household"}}
    tariff = with_fees(component(**limit), component("standing", "3.10", "month", **limit), business=BUSINESS)
    setup = energy_setup(tariff, accounts=[account("home"), account("home", PLANT, valid_from="2019-03-11")])
    amounts = by_code(month_of(setup, [reading("2019-03-31", "310", **{"from": "2019-03-01"})]))
    assert (amounts["fee"], amounts["standing"]) == ("1.00", "1.00")


def test_a_meter_read_after_the_euro_pays_the_old_components_net_and_in_euro():
    net = {"seller": "seller", "prices_include_vat": "false"}
    tariffs = with_fees(component(price="2.346996")), energy_tariff("2026-01-01", "0.1", component(price="2"), **net)
    meter = {"id": "M", "measures": "electricity", "supplies": [{"account": "home", "from": "2025-01-01"}]}
    events = [
        ("bg-energy.meter-reading", {"id": day, "meter": "M", "date": day, "day_index": index, "night_index": "0"})
        for day, index in (("2025-12-21", "0"), ("2026-01-20", "30"))
    ]
    month = month_of(energy_setup(*tariffs) | {"meters": [meter]}, events, "2026-01")
    assert [amount for code, amount in lines(month) if code == "fee"] == ["10.00", "40.00"]


def test_heat_and_gas_take_components_of_their_own_kind():
    fees = component("h", "2", "mwh", "heat"), component("g", "0.03", "nm3", "natural_gas")
    tariff = with_fees(*fees, heat="10", natural_gas={"distribution": "100"})
    accounts = [account("home", {"gas": {"supply": "distribution"}}), account("flat", {})]
    gas = "bg-energy.gas-reading", {"id": "g", "account": "home", "date": "2019-03-31", "nm3": "200"}
    month = month_of(energy_setup(tariff, accounts=accounts), [gas, *heat("2019-03-31", "3", "home", "flat")])
    assert by_code(month, "flat", "heat") == {"heating": "15.00", "h": "3.00"}
    assert by_code(month, "home", "natural_gas") == {"natural_gas": "20.00", "g": "6.00"}


def test_rail_charges_by_train_km_tonne_km_and_mwh():
    fees = [
        component("noise", "0.10", "train_km", "passage"),
        component("wear", "0.002", "gross_tonne_km", "passage"),
        component("grid", "4", "mwh", "electric_supply"),
    ]
    energy = "bg-rail.energy-reading", {"id": "e", "account": "a", "date": "2019-03-02", "locomotive": "1", "mwh": "2"}
    events = [rail.run("1"), rail.run("2", "50", gross_tonnes="900", segment="freight", combined="containers"), energy]
    month = month_of(rail.setup() | {"tariffs": [rail.tariff(components=fees)]}, events, regime=RAIL)
    assert by_code(month, "a", "passage") == {"passage": "145.00", "noise": "15.00", "wear": "110.00"}
    assert by_code(month, "a", "electric_supply") == {"electric_supply": "2.00", "grid": "8.00"}


def test_tonne_km_are_not_stored_under_a_tariff_that_does_not_charge_them():
    (sums,) = sums_of(RAIL, rail.setup(), [rail.run("1")]).values()
    assert {key[0] for key in sums} == {"passage", "run"}


def test_gas_pays_where_it_leaves_the_system_and_by_its_group():
    fees = [component(price="2", per="mwh", kind="gas_transmission", terms={"group": "I"})]
    points = {"north-entry": {"capacity": "1"}, "south-exit": {"capacity": "1"}}
    tariff = {"regime": "lt-gas", "valid_from": "2019-01-01", "currency": "EUR", "points": points, "components": fees}
    setup = starter(GAS)[0]
    accounts = [setup["accounts"][0] | {"id": group, "terms": {"group": group}} for group in ("I", "II")]
    events = [
        ("lt-gas.flow", {"id": name + point, "account": name, "point": point, "date": "2019-03-05", "mwh": "7"})
        for name in ("I", "II")
        for point in points
    ]
    month = month_of(setup | {"tariffs": [tariff], "accounts": accounts}, events, regime=GAS)
    assert list(month.bills) == [("I", "gas_transmission")]
    assert by_code(month, "I", "gas_transmission") == {"fee": "14.00"}


def test_traction_charges_by_the_operators_mwh():
    setup, events = starter(TRACTION)
    setup["tariffs"][0]["components"] = [component(price="1", per="mwh", kind="traction_current")]
    for bill in month_of(setup, events, "2019-07", TRACTION).bills.values():
        own = {line.code: line for line in bill.charge.lines}
        assert own["fee"].quantity == own["energy"].quantity > 0


@pytest.mark.parametrize("regime", [ENERGY, RAIL, GAS, TRACTION], ids=lambda regime: regime.name)
def test_a_regime_declares_the_code_of_every_line_that_its_sample_has(regime):
    month = Study(regime, *regime.sample(Period("2024-03"), 12)).month("2024-03")
    declared = {code for kind in regime.invoice_kinds.values() for code in kind.codes}
    assert set() < {line.code for bill in month.bills.values() for line in bill.charge.lines} <= declared


def test_a_regime_that_offers_nothing_has_monthly_fees_and_holds_a_clashing_code():
    def month(code, per="month"):
        tariff = rail.tariff(components=[component(code, "5", per, "passage")])
        return month_of(rail.setup() | {"tariffs": [tariff]}, [rail.run("1")], regime=replace(RAIL, invoice_kinds={}))

    assert by_code(month("fee"), "a", "passage") == {"passage": "100.00", "fee": "5.00"}
    assert "has the code of one of the regime's own lines" in month("passage").holds[0]
    with pytest.raises(Refusal, match="use month"):
        month("fee", "train_km")


def test_a_regime_keeps_fields_of_its_own_that_have_the_new_names():
    class Older(RailTariff):
        seller: str
        components: dict[str, int]

    tariff, regime = rail.tariff(seller="someone", components={"a": 1}), replace(RAIL, tariff=Older)
    energy = "bg-rail.energy-reading", {"id": "e", "account": "a", "date": "2019-03-02", "locomotive": "1", "mwh": "2"}
    month = Study(regime, rail.setup() | {"tariffs": [tariff]}, [energy]).month("2019-03")
    assert lines(month, "a", "electric_supply") == [("electric_supply", "2.00")]


@pytest.mark.parametrize(
    ("components", "words"),
    [
        ([component(kind="electrcity")], "fee: kind: .* did you mean electricity"),
        ([component(per="nm3")], "fee: per: .* use month, kwh, mwh"),
        ([component(per="kWh")], "did you mean kwh"),
        ([component(terms={"voltage": "low"})], "did you mean electricity.voltage"),
        ([component(terms={"electricity": {"voltage": "lo"}})], "terms.electricity.voltage: must be 'high'"),
        ([component(terms={"electricity": {"voltage": []}})], "at least 1"),
        ([component("Night")], "Night: code: bg-energy has a line of its own"),
        ([component(), component()], "listed twice"),
        ([component(terms={"electricity.scales": "1"}), component(terms={"electricity.use": "mixed"})], "listed twice"),
        ([component("a/b")], "must begin with a Latin letter"),
    ],
)
def test_a_wrong_component_is_refused_with_its_cure(components, words):
    with pytest.raises((Refusal, ValidationError), match=words):
        parse_entry({"bg-energy": ENERGY}, "tariffs", with_fees(*components))


def test_components_are_listed_and_converted_with_the_other_prices():
    study = Study(ENERGY, energy_setup(with_fees(component(price="-1.95583", terms={"electricity.scales": "2"}))))
    listed = study.prices_on(date(2019, 3, 1))[-1]
    assert (listed.item, listed.unit) == ("Sample fee (fee), where electricity.scales is 2", "BGN/kWh")
    converted = to_euro(ENERGY.country).of(study.tariffs.on(date(2019, 3, 1)))
    (fee,) = ENERGY.tariff.model_validate(converted).components
    assert (fee.price, fee.terms) == (Decimal(-1), {"electricity.scales": ("2",)})


def test_a_rate_of_a_whole_month_that_changes_within_it_draws_a_warning():
    plan = {"id": "p", "account": "a", "date": "2019-03-01", "train": "1", "reason": "annual", "km": "10"}
    tariffs = [rail.tariff(), rail.tariff(valid_from="2019-03-30", unused_rate="2")]
    (warning,) = (
        Study(RAIL, rail.setup() | {"tariffs": tariffs}, [("bg-rail.schedule-change", plan)]).month("2019-03").warnings
    )
    assert "unused_rate of bg-rail changes within 2019-03" in warning
    setup, events = starter(TRACTION)
    setup["tariffs"].append(setup["tariffs"][0] | {"valid_from": "2019-07-30", "supply_fee": "30"})
    setup["tariffs"][-1]["certificate_quota"] = "0.9"
    fee, quota, *_ = Study(TRACTION, setup, events).month("2019-07").warnings
    assert "supply_fee of ro-traction changes" in fee
    assert "certificate_quota of ro-traction changes" in quota
