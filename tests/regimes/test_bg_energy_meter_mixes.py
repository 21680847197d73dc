"""Several things at once on one meter, and a meter beside intervals, quantities and dwelling rows."""

from datetime import date, timedelta

import pytest

from tests.regimes.priced import component
from tests.regimes.test_bg_energy_meters import (
    ONE_HOME,
    account,
    dwelling,
    fact,
    found,
    gross,
    heat,
    meter,
    month,
    reading,
    setup,
    tariff,
)
from tests.regimes.test_bg_regimes import ENERGY, by_code, only_hold
from tollbook.notebook import Study

MARCH = [reading("2019-02-28", 1000), reading("2019-03-31", 1310)]
MOVE = meter("M-1", ("a", None, "2019-03-27"), ("b", "2019-03-28", None), billed_by="intervals")


def days(name, first, last, meter="M-1"):
    """1 kWh an hour. 31 March 2019 has 23 hours."""
    first, last = date.fromisoformat(first), date.fromisoformat(last)
    for day in (first + timedelta(n) for n in range((last - first).days + 1)):
        kwh = ";".join("1" * (23 if day == date(2019, 3, 31) else 24))
        own = {"account": name, "meter": meter, "start": f"{day}T00:00", "minutes": 60, "kwh": kwh}
        yield fact("load-profile", id=f"{name}/{day}", **own)


@pytest.mark.parametrize("measures", ["electricity", "gas"])
def test_a_rollover_an_exchange_two_moves_a_vacancy_and_a_price_change_in_one_month(measures):
    old = meter("old", ("a", None, "2019-03-05"), ("b", "2019-03-08", "2019-03-15"), measures=measures, digits=4)
    new = meter("new", ("b", "2019-03-16", "2019-03-25"), ("c", "2019-03-26", None), measures=measures, multiplier=2)
    lists = setup(old, new, tariffs=[tariff("2019-03-21", "0.2")])
    events = [reading("2019-02-28", 9900, "old"), reading("2019-03-15", 50, "old")]
    events += [reading("2019-03-15", 5, "new"), reading("2019-03-31", 165, "new")]
    assert gross(month(lists, events)) == {"a": "5.00", "b": "38.00", "c": "24.00"}
    assert list(found(lists, events)) == ["vacant-days"]
    assert "so 20 " in found(lists, events)["vacant-days"].cause


def test_a_reading_on_the_first_bills_the_month_before_at_its_own_price_and_this_months_vat():
    net = {"prices_include_vat": "false"}
    lists = setup(
        ONE_HOME, tariffs=[tariff("2019-01-01", "0.1", **net), tariff("2019-04-01", "1", vat_rate="0.1", **net)]
    )
    assert gross(month(lists, [reading("2019-03-01", 0), reading("2019-04-01", 310)], "2019-04")) == {"a": "44.00"}


def test_of_two_registers_only_the_overestimated_one_gives_way():
    lists = setup(ONE_HOME, accounts=[account("a", {"electricity": {"use": "household", "scales": 2}})])
    shown = {"2019-01-31": (0, 0), "2019-02-28": (280, 280), "2019-04-30": (900, 402)}
    events = [reading(day, None, day_index=own[0], night_index=own[1]) for day, own in shown.items()]
    events += Study(ENERGY, lists, events[:2]).estimates("2019-03")
    billed = [by_code(month(lists, events, each), "a", "electricity", "quantity") for each in ("2019-03", "2019-04")]
    assert billed == [{"day": "310", "night": "62"}, {"day": "310", "night": "60"}]


def test_a_newcomer_is_not_billed_from_the_leavers_bad_reading():
    lists = setup(meter("M-1", ("a", None, "2019-03-10"), ("b", "2019-03-11", None)))
    for day in ("2019-03-05", "2019-03-10"):
        billed = month(lists, [*MARCH, reading(day, 104)])
        assert {name: rated.provisional for name, [rated] in billed.rated.items()} == {"a": True, "b": True}
    later = [MARCH[0], reading("2019-03-10", 104), reading("2019-04-30", 1500)]
    assert found(lists, later, "2019-04")["doubtful-opening-reading"].subject == "account:b"


