"""Whatever a file holds, reading it ends in facts or in a refusal."""

import zipfile
from contextlib import suppress
from decimal import Decimal
from pathlib import Path

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from tests.gateway.reading import RUNS, entries, facts, joined, rows_of, typed, workbook, write
from tollbook.errors import Refusal
from tollbook_gateway.files import Report, find_files

seeded = settings(derandomize=True, deadline=None, max_examples=150, suppress_health_check=list(HealthCheck))

SETUP = (Path(__file__).parents[1] / "cases/rail-month/1/setup.yaml").read_bytes()
METER = "time,serial,value\n2019-10-27 02:00,m,1\n2019-10-27 03:00,m,2\n2019-10-27 03:00,m,4\n"
MAPPING = (
    "type: bg-energy.interval-reading\nconstants: {account: a}\ncolumns: {end: time, kwh: {from: value, unit: MWh}}\n"
    "time_zone: Europe/Sofia\ncumulative: {fields: [kwh], meter: serial, rollover: 100}\nkey: [start]\n"
)
ACCOUNTS = "id,regime,name,street,city,country,use,scales\na,bg-energy,Sample,Main 1,Русе,BG,household,1\n"
EVENT = b'{"specversion":"1.0","id":"1","source":"s","type":"bg-energy.gas-reading",'
EVENT += b'"data":{"account":"a","date":"2019-03-01","nm3":1.5}}\n'

SCRAPS = [
    *",;\t\n\r\"'#.-: &*!{}[]<>=\0",
    "\ufeff",
    "\xa0",
    "²",
    "٣",
    "1e99",
    "24:00",
    "0001-01-01",
    "9999-12-31T23:59Z",
]
SCRAPS += [
    "1.000",
    "1,5",
    "Total",
    "да",
    "99999",
    "31/03/19",
    "void",
    "type",
    "id",
    "null",
    "<<: ",
    "#REF!",
    "-1",
    "kWh",
]
cells = st.lists(st.sampled_from(SCRAPS) | st.text(max_size=4), max_size=3).map("".join)
splices = st.lists(
    st.tuples(st.integers(0, 10**6), st.integers(0, 12), cells.map(str.encode) | st.binary(max_size=3)), max_size=4
)


def spliced(content, changes):
    for place, length, scrap in changes:
        place %= len(content) + 1
        content = content[:place] + scrap + content[place + length :]
    return content


def ends_well(path, **options):
    """Whatever is accepted passes the checks of the rating services, which `facts` applies."""
    with suppress(Refusal):
        setup_files, event_files = find_files([path])
        for each in setup_files:
            assert all(entry.body for entry in entries(each))
        for each in event_files:
            report = Report()
            assert len(facts(each, report, skip_invalid=True, **options)) == report.rows
            assert report.findings()


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("a.csv", RUNS.encode()),
        ("a.csv", RUNS.encode("utf-16")),
        ("a.csv", RUNS.encode("cp1251")),
        ("a.csv", ACCOUNTS.encode()),
        ("a.yaml", SETUP),
        ("a.jsonl", EVENT),
    ],
    ids=["utf-8", "utf-16", "windows-1251", "accounts", "setup", "events"],
)
@seeded
@given(changes=splices)
def test_damaged_text_gives_no_traceback(tmp_path, name, content, changes):
    ends_well(write(tmp_path, spliced(content, changes), name))


@pytest.mark.parametrize("content", [RUNS, ACCOUNTS, METER], ids=["runs", "accounts", "meter"])
@seeded
@given(changes=st.lists(st.tuples(st.integers(0, 99), st.integers(0, 99), cells), max_size=4))
def test_any_cell_gives_no_traceback(tmp_path_factory, content, changes):
    folder, rows = tmp_path_factory.mktemp("cells"), rows_of(content)
    for y, x, cell in changes:
        rows[y % len(rows)][x % len(rows[0])] = cell
    mapping = write(folder, MAPPING, "mapping.yaml") if content == METER else None
    ends_well(write(folder, joined(rows)), mapping=mapping, rejects=folder / "bad.csv")


@seeded
@given(changes=splices)
def test_a_damaged_mapping_gives_no_traceback(tmp_path, changes):
    ends_well(write(tmp_path, METER), mapping=write(tmp_path, spliced(MAPPING.encode(), changes), "mapping.yaml"))


@pytest.mark.parametrize("suffix", ["xlsx", "ods", "xls"])
def test_a_damaged_workbook_gives_no_traceback(tmp_path, suffix):
    whole = workbook(tmp_path, suffix, runs=typed(RUNS))
    path = tmp_path / f"damaged.{suffix}"

    @settings(seeded, max_examples=60)
    @given(changes=splices)
    def check(changes):
        content = whole.read_bytes()
        path.write_bytes(spliced(content, [(place, len(scrap), scrap) for place, _, scrap in changes]))
        ends_well(path)
        if suffix != "xls":
            with zipfile.ZipFile(whole) as source, zipfile.ZipFile(path, "w") as target:
                for name in source.namelist():
                    is_cells = name.endswith(("sheet1.xml", "content.xml"))
                    target.writestr(name, spliced(source.read(name), changes if is_cells else []))
            ends_well(path)

    check()


@seeded
@given(
    amounts=st.lists(st.tuples(st.integers(0, 10**7), st.integers(0, 4)), min_size=1, max_size=3),
    style=st.sampled_from(
        [(",", "", "."), (",", ",", "."), (";", "", ","), (";", ".", ","), (";", " ", ","), ("\t", " ", ",")]
    ),
)
def test_a_number_saved_under_any_locale_is_read_rightly_or_refused(tmp_path, amounts, style):
    delimiter, group, mark = style
    values = [Decimal(units).scaleb(-places) for units, places in amounts]
    rows = [["a", "2019-03-31", f"{value:,f}".translate({ord(","): group, ord("."): mark})] for value in values]
    path = write(tmp_path, joined([["account", "date", "tonnes"], *rows], delimiter))
    try:
        read = facts(path)
    except Refusal as refusal:
        assert "--decimal" in str(refusal)
        read = facts(path, decimal=mark)
    assert [fact.tonnes for fact in read] == values
