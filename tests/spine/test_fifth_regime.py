"""The regime of docs/new-regime.md, run from that page through services that have never heard of it."""

import re
import sys
from types import ModuleType

import pytest

from tests.support.books import open_books
from tests.support.rail import brief
from tests.support.servers import ROOT
from tollbook.errors import Refusal
from tollbook.samples import sample_account, sample_seller


@pytest.fixture
def regime(monkeypatch):
    module = ModuleType("tollbook_lt_locks")
    monkeypatch.setitem(sys.modules, module.__name__, module)
    exec(re.search(r"```python\n(.*?)```", (ROOT / "docs/new-regime.md").read_text("utf-8"), re.S)[1], vars(module))
    return module.REGIME


def passage(name, tonnes, **changes):
    return "lt-locks.passage", {"id": name, "account": "barge", "date": "2024-05-02", "tonnes": tonnes} | changes


async def test_a_fifth_regime_is_billed_and_corrected_with_no_change_to_any_service(settings, regime):
    async with open_books(settings, {regime.name: regime}) as books:
        await books.send([passage("p1", "800"), passage("p2", "450.5")])
        await books.load(
            {
                "sellers": [sample_seller("lt-locks", "LT", "Locks")],
                "accounts": [sample_account("lt-locks", "LT", "barge", "Barge", 1)],
            }
        )
        with pytest.raises(Refusal, match="no lt-locks tariff"):
            await books.close("2024-05")

        await books.load(
            {"tariffs": [{"regime": "lt-locks", "valid_from": "2024-01-01", "currency": "EUR", "per_tonne": "0.15"}]}
        )
        [invoice] = await books.close("2024-05")
        assert (invoice.number, str(invoice.net), str(invoice.vat)) == ("LT-000001", "187.58", "39.39")

        await books.send([passage("p1", "700", revision="2")])
        assert brief(await books.close("2024-05")) == [("credit_note", "barge", "-15.00")]
