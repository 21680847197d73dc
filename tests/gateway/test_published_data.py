"""The example mappings, on the published files for which they were written."""

import csv
from datetime import date
from decimal import Decimal
from itertools import pairwise
from pathlib import Path

import pytest

from tests.gateway.reading import entries, facts, refused
from tollbook.money import exact
from tollbook_gateway.files import Report, find_files
from tollbook_gateway.files.formats.workbooks import open_sheets

ROOT = Path(__file__).parents[2]
EXAMPLES = ROOT / "examples" / "mappings"


def published(name):
    path = ROOT.parent / "shared" / "data" / name
    if not path.exists():
        pytest.skip(f"{name} is third-party data, which this repository does not hold")
    return path


@pytest.mark.parametrize("example", ["steel-plant", "heat-meter", "gas-flows"])
def test_each_example_has_a_setup_beside_its_mapping(example):
    (setup,), _ = find_files([EXAMPLES / example])
    assert {"seller", "account"} <= {entry.kind for entry in entries(setup)}


def test_the_steel_plants_quarter_hours_fill_the_year_and_match_januarys_totals():
    read = facts(published("electricity/Steel_industry_data.csv"), mapping=EXAMPLES / "steel-plant/mapping.yaml")
    january = [reading for reading in read if reading.periods() == ("2018-01",)]
    assert sum(reading.kwh for reading in january) == Decimal("126238.29")
    assert sum(reading.kvarh for reading in january) == Decimal("54461.19")
    assert len({reading.id for reading in read}) == 365 * 96
    assert all(one.end == other.start for one, other in pairwise(read))


def test_the_heat_meters_steps_add_up_to_its_last_reading_less_its_first():
    path = published("heat/danish_heat_meter_660_2018-2020.csv")
    with path.open() as file:
        shown = [Decimal(row["energy_heat_kwh"]) for row in csv.DictReader(file)]
    read = facts(path, mapping=EXAMPLES / "heat-meter/mapping.yaml")
    with exact():
        assert sum(reading.mwh for reading in read) * 1000 == shown[-1] - shown[0]
    assert len({reading.id for reading in read}) == len(shown) - 1
    assert (read[0].date, read[-1].date) == (date(2018, 1, 3), date(2020, 12, 31))


def test_sakiai_matches_its_total_for_2017():
    read = facts(published("gas/entsog_lt_flows_2017.csv"), mapping=EXAMPLES / "gas-flows/mapping.yaml")
    assert sum(flow.kwh for flow in read if flow.point == "sakiai-exit") == 25_663_847_412


def test_the_blank_gas_day_is_reported_and_not_read_as_zero():
    path, mapping, report = published("gas/entsog_lt_flows_2018.csv"), EXAMPLES / "gas-flows/mapping.yaml", Report()
    refused(path, "3 bad rows", "row 76", "kwh is blank", mapping=mapping)
    days = {flow.date for flow in facts(path, report, mapping=mapping, skip_invalid=True)}
    assert (len(days), date(2018, 3, 16) in days, report.bad_count) == (364, False, 3)


@pytest.mark.parametrize(
    ("name", "last_rows"),
    [
        ("49609", [39, 39]),
        ("60289", [2]),
        ("empty_s_attribute", [5]),
        ("issue_419", [1]),
        ("issue_530", [5]),
        ("minimal_package", [196]),
    ],
)
def test_other_writers_workbooks_are_read_to_their_end(name, last_rows):
    with open_sheets(published(f"workbooks/{name}.xlsx"), None, len, Report(), False) as sheets:
        assert [list(sheet.rows())[-1][0] for sheet in sheets] == last_rows
