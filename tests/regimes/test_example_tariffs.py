"""The published prices in examples/tariffs load, and bill what their sources say."""

from datetime import date
from decimal import Decimal

import pytest
import yaml

from tests.regimes.priced import account, by_code, energy_setup, month_of, reading, totals
from tests.regimes.ro_lt_checks import ROOT, parties, starter
from tollbook.notebook import Study
from tollbook_bg_energy import REGIME as ENERGY
from tollbook_bg_rail import REGIME as RAIL
from tollbook_gateway.files import ReadOptions, read_setup
from tollbook_lt_gas import REGIME as GAS
from tollbook_ro_traction import REGIME as TRACTION

FOLDER = ROOT / "examples/tariffs"
SUPPLIERS = ("electrohold", "evn", "energo-pro")


def example(name):
    return yaml.load((FOLDER / f"{name}.yaml").read_text("utf-8"), yaml.BaseLoader)


@pytest.mark.parametrize("path", sorted(FOLDER.iterdir()), ids=lambda path: path.name)
def test_an_example_loads_and_states_its_source_and_limits(path):
    assert list(read_setup(path, {each.name: each for each in (ENERGY, RAIL, GAS, TRACTION)}, ReadOptions()))
    assert all(f"\n# {word}:" in path.read_text("utf-8") for word in ("Source", "Limits"))


def households(period):
    accounts = [account(name, seller=name) for name in SUPPLIERS]
    setup = energy_setup(sellers=SUPPLIERS, accounts=accounts) | example("bg-energy-households")
    return month_of(setup, [reading(f"{period}-28", "1000000", name) for name in SUPPLIERS], period)


@pytest.mark.parametrize(
    ("period", "millionths"),
    [
        ("2023-07", (257808, 257508, 269796)),
        ("2024-12", (265656, 261648, 268344)),
        ("2025-06", (287856, 283596, 291228)),
        ("2026-01", (149736, 149868, 151392)),
        ("2026-07", (154248, 154584, 155124)),
    ],
)
def test_each_suppliers_parts_add_up_to_its_day_price_with_vat(period, millionths):
    month = households(period)
    assert tuple(Decimal(totals(month, name)[2]) for name in SUPPLIERS) == millionths


def test_the_half_year_whose_prices_are_missing_waits():
    month = households("2025-07")
    assert not month.bills and len(month.holds) == 3


@pytest.mark.parametrize(
    ("point", "quarters"),
    [
        ("kotlovka-entry", "38.72 39.15 39.58 39.58"),
        ("kotlovka-entry-restricted", "9.75 9.86 9.97 9.97"),
        ("kiemenai-entry", "38.72 39.15 39.58 39.58"),
        ("klaipeda-entry", "9.68 9.79 9.90 9.90"),
        ("kiemenai-exit", "44.03 44.52 45.00 45.00"),
    ],
)
def test_the_formula_gives_every_quarterly_gas_price_of_2021_that_is_not_seasonal(point, quarters):
    study = Study(GAS, example("lt-gas-2021"))
    assert not study.tariffs.versions[-1].points[point].published
    listed = [price for price in study.prices_on(date(2021, 1, 1)) if price.section == point]
    assert [str(price.value) for price in listed if price.item.startswith("Quarter")] == quarters.split()


def test_gas_of_2021_is_billed_and_a_product_without_a_known_price_waits():
    booked = {"account": "plant", "point": "domestic-exit", "start": "2021-01-01", "mwh_per_day": "365"}
    events = [("lt-gas.booking", booked | {"id": name, "product": name}) for name in ("year", "consumption", "month")]
    events.append(("lt-gas.booking", booked | {"id": "spare", "product": "year", "interruptible": "true"}))
    month = month_of(parties(GAS, plant={"group": "II"}) | example("lt-gas-2021"), events, "2021-01", GAS)
    assert by_code(month, "plant", "gas_transmission") == {"capacity": "2852.00", "consumption_capacity": "224.13"}
    assert ["unknown_prices" in hold for hold in month.holds] == [True, True]


@pytest.mark.parametrize(
    ("period", "transmission", "cogeneration"),
    [("2025-09", "330.30", "84.00"), ("2025-11", "330.30", "136.00"), ("2026-01", "364.50", "136.00")],
)
def test_traction_current_is_billed_at_the_regulated_rates_of_its_month(period, transmission, cogeneration):
    used = {"id": "e", "account": "marfa", "date": f"{period}-05", "locomotive": "1", "mwh": "10"}
    setup = starter(TRACTION)[0] | example("ro-traction-2025")
    month = month_of(setup, [("ro-traction.energy-reading", used)], period, TRACTION)
    amounts = by_code(month, "marfa", "traction_current")
    assert (amounts["transmission"], amounts["cogeneration"]) == (transmission, cogeneration)
