"""Bookings, flows and interruptions in Lithuanian gas transmission."""

from decimal import Decimal
from random import Random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.regimes.ro_lt_checks import by_code, lines, parties, rate, starter, sums_of
from tollbook.events import InvalidEvent
from tollbook.money import cents
from tollbook.notebook import standing
from tollbook.periods import Period
from tollbook_lt_gas import REGIME

POINTS = {
    "kotlovka-entry": {"capacity": "32.32", "technical_capacity": "1000"},
    "kiemenai-entry": {"capacity": "32.32", "seasonal": "false"},
    "klaipeda-entry": {"capacity": "10.05"},
    "domestic-exit": {
        "capacity": {"I": "212.24", "II": "86.13"},
        "quantity": {"I": "1.09", "II": "0.20"},
        "consumption": "58.82",
    },
    "Šakiai exit": {"capacity": "41.17", "quantity": "0.07"},
}
TARIFF = {"regime": "lt-gas", "valid_from": "2016-01-01", "currency": "EUR", "day_factor": "0.05", "points": POINTS}
PARTIES = parties(REGIME, town={}, plant={"group": "II"})


def booking(name, point, product, start, size, account="town", **more):
    fields = {"id": name, "account": account, "point": point, "product": product, "start": start, "mwh_per_day": size}
    return "lt-gas.booking", fields | more


def flow(point="domestic-exit", account="town", **fields):
    return "lt-gas.flow", {"id": f"{account}{point}{fields}", "account": account, "point": point} | fields


def cut(name, day, mwh, account="town"):
    return "lt-gas.interruption", {"id": f"{day}/{mwh}", "account": account, "booking": name, "date": day, "mwh": mwh}


def month_of(events, period="2016-02", tariffs=(TARIFF,)):
    return rate(REGIME, PARTIES | {"tariffs": list(tariffs)}, events, period)


def warnings(month, words):
    return [warning for warning in month.warnings if words in warning]


SPARE = booking("spare", "kotlovka-entry", "month", "2016-02-01", "5000", interruptible="true")


def test_a_leap_february_with_every_product_bills_to_the_cent():
    month = month_of(
        [
            booking("b1", "domestic-exit", "year", "2016-01-01", "1200"),
            booking("b2", "domestic-exit", "consumption", "2016-01-01", "1500"),
            booking("b3", "klaipeda-entry", "quarter", "2016-01-01", "800.5"),
            booking("b4", "kiemenai-entry", "month", "2016-02-01", "400"),
            booking("b5", "domestic-exit", "year", "2016-01-01", "38000", "plant"),
            booking("b6", "domestic-exit", "month", "2016-02-01", "2000", "plant"),
            booking("b7", "kotlovka-entry", "month", "2016-02-01", "5000", "plant", interruptible="true"),
            booking("b8", "sakiai-exit", "day", "2016-02-29", "3000", "plant"),
            *(flow(date="2016-02-15", mwh="1105.25"), flow("klaipeda-entry", date="2016-02-15", mwh="790")),
            flow(account="plant", date="2016-02-15", kwh="37450125"),
            flow("SAKIAI_EXIT", "plant", at="2016-03-01T04:59:00Z", mwh="120"),
            *(cut("b7", "2016-02-10", "5000", "plant"), cut("b7", "2016-02-11", "1250", "plant")),
        ]
    )
    assert not month.holds
    assert by_code(month, "town") == {"capacity": "24152.45", "consumption_capacity": "6990.90", "quantity": "1204.72"}
    assert by_code(month, "plant") == {"capacity": "460951.31", "interruption": "-2193.97", "quantity": "7498.43"}


@settings(derandomize=True, deadline=None, max_examples=15)
@given(st.integers(0, 40), st.decimals(1, 10**6, places=3))
def test_twelve_instalments_add_up_to_the_yearly_price(offset, size):
    first = Period("2018-01").plus(offset)
    events = [booking("b", "domestic-exit", "year", f"{first}-01", str(size))]
    amounts = [by_code(month_of(events, first.plus(n)), "town").get("capacity", 0) for n in range(-1, 13)]
    assert amounts[0] == amounts[-1] == 0
    assert sum(map(Decimal, amounts)) == cents(size * Decimal("212.24"))


