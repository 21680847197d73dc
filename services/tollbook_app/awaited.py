"""Which service a request waits for, as far as the console and the API can see without reading its schema."""

from msgspec import Struct

from tollbook_app.site import Site
from tollbook_gateway import close_records
from tollbook_read_model import closes
from tollbook_runtime.service import failures

_LEDGER, _INVOICING = "ledger", "invoicing"


class Awaited(Struct, frozen=True):
    service: str
    why: str


async def of_request(site: Site, request: str) -> list[Awaited]:
    """Of one that has not finished: the services on its way that are stopped or failing, or else those next in turn."""
    gateway, console = site.gateway.store, site.read_model.store
    if await site.gateway.outcome(request) is not None:
        way, in_turn = [console.name], [Awaited(console.name, "it has yet to read the documents")]
    else:
        reported = await closes.reported_regimes(site.db, request)
        rating = [name for name in await close_records.regimes_cut(gateway.pool, request) if name not in reported]
        way = [gateway.name, *rating, _LEDGER, _INVOICING, console.name]
        in_turn = [Awaited(name, "it has yet to rate and review all that came before the cut") for name in rating]
    failing = site.failing() | {each.name: await failures.current(each) for each in (gateway, console)}
    found = []
    for name in way:
        if not await gateway.is_running(name):
            found.append(Awaited(name, "no process is running it"))
        elif failing.get(name):
            found.append(Awaited(name, f"it keeps failing: {'; '.join(failing[name])}"))
    return found or in_turn or [Awaited(name, "it is at work on the documents") for name in (_LEDGER, _INVOICING)]
