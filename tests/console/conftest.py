import os

import pytest

from tests.console.site import up
from tests.support import rail
from tests.support.servers import fresh_database
from tollbook_runtime.settings import Settings


@pytest.fixture(scope="module")
def site(postgres):
    """Books in which accounts a and b have documents 1 and 2. It sends no webhooks, whatever a test registers."""
    environment = os.environ | {"TOLLBOOK_SEND_WEBHOOKS": "false", "TOLLBOOK_REQUESTS_PER_SECOND": "100000"}
    with fresh_database(postgres) as url, up(Settings(database=url), env=environment) as running:
        setup = rail.setup()
        setup["accounts"][1]["name"] = "<script>alert('b')</script> (sample)"
        running.bill(setup, [rail.run("of-a", "100"), rail.run("of-b", "7777", account="b")], "2019-03")
        yield running
