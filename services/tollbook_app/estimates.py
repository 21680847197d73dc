"""Stores estimates for the readings that a month lacks, ahead of its close."""

from collections.abc import Sequence

from tollbook.estimates import EstimatePage, ListEstimates
from tollbook.events import cloud_event, parse_event, partition_key
from tollbook.periods import Period
from tollbook.sources import OWN_ROUTES
from tollbook_app.questions import ask
from tollbook_app.site import Site
from tollbook_app.system import System
from tollbook_gateway.spool import Spool

_SOURCE = f"{OWN_ROUTES}estimate"
_PATIENCE = 10


async def store_estimates(via: System | Site, period: Period, regimes: Sequence[str] | None, actor: str) -> int:
    """Of some regimes, or of all in use. Says how many it stored: none, if it is asked again. The services must run."""
    gateway = via.gateway if isinstance(via, Site) else await via.gateway()
    names = regimes or await gateway.regimes_in_use()
    # An estimate is for a month that has ended, and a fact cannot be taken out again.
    await gateway.check_close(period, names, None, False)
    estimating = [regime for name in names if (regime := gateway.regimes[name]).series or regime.gap_filling]
    if not estimating:
        return 0
    async with gateway.one_at_a_time("estimates"):
        await gateway.catch_up()
        with Spool() as spool:
            for regime in estimating:
                after: str | None = ""
                while after is not None:
                    asked = ListEstimates(request="", regime=regime.name, period=period, after=after)
                    page = await ask(via, asked, EstimatePage, _PATIENCE)
                    spool.add_events(
                        (
                            regime.name,
                            partition_key(parse_event(regime.events[event_type], fields)),
                            cloud_event(event_type, fields, _SOURCE),
                        )
                        for event_type, fields in page.facts
                    )
                    after = page.last
            if spool.count:
                await gateway.submit(spool, actor, f"estimates for {period}")
                await gateway.catch_up()
    return spool.count
