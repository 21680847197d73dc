"""Each finding of electricity, heat and fuel, beside the month that nearly raises it. Prices are the decree's."""

import pytest

from tests.regimes.reviewed import brief, end, findings, parties, row
from tollbook.findings import unsaid
from tollbook.notebook import rate_month
from tollbook.periods import Period
from tollbook_bg_energy import REGIME

HOME = {"electricity": {"use": "household", "scales": 2}}
SHOP = {"electricity": {"use": "business", "voltage": "low", "scales": 1, "permitted_kw": 40}}
GAS = {"gas": {"supply": "distribution"}}
JAN, FEB, MAR, APR = (f"2001-0{month}" for month in range(1, 5))
BLOCK = "substation:block"


def reading(period, day, night=0, account="a", **more):
    return row("bg-energy.scale-reading", account=account, date=end(period), day_kwh=day, night_kwh=night, **more)


def gas(period, nm3):
    return row("bg-energy.gas-reading", account="a", date=end(period), nm3=nm3)


def interval(start, stop, meter="main"):
    return row(
        "bg-energy.interval-reading", account="a", start=f"{start}T00:00", end=f"{stop}T00:00", kwh=99, meter=meter
    )


def of_account(terms, rows, period, **setup):
    return findings(REGIME, parties(REGIME, a=terms, **setup), rows, period)


def heat(period, mwh, **dwellings):
    place = {"substation": "block", "date": end(period)}
    rows = [row("bg-energy.dwelling", account=name, **place, **fields) for name, fields in dwellings.items()]
    return [row("bg-energy.heat-reading", mwh=mwh, **place), *rows]


def flat(share=100, m3=0):
    return {"share": share, "hot_water_m3": m3}


def of_block(rows, period, allocation="volume", **setup):
    substations = {"substations": [{"id": "block", "allocation": allocation}]}
    return findings(REGIME, parties(REGIME, "a", "b", "c", **setup) | substations, rows, period)


def test_a_reading_that_was_there_last_month_is_missed_once():
    [found] = of_account(HOME, [reading(JAN, 200, 100)], FEB)
    assert brief([found]) == [("missing-reading", "account:a", "21.80")]
    assert "import its electricity readings" in found.cure
    assert not of_account(HOME, [reading(JAN, 200, 100)], MAR)


def test_no_reading_is_missed_of_an_empty_home_or_one_that_is_read_every_other_month():
    assert not of_account(HOME, [reading(JAN, 200, 100), reading(FEB, 0)], FEB)
    assert not of_account(HOME, [reading(JAN, 200), reading(MAR, 400)], APR)


def test_an_account_whose_terms_have_ended_has_left():
    setup = parties(REGIME, a=HOME)
    setup["accounts"].append(setup["accounts"][0] | {"valid_from": f"{FEB}-01", "terms": {}})
    assert not findings(REGIME, setup, [reading(JAN, 200)], FEB)


def test_one_product_is_missed_while_another_is_billed_but_briquettes_never_are():
    sale = row("bg-energy.briquette-sale", account="a", date=end(JAN), tonnes=3)
    rows = [reading(JAN, 200), gas(JAN, 1000), sale, reading(FEB, 200)]
    assert brief(of_account(HOME | GAS, rows, FEB)) == [("missing-reading", "account:a", "253.00")]


@pytest.mark.parametrize(("april", "expected"), [(300, []), (900, [("missing-reading", "account:a", "227.70")])])
def test_gas_may_stop_in_may_only_if_it_has_dwindled(april, expected):
    assert brief(of_account(GAS, [gas(MAR, 1000), gas(APR, april)], "2001-05")) == expected


def test_gas_may_leap_in_autumn_but_not_a_thousandfold():
    assert not of_account(GAS, [gas("2001-09", 100), gas("2001-10", 2500)], "2001-10")
    found = of_account(GAS, [gas("2001-09", 100), gas("2001-10", 100_000)], "2001-10")
    assert brief(found) == [("unusual-quantity", "account:a", "25274.70")]


@pytest.mark.parametrize(
    ("before", "now", "amount"),
    [(1000, 5000, None), (1000, 5001, "496.12"), (5000, 1000, None), (5000, 999, "496.12"), (10, 500, None)],
)
def test_a_quantity_is_unusual_beyond_five_times_its_history_if_enough_is_at_stake(before, now, amount):
    found = of_account(SHOP, [reading(JAN, before), reading(FEB, now)], FEB)
    assert brief(found) == ([("unusual-quantity", "account:a", amount)] if amount else [])


