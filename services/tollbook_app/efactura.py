"""Authorising Tollbook at the Romanian tax agency."""

import secrets
from contextlib import aclosing
from datetime import UTC, datetime

from tollbook.errors import Refusal
from tollbook_app.system import System
from tollbook_delivery.courier import end_outages
from tollbook_delivery.efactura.channel import checked_cui
from tollbook_delivery.efactura.connection import AgencySettings, Connection
from tollbook_delivery.efactura.tokens import Authorisation, Tokens, sign_in_address
from tollbook_gateway.audit import Trail


class SignIn:
    """A person opens `address` in a browser, and brings back the address at which the browser ends."""

    def __init__(self, tax_id: str) -> None:
        self.cui = checked_cui(tax_id)
        self._settings = AgencySettings()
        if problem := self._settings.problem():
            raise Refusal(problem)
        self._state = secrets.token_urlsafe()
        self.address = sign_in_address(self._settings, self._state)

    async def finish(self, system: System, returned_to: str, actor: str) -> None:
        recorded = Trail((await system.gateway()).store).doing(actor, "authorise e-Factura", f"CUI {self.cui}")
        async with recorded, aclosing(Connection(self._settings)) as connection:
            tokens = Tokens((await system.delivery()).store.pool, connection)
            await tokens.authorise(self.cui, returned_to, self._state, datetime.now(UTC))
        await end_outages(await system.delivery(), "efactura")


async def authorisations(system: System) -> list[Authorisation]:
    return await Tokens((await system.delivery()).store.pool, Connection(AgencySettings())).authorisations()
