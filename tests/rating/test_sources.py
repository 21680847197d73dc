"""Ids are unique only within a source: nothing is lost or doubled where two of them use one id."""

import asyncio
import json
from collections import defaultdict
from decimal import Decimal
from itertools import count, permutations

import pytest

from tests.support import rail
from tests.support.command import tollbook, where
from tests.support.rail import RUN, brief
from tollbook.errors import Refusal
from tollbook.events import cloud_event
from tollbook.explanations import ExplainEvent
from tollbook.messages import Dismiss, SetupLoaded, SourcesLoaded, encode
from tollbook.setup import parse_setup
from tollbook.sources import kept_beside
from tollbook.topics import REQUESTS, SETUP, events_topic
from tollbook_app.system import open_system
from tollbook_cli.regimes import REGIMES
from tollbook_gateway.setup_store import announce
from tollbook_rating import attention
from tollbook_rating.intake import facts
from tollbook_rating.questions.event_effects import explain_event
from tollbook_runtime.logs import Record

SOFIA, VARNA, RUSE, TABLE = "/depot/sofia", "/depot/varna", "/depot/ruse", "tollbook:file"


def run(source, km, account="a", revision=1, name="1", **changes):
    return cloud_event(*rail.run(name, str(km), account, revision=revision, **changes), source)


def void(source, revision=2, name="1"):
    return cloud_event(*rail.void(name, revision), source)


def own_ids(source):
    return {"sources": [{"id": source, "regime": "bg-rail", "own_ids": True}]}


class Rating:
    """One regime's service, stepped by hand, so that a test chooses the order and the batches."""

    def __init__(self, service):
        self.service, self.regime, self.db = service, service.regime, service.store.pool
        self._numbers, self._offsets = count(1), defaultdict(count)

    async def handle(self, topic, *values):
        await self.service.handle([Record(topic, 0, next(self._offsets[topic]), b"1/1", value) for value in values])

    async def send(self, *messages):
        for message in messages:
            await self.handle(events_topic(self.regime.name), message)

    async def load(self, setup, topic=SETUP, message=SetupLoaded):
        await self.handle(topic, encode(message(next(self._numbers), parse_setup(REGIMES, setup))))

    async def store_as_released(self, km, account="a"):
        await self.db.execute(
            "INSERT INTO facts VALUES (1, 0, '1', $1, $2, NULL, '2019-03', '2019-03', $3)",
            *(RUN, f"account:{account}", json.dumps(rail.run("1", str(km), account)[1])),
        )

    async def standing(self):
        async with self.service.store.read() as db:
            return [event async for batch in facts.standing(db, self.regime, "2019-01", "2019-12") for event in batch]

    async def billed(self, beginning=""):
        return sorted((each.account, int(each.km)) for each in await self.standing() if each.id.startswith(beginning))

    async def letters(self):
        async with self.service.store.read() as db:
            return (await attention.open_dead_letters(db))[1]

    async def keep_both(self, letter):
        await self.send(kept_beside(letter.message, self.regime.events)[1])

    async def explain(self, name, **asked):
        async with self.service.store.read() as db:
            return await explain_event(db, self.regime, ExplainEvent(request="", regime="bg-rail", id=name, **asked))


@pytest.fixture
async def system(embedded_settings):
    async with open_system(embedded_settings, create=True) as opened:
        yield opened


@pytest.fixture
async def rating(system):
    opened = Rating(await system.rating("bg-rail"))
    await opened.load(rail.setup())
    return opened


@pytest.mark.parametrize(
    ("story", "billed"),
    [
        ([(SOFIA, 100), (VARNA, 70, "b"), (SOFIA, 110, "a", 2), (VARNA, 75, "b", 2)], [("a", 110), ("b", 75)]),
        ([(SOFIA, 100), (VARNA, 100, "b"), (VARNA,), (SOFIA, 100)], [("a", 100)]),
        ([(SOFIA, 100), (VARNA, 70, "b"), (VARNA,), (SOFIA,)], []),
    ],
    ids=["revisions", "void", "two voids"],
)
async def test_each_sources_revisions_reach_its_own_fact_in_any_order(rating, story, billed):
    for number, order in enumerate(permutations(story)):
        for name, is_batch in ((f"{number}-apart", False), (f"{number}-together", True)):
            messages = [run(*step, name=name) if step[1:] else void(*step, name=name) for step in order]
            await (rating.handle(events_topic("bg-rail"), *messages) if is_batch else rating.send(*messages))
            assert await rating.billed(name) == billed, order
    assert await rating.letters() == []


