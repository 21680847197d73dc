from decimal import Decimal

import pytest
from pydantic import ValidationError

from tests.regimes.test_bg_regimes import ENERGY, by_code, only_hold, rate

HOME = {"use": "household", "scales": "2"}
SHOP = {"use": "business", "voltage": "low", "scales": "3", "permitted_kw": "99.9"}
PLANT = SHOP | {"permitted_kw": "100", "reactive_metered": "true", "cos_phi_day": "0.9", "cos_phi_night": "0.95"}
EXPORTER = PLANT | {"reactive_sources": "true", "export_metered": "true", "requested_export_price": "0.02"}
USED = {"peak_kwh": "100", "day_kwh": "200", "night_kwh": "400"}
LOW_VOLTAGE = {"peak": "16.30", "day": "20.20", "night": "24.80"}


def fact(kind="scale-reading", **fields):
    return kind, {"account": "a", "date": "2000-01-31"} | fields


def month_of(terms, *facts, period="2000-01", **lists):
    return rate(ENERGY, period, {"a": {"electricity": terms}, "b": {"electricity": HOME}}, facts, **lists)


def billed(terms, *facts, **options):
    return by_code(month_of(terms, *facts, **options), "a", "electricity")


def version(valid_from, **fields):
    return {"regime": "bg-energy", "valid_from": valid_from, "currency": "BGN"} | fields


def low(price):
    return {"low": dict.fromkeys(["peak", "day", "night", "two_scale_day", "one_scale"], price)}


@pytest.mark.parametrize(
    ("terms", "amounts"),
    [
        (HOME, {"day": "25.80", "night": "18.40"}),
        (HOME | {"scales": "1"}, {"day": "60.20"}),
        (SHOP, LOW_VOLTAGE),
        (SHOP | {"use": "mixed"}, LOW_VOLTAGE),
        (SHOP | {"scales": "2"}, {"day": "39.00", "night": "24.80"}),
        (SHOP | {"scales": "1"}, {"day": "86.80"}),
        (
            SHOP | {"household_share": "0.25"},
            {"peak": "12.23", "day": "15.15", "night": "18.60", "household_day": "6.45", "household_night": "4.60"},
        ),
        (SHOP | {"household_share": "0.5", "scales": "1"}, {"day": "43.40", "household_day": "30.10"}),
    ],
)
def test_active_energy_is_priced_by_use_and_scales(terms, amounts):
    assert billed(terms, fact(**USED)) == amounts


@pytest.mark.parametrize(
    ("terms", "extra"),
    [
        ({}, {}),
        ({"reactive_metered": "false"}, {"unmetered_reactive": "6.13"}),
        ({"reactive_sources": "true"}, {"unmetered_export": "6.13"}),
        ({"reactive_sources": "true", "export_metered": "true"}, {"exported_reactive": "1.63"}),
        ({"reactive_metered": "false", "reactive_sources": "true", "exempt": "true"}, {}),
        ({"export_metered": "true", "exempt": "true"}, {}),
        ({"reactive_metered": "false", "export_metered": "true", "permitted_kw": "99.9"}, {}),
    ],
)
def test_articles_16_to_19_apply_from_100_kw(terms, extra):
    assert billed(PLANT | terms, fact(**USED, exported_kvarh="10")) == LOW_VOLTAGE | extra


def test_one_scale_has_no_power_factor_and_exports_at_the_peak_price():
    reading = fact(day_kwh="1000", day_kvarh="5000", exported_kvarh="100")
    assert billed(EXPORTER | {"scales": "1"}, reading) == {
        "day": "124.00",
        "unmetered_reactive": "12.40",
        "exported_reactive": "16.30",
    }


EDGES = ["0", "0.02", "0.04", "0.06", "0.08", "0.10", "0.12", "0.15", "0.20", "0.30", "0.40"]
TABLE_1 = ["0", "0.3", "0.8", "1.5", "3", "7", "10", "12", "15", "20", "25", "30"]
TABLE_2 = ["0", "1", "2", "3", "4", "5", "6", "7", "8", "9", "10", "10"]


@pytest.mark.parametrize("beyond", [0, 1], ids=["on", "beyond"])
@pytest.mark.parametrize("index", range(len(EDGES)), ids=EDGES)
def test_a_band_of_either_table_includes_its_upper_edge(index, beyond):
    # 7, 24 and 25 are the sides of a right triangle, so cos φ is exactly 0.28.
    limit = str(Decimal("0.28") + Decimal(EDGES[index]) + beyond * Decimal("1e-20"))
    reading = fact(day_kwh="4000", peak_kwh="3000", day_kvarh="24000", night_kwh="7000", night_kvarh="24000")
    month = month_of(PLANT | {"cos_phi_day": limit, "cos_phi_night": limit}, reading)
    percent = {line.code: line.unit_price * 100 for line in month.bills["a", "electricity"].charge.lines}
    assert percent.get("power_factor_surcharge", 0) == Decimal(TABLE_1[index + beyond])
    assert percent.get("night_discount", 0) == Decimal(TABLE_2[index + beyond])


