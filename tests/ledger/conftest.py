import pytest

from tests.ledger.desk import open_desk
from tests.support.servers import fresh_database


@pytest.fixture(scope="module")
def shared_database(postgres):
    with fresh_database(postgres) as url:
        yield url


@pytest.fixture
async def desk(shared_database):
    """An empty ledger. Whatever a test does with it must leave nothing for `verify` to find."""
    async with open_desk(shared_database) as opened:
        await opened.empty()
        yield opened
        assert await opened.breaks() == []
