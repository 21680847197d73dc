"""Small setups for the tests of findings."""

from itertools import count

from tollbook.notebook import Study
from tollbook.periods import Period
from tollbook.samples import sample_account, sample_seller

_ids = count(1)


def row(kind, **fields):
    return kind, {"id": f"r{next(_ids)}"} | {name.rstrip("_"): str(value) for name, value in fields.items()}


def end(period):
    return Period(period).last_day


def parties(regime, *people, thresholds=None, companies=(), **terms):
    """A seller and its accounts. Those that are given with terms are private persons too, unless among `companies`."""
    name, country = regime.name, regime.country.code
    accounts = [
        sample_account(name, country, each, each, number, is_person=each not in companies)
        | {"terms": terms.get(each, {})}
        for number, each in enumerate(dict.fromkeys((*people, *companies, *terms)), 1)
    ]
    return {
        "sellers": [sample_seller(name, country, "Seller") | {"thresholds": thresholds or {}}],
        "accounts": accounts,
    }


def findings(regime, setup, rows, period):
    return Study(regime, setup, rows).findings(period)


def brief(found):
    """Each finding's kind, subject and amount."""
    assert all(finding.cause and finding.cure for finding in found)
    return [(each.kind, each.subject, None if each.amount is None else str(each.amount)) for each in found]