def test_a_new_tariff_reaches_flows_and_a_running_booking_on_its_first_day():
    dearer = {"valid_from": "2016-02-15", "points": {"sakiai-exit": {"capacity": "50", "quantity": "0.10"}}}
    events = [
        booking("b", "sakiai-exit", "year", "2016-01-01", "100"),
        *(flow("sakiai-exit", date=day, mwh="100") for day in ("2016-02-14", "2016-02-15")),
    ]
    february, march = (lines(month_of(events, p, [TARIFF, TARIFF | dearer]), "town") for p in ("2016-02", "2016-03"))
    assert [str(line.unit_price) for line in february.values()] == ["41.17", "50.00", "0.07", "0.10"]
    assert march["capacity/b"].unit_price == 50


def entry_at(day, capacity, **more):
    return TARIFF | {"valid_from": day, "points": {"kotlovka-entry": {"capacity": capacity}}} | more


def test_a_yearly_price_that_doubles_on_the_second_is_charged_by_days():
    tariffs = [entry_at("2026-01-01", "36.50"), entry_at("2026-04-02", "73")]
    april = lines(month_of([booking("y", "kotlovka-entry", "year", "2026-01-01", "1000")], "2026-04", tariffs), "town")
    assert [(str(line.tariff), line.amount) for line in april.values()] == [("2026-01-01", 100), ("2026-04-02", 5800)]
    assert "2026-04-02 – 2026-04-30" in april["capacity/y/2026-04-02"].description


def test_a_monthly_product_is_split_and_an_interruption_is_credited_at_the_price_of_its_day():
    tariffs = [entry_at("2026-01-01", "150"), entry_at("2026-04-11", "300"), entry_at("2026-04-21", "150")]
    events = [booking("m", "kotlovka-entry", "month", "2026-04-01", "100", interruptible="true")]
    april = lines(
        month_of([*events, cut("m", "2026-04-10", "30"), cut("m", "2026-04-11", "30")], "2026-04", tariffs), "town"
    )
    assert [line.amount for line in april.values()] == [900, -27, 1800, -54, 900]


def test_a_version_that_keeps_a_bookings_price_does_not_split_it():
    tariffs = [entry_at("2026-01-01", "36.50"), entry_at("2026-04-02", "36.5")]
    april = lines(month_of([booking("y", "kotlovka-entry", "year", "2026-01-01", "1000")], "2026-04", tariffs), "town")
    assert {key: line.amount for key, line in april.items()} == {"capacity/y": 3000}


@pytest.mark.parametrize(
    "tariff", [entry_at("2026-04-02", "36.50"), entry_at("2026-01-01", "36.50", valid_until="2026-04-29")]
)
def test_a_booking_waits_while_one_of_its_days_has_no_price(tariff):
    month = month_of([booking("y", "kotlovka-entry", "year", "2026-01-01", "1000")], "2026-04", [tariff])
    assert not month.bills and "booking y" in month.holds[0]


def test_a_group_that_changes_within_the_month_splits_capacity_and_quantity():
    moved = PARTIES["accounts"][0] | {"valid_from": "2016-02-11", "terms": {"group": "II"}}
    events = [booking("b", "domestic-exit", "year", "2016-01-01", "366")]
    events += [flow(date=day, mwh="100") for day in ("2016-02-10", "2016-02-11")]
    month = rate(REGIME, PARTIES | {"accounts": [*PARTIES["accounts"], moved], "tariffs": [TARIFF]}, events, "2016-02")
    assert [str(line.amount) for line in lines(month, "town").values()] == ["2122.40", "1636.47", "109.00", "20.00"]


def test_each_group_may_have_its_own_consumption_price():
    tariff = TARIFF | {"points": {"domestic-exit": {"capacity": "90", "consumption": {"I": "36.60", "II": "3.66"}}}}
    events = [booking(name, "domestic-exit", "consumption", "2016-01-01", "10", name) for name in ("town", "plant")]
    month = month_of(events, tariffs=[tariff])
    assert [by_code(month, name)["consumption_capacity"] for name in ("town", "plant")] == ["29.00", "2.90"]


@pytest.mark.parametrize(("round_factors", "price"), [("true", "310.80"), ("false", "310.79")])
def test_a_tariff_may_leave_the_factor_without_seasonality_unrounded(round_factors, price):
    points = {"kotlovka-entry": {"capacity": "1000", "seasonal": "false"}}
    tariff = TARIFF | {"points": points, "round_factors": round_factors}
    month = month_of([booking("q", "kotlovka-entry", "quarter", "2016-01-01", "1")], tariffs=[tariff])
    assert str(lines(month, "town")["capacity/q"].unit_price) == price


