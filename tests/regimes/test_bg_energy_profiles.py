from datetime import UTC, datetime, timedelta
from decimal import Decimal
from itertools import permutations
from random import Random

import pytest

from tests.regimes import reviewed
from tests.regimes.test_bg_energy_electricity import SHOP, month_of
from tests.regimes.test_bg_energy_intervals import interval, kwh
from tests.regimes.test_bg_regimes import ENERGY, only_hold
from tollbook.estimates import filled
from tollbook.events import InvalidEvent, cloud_event, open_envelope, parse_event, read_event
from tollbook.periods import Period
from tollbook.rating import add_facts, merged
from tollbook.reference import Reference
from tollbook.regime import SubjectMonth
from tollbook_bg_energy.gaps import settled

PROFILE = "bg-energy.load-profile"
REGISTERS = ("kwh", "kvarh", "exported_kvarh")
AWKWARD = ("2000-03-25T20:00", "2000-10-28T20:00", "2000-03-31T15:00", "2000-01-31T19:30", "2000-02-09T18:07")


def profile(start, values, minutes=60, **fields):
    return "load-profile", {"account": "a", "start": str(start), "minutes": minutes, "kwh": values} | fields


def parsed(facts):
    return [parse_event(ENERGY.events[f"bg-energy.{kind}"], {"id": "-"} | fields) for kind, fields in facts]


def sums_of(facts, tariffs):
    sums = {}
    add_facts(sums, ENERGY, parsed(facts), tariffs)
    return {month: merged({}, held) for month, held in sums.items()}


def as_readings(fields):
    start, length = datetime.fromisoformat(fields["start"]), timedelta(minutes=fields["minutes"])
    for n, value in enumerate(fields["kwh"]):
        if value is not None:
            own = {name: fields[name][n] for name in REGISTERS if name in fields}
            yield interval(start + n * length, start + (n + 1) * length, meter=fields["meter"], **own)


def random_profile(random, near):
    start = datetime.fromisoformat(near).replace(tzinfo=UTC) + timedelta(minutes=15 * random.randrange(40))
    known = [True] + [random.random() < 0.95 for _ in range(random.randrange(80))]
    lists = {
        name: [str(Decimal(random.randrange(10**6)).scaleb(-random.randrange(8))) if has else None for has in known]
        for name in REGISTERS[: random.randint(1, 3)]
    }
    minutes = random.choice([1, 15, 15, 30, 45, 60, 90, 1440])
    return profile(start, lists.pop("kwh"), minutes, meter=random.choice("xy"), **lists)


@pytest.mark.parametrize("near", AWKWARD)
def test_profiles_add_exactly_what_their_values_add_as_readings(near):
    random, first = Random(near), ENERGY.tariffs().on(Period("2000-01").first_day)
    days = [datetime.fromisoformat(each).date() + timedelta(days=1) for each in AWKWARD]
    versions = [ENERGY.tariff.model_validate(first.model_dump() | {"valid_from": day}) for day in days]
    for tariffs in (ENERGY.tariffs(), ENERGY.tariffs(versions)) * 10:
        profiles = [random_profile(random, near) for _ in range(3)]
        readings = [list(as_readings(fields)) for _, fields in profiles]
        expected = sums_of([each for own in readings for each in own], tariffs)
        assert any(key[0] == "kwh" for held in expected.values() for key in held)
        assert sums_of(profiles, tariffs) == sums_of([*profiles[:2], *readings[2]], tariffs) == expected
        estimates = sums_of([(profiles[0][0], profiles[0][1] | {"estimated": True})], tariffs)
        flagged = {
            month: held | {("estimated", "electricity"): 1} for month, held in sums_of(profiles[:1], tariffs).items()
        }
        assert {month: settled(held).determinants for month, held in estimates.items()} == flagged


def test_a_profile_that_overlaps_a_reading_holds_the_account():
    facts = profile("2000-01-10T00:00", [1, 2, 3]), interval("2000-01-10T02:30", "2000-01-10T04:00")
    only_hold(month_of(SHOP, *facts, period="2000-01"), "overlap from 2000-01-10T02:30")


def test_the_longest_profile_of_the_longest_numbers_is_one_event():
    values = ["9" * 15 + "." + "9" * 20] * 3000
    _, fields = profile("2000-01-01", values, 15, id="1", kvarh=values, exported_kvarh=values)
    assert len(read_event(open_envelope(cloud_event(PROFILE, fields, "test")), ENERGY.events).kvarh) == 3000


