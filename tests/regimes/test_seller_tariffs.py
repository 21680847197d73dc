"""A tariff for each seller."""

import pytest

from tests.regimes.priced import (
    account,
    by_code,
    component,
    energy_setup,
    energy_tariff,
    heat,
    lines,
    month_of,
    reading,
    totals,
)
from tests.support import rail
from tollbook.notebook import Study
from tollbook.periods import Period
from tollbook_bg_energy import REGIME
from tollbook_bg_rail import REGIME as RAIL
from tollbook_lt_gas import REGIME as GAS
from tollbook_ro_traction import REGIME as TRACTION

SELLERS = ("east", "west")
READINGS = [reading(day, "100.04", name) for name in SELLERS for day in ("2019-03-10", "2019-03-20")]


def setup_of(*tariffs):
    """Each seller has one account, of its own name."""
    return energy_setup(*tariffs, sellers=SELLERS, accounts=[account(name, seller=name) for name in SELLERS])


def test_two_sellers_have_versions_of_the_same_day():
    east = energy_tariff("2019-01-01", "0.10", component(), seller="east", prices_include_vat="false")
    month = month_of(setup_of(east, energy_tariff(day="0.30", seller="west")), READINGS)
    assert (lines(month, "east"), totals(month, "east")[2]) == ([("day", "20.01"), ("fee", "2.00")], "26.41")
    assert (lines(month, "west"), totals(month, "west")[2]) == ([("day", "60.02")], "60.02")
    assert not month.holds and not month.warnings


def test_one_sellers_new_version_does_not_split_or_change_anothers_lines():
    general = energy_tariff(day="0.10")
    before = month_of(setup_of(general), READINGS)
    after = month_of(setup_of(general, energy_tariff("2019-03-15", "0.20", seller="east")), READINGS)
    assert after.bills["west", "electricity"] == before.bills["west", "electricity"]
    assert lines(after, "east") == [("day", "10.00"), ("day", "20.01")]


def test_a_sellers_own_version_outlasts_later_general_ones():
    month = month_of(setup_of(energy_tariff(day="1", seller="east"), energy_tariff("2019-02-01", "2")), READINGS)
    assert [by_code(month, name)["day"] for name in SELLERS] == ["200.08", "400.16"]


def test_each_seller_has_its_own_zone_hours():
    hours = [{"months": list(range(1, 13)), "night": [[10, 14]]}]
    tariffs = energy_tariff(seller="east", zone_hours=hours), energy_tariff(seller="west")
    noon = {"start": "2019-03-05 12:00", "end": "2019-03-05 13:00", "kwh": "100"}
    events = [("bg-energy.interval-reading", {"id": name, "account": name} | noon) for name in SELLERS]
    month = month_of(setup_of(*tariffs), events)
    assert [lines(month, name) for name in SELLERS] == [[("night", "6.00")], [("day", "12.00")]]


def test_a_seller_without_a_tariff_waits_alone():
    events = [reading("2026-03-10", account=name) for name in SELLERS]
    month = month_of(setup_of(energy_tariff("2026-01-01", seller="east")), events, "2026-03")
    assert list(month.bills) == [("east", "electricity")] and not month.rated["east"][0].provisional
    assert month.holds and all("for seller west" in hold for hold in month.holds)


def test_a_misspelt_seller_draws_a_warning():
    month = month_of(setup_of(energy_tariff(seller="east"), energy_tariff(seller="wets")), READINGS)
    misspelt, shipped = month.warnings
    assert "names seller wets, which is not set up" in misspelt and "did you mean west?" in misspelt
    assert "seller west bills 2019-03 at the prices that ship" in shipped


def test_a_substation_charges_each_dwelling_at_its_own_sellers_price():
    tariffs = energy_tariff(heat="10", seller="east"), energy_tariff(heat="30", seller="west")
    month = month_of(setup_of(*tariffs), list(heat("2019-03-31", "4", *SELLERS)))
    assert [by_code(month, name, "heat") for name in SELLERS] == [{"heating": "20.00"}, {"heating": "60.00"}]


def test_a_line_group_that_only_the_other_seller_lacks_holds_nothing():
    tariffs = [rail.tariff(), rail.tariff(seller="seller", base_rates={"B": "2"})]
    month = month_of(rail.setup() | {"tariffs": tariffs}, [rail.run("1", line_group="B")], regime=RAIL)
    assert not month.holds and lines(month, "a", "passage") == [("passage", "200.00")]


def test_a_proposal_for_one_seller_leaves_the_others_versions_in_place():
    study = Study(REGIME, setup_of(*(energy_tariff("2019-03-01", seller=name) for name in SELLERS)), READINGS)
    result = study.simulate([energy_tariff("2020-01-01", "0.24", seller="east")], "2019-03")
    assert [(row.name, str(row.change)) for row in result.accounts] == [("east", "20.01"), ("west", "0.00")]
    assert "Seller west, 2019-03-01 to 2019-03-31: the version of 2019-03-01, on both sides." in result.overlay


@pytest.mark.parametrize("regime", [REGIME, RAIL, TRACTION, GAS], ids=lambda regime: regime.name)
def test_naming_the_only_seller_changes_no_amount_and_no_finding(regime):
    setup, events = regime.sample(Period("2024-03"), 8)
    events = [*events]
    events += [(event_type, fields | {"id": f"again {n}"}) for n, (event_type, fields) in enumerate(events[:3])]
    named = setup | {"tariffs": [tariff | {"seller": "seller"} for tariff in setup["tariffs"]]}

    def outcome(study):
        month = study.month("2024-03")
        return {key: bill.totals() for key, bill in month.bills.items()}, month.holds, study.findings("2024-03")

    plain = outcome(Study(regime, setup, events))
    assert plain[0] and outcome(Study(regime, named, events)) == plain
