"""A clean month is damaged at random, and a hold or a finding must stop it. docs/findings.md states what cannot."""

import re
from collections import Counter
from pathlib import Path
from random import Random

import pytest

import tollbook_bg_energy
import tollbook_bg_rail
import tollbook_lt_gas
import tollbook_ro_traction
from tests.regimes.damage import DAMAGES, by_subject, clean_months
from tollbook.notebook import price_month, standing
from tollbook.periods import Period
from tollbook.rating import add_facts
from tollbook.reference import Reference
from tollbook.review import review_month
from tollbook.setup import parse_setup

REGIMES = [each.REGIME for each in (tollbook_bg_energy, tollbook_bg_rail, tollbook_lt_gas, tollbook_ro_traction)]


class CleanMonth:
    """It is measured once, and each damage is laid over its sums."""

    def __init__(self, regime, period):
        setup, earlier, own = clean_months(regime, period, accounts=8 if regime.name == "bg-energy" else 3)
        self.regime, self.period, self.grouped = regime, Period(period), by_subject(regime, own)
        self.entries = parse_setup({regime.name: regime}, setup)
        self.reference, self.sums = Reference(regime, self.entries), {}
        facts = standing(regime, earlier + own)
        add_facts(self.sums, regime, facts, self.reference.tariffs)
        self.facts = [fact for fact in facts if self.period in fact.periods()]
        month = price_month(self.reference, self.sums, self.period)
        assert not month.holds
        assert review_month(self.reference, self.entries, self.sums, self.facts, self.period) == []
        self.billed = {key: bill.totals() for key, bill in month.bills.items()}

    def outcome(self, damage):
        removed, added = standing(self.regime, damage.removed), standing(self.regime, damage.added)
        sums = {month: dict(each) for month, each in self.sums.items()}
        add_facts(sums, self.regime, removed, self.reference.tariffs, subtract=True)
        add_facts(sums, self.regime, added, self.reference.tariffs)
        gone = {(fact.type, fact.id) for fact in removed}
        facts = [fact for fact in self.facts if (fact.type, fact.id) not in gone] + added
        month = price_month(self.reference, sums, self.period)
        found = review_month(self.reference, self.entries, sums, facts, self.period)
        assert "check-failed" not in {finding.kind for finding in found}
        if month.holds or found:
            return "stopped"
        return "harmless" if {key: bill.totals() for key, bill in month.bills.items()} == self.billed else "missed"


# The table "What cannot be caught" of docs/findings.md.
UNSEEN = {
    ("drop", "bg-energy.briquette-sale"),
    ("drop", "lt-gas.interruption"),
    ("multiply", "bg-energy.interval-reading.kwh"),
    ("multiply", "bg-energy.interval-reading.kvarh"),
    ("multiply", "bg-energy.interval-reading.exported_kvarh"),
    ("multiply", "bg-rail.energy-reading.mwh"),
    ("multiply", "bg-rail.train-run.gross_tonnes"),
}
TRIALS = 60


@pytest.mark.parametrize("regime", REGIMES, ids=lambda regime: regime.name)
def test_damage_to_a_clean_month_is_stopped_as_often_as_the_manual_says(regime):
    month, random, outcomes = CleanMonth(regime, "2019-11"), Random(14), Counter()
    for trial in range(TRIALS):
        damage = DAMAGES[trial % len(DAMAGES)](random, month.grouped)
        outcomes[outcome := month.outcome(damage)] += 1
        assert outcome != "missed" or (damage.how, damage.what) in UNSEEN, damage[:3]
    manual = (Path(__file__).parents[2] / "docs/findings.md").read_text("utf-8")
    stated = re.search(rf"^\| {regime.name} \| (\d+)% \|", manual, re.MULTILINE)
    assert 100 * outcomes["stopped"] // (outcomes["stopped"] + outcomes["missed"]) >= int(stated[1]), outcomes
