"""Meters through the real services, which see only the readings near a change and must agree with a notebook."""

from decimal import Decimal
from random import Random

import msgspec
import pytest

from tests.rating.asking import ask, explained
from tests.regimes.test_bg_energy_meters import (
    ENERGY,
    dwelling,
    fact,
    heat,
    meter,
    random_books,
    reading,
    setup,
    tariff,
)
from tests.support.books import sums
from tollbook.errors import Refusal
from tollbook.estimates import EstimatePage, ListEstimates
from tollbook.explanations import EventExplanation, ExplainEvent, ExplainHold, FactPage
from tollbook.notebook import Study
from tollbook.periods import Period
from tollbook.rating import is_hint
from tollbook.setup import parse_setup
from tollbook_app import questions
from tollbook_app.estimates import store_estimates
from tollbook_app.rebuild import rebuild
from tollbook_app.verification import verify
from tollbook_rating.pricing import entries, series
from tollbook_rating.pricing.subject_months import read_attention, read_determinants

MOVE = meter("M-1", ("a", "2019-01-01", "2019-03-10"), ("b", "2019-03-11", None))
READ = [reading("2019-02-28", 1000), reading("2019-03-31", 1310)]


def gross(documents):
    return {each.account: f"{each.gross}" for each in documents}


async def test_any_order_of_readings_and_setup_bills_what_a_notebook_does(books):
    random, lists, events = Random(7), setup(), []
    for number in range(12):
        own_setup, own_events, _ = random_books(random, f"M-{number}")
        lists["meters"] += own_setup["meters"]
        events += own_events
    lists["tariffs"] += [tariff("2019-02-12", "0.2")]
    mistakes = [(kind, fields | {"index": "7", "date": "2019-04-02"}) for kind, fields in events[::5]]
    events[::5] = [(kind, fields | {"revision": "2"}) for kind, fields in events[::5]]
    random.shuffle(arrivals := events + mistakes)
    wrong = [meter(each["id"], ("c", None, None)) for each in lists["meters"][:6]]
    await books.load(setup(*wrong))
    for start in range(6):
        await books.send(arrivals[start::6])
        await books.catch_up()
        if start == 2:
            await books.load(lists)
    study, months = Study(ENERGY, lists, events), [Period("2019-01").plus(n) for n in range(9)]
    for month in months:
        await books.close(month)
    billed = {key[:2]: amount for key, amount in sums(await books.documents()).items() if key[3] == "day"}
    expected = {(m, name): bill.totals().gross for m in months for (name, _), bill in study.month(m).bills.items()}
    assert billed == expected
    assert len(billed) > 10
    assert await verify(books.system) == []
    await rebuild(books.system, "test")
    assert [document for month in months for document in await books.close(month)] == []


async def test_a_line_leads_to_both_readings_and_a_note_to_the_one_that_came(books):
    await books.load(setup(MOVE))
    await books.send(READ)
    first, _ = await books.close("2019-03")
    [line] = (await explained(books, first)).lines
    assert [each.fields["index"] for each in line.facts.facts] == ["1000", "1310"]
    await books.send([reading("2019-03-10", 1040)])
    note, _ = notes = await books.close("2019-03")
    assert gross(notes) == {"a": "-6.00", "b": "6.00"}
    assert "added" in {each.change for line in (await explained(books, note)).lines for each in line.facts.facts}
    event = await ask(
        books, EventExplanation, lambda id: ExplainEvent(request=id, regime=ENERGY.name, id="M-1/2019-03-10")
    )
    assert {each.account: each.amount for each in event.effects} == {"a": -6, "b": 6}
    assert await verify(books.system) == []


async def test_a_bad_reading_holds_its_own_account_and_leads_to_the_readings(books):
    await books.load(setup(meter("M-1", ("a", None, None)), meter("M-2", ("b", None, None))))
    await books.send([*READ, reading("2019-02-28", 500, "M-2"), reading("2019-03-31", 400, "M-2")])
    with pytest.raises(Refusal, match="meter M-2 reads 400 on 2019-03-31, which is below 500"):
        await books.close("2019-03")
    [(subject, attention)] = await books.sql(ENERGY.name, "SELECT subject, attention FROM cells WHERE is_held")
    hold = read_attention(attention)[0][0]
    about = {"regime": ENERGY.name, "subject": subject, "period": "2019-03", "hold": hold}
    page = await ask(books, FactPage, lambda id: ExplainHold(request=id, **about))
    assert (subject, [each.fields["index"] for each in page.facts]) == ("account:b", ["500", "400"])