@pytest.mark.parametrize(
    ("at", "day"),
    [
        ("2016-03-01T04:59:59Z", "2016-02-29"),
        ("2016-03-01T05:00:00Z", "2016-03-01"),
        ("2016-07-01T03:59:59Z", "2016-06-30"),
        ("2016-07-01 07:00", "2016-07-01"),
        ("2016-03-27T04:00:00Z", "2016-03-27"),
        ("2016-10-30T04:59:00Z", "2016-10-29"),
    ],
)
def test_a_gas_day_starts_at_seven_on_the_clock_in_vilnius(at, day):
    (event,) = standing(REGIME, [flow(at=at, mwh="1")])
    assert (str(event.day), event.periods()) == (day, (day[:7],))


@pytest.mark.parametrize(
    ("event", "field"),
    [
        (booking("b", "sakiai-exit", "quarter", "2016-02-01", "1"), "start"),
        (booking("b", "sakiai-exit", "quarter", "2016-04-02", "1"), "start"),
        (booking("b", "sakiai-exit", "year", "2016-01-02", "1"), "start"),
        (booking("b", "sakiai-exit", "month", "2016-01-31", "1"), "start"),
        (booking("b", "sakiai-exit", "year", "2099-02-01", "1"), "start"),
        (booking("b", "sakiai-exit", "week", "2016-01-01", "1"), "product"),
        (booking("b", "sakiai-exit", "day", "2016-01-01", "-1"), "mwh_per_day"),
        (booking("b", "Šakiai exit", "consumption", "2016-01-01", "1"), "point"),
        (booking("b", "domestic-exit", "consumption", "2016-01-01", "1", interruptible="true"), "interruptible"),
        (flow(mwh="1"), "date"),
        (flow(date="2016-01-01", at="2016-01-01T08:00Z", mwh="1"), "date"),
        (flow(date="2016-01-01"), "mwh"),
        (flow(date="2016-01-01", mwh="1", kwh="1000"), "mwh"),
        (flow(at="2016-02-01", mwh="1"), "at"),
        (flow(at="1990-01-01T01:00", mwh="1"), "at"),
        (flow(at="2016-03-27T03:30", mwh="1"), "at"),
    ],
)
def test_impossible_input_is_refused_by_its_field(event, field):
    with pytest.raises(InvalidEvent, match=f"^{field}: "):
        standing(REGIME, [event])


@pytest.mark.parametrize(
    ("events", "words"),
    [
        ([booking("spare", "kotlovka-entry", "year", "2016-01-01", "9"), cut("spare", "2016-02-10", "0")], "firm"),
        ([SPARE, cut("spare", "2016-02-10", "3000"), cut("spare", "2016-02-10", "2000.1")], "more than"),
        ([cut("spare", "2016-02-10", "1")], "no such booking"),
        ([SPARE, cut("spare", "2016-02-10", "1", "plant")], "no such booking"),
        ([(SPARE[0], SPARE[1] | {"start": "2016-03-01"}), cut("spare", "2016-02-10", "1")], "no such booking"),
        ([(SPARE[0], SPARE[1] | {"product": "day"}), cut("spare", "2016-02-10", "1")], "runs from"),
    ],
)
def test_a_contradicted_interruption_holds_the_close_whichever_came_first(events, words):
    month = month_of(events)
    (hold,) = month.holds
    assert words in hold and "booking spare" in hold
    assert "interruption" not in by_code(month, "town")
    assert month_of(events[::-1]) == month


def test_a_booking_that_is_interrupted_throughout_costs_nothing():
    month = month_of([SPARE, *(cut("spare", f"2016-02-{day:02}", "5000") for day in range(1, 30))])
    assert by_code(month, "town") == {"capacity": "50900.00", "interruption": "-50900.00"}


def test_an_unknown_point_waits_while_the_rest_accrues():
    strange = [booking("gipl", "santaka-exit", "month", "2016-02-01", "1"), flow("santaka", date="2016-02-01", mwh="1")]
    month = month_of([SPARE, *strange])
    assert len(month.holds) == 2 and all("tariff" in hold and "santaka" in hold for hold in month.holds)
    assert month.rated["town"][0].provisional and by_code(month, "town") == {"capacity": "50900.00"}