def test_a_new_meter_without_its_first_reading_is_a_finding():
    lists, last = setup(meter("M-1", ("a", "2019-03-16", None))), reading("2019-03-31", 163)
    assert "dated 2019-03-15" in found(lists, [last])["missing-first-reading"].cure
    for day in ("2019-02-20", "2019-03-15", "2019-03-16"):
        assert "missing-first-reading" not in found(lists, [reading(day, 3), last])


def test_one_meters_dials_and_intervals_are_not_both_billed():
    profile = list(days("a", "2019-03-01", "2019-03-31"))
    only_hold(month(setup(ONE_HOME), MARCH + profile), "readings of meter M-1", "billed_by: intervals")
    lists = setup(ONE_HOME | {"billed_by": "intervals"})
    assert (gross(month(lists, MARCH + profile)), found(lists, MARCH + profile)) == ({"a": "74.30"}, {})
    assert (found(lists, profile), Study(ENERGY, lists, MARCH).estimates("2019-04")) == ({}, [])
    assert "has sent none" in found(lists, MARCH)["missing-intervals"].cause

    lists, later = setup(ONE_HOME), [MARCH[0], reading("2019-04-30", 2000)]
    assert (
        "days of 2019-03 among those by its intervals" in found(lists, later + profile, "2019-04")["billed-twice"].cause
    )
    assert "billed-twice" in found(lists, [*MARCH, *days("a", "2019-03-01", "2019-03-31", "main")])
    assert "billed-twice" not in found(lists, [*MARCH, *days("a", "2019-03-01", "2019-03-31", "ovens")])
    handed_over = [MARCH[0], reading("2019-03-15", 1100), *days("a", "2019-03-16", "2019-03-31")]
    assert gross(month(lists, handed_over)) == {"a": "48.30"}


@pytest.mark.parametrize(
    ("measures", "kind", "fields"),
    [
        ("electricity", "scale-reading", {"account": "a", "day_kwh": 5}),
        ("gas", "gas-reading", {"account": "a", "nm3": 5}),
        ("heat", "heat-reading", {"substation": "block", "mwh": 5}),
    ],
)
def test_a_quantity_for_days_that_a_meter_bills_is_a_finding(measures, kind, fields):
    lists = setup(meter("M-1", ("block" if measures == "heat" else "a", None, None), measures=measures))

    def is_doubled(opened, closed, **more):
        events = [reading(opened, 0), reading(closed, 3), fact(kind, id="q", date="2019-03-15", **fields, **more)]
        return "billed-twice" in found(lists, events, closed[:7])

    assert is_doubled("2019-02-28", "2019-03-31")
    assert is_doubled("2019-02-28", "2019-04-30")
    assert not is_doubled("2019-03-15", "2019-03-31")
    assert not is_doubled("2019-03-31", "2019-04-30")
    if measures != "heat":
        assert is_doubled("2019-03-14", "2019-03-31", from_="2019-03-01")
        assert not is_doubled("2019-02-28", "2019-03-10", from_="2019-03-11")


def test_hot_water_that_was_billed_by_persons_and_is_then_read_is_a_finding():
    lists = setup(meter("M-1", ("a", None, None), measures="hot_water"))
    events = [reading("2018-12-31", 0), reading("2019-02-28", 8), dwelling("a", "2019-02-28", id="february")]
    assert "persons" in found(lists, [*events, dwelling("a", persons=2)], "2019-02")["billed-twice"].cause
    for january in ([dwelling("a", persons=2, hot_water_m3=0)], [dwelling("a", persons=2), reading("2019-01-31", 4)]):
        assert "billed-twice" not in found(lists, events + january, "2019-02")


