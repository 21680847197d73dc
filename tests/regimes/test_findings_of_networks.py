"""Each finding of rail, traction current and gas, beside the month that nearly raises it. The rates are invented."""

import pytest

from tests.regimes.reviewed import brief, end, findings, parties, row
from tollbook.findings import unsaid
from tollbook.notebook import rate_month
from tollbook.periods import Period
from tollbook_bg_rail import REGIME as RAIL
from tollbook_lt_gas import REGIME as GAS
from tollbook_ro_traction import REGIME as TRACTION

A, POOL = "account:a", "pool:month"
JAN, FEB, MAR, DEC = "2019-01", "2019-02", "2019-03", "2019-12"
FROM_2018 = {"valid_from": "2018-01-01"}


def of_carrier(rows, period):
    tariff = {"regime": "bg-rail", "currency": "BGN", "base_rates": {"A": 2}, "out_of_group": 1, "unused_rate": "0.4"}
    tariff |= {"modulation": {"passenger": [1] * 4, "freight": [1] * 7, "isolated": 1}, "electric_rate": 20}
    return findings(RAIL, parties(RAIL, "a") | {"tariffs": [tariff | FROM_2018]}, rows, period)


def runs(period, days, km=100, **more):
    leg = {"account": "a", "train": "1", "segment": "freight", "gross_tonnes": 900, "line_group": "A", "km": km}
    return [row("bg-rail.train-run", date=f"{period}-{day:02}", **leg | more) for day in days]


def plan(period, days, km=100, reason="annual"):
    span = {"date": f"{period}-01", "until": f"{period}-{days:02}"}
    return [row("bg-rail.schedule-change", account="a", train="1", reason=reason, km=km, **span)]


def test_trains_planned_and_none_run_is_one_finding_with_the_unused_charge_at_stake():
    [found] = of_carrier(runs(JAN, [1]) + plan(FEB, 10), FEB)
    assert brief([found]) == [("planned-not-run", A, "370.00")]
    assert "import its train runs" in found.cure
    assert not of_carrier(plan(FEB, 10) + plan(FEB, 10, reason="released"), FEB)


def test_a_week_of_planned_days_without_a_train_is_a_missing_file():
    assert not of_carrier(plan(FEB, 10) + runs(FEB, range(1, 5)), FEB)
    [found] = of_carrier(plan(FEB, 10) + runs(FEB, range(1, 4)), FEB)
    assert brief([found]) == [("planned-not-run", A, "250.00")]
    assert "700 train-km planned from 2019-02-04 to 2019-02-10" in found.cause


def test_runs_a_plan_and_energy_are_each_missed():
    energy = [row("bg-rail.energy-reading", account="a", date=end(each), locomotive="L", mwh=3) for each in (JAN, FEB)]
    january = [*plan(JAN, 2), *runs(JAN, [1, 2]), energy[0]]
    assert brief(of_carrier(january, FEB)) == [("missing-runs", A, "400.00")]
    assert brief(of_carrier([*january, *runs(FEB, [1, 2]), energy[1]], FEB)) == [("missing-plan", A, None)]
    assert brief(of_carrier(january + plan(FEB, 2) + runs(FEB, [1, 2]), FEB)) == [("missing-reading", A, "60.00")]
    assert not of_carrier([*january, *runs(FEB, [1, 2], ad_hoc=True), energy[1]], FEB)


def test_no_more_is_given_back_than_was_planned():
    assert brief(of_carrier(plan(FEB, 2) + plan(FEB, 3, reason="released"), FEB)) == [("negative-plan", A, None)]


def test_one_wrong_leg_shows_in_its_day():
    assert not of_carrier(runs(JAN, range(1, 9)) + runs(JAN, [9], 500), JAN)
    assert brief(of_carrier(runs(JAN, range(1, 9)) + runs(JAN, [9], 600), JAN)) == [("unusual-day", A, "1000.00")]


def test_a_weight_in_kilograms_is_found_unless_the_carrier_runs_such_trains():
    february = runs(FEB, [1], gross_tonnes=4000) + runs(FEB, [2], 50, gross_tonnes=900_000)
    assert brief(of_carrier(runs(JAN, [1, 2]) + february, FEB)) == [("unusual-weight", A, "100.00")]
    assert not of_carrier(runs(JAN, [1, 2], gross_tonnes=4001) + february, FEB)


