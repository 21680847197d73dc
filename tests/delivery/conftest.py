import os

import pytest

from tests.delivery.harness import delivering_books
from tests.delivery.post_office import post_office


@pytest.fixture(autouse=True)
def _no_outside_servers(monkeypatch):
    for name in list(os.environ):
        if name.startswith(("TOLLBOOK_SMTP_", "TOLLBOOK_PEPPOL_", "TOLLBOOK_EFACTURA_")):
            monkeypatch.delenv(name)


@pytest.fixture
async def books(embedded_settings):
    async with delivering_books(embedded_settings) as opened:
        yield opened


@pytest.fixture
def post(tmp_path, monkeypatch):
    with post_office(tmp_path, monkeypatch) as office:
        yield office
