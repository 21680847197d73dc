from decimal import Decimal
from pathlib import Path

import pytest
import yaml
from pydantic import ValidationError

from tests.regimes.test_bg_rail import month_of, run
from tests.regimes.test_bg_regimes import RAIL, by_code
from tollbook.money import exact, rounded
from tollbook.setup import parse_entry

COLUMNS = ("train", "segment", "category", "count", "gross_tonnes", "wagon_tonnes", "axles", "km", "running_minutes")
ROWS = [
    ("p1", "passenger", "slow", 3, 140, 80, 8, 50, 60),  # group 1: 10 t/axle, 50 km/h
    ("p2", "passenger", "slow", 1, 300, 224, 16, 105, 90),  # group 2: 14 t/axle, 70 km/h
    ("p3", "passenger", "fast", 1, 290, 192, 12, 200, 150),  # group 2: 16 t/axle, 80 km/h
    ("f1", "freight", "direct", 4, 1000, 900, 60, 100, 150),  # group 4: 15 t/axle, 40 km/h
    ("f2", "freight", "heavy", 1, 4200, 4000, 200, 60, 120),  # group 8: 20 t/axle, 30 km/h
    ("i1", "isolated", "engine", 1, 84, None, 4, 30, 30),  # 21 t/axle, 60 km/h
    ("i2", "isolated", "railcar", 3, 42, None, 2, 22, 30),  # 21 t/axle, 44 km/h
]
TRAINS = [dict(zip(COLUMNS, row, strict=True)) for row in ROWS]
INPUTS = {
    "valid_from": "2019-01-01",
    "line_groups": {"A": {"direct_costs": "5000", "train_km": "4000"}, "B": {"direct_costs": "2", "train_km": "3"}},
    "electric_supply": {"direct_costs": "7000", "mwh": "400"},
    "capacity": {"upkeep_costs": "2100", "allocated_train_km": "8000"},
    "out_of_group": "1.2",
    "empty_groups": {"passenger": {"3": "1.5", "4": "1.6"}, "freight": dict.fromkeys("123567", "1")},
    "trains": TRAINS,
}


def derive(inputs=INPUTS, **changes):
    with exact():
        return RAIL.rate_setting.derive(RAIL.rate_setting.inputs.model_validate(inputs | changes))


def step(name, **changes):
    """A step's value to six decimals, and the last part of its clause."""
    (found,) = (item for item in derive(**changes).steps if item.name == name)
    return str(rounded(found.value, 6).normalize() + 0), found.clause.split()[-1]


def test_a_base_rate_is_direct_costs_over_train_km():
    # A: 5000 ÷ 4000 = 1.25. B: 2 ÷ 3 = 0.66666…
    assert derive().tariff["base_rates"] == {"A": "1.2500", "B": "0.6667"}
    assert derive(decimals="2").tariff["base_rates"] == {"A": "1.25", "B": "0.67"}


def test_the_electric_rate_is_direct_costs_over_mwh():
    # 7000 ÷ 400 = 17.5
    assert step("Electric rate") == ("17.5", "III.Б.1")


def test_the_unused_rate_is_upkeep_over_allocated_train_km():
    # 2100 ÷ 8000 = 0.2625
    assert step("Unused-capacity rate") == ("0.2625", "IV.2")


def test_an_axle_load_leaves_out_the_locomotive_unless_it_runs_alone():
    # p2: 224 t of wagons ÷ 16 = 14. i1: its own 84 t ÷ 4 = 21.
    assert step("Axle load, train p2") == ("14", "III.A.4.3.1")
    assert step("Axle load, train i1") == ("21", "III.A.4.3.5")


def test_mean_axle_loads_are_plain_means_over_trains():
    # Group 2: (14 + 16) ÷ 2 = 15, and not (224 + 192) ÷ (16 + 12).
    assert step("Mean axle load, passenger group 2") == ("15", "III.A.4.3.2")
    # Passenger: (3 × 10 + 14 + 16) ÷ 5 = 12. Freight, with the train that is out of group: (4 × 15 + 20) ÷ 5 = 16.
    assert step("Mean axle load, all passenger trains") == ("12", "III.A.4.3.3")
    assert step("Mean axle load, all freight trains") == ("16", "III.A.4.3.3")
    # All trains, without isolated vehicles: (60 + 80) ÷ 10 = 14. Those: (21 + 3 × 21) ÷ 4 = 21.
    assert step("Mean axle load, all trains") == ("14", "III.A.4.3.4")
    assert step("Mean axle load, isolated vehicles") == ("21", "III.A.4.3.6")


def test_a_technical_speed_is_km_over_running_time():
    # 105 km ÷ 1.5 h = 70
    assert step("Technical speed, train p2") == ("70", "III.A.4.4.1")


