from datetime import date, timedelta
from decimal import Decimal
from itertools import pairwise
from random import Random

import pytest
from pydantic import ValidationError

from tests.regimes.test_bg_regimes import ENERGY, by_code, checked, only_hold
from tollbook.events import InvalidEvent
from tollbook.notebook import Study
from tollbook.periods import Period
from tollbook.samples import sample_account, sample_seller

HOME = {"electricity": {"use": "household", "scales": 1}, "gas": {"supply": "distribution"}}
LOW = {"peak": "0.5", "day": "0.4", "night": "0.3", "two_scale_day": "0.4", "one_scale": "0.4"}


def tariff(valid_from, day, heat="40", **more):
    prices = {"household": {"day": day, "night": "0.05"}, "business": {"low": LOW}, "heat": heat}
    currency = "EUR" if valid_from >= "2026" else "BGN"
    gas = {"distribution": str(Decimal(day) * 1000), "transmission": "50"}
    return {"regime": "bg-energy", "valid_from": valid_from, "currency": currency, "natural_gas": gas} | prices | more


def account(name, terms=HOME, **more):
    return sample_account("bg-energy", "BG", name, "A", 1, is_person=True) | {"terms": terms} | more


def setup(*meters, tariffs=(), accounts=(), allocation="volume"):
    return {
        "sellers": [sample_seller("bg-energy", "BG", "Seller")],
        "accounts": [*map(account, "abc"), *accounts],
        "tariffs": [tariff("2017-01-01", "0.1"), *tariffs],
        "substations": [{"id": "block", "allocation": allocation}],
        "meters": list(meters),
    }


def meter(name, *supplies, measures="electricity", **more):
    whom = "substation" if measures == "heat" else "account"
    listed = [{whom: party, "from": first, "until": last} for party, first, last in supplies]
    return {"id": name, "regime": "bg-energy", "measures": measures, "supplies": listed} | more


def fact(kind, **fields):
    return f"bg-energy.{kind}", {name.rstrip("_"): str(value) for name, value in fields.items()}


def reading(day, index, name="M-1", **more):
    shown = {} if index is None else {"index": index}
    return fact("meter-reading", **{"id": f"{name}/{day}", "meter": name, "date": day} | shown | more)


def dwelling(name, day="2019-01-31", **fields):
    return fact("dwelling", **{"id": name, "substation": "block", "account": name, "date": day, "share": 100} | fields)


def heat(mwh, day="2019-01-31"):
    return fact("heat-reading", id="h", substation="block", date=day, mwh=mwh)


def month(lists, events, period="2019-03"):
    return checked(ENERGY, lists, events, period)


def gross(billed):
    assert billed.holds == []
    return {name: f"{bill.totals().gross}" for (name, _), bill in billed.bills.items()}


def found(lists, events, period="2019-03"):
    return {each.kind: each for each in Study(ENERGY, lists, events).findings(period)}


ONE_HOME = meter("M-1", ("a", None, None))


def test_a_newcomer_pays_from_the_leavers_last_reading():
    lists = setup(meter("M-1", ("a", None, "2019-03-15"), ("b", "2019-03-16", None)))
    events = [reading("2019-02-28", 1000), reading("2019-03-15", 1100), reading("2019-03-31", 1250)]
    assert gross(month(lists, events)) == {"a": "10.00", "b": "15.00"}
    assert (gross(month(lists, events, "2019-02")), found(lists, events)) == ({}, {})