async def test_the_same_fact_by_another_route_is_a_duplicate_and_a_clerk_may_correct_it(rating):
    await rating.send(run(TABLE, 100), run(SOFIA, 100), run(SOFIA, 90, revision=2), run(VARNA, 90, revision=2))
    assert await rating.billed() == [("a", 90)]
    await rating.send(run("tollbook:console", 80, "b", 3), run(SOFIA, 80, "b", 3))
    assert (await rating.billed(), await rating.letters()) == ([("b", 80)], [])


async def test_a_corrected_table_without_a_new_revision_is_a_conflict(rating):
    await rating.send(run(TABLE, 100), run(TABLE, 100, "b"))
    [letter] = await rating.letters()
    assert (letter.kind, letter.may_keep_both, await rating.billed()) == ("conflict", False, [("a", 100)])


@pytest.mark.parametrize(
    ("first", "second"),
    [
        (run(SOFIA, 100), run(VARNA, 120)),
        (run(SOFIA, 100), run(VARNA, 120, revision=2)),
        (run(SOFIA, 100), run(VARNA, 100, "b", 2)),
        (run(TABLE, 100), run(VARNA, 120, "b")),
        (run(SOFIA, 100), run(TABLE, 120, "b")),
        (run(TABLE, 100, revision=2), run(VARNA, 120, "b")),
    ],
)
async def test_what_cannot_be_told_is_set_aside_until_both_are_kept(rating, first, second):
    await rating.send(first, second)
    [letter] = await rating.letters()
    assert await rating.billed() == [("a", 100)]
    assert f"tollbook keep-both {letter.id}" in letter.cause
    assert "revision" not in letter.cause

    for _ in range(2):
        await rating.keep_both(letter)
        await rating.send(first, second)
    data = json.loads(second)["data"]
    assert (await rating.billed(), await rating.letters()) == ([("a", 100), (data["account"], int(data["km"]))], [])


async def test_a_third_party_must_name_the_fact_that_it_corrects(rating):
    await rating.send(run(SOFIA, 100), run(VARNA, 70, "b"), run(RUSE, 1, "c", 2), run(TABLE, 101, revision=2))
    assert [letter.cure for letter in await rating.letters()] == ["keep-both"] * 2
    assert await rating.billed() == [("a", 100), ("b", 70)]

    await rating.send(run(TABLE, 101, revision=2, name=f"1@{SOFIA}"), void(TABLE, name=f"1@{VARNA}"))
    assert await rating.billed() == [("a", 101)]
    assert [letter.source for letter in await rating.letters()] == [RUSE]


async def test_a_void_of_another_sources_event_withdraws_nothing_and_says_so(rating):
    await rating.send(run(SOFIA, 100), void(VARNA))
    [letter] = await rating.letters()
    assert f"1@{SOFIA} is still billed" in letter.cause
    assert await rating.billed() == [("a", 100)]

    await rating.send(void(TABLE, name=f"1@{SOFIA}"))
    assert (await rating.billed(), await rating.letters()) == ([], [])


async def test_a_source_with_ids_of_its_own_repeats_no_other_in_either_order(rating):
    await rating.load(own_ids(VARNA), events_topic("bg-rail"), SourcesLoaded)
    await rating.send(run(SOFIA, 100), run(VARNA, 100), run(VARNA, 5, name="2"), run(SOFIA, 6, name="2"))
    await rating.send(run(VARNA, 100), void(VARNA, name="2"))
    assert (await rating.billed(), await rating.letters()) == ([("a", 6), ("a", 100), ("a", 100)], [])


async def test_a_source_may_be_set_up_to_correct_others(rating):
    await rating.send(run(SOFIA, 100), run(RUSE, 90, revision=2))
    await rating.load({"sources": [{"id": RUSE, "regime": "bg-rail", "corrects_others": True}]})
    await rating.send(run(RUSE, 90, revision=2))
    assert (await rating.billed(), await rating.letters()) == ([("a", 90)], [])


async def test_a_source_that_is_set_up_late_is_told_to_send_its_duplicates_again(rating):
    await rating.send(run(SOFIA, 100), run(VARNA, 100))
    await rating.load(own_ids(VARNA))
    [letter] = await rating.letters()
    assert "Have it send its events again" in letter.cause

    await rating.send(run(VARNA, 100))
    await rating.handle(REQUESTS, encode(Dismiss("request", "bg-rail", letter.id)))
    assert (await rating.billed(), await rating.letters()) == ([("a", 100), ("a", 100)], [])


@pytest.mark.parametrize("has_own_ids", [False, True])
async def test_a_fact_without_a_recorded_source_keeps_its_meaning(rating, has_own_ids):
    await rating.store_as_released(100)
    await rating.load(own_ids(SOFIA) if has_own_ids else {})
    await rating.send(run(SOFIA, 100), run(TABLE, 100))
    assert await rating.billed() == [("a", 100)]
    await rating.send(run(SOFIA, 90, revision=2), run(SOFIA, 100))
    assert (await rating.billed(), await rating.letters()) == ([("a", 90)], [])


