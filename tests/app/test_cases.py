"""The worked cases in tests/cases, through the real services on each log."""

import json
from collections import defaultdict
from decimal import Decimal

import pytest

from tests.support.books import CASES
from tollbook.errors import Refusal
from tollbook.formulas import evaluate


def summary(document):
    by_code = defaultdict(Decimal)
    for line in document.lines:
        by_code[line.code] += line.amount
    fields = {
        name: str(getattr(document, name)) for name in ("type", "account", "kind", "currency", "net", "vat", "gross")
    }
    return fields | {"by_code": {code: str(amount) for code, amount in by_code.items() if amount}}


@pytest.mark.parametrize("settings", ["embedded", pytest.param("kafka", marks=pytest.mark.slow)], indirect=True)
@pytest.mark.parametrize("case", sorted(path.name for path in CASES.iterdir()))
async def test_a_case_gives_its_documents(books_on_each_log, case):
    for step in json.loads((CASES / case / "expected.json").read_text("utf-8"))["steps"]:
        if "refused" in step:
            with pytest.raises(Refusal) as refusal:
                await books_on_each_log.take_step(CASES / case, step)
            assert all(word in str(refusal.value) for word in step["refused"])
        else:
            documents = await books_on_each_log.take_step(CASES / case, step)
            assert list(map(summary, documents)) == step["documents"]
            assert all(evaluate(line.formula) == line.amount for d in documents for line in d.lines)