def test_a_price_is_not_charged_for_the_days_before_it():
    change, quantity = [tariff("2019-05-30", "0.2")], {"id": "q", "account": "a", "date": "2019-05-31"}
    lists, readings = setup(ONE_HOME, tariffs=change), [reading("2019-04-30", 1000), reading("2019-05-31", 1310)]
    billed = month(lists, readings, "2019-05")
    assert gross(billed) == {"a": "33.00"}
    assert billed.bills["a", "electricity"].charge.lines[1].steps[:2] == (
        "Meter M-1 read 1000 on 2019-04-30 and 1310 on 2019-05-31: 1310 − 1000 = 310 kWh",
        "From 2019-05-30 to 2019-05-31 are 2 of those 31 days: 20 kWh",
    )
    for kind, field in (("scale-reading", "day_kwh"), ("gas-reading", "nm3")):
        lists, whole = setup(tariffs=change), quantity | {field: 310}
        assert gross(month(lists, [fact(kind, from_="2019-05-01", **whole)], "2019-05")) == {"a": "33.00"}
        assert found(lists, [fact(kind, from_="2019-05-01", **whole)], "2019-05") == {}
        assert (
            "2019-05-30 for all 310" in found(lists, [fact(kind, **whole)], "2019-05")["price-change-not-split"].cause
        )


def test_a_leva_price_in_a_euro_month_is_divided_by_the_fixed_rate():
    lists = setup(ONE_HOME, tariffs=[tariff("2026-01-01", "0.06")])
    billed = month(lists, [reading("2025-12-21", 0), reading("2026-01-10", 2000)], "2026-01")
    assert [f"{line.amount}" for line in billed.bills["a", "electricity"].charge.lines] == ["51.13", "60.00"]


def test_each_register_bills_as_a_scale_reading_does():
    terms = {"use": "business", "voltage": "low", "scales": 3, "permitted_kw": 200, "cos_phi_day": "0.9"}
    works = account("works", {"electricity": terms | {"reactive_metered": True, "export_metered": True}})
    lists = setup(meter("M-1", ("works", None, None), multiplier=40), accounts=[works])
    used = {"day": 100, "night": 50, "peak": 20, "day_kvarh": 90, "exported_kvarh": 3}
    ends = (("2019-02-28", 0), ("2019-03-31", 1))
    events = [reading(day, None, **{f"{name}_index": 7 + n * used[name] for name in used}) for day, n in ends]
    quantities = {name if "kvarh" in name else f"{name}_kwh": 40 * value for name, value in used.items()}
    same = fact("scale-reading", id="q", account="works", date="2019-03-31", **quantities)
    codes = by_code(month(lists, events), "works", "electricity")
    assert codes == by_code(month(lists, [same]), "works", "electricity")
    assert {"power_factor_surcharge", "exported_reactive"} < codes.keys()


@pytest.mark.parametrize(
    ("digits", "later", "words"),
    [
        (None, [reading("2019-03-31", 10)], ("below 99000", "set its digits")),
        (5, [reading("2019-03-31", 9000)], ("too far for a rollover",)),
        (5, [reading("2019-03-31", 100_010)], ("has 5 digits",)),
        (5, [reading("2019-03-31", 99_100), reading("2019-03-31", 99_200, id="again")], ("99100 and 99200",)),
        (5, [reading("2019-03-31", None, day_index=99_100, night_index=5)], ("only one has night_index",)),
    ],
)
def test_a_bad_reading_holds_only_those_whom_the_meter_supplied(digits, later, words):
    own = meter("M-1", ("c", None, "2019-02-28"), ("a", "2019-03-01", None), digits=digits)
    others = [reading("2019-02-28", 0, "M-2"), reading("2019-03-31", 10, "M-2")]
    billed = month(setup(own, meter("M-2", ("b", None, None))), [reading("2019-02-28", 99_000), *later, *others])
    only_hold(billed, "meter M-1", *words)
    assert {name: rated.provisional for name, [rated] in billed.rated.items()} == {"a": True, "b": False}


def test_a_rollover_is_less_than_a_tenth_of_the_dial_and_a_repeated_reading_counts_once():
    events = [reading("2019-02-28", 99_000), reading("2019-03-31", 8999), reading("2019-03-31", "8999.0", id="again")]
    assert gross(month(setup(ONE_HOME | {"digits": 5}), events)) == {"a": "999.90"}


def test_use_that_is_billed_from_a_held_reading_is_a_finding():
    events = [reading("2019-01-31", 1000), reading("2019-02-28", 110), reading("2019-03-31", 1200)]
    assert "reading of 2019-02-28" in found(setup(ONE_HOME), events)["doubtful-opening-reading"].cause


