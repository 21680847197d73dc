"""Explanations, asked of the real services."""

import json
from contextlib import suppress
from decimal import Decimal

import pytest
from msgspec.structs import replace

from tests.rating.asking import ask, explained, load_sample
from tests.support import rail
from tests.support.books import CASES
from tests.support.servers import ROOT
from tollbook.errors import Refusal
from tollbook.explanations import (
    MAX_FACTS,
    AnnexPage,
    EventExplanation,
    ExplainEvent,
    ExplainHold,
    ExplainLines,
    Explanation,
    FactPage,
    ListAnnex,
)
from tollbook.periods import Period
from tollbook_cli.regimes import REGIMES
from tollbook_rating.pricing import current

MARCH = Period("2019-03")
_ABSENT = pytest.param(None, marks=pytest.mark.skip(reason="the cases of real data are not beside this repository"))
REAL_CASES = sorted((ROOT.parent / "shared/cases").glob("real-*")) or [_ABSENT]


@pytest.mark.parametrize("case", [*sorted(CASES.iterdir()), *REAL_CASES], ids=lambda path: path and path.name)
async def test_every_line_of_a_case_recomputes_to_its_amount_and_leads_to_a_fact(books, case):
    steps = json.loads((case / "expected.json").read_text("utf-8"))["steps"]
    for step in steps:
        with suppress(Refusal):
            await books.take_step(case, step)
    documents = await books.documents()
    assert len(documents) == sum(len(step.get("documents", ())) for step in steps) > 0
    for document in documents:
        explanation = await explained(books, document, limit=1)
        assert [each.recomputed for each in explanation.lines] == [line.amount for line in document.lines]
        assert all(each.facts.facts and each.line.clause for each in explanation.lines)
        if document.corrects:
            assert explanation.setup_changes or any(each.changes for each in explanation.lines)


async def invoiced(books, *runs):
    await books.load(rail.setup())
    await books.send(runs)
    return await books.close(MARCH)


async def event(books, name, regime="bg-rail", **options):
    return await ask(books, EventExplanation, lambda id: ExplainEvent(request=id, regime=regime, id=name, **options))


async def test_a_note_says_which_facts_were_added_revised_voided_and_moved(books_on_each_log):
    books = books_on_each_log
    stay = [rail.run(name) for name in ("same", "revised", "voided", "leaves")]
    invoice, _ = await invoiced(books, *stay, rail.run("comes", account="b"))
    await books.send(
        [
            rail.run("revised", "130", revision="2"),
            rail.void("voided", 2),
            rail.run("leaves", date="2019-04-01", revision="2"),
            rail.run("comes", revision="2"),
            rail.run("late", "5"),
        ]
    )
    note, _ = await books.close(MARCH)
    (line,) = (await explained(books, note)).lines
    assert line.recomputed == 30 - 100 - 100 + 100 + 5
    assert {fact.id: fact.change_text for fact in line.facts.facts} == {
        "late": "added",
        "revised": "revised: km from 100 to 130",
        "voided": "voided",
        "leaves": "moved off this line: date from 2019-03-01 to 2019-04-01",
        "comes": "moved onto this line: account from b to a",
        "same": "",
    }
    assert line.facts.facts[-1].id == "same"

    (first,) = (await explained(books, invoice)).lines
    then = {fact.id: fact for fact in first.facts.facts}
    assert sorted(then) == ["leaves", "revised", "same", "voided"]
    assert then["revised"].fields["km"] == "100"
    assert [(each.revision, each.is_later) for each in then["revised"].revisions] == [(1, False), (2, True)]


async def test_a_note_says_which_tariff_and_terms_were_replaced(books):
    await invoiced(books, rail.run("r"))
    await books.load({"tariffs": [rail.tariff("1.5", note="Corrected")]})
    (note,) = await books.close(MARCH)
    explanation = await explained(books, note)
    (change,) = explanation.setup_changes
    assert change.text == "The tariff version of 2018-01-01 was replaced."
    assert change.details == ("base_rates.A from 1 to 1.5", "note set to Corrected")
    assert [(each.recomputed, each.tariff_note) for each in explanation.lines] == [(-100, ""), (150, "Corrected")]

    (account,) = rail.accounts("a")
    await books.load({"accounts": [account | {"name": "New", "vat_treatment": "zero_rated", "vat_ground": "Art. 1"}]})
    credit = next(document for document in await books.close(MARCH) if document.corrects)
    (change,) = (await explained(books, credit)).setup_changes
    assert (change.id, change.details) == ("a", ("vat_treatment set to zero_rated", "vat_ground set to Art. 1"))


async def test_facts_and_annex_rows_come_in_bounded_pages(books):
    count = MAX_FACTS + 5
    (invoice,) = await invoiced(books, *(rail.run(f"r{number:04}") for number in range(count)))
    first = (await explained(books, invoice, limit=10**6)).lines[0].facts
    rest = (await explained(books, invoice, offset=first.next_offset)).lines[0].facts
    assert (len(first.facts), first.total, rest.next_offset) == (MAX_FACTS, count, None)
    assert len({fact.id for fact in first.facts + rest.facts}) == count

    rows, offset = [], 0
    while offset is not None:
        asked = ListAnnex(request="", regime="bg-rail", document=invoice, offset=offset, limit=1500)
        page = await ask(books, AnnexPage, lambda id, asked=asked: replace(asked, request=id))
        rows, offset = [*rows, *page.rows], page.next_offset
    assert [row.id for row in rows] == [fact.id for fact in first.facts + rest.facts]