async def test_an_estimate_is_stored_once_and_again_after_it_was_voided(books):
    await books.load(setup(MOVE))
    await books.send(READ)
    await books.catch_up()
    page = await ask(books, EstimatePage, lambda id: ListEstimates(request=id, regime=ENERGY.name, period="2019-04"))
    assert [fields["index"] for _, fields in page.facts] == ["1610"]
    assert [await store_estimates(books.system, Period("2019-04"), (), "test") for _ in range(2)] == [1, 0]
    [invoice] = await books.close("2019-04")
    assert (gross([invoice]), "estimated" in invoice.remarks[0].en) == ({"b": "30.00"}, True)
    await books.send([("bg-energy.meter-reading", {"id": "estimate/M-1/2019-04-30", "revision": "2", "void": "true"})])
    assert await store_estimates(books.system, Period("2019-04"), (), "test") == 1
    assert await books.close("2019-04") == []
    with pytest.raises(Refusal, match="has not ended"):
        await store_estimates(books.system, Period("2099-01"), (), "test")


async def test_a_simulation_splits_a_meters_use_at_the_proposed_change(books):
    await books.load(setup(MOVE))
    await books.send([reading("2019-01-31", 720), READ[1]])
    await books.catch_up()
    proposal = [tariff("2019-02-11", "0.22")]
    versions = parse_setup({ENERGY.name: ENERGY}, {"tariffs": proposal})
    simulation = await questions.simulate(books.system, versions, "2019-03", "2019-03", False)
    assert (simulation.codes[0].current, simulation.codes[0].proposed) == (59, Decimal("117.80"))
    in_memory = Study(ENERGY, setup(MOVE), [reading("2019-01-31", 720), READ[1]]).simulate(proposal, "2019-03")
    assert in_memory.accounts == simulation.accounts


async def test_terms_that_are_changed_within_a_rated_month_reach_only_the_days_after(books):
    await books.load(lists := setup())
    days = ("2019-03-10", "2019-03-31")
    await books.send([fact("scale-reading", id=day, account="a", date=day, day_kwh=100, night_kwh=100) for day in days])
    assert gross(await books.close("2019-03")) == {"a": "40.00"}
    changed = {"valid_from": "2019-03-11", "terms": {"electricity": {"use": "household", "scales": 2}}}
    await books.load({"accounts": [lists["accounts"][0] | changed]})
    [note] = await books.close("2019-03")
    assert note.gross == -5
    assert all(line.facts.facts for line in (await explained(books, note)).lines)
    assert await verify(books.system) == []


async def test_hot_water_that_is_read_later_reaches_the_building_that_has_the_dwelling(books):
    await books.load(setup(*(meter(name, (name, None, None), measures="hot_water") for name in "ac")))
    await books.send([heat(2), dwelling("a"), dwelling("b")])
    assert gross(await books.close("2019-01")) == {"a": "40.00", "b": "40.00"}
    await books.send([reading(day, m3, name) for name in "ac" for day, m3 in (("2018-12-31", 0), ("2019-01-31", 10))])
    assert gross(await books.close("2019-01")) == {"a": "13.40", "b": "-13.40"}
    unbilled = await books.sql(ENERGY.name, "SELECT subject FROM findings WHERE kind = 'hot-water-not-billed'")
    assert [subject for (subject,) in unbilled] == ["hot_water:c"]
    assert await verify(books.system) == []


async def test_books_that_were_measured_without_hints_verify_and_take_revisions(books):
    await books.load(setup())
    await books.send([heat(2), dwelling("a", "2019-01-10"), dwelling("b")])
    await books.close("2019-01")
    [(stored,)] = await books.sql(ENERGY.name, "SELECT determinants FROM cells")
    plain = {key: value for key, value in read_determinants(stored).items() if not is_hint(key)}
    assert plain != read_determinants(stored)
    await books.sql(ENERGY.name, "UPDATE cells SET determinants = $1", msgspec.msgpack.encode(plain))
    assert await verify(books.system) == []
    await books.send(
        [
            (kind, {"id": fields["id"], "revision": "2", "void": "true"})
            for kind, fields in (heat(2), dwelling("a"), dwelling("b"))
        ]
    )
    assert gross(await books.close("2019-01")) == {"a": "-40.00", "b": "-40.00"}
    assert await verify(books.system) == []


async def test_only_the_months_beside_a_new_reading_are_read(books):
    await books.load(setup(MOVE))
    await books.send([reading(Period("2015-01").plus(n).last_day, n, estimated=n == 48) for n in range(50)])
    await books.catch_up()
    async with (await books.system.rating(ENERGY.name)).store.read() as db:
        runs = await series.around(db, await entries.reference(db, ENERGY), {"meter:M-1": ("2019-02", "2019-02")})
    assert list(runs["meter:M-1"]) == ["2018-12", "2019-01", "2019-02"]
