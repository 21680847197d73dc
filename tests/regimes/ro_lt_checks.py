"""Shared by the traction and gas tests: rate a month, and hold every line to what an invoice needs of it."""

import csv
from collections import Counter
from importlib import resources
from pathlib import Path

import yaml

from tollbook.formulas import evaluate
from tollbook.money import exact
from tollbook.notebook import rate_month, standing
from tollbook.rating import add_facts
from tollbook.samples import sample_account, sample_seller
from tollbook.setup import parse_entry

ROOT = Path(__file__).parents[2]


def parties(regime, **terms):
    """A seller, and an account for each keyword with the keyword's value as its terms."""
    country = regime.country.code
    accounts = [
        sample_account(regime.name, country, name, name, number) | {"terms": own}
        for number, (name, own) in enumerate(terms.items(), 1)
    ]
    return {"sellers": [sample_seller(regime.name, country, "Seller")], "accounts": accounts}


def sums_of(regime, setup, events):
    sums = {}
    tariffs = regime.tariffs(map(regime.tariff.model_validate, setup.get("tariffs", ())))
    add_facts(sums, regime, standing(regime, events), tariffs)
    return sums


def rate(regime, setup, events, period):
    events = list(events)
    month, sums = rate_month(regime, setup, events, period), sums_of(regime, setup, events)
    assert not [hold for hold in month.holds if "rules failed" in hold]
    for (account, _), bill in month.bills.items():
        lines = bill.charge.lines
        assert len({line.key for line in lines}) == len(lines)
        for line in lines:
            assert evaluate(line.formula) == line.amount
            assert line.unit_price >= 0
            assert abs(line.quantity * line.unit_price - line.amount) < 0.02
            assert line.description and line.local_description
            assert line.clause and line.steps and line.sources
            for source in line.sources:
                assert any(key[: len(source)] == source for key in sums[f"account:{account}", period])
    return month


def lines(month, account):
    return {line.key: line for (name, _), bill in month.bills.items() if name == account for line in bill.charge.lines}


def by_code(month, account):
    amounts = Counter()
    for line in lines(month, account).values():
        amounts[line.code] += line.amount
    return {code: str(amount) for code, amount in amounts.items()}


def starter(regime):
    folder = resources.files(regime.package) / "starter"
    events = [
        (name, row)
        for name in (model.type for model in regime.measures)
        for row in csv.DictReader((folder / f"{name}.csv").read_text("utf-8").splitlines())
    ]
    return yaml.load((folder / "setup.yaml").read_text("utf-8"), yaml.BaseLoader), events


def example_inputs(regime):
    return yaml.load((ROOT / "examples" / "derive" / f"{regime.name}.yaml").read_text("utf-8"), yaml.BaseLoader)


def derive(regime, inputs):
    """A tariff comes out exactly when no finding is fatal, and `load` accepts it."""
    with exact():
        sheet = regime.rate_setting.derive(regime.rate_setting.inputs.model_validate(inputs))
    assert (sheet.tariff is None) == sheet.failed
    if sheet.tariff:
        parse_entry({regime.name: regime}, "tariffs", sheet.tariff)
    return sheet