def test_a_finding_changes_with_the_facts_that_its_words_do_not_give():
    def twins(amount, **more):
        cost = {"date": end(JAN), "item": "market", "amount": amount}
        rows = [row("ro-traction.supply-cost", id=name, **cost, **more) for name in "xy"]
        return findings(TRACTION, traction_setup(), supply(JAN) + rows, JAN)

    assert brief(twins(5)) == brief(twins(5000)) == [("lookalike-facts", POOL, None)]
    assert twins(5) == twins(5, revision=2) != twins(5000)


def traction_setup(*versions):
    free = ("grid_injection", "distribution", "transmission", "system_services", "cogeneration", "excise")
    tariff = {"regime": "ro-traction", "currency": "RON", "supply_fee": "19.92", "zones": [1, 2]}
    tariff |= dict.fromkeys((*free, "certificate_quota", "certificate_price"), 0)
    return parties(TRACTION, "a") | {"tariffs": [tariff | each for each in versions or [FROM_2018]]}


def supply(period, drawn=1000, zones=(600, 600), bought=1200, cost=240_000, balancing=1200):
    day = {"date": end(period)}
    return [
        *[row("ro-traction.energy-reading", account="a", locomotive="L", mwh=drawn, **day)] * bool(drawn),
        *(row("ro-traction.zone-consumption", zone=zone, mwh=mwh, **day) for zone, mwh in enumerate(zones, 1)),
        row("ro-traction.purchase", market="PZU", mwh=bought, cost=cost, **day),
        *[row("ro-traction.supply-cost", item="balancing", amount=balancing, **day)] * bool(balancing),
    ]


@pytest.mark.parametrize(
    ("first", "second", "period", "is_found"),
    [
        ("2019-01-01", "2019-07-31", "2019-07", True),
        ("2019-01-01", "2019-07-31", DEC, True),
        ("2019-01-01", "2019-01-31", JAN, True),
        ("2018-01-01", "2019-03-01", MAR, True),
        ("2019-01-01", "2019-07-31", "2019-06", False),
        ("2019-01-01", "2019-07-31", "2020-01", False),
        ("2018-01-01", "2019-01-01", MAR, False),
    ],
)
def test_the_supply_fee_holds_for_a_calendar_year(first, second, period, is_found):
    setup = traction_setup({"valid_from": first}, {"valid_from": second, "supply_fee": 30})
    found = findings(TRACTION, setup, supply(period), period)
    assert brief(found) == [("supply-fee-changed", A, "10080.00")] * is_found
    assert not unsaid(rate_month(TRACTION, setup, supply(period), period).warnings, found)


@pytest.mark.parametrize(
    ("february", "expected"),
    [
        ({}, []),
        ({"drawn": 400, "bought": 1500, "balancing": -5}, []),
        ({"drawn": 0}, [("missing-reading", A, "220920.00")]),
        ({"drawn": 300}, [("unusual-quantity", A, "154644.00")]),
        ({"drawn": 2400}, [("above-network", A, "265104.00")]),
        ({"balancing": 0}, [("missing-cost", POOL, "1200.00")]),
        ({"balancing": 12_000}, [("unusual-quantity", POOL, "10800.00")]),
        ({"zones": (1200, 0)}, [("unusual-quantity", POOL, None)]),
        ({"bought": 900}, [("pool-out-of-balance", POOL, None)]),
        ({"cost": 2_400_000}, [("unusual-quantity", POOL, "2160000.00")]),
        ({"cost": -240_000}, [("negative-purchases", POOL, "240000.00")]),
    ],
)
def test_an_operator_and_the_pool_are_set_against_the_month_before(february, expected):
    assert brief(findings(TRACTION, traction_setup(), supply(JAN) + supply(FEB, **february), FEB)) == expected


def test_a_cost_above_all_purchases_is_found_in_a_first_month():
    found = findings(TRACTION, traction_setup(), supply(JAN, balancing=1_200_000), JAN)
    assert brief(found) == [("cost-above-purchases", POOL, "1200000.00")]


def test_a_zone_that_is_gone_is_a_finding_only_where_it_is_no_hold():
    rows = supply(JAN) + supply(FEB, zones=[1200])
    assert not findings(TRACTION, traction_setup(), rows, FEB)
    assert rate_month(TRACTION, traction_setup(), rows, FEB).holds
    setup = traction_setup(FROM_2018, {"valid_from": f"{FEB}-01", "zones": [1]})
    assert brief(findings(TRACTION, setup, rows, FEB)) == [("missing-zone", POOL, None)]


