"""What holds for both Bulgarian regimes, and the way in which their other tests rate a month."""

import csv
from datetime import date
from decimal import Decimal
from importlib import resources
from random import Random

import pytest

import tollbook_bg_energy
import tollbook_bg_rail
from tollbook.formulas import evaluate
from tollbook.law import read_data
from tollbook.notebook import rate_month, standing
from tollbook.periods import Period
from tollbook.rating import add_facts
from tollbook.reference import Reference
from tollbook.samples import sample_account, sample_seller
from tollbook.series import add_all_spread
from tollbook.setup import parse_setup

ENERGY, RAIL = tollbook_bg_energy.REGIME, tollbook_bg_rail.REGIME


def rate(regime, period, accounts, facts, **lists):
    """Rate facts, given as a short type and fields, for accounts given as their terms by id."""
    setup = {
        "sellers": [sample_seller(regime.name, "BG", "Seller")],
        "accounts": [sample_account(regime.name, "BG", name, "A", 1) | {"terms": t} for name, t in accounts.items()],
    }
    events = [(f"{regime.name}.{kind}", {"id": str(n)} | fields) for n, (kind, fields) in enumerate(facts)]
    return checked(regime, setup | lists, events, period)


def checked(regime, setup, events, period):
    """The month, once every line has proved fit for an invoice and has led back to facts."""
    events = list(events)
    month, sums = rate_month(regime, setup, events, period), {}
    reference = Reference(regime, parse_setup({regime.name: regime}, setup))
    add_facts(sums, regime, standing(regime, events), reference.tariffs)
    add_all_spread(sums, reference)

    def has_facts(subject, other, prefix):
        return any(key[: len(prefix)] == prefix for key in sums.get((subject, other), ()))

    assert not [hold for hold in month.holds if "the rules failed" in hold]
    for (account, _), bill in month.bills.items():
        assert len({line.key for line in bill.charge.lines}) == len(bill.charge.lines)
        for line in bill.charge.lines:
            assert evaluate(line.formula) == line.amount
            assert line.unit_price >= 0
            assert line.clause
            assert 0 < len(line.description) <= 100
            assert 0 < len(line.local_description) <= 100
            assert any(has_facts(line.subject or f"account:{account}", period, key) for key in line.sources)
            assert not line.borrowed or any(has_facts(s.subject, s.period, s.key) for s in line.borrowed)
    return month


def by_code(month, account, kind, field="amount"):
    """A bill's amounts or quantities as text, summed by code. The month must be ready to close."""
    assert month.holds == []
    sums, bill = {}, month.bills.get((account, kind))
    for line in bill.charge.lines if bill else ():
        sums[line.code] = sums.get(line.code, 0) + getattr(line, field)
    return {code: f"{value:f}" for code, value in sums.items()}


def only_hold(month, *words):
    (hold,) = month.holds
    assert all(word in hold for word in words), hold


def starter(regime):
    events = []
    for file in resources.files(regime.package).joinpath("starter").iterdir():
        if file.name.endswith(".csv"):
            events += [(file.name.removesuffix(".csv"), row) for row in csv.DictReader(file.read_text().splitlines())]
    return read_data(regime.package, "starter/setup.yaml"), events


@pytest.mark.parametrize(
    ("regime", "period", "kinds"),
    [
        (RAIL, "2019-03", {"passage", "electric_supply", "unused_capacity"}),
        (ENERGY, "2000-02", {"electricity", "heat", "briquettes", "natural_gas", "agent_commission"}),
        (ENERGY, "2000-03", {"electricity", "heat"}),
    ],
)
def test_a_starter_bills_as_it_stands_whatever_the_order_of_its_rows(regime, period, kinds):
    setup, events = starter(regime)
    month = checked(regime, setup, events, period)
    assert (month.holds, month.warnings) == ([], [])
    assert {kind for _, kind in month.bills} == kinds
    assert {event_type for event_type, _ in events} == {model.type for model in regime.measures}
    again = events * 2
    Random(1).shuffle(again)
    assert rate_month(regime, setup, again, period) == month


@pytest.mark.parametrize("regime", [RAIL, ENERGY])
def test_the_required_columns_of_a_template_fit_only_its_own_type(regime):
    for event_type, row in starter(regime)[1]:
        fitting = [
            name
            for name, model in (RAIL.events | ENERGY.events).items()
            if {name for name, field in model.model_fields.items() if field.is_required()}
            <= set(row)
            <= set(model.model_fields)
        ]
        assert fitting == [event_type]


@pytest.mark.parametrize("regime", [RAIL, ENERGY])
@pytest.mark.parametrize("period", ["2017-01", "2019-03", "2024-02", "2025-10", "2026-01", "2030-07"])
def test_a_sample_month_closes_in_the_currency_of_its_day(regime, period):
    month = checked(regime, *regime.sample(Period(period), 3), period)
    assert (month.holds, month.warnings) == ([], [])
    assert {bill.billing.currency for bill in month.bills.values()} == {"EUR" if period >= "2026" else "BGN"}


def test_the_smallest_energy_sample_shows_every_product():
    month = rate_month(ENERGY, *ENERGY.sample(Period("2026-11"), 3), "2026-11")
    assert {kind for _, kind in month.bills} == {"electricity", "heat", "briquettes", "natural_gas"}
    assert "power_factor_surcharge" in by_code(month, "factory", "electricity")


def test_a_larger_energy_sample_bills_each_of_its_accounts_and_repeats_itself():
    first, second = (ENERGY.sample(Period("2019-03"), 120) for _ in range(2))
    events = list(first.events)
    assert (first.setup, events) == (second.setup, list(second.events))
    assert len({account for account, _ in rate_month(ENERGY, first.setup, events, "2019-03").bills}) == 120


def test_the_price_list_of_2000_is_the_decree():
    day = date(2000, 1, 1)
    prices = list(ENERGY.price_list(ENERGY.tariffs().on(day), day))

    def column(section, variant):
        return [price.value for price in prices if price.section.startswith(section) and price.variant == variant]

    def numbers(text):
        return [Decimal(number) for number in text.split()]

    assert column("Household", "with VAT") == numbers("0.086 0.046 0.086")
    assert column("Business", "high voltage") == numbers("0.122 0.076 0.046 0.098 0.046 0.093 0.122")
    assert column("Business", "medium voltage") == numbers("0.137 0.085 0.052 0.109 0.052 0.104 0.137")
    assert column("Business", "low voltage") == numbers("0.163 0.101 0.062 0.130 0.062 0.124 0.163")
    assert column("Heat", "with VAT") + column("Briquettes", "with VAT") == numbers("36.41 47.76")
    assert column("Natural gas", "with VAT") == numbers("228 228 253")