async def test_a_line_whose_amount_is_not_its_formula_does_not_agree(books):
    (invoice,) = await invoiced(books, rail.run("r"))
    forged = replace(invoice, lines=(replace(invoice.lines[0], amount=Decimal("100.01")),))
    assert not (await explained(books, forged)).lines[0].agrees


async def test_a_question_that_cannot_be_answered_is_refused_and_the_next_is_answered(books):
    (invoice,) = await invoiced(books, rail.run("r"))
    with pytest.raises(Refusal, match="cannot be answered"):
        await explained(books, replace(invoice, lines=(replace(invoice.lines[0], formula="1 +"),)))
    with pytest.raises(Refusal, match="cannot be answered"):
        await event(books, "nul\0")
    with pytest.raises(Refusal, match="no bg-rail event has the id 'x'"):
        await event(books, "x")
    assert (await explained(books, invoice)).lines[0].agrees


async def test_an_event_shows_its_lines_and_what_voiding_it_would_credit(books):
    period = Period("2020-02")
    await load_sample(books, REGIMES["ro-traction"], period)
    await books.close(period)
    cost = next(data for kind, data in REGIMES["ro-traction"].sample(period, 3).events if kind.endswith("supply-cost"))
    explanation = await event(books, cost["id"], "ro-traction")
    assert [each.line.code for each in explanation.lines] == ["energy"] * 3

    await books.send([("ro-traction.supply-cost", {"id": cost["id"], "revision": "2", "void": "true"})])
    notes = await books.close(period)
    assert {each.account: -each.amount for each in explanation.effects} == {d.account: d.net for d in notes} != {}
    voided = await event(books, cost["id"], "ro-traction")
    assert ([each.text for each in voided.revisions], voided.lines) == (["first recorded", "voided"], ())


async def test_a_hold_leads_to_the_facts_that_wait(books):
    await books.load(rail.setup())
    await books.send([rail.run("fine"), rail.run("waits", line_group="Z")])
    await books.catch_up()
    async with (await books.system.rating("bg-rail")).store.read() as db:
        (result,) = await current.account_month(db, REGIMES["bg-rail"], "a", MARCH)
    place = {"regime": "bg-rail", "period": MARCH}
    page = await ask(
        books, FactPage, lambda id: ExplainHold(request=id, subject="account:a", hold=result.holds[0], **place)
    )
    assert [fact.id for fact in page.facts] == ["waits"]
    assert (await event(books, "waits")).holds == (result.holds[0].reason,)
    assert (await event(books, "fine")).holds == ()

    lines = result.accounts["a"].charges[0].lines
    accrual = await ask(books, Explanation, lambda id: ExplainLines(request=id, account="a", lines=lines, **place))
    assert [fact.id for fact in accrual.lines[0].facts.facts] == ["fine"]


async def test_a_customer_sees_no_neighbours_dwelling(books):
    period = Period("2020-02")
    await load_sample(books, REGIMES["bg-energy"], period)
    bill = next(d for d in await books.close(period) if (d.account, d.kind) == ("flat-1", "heat"))
    clerk, own = [(await explained(books, bill, 1, only_account=who)).lines[0].facts for who in (None, "flat-1")]
    neighbours = [fact for fact in clerk.facts if fact.fields.get("account", "flat-1") != "flat-1"]
    assert own.hidden == len(neighbours) > 0
    assert own.facts == tuple(fact for fact in clerk.facts if fact not in neighbours)
    with pytest.raises(Refusal, match="another account"):
        await explained(books, bill, only_account="flat-2")
    with pytest.raises(Refusal, match="no bg-energy event"):
        await event(books, neighbours[0].id, "bg-energy", only_account="flat-1")

    meter = next(fact for fact in own.facts if fact.type.endswith("heat-reading"))
    seen = await event(books, meter.id, "bg-energy", only_account="flat-1")
    assert {each.account for each in (*seen.lines, *seen.effects)} == {"flat-1"}
    with pytest.raises(Refusal, match="no bg-energy event"):
        await event(books, meter.id, "bg-energy", only_account="factory")


async def test_a_customer_does_not_learn_to_whom_a_fact_was_moved(books):
    await invoiced(books, rail.run("r"), rail.run("stays"))
    await books.send([rail.run("r", "777", account="b", revision="2")])
    note, invoice = await books.close(MARCH)
    left = await explained(books, note, only_account="a")
    assert left.lines[0].facts.facts[0].change_text == "moved off this line: moved to another account"
    assert "777" not in repr(left) + repr(await event(books, "r", only_account="a"))
    (came,) = (await explained(books, invoice, only_account="b")).lines[0].facts.facts
    assert [(each.revision, each.text) for each in came.revisions] == [(2, "moved to this account")]
