"""Gas prices from allowed revenue: formulas 1 to 15, and the methodology's caps and checks."""

from decimal import Decimal
from functools import reduce

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.regimes.ro_lt_checks import derive, example_inputs
from tollbook_lt_gas import REGIME

DOMESTIC, LOCAL = "domestic_exit", "domestic_exit/local_network"
SAKIAI, KIEMENAI = "exit_points/sakiai-exit", "exit_points/kiemenai-exit"
KOTLOVKA, KLAIPEDA = "entry_points/kotlovka-entry", "entry_points/klaipeda-entry"
NOBODY = {"I": "0", "II": "0"}


def sheet_with(changes):
    """The shipped example, with the values at some paths replaced."""
    inputs = example_inputs(REGIME)
    for path, value in changes.items():
        *parents, name = path.split("/")
        reduce(dict.get, parents, inputs)[name] = value
    return derive(REGIME, inputs)


def value(sheet, section, name):
    (step,) = (step for step in sheet.steps if step.section.endswith(section) and step.name == name)
    return step.value


def clauses(sheet, *, fatal):
    return [finding.clause.split("§")[1].split(",")[0] for finding in sheet.findings if finding.fatal == fatal]


def test_the_example_gives_the_prices_worked_out_here():
    # Main: 21,000,000 × 42,000 ÷ 130,000 = 6,784,615.38 for group II.
    # Local: (300,000 + 4,500,000 × 18 ÷ 900) × 0.9 + 400,000 × 0.85 = 691,000 for group II.
    # K_II = 7,475,615.38 ÷ 42,500,000 = 0.17589683; §44 leaves it 7,387,666.97 and group I 34,612,333.03.
    # Consumption: 11,000,000 ÷ 180,000 = 61.111.
    # I:  (34,612,333.03 × 0.68 − 61.11 × 135,000) ÷ 88,000 = 173.711;  × 0.32 ÷ 10,500,000 = 1.0549.
    # II: (7,387,666.97 × 0.68 − 61.11 × 45,000) ÷ 42,000 = 54.1348;  × 0.32 ÷ 13,000,000 = 0.1819.
    # Šakiai: 6,000,000 × 0.7 ÷ 110,000 = 38.182;  × 0.3 ÷ 22,500,000 = 0.08.
    sheet = sheet_with({})
    assert value(sheet, "groups", "K_gr, group II") == Decimal("0.17589683")
    assert sheet.tariff["points"] == {
        "kotlovka-entry": {"capacity": "33.00"},
        "kiemenai-entry": {"capacity": "33.00", "seasonal": False},
        "klaipeda-entry": {"capacity": "21.11"},
        "domestic-exit": {
            "capacity": {"I": "173.71", "II": "54.13"},
            "quantity": {"I": "1.05", "II": "0.18"},
            "consumption": "61.11",
        },
        "sakiai-exit": {"capacity": "38.18", "quantity": "0.08"},
        "kiemenai-exit": {"capacity": "38.00", "quantity": "0.00"},
    }
    assert clauses(sheet, fatal=False) == ["44"]
    assert {step.clause.partition("formula ")[2] for step in sheet.steps} == {"", *map(str, range(1, 16))}


def test_entry_points_share_one_price_unless_they_are_exceptions():
    shared = sheet_with({f"{KLAIPEDA}/exception": "false", f"{KLAIPEDA}/price_cap": "34"}).tariff["points"]
    assert {point["capacity"] for name, point in shared.items() if "entry" in name} == {"29.31"}  # 8.5m ÷ 290,000
    fixed = sheet_with({f"{KLAIPEDA}/exception_price": "10.05"})
    assert fixed.tariff["points"]["klaipeda-entry"]["capacity"] == "10.05"
    assert "33" in clauses(fixed, fatal=False)


def test_an_entry_point_without_bookings_takes_the_common_price():
    sheet = sheet_with({f"{KLAIPEDA}/exception": "false", f"{KLAIPEDA}/capacity": "0", f"{KLAIPEDA}/price_cap": "34"})
    assert sheet.tariff["points"]["klaipeda-entry"]["capacity"] == "33.00"


