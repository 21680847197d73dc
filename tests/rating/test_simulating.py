"""Simulations, against what the real services then bill."""

import asyncio
from collections import defaultdict
from decimal import Decimal
from xml.etree import ElementTree

import pytest

from tests.rating.asking import explained, load_sample, simulated
from tests.support import rail
from tollbook import change_charts
from tollbook.conversion import Conversion
from tollbook.errors import Refusal
from tollbook.notebook import Study
from tollbook.periods import Period
from tollbook_cli.regimes import REGIMES
from tollbook_rating.questions import answering, simulating

MONTH = Period("2020-02")


def dearer(regime, tariff):
    return Conversion("", lambda rate: rate * Decimal("1.07")).of(regime.tariff.model_validate(tariff)) | {
        "currency": tariff["currency"]
    }


def billed(documents):
    nets = defaultdict(Decimal)
    for document in documents:
        nets[document.account] += document.net
    return nets


def amounts(simulation):
    return [(row.name, row.current, row.proposed) for row in simulation.accounts]


async def dump(books, regime):
    return [await books.sql(regime, f"SELECT * FROM {name} ORDER BY 1, 2, 3") for name in ("cells", "entries", "facts")]


@pytest.mark.parametrize("name", REGIMES)
async def test_the_tariff_in_force_changes_nothing_and_another_equals_billing_with_it(books, name, monkeypatch):
    monkeypatch.setattr(simulating, "SUBJECTS_AT_ONCE", 2)
    regime = REGIMES[name]
    tariff = await load_sample(books, regime, MONTH)
    invoices = await books.close(MONTH)
    before = await dump(books, name)
    month = {"first": MONTH, "last": MONTH}

    for throughout in (False, True):
        same = await simulated(books, tariff, throughout=throughout, **month)
        assert {row.name: row.proposed for row in same.accounts} == billed(invoices)
        assert not any(row.change for row in (*same.accounts, *same.codes, *same.totals))

    proposal = dearer(regime, tariff) | {"valid_from": "2020-02-11"}
    other = await simulated(books, proposal, **month)
    assert await dump(books, name) == before
    assert amounts(other) == amounts(Study(regime, *regime.sample(MONTH, 3)).simulate([proposal], MONTH))

    await books.load({"tariffs": [proposal]})
    notes = await books.close(MONTH)
    assert {row.name: row.change for row in other.accounts if row.change} == billed(notes) != {}
    assert other.totals[0].proposed == sum(document.net for document in invoices + notes)
    assert not other.holds


async def test_a_month_that_rests_on_the_one_before_sees_it_under_the_proposal_too(books):
    """March has no purchase yet, so its price is estimated from February's, which the proposal no longer lists."""
    regime = REGIMES["ro-traction"]
    tariff = await load_sample(books, regime, MONTH)
    reading = next(data for kind, data in regime.sample(MONTH, 3).events if kind.endswith("energy-reading"))
    await books.send([("ro-traction.energy-reading", reading | {"id": "march", "date": "2020-03-02"})])
    await books.catch_up()
    proposal = tariff | {"markets": ["PZU"]}
    result = await simulated(books, proposal, first="2020-03")
    (row,) = result.accounts
    assert row.change and row.is_held

    await books.load({"tariffs": [proposal]})
    await books.catch_up()
    assert await books.sql("ledger", "SELECT net FROM accruals WHERE period = '2020-03'") == [(row.proposed,)]


async def railway(books, *runs):
    await books.load(rail.setup())
    await books.send(runs)
    await books.catch_up()