def test_a_reading_waits_for_its_meter():
    only_hold(month(setup(), [reading("2019-03-31", 1)]), "meter M-1 is not set up")


def test_vacant_days_and_missing_readings_are_findings():
    lists = setup(meter("M-1", ("a", None, "2019-03-10"), ("b", "2019-03-21", "2019-05-10")))
    events = [reading("2019-02-28", 0), reading("2019-03-31", 310)]
    assert gross(month(lists, events)) == {"a": "10.00", "b": "11.00"}
    assert "2019-03-11 to 2019-03-20, so 100 kWh" in found(lists, events)["vacant-days"].cause
    assert found(lists, events, "2019-04")["missing-meter-reading"].accounts == ("b",)
    assert "missing-last-reading" in found(lists, events, "2019-05")
    assert found(lists, events, "2019-06") == {}


@pytest.mark.parametrize(
    ("real", "expected"),
    [
        ({"2019-01-31": 1000, "2019-02-28": 1281}, ["1592"]),
        ({"2018-02-20": 0, "2018-03-15": 50, "2018-04-11": 100, "2019-01-31": 1000, "2019-02-28": 1281}, ["1343"]),
        ({"2019-01-31": 99_600, "2019-02-28": 99_880}, ["190"]),
        ({"2019-02-28": 1000}, []),
        ({"2019-01-31": 50_000, "2019-02-28": 1000}, []),
    ],
)
def test_an_estimate_follows_last_year_or_else_the_last_two_readings(real, expected):
    study = Study(ENERGY, setup(ONE_HOME | {"digits": 5}), [reading(*each) for each in real.items()])
    assert [fields["index"] for _, fields in study.estimates("2019-03")] == expected


@pytest.mark.parametrize(
    ("real", "march", "april"),
    [
        (("2019-04-30", 1840), "31.00", "25.00"),
        (("2019-04-30", 1402), "6.20", "6.00"),
        (("2019-03-31", 1300), "2.00", None),
    ],
)
def test_the_next_real_reading_corrects_an_estimate(real, march, april):
    lists, events = setup(ONE_HOME), [reading("2019-01-31", 1000), reading("2019-02-28", 1280)]
    events += Study(ENERGY, lists, events).estimates("2019-03")
    assert "estimated" in month(lists, events).bills["a", "electricity"].charge.remarks[0].en
    events.append(reading(*real))
    assert (gross(month(lists, events))["a"], gross(month(lists, events, "2019-04")).get("a")) == (march, april)


def random_books(random, name="M-1"):
    """A meter with moves, vacant days, a rollover and wild estimates, and what it counted between its real readings."""
    days = [date(2019, 1, 1) + timedelta(n) for n in sorted(random.sample(range(250), random.randint(2, 9)))]
    moves = [date(2018, 12, 20) + timedelta(n) for n in sorted(random.sample(range(280), random.randint(2, 6)))]
    supplies = [
        (random.choice("abc"), str(first), str(after - timedelta(1)))
        for first, after in pairwise(moves)
        if random.random() < 0.8
    ]
    multiplier, index = random.choice((1, 40, Decimal("0.7"))), Decimal(random.choice((0, 99_500)))
    first, events = index, []
    for day in days:
        if day in (days[0], days[-1]) or random.random() < 0.5:
            index += Decimal(random.choice((0, random.randint(0, 90_000)))) / 100 * (day != days[0])
            events.append(reading(day, index % 100_000, name))
        else:
            events.append(reading(day, (int(index) + random.randint(-200, 1500)) % 100_000, name, estimated=True))
    own = meter(name, *supplies, digits=5, multiplier=str(multiplier))
    lists = setup(own, tariffs=[tariff(str(day), "0.3") for day in random.sample(moves, 2)])
    return lists, events, (index - first) * multiplier


