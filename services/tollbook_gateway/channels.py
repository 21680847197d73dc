"""Which sellers have their documents delivered, by the setup that stands."""

from tollbook.delivery import ChannelName, Delivery
from tollbook_gateway import setup_store
from tollbook_gateway.service import Gateway


async def channels_on(gateway: Gateway) -> dict[tuple[str, str], tuple[ChannelName, ...]]:
    """By regime and seller, for the sellers that have any."""
    async with gateway.store.read() as db:
        sellers = [each for regime in gateway.regimes for each in await setup_store.standing(db, regime, "seller")]
    return {(each.regime, each.id): own for each in sellers if (own := Delivery.of_seller(each.body).channels)}
