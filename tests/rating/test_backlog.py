"""Under a backlog pricing is put off, and nothing is lost by that."""

from decimal import Decimal
from itertools import count

import msgspec
import pytest

from tests.support import rail
from tollbook.events import cloud_event
from tollbook.messages import Cut, SetupLoaded, encode
from tollbook.setup import parse_setup
from tollbook.topics import SETUP, events_topic
from tollbook_app.system import open_system
from tollbook_cli.regimes import REGIMES
from tollbook_rating.pricing.backlog import Backlog
from tollbook_rating.service import RatingService
from tollbook_runtime.logs import Record, unpack

EVENTS = events_topic("bg-rail")


class Rating:
    """The rail service, stepped by hand. Four events are a backlog."""

    def __init__(self, store, seconds):
        self.service = RatingService(REGIMES["bg-rail"], store, Backlog(4, seconds, pause_seconds=0))
        self._numbers = count(1)

    async def handle(self, topic, *values):
        first = (await self.service.store.positions()).get((topic, 0), 0)
        await self.service.handle([Record(topic, 0, n, b"1/1", value) for n, value in enumerate(values, first)])

    async def load(self, setup):
        await self.handle(SETUP, encode(SetupLoaded(next(self._numbers), list(parse_setup(REGIMES, setup)))))

    async def runs(self, how_many):
        runs = (rail.run(f"r{next(self._numbers)}") for _ in range(how_many))
        await self.handle(EVENTS, *(cloud_event(*run, "test") for run in runs))

    async def work(self):
        while await self.service.work():
            pass

    async def published(self):
        """The total of each statement so far."""
        rows = await self.service.store.pool.fetch("SELECT parcel FROM outbox WHERE topic = 'charges' ORDER BY id")
        messages = [msgspec.json.decode(body) for (parcel,) in rows for _, body in unpack(parcel)]
        charges = [message["rated"]["charges"] for message in messages if "rated" in message]
        return [sum(Decimal(line["amount"]) for charge in each for line in charge["lines"]) for each in charges]


@pytest.fixture
async def rating(embedded_settings, request):
    async with open_system(embedded_settings) as system:
        stepped = Rating((await system.rating("bg-rail")).store, getattr(request, "param", 3600))
        await stepped.load(rail.setup())
        yield stepped


async def test_a_backlog_is_priced_once_when_no_more_comes(rating):
    await rating.runs(4)
    await rating.runs(4)
    assert await rating.published() == []
    await rating.work()
    assert await rating.published() == [800]


async def test_a_small_batch_is_priced_at_once_with_what_was_put_off(rating):
    await rating.runs(4)
    await rating.runs(1)
    assert await rating.published() == [500]
    assert not await rating.service.work()


@pytest.mark.parametrize("rating", [0], indirect=True)
async def test_pricing_is_put_off_only_for_so_long(rating):
    await rating.runs(4)
    assert await rating.published() == [400]


async def test_nothing_is_put_off_while_a_close_waits(rating):
    await rating.handle(EVENTS, encode(Cut("request", ("bg-rail",), 1, "2019-03")))
    await rating.runs(4)
    assert await rating.published() == [400]


async def test_a_tariff_reaches_a_month_that_has_never_been_priced(rating):
    await rating.runs(4)
    await rating.load({"tariffs": [rail.tariff("2", "2019-02-01")]})
    await rating.work()
    assert await rating.published() == [800]


async def test_another_replica_prices_what_one_put_off_before_it_died(rating):
    await rating.runs(4)
    other = Rating(rating.service.store, 3600)
    await other.work()
    assert await other.published() == [400]