@pytest.mark.parametrize(
    ("fields", "cause"),
    [
        ({"kwh": ["1"] * 3001}, "kwh: has 3,001 values"),
        ({"kwh": []}, "kwh: has 0 values"),
        ({"kwh": 5}, "kwh: must be a list"),
        ({"kwh": [None]}, "no value at all"),
        ({"kwh": ["1", "-2"]}, "kwh.1: must be greater"),
        ({"kwh": [1, True]}, "kwh.1"),
        ({"kwh": ["1", ["2"]]}, "kwh.1"),
        ({"kwh": "1 250"}, "kwh.0"),
        ({"kvarh": ["1"]}, "kvarh: has 1 values, but kwh has 2"),
        ({"kwh": ["1", None], "kvarh": ["1", "1"]}, "interval 2 has kvarh"),
        ({"minutes": 0}, "minutes"),
        ({"start": "2099-12-31T23:00Z"}, "must end before 2100"),
    ],
)
def test_a_bad_profile_gets_its_cause(fields, cause):
    with pytest.raises(InvalidEvent, match=cause):
        parsed([("load-profile", profile("2000-01-10", ["1", "2"])[1] | fields)])


def fills(*facts, period="2000-01"):
    found = filled(Reference(ENERGY, ()), SubjectMonth("account:a", Period(period)), parsed(facts))
    return [(fields["start"][5:16], fields["method"], fields["kwh"]) for _, fields in found]


def hours(first, last, *gaps):
    """Each hour's value is its day of the month, a point, and its hour."""
    start, end = datetime.fromisoformat(first), datetime.fromisoformat(last)
    times = [start + timedelta(hours=n) for n in range((end - start) // timedelta(hours=1))]
    return profile(start, [None if str(t).startswith(gaps) else f"{t.day}.{t.hour:02}" for t in times])


def test_two_hours_are_interpolated_and_three_come_from_the_week_before():
    gaps = "2000-01-10 05", "2000-01-10 06", "2000-01-20 01", "2000-01-20 02", "2000-01-20 03"
    assert fills(hours("2000-01-01", "2000-02-01", *gaps)) == [
        ("01-10T05:00", "interpolation", "10.05;10.06"),
        ("01-20T01:00", "week_before", "13.01;13.02;13.03"),
    ]


def test_the_week_before_goes_by_the_clock_across_its_change():
    before, after = hours("2000-03-20", "2000-03-22"), hours("2000-03-27T15:00", "2000-04-01")
    facts = before, interval("2000-03-22T00:00", "2000-03-27T12:00"), after
    assert fills(*facts, period="2000-03") == [("03-27T12:00", "week_before", "20.12;20.13;20.14")]


def test_a_gap_over_a_months_end_is_filled_by_each_month_for_its_own_part():
    fact = hours("2000-01-01", "2000-03-01", "2000-01-31 23", "2000-02-01 00")
    assert fills(fact) == [("01-31T23:00", "interpolation", "21.15")]
    assert fills(fact, period="2000-02") == [("02-01T00:00", "interpolation", "11.08")]


def test_a_months_last_hours_are_filled_unless_the_meter_was_changed_or_has_long_been_silent():
    old = hours("2000-01-01", "2000-01-31T21:00")
    assert fills(old) == [("01-31T21:00", "week_before", "24.21;24.22;24.23")]
    assert fills(old, profile("2000-01-31T22:00", [1, 1], meter="new")) == []
    assert fills(hours("2000-01-01", "2000-01-20")) == []


def test_a_long_gap_with_no_week_before_is_left():
    assert fills(hours("2000-01-01", "2000-02-01", "2000-01-03")) == []


def test_real_values_replace_estimates_for_just_their_time_in_any_order():
    gap = profile("2000-01-10T00:00", [10, 10, 10, 10], estimated=True, method="week_before")
    sent = profile("2000-01-10T02:00", [7], estimated=True)
    real = interval("2000-01-10T00:00", "2000-01-10T01:30", "1")
    for facts in permutations([gap, sent, real]):
        assert kwh("2000-01", *facts) == {"night": "23"}
    assert month_of(SHOP, gap, sent, real, period="2000-01").warnings == []
    whole = profile("2000-01-10T00:00", [1, 2, 3, 4])
    assert month_of(SHOP, gap, sent, whole, period="2000-01") == month_of(SHOP, whole, period="2000-01")


def test_two_estimates_for_one_time_hold_the_account():
    first, second = (profile(start, [1, 1], estimated=True) for start in ("2000-01-10T00:00", "2000-01-10T01:00"))
    only_hold(month_of(SHOP, first, second, period="2000-01"), "overlap from 2000-01-10T01:00")


def test_a_filled_gap_is_no_longer_a_finding():
    setup, gapped = (
        reviewed.parties(ENERGY, a={"electricity": SHOP}),
        hours("2000-01-01", "2000-02-01", "2000-01-20", "2000-01-31 2"),
    )
    rows = [(PROFILE, gapped[1] | {"id": "1"})]
    assert {each.kind for each in reviewed.findings(ENERGY, setup, rows, "2000-01")} == {"missing-intervals"}
    rows += filled(Reference(ENERGY, ()), SubjectMonth("account:a", Period("2000-01")), parsed([gapped]))
    assert reviewed.findings(ENERGY, setup, rows, "2000-01") == []