@pytest.mark.parametrize("seed", range(60))
def test_what_is_billed_and_what_stood_vacant_is_the_last_real_index_less_the_first(seed):
    lists, events, counted = random_books(random := Random(seed))
    months, last = [Period("2019-01").plus(n) for n in range(9)], events[-1][1]["date"]
    for period in months:
        if str(period.last_day) < last and random.random() < 0.5:
            events += Study(ENERGY, lists, [each for each in events if each[1]["date"] < period]).estimates(period)
    study, total = Study(ENERGY, lists, events), 0
    random.shuffle(events)
    shuffled = Study(ENERGY, lists, events)
    for period in months:
        billed = study.month(period)
        assert (billed.holds, billed) == ([], shuffled.month(period))
        quantities = [line.quantity for bill in billed.bills.values() for line in bill.charge.lines]
        # A line of less than half a cent is left out, so the figures give the kWh.
        kwh = sum(figure.value for parts in billed.rated.values() for rated in parts for figure in rated.figures)
        assert all(quantity > 0 for quantity in quantities)
        assert 0 <= kwh - sum(quantities) < 1
        causes = [each.cause for each in study.findings(period) if each.kind == "vacant-days" and "kWh" in each.cause]
        total += kwh + sum(Decimal(cause.split(", so ")[1].split()[0]) for cause in causes)
    assert total == counted


def test_heat_is_shared_by_days_and_rows_that_only_hint_at_a_move_are_a_finding():
    rows = [dwelling("a", until="2019-01-10", persons=2), dwelling("b", from_="2019-01-11", persons=2)]
    lists, rest = setup(tariffs=[tariff("2019-01-01", "0.1", "36.41")]), [dwelling("c", persons=2), heat(4)]
    assert gross(month(lists, rows + rest, "2019-01")) == {"a": "23.49", "b": "49.33", "c": "72.82"}
    assert found(lists, rows + rest, "2019-01") == {}
    assert "a" in found(lists, rows[:1] + rest, "2019-01")["dwelling-part-month"].cause
    old_form = [dwelling("a", "2019-01-10", persons=2), dwelling("b", persons=2), *rest]
    assert "a (2019-01-10)" in found(lists, old_form, "2019-01")["dwelling-dated-apart"].cause


def test_allocator_units_are_already_the_occupants_own():
    events = [dwelling("a", until="2019-01-10"), dwelling("b"), heat(2)]
    assert gross(month(setup(allocation="allocators"), events, "2019-01")) == {"a": "40.00", "b": "40.00"}


def test_a_heat_price_counts_for_each_occupants_days_under_it():
    events = [dwelling("a", until="2019-01-10"), dwelling("b", from_="2019-01-11"), dwelling("c"), heat("6.2")]
    lists = setup(tariffs=[tariff("2019-01-21", "0.1", "80")])
    assert gross(month(lists, events, "2019-01")) == {"a": "40.00", "b": "128.00", "c": "168.00"}
    offices = account("c", {"heat": {"contract_price": "100"}}, valid_from="2019-01-31")
    assert gross(month(setup(accounts=[offices]), events, "2019-01"))["c"] == "130.00"


def test_heat_hot_water_and_gas_meters_count_as_the_quantities_do():
    meters = [
        meter("H", ("block", None, None), measures="heat"),
        meter("W", ("a", None, None), measures="hot_water"),
        meter("G", ("c", None, None), measures="gas"),
    ]
    used = {"H": 3, "W": 5, "G": 70}
    events = [reading(day, n * used[name], name) for name in used for n, day in enumerate(("2018-12-31", "2019-01-31"))]
    gas = fact("gas-reading", id="g", account="c", date="2019-01-31", nm3=70)
    billed = gross(month(setup(*meters), [*events, dwelling("a", persons=9), dwelling("b")], "2019-01"))
    assert billed == gross(month(setup(), [heat(3), gas, dwelling("a", hot_water_m3=5), dwelling("b")], "2019-01"))
    only_hold(month(setup(*meters), [*events, dwelling("a", hot_water_m3=5)], "2019-01"), "both from a meter")


