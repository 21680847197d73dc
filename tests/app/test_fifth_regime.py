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

# The same rules with plain tuples and `line`, as regimes outside this repository may write them.
PLAIN_TUPLES = """
from dataclasses import replace
from tollbook.charges import line

def measure(passage, period, tariffs):
    yield passage.subjects()[0], ("tonnes", tariffs.on(passage.date).version), passage.tonnes

def price(basis):
    lines = []
    for (version,), tonnes in basis.under("tonnes"):
        tariff = basis.tariffs.starting(version)
        grounds = {"clause": "Sample Lock Rules 3", "tariff": tariff.valid_from, "sources": [("tonnes", version)]}
        lines.append(line("dues", DUES, tonnes, "t", [tariff.per_tonne], key=version, **grounds))
    return Priced([(basis.id, Charge(kind="lock_dues", title=DUES, lines=tuple(lines)))])

REGIME = replace(REGIME, measures={Passage: measure}, price=price)
"""


@pytest.fixture(params=["", PLAIN_TUPLES], ids=["typed keys", "plain tuples"])
def regime(request, monkeypatch):
    module = ModuleType("tollbook_lt_locks")
    monkeypatch.setitem(sys.modules, module.__name__, module)
    exec(re.search(r"```python\n(.*?)```", (ROOT / "docs/new-regime.md").read_text("utf-8"), re.S)[1], vars(module))
    exec(request.param, vars(module))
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
