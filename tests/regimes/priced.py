"""Shared by the tests of components, net prices and sellers' tariffs: small setups, and a month whose lines hold up."""

from collections import Counter

from tollbook.formulas import evaluate
from tollbook.notebook import Study
from tollbook.samples import sample_account, sample_seller
from tollbook_bg_energy import REGIME as ENERGY

HOME = {"electricity": {"use": "household", "scales": "2"}}


def component(code="fee", price="0.01", per="kwh", kind="electricity", **more):
    names = {"name": f"Sample {code}", "local_name": f"Примерна {code}", "clause": "Sample decision 1"}
    return {"code": code, "kind": kind, "per": per, "price": price, **names, **more}


def energy_tariff(valid_from="2019-01-01", day="0.12", *components, **more):
    currency = "EUR" if valid_from >= "2026" else "BGN"
    prices = {"household": {"day": day, "night": "0.06"}, "components": list(components)}
    return {"regime": "bg-energy", "valid_from": valid_from, "currency": currency, **prices, **more}


def seller(name):
    return sample_seller("bg-energy", "BG", name) | {"id": name}


def account(name, terms=HOME, **more):
    return sample_account("bg-energy", "BG", name, name, 1) | {"terms": terms, **more}


def energy_setup(*tariffs, accounts=None, sellers=("seller",)):
    return {
        "sellers": [seller(name) for name in sellers],
        "accounts": accounts or [account("home")],
        "tariffs": list(tariffs),
        "substations": [{"id": "block", "allocation": "volume"}],
    }


def reading(day, kwh="100", account="home", **more):
    return "bg-energy.scale-reading", {
        "id": f"{account} {day}",
        "account": account,
        "date": day,
        "day_kwh": kwh,
        **more,
    }


def heat(day, mwh, *accounts):
    yield "bg-energy.heat-reading", {"id": day, "substation": "block", "date": day, "mwh": mwh}
    for name in accounts:
        yield (
            "bg-energy.dwelling",
            {"id": name + day, "substation": "block", "account": name, "date": day, "share": "1"},
        )


def month_of(setup, events, period="2019-03", regime=ENERGY):
    """Every line must work out to its amount and lead to facts."""
    study = Study(regime, setup, events)
    month = study.month(period)
    assert not [hold for hold in month.holds if "rules failed" in hold]
    for (name, _), bill in month.bills.items():
        assert len({line.key for line in bill.charge.lines}) == len(bill.charge.lines)
        for line in bill.charge.lines:
            assert evaluate(line.formula) == line.amount
            assert line.clause and study.facts_behind(name, period, line)
    return month


def lines(month, name="home", kind="electricity"):
    return [(line.code, str(line.amount)) for line in month.bills[name, kind].charge.lines]


def by_code(month, name="home", kind="electricity"):
    amounts = Counter()
    for line in month.bills[name, kind].charge.lines:
        amounts[line.code] += line.amount
    return {code: str(amount) for code, amount in amounts.items()}


def totals(month, name="home", kind="electricity"):
    return tuple(map(str, month.bills[name, kind].totals()))