def test_a_reading_after_a_gap_covers_the_gap():
    assert not of_account(SHOP, [reading(JAN, 4000), reading(APR, 50_000)], APR)


def test_the_seller_sets_the_thresholds():
    rows = [reading(JAN, 1000), reading(FEB, 3000)]
    assert brief(of_account(SHOP, rows, FEB, thresholds={"history_factor": 2})) == [
        ("unusual-quantity", "account:a", "248.00")
    ]


def test_a_first_month_is_set_against_the_permitted_power():
    assert not of_account(SHOP, [reading(JAN, 35_712)], JAN)
    [found] = of_account(SHOP, [reading(JAN, 39_760)], JAN)
    assert brief([found]) == [("above-permitted-power", "account:a", "1240.00")]
    assert "permitted_kw" in found.cure
    assert brief(of_account(HOME, [reading(JAN, 250_000)], JAN)) == [("above-permitted-power", "account:a", "20540.24")]


def test_a_zone_that_is_gone_is_a_lost_column_unless_it_was_small():
    [found] = of_account(HOME, [reading(JAN, 200, 100), reading(FEB, 200)], FEB)
    assert brief([found]) == [("missing-zone", "account:a", "4.60")]
    assert "night_kwh" in found.cure
    assert not of_account(HOME, [reading(JAN, 200, 5), reading(FEB, 200)], FEB)


def test_metered_reactive_energy_is_watched_too():
    works = {"use": "business", "voltage": "low", "scales": 2, "permitted_kw": 200, "reactive_metered": True}
    terms = {"electricity": works | {"cos_phi_day": "0.9", "cos_phi_night": "0.95"}}
    january = reading(JAN, 10_000, day_kvarh=3000)
    assert brief(of_account(terms, [january, reading(FEB, 10_000)], FEB)) == [("missing-zone", "account:a", None)]
    found = of_account(terms, [january, reading(FEB, 10_000, day_kvarh=3_000_000)], FEB)
    assert brief(found) == [("unusual-quantity", "account:a", "389.61")]


def test_a_company_does_not_pay_for_electricity_as_a_household():
    found = of_account(HOME, [reading(JAN, 100)], JAN, companies=["a"])
    assert brief(found) == [("company-at-household-price", "account:a", "8.60")]
    assert not of_account(SHOP, [reading(JAN, 100)], JAN, companies=["a"])


def test_a_company_need_not_be_registered_for_vat():
    setup = parties(REGIME, a=HOME) | {"substations": [{"id": "block", "allocation": "volume"}]}
    setup["accounts"][0]["company_id"] = "990000012"
    assert brief(findings(REGIME, setup, [reading(JAN, 100), *heat(JAN, 10, a=flat())], JAN)) == [
        ("company-at-household-price", "account:a", "8.60"),
        ("company-at-household-price", "account:a", "364.10"),
    ]


def test_a_gap_in_intervals_is_a_finding_and_its_warning_is_not_shown_again():
    rows = [interval("2001-01-01", "2001-01-10"), interval("2001-01-12", "2001-02-01")]
    found, warnings = of_account(SHOP, rows, JAN), rate_month(REGIME, parties(REGIME, a=SHOP), rows, JAN).warnings
    assert brief(found) == [("missing-intervals", "account:a", None)]
    assert len(warnings) == 1
    assert unsaid([*warnings, f"bg-energy: {warnings[0]}", "late"], found) == ["late"]


@pytest.mark.parametrize(
    ("february", "gap"),
    [
        ([("2001-02-01", "2001-02-20")], "from 2001-02-20"),
        ([("2001-02-05", "2001-03-01")], "to 2001-02-05"),
        ([("2001-02-01", "2001-03-01", "other")], "meter main"),
        ([("2001-02-01", "2001-02-20"), ("2001-02-20", "2001-03-01", "new")], None),
    ],
)
def test_a_running_meter_covers_the_whole_month_unless_it_is_exchanged(february, gap):
    found = of_account(SHOP, [interval("2001-01-15", "2001-02-01"), *(interval(*each) for each in february)], FEB)
    assert [(each.kind, gap in each.cause) for each in found] == ([("missing-intervals", True)] if gap else [])


