"""Asks a running rating service, as the console does."""

import asyncio

from tests.support.books import PATIENCE_SECONDS
from tollbook.explanations import ExplainLines, Explanation, answer
from tollbook.setup import parse_setup
from tollbook.simulations import Simulate, Simulation


async def ask(books, answer_type, question):
    """`question` makes the message from its request id."""
    request = await books.gateway.request(lambda request, _: question(request))
    return answer(await asyncio.wait_for(books.gateway.wait(request, forget=True), PATIENCE_SECONDS), answer_type)


async def explained(books, document, line=None, **options):
    return await ask(books, Explanation, lambda id: ExplainLines.of_document(id, document, line, **options))


async def simulated(books, *tariffs, **options):
    proposal = tuple(parse_setup(books.system.regimes, {"tariffs": tariffs}))
    regime = proposal[0].regime
    return await ask(books, Simulation, lambda id: Simulate(request=id, regime=regime, proposal=proposal, **options))


async def load_sample(books, regime, period, accounts=3):
    """Load and rate a regime's sample month, and give its tariff."""
    sample = regime.sample(period, accounts)
    await books.load(sample.setup)
    await books.send(sample.events)
    await books.catch_up()
    return sample.setup["tariffs"][-1]
