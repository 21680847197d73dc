"""Which files are read, and as what."""

import json
import os

import pytest

from tests.gateway.reading import RUNS, facts, refused, write
from tollbook.errors import Refusal
from tollbook_cli.regimes import REGIMES
from tollbook_gateway.files import ReadOptions, Report, find_files, read_events

ENERGY = "id,account,date,locomotive,mwh\ne1,a,2019-03-02,44-121,7.5\n"
BOTH = ("bg-rail", "ro-traction")


def test_the_columns_choose_among_the_regimes_that_have_a_seller(tmp_path):
    path = write(tmp_path, ENERGY, "energy-reading.csv")
    assert [facts(path, active=[name])[0].type for name in BOTH] == [f"{name}.energy-reading" for name in BOTH]
    refused(path, "--type", "bg-rail.energy-reading or ro-traction.energy-reading", active=BOTH)
    refused(path, "no seller", active=["lt-gas"])


def test_the_option_or_a_full_type_in_the_files_name_breaks_a_tie(tmp_path):
    path = write(tmp_path, ENERGY, "2019-03 ro-traction.energy-reading.csv")
    assert facts(path, active=BOTH)[0].type == "ro-traction.energy-reading"
    assert facts(path, active=BOTH, event_type="bg-rail.energy-reading")[0].type == "bg-rail.energy-reading"
    refused(path, "did you mean bg-rail.energy-reading", event_type="bg-rail.enrgy-reading")


def test_a_type_column_may_mix_types(tmp_path):
    content = (
        "type,id,account,date,tonnes,nm3\nbg-energy.gas-reading,1,a,2019-03-02,,5\nBriquette Sale,2,a,2019-03-02,3,\n"
    )
    assert [fact.type for fact in facts(write(tmp_path, content))] == [
        "bg-energy.gas-reading",
        "bg-energy.briquette-sale",
    ]
    refused(write(tmp_path, content + "gas-reading,3,a,2019-03-02,1,5\ngas,4,a,,,\n"), "row 4: tonnes", "row 5: type")


def test_a_withdrawal_needs_only_its_id_and_revision(tmp_path):
    bare = facts(write(tmp_path, "id,revision,void\nr7,2,да\n", "train-run.csv"))
    assert [(fact.id, fact.revision, fact.void) for fact in bare] == [("r7", 2, True)]
    assert facts(write(tmp_path, "id,revision,void,account,date,tonnes\nr7,2.0,true,,never,-\n")) == bare


def test_each_row_goes_to_its_regime_under_its_account(tmp_path):
    messages = list(read_events(write(tmp_path, RUNS), REGIMES, REGIMES, ReadOptions(), Report()))
    assert [(regime, key.decode()) for regime, key, _ in messages[:2]] == [
        ("bg-rail", "експрес"),
        ("bg-rail", "товари"),
    ]
    assert "combined" not in json.loads(messages[0][2])["data"]


@pytest.mark.parametrize("form", ["{}\n\n{}\r\n{}", "[{},\n{},{}]"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_cloud_events_give_the_same_facts(tmp_path, clean, form, encoding):
    messages = read_events(write(tmp_path, RUNS), REGIMES, REGIMES, ReadOptions(), Report())
    content = form.format(*(message.decode() for _, _, message in messages))
    assert facts(write(tmp_path, content, "runs.jsonl", encoding)) == clean


def test_a_bad_json_line_is_listed_and_written_out(tmp_path):
    refused(write(tmp_path, "\n{oops\n", "runs.jsonl"), "row 2", "not a CloudEvent", rejects=tmp_path / "bad.csv")
    assert (tmp_path / "bad.jsonl").read_text() == "{oops\n"


def test_a_folder_gives_setup_then_events_in_a_stable_order(tmp_path):
    setup = [write(tmp_path, "sellers:\n", "z.YML"), write(tmp_path, "ID;Name;Street;City\n", "people.csv")]
    events = [write(tmp_path, RUNS, name) for name in ("2/runs.csv", "10/runs.TXT", "a.jsonl")]
    for name in (
        ".hidden.csv",
        "~$book.xlsx",
        ".~lock.a.ods#",
        "README.md",
        "scan.pdf",
        "out/1.xml",
        "books/users.lock",
        "books/postgres/PG_VERSION",
    ):
        write(tmp_path, "x", name)
    write(tmp_path, "columns: {km: Km}\n", "mapping.yaml")
    (tmp_path / "2" / "loop").symlink_to(tmp_path)
    assert find_files([tmp_path, events[0]], exclude=[tmp_path / "out"]) == (setup, events)


def test_what_may_be_data_is_never_skipped_in_silence(tmp_path):
    write(tmp_path, "x", "in/runs.csv.gz")
    os.mkfifo(tmp_path / "pipe.csv")
    for name, words in (("in", "runs.csv.gz"), ("missing.csv", "no such file"), ("pipe.csv", "not a regular file")):
        with pytest.raises(Refusal, match=words):
            find_files([tmp_path / name])
