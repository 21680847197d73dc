"""What is approved is what is issued."""

import re
from datetime import date

import pytest
from msgspec.structs import replace

from tests.ledger.paying import invoiced
from tests.support import rail
from tollbook.countries import Country
from tollbook.errors import Refusal
from tollbook.periods import Period
from tollbook_app import closing
from tollbook_app.documents import matching, read_documents, write_documents
from tollbook_app.rebuild import rebuild
from tollbook_app.verification import verify
from tollbook_cli.closing import CloseOptions, close_month
from tollbook_invoicing import confirming

SELLER = rail.setup()["sellers"][0]
MARCH = "2019-03"


async def drafted(books, setup=None, **options):
    await books.load(setup or rail.setup())
    await books.send([rail.run("r1", "100"), rail.run("r2", "200", account="b")])
    return await books.draft(MARCH, **options)


def unnumbered(documents):
    return [replace(each, id=0, number="") for each in documents]


async def test_a_draft_is_issued_as_it_was_and_what_came_since_goes_into_a_note(
    books_on_each_log, monkeypatch, tmp_path
):
    books = books_on_each_log
    monkeypatch.setattr(confirming, "_AT_ONCE", 1)
    draft, documents = await drafted(books)
    await books.send([rail.run("late", "10000", train="2")])
    await books.load({"accounts": rail.accounts("a", "b", "c")})
    assert (await rebuild(books.system, "test")).lost_closes == []
    issued = await books.confirm(draft)
    assert unnumbered(issued) == documents
    assert [d.number for d in issued] == ["0000000001", "0000000002"]
    assert await books.confirm(draft) == issued == await books.documents()
    assert await verify(books.system) == []
    await write_documents(books.system, matching("1", None, None, None), tmp_path)
    [annex] = (path.read_text("utf-8") for path in tmp_path.glob("*.csv"))
    assert "r1" in annex and "late" not in annex

    draft, notes = await books.draft(MARCH)
    assert rail.brief(notes) == [("debit_note", "a", "10000.00")]
    assert unnumbered(await books.confirm(draft)) == notes
    assert await books.close(MARCH) == []
    await rebuild(books.system, "test")
    assert await verify(books.system) == []


async def test_a_draft_that_was_replaced_or_overtaken_is_refused_with_what_differs(books):
    first, _ = await drafted(books)
    await books.send([rail.run("r1", "150", revision="2")])
    second, _ = await books.draft(MARCH)
    with pytest.raises(Refusal, match=f"(?s){second}.*a passage: 100.00 BGN net in this draft, 150.00 in the later"):
        await books.confirm(first)
    assert await books.documents() == []
    assert await verify(books.system) == []
    await books.send([rail.void("r2", 2)])
    issued = await books.close(MARCH)
    with pytest.raises(Refusal, match=r"(?s)closed since.*b passage: 200.00 BGN net in this draft, 0.00 issued"):
        await books.confirm(second)
    assert await books.documents() == issued


async def test_a_close_that_is_refused_leaves_the_draft_standing(books):
    draft, documents = await drafted(books)
    await books.send([rail.run("r3", account="unknown")])
    with pytest.raises(Refusal, match="unknown"):
        await books.close(MARCH)
    assert unnumbered(await books.confirm(draft)) == documents


@pytest.mark.parametrize(
    ("change", "named"),
    [
        ({"accounts": [rail.accounts("a", "b")[1] | {"name": "New name"}]}, "account b: name is .* and “New name” now"),
        ({"sellers": [SELLER | {"payment_days": "5"}]}, "payment_days is “30” in the draft, and “5” now"),
    ],
)
async def test_changed_particulars_refuse_the_whole_draft_until_they_are_put_back(books, monkeypatch, change, named):
    monkeypatch.setattr(confirming, "_AT_ONCE", 1)
    draft, documents = await drafted(books)
    await books.load(change)
    with pytest.raises(Refusal, match=named):
        await books.confirm(draft)
    assert await books.documents() == []
    await books.load(rail.setup())
    assert unnumbered(await books.confirm(draft)) == documents


async def test_a_drafted_note_on_an_invoice_that_was_annulled_since_is_refused(books):
    invoice, _ = await invoiced(books)
    await books.load({"accounts": [rail.accounts("a")[0] | {"name": "New name"}]})
    await books.send([rail.run("r1", "150", revision="2")])
    draft, _ = await books.draft(MARCH)
    await books.finish(await books.gateway.annul(invoice.id, invoice.number, "name", "test"))
    with pytest.raises(Refusal, match=f"corrects {invoice.number}, which was annulled"):
        await books.confirm(draft)


async def test_a_draft_keeps_its_date_but_not_into_another_month(books, monkeypatch):
    today = date(2019, 4, 29)
    monkeypatch.setattr(Country, "today", lambda _: today)
    draft, _ = await drafted(books)
    today = date(2019, 5, 1)
    with pytest.raises(Refusal, match="dated 2019-04-29"):
        await books.confirm(draft)
    today = date(2019, 4, 30)
    request = await books.gateway.confirm(draft, "test")
    assert {d.issue_date for d in await books.finish(request)} == {date(2019, 4, 29)}
    assert "dated 2019-04-29" in (await books.gateway.outcome(request)).details[0]


async def test_only_a_finished_draft_of_a_month_that_had_ended_can_be_confirmed(books):
    draft, _ = await drafted(books)
    await books.sql("gateway", "UPDATE requests SET requested_at = '2019-03-31 12:00Z'")
    with pytest.raises(Refusal, match="made before 2019-03 had ended"):
        await books.confirm(draft)
    for other in ("nothing", "\0", await books.gateway.close(Period(MARCH), "test")):
        with pytest.raises(Refusal, match="there is no draft"):
            await books.confirm(other)


async def test_a_seller_may_ask_for_a_second_person(books):
    setup = rail.setup() | {"sellers": [SELLER | {"second_approver": "true"}]}
    draft, documents = await drafted(books, setup, actor="Ana (token 1)")
    with pytest.raises(Refusal, match="second person"):
        await books.close(MARCH)
    for same in ("Ana (token 1)", "Ana (token 2)", "ana (command line)"):
        with pytest.raises(Refusal, match="somebody else must confirm"):
            await books.confirm(draft, same)
    assert unnumbered(await books.confirm(draft, "Boris (token 3)")) == documents
    [(actor, detail)] = await books.sql(
        "gateway", "SELECT actor, detail FROM audit WHERE action = 'confirm' AND actor LIKE 'B%'"
    )
    assert (actor, f"draft {draft} by Ana" in detail) == ("Boris (token 3)", True)


async def test_the_command_line_gives_a_drafts_id_and_reports_its_documents_once(books, capsys):
    await drafted(books)
    await close_month(books.system, CloseOptions(Period(MARCH), draft=True, as_json=True))
    [draft] = re.findall(r'"draft": "(\w+)"', capsys.readouterr().out)
    for expected in (["a", "b"], []):
        async with closing.confirm(books.system, draft, "test") as done:
            assert [d.account async for d, _ in read_documents(books.system, done.documents)] == expected
