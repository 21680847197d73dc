"""Any order, duplication and batching of events, with closes in between, adds up to one clean run."""

import asyncio
from contextlib import suppress
from decimal import Decimal
from functools import cache
from itertools import pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.support.books import open_books, sums
from tests.support.servers import fresh_database
from tollbook.errors import Refusal
from tollbook.periods import Period
from tollbook_cli.regimes import REGIMES
from tollbook_runtime.settings import Settings

PERIOD = Period("2019-03")
QUANTITIES = ("km", "mwh", "kwh", "day_kwh", "cost", "amount", "nm3", "tonnes", "share", "mwh_per_day")


@cache
def sample(regime):
    setup, events = REGIMES[regime].sample(PERIOD, 3)
    return setup, list(events)


def history(random, setup, events):
    """Events that end as the sample's: a fifth first come wrong or withdrawn, and some facts are made up and voided."""
    accounts = [account["id"] for account in setup["accounts"]]
    arrivals = []
    for event_type, fields in events:
        if random.random() > 0.2:
            arrivals.append((event_type, fields))
            continue
        wrong = fields | {name: str(Decimal(fields[name]) * 2) for name in QUANTITIES if fields.get(name)}
        if "account" in fields and event_type != "bg-energy.passed-on":
            wrong["account"] = random.choice(accounts)
        phantom = f"phantom-{fields['id']}"
        arrivals += [(event_type, wrong), (event_type, fields | {"revision": "3"})]
        arrivals += [
            (event_type, wrong | {"id": phantom}),
            (event_type, {"id": phantom, "revision": "2", "void": "true"}),
        ]
        if random.random() < 0.5:
            arrivals.append((event_type, {"id": fields["id"], "revision": "2", "void": "true"}))
    arrivals += random.choices(arrivals, k=len(arrivals) // 4)
    random.shuffle(arrivals)
    return arrivals


async def billed(postgres, regime, batches, batch_size=5000):
    """What the documents add up to when the month is closed after each batch."""
    with fresh_database(postgres) as url:
        async with open_books(Settings(database=url, batch_size=batch_size), {regime: REGIMES[regime]}) as books:
            await books.load(sample(regime)[0])
            for batch in batches:
                await books.send(batch)
                with suppress(Refusal):
                    await books.close(PERIOD)
            assert await books.close(PERIOD) == []
            documents = await books.documents()
            [(accrued,)] = await books.sql("ledger", "SELECT sum(net) FROM accruals WHERE period = $1", PERIOD)
    assert accrued == sum(document.net for document in documents)
    assert [int(d.number.rpartition("-")[2]) for d in documents] == list(range(1, len(documents) + 1))
    return sums(documents)


@pytest.mark.parametrize("regime", REGIMES)
def test_invoices_and_notes_add_up_to_one_clean_run(postgres, regime):
    setup, events = sample(regime)
    clean = asyncio.run(billed(postgres, regime, [events]))
    assert clean

    @settings(max_examples=5, derandomize=True, deadline=None, database=None)
    @given(st.randoms(use_true_random=True), st.integers(2, 6), st.sampled_from([50, 400, 5000]))
    def check(random, closes, batch_size):
        arrivals = history(random, setup, events)
        cuts = [0, *sorted(random.sample(range(len(arrivals)), closes - 1)), len(arrivals)]
        batches = [arrivals[start:end] for start, end in pairwise(cuts)]
        assert asyncio.run(billed(postgres, regime, batches, batch_size)) == clean

    check()