async def test_a_source_that_has_collided_with_an_older_fact_does_not_revise_it(rating):
    await rating.store_as_released(100)
    await rating.send(run(VARNA, 70, "b"), run(VARNA, 75, "b", 2))
    assert await rating.billed() == [("a", 100)]

    for letter in await rating.letters():
        await rating.keep_both(letter)
    await rating.send(run(SOFIA, 110, revision=2))
    assert (await rating.billed(), await rating.letters()) == ([("a", 110), ("b", 75)], [])


async def test_a_rejected_event_is_not_mended_by_another_sources(rating):
    await rating.send(run(VARNA, "many", "b"), run(SOFIA, 100), run(TABLE, 101, revision=2))
    assert len(await rating.letters()) == 1
    await rating.send(run(VARNA, 70, "b"))
    assert (await rating.billed(), await rating.letters()) == ([("a", 101), ("b", 70)], [])


async def test_any_source_and_the_longest_id_can_be_stored(rating):
    sources = ("\0", "x" * 9000 + "1", "x" * 9000 + "2")
    messages = [run(source, km, str(km), name="n" * 128) for km, source in enumerate(sources, 1)]
    await rating.send(*messages, *messages)
    assert (await rating.billed(), await rating.letters()) == ([("1", 1), ("2", 2), ("3", 3)], [])


async def test_one_account_gets_no_two_bookings_with_one_id_unasked(system):
    gas = Rating(await system.rating("lt-gas"))
    booking = {"id": "1", "account": "a", "point": "p", "product": "month", "mwh_per_day": "1"}
    for source, start in ((SOFIA, "2019-03-01"), (VARNA, "2019-04-01")):
        await gas.send(cloud_event("lt-gas.booking", booking | {"start": start}, source))
    assert [letter.cure for letter in await gas.letters()] == ["keep-both"]


async def test_each_fact_is_explained_by_its_full_id_and_to_its_own_customer(rating):
    await rating.send(run(SOFIA, 100), run(VARNA, 70, "b"))
    explained = [await rating.explain(name) for name in ("1", f"1@{SOFIA}", f"1@{VARNA}")]
    assert [each.effects[0].amount for each in explained] == [100, 100, 70]
    assert [each.namesakes for each in explained] == [(f"1@{VARNA}",), (f"1@{VARNA}",), (f"1@{SOFIA}",)]

    own = await rating.explain("1", only_account="b")
    assert (own.effects[0].amount, own.namesakes) == (Decimal(70), ())
    with pytest.raises(Refusal):
        await rating.explain(f"1@{SOFIA}", only_account="b")


async def test_an_event_that_its_letter_cannot_hold_whole_stops_no_correction(rating):
    await rating.send(run(SOFIA, 100), b'{"trace":"\xff",' + run(VARNA, 120)[1:], run(TABLE, 90, revision=2))
    assert await rating.billed() == [("a", 90)]
    with pytest.raises(Refusal, match="not kept whole"):
        await rating.keep_both(*await rating.letters())


def test_tollbooks_own_routes_cannot_be_set_up():
    with pytest.raises(ValueError, match="Tollbook's own"):
        parse_setup(REGIMES, own_ids(TABLE))


async def test_the_setup_of_a_source_goes_ahead_of_its_events_on_every_partition(books_on_each_log):
    books = books_on_each_log
    await books.load(rail.setup())
    async with books.gateway.store.write() as transaction:
        await announce(transaction, parse_setup(REGIMES, own_ids(VARNA)), 2)
    await books.catch_up()
    await books.publish("bg-rail", [run(SOFIA, 100), run(VARNA, 100)])
    assert brief(await books.close("2019-03")) == [("invoice", "a", "200.00")]


async def test_the_commands_keep_both_and_dismiss_and_the_books_verify_after_a_rebuild(books, embedded_settings):
    await books.load(rail.setup())
    for message in (run(SOFIA, 100), run(VARNA, 20), run(RUSE, 3)):
        await books.publish("bg-rail", [message])
        await books.catch_up()
    assert brief(await books.close("2019-03")) == [("invoice", "a", "100.00")]
    rating, options = Rating(await books.system.rating("bg-rail")), where(embedded_settings)
    [unwanted] = [letter.id for letter in await rating.letters() if letter.source == RUSE]

    def decide():
        assert unwanted in tollbook("keep-both", "--source", VARNA, *options).stderr
        tollbook("dismiss", unwanted, *options)
        tollbook("rebuild", *options)

    await asyncio.to_thread(decide)
    assert (brief(await books.close("2019-03")), await rating.letters()) == ([("debit_note", "a", "20.00")], [])
    await asyncio.to_thread(tollbook, "verify", *options)