@pytest.mark.parametrize(("field", "amount", "price"), [("quantity", 0, "38.00"), ("capacity", 0, "40.00")])
def test_kiemenai_without_bookings_or_flows_is_all_fixed(field, amount, price):
    sheet = sheet_with({f"{KIEMENAI}/low_bookings": "false", f"{KIEMENAI}/{field}": amount})
    assert sheet.tariff["points"]["kiemenai-exit"] == {"capacity": price, "quantity": "0.00"}


def test_low_bookings_do_not_push_kiemenai_over_its_cap():
    assert sheet_with({f"{KIEMENAI}/capacity": "5"}).tariff["points"]["kiemenai-exit"]["capacity"] == "40.00"


def test_each_network_is_held_to_its_own_allowed_revenue():
    sheet = sheet_with({f"{DOMESTIC}/main_network/allowed_revenue": "13000000", f"{LOCAL}/allowed_revenue": "17200000"})
    assert value(sheet, "Main network", "Group II") == 4_200_000
    assert value(sheet, "Local network", "Group II") == 552_800  # 691,000 × 0.8
    assert clauses(sheet, fatal=False)[:2] == ["42", "43"]


def test_seasonal_factors_come_from_peak_loads_or_the_analyst_or_section_65():
    # January: 22 ÷ 100 + 31 × 1.5 ÷ 365. The first quarter: 57 ÷ 100 + 90 × 1.25 ÷ 365.
    sheet = sheet_with({"short_term/round_factors_to": "0.05", "short_term/month_factors": ["0.2"] * 12})
    assert value(sheet, "factors", "Sk_m, January") == Decimal("0.34739726")
    assert value(sheet, "factors", "Sk_q, quarter 1") == Decimal("0.87821918")
    assert (sheet.tariff["quarter_factors"][0], sheet.tariff["month_factors"][0]) == ("0.90", "0.20")
    assert value(sheet, "kotlovka-entry", "Quarter 1, interruptible") == Decimal("26.73")  # 33 × 0.9 × 0.9
    bare = sheet_with({"short_term": {}})
    assert bare.tariff["quarter_factors"] == ["0.95", "0.35", "0.30", "0.60"]
    assert "70" in clauses(bare, fatal=False)


@pytest.mark.parametrize(
    ("changes", "clause"),
    [
        ({f"{KOTLOVKA}/price_cap": "32.99"}, "50"),
        ({f"{SAKIAI}/price_cap": "54.54"}, "38"),
        ({f"{DOMESTIC}/price_cap": "322"}, "38"),
        ({f"{DOMESTIC}/fixed_share": "0.63"}, "53"),
        ({f"{KOTLOVKA}/revenue": "6600001"}, "48"),
        ({f"{DOMESTIC}/revenue": "42000001"}, "40"),
        ({"entry_points/kiemenai-entry/capacity": "9000"}, "38"),
        ({f"{DOMESTIC}/consumption_revenue": "21300000", f"{DOMESTIC}/fixed_share": "1"}, "54"),
        ({f"{DOMESTIC}/consumption_revenue": "21000000"}, "55"),
        ({f"{LOCAL}/indirect": "21000000"}, "43.3"),
        ({f"{LOCAL}/length_km": "17.9"}, "43.4"),
        ({"valid_until": "2017-01-01"}, "47"),
    ],
)
def test_a_breached_cap_is_a_finding_with_its_clause(changes, clause):
    assert clauses(sheet_with(changes), fatal=True) == [clause]