def test_percentages_are_of_the_rounded_lines_with_the_household_ones():
    # cos φ is 0.8 in both: 7% of 8.15 + 10.10 + 12.90, and 7% off 12.40 + 9.20.
    month = month_of(PLANT | {"household_share": "0.5"}, fact(**USED, day_kvarh="225", night_kvarh="300"))
    amounts = by_code(month, "a", "electricity")
    assert (amounts["power_factor_surcharge"], amounts["night_discount"]) == ("2.18", "-1.51")
    figures = {(f.group, f.label): (f.value, f.limit) for f in month.rated["a"][0].figures}
    assert figures["Power factor", "Night"] == (Decimal("0.8"), Decimal("0.95"))
    assert figures["Electricity by zone", "Peak"] == (100, None)


def test_there_is_no_power_factor_without_active_energy():
    assert billed(PLANT, fact(day_kwh="100", night_kvarh="50")) == {"day": "10.10"}


def test_requested_export_is_credited_instead_of_charged():
    facts = fact(day_kwh="1000", exported_kvarh="300"), fact("requested-export", requested_kvarh="200")
    assert billed(EXPORTER, *facts) == {"day": "101.00", "exported_reactive": "16.30", "requested_export": "-4.00"}


def test_more_export_requested_than_metered_holds():
    facts = fact(day_kwh="1", exported_kvarh="300"), fact("requested-export", requested_kvarh="301")
    only_hold(month_of(EXPORTER, *facts), "account a", "1 kvarh more")


def test_energy_passed_on_moves_to_the_other_buyer_before_the_power_factor():
    passed = fact("passed-on", protocol="P1", to_account="b", day_kwh="200", day_kvarh="900")
    month = month_of(PLANT, fact(day_kwh="1000", day_kvarh="1500"), passed)
    assert by_code(month, "a", "electricity") == {"day": "80.80", "power_factor_surcharge": "5.66"}
    assert by_code(month, "b", "electricity") == {"day": "17.20"}


def test_energy_passed_on_comes_off_a_reading_under_another_version():
    tariffs = [version("2000-01-01", business=low("0.1")), version("2000-01-20", business=low("0.2"))]
    facts = fact(day_kwh="1000"), fact("passed-on", protocol="P1", date="2000-01-10", day_kwh="300")
    assert billed(SHOP, *facts, tariffs=tariffs) == {"day": "140.00"}


def test_more_passed_on_than_metered_holds():
    facts = fact(day_kwh="1000"), fact("passed-on", protocol="P1", day_kwh="0", night_kwh="5")
    only_hold(month_of(SHOP, *facts), "account a", "5 kWh more passed on in the night zone")


@pytest.mark.parametrize("key", ["voltage", "permitted_kw", "cos_phi_day", "cos_phi_night", "requested_export_price"])
def test_a_missing_term_holds_and_is_named(key):
    terms = {name: value for name, value in EXPORTER.items() if name != key}
    reading = fact(**USED, day_kvarh="1", night_kvarh="1", exported_kvarh="1")
    month = month_of(terms, reading, fact("requested-export", requested_kvarh="1"))
    only_hold(month, "account a", f"terms.electricity.{key}")


def test_a_product_without_terms_holds_while_the_others_accrue():
    month = month_of(HOME, fact(day_kwh="100"), fact("gas-reading", nm3="5"), fact("briquette-sale", tonnes="1.75"))
    only_hold(month, "account a", "terms.gas.supply")
    assert {kind: str(bill.totals().gross) for (_, kind), bill in month.bills.items()} == {
        "electricity": "8.60",
        "briquettes": "83.58",
    }


@pytest.mark.parametrize(("supply", "amount"), [("distributor", "417.24"), ("distribution", "462.99")])
def test_gas_is_priced_per_thousand_by_its_supply(supply, amount):
    month = rate(ENERGY, "2000-01", {"a": {"gas": {"supply": supply}}}, [fact("gas-reading", nm3="1830")])
    assert by_code(month, "a", "natural_gas") == {"natural_gas": amount}


def test_a_reading_of_nothing_still_waits_for_its_account():
    only_hold(month_of(HOME, fact(account="nobody", day_kwh="0")), "account nobody is not set up")


def test_only_households_have_prices_in_1999():
    reading = fact(date="1999-07-05", day_kwh="100", night_kwh="100")
    assert billed(HOME, reading, period="1999-07") == {"day": "7.80", "night": "4.20"}
    only_hold(month_of(SHOP, reading, period="1999-07"), "1999-07-05", "no price for business.low")


def test_the_decree_does_not_reach_the_euro():
    only_hold(month_of(HOME, fact(date="2026-01-31", day_kwh="1"), period="2026-01"), "BGN", "EUR")


def test_a_version_may_override_the_law():
    tariffs = [version("2000-01-01", business=low("0.1"), reactive_from_kw="50", unmetered_reactive_percent="12")]
    assert billed(SHOP, fact(day_kwh="1000"), tariffs=tariffs) == {"day": "100.00", "unmetered_reactive": "12.00"}


@pytest.mark.parametrize(
    ("override", "cause"),
    [
        ({"zone_hours": [{"months": ["1"]}]}, "exactly one season"),
        ({"zone_hours": [{"months": [*range(1, 13)], "peak": [[5, 9]], "night": [[22, 6]]}]}, "5:00 is given twice"),
        ({"day_surcharges": [{"up_to": "0.1", "percent": "1"}]}, "only the last band has none"),
    ],
)
def test_an_override_that_leaves_doubt_is_refused(override, cause):
    with pytest.raises(ValidationError, match=cause):
        month_of(HOME, tariffs=[version("2000-01-01", **override)])


def test_a_household_has_no_third_scale():
    with pytest.raises(ValidationError, match="has 1 or 2"):
        month_of(HOME | {"scales": "3"})