def gas_setup(group="I"):
    home = {"capacity": {"I": 365, "II": 73}, "consumption": 73, "quantity": {"I": 1, "II": "0.5"}}
    points = {
        "domestic-exit": home,
        "sakiai-exit": {"capacity": 365, "quantity": 1},
        "kotlovka-entry": {"capacity": 365},
    }
    tariff = {"regime": "lt-gas", "currency": "EUR", "points": points, "group_limit_mwh": 1000}
    return parties(GAS, a={"group": group}) | {"tariffs": [tariff | FROM_2018]}


def of_user(rows, period, group="I"):
    return findings(GAS, gas_setup(group), rows, period)


def booking(period=JAN, product="year", mwh=100, point="sakiai-exit"):
    return [row("lt-gas.booking", account="a", point=point, product=product, start=f"{period}-01", mwh_per_day=mwh)]


def flows(period, days=1, mwh=100, point="sakiai-exit"):
    return [row("lt-gas.flow", account="a", point=point, date=f"{period}-{n + 1:02}", mwh=mwh) for n in range(days)]


AT_HOME = {"point": "domestic-exit"}
DOMESTIC = booking(**AT_HOME) + booking(product="consumption", **AT_HOME)


def test_a_yearly_booking_is_renewed_and_a_monthly_one_need_not_be():
    [found] = of_user(booking("2018-01"), JAN)
    assert brief([found]) == [("missing-booking", A, "3100.00")]
    assert "next year's booking" in found.cure
    assert brief(of_user(booking("2018-01") + booking("2018-06"), JAN)) == [("missing-booking", A, "3100.00")]
    assert not of_user(booking("2018-01") + booking(JAN, mwh=60), JAN)
    assert not of_user(booking("2018-12", "month") + flows("2018-12"), JAN)


def test_domestic_gas_needs_consumption_capacity():
    found = of_user(booking(**AT_HOME) + flows(JAN, **AT_HOME), JAN)
    assert brief(found) == [("no-consumption-capacity", A, "620.00")]
    assert not of_user(DOMESTIC + flows(JAN, **AT_HOME), JAN)


def test_too_much_gas_for_group_one_shows_in_the_month_that_passes_the_limit():
    rows = DOMESTIC + flows(JAN, 6, **AT_HOME) + flows(FEB, 5, **AT_HOME)
    assert not of_user(rows, JAN)
    found, warnings = of_user(rows, FEB), rate_month(GAS, gas_setup(), rows, FEB).warnings
    assert brief(found) == [("wrong-group", A, "2490.00")]
    assert warnings
    assert not unsaid(warnings, found)


def test_too_little_gas_for_group_two_is_no_finding_in_books_that_began_late():
    year = [each for month in range(12) for each in flows(Period(JAN).plus(month), mwh=80, **AT_HOME)]
    assert brief(of_user(DOMESTIC + year, DEC, "II")) == [("wrong-group", A, "2520.00")]
    assert not of_user(DOMESTIC + flows(DEC, **AT_HOME), DEC, "II")


def test_a_small_overrun_stays_a_warning_and_a_large_one_is_a_finding():
    assert not of_user(booking() + flows(JAN, mwh=120), JAN)
    rows = booking() + flows(JAN, mwh=121)
    found, warnings = of_user(rows, JAN), rate_month(GAS, gas_setup(), rows, JAN).warnings
    assert brief(found) == [("above-booked-capacity", A, None)]
    assert warnings
    assert not unsaid(warnings, found)


def test_flows_are_missed_where_they_are_paid_for_and_booked():
    assert brief(of_user(booking() + flows(JAN, 31), FEB)) == [("missing-flows", A, "3100.00")]
    assert brief(of_user(booking() + flows(JAN, 31) + flows(FEB, 21), FEB)) == [("missing-flows", A, "700.00")]
    assert not of_user(booking() + flows(JAN, 31) + flows(FEB, 22), FEB)
    assert not of_user(booking(point="kotlovka-entry") + flows(JAN, 31, point="kotlovka-entry"), FEB)


def test_gas_for_heating_stops_in_spring_and_a_base_load_does_not_stop_in_october():
    spring = booking() + flows(FEB, 28) + flows(MAR, 31, 70) + flows("2019-04", 12, 40)
    assert not of_user(spring, "2019-04")
    assert not of_user(spring, "2019-05")
    summer = booking() + flows(FEB, 28) + flows("2019-08", 31, 20) + flows("2019-09", 30, 20)
    assert brief(of_user(summer, "2019-10")) == [("missing-flows", A, "600.00")]


def test_a_booking_far_above_those_before_is_unusual():
    found = of_user(booking(JAN, "month") + booking(FEB, "month", 100_000), FEB)
    assert brief(found) == [("unusual-quantity", A, "12762225.00")]