@pytest.mark.parametrize(
    ("changes", "clause"),
    [
        ({f"{KOTLOVKA}/capacity": "0"}, "48"),
        ({f"{KLAIPEDA}/capacity": "0"}, "48"),
        ({f"{DOMESTIC}/capacity": NOBODY}, "42"),
        ({f"{LOCAL}/length_km": "0"}, "43.4"),
        ({f"{LOCAL}/branches/fertiliser-branch/consumption_capacity": NOBODY}, "43.2"),
        ({f"{LOCAL}/stations/fertiliser-station/design_capacity": NOBODY}, "43.2"),
        ({f"{LOCAL}/allowed_revenue": "0", f"{DOMESTIC}/main_network/allowed_revenue": "0"}, "45"),
        ({f"{DOMESTIC}/consumption_capacity": NOBODY}, "54"),
        ({f"{DOMESTIC}/capacity/II": "0"}, "55"),
        ({f"{DOMESTIC}/quantity/I": "0"}, "56"),
        ({f"{SAKIAI}/capacity": "0"}, "57"),
        ({f"{SAKIAI}/quantity": "0"}, "58"),
        ({f"{KIEMENAI}/capacity": "0", f"{KIEMENAI}/price_cap": None}, "59"),
        ({"short_term/peak_loads": ["0"] * 12}, "63"),
    ],
)
def test_a_zero_divisor_is_a_finding_with_its_clause(changes, clause):
    sheet = sheet_with(changes)
    assert any("divisor is zero" in f.text and f"§{clause}" in f.clause and f.fatal for f in sheet.findings)


def test_revenue_above_the_allowance_by_rounding_alone_is_pointed_out():
    sheet = sheet_with({"rounding": "nearest", f"{DOMESTIC}/quantity/I": "10400000"})  # 1.06499 becomes 1.06
    dearer = sheet_with({"rounding": "nearest", f"{DOMESTIC}/quantity/I": "10490000"})  # 1.05586 becomes 1.06
    assert "38" not in clauses(sheet, fatal=False)
    assert "38" in clauses(dearer, fatal=False) and dearer.tariff


@settings(derandomize=True, deadline=None, max_examples=40)
@given(st.data(), st.sampled_from(["nearest", "down"]))
def test_derived_prices_times_forecast_volumes_give_back_the_allowed_revenue(data, rounding):
    def number(low, high):
        return data.draw(st.decimals(low, high, places=2))

    def groups(low, high):
        return {"I": number(low, high), "II": number(low, high)}

    def point(**more):
        return {"allowed_revenue": number(10**5, 10**7), "capacity": number(1000, 10**5), **more}

    entries = {"a": point(), "b": point(), "c": point(exception=True)}
    exits = {name: point(fixed_share=number("0.7", 1), quantity=number(10**4, 10**6)) for name in "xy"}
    domestic = example_inputs(REGIME)[DOMESTIC] | {
        "allowed_revenue": number(2 * 10**7, 4 * 10**7),
        "price_cap": None,
        "fixed_share": number("0.7", 1),
        "consumption_revenue": number(0, 10**6),
        "capacity": groups(20_000, 90_000),
        "consumption_capacity": groups(20_000, 90_000),
        "quantity": groups(10**5, 10**7),
    }
    inputs = {"entry_points": entries, "exit_points": exits, DOMESTIC: domestic}
    prices = derive(REGIME, inputs | {"valid_from": "2020-01-01", "rounding": rounding}).tariff["points"]

    home = prices["domestic-exit"]
    markets = {
        "entries": [(prices[name]["capacity"], entry["capacity"]) for name, entry in entries.items()],
        "exits": [(prices[name][part], exits[name][part]) for name in exits for part in ("capacity", "quantity")],
        "home": [(home[part][g], domestic[part][g]) for part in ("capacity", "quantity") for g in ("I", "II")]
        + [(home["consumption"], sum(domestic["consumption_capacity"].values()))],
    }
    for sales, points in zip(markets.values(), (entries.values(), exits.values(), [domestic]), strict=True):
        excess = sum(Decimal(price) * volume for price, volume in sales) - sum(p["allowed_revenue"] for p in points)
        a_cent_each = sum(volume for _, volume in sales) / 100
        assert -a_cent_each < excess <= 0 if rounding == "down" else abs(excess) <= a_cent_each / 2
