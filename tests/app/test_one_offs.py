"""One-off charges through the services: from files, the log, the API and the command line to the books."""

import asyncio
import csv
import io
import re
import shlex
from dataclasses import replace
from datetime import date

import pytest
from typer.testing import CliRunner

from tests.support import api, rail
from tests.support.books import open_books
from tests.support.command import where
from tests.support.servers import ROOT
from tollbook.errors import Refusal
from tollbook.periods import Period
from tollbook.samples import sample_account, sample_seller
from tollbook_app import month_files, questions
from tollbook_app.one_offs import OneOffs
from tollbook_app.rebuild import rebuild
from tollbook_app.verification import verify
from tollbook_cli.main import app
from tollbook_gateway.access import Role

MARCH, TYPE = "2019-03", "bg-rail.one-off-charge"
FEE = {"account": "a", "date": "2019-03-05", "text": "Reconnection", "amount": "25"}
PAGE = (ROOT / "docs/one-off-charges.md").read_text("utf-8")


def brief(documents):
    return [(d.type, d.account, d.kind, str(d.net), str(d.vat)) for d in documents]


async def balances(books):
    sql = """SELECT name, sum(amount)::text FROM (SELECT debit, amount FROM journal
             UNION ALL SELECT credit, -amount FROM journal) legs (name, amount) GROUP BY 1 HAVING sum(amount) <> 0"""
    return dict(map(tuple, await books.sql("ledger", sql)))


async def test_from_a_file_and_the_log_to_notes_the_register_and_the_ledger(books_on_each_log, tmp_path):
    books = books_on_each_log
    await books.load(rail.setup())
    (tmp_path / "fees.csv").write_text(
        "id;account;date;text;amount;vat_treatment;vat_ground\n"
        "fee;b;25.03.2019;Такса;25,50;;\nharm;b;26.03.2019;Damage;-40,00;outside_scope;Damages\n",
        "utf-8",
    )
    await books.add_files(tmp_path / "fees.csv")
    await books.publish("bg-rail", [rail.run("r"), (TYPE, FEE | {"id": "sorry", "amount": "-130", "kind": "passage"})])
    issued = await books.close(MARCH)
    assert brief(issued) == [
        ("invoice", "a", "passage", "-30.00", "-6.00"),
        ("invoice", "b", "one_off", "25.50", "5.10"),
        ("invoice", "b", "one_off_outside_scope", "-40.00", "0.00"),
    ]
    assert await balances(books) == {"receivables": "-45.40", "revenue": "44.50", "vat": "0.90"}

    # A table of bare withdrawals is of the type that its name gives, and a clerk may correct a producer's fact.
    (tmp_path / "one-off-charges.csv").write_text("id,revision,void\nharm,2,true\n")
    await books.add_files(tmp_path / "one-off-charges.csv")
    one_offs = await OneOffs.of(books.system)
    await one_offs.correct(None, "sorry", {"amount": "-30"}, "test")
    await one_offs.correct(None, "fee", {"text": "Meter test"}, "test")
    notes = await books.close(MARCH)
    assert brief(notes) == [
        ("debit_note", "a", "passage", "100.00", "20.00"),
        ("debit_note", "b", "one_off", "0.00", "0.00"),
        ("debit_note", "b", "one_off_outside_scope", "40.00", "0.00"),
    ]
    assert [note.corrects for note in notes] == [invoice.number for invoice in issued]
    assert notes[0].reason.en.startswith("One-off charges or credits were")
    explained = (await questions.explain_document(books.system, notes[0], None, None)).lines
    assert [(str(each.recomputed), each.facts.facts[0].id) for each in explained] == [
        ("-30.00", "sorry"),
        ("130.00", "sorry"),
    ]
    assert "amount from -130 to -30" in explained[0].facts.facts[0].change_text

    await month_files.write(books.system, month_files.Month(billed=MARCH), "sums.csv", sums := io.BytesIO())
    rows = list(csv.reader(sums.getvalue().decode("utf-8-sig").splitlines()))[1:]
    assert [row[2:] for row in rows] == [
        ["outside_scope", "0", "0.00", "0.00", "0.00", "2"],
        ["standard", "20", "95.50", "19.10", "114.60", "4"],
    ]
    await rebuild(books.system, "test")
    assert await balances(books) == {"receivables": "114.60", "revenue": "-95.50", "vat": "-19.10"}
    assert (await verify(books.system), await books.close(MARCH)) == ([], [])


