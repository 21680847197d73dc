import json
from decimal import Decimal

import pytest

from tests.gateway.reading import entries, refused, write
from tollbook.fields import Model, Quantity
from tollbook_gateway.files import ReadOptions, find_files, read_yaml

SETUP = """\
accounts:
  - id: 007
    regime: bg-energy
    name: Примерен абонат
    address: &home {street: Примерна 1, city: София, postal_code: 0100, country: BG}
    vat_id:
    terms:
      electricity: {use: business, scales: 2, permitted_kw: 120.5, exempt: yes}
  - id: no
    regime: bg-energy
    name: Друг примерен абонат
    address: {<<: *home, street: Примерна 2}
"""
TABLE = """\
ID;Regime;Name;Street;address.city;Postal code;Country;terms.electricity.use;Scales;electricity.permitted_kw;Exempt
007;bg-energy;Примерен абонат;Примерна 1;София;0100;bg;Business;2;120,5;да
no;BG Energy;Друг примерен абонат;Примерна 2;София;0100;BG;;;;
"""


def setup(tmp_path, content=SETUP, encoding="utf-8"):
    return write(tmp_path, content, "setup.yaml", encoding)


def bodies(read):
    return [(entry.regime, entry.id, json.loads(entry.body) | {"vat_id": None}) for entry in read]


def test_scalars_stay_text_and_numbers_stay_exact(tmp_path):
    first, second = entries(setup(tmp_path, SETUP.replace("120.5", "0.12345678901234567891")))
    assert (first.id, second.id) == ("007", "no")
    assert '"0100"' in second.body and '"0.12345678901234567891"' in first.body


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "windows-1251"])
def test_setup_may_come_in_any_encoding(tmp_path, encoding):
    expected = entries(setup(tmp_path))
    assert entries(setup(tmp_path, SETUP.replace("\n", "\r\n"), encoding)) == expected


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("accounts", "acounts", ["line 1", "did you mean accounts"]),
        ("scales", "scale", ["line 8", "account '007'", "terms.electricity.scale", "did you mean scales"]),
        ("    vat_id:", "    vatid:", ["line 6", "did you mean vat_id"]),
        ("    vat_id:", "    name: Again", ["line 6", "already given in line 4"]),
        ("    vat_id:", "    vat_id: BG123", ["line 6", "not a valid VAT id"]),
        ("    vat_id:", "\tvat_id:", ["line 6", "tabs"]),
        ("    vat_id:", "    vat_id: !!python/name:os.getcwd", ["line 6", "tag"]),
        ("regime: bg-energy", "regime: bg-enrgy", ["line 3", "line 10", "did you mean bg-energy"]),
        ("regime:", "regim:", ["line 3", "did you mean regime"]),
        ("id: no", "id: 007", ["line 9", "already given in line 2"]),
        ("120.5", "120,5", ["line 8", "'120,5' reads as two values"]),
        ("120.5", "'120,5'", ["line 8", "permitted_kw", "decimal point"]),
        ("120.5", "[0,5, 1]", ["line 8", "'0,5' reads as two values"]),
        ("*home", "*house", ["line 12", "house"]),
        ("  - id: no", "---\n  - id: no", ["line 9", "second document"]),
    ],
)
def test_a_mistake_is_named_with_its_line_and_cure(tmp_path, old, new, words):
    refused(setup(tmp_path, SETUP.replace(old, new)), *words, read=entries)


def test_any_yaml_input_gets_the_same_care(tmp_path):
    class Zone(Model):
        mwh: Quantity

    class Inputs(Model):
        zones: dict[str, tuple[Zone, ...]]

    assert read_yaml(setup(tmp_path, "zones: {a: [{mwh: 0.1}]}"), Inputs).zones["a"][0].mwh == Decimal("0.1")
    path = setup(tmp_path, "zones:\n  a:\n    - mwh: 1\n    - mhw: 2\n")
    refused(path, "line 4", "did you mean mwh", read=read_yaml, model=Inputs)


def test_a_table_gives_the_same_accounts_as_yaml(tmp_path):
    assert bodies(entries(write(tmp_path, TABLE, encoding="windows-1251"))) == bodies(entries(setup(tmp_path)))


def test_a_table_without_a_regime_column_takes_it_from_the_option(tmp_path):
    path = write(tmp_path, "id,name,street,city,country\na,Sample,Main 1,Kaunas,LT\n")
    refused(path, "regime column", "--type", read=entries)
    assert entries(path, event_type="lt-gas.accounts")[0].regime == "lt-gas"


def test_accounts_may_come_through_a_mapping(tmp_path):
    path = write(tmp_path, "Абонат;Име;Улица;№\n0042;Пример;Примерна;5\n")
    rules = "type: bg-energy.accounts\ncolumns: {id: Абонат, name: Име, street: [Улица, №]}\n"
    mapping = write(tmp_path, rules + "constants: {city: Русе, country: BG}", "mapping.yaml")
    assert find_files([tmp_path], ReadOptions(mapping=mapping)) == ([path], [])
    (entry,) = entries(path, mapping=mapping)
    assert (entry.id, json.loads(entry.body)["address"]["street"]) == ("0042", "Примерна 5")


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("Exempt", "Exmpt", ["'Exmpt'", "did you mean terms.electricity.exempt"]),
        (";2;120", ";4;120", ["row 2", "terms.electricity.scales"]),
        ("no;", "007;", ["row 3", "earlier row"]),
        ("BG Energy", "heat", ["row 3: regime"]),
        ("1;София", "1;", ["row 2", "address.city"]),
    ],
)
def test_a_mistake_in_a_table_of_accounts_is_named(tmp_path, old, new, words):
    refused(write(tmp_path, TABLE.replace(old, new)), *words, read=entries)