def test_the_neighbour_of_a_missing_dwelling_is_kept_from_paying_double():
    [found] = of_block(heat(JAN, 4, a=flat(), b=flat()) + heat(FEB, 4, a=flat()), FEB)
    assert brief([found]) == [("missing-dwelling", BLOCK, "72.82")]
    assert "account b" in found.cause
    assert "import its dwelling row" in found.cure


def test_a_dwelling_is_missed_across_a_month_without_rows():
    found = of_block(heat(JAN, 4, a=flat(), b=flat()) + heat(MAR, 4, a=flat()), MAR)
    assert brief(found) == [("missing-dwelling", BLOCK, "72.82")]


def test_a_newcomer_replaces_only_a_dwelling_of_its_own_share():
    january = heat(JAN, 4, a=flat(), b=flat(120))
    assert not of_block(january + heat(FEB, 4, a=flat(), c=flat(120)), FEB)
    assert [each.kind for each in of_block(january + heat(FEB, 4, a=flat(), c=flat(60)), FEB)] == ["missing-dwelling"]


@pytest.mark.parametrize(("last", "m3", "is_missed"), [(JAN, 0, True), (APR, 2, True), (APR, 0, False)])
def test_a_whole_building_may_go_in_may_if_it_has_no_hot_water(last, m3, is_missed):
    found = of_block(heat(last, 4, a=flat(m3=m3)), Period(last).plus(1))
    assert brief(found) == [("missing-reading", BLOCK, "145.64")] * is_missed


@pytest.mark.parametrize(
    ("last", "before", "now", "is_unusual"),
    [(APR, 12, "0.5", False), ("2001-09", "0.5", 12, False), (JAN, 12, "0.5", True), (JAN, 2, 12, True)],
)
def test_heat_follows_the_seasons(last, before, now, is_unusual):
    period = Period(last).plus(1)
    found = of_block(heat(last, before, a=flat(300)) + heat(period, now, a=flat(300)), period)
    assert [each.kind for each in found] == ["unusual-quantity"] * is_unusual


def test_a_hot_water_user_needs_a_reading_or_persons():
    january, blank = heat(JAN, 4, a=flat(m3=2), b=flat(m3=10)), {"share": 100}
    [found] = of_block(january + heat(FEB, 4, a=flat(m3=2), b=blank), FEB)
    assert brief([found]) == [("no-hot-water-basis", BLOCK, "24.39")]
    assert "account b" in found.cause
    assert brief(of_block(heat(JAN, 4, a=flat(m3=2), b=blank), JAN)) == [("no-hot-water-basis", BLOCK, None)]
    assert not of_block(january + heat(FEB, 4, a=flat(m3=0), b=blank | {"persons": 2}), FEB)
    assert not of_block(heat(JAN, 4, a=blank, b=blank), JAN)


def test_a_heated_volume_stays_about_the_same():
    january = heat(JAN, 4, a=flat(), b=flat())
    assert brief(of_block(january + heat(FEB, 4, a=flat(), b=flat(700)), FEB)) == [("unusual-share", BLOCK, "54.62")]
    assert not of_block(january + heat(FEB, 4, a=flat(), b=flat(30)), FEB)


def test_allocator_units_are_set_against_the_neighbours():
    march = heat(MAR, 4, a=flat(10), b=flat(10))
    assert not of_block(march + heat(APR, 4, a=flat(400), b=flat(900)), APR, "allocators")
    found = of_block(march + heat(APR, 4, a=flat(10), b=flat(9990)), APR, "allocators")
    assert brief(found) == [("unusual-share", BLOCK, "145.49")]


@pytest.mark.parametrize(("allocation", "share", "amount"), [("volume", 100, "144729.75"), ("power", 10, "145314.93")])
def test_kwh_written_as_mwh_are_too_much_heat_even_in_a_first_month(allocation, share, amount):
    assert not of_block(heat(JAN, 4, a=flat(share)), JAN, allocation)
    assert brief(of_block(heat(JAN, 4000, a=flat(share)), JAN, allocation)) == [("too-much-heat", BLOCK, amount)]


