"""What the reviewer does alike for every regime."""

import re
from dataclasses import replace

import pytest
from pydantic import ValidationError

from tests.regimes.damage import clean_months
from tests.regimes.reviewed import brief, end, findings, parties, row
from tests.regimes.test_bg_regimes import starter
from tests.regimes.test_findings_of_bg_energy import FEB, HOME, JAN, SHOP, reading
from tests.regimes.test_findings_of_damage import REGIMES
from tests.support.servers import ROOT
from tollbook.checks import Checks
from tollbook.findings import Finding
from tollbook_bg_energy import REGIME

SETUP = parties(REGIME, a=SHOP)
BARE = replace(REGIME, review=None, lookalike_fields={})


@pytest.mark.parametrize("period", ["2019-05", "2019-12"])
@pytest.mark.parametrize("regime", REGIMES, ids=lambda regime: regime.name)
def test_three_sample_months_in_a_row_are_clean(regime, period):
    setup, earlier, own = clean_months(regime, period, 3, 40 if regime is REGIME else 3)
    assert findings(regime, setup, earlier + own, period) == []


@pytest.mark.parametrize(
    ("regime", "period"), list(zip(REGIMES, ["2000-02", "2019-03", "2018-01", "2019-07"], strict=True))
)
def test_a_starter_is_clean(regime, period):
    assert findings(regime, *starter(regime), period) == []


@pytest.mark.parametrize("regime", REGIMES, ids=lambda regime: regime.name)
def test_lookalike_fields_are_fields_of_their_events(regime):
    assert regime.lookalike_fields
    for kind, fields in regime.lookalike_fields.items():
        assert set(fields) <= regime.events[kind].model_fields.keys()


def test_the_manual_lists_every_kind_that_the_source_names():
    source = "".join(path.read_text("utf-8") for top in ("libs", "services") for path in (ROOT / top).rglob("*.py"))
    kinds = set(
        re.findall(r'[Ff]inding\(\s*"([a-z-]+)"|"(missing-[a-z-]+|(?:rejected|conflicting|skipped|stale)-row)"', source)
    )
    listed = re.findall(r"^\| `([a-z-]+)` \|", (ROOT / "docs/findings.md").read_text("utf-8"), re.MULTILINE)
    assert {"".join(kind) for kind in kinds} == set(listed)


def test_facts_look_alike_by_their_parsed_values():
    rows = [reading(JAN, "100", id="x"), reading(JAN, "100.00", "", id="y"), reading(JAN, 101)]
    [found] = findings(REGIME, SETUP, rows, JAN)
    assert brief([found]) == [("lookalike-facts", "account:a", "12.40")]
    assert found.cause.endswith("x = y")
    assert findings(REGIME, SETUP, rows[::-1], JAN) == [found]
    assert not findings(REGIME, SETUP, [*rows, row("bg-energy.scale-reading", id="y", revision=2, void=True)], JAN)


def test_equal_facts_of_two_accounts_do_not_look_alike():
    assert not findings(REGIME, parties(REGIME, a=SHOP, b=SHOP), [reading(JAN, 9), reading(JAN, 9, account="b")], JAN)


def test_a_regime_without_rules_has_its_charges_watched():
    january = reading(JAN, 1000)
    assert not findings(BARE, SETUP, [january, reading(FEB, 4000)], FEB)
    assert brief(findings(BARE, SETUP, [january], FEB)) == [("missing-subject", "account:a", "124.00")]
    found = findings(BARE, SETUP, [january, reading(FEB, 10_000)], FEB)
    assert brief(found) == [("unusual-quantity", "account:a", "1116.00")]


def test_what_was_billed_in_leva_is_at_stake_in_euro():
    setup = parties(REGIME, a={"gas": {"supply": "distribution"}})
    rows = [row("bg-energy.gas-reading", account="a", date=end("2025-12"), nm3=1000)]
    assert brief(findings(REGIME, setup, rows, "2026-01")) == [("missing-reading", "account:a", "129.36")]


def test_a_rule_that_fails_is_a_finding_and_the_others_still_run():
    def broken(history):
        raise KeyError("zone")

    for review in (broken, Checks((broken,))):
        found = findings(replace(BARE, review=review), SETUP, [reading(JAN, 1000)], FEB)
        assert [each.kind for each in found] == ["check-failed", "missing-subject"]
        assert "KeyError('zone')" in found[0].cause


def test_an_entry_is_reviewed_though_it_has_no_facts():
    regime = replace(BARE, entry_reviews={"substation": lambda history: [Finding("idle", history.subject, "a", "b")]})
    setup = SETUP | {"substations": [{"id": "block", "allocation": "volume"}]}
    assert brief(findings(regime, setup, [], JAN)) == [("idle", "substation:block", None)]


def test_each_account_has_the_thresholds_of_its_own_seller():
    setup = parties(REGIME, a=SHOP, b=SHOP)
    setup["sellers"].append(setup["sellers"][0] | {"id": "wary", "thresholds": {"history_factor": 2}})
    setup["accounts"] = [
        each | {"seller": name} for each, name in zip(setup["accounts"], ("seller", "wary"), strict=True)
    ]
    rows = [reading(period, kwh, account=name) for name in "ab" for period, kwh in ((JAN, 1000), (FEB, 3000))]
    assert brief(findings(REGIME, setup, rows, FEB)) == [("unusual-quantity", "account:b", "248.00")]


@pytest.mark.parametrize("wrong", [{"history_factor": 1}, {"least_amount": -1}, {"histroy_factor": 3}])
def test_a_threshold_that_makes_no_sense_is_refused(wrong):
    with pytest.raises(ValidationError, match=next(iter(wrong))):
        findings(REGIME, parties(REGIME, thresholds=wrong), [], JAN)


def test_a_seller_with_a_tariff_of_its_own_is_reviewed_under_it():
    own = {"regime": "bg-energy", "seller": "seller", "valid_from": "2026-01-01", "currency": "EUR"}
    setup = parties(REGIME, a=HOME) | {"tariffs": [own | {"household": {"day": 1, "night": 1}}]}
    rows = [reading("2026-01", 100), reading("2026-02", 600)]
    assert brief(findings(REGIME, setup, rows, "2026-02")) == [("unusual-quantity", "account:a", "500.00")]
    assert brief(findings(REGIME, setup, rows, "2026-03")) == [("missing-reading", "account:a", "600.00")]
