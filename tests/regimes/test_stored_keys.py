"""Books hold determinants as tuples, so a typed key's tag and the order of its fields must never change."""

from decimal import Decimal

import pytest

from tollbook.keys import Determinant
from tollbook_bg_energy import measure as energy
from tollbook_bg_rail import measure as rail
from tollbook_lt_gas import measure as gas
from tollbook_ro_traction import measure as traction

STORED = {
    rail.PassageKm: "passage version segment combined weight_group line_group",
    rail.ElectricMwh: "electric version combined",
    rail.PlannedKm: "planned day",
    rail.RunKm: "run day",
    rail.AdHocKm: "ad_hoc day",
    traction.EnergyMwh: "energy version",
    traction.PurchaseTotal: "purchase total",
    traction.CostLei: "cost item",
    traction.ZoneTotal: "zone zone total",
    gas.BookedMwhPerDay: "booking booking point product start firmness",
    gas.FlowMwh: "flow point day",
    gas.InterruptionTotal: "interruption booking day total",
    gas.FirmMwhPerDay: "firm first_day last_day",
    energy.Kwh: "kwh zone version origin",
    energy.Kvarh: "kvarh zone version origin",
    energy.ExportedKvarh: "export zone version origin",
    energy.Edge: "edge meter tick",
    energy.BriquetteTonnes: "briquettes version",
    energy.GasNm3: "natural_gas version",
    energy.HeatMetered: "reading total",
    energy.HeatUnmetered: "unmetered total",
    energy.FaultyDay: "fault base_period factor day",
    energy.DwellingField: "dwelling account field",
    energy.Commission: "commission account ground total",
}


@pytest.mark.parametrize(("kind", "stored"), STORED.items())
def test_a_typed_key_is_stored_as_the_plain_tuple_that_books_hold(kind, stored):
    tag, *fields = stored.split()
    key = kind(**{name: name for name in fields}).key
    assert (type(key), key) == (tuple, (tag, *fields))


def test_a_kind_reads_only_its_own_determinants():
    class Tonnes(Determinant, tag="tonnes"):
        lock: str
        day: str

    sums = {("boats", "upper"): Decimal(2), ("tonnes", "upper", "02"): Decimal(800)}
    assert Tonnes.read(sums) == [(Tonnes(lock="upper", day="02"), 800)]
    assert Tonnes.prefix("upper") == ("tonnes", "upper")