def test_a_move_on_an_interval_meter_is_no_gap_and_intervals_that_miss_it_are_a_finding():
    lists, leaver = setup(MOVE), list(days("a", "2019-03-01", "2019-03-27"))
    events = [*leaver, *days("b", "2019-03-28", "2019-03-31")]
    assert gross(month(lists, events)) == {"a": "64.80", "b": "9.50"}
    assert (found(lists, events), Study(ENERGY, lists, events).estimates("2019-03")) == ({}, [])
    assert [each.subject for each in Study(ENERGY, lists, events).findings("2019-04")] == ["account:b"]
    wrong = found(lists, list(days("a", "2019-03-01", "2019-03-31")))["intervals-outside-supply"]
    assert "from 2019-03-28 to 2019-03-31" in wrong.cause
    late = found(lists, [*leaver, *days("b", "2019-03-30", "2019-03-31")])["missing-intervals"]
    assert "from 2019-03-28T00:00:00+02:00 to 2019-03-30T" in late.cause


def test_a_meter_that_still_supplies_is_filled_up_to_the_move_however_long_it_was_silent():
    lists, events = setup(MOVE), list(days("a", "2019-03-01", "2019-03-15"))
    events += Study(ENERGY, lists, events).estimates("2019-03")
    assert (gross(month(lists, events)), found(lists, events)) == ({"a": "64.80"}, {})


def test_a_landlord_has_a_row_for_each_time_that_a_flat_stood_empty():
    fee = {"components": [component("standing", "3", "month", "heat")]}
    lists = setup(tariffs=[tariff("2019-01-01", "0.1", **fee)])
    rows = [dwelling("a", until="2019-01-05"), dwelling("b", from_="2019-01-06", until="2019-01-25", persons=1)]
    rows += [dwelling("a", id="again", from_="2019-01-26"), dwelling("c", hot_water_m3=0), heat("6.36")]
    assert gross(month(lists, rows, "2019-01")) == {"a": "47.00", "b": "89.40", "c": "127.00"}
    assert "dwelling-part-month" not in found(lists, rows, "2019-01")
    lists["meters"] = [meter("M-1", ("a", None, None), measures="hot_water")]
    metered = month(lists, [*rows, reading("2018-12-31", 0), reading("2019-01-31", 10)], "2019-01")
    assert by_code(metered, "a", "heat", "quantity")["hot_water"] == "0.67"
    only_hold(month(lists, [*rows, dwelling("a", id="third", from_="2019-01-31")], "2019-01"), "3 dwelling rows")


SHOP = {"electricity": {"use": "business", "voltage": "low", "scales": 1, "permitted_kw": 10}}


@pytest.mark.parametrize(
    ("change", "read_on", "is_found"),
    [
        ({"tariffs": [tariff("2019-03-20", "0.2")]}, (10, 31), True),
        ({"tariffs": [tariff("2019-03-20", "0.2")]}, (19, 31), False),
        ({"tariffs": [tariff("2019-03-20", "0.2")]}, (19,), False),
        ({"tariffs": [tariff("2019-03-20", "0.2"), tariff("2019-03-25", "0.2")]}, (31,), True),
        ({"tariffs": [tariff("2019-03-20", "0.1", components=[component()])]}, (31,), True),
        ({"tariffs": [tariff("2019-03-20", "0.1", business={})]}, (31,), False),
        ({"accounts": [account("a", SHOP, valid_from="2019-03-20")]}, (31,), True),
        ({"accounts": [account("a", SHOP, valid_from="2019-03-20")]}, (19, 31), False),
    ],
)
def test_a_quantity_without_its_days_is_a_finding_where_its_own_price_changed(change, read_on, is_found):
    events = [fact("scale-reading", id=day, account="a", date=f"2019-03-{day}", day_kwh=100) for day in read_on]
    assert ("price-change-not-split" in found(setup(**change), events)) == is_found


def test_an_account_without_vat_needs_net_prices():
    embassy = account("a", vat_treatment="zero_rated", vat_ground="Sample ground")
    lists = setup(ONE_HOME, accounts=[embassy], tariffs=[tariff("2019-03-22", "0.2", prices_include_vat="false")])
    assert tuple(map(str, month(lists, MARCH).bills["a", "electricity"].totals())) == ("37.50", "0.00", "37.50")
    only_hold(month(setup(ONE_HOME, accounts=[embassy]), MARCH), "zero_rated", "prices_include_vat: false")
