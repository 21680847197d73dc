"""Real PostgreSQL and real Kafka for every test that needs them."""

import asyncio
import os
import uuid
from concurrent.futures import ThreadPoolExecutor

import pytest

from tests.support.books import open_books
from tests.support.servers import fresh_database, kafka_server
from tollbook_app.feedback import on_remark
from tollbook_app.system import open_system, subscriptions
from tollbook_cli.display import remark
from tollbook_runtime.embedded_server import embedded_postgres
from tollbook_runtime.service import delays
from tollbook_runtime.settings import Settings

_GIVEN_KAFKA = os.environ.get("TOLLBOOK_KAFKA")
_KAFKA_IS_REQUIRED = bool(os.environ.get("TOLLBOOK_REQUIRE_KAFKA"))


@pytest.fixture(autouse=True, scope="session")
def _no_outside_settings():
    """A test says where its books are. The developer's own variables must not."""
    with pytest.MonkeyPatch.context() as patch:
        for name in Settings.model_fields:
            patch.delenv(f"TOLLBOOK_{name.upper()}", raising=False)
        yield


@pytest.fixture(autouse=True, scope="session")
def _remarks_on_standard_error():
    """As the command line shows them."""
    on_remark.set(remark)


@pytest.fixture(scope="session")
def postgres():
    with embedded_postgres(None) as url:
        yield url


@pytest.fixture(scope="session")
def migrated(postgres):
    """A database with every service's empty tables. Copying it is quicker than running the migrations."""

    async def migrate(url):
        async with open_system(Settings(database=url), create=True) as system:
            for name in subscriptions(system.regimes):
                await system.service(name)

    with fresh_database(postgres) as url, ThreadPoolExecutor(1) as thread:
        thread.submit(asyncio.run, migrate(url)).result()
        yield url


@pytest.fixture
def database_url(request, postgres):
    opens_books = not {"books", "books_on_each_log"}.isdisjoint(request.fixturenames)
    with fresh_database(postgres, request.getfixturevalue("migrated") if opens_books else None) as url:
        yield url


@pytest.fixture(scope="session")
def kafka():
    """A broker's address: from TOLLBOOK_KAFKA, else from testcontainers, else from deploy/local-kafka."""
    with kafka_server(_GIVEN_KAFKA) as (address, why_not):
        if address is None:
            (pytest.fail if _KAFKA_IS_REQUIRED else pytest.skip)(f"no Kafka: {why_not}")
        yield address


@pytest.fixture
def kafka_settings(database_url, kafka):
    return Settings(database=database_url, kafka=kafka, topic_prefix=f"test-{uuid.uuid4().hex[:8]}")


@pytest.fixture
def embedded_settings(database_url):
    return Settings(database=database_url)


@pytest.fixture(params=["embedded", "kafka"])
def settings(request):
    """Empty books, once on each log."""
    return request.getfixturevalue(f"{request.param}_settings")


@pytest.fixture
async def books(embedded_settings):
    """Empty books on the embedded log, with the services running."""
    async with open_books(embedded_settings) as opened:
        yield opened


@pytest.fixture
async def books_on_each_log(settings):
    async with open_books(settings) as opened:
        yield opened


@pytest.fixture
def impatience(monkeypatch):
    """A waiting command names a slow service, and gives up on a failing one, almost at once."""
    for name, seconds in (("LOOK", 0.1), ("QUIET", 0.3), ("FAILING", 1)):
        monkeypatch.setattr(delays, f"{name}_SECONDS", seconds)


def pytest_configure(config):
    config.addinivalue_line("markers", "slow: a long run, which `make test` leaves to .ci/run")
