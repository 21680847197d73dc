"""Takes the e-Factura channel's steps one by one, against the stand-in agency and a real database."""

from contextlib import closing
from datetime import UTC, datetime, timedelta
from http.client import HTTPConnection
from urllib.parse import urlsplit

import pytest

from tests.delivery.efactura_agency import running_agency
from tests.invoicing.documents import invoice
from tests.support.servers import fresh_database
from tollbook.delivery import Delivery, EFactura
from tollbook_app.system import RENDERERS, open_system
from tollbook_delivery.channel import Delivered, Failed, Task
from tollbook_delivery.efactura.channel import EFacturaChannel
from tollbook_delivery.efactura.connection import AgencySettings, Connection
from tollbook_delivery.efactura.tokens import Tokens, sign_in_address
from tollbook_runtime.service.store import Store
from tollbook_runtime.settings import Settings

CUI = invoice("RO").seller.vat_id.removeprefix("RO")


def browse(address):
    """Where a person's browser ends."""
    with closing(HTTPConnection(urlsplit(address).netloc)) as browser:
        browser.request("GET", address)
        return browser.getresponse().headers["Location"]


async def authorise(pool, cui, now):
    connection = Connection(AgencySettings())
    await Tokens(pool, connection).authorise(cui, browse(sign_in_address(connection.settings, "s")), "s", now)
    await connection.aclose()


class Steps:
    def __init__(self, pool):
        self.pool, self.channel = pool, EFacturaChannel(pool)
        self.now, self.environment, self.progress = datetime(2026, 4, 3, 9, tzinfo=UTC), "prod", {}
        self.document = invoice("RO")

    async def _save(self, progress):
        self.progress = dict(progress)

    async def one(self):
        delivery = Delivery(efactura=EFactura(environment=self.environment))
        return await self.channel.step(
            Task(self.document, delivery, "", RENDERERS, self.now, self.progress, self._save)
        )

    async def to_the_end(self, document=None):
        if document:
            self.document, self.progress = document, {}
        for _ in range(12):
            if isinstance(result := await self.one(), Delivered | Failed):
                return result
            self.now += timedelta(seconds=result.seconds or 60)
        raise AssertionError(f"it still waits: {result}")


@pytest.fixture
def agency(monkeypatch):
    with running_agency() as running:
        for name, value in running.variables.items():
            monkeypatch.setenv(name, value)
        yield running


@pytest.fixture(scope="module")
def shared_database(postgres):
    with fresh_database(postgres) as url:
        yield url


@pytest.fixture
async def steps(agency, shared_database):
    async with open_system(Settings(database=shared_database), create=True) as system:
        taken = Steps((await Store.open(system.database, "delivery", "tollbook_delivery")).pool)
        await taken.pool.execute("DELETE FROM efactura_calls")
        await authorise(taken.pool, CUI, taken.now)
        yield taken
        await taken.channel.rest()
