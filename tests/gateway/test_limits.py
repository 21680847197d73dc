"""Past a limit the refusal comes at once, and below it memory does not grow with the file."""

import tracemalloc
import zipfile

import pytest

from tests.gateway.reading import RUNS, entries, facts, refused, typed, workbook, write
from tollbook_cli.regimes import REGIMES
from tollbook_gateway.files import ReadOptions, Report, limits, read_events

SALES = "id,account,date,tonnes\n"
LAUGHS = "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}, *a{n}]\n" for n in range(40))


def repacked(path, member, change):
    with zipfile.ZipFile(path) as archive:
        members = {name: archive.read(name) for name in archive.namelist()}
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, change(content) if name == member else content)
    return path


@pytest.mark.parametrize(
    ("name", "start", "limit", "read"),
    [
        ("a.csv", b"id", limits.MAX_TEXT_BYTES, facts),
        ("a.jsonl", b"{", limits.MAX_TEXT_BYTES, facts),
        ("a.xlsx", b"PK\x03\x04", limits.MAX_WORKBOOK_BYTES, facts),
        ("a.yaml", b"a:", limits.MAX_YAML_BYTES, entries),
    ],
)
def test_a_file_past_its_size_is_refused_unread(tmp_path, name, start, limit, read):
    path = write(tmp_path, start, name)
    with path.open("r+b") as file:
        file.truncate(limit + 1)
    refused(path, "the limit", read=read)


@pytest.mark.parametrize(
    ("name", "content", "words"),
    [
        ("a.csv", SALES + "x" * 1_000_000, "row 2 is longer than 16,384"),
        ("a.csv", SALES + '"x\n",' * 100_000, "row 2 is longer than 16,384"),
        ("a.csv", SALES + "x," * 400, "more than 320 columns"),
        ("a.csv", SALES + "1,a,2019-03-31," + "9" * 5000, "too many for a number"),
        ("a.csv", SALES + "1,a,2019-03-31,1e99", "less than"),
        ("a.csv", SALES + "1,a,2019-03-31,1e999999999", "not a number"),
        ("a.csv", SALES + "1,a,2019-03-31,0." + "1" * 21, "20 decimal places"),
        ("a.csv", SALES + "1,a\0,2019-03-31,1" + "\n" * 50, "control characters"),
        ("a.csv", "account,date,until,train,reason,km\na,2019-01-01,2099-01-01,1,annual,1", "at most 1100 days"),
        ("a.jsonl", '{"a' * 200_000, "line 1 is longer"),
        ("a.json", "[" * 100_000, "JSON array"),
    ],
    ids=lambda value: value[-30:],
)
def test_a_row_past_a_limit_is_refused_in_few_words(tmp_path, name, content, words):
    assert len(refused(write(tmp_path, content, name), words)) < 600


@pytest.mark.parametrize(
    ("content", "words"),
    [("a: " + "[" * 100_000, "20 levels"), (LAUGHS, "aliases"), ("a: &a [*a]", "&a")],
    ids=["nesting", "aliases", "a loop"],
)
def test_yaml_cannot_grow_without_end(tmp_path, content, words):
    refused(write(tmp_path, content, "a.yaml"), "line", words, read=entries)


@pytest.mark.parametrize(
    ("suffix", "change", "words"),
    [
        ("xlsx", lambda xml: xml + b" " * 40 * limits.MB, "unpacks to"),
        ("xlsx", lambda xml: b'<!DOCTYPE a [<!ENTITY b "c">]>' + xml, "damaged"),
        ("xlsx", lambda xml: xml.replace(b'r="J4"', b'r="XFD4"'), "320 columns"),
        (
            "ods",
            lambda xml: xml.replace(b"<table:table-row>", b'<table:table-row table:number-rows-repeated="999999999">'),
            "rows",
        ),
    ],
)
def test_a_workbook_cannot_grow_without_end(tmp_path, suffix, change, words):
    member = {"xlsx": "xl/worksheets/sheet1.xml", "ods": "content.xml"}[suffix]
    refused(repacked(workbook(tmp_path, suffix, runs=typed(RUNS)), member, change), words)


def test_memory_does_not_grow_with_the_rows(tmp_path):
    def peak(count):
        path = write(tmp_path, SALES + "".join(f"{n},a {n},2019-03-31,{n}.5\n" for n in range(count)))
        tracemalloc.start()
        try:
            assert sum(1 for _ in read_events(path, REGIMES, REGIMES, ReadOptions(), Report())) == count
            return tracemalloc.get_traced_memory()[1]
        finally:
            tracemalloc.stop()

    assert peak(30_000) < peak(10_000) + limits.MB