def test_published_prices_bill_without_a_tariff_of_ones_own_but_have_no_day_price():
    events = [booking(name, "sakiai-exit", name, "2016-01-01", "1") for name in ("quarter", "day")]
    month = month_of(events, "2016-01", [])
    (hold,) = month.holds
    assert lines(month, "town")["capacity/quarter"].unit_price == Decimal("39.12")
    assert "booking day" in hold and "day_factor" in hold


@pytest.mark.parametrize("period", ["2015-12", "2018-01"])
def test_published_prices_reach_only_their_own_years(period):
    events = [booking("b", "sakiai-exit", "month", f"{period}-01", "1"), flow(date=f"{period}-05", mwh="1")]
    month = month_of(events, period, [])
    assert not month.bills and month.holds and all("tariff" in hold for hold in month.holds)


def test_flow_above_the_capacity_provided_is_shown_and_not_billed():
    flows = [flow("kotlovka-entry", date=day, mwh="4800") for day in ("2016-02-10", "2016-02-11")]
    month = month_of([SPARE, cut("spare", "2016-02-10", "500"), *flows])
    (figure,) = month.rated["town"][0].figures
    assert (figure.label, figure.value, figure.limit) == ("kotlovka-entry", 4800, 4500)
    assert "on 1 of the gas days of 2016-02, by up to 300 MWh" in warnings(month, "above its booked")[0]
    assert by_code(month, "town").keys() == {"capacity", "interruption"}


@pytest.mark.parametrize(
    ("account", "period", "mwh", "warned"),
    [
        ("town", "2016-06", "400000", False),
        ("town", "2016-06", "400000.001", True),
        ("plant", "2016-11", "1", False),
        ("plant", "2016-12", "400000", True),
        ("plant", "2016-12", "400000.001", False),
    ],
)
def test_the_group_is_checked_against_the_years_domestic_flows(account, period, mwh, warned):
    events = [
        flow(account=account, date="2016-01-05", mwh="10000000"),
        flow(account=account, date=f"{period}-05", mwh=mwh),
        flow(account=account, date="2017-01-05", mwh="9000000"),
        flow("sakiai-exit", account, date="2016-01-05", mwh="9000000"),
    ]
    assert bool(warnings(month_of(events, period), "§28")) == warned


@pytest.mark.parametrize(("firm", "free"), [("999", ["1 MWh/day"]), ("1000", [])])
def test_interruptible_capacity_is_questioned_while_firm_capacity_is_free(firm, free):
    month = month_of([SPARE, booking("firm", "kotlovka-entry", "year", "2016-01-01", firm, "plant")])
    assert [warning.split("though ")[1][:9] for warning in warnings(month, "§32")] == free


def test_flows_touch_only_their_own_account_and_do_not_multiply_determinants():
    events = [flow("kotlovka-entry", at=f"2016-02-10T12:{minute:02}Z", kwh="5") for minute in range(60)]
    sums = sums_of(REGIME, {"tariffs": [TARIFF]}, events)
    assert sums == {("account:town", "2016-02"): {("flow", "kotlovka-entry", "10"): Decimal("0.3")}}


def test_a_long_id_is_whole_in_the_description_and_in_the_steps():
    (line,) = lines(month_of([booking("x" * 128, "sakiai-exit", "day", "2016-02-01", "1")]), "town").values()
    assert "x" * 128 in line.description and "x" * 128 in line.steps[0]


def test_order_and_duplicates_change_nothing():
    sample = REGIME.sample(Period("2020-02"), 3)
    events = list(REGIME.sample(Period("2020-02"), 3).events)
    shuffled = Random(1).sample(events * 2, len(events) * 2)
    assert rate(REGIME, sample.setup, shuffled, "2020-02") == rate(REGIME, *sample, "2020-02")


@pytest.mark.parametrize("period", [f"{2017 + n}-{n % 12 + 1:02}" for n in range(14)])
def test_the_sample_closes(period):
    month = rate(REGIME, *REGIME.sample(Period(period), 4), period)
    assert not month.holds and len(month.bills) == 4
    assert month.warnings == warnings(month, "§28")


def test_the_starter_files_bill_january_2018():
    month = rate(REGIME, *starter(REGIME), "2018-01")
    assert not month.holds and not month.warnings and len(month.bills) == 2