def test_each_train_counts_at_the_mean_speed_of_its_category():
    # Slow: (3 × 50 + 70) ÷ 4 = 55.
    assert step("Mean speed, passenger category slow") == ("55", "III.A.4.4.2")
    # Group 2 has a slow train and a fast one: (55 + 80) ÷ 2 = 67.5, and not (70 + 80) ÷ 2.
    assert step("Mean speed, passenger group 2") == ("67.5", "III.A.4.4.3")
    # Passenger: (4 × 55 + 80) ÷ 5 = 60. All trains: (300 + 4 × 40 + 30) ÷ 10 = 49.
    assert step("Mean speed, all passenger trains") == ("60", "III.A.4.4.4")
    assert step("Mean speed, all trains") == ("49", "III.A.4.4.5")
    # Isolated: (60 + 3 × 44) ÷ 4 = 48.
    assert step("Mean speed, isolated vehicles") == ("48", "III.A.4.4.6")


def test_a_groups_coefficients_set_it_against_its_segment():
    # 15 ÷ 12 = 1.25, and 67.5 ÷ 60 = 1.125.
    assert step("Axle-load coefficient, passenger group 2") == ("1.25", "III.A.4.2.1")
    assert step("Speed coefficient, passenger group 2") == ("1.125", "III.A.4.2.3")


def test_isolated_vehicles_are_set_against_all_trains():
    # 21 ÷ 14 = 1.5, and 48 ÷ 49 = 0.9795918…
    assert step("Axle-load coefficient, isolated vehicles") == ("1.5", "III.A.4.2.2")
    assert step("Speed coefficient, isolated vehicles") == ("0.979592", "III.A.4.2.4")


def test_modulation_is_the_product_of_three_coefficients():
    # Passenger 1: 10 ÷ 12 × 55 ÷ 60 = 0.76388… Passenger 2: 1.25 × 1.125 = 1.40625. Groups 3 and 4 are given.
    # Freight 4: 15 ÷ 16 × 40 ÷ 38 = 0.98684… Isolated: 1.5 × 48 ÷ 49 = 1.46938…
    assert derive().tariff["modulation"] == {
        "passenger": ["0.7639", "1.4063", "1.5", "1.6"],
        "freight": ["1", "1", "1", "0.9868", "1", "1", "1"],
        "isolated": "1.4694",
    }
    # With balancing: 1.40625 × 0.8 = 1.125, and 1.46938… × 0.49 = 0.72.
    balanced = derive(balancing={"passenger": {"2": "0.8"}, "isolated": "0.49"}).tariff["modulation"]
    assert (balanced["passenger"][1], balanced["isolated"]) == ("1.1250", "0.7200")


def test_the_derived_tariff_bills():
    # 100 km × 1.25 × 0.9868 = 123.35
    assert by_code(month_of(run(), tariffs=[derive().tariff]), "a", "passage") == {"passage": "123.35"}
    assert derive(valid_from="2026-01-01").tariff["currency"] == "EUR"


@pytest.mark.parametrize(
    ("changes", "words", "clause"),
    [
        ({"line_groups": {"A": {"direct_costs": "1", "train_km": "0"}}}, "line group A: train_km is zero", "III.A.3"),
        ({"electric_supply": {"direct_costs": "1", "mwh": "0"}}, "mwh is zero", "III.Б.1"),
        ({"capacity": {"upkeep_costs": "1", "allocated_train_km": "0"}}, "allocated_train_km is zero", "IV.2"),
        ({"trains": [*TRAINS, TRAINS[0] | {"axles": "0"}]}, "p1 has zero axles", "4.3.1"),
        ({"trains": [*TRAINS, TRAINS[0] | {"running_minutes": "0"}]}, "p1 has zero running_minutes", "4.4.1"),
        ({"trains": TRAINS[1:]}, "passenger group 1 divides by a count of trains that is zero", "4.1"),
        ({"trains": [t | {"km": "0"} for t in TRAINS[:3]] + TRAINS[3:]}, "speed of all passenger trains is", "4.2.3"),
        ({"balancing": {"freight": {"8": "1"}}}, "only groups 1 to 7", "4.1"),
        ({"line_groups": dict.fromkeys("Aa", INPUTS["line_groups"]["A"])}, "differ only in case", "Methodology"),
    ],
)
def test_a_zero_divisor_or_a_contradiction_is_a_finding_and_writes_no_tariff(changes, words, clause):
    sheet = derive(**changes)
    (finding,) = (item for item in sheet.findings if item.fatal)
    assert words in finding.text
    assert finding.clause.endswith(clause)
    assert sheet.tariff is None


@pytest.mark.parametrize(("tonnes", "cause"), [(None, "is required"), ("141", "more than gross_tonnes")])
def test_a_train_needs_wagons_within_its_weight(tonnes, cause):
    with pytest.raises(ValidationError, match=cause):
        derive(trains=[TRAINS[0] | {"wagon_tonnes": tonnes}])


def test_the_example_gives_a_tariff_that_loads():
    example = Path(__file__).parents[2] / "examples" / "derive" / "bg-rail.yaml"
    sheet = derive(yaml.load(example.read_text("utf-8"), yaml.BaseLoader))
    assert parse_entry({RAIL.name: RAIL}, "tariffs", sheet.tariff).kind == "tariff"
    # 2,480,000 ÷ 1,890,000 = 1.31216…
    assert Decimal(sheet.tariff["base_rates"]["A"]) == Decimal("1.3122")
    assert [finding.fatal for finding in sheet.findings] == [False]
