"""The commands as a clerk types them."""

import json
import shlex

from tests.support.books import CASES
from tests.support.command import tollbook, where

MONTH = CASES / "rail-month/1"


def test_a_month_of_daily_work(settings, tmp_path):
    options = where(settings)
    assert "5 new or changed" in tollbook("load", MONTH / "setup.yaml", *options).stdout
    assert "11 events" in tollbook("import", MONTH, *options).stdout
    [march] = json.loads(tollbook("status", "--json", "--period=2019-03", *options).stdout)["months"]
    assert (march["state"], march["provisional"], march["documents"]) == ("open", True, 0)

    # The books remember their Kafka, so from here on the database alone names them.
    options = [f"--database={settings.database}"]
    closed = tollbook("close", "--period=2019-03", "--out", tmp_path, *options).stdout
    assert "3,548.36" in closed
    assert sorted({path.suffix for path in tmp_path.iterdir()}) == [".csv", ".json", ".pdf", ".xml"]
    documents = json.loads(tollbook("invoices", "--json", *options).stdout)["documents"]
    assert [d["number"] for d in documents] == [f"{n:010}" for n in range(1, 8)]
    [annex] = tmp_path.glob("*0000000002*.csv")
    assert [f",r{n}," in annex.read_text("utf-8-sig") for n in (1, 6, 11)] == [False, True, True]


def test_the_demo_bills_every_regime_and_leaves_only_its_documents(tmp_path):
    documents = json.loads(tollbook("demo", "--json", cwd=tmp_path).stdout)["documents"]
    assert {d["regime"] for d in documents} == {"bg-rail", "ro-traction", "bg-energy", "lt-gas"}
    assert len({d["number"] for d in documents}) == len(documents)
    assert [path.name for path in tmp_path.iterdir()] == ["tollbook-demo"]
    assert len(list(tmp_path.glob("*/*.pdf"))) == len(documents)


def test_each_regimes_starter_files_bill_as_they_are(embedded_settings, tmp_path):
    hints = [line for line in tollbook("init", cwd=tmp_path).stdout.splitlines() if line.startswith("Try it: ")]
    assert len(hints) == 4
    for hint in hints:
        arguments = shlex.split(hint)[3:]
        done = tollbook(*arguments, "--json", f"--regime={arguments[1]}", *where(embedded_settings), cwd=tmp_path)
        assert {d["regime"] for d in json.loads(done.stdout)["documents"]} == {arguments[1]}
    assert "nothing was written" in tollbook("init", "bg-rail", cwd=tmp_path, status=1).stderr


def test_a_refusal_says_its_cause_on_standard_error(embedded_settings, tmp_path):
    refused = tollbook("bill", CASES / "rail-refusals/1", "--period=2019-03", *where(embedded_settings), status=1)
    assert refused.stdout == ""
    assert all(word in refused.stderr for word in ("train-run.csv", "row 3", "gross_tonnes"))
    assert "no books" in tollbook("status", cwd=tmp_path, status=1).stderr
    assert "not a period" in tollbook("close", "--period=March", status=2).stderr


def test_the_demo_keeps_out_of_real_books(embedded_settings, tmp_path):
    tollbook("load", MONTH, *where(embedded_settings))
    assert "your own setup" in tollbook("demo", *where(embedded_settings), cwd=tmp_path, status=1).stderr


def test_other_books_cannot_share_a_topic_prefix(kafka_settings):
    tollbook("load", MONTH, *where(kafka_settings))
    other = where(kafka_settings.model_copy(update={"database": None}))
    assert "other books" in tollbook("bill", MONTH, "--period=2019-03", *other, status=1).stderr