async def test_a_proposal_keeps_its_date_unless_it_starts_after_the_months_or_is_tried_throughout(books):
    await railway(books, rail.run("early"), rail.run("late", date="2019-03-20"))
    dated = await simulated(books, rail.tariff("2", "2019-03-15"))
    assert amounts(dated) == [("a", 200, 300)]
    assert dated.overlay[1:] == (
        "2019-03-01 to 2019-03-14: the version of 2018-01-01, on both sides.",
        "2019-03-15 to 2019-03-31: the proposal instead of the version of 2018-01-01.",
    )
    assert amounts(await simulated(books, rail.tariff("2", "2019-03-15"), throughout=True)) == [("a", 200, 400)]
    assert amounts(await simulated(books, rail.tariff("2", "2024-01-01"))) == [("a", 200, 400)]
    overtaken = await simulated(books, rail.tariff("2", "2017-01-01"))
    assert amounts(overtaken) == [("a", 200, 200)] and "prices none of these days" in overtaken.overlay[-1]
    with pytest.raises(Refusal, match="only one can be tried"):
        await simulated(books, rail.tariff("2", "2024-01-01"), rail.tariff("3", "2025-01-01"))
    with pytest.raises(Refusal, match="only from 2019-03 to 2019-03"):
        await simulated(books, rail.tariff(), first="2020-01")


async def test_a_proposal_in_euro_is_tried_on_months_in_leva_and_the_two_are_never_added(books):
    await railway(books, rail.run("leva", date="2025-12-31"), rail.run("euro", date="2026-01-01"))
    await books.load({"tariffs": [rail.tariff("0.5", "2026-01-01", currency="EUR")]})
    await books.catch_up()
    result = await simulated(books, rail.tariff("1", "2027-01-01", currency="EUR"))
    totals = [(row.currency, str(row.current), str(row.proposed)) for row in result.totals]
    assert totals == [("BGN", "100.00", "195.58"), ("EUR", "50.00", "100.00")]


async def test_what_the_proposal_cannot_price_is_reported_as_a_hold(books):
    await railway(books, rail.run("r"), rail.run("other", account="b", line_group="B"))
    result = await simulated(books, rail.tariff(base_rates={"B": "3"}))
    assert [(row.name, row.current, row.proposed, row.is_held) for row in result.accounts] == [
        ("b", 0, 300, True),
        ("a", 100, 0, True),
    ]
    assert [(held.under_current, held.under_proposal) for held in result.holds] == [(False, True), (True, False)]
    assert "line_group A" in result.holds[0].reason and result.totals[0].is_held


async def test_a_page_keeps_the_totals_and_a_customer_gets_only_their_own(books):
    await railway(books, rail.run("r"), rail.run("other", "300", "b"))
    page = await simulated(books, rail.tariff("2"), offset=1, limit=1)
    assert (amounts(page), page.account_count, page.totals[0].proposed) == ([("a", 100, 200)], 2, 800)
    own = await simulated(books, rail.tariff("2"), only_account="a")
    assert (amounts(own), own.account_count, own.totals[0].proposed) == ([("a", 100, 200)], 1, 200)


async def test_a_long_simulation_holds_up_no_event_close_or_explanation(books, monkeypatch):
    started, may_end = asyncio.Event(), asyncio.Event()

    async def slow(db, regime, question):
        started.set()
        await may_end.wait()
        return await simulating.simulate(db, regime, question)

    monkeypatch.setattr(answering, "simulate", slow)
    await railway(books, rail.run("r"))
    simulation = asyncio.create_task(simulated(books, rail.tariff("2")))
    await asyncio.wait_for(started.wait(), 60)
    await books.send([rail.run("meanwhile")])
    (invoice,) = await books.close("2019-03")
    assert (await explained(books, invoice)).lines[0].facts.total == 2
    may_end.set()
    assert amounts(await simulation) == [("a", 100, 200)]


def test_the_chart_draws_rises_and_falls_to_scale_and_keeps_names_as_text():
    name = "<script>&"
    setup = rail.setup(name, "b") | {"tariffs": [rail.tariff(base_rates={"A": "2", "B": "2"})]}
    study = Study(REGIMES["bg-rail"], setup, [rail.run("1", "300", name), rail.run("2", "100", "b", line_group="B")])
    result = study.simulate([rail.tariff(base_rates={"A": "3", "B": "1"})], "2019-03")
    assert [bar for _, bar in change_charts.bars(result, width=8)] == ["  │██████", "██│      "]
    chart = ElementTree.fromstring(change_charts.svg(result))
    rise, fall = (int(rect.get("width")) for rect in chart.findall("{*}rect[@x]"))
    assert rise == 3 * fall and name in [text.text for text in chart.findall("{*}text")]
