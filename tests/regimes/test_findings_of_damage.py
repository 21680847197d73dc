"""A clean month is damaged at random, and a hold or a finding must stop it. docs/findings.md states what cannot."""

import re
from collections import Counter
from contextlib import nullcontext
from itertools import count
from pathlib import Path
from random import Random

import pytest

import tollbook_bg_energy
import tollbook_bg_rail
import tollbook_lt_gas
import tollbook_ro_traction
from tests.regimes.damage import DAMAGES, by_subject, clean_months, revised
from tollbook.errors import Refusal
from tollbook.notebook import price_month, standing
from tollbook.periods import Period
from tollbook.rating import add_facts
from tollbook.reference import Reference
from tollbook.review import review_month
from tollbook.series import add_all_spread
from tollbook.setup import parse_setup

REGIMES = [each.REGIME for each in (tollbook_bg_energy, tollbook_bg_rail, tollbook_lt_gas, tollbook_ro_traction)]


class CleanMonth:
    """It is measured once, and each damage is laid over its sums."""

    def __init__(self, regime, period):
        setup, earlier, own = clean_months(regime, period, accounts=8 if regime.name == "bg-energy" else 3)
        self.regime, self.period, self.grouped = regime, Period(period), by_subject(regime, own)
        self.setup, self.rows = setup, earlier + own
        self.entries = parse_setup({regime.name: regime}, setup)
        self.reference, self.sums = Reference(regime, self.entries), {}
        facts = standing(regime, earlier + own)
        add_facts(self.sums, regime, facts, self.reference.tariffs)
        self.facts = [fact for fact in facts if self.period in fact.periods()]
        month, found = self._closed((), ())
        assert not (month.holds or found)
        self.billed = {key: bill.totals() for key, bill in month.bills.items()}

    def damages(self, trials):
        random = Random(14)
        return [DAMAGES[trial % len(DAMAGES)](random, self.grouped) for trial in range(trials)]

    def _closed(self, removed, added):
        sums = {month: dict(each) for month, each in self.sums.items()}
        add_facts(sums, self.regime, removed, self.reference.tariffs, subtract=True)
        add_facts(sums, self.regime, added, self.reference.tariffs)
        add_all_spread(sums, self.reference)
        gone = {(fact.type, fact.id) for fact in removed}
        facts = [*(fact for fact in self.facts if (fact.type, fact.id) not in gone), *added]
        month = price_month(self.reference, sums, self.period)
        return month, review_month(self.reference, self.entries, sums, facts, self.period)

    def outcome(self, damage):
        month, found = self._closed(standing(self.regime, damage.removed), standing(self.regime, damage.added))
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
}
TRIALS = 60


@pytest.mark.parametrize("regime", REGIMES, ids=lambda regime: regime.name)
def test_damage_to_a_clean_month_is_stopped_as_often_as_the_manual_says(regime):
    month, outcomes = CleanMonth(regime, "2019-11"), Counter()
    for damage in month.damages(TRIALS):
        outcomes[outcome := month.outcome(damage)] += 1
        assert outcome != "missed" or (damage.how, damage.what) in UNSEEN, damage[:3]
    manual = (Path(__file__).parents[2] / "docs/findings.md").read_text("utf-8")
    stated = re.search(rf"^\| {regime.name} \| (\d+)% \|", manual, re.MULTILINE)
    assert 100 * outcomes["stopped"] // (outcomes["stopped"] + outcomes["missed"]) >= int(stated[1]), outcomes


@pytest.mark.slow
@pytest.mark.parametrize("regime", REGIMES, ids=lambda regime: regime.name)
async def test_a_strict_close_refuses_exactly_the_damage_that_counts_as_stopped(books, regime):
    month, revisions = CleanMonth(regime, "2019-11"), count(2)
    await books.load(month.setup)
    await books.send(month.rows)
    for damage in month.damages(TRIALS // 2):
        await books.send(revised(damage.removed, damage.added, next(revisions)))
        is_stopped = month.outcome(damage) == "stopped"
        with pytest.raises(Refusal, match="cannot close yet") if is_stopped else nullcontext():
            await books.draft(month.period, strict=True)
        await books.send(revised(damage.added, damage.removed, next(revisions)))
    assert await books.close(month.period, strict=True)
