"""Closing all but what is held, and what `verify` makes of it."""

import json

import pytest

from tests.support import rail
from tests.support.books import CASES
from tollbook.closes import result_of
from tollbook.errors import Refusal
from tollbook.periods import Period
from tollbook_app.rebuild import rebuild
from tollbook_app.verification import verify
from tollbook_cli.closing import CloseOptions, close_month
from tollbook_ledger.accruals import closes

MARCH = "2019-03"


async def state(books, period=MARCH):
    """Of books in which `verify` finds no break."""
    months = []
    assert await verify(books.system, Period(period), months.append) == []
    return months[0].state


async def test_a_month_is_partly_billed_until_a_later_close_bills_the_rest(books, capsys):
    await books.load(rail.setup("a", "c"))
    await books.send([rail.run(name, account=name) for name in "abc"])
    await close_month(books.system, CloseOptions(Period(MARCH), as_json=True, except_held=True))
    out, said = capsys.readouterr()
    printed, _ = json.JSONDecoder().raw_decode(out, out.index('{"documents"'))
    assert [d["account"] for d in printed["documents"]] == ["a", "c"]
    assert (printed["kept_back"], printed["findings"]) == ([{"regime": "bg-rail", "account": "b"}], [])
    assert "1 account kept back:\n  bg-rail: b\n" in said
    await rebuild(books.system, "test")
    assert await state(books) == "partly billed: 1 account kept back"
    await books.load(rail.setup("a", "c", "b"))
    assert await state(books) == "partly billed: 1 account kept back"
    assert [(d.account, d.number) for d in await books.close(MARCH)] == [("b", "0000000003")]
    assert await state(books) == "closed"


async def test_an_account_that_is_kept_back_stays_as_its_last_close_left_it(books):
    case = CASES / "missing-dwelling"
    await books.add_files(case / "1")
    await books.close("2001-01")
    await books.add_files(case / "2", case / "3")
    invoices = await books.close("2001-02")
    await books.send([("bg-energy.dwelling", stranger())])
    for _ in range(2):
        request = await books.gateway.close(Period("2001-02"), "test", except_held=True)
        assert await books.finish(request) == []
        [report] = result_of(await books.gateway.outcome(request)).reports
        assert {*report.kept_back} == {"flat-1", "flat-2", "stranger"}
        assert (await state(books, "2001-02")).startswith("partly billed: 3 accounts")
    assert await books.documents(period="2001-02") == invoices

    await books.sql("ledger", "ALTER TABLE closes DISABLE TRIGGER append_only")
    await books.sql("ledger", "DELETE FROM closes WHERE version = $1", invoices[0].rated_version)
    assert [each.detail for each in await verify(books.system)] == [
        "has a document, but every close has kept it back"
    ] * 2


def stranger():
    """A dwelling in the case's substation whose account is not set up."""
    header, row = (CASES / "missing-dwelling/3/dwelling.csv").read_text("utf-8").splitlines()
    fields = dict(zip(header.split(","), row.split(","), strict=True)) | {"id": "stranger", "account": "stranger"}
    return {name: value for name, value in fields.items() if value}


async def test_verify_compares_an_account_that_is_kept_back_with_the_close_that_billed_it(books):
    await books.load(rail.setup())
    await books.send([rail.run("r1", "100"), rail.run("r2", account="b")])
    [invoice, _] = await books.close(MARCH)
    await books.send([rail.run("twin", "100"), rail.run("r2", "150", account="b", revision="2")])
    assert rail.brief(await books.close(MARCH, strict=True, except_held=True)) == [("debit_note", "b", "50.00")]
    assert await state(books) == "partly billed: 1 account kept back"
    await books.sql("invoicing", "ALTER TABLE documents DISABLE TRIGGER append_only")
    await books.sql("invoicing", "UPDATE documents SET net = 99 WHERE id = $1", invoice.id)
    assert ("rated = invoiced", "bg-rail 2019-03 a passage") in [each[:2] for each in await verify(books.system)]


async def test_a_strict_confirmation_refuses_open_findings_unless_their_accounts_are_kept_back(books):
    await books.load(rail.setup())
    await books.send([rail.run("r1"), rail.run("twin"), rail.run("r2", account="b")])
    draft, _ = await books.draft(MARCH)
    with pytest.raises(Refusal, match=r"(?s)nobody had acknowledged.*twin"):
        await books.confirm(draft, strict=True)
    draft, _ = await books.draft(MARCH, strict=True, except_held=True)
    assert [d.account for d in await books.confirm(draft, strict=True)] == ["b"]
    async with (await books.system.ledger()).store.read() as db:
        assert await closes.kept_back(db) == {("bg-rail", MARCH): ("a",)}
    assert await state(books) == "partly billed: 1 account kept back"


async def test_a_hold_that_names_no_account_still_leaves_the_month_partly_billed(books):
    await books.add_files(CASES / "missing-dwelling/1")
    header, row = (CASES / "missing-dwelling/2/heat-reading.csv").read_text("utf-8").splitlines()
    reading = dict(zip(header.split(","), row.split(","), strict=True)) | {"id": "x", "substation": "unknown"}
    await books.send([("bg-energy.heat-reading", reading)])
    await books.close("2001-02", except_held=True)
    async with (await books.system.ledger()).store.read() as db:
        assert await closes.kept_back(db) == {("bg-energy", "2001-02"): ()}
    assert (await state(books, "2001-02")).startswith("partly billed")