async def test_the_api_adds_once_corrects_voids_and_names_what_is_wrong(books):
    await books.load(rail.setup())
    client = await api.client(books)

    async def post(path, status=200, **body):
        answer = await client.post(f"/v1/one-off-charges{path}", json=body)
        assert answer.status_code == status, answer.text
        return answer.json()

    first, again = await asyncio.gather(post("", **FEE), post("", **FEE | {"amount": "25.00"}))
    assert (first["one_off"], {first["is_changed"], again["is_changed"]}) == (again["one_off"], {True, False})
    assert (first["one_off"]["amount"], first["one_off"]["currency"]) == ("25.00", "BGN")
    await post("", id="x", **FEE | {"amount": -1.1, "kind": "passage"})
    for path, body, cause in [
        ("", FEE | {"id": "x"}, "another one-off charge with the id 'x'"),
        ("", FEE | {"account": "z"}, "no account 'z'"),
        ("", FEE | {"amount": "0.001"}, "amount: "),
        ("", FEE | {"regime": "bg-rai"}, "did you mean bg-rail"),
        ("/corrections", {"id": "x", "account": "z"}, "no account 'z'"),
        ("/corrections", {"id": "x", "date": "2026-01-05"}, "2026-01 is rated in EUR, not 'BGN'"),
        ("/voids", {"id": "y"}, "no one-off charge 'y'"),
    ]:
        assert cause in str(await post(path, 422, **body)).replace("\\'", "'")
    moved = await post("/corrections", id="x", account="b", kind=None)
    assert [moved["one_off"][name] for name in ("revision", "amount", "kind")] == [2, "-1.10", None]
    assert [(await post("/voids", id=first["one_off"]["id"]))["is_changed"] for _ in range(2)] == [True, False]
    assert (await post("", **FEE))["one_off"]["id"] == first["one_off"]["id"] + "-2"
    listed = (await client.get("/v1/one-off-charges", params={"period": MARCH})).json()["items"]
    assert [(each["account"], each["amount"]) for each in listed] == [("a", "25.00"), ("b", "-1.10")]
    assert brief(await books.close(MARCH)) == [
        ("invoice", "a", "one_off", "25.00", "5.00"),
        ("invoice", "b", "one_off", "-1.10", "-0.22"),
    ]
    customer = await api.client(books, Role.CUSTOMER, regime="bg-rail", account="a")
    assert (await customer.get("/v1/one-off-charges")).status_code == 403
    assert (await customer.post("/v1/one-off-charges", json=FEE)).status_code == 403
    assert TYPE in (await client.get("/asyncapi.json")).json()["channels"]["bg-rail.events"]["messages"]


async def test_a_leva_month_is_billed_and_corrected_in_euro(books):
    await books.load(rail.setup())
    one_offs, closing = await OneOffs.of(books.system), {"issue_date": date(2026, 1, 3)}
    await one_offs.add(None, FEE | {"id": "x", "date": "2025-12-05"}, "test")
    [invoice] = await books.close("2025-12", **closing)
    await one_offs.void(None, "x", "test")
    [note] = await books.close("2025-12", **closing)
    # 25.00 ÷ 1.95583 = 12.782
    assert [(d.currency, str(d.net), str(d.vat)) for d in (invoice, note)] == [
        ("EUR", "12.78", "2.56"),
        ("EUR", "-12.78", "-2.56"),
    ]
    assert await verify(books.system) == []


async def test_a_regime_that_has_never_heard_of_them_bills_them_and_its_own_tables_read_as_before(
    embedded_settings, tmp_path
):
    exec(re.search(r"```python\n(.*?)```", (ROOT / "docs/new-regime.md").read_text("utf-8"), re.S)[1], own := {})
    seen = set()

    def watched(function):
        return lambda first, *rest: seen.add(first.subject) or function(first, *rest)

    regime = own["REGIME"]
    regime = replace(regime, price=watched(regime.price), needs=watched(regime.needs), review=watched(lambda _: ()))
    async with open_books(embedded_settings, {regime.name: regime}) as books:
        tariff = {"regime": "lt-locks", "valid_from": "2024-01-01", "currency": "EUR", "per_tonne": "0.15"}
        parties = {"sellers": [sample_seller("lt-locks", "LT", "Locks")], "tariffs": [tariff]}
        await books.load(parties | {"accounts": [sample_account("lt-locks", "LT", "barge", "Barge", 1)]})
        for name, text in {
            "1.csv": "id,account,date,tonnes\np1,barge,2024-05-02,800\np2,barge,2024-05-03,1\n",
            "2.csv": "id,revision,void\np2,2,true\n",
            "3.csv": "account,date,text,amount,kind\nbarge,2024-05-09,Night opening,10,lock_dues\n",
        }.items():
            (tmp_path / name).write_text(text)
            await books.add_files(tmp_path / name)
        [invoice] = await books.close("2024-05")
        assert (invoice.title.en, str(invoice.net), str(invoice.vat)) == ("Lock dues", "130.00", "27.30")
        assert seen == {"account:barge"}


async def test_an_account_of_two_regimes_needs_its_regime_named(books):
    await books.load(rail.setup())
    await books.load({"accounts": [sample_account("bg-energy", "BG", "a", "A", 1)]})
    one_offs = await OneOffs.of(books.system)
    with pytest.raises(Refusal, match="name the regime, bg-rail or bg-energy"):
        await one_offs.add(None, FEE, "test")
    assert (await one_offs.add("bg-energy", FEE, "test")).one_off.includes_vat
    assert [each.regime for each in await one_offs.standing(None, Period(MARCH), "a")] == ["bg-energy"]


@pytest.mark.slow
def test_the_manuals_commands_print_what_it_shows(embedded_settings, tmp_path, monkeypatch):
    def run(command, status=0):
        words = shlex.split(command)[1:]
        done = CliRunner().invoke(app, words + where(embedded_settings) * (words[0] != "init"), catch_exceptions=False)
        assert done.exit_code == status, done.output
        return " ".join(done.output.split())

    monkeypatch.chdir(tmp_path)
    for command in ("init", "load", "import"):
        run(f"tollbook {command} bg-rail")
    (tmp_path / "fees.csv").write_text(re.search(r"```csv\n(.*?)```", PAGE, re.S)[1], "utf-8")
    for step in "".join(re.findall(r"```console\n(.*?)```", PAGE, re.S)).replace("\\\n", "").split("$ ")[1:]:
        command, *shown = step.splitlines()
        printed = run(command)
        assert [line for line in shown if " ".join(line.split()) not in printed] == [], printed
    assert "not an amount" in run("tollbook one-off charge cargo 1,000 --text x", 2)
    assert "either --charge or --credit" in run("tollbook one-off correct x --charge 1 --credit 1", 2)
