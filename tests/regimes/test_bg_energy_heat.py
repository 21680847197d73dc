from datetime import date
from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.regimes.test_bg_regimes import ENERGY, by_code, only_hold, rate
from tollbook.events import InvalidEvent

ACCOUNTS = {"a": {}, "b": {}, "c": {}, "office": {"heat": {"contract_price": "60"}}, "agent": {}}


def fact(kind, **fields):
    return kind, {"substation": "block-7", "date": "2000-02-29"} | fields


def reading(mwh, **fields):
    return fact("heat-reading", mwh=mwh, **fields)


def home(account, share="100", **fields):
    return fact("dwelling", account=account, share=share, **fields)


def fault(first, last, base_period="2000-01", **fields):
    return fact("meter-fault", date=first, until=last, base_period=base_period, **fields)


def commission(ground, percent):
    return fact("agent-commission", account="agent", ground=ground, percent=percent)


def month_of(*facts, period="2000-02", **substation):
    substations = [{"id": name, "allocation": "volume"} | substation for name in ("block-7", "x" * 128)]
    return rate(ENERGY, period, ACCOUNTS, facts, substations=substations)


def kwh(month, account):
    return {code: Decimal(mwh) * 1000 for code, mwh in by_code(month, account, "heat", "quantity").items()}


@pytest.mark.parametrize(
    ("substation", "per_m3"),
    [
        ({}, 67),
        ({"recirculation": "true"}, 95),
        ({"insulated": "true"}, 62),
        ({"insulated": "true", "recirculation": "true"}, 70),
        ({"hot_water_kwh_per_m3": "50"}, 50),
    ],
)
def test_hot_water_follows_the_norm_and_heating_is_the_rest(substation, per_m3):
    month = month_of(reading("1"), home("a", hot_water_m3="2", persons="9"), **substation)
    assert kwh(month, "a") == {"hot_water": 2 * per_m3, "heating": 1000 - 2 * per_m3}


def test_persons_count_only_where_the_water_meter_is_blank():
    facts = reading("1"), home("a", "0", persons="2"), home("b", hot_water_m3="0", persons="2")
    assert (kwh(month_of(*facts), "a"), kwh(month_of(*facts), "b")) == ({"hot_water": 2 * 8 * 29}, {"heating": 536})
    assert kwh(month_of(*facts, hot_water_kwh_per_person_day="5"), "a") == {"hot_water": 2 * 5 * 29}


def test_readings_add_up_and_a_gcal_is_1163_kwh():
    month = month_of(reading("0.837"), fact("heat-reading", gcal="1"), home("a"))
    assert by_code(month, "a", "heat") == {"heating": "72.82"}


def test_the_spare_unit_goes_to_the_account_that_sorts_first():
    month = month_of(reading("1"), home("c"), home("b"), home("a"))
    assert [kwh(month, name)["heating"] for name in "abc"] == [Decimal(x) for x in ("333.334", "333.333", "333.333")]


@pytest.mark.parametrize(("mwh", "share", "parts"), [("0.2", "100", (50, 150)), ("1", "0", (250, 750))])
def test_hot_water_takes_the_whole_reading_when_it_exceeds_it_or_nobody_heats(mwh, share, parts):
    month = month_of(reading(mwh), home("a", share, hot_water_m3="1"), home("b", share, hot_water_m3="3"))
    assert (kwh(month, "a"), kwh(month, "b")) == tuple({"hot_water": part} for part in parts)


