"""Tariff versions whose prices leave VAT out."""

from datetime import date

import pytest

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
    totals,
)
from tests.support import rail
from tollbook.errors import Refusal
from tollbook.notebook import Study
from tollbook_bg_energy import REGIME
from tollbook_bg_rail import REGIME as RAIL

NET = {"prices_include_vat": "false"}
BOTH = [reading("2019-03-10"), reading("2019-03-20")]


def test_vat_is_added_to_net_prices_and_taken_out_of_the_others():
    net, gross = (month_of(energy_setup(energy_tariff(**flag)), BOTH) for flag in (NET, {}))
    assert (totals(net), totals(gross)) == (("24.00", "4.80", "28.80"), ("20.00", "4.00", "24.00"))


def test_a_month_that_ends_with_net_prices_takes_vat_out_of_its_earlier_ones():
    tariffs = energy_tariff("2019-01-01", "0.086", component(price="0.012")), energy_tariff("2019-03-15", "0.10", **NET)
    month = month_of(energy_setup(*tariffs), BOTH)
    assert lines(month) == [("day", "7.17"), ("day", "10.00"), ("fee", "1.00")]
    assert totals(month) == ("18.17", "3.63", "21.80")
    assert "divided by 1.2" in month.bills["home", "electricity"].charge.lines[0].steps[-1]


def test_a_month_that_ends_with_vat_in_its_prices_adds_it_to_the_earlier_ones():
    month = month_of(energy_setup(energy_tariff("2019-01-01", "0.10", **NET), energy_tariff("2019-03-15")), BOTH)
    assert totals(month) == ("20.00", "4.00", "24.00")


def test_a_percentage_is_taken_of_lines_that_are_all_net():
    def prices(price):
        return {"business": {"low": dict.fromkeys(("peak", "day", "night", "two_scale_day", "one_scale"), price)}}

    tariffs = energy_tariff(**prices("1.20")), energy_tariff("2019-03-15", **prices("1"), **NET)
    plant = account(
        "home", {"electricity": {"use": "business", "scales": "1", "voltage": "low", "permitted_kw": "100"}}
    )
    month = month_of(energy_setup(*tariffs, accounts=[plant]), BOTH)
    assert by_code(month) == {"day": "200.00", "unmetered_reactive": "20.00"}


def test_a_contract_price_includes_vat_whatever_the_tariff_says():
    electricity = {"use": "household", "scales": "1", "requested_export_price": "0.06"}
    shop = account("home", {"heat": {"contract_price": "60"}, "electricity": electricity})
    export = "bg-energy.requested-export", {"id": "x", "account": "home", "date": "2019-03-31", "requested_kvarh": "50"}
    events = [*heat("2019-03-31", "2", "home"), reading("2019-03-31", exported_kvarh="50"), export]
    month = month_of(energy_setup(energy_tariff(heat="10", **NET), accounts=[shop]), events)
    assert totals(month, kind="heat") == ("100.00", "20.00", "120.00")
    assert by_code(month)["requested_export"] == "-2.50"


def test_a_price_list_does_not_call_net_prices_gross():
    study = Study(REGIME, energy_setup(energy_tariff("2019-01-01", "0.1", component(), heat="10", **NET)))
    assert {price.variant for price in study.prices_on(date(2019, 3, 1))} == {"without VAT"}


def test_a_simulation_compares_gross_and_net_prices_without_vat():
    result = Study(REGIME, energy_setup(energy_tariff()), BOTH).simulate([energy_tariff(day="0.10", **NET)], "2019-03")
    assert not result.prices_include_vat
    assert [(row.name, row.current, row.proposed) for row in result.codes] == [("day", 20, 20)]


def test_a_regime_of_net_prices_refuses_gross_ones():
    with pytest.raises(Refusal, match="prices_include_vat: the prices of bg-rail are always without VAT"):
        Study(RAIL, {"tariffs": [rail.tariff(prices_include_vat="true")]})
