from datetime import UTC, datetime, timedelta
from decimal import Decimal
from itertools import permutations

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.regimes.test_bg_energy_electricity import SHOP, low, month_of, version
from tests.regimes.test_bg_regimes import ENERGY, by_code, only_hold
from tollbook.events import InvalidEvent
from tollbook.notebook import standing
from tollbook.periods import Period
from tollbook.rating import add_facts, merged


def interval(start, end, kwh="1", **fields):
    return "interval-reading", {"account": "a", "start": str(start), "end": str(end), "kwh": kwh} | fields


def kwh(period, *facts, **lists):
    return by_code(month_of(SHOP, *facts, period=period, **lists), "a", "electricity", "quantity")


def sums_of(events):
    sums = {}
    add_facts(sums, ENERGY, standing(ENERGY, events), ENERGY.tariffs())
    return {cell: merged({}, determinants) for cell, determinants in sums.items()}


@pytest.mark.parametrize(
    ("months", "zones"),
    [((1, 2, 3, 11, 12), "nnnnnnddpppdddddddpppdnn"), (range(4, 11), "nnnnnnndppppddddddddppdn")],
)
def test_each_hour_is_in_the_zone_of_its_season(months, zones):
    for month in months:
        for hour, zone in enumerate(zones):
            start = datetime(2000, month, 15, hour)
            _, fields = interval(start, start + timedelta(hours=1))
            (determinants,) = sums_of([("bg-energy.interval-reading", fields | {"id": "1"})]).values()
            assert [key[1][0] for key in determinants if key[0] == "kwh"] == [zone], start


def test_the_repeated_autumn_hour_is_billed_once_each_time():
    first = interval("2000-10-29T03:00+03:00", "2000-10-29T03:00+02:00", "10")
    second = interval("2000-10-29T03:00+02:00", "2000-10-29T04:00", "20")
    assert kwh("2000-10", first, second) == {"night": "30"}
    whole_day = interval("2000-10-29T00:00", "2000-10-30T00:00", "25")
    assert kwh("2000-10", whole_day) == {"peak": "6", "day": "10", "night": "9"}


def test_the_missing_spring_hour_gets_no_energy():
    whole_day = interval("2000-03-26T00:00", "2000-03-27T00:00", "23")
    assert kwh("2000-03", whole_day) == {"peak": "6", "day": "10", "night": "7"}


def test_half_past_midnight_stamped_in_utc_belongs_to_the_new_month():
    reading = interval("2000-01-31T22:30Z", "2000-01-31T22:45Z", "8")
    assert (kwh("2000-01", reading), kwh("2000-02", reading)) == ({}, {"night": "8"})


def test_an_interval_that_ends_at_midnight_needs_no_tariff_for_the_next_month():
    reading = interval("2025-12-31T23:00", "2026-01-01T00:00", "8")
    assert (kwh("2025-12", reading), kwh("2026-01", reading)) == ({"night": "8"}, {})


def test_the_last_part_takes_the_remainder():
    reading = interval("2000-01-10T05:00", "2000-01-10T11:00", "100.0000001")
    assert kwh("2000-01", reading) == {"night": "16.666667", "day": "33.333333", "peak": "50.0000001"}


def test_a_new_version_takes_over_at_local_midnight():
    tariffs = [version("2000-01-01", business=low("0.1")), version("2000-01-20", business=low("0.2"))]
    month = month_of(SHOP, interval("2000-01-19T23:00", "2000-01-20T03:00", "400"), tariffs=tariffs)
    assert [str(line.amount) for line in month.bills["a", "electricity"].charge.lines] == ["10.00", "60.00"]


def test_a_version_may_move_the_zones():
    hours = [{"months": [*range(1, 13)], "peak": [["0", "2"]]}]
    tariffs = [version("2000-01-01", business=low("0.1"), zone_hours=hours)]
    reading = interval("2000-01-10T01:00", "2000-01-10T04:00", "3")
    assert kwh("2000-01", reading, tariffs=tariffs) == {"peak": "1", "day": "2"}


@pytest.mark.parametrize(
    ("start", "end", "cause"),
    [
        ("2000-10-29T03:30", "2000-10-29T05:00", r"start: .*ambiguous.*03:30:00\+03:00"),
        ("2000-03-26T02:00", "2000-03-26T03:30", "end: .*does not exist"),
        ("2000-01-02T10:00", "2000-01-02T09:00", "must be after the start"),
        ("2000-01-02T10:00", "2000-01-02T08:00Z", "must be after the start"),
        ("2000-01-02T10:00", "2020-01-02T10:00", "shorter than"),
    ],
)
def test_an_impossible_interval_is_refused_with_its_cause(start, end, cause):
    with pytest.raises(InvalidEvent, match=cause):
        month_of(SHOP, interval(start, end))


@pytest.mark.parametrize(("start", "end"), [("10:30", "10:45"), ("10:00", "11:00"), ("10:30", "11:30")])
def test_overlapping_intervals_hold_in_any_order(start, end):
    spans = [("09:00", "10:00"), ("10:00", "11:00"), ("11:00", "12:00"), (start, end)]
    for order in permutations(spans):
        facts = [interval(f"2000-01-10T{a}", f"2000-01-10T{b}", meter="M7") for a, b in order]
        only_hold(month_of(SHOP, *facts), "overlap", "meter M7 of account a", f"from 2000-01-10T{start}:00+02:00")


def test_two_meters_may_count_the_same_hour():
    facts = [interval("2000-01-10T12:00", "2000-01-10T13:00", meter=meter) for meter in ("M1", "M2")]
    assert kwh("2000-01", *facts) == {"day": "2"}


def test_a_gap_warns_without_holding():
    month = month_of(SHOP, *(interval(f"2000-01-10T{h}:00", f"2000-01-10T{h + 1}:00") for h in (12, 14)))
    assert month.holds == []
    assert "no reading from 2000-01-10T13:00:00+02:00 to 2000-01-10T14:00:00+02:00" in month.warnings[0]


def test_an_unbroken_month_keeps_two_edges():
    determinants = sums_of(ENERGY.sample(Period("2019-10"), 3).events)["account:factory", "2019-10"]
    assert [key[0] for key in determinants] == ["edge"] * 2 + ["export"] + ["kvarh"] * 2 + ["kwh"] * 3


@settings(derandomize=True, deadline=None, max_examples=60)
@given(st.integers(0, 600_000), st.integers(1, 100_000), st.decimals("0.0000001", "99999", places=7))
def test_no_energy_is_lost_between_zones_and_months(offset, minutes, quantity):
    start = datetime(2000, 1, 1, tzinfo=UTC) + timedelta(minutes=offset)
    _, fields = interval(start, start + timedelta(minutes=minutes), quantity)
    cells = sums_of([("bg-energy.interval-reading", fields | {"id": "1"})]).values()
    parts = [value for determinants in cells for key, value in determinants.items() if key[0] == "kwh"]
    assert sum(parts, Decimal(0)) == quantity
    assert min(parts) > 0