@settings(derandomize=True, deadline=None, max_examples=40)
@given(st.decimals("50", "900", places=6), st.lists(st.decimals("1", "300", places=2), min_size=3, max_size=3))
def test_the_dwellings_add_up_to_the_reading(mwh, shares):
    homes = [home(name, share, hot_water_m3=share / 7 // 1) for name, share in zip("abc", shares, strict=True)]
    month = month_of(reading(mwh), *homes)
    assert sum(part for name in "abc" for part in kwh(month, name).values()) == mwh * 1000


def test_halls_shrink_with_the_rooms_turned_off_and_common_parts_stay():
    # a: (120 − 30) + 20 × 90 ÷ 120 + 10 = 115. b has turned everything off and keeps its 10 of the stairs.
    a = home("a", "", rooms="120", rooms_off="30", indirect="20", common="10")
    b = home("b", "", rooms="120", rooms_off="120", indirect="20", common="10")
    month = month_of(reading("1.25"), a, b)
    assert (kwh(month, "a"), kwh(month, "b")) == ({"heating": 1150}, {"heating": 100})


def test_a_dwelling_without_radiators_pays_for_its_other_parts():
    garage, shed = home("a", "", rooms="0", indirect="15", common="10"), home("c", "", rooms="0")
    month = month_of(reading("1.25"), garage, home("b"), shed)
    assert (kwh(month, "a"), kwh(month, "b")) == ({"heating": 250}, {"heating": 1000})
    assert ("c", "heat") not in month.bills
    only_hold(month_of(reading("1"), garage, allocation="allocators"), "needs a share")


def test_a_fault_on_days_without_degree_days_adds_nothing():
    facts = reading("3.1", date="2000-01-31"), fault("2000-02-20", "2000-02-29", factor="0"), reading("2")
    assert kwh(month_of(*facts, home("a")), "a") == {"heating": 2000}


def test_a_contract_price_covers_the_whole_dwelling_unless_a_part_is_named():
    whole = month_of(reading("1.134"), home("office", hot_water_m3="2"))
    assert by_code(whole, "office", "heat") == {"heating": "60.00", "hot_water": "8.04"}
    mixed = month_of(reading("1.134"), home("office", hot_water_m3="2", non_residential="25", non_residential_m3="1"))
    amounts = [str(line.amount) for line in mixed.bills["office", "heat"].charge.lines]
    assert amounts == ["27.31", "15.00", "2.44", "4.02"]


def test_a_building_without_a_meter_pays_hot_water_on_top_of_its_heating():
    month = month_of(fact("unmetered-heating", heating_mwh="0.1"), home("a", hot_water_m3="2"))
    assert kwh(month, "a") == {"heating": 100, "hot_water": 134}


def test_the_days_of_a_fault_are_estimated_from_the_base_period_and_marked():
    # January has 100 kWh a day. At a factor of 0.9, 10 days of February come to 900 and 2 of March to 180.
    facts = reading("3.1", date="2000-01-31"), fault("2000-02-20", "2000-03-02", factor="0.9"), reading("2")
    month = month_of(*facts, home("a"))
    assert kwh(month, "a") == {"heating": 2900}
    charge = month.bills["a", "heat"].charge
    assert "(estimated)" in charge.lines[0].description
    assert "art. 33" in charge.remarks[0].en
    march = month_of(*facts, reading("1", date="2000-03-31"), home("a", date="2000-03-31"), period="2000-03")
    assert kwh(march, "a") == {"heating": 1180}


def test_a_fault_of_the_whole_month_needs_no_reading():
    month = month_of(reading("3.1", date="2000-01-31"), fault("2000-02-01", "2000-02-29"), home("a"))
    assert kwh(month, "a") == {"heating": 2900}


def test_heat_is_due_30_days_after_the_month_with_15_more_to_object():
    charge = month_of(reading("1"), home("a")).bills["a", "heat"].charge
    assert charge.due_date == date(2000, 3, 30)
    assert ["2000-04-14" in remark.en for remark in charge.remarks] == [True]


def test_the_agent_is_credited_a_percentage_of_the_buildings_bills():
    earned = commission("timely_payment", "3"), commission("hot_water_data", "2")
    month = month_of(reading("20"), home("a"), home("office"), *earned)
    # The bills are 364.10 + 600.00.
    assert [str(line.amount) for line in month.bills["agent", "agent_commission"].charge.lines] == ["-19.28", "-28.92"]
    assert by_code(month, "a", "heat") == {"heating": "364.10"}


def test_two_substations_make_one_invoice():
    other = {"substation": "x" * 128}
    month = month_of(reading("1"), home("a"), reading("2", **other), home("a", **other))
    assert by_code(month, "a", "heat") == {"heating": "109.23"}


JANUARY, ONE_HOME = reading("3.1", date="2000-01-31"), (reading("1"), home("a"))


@pytest.mark.parametrize(
    ("facts", "words"),
    [
        ([reading("0")], "block-7 has no dwellings"),
        ([home("a", "0")], "block-7 has no heat reading"),
        ([*ONE_HOME, home("a", "0")], "block-7 has 2 dwelling rows for account a"),
        ([reading("1"), home("a", "0")], "none of its dwellings has a share or hot water"),
        ([*ONE_HOME, home("nobody", "0")], "account nobody is not set up"),
        ([reading("1"), home("a", non_residential="5")], "account a has no terms.heat.contract_price"),
        ([reading("1", substation="nowhere")], "substation nowhere is not set up"),
        ([*ONE_HOME, fact("unmetered-heating", heating_mwh="0")], "both a meter's facts and unmetered heating"),
        ([*ONE_HOME, fault("2000-02-01", "2000-02-05")], "no heat reading in 2000-01, the base period"),
        ([JANUARY, home("a"), fault("2000-02-01", "2000-02-05")], "for the days on which its meter worked"),
        ([JANUARY, *ONE_HOME, fault("2000-02-01", "2000-02-29")], "faulty all month"),
        ([JANUARY, *ONE_HOME, fault("2000-02-01", "2000-02-05"), fault("2000-02-05", "2000-02-06")], "overlap"),
        ([*ONE_HOME, commission("timely_payment", "3"), commission("hot_water_data", "2.1")], "5.1%, above the 5%"),
        ([*ONE_HOME, commission("timely_payment", "1"), commission("timely_payment", "1")], "twice"),
    ],
)
def test_what_is_missing_or_contradictory_holds_the_close(facts, words):
    only_hold(month_of(*facts), words)


def test_rooms_are_no_allocator_units():
    only_hold(month_of(reading("1"), home("a", "", rooms="50"), allocation="allocators"), "needs a share")


@pytest.mark.parametrize(
    ("bad", "cause"),
    [
        (reading("1", gcal="1"), "exactly one"),
        (reading(""), "exactly one"),
        (home("a", ""), "share: is required"),
        (home("a", rooms="5"), "only one of them"),
        (home("a", common="5"), "go with rooms"),
        (home("a", "", rooms="5", rooms_off="6"), "more than all the rooms"),
        (home("a", non_residential="101"), "more than the dwelling's whole share"),
        (home("a", non_residential_m3="1"), "more than hot_water_m3"),
        (fault("2000-02-10", "2000-02-09"), "before the date"),
        (fault("2000-02-10", "2000-02-12", "2000-02"), "was faulty in 2000-02"),
        (fault("2000-02-10", "2000-02-12", "January"), "not a period"),
    ],
)
def test_an_impossible_heat_fact_is_refused_with_its_cause(bad, cause):
    with pytest.raises(InvalidEvent, match=cause):
        month_of(bad)
