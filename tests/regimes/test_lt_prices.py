"""The gas price list: the tables of §65 and §67, and the prices that Amber Grid published."""

import csv
from datetime import date
from decimal import Decimal

import pytest
from pydantic import ValidationError

from tests.regimes.ro_lt_checks import ROOT
from tollbook.errors import Refusal, describe
from tollbook_lt_gas import REGIME
from tollbook_lt_gas.products import MONTH_NAMES

PUBLISHED = ROOT.parent / "shared" / "data" / "gas" / "amber_grid_prices.csv"
PRODUCTS = [f"Quarter {n}" for n in range(1, 5)] + [f"Month, {name}" for name in MONTH_NAMES]

SECTION_65 = "95 35 30 60  35 35 25 20 13 13 13 13 13 20 20 35"
SECTION_67 = "30.82 31.16 31.51 31.51  12.74 11.51 12.74 12.33 12.74 12.33 12.74 12.74 12.33 12.74 12.33 12.74"


def tariff_of(point, **more):
    entry = {"regime": "lt-gas", "valid_from": "2018-01-01", "currency": "EUR", "points": {"p": point}}
    return REGIME.tariff.model_validate(entry | more)


def prices(point, year=2018, variant="firm", **more):
    listed = REGIME.price_list(tariff_of(point, **more), date(year, 6, 1))
    return {price.item: price.value for price in listed if price.variant == variant}


@pytest.mark.parametrize(("product", "percent"), list(zip(PRODUCTS, SECTION_65.split(), strict=True)))
def test_seasonal_factors_are_those_of_section_65(product, percent):
    assert prices({"capacity": "10000"})[product] == Decimal(percent) * 100


@pytest.mark.parametrize(("product", "percent"), list(zip(PRODUCTS, SECTION_67.split(), strict=True)))
def test_factors_without_seasonality_are_those_of_section_67(product, percent):
    assert prices({"capacity": "10000", "seasonal": "false"})[product] == Decimal(percent) * 100


def test_a_leap_year_divides_by_366():
    leap = prices({"capacity": "10000", "seasonal": "false"}, 2020, day_factor="0.05")
    # 29 × 1.5 ÷ 366 = 0.11885…, and 91 × 1.25 ÷ 366 = 0.31079…
    assert (leap["Month, February"], leap["Quarter 1"]) == (1189, 3108)
    assert leap["Day or within-day, February"] == Decimal("59.45")


def test_a_day_price_is_rounded_once_and_ignores_a_published_month_price():
    # 10.27 × 0.35 × 0.5 = 1.79725; from the published month price it would be 2.00.
    listed = prices({"capacity": "10.27", "published": {"m1": "4.00", "d2": "9.99"}}, day_factor="0.5")
    items = ("Month, January", "Day or within-day, January", "Day or within-day, February")
    assert [str(listed[item]) for item in items] == ["4.00", "1.80", "9.99"]


def test_interruptible_capacity_costs_nine_tenths_of_the_rounded_firm_price():
    # 10.05 × 0.95 = 9.5475 gives 9.55, and 9.55 × 0.9 = 8.595 gives 8.60; unrounded it would be 8.59.
    listed = prices({"capacity": "10.05"}, variant="interruptible")
    assert (listed["Year"], listed["Quarter 1"]) == (Decimal("9.05"), Decimal("8.60"))


def test_a_version_may_override_the_laws_figures():
    listed = prices({"capacity": "100"}, variant="interruptible", interruptible_share="0.5", month_factors=["0.1"] * 12)
    assert listed["Month, January"] == 5


def test_the_list_holds_every_product_that_the_tariff_can_price():
    domestic = {"capacity": {"I": "200", "II": "80"}, "quantity": {"I": "1", "II": "0.2"}, "consumption": "60"}
    assert len(prices(domestic, day_factor="0.05")) == 2 + 4 + 12 + 12 + 1 + 2
    assert len(prices(domestic, variant="interruptible")) == 2 + 4 + 12 + 2


def test_there_is_no_price_list_after_a_tariff_has_ended():
    with pytest.raises(Refusal, match="ended on 2018-12-31"):
        prices({"capacity": "1"}, 2019, valid_until="2018-12-31")


@pytest.mark.parametrize(
    ("point", "more", "words"),
    [
        ({"capacity": {"I": "1"}}, {}, "II: is required"),
        ({"capacity": "-1"}, {}, "points.p.capacity"),
        ({"capacity": "1", "published": {"q5": "1"}}, {}, "'q5' is not a product"),
        ({"capacity": "1"}, {"quarter_factors": ["1"]}, "quarter_factors"),
        ({"capacity": "1"}, {"valid_until": "2017-01-01"}, "valid_until"),
        (None, {"points": {"Šakiai": {"capacity": "1"}, "sakiai": {"capacity": "2"}}}, "accents"),
    ],
)
def test_a_faulty_tariff_is_refused_by_its_field(point, more, words):
    with pytest.raises(ValidationError) as refusal:
        tariff_of(point, **more)
    assert words in describe(refusal.value)


@pytest.mark.skipif(not PUBLISHED.exists(), reason="Amber Grid's published price lists are not beside the repository")
def test_the_shipped_tariffs_reproduce_the_published_prices_of_2016_and_2017():
    quarters = 0
    for row in csv.DictReader(PUBLISHED.read_text("utf-8").splitlines()):
        day = date(int(row["year"]), 1, 1)
        if day.year > 2017:
            continue
        point = f"{row['point'].lower()}-{row['direction']}"
        listed = REGIME.price_list(REGIME.tariffs().on(day), day)
        ours = {price.item: str(price.value) for price in listed if (price.section, price.variant) == (point, "firm")}
        group = {"": "", "<=10.4TWh": ", group I", ">10.4TWh": ", group II"}[row["group"]]
        assert ours[f"Year{group}"] == row["capacity_year"]
        assert ours.get(f"Quantity{group}", "") == row["quantity"]
        assert ours.get("Consumption capacity", "") == row["consumption_capacity"]
        for quarter in range(1, 5):
            assert ours[f"Quarter {quarter}"] == row[f"capacity_q{quarter}"]
            quarters += 1
    assert quarters == 56
