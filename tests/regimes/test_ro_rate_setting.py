"""The Romanian supply fee and mean network rates."""

from datetime import date
from decimal import Decimal

import pytest

from tests.regimes.ro_lt_checks import derive, example_inputs
from tollbook_ro_traction import REGIME


@pytest.fixture
def inputs():
    return example_inputs(REGIME)


def test_the_supply_fee_is_costs_and_profit_over_forecast_consumption(inputs):
    # (14,200,000 + 1,350,000 + 4,100,000 + 1,900,000) ÷ 1,040,000 = 20.7211…
    sheet = derive(REGIME, inputs)
    assert sheet.tariff["supply_fee"] == "20.72" and not sheet.findings


def test_a_negotiated_fee_replaces_the_calculated_one(inputs):
    inputs["supply"]["negotiated_fee"] = "20.5"
    assert derive(REGIME, inputs).tariff["supply_fee"] == "20.50"


def test_mean_rates_are_weighted_by_consumption(inputs):
    inputs["zones"] = {
        "north": {"consumption_mwh": "300", "distribution": "10", "transmission": "20"},
        "south": {"consumption_mwh": "100", "distribution": "20.02", "transmission": "12"},
    }
    tariff = derive(REGIME, inputs).tariff
    # (3000 + 2002) ÷ 400 = 12.505, and (6000 + 1200) ÷ 400 = 18
    assert (tariff["distribution"], tariff["transmission"], tariff["zones"]) == ("12.51", "18.00", ["north", "south"])


def test_each_zero_divisor_is_a_finding_with_its_clause(inputs):
    inputs["supply"]["forecast_mwh"] = "0"
    inputs["zones"] = {"1": {"consumption_mwh": "0", "distribution": "10", "transmission": "20"}}
    sheet = derive(REGIME, inputs)
    assert sheet.failed and [finding.clause[-3:] for finding in sheet.findings] == ["1.e", "2.b", "2.c"]


@pytest.mark.parametrize(("start", "words"), [("2020-07-01", "calendar year"), ("2019-01-01", "19.92")])
def test_a_fee_that_departs_from_its_calendar_year_is_pointed_out(inputs, start, words):
    (finding,) = derive(REGIME, inputs | {"valid_from": start}).findings
    assert words in finding.text and not finding.fatal


def test_the_price_list_leaves_the_certificate_rate_unrounded(inputs):
    tariff = REGIME.tariff.model_validate(derive(REGIME, inputs).tariff)
    prices = {price.item: price.value for price in REGIME.price_list(tariff, date(2020, 1, 1))}
    assert len(prices) == 8 and prices["Green certificates"] == Decimal("61.2425")