def test_hot_water_is_too_much_for_a_household_or_leaves_a_winter_unheated():
    assert brief(of_block(heat(JAN, 20, a=flat(m3=150)), JAN)) == [("too-much-hot-water", BLOCK, "365.92")]
    assert brief(of_block(heat(JAN, 1, a=flat(m3=20)), JAN)) == [("too-much-hot-water", BLOCK, "36.41")]
    assert not of_block(heat("2001-07", 1, a=flat(m3=20)), "2001-07")


@pytest.mark.parametrize("setup", [{"companies": ["a"]}, {"a": SHOP}])
def test_a_company_does_not_pay_the_household_price_for_heat(setup):
    substations = {"substations": [{"id": "block", "allocation": "volume"}]}
    [found] = findings(REGIME, parties(REGIME, **setup) | substations, heat(JAN, 10, a=flat()), JAN)
    assert brief([found]) == [("company-at-household-price", "account:a", "364.10")]
    assert "contract_price" in found.cure
    assert not findings(
        REGIME, parties(REGIME, **setup) | substations, heat(JAN, 10, a=flat() | {"non_residential": 0}), JAN
    )


@pytest.mark.parametrize(("currency", "expected"), [({}, ["currency-unstated"]), ({"currency": "EUR"}, [])])
def test_a_contract_price_in_a_euro_month_states_its_currency(currency, expected):
    setup = parties(REGIME, companies=["a"], a={"heat": {"contract_price": 60} | currency})
    setup["substations"] = [{"id": "block", "allocation": "volume"}]
    setup["tariffs"] = [{"regime": "bg-energy", "valid_from": "2026-01-01", "currency": "EUR", "heat": 50}]
    rows = heat("2026-01", 4, a=flat())
    found = findings(REGIME, setup, rows, "2026-01")
    assert [each.kind for each in found] == expected
    assert not unsaid(rate_month(REGIME, setup, rows, "2026-01").warnings, found)


def metered(setup, measures, *supplies):
    return setup | {"meters": [{"id": "M", "regime": "bg-energy", "measures": measures, "supplies": list(supplies)}]}


def dials(**indexes):
    return [
        row("bg-energy.meter-reading", meter="M", date=f"2001-{day[1:3]}-{day[3:]}", index=index)
        for day, index in indexes.items()
    ]


def test_a_meter_that_is_not_read_is_one_finding():
    setup = metered(parties(REGIME, a=SHOP), "electricity", {"account": "a"})
    rows = dials(d0131=0, d0228=900)
    assert not findings(REGIME, setup, rows, FEB)
    assert [each.kind for each in findings(REGIME, setup, rows, MAR)] == ["missing-meter-reading"]


@pytest.mark.parametrize("period", [MAR, APR, "2001-05"])
def test_a_move_near_the_edge_of_a_month_is_neither_unusual_nor_missed(period):
    supplies = [{"account": "a", "until": "2001-03-02"}, {"account": "b", "from": "2001-03-03", "until": "2001-03-29"}]
    setup = metered(
        parties(REGIME, a=SHOP, b=SHOP, c=SHOP), "electricity", *supplies, {"account": "c", "from": "2001-03-30"}
    )
    assert not findings(REGIME, setup, dials(d0131=0, d0228=9000, d0331=18_000, d0430=27_000, d0531=36_000), period)


def test_the_permitted_power_counts_for_all_the_days_that_a_reading_covers():
    assert not of_account(SHOP, [reading(APR, 100_000, from_="2001-01-01")], APR)


def test_a_tenant_who_left_with_until_is_not_missed():
    january = heat(JAN, 4, a=flat(), b=flat() | {"until": "2001-01-10"}, c=flat() | {"from": "2001-01-11"})
    assert not of_block(january + heat(FEB, 4, a=flat(), c=flat()), FEB)
    [found] = of_block(january + heat(FEB, 4, a=flat()), FEB)
    assert "account c" in found.cause


def test_a_hot_water_meter_is_a_reading():
    setup = parties(REGIME, "a", "b") | {"substations": [{"id": "block", "allocation": "volume"}]}
    setup, readings = metered(setup, "hot_water", {"account": "b"}), dials(d0131=0, d0228=3)
    assert not findings(REGIME, setup, readings + heat(FEB, 4, a=flat(m3=2), b={"share": 100}), FEB)
    [found] = findings(REGIME, setup, readings + heat(FEB, 4, a={"share": 100}, b={"share": 100}), FEB)
    assert (found.kind, "account a" in found.cause) == ("no-hot-water-basis", True)