def test_metered_hot_water_must_be_billed_by_just_one_substation():
    lists = setup(meter("W", ("a", None, None), measures="hot_water"))
    lists["substations"].append({"id": "annex", "allocation": "volume"})
    events = [reading("2018-12-31", 0, "W"), reading("2019-01-31", 5, "W"), heat(3)]
    assert "5 m³" in found(lists, [*events, dwelling("b")], "2019-01")["hot-water-not-billed"].cause
    events += [dwelling("a"), dwelling("a", id="second", substation="annex")]
    assert "hot-water-billed-twice" in found(lists, events, "2019-01")
    lists["meters"][0]["supplies"][0]["substation"] = "block"
    assert not {"hot-water-not-billed", "hot-water-billed-twice"} & found(lists, events, "2019-01").keys()


def test_terms_hold_from_their_day():
    shop = {"electricity": {"use": "business", "voltage": "low", "scales": 1, "permitted_kw": 10}}
    shop |= {"gas": {"supply": "transmission"}}
    lists = setup(ONE_HOME, accounts=[account("a", shop, valid_from="2019-03-22")])
    assert gross(month(lists, [reading("2019-02-28", 0), reading("2019-03-31", 310)])) == {"a": "61.00"}
    assert gross(month(lists, [reading("2019-02-28", 0), reading("2019-04-10", 410)], "2019-04")) == {"a": "101.00"}
    days = ("2019-03-21", "2019-03-22")
    assert gross(month(lists, [fact("gas-reading", id=d, account="a", date=d, nm3=100) for d in days])) == {
        "a": "15.00"
    }
    hours = [fact("interval-reading", id=d, account="a", start=f"{d}T12:00", end=f"{d}T13:00", kwh=10) for d in days]
    assert gross(month(lists, hours)) == {"a": "5.00"}


def test_a_new_address_splits_no_line():
    lists = setup(
        ONE_HOME,
        accounts=[
            account("a", valid_from="2019-03-22", address={"street": "Other 1", "city": "София", "country": "BG"})
        ],
    )
    events = [reading("2019-02-28", 0), reading("2019-03-31", 310)]
    events.append(fact("scale-reading", id="q", account="a", date="2019-03-31", day_kwh=5))
    assert [line.quantity for line in month(lists, events).bills["a", "electricity"].charge.lines] == [315]


def test_a_meter_follows_the_tariff_of_its_accounts_seller():
    own = tariff("2019-03-22", "0.2", seller=setup()["sellers"][0]["id"])
    study = Study(ENERGY, setup(ONE_HOME, tariffs=[own]), [reading("2019-02-28", 0), reading("2019-03-31", 310)])
    assert gross(study.month("2019-03")) == {"a": "41.00"}


@pytest.mark.parametrize(
    ("wrong", "words"),
    [
        (meter("M", ("a", None, "2019-03-10"), ("b", "2019-03-10", None)), "two of them cover 2019-03-10"),
        (meter("M", ("a", "2019-03-10", "2019-03-09")), "is before from"),
        (ONE_HOME | {"measures": "heat"}, "supplies a substation"),
        (ONE_HOME | {"valid_from": "2019-03-01"}, "has no versions"),
    ],
)
def test_a_meter_that_contradicts_itself_is_refused(wrong, words):
    with pytest.raises(ValidationError, match=words):
        Study(ENERGY, setup(wrong))


@pytest.mark.parametrize(
    ("wrong", "words"),
    [
        (reading("2019-03-31", None), "index: is required"),
        (reading("2019-03-31", 1, night_index=2), "index: is for one register"),
        (dwelling("a", until="2019-02-01"), "until: 2019-02-01 is not in 2019-01"),
        (fact("gas-reading", id="g", account="a", date="2019-03-01", from_="2019-03-02", nm3=1), "from: 2019-03-02"),
    ],
)
def test_an_impossible_fact_is_refused(wrong, words):
    with pytest.raises(InvalidEvent, match=words):
        Study(ENERGY, setup(), [wrong])
