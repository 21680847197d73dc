"""Checks settled books against the scenario: every close, the numbers and the ledger."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

import msgspec

from tests.faults.calculation import Fields, MonthOfFacts, Sums, accounts_of, calculate
from tests.faults.regime_data import PERIODS
from tests.faults.scenario import Clerk, FactKey
from tollbook.documents import Document
from tollbook.messages import BillRun, CutReached, Outcome, RatedCharges
from tollbook_runtime.service.store import Store

_charge = msgspec.json.Decoder(RatedCharges | CutReached).decode


class Broken(Exception):
    """A guarantee did not hold."""


class Figures(NamedTuple):
    facts: int = 0
    closes: int = 0
    documents: int = 0

    def plus(self, other: "Figures") -> "Figures":
        return Figures(*map(sum, zip(self, other, strict=True)))


def require(holds: object, otherwise: str) -> None:
    if not holds:
        raise Broken(otherwise)


def require_equal(found: Sums, wanted: Sums, what: str) -> None:
    if different := found.items() ^ wanted.items():
        key = min(different)[0]
        has, should = (Decimal(int(side.get(key, 0) * 100)).scaleb(-2) for side in (found, wanted))
        raise Broken(f"{what}: {' '.join(key)} is {has} and should be {should}")


def sums(documents: Iterable[Document]) -> Sums:
    totals: defaultdict[tuple[str, str, str], Fraction] = defaultdict(Fraction)
    for d in documents:
        for name, amount in (("net", d.net), ("vat", d.vat), *((line.code, line.amount) for line in d.lines)):
            totals[d.account, d.kind, name] += Fraction(amount)
    return {key: amount for key, amount in totals.items() if amount}


class Checks:
    """Takes from the books only which facts and setup each close says it covered, and works out the rest itself."""

    def __init__(self, clerk: Clerk, stores: Mapping[str, Store]) -> None:
        self._clerk = clerk
        self._stores = stores
        self._versions: dict[FactKey, int] = {}

    async def check(self, charges: Iterable[bytes], bill_runs: Iterable[bytes]) -> Figures:
        """`charges` and `bill_runs` are the messages of those topics."""
        await self._check_facts()
        rows = await self._stores["invoicing"].pool.fetch("SELECT request, body FROM documents ORDER BY id")
        issued = [(request, msgspec.json.decode(body, type=Document)) for request, body in rows]
        reports = {(m.cut.request, m.regime): m for m in map(_charge, charges) if isinstance(m, CutReached)}
        await self._check_outcomes(reports)
        self._check_closes([msgspec.json.decode(body, type=BillRun) for body in bill_runs], reports, issued)
        documents = [document for _, document in issued]
        _check_numbers(documents)
        for regime in self._clerk.scenario.regimes:
            for period in PERIODS:
                own = sums(d for d in documents if (d.regime, d.period) == (regime, period))
                month, _ = self._month(regime, period, self._clerk.acknowledged, self._clerk.loads[-1][0])
                require_equal(own, calculate(regime, month), f"in the end, {regime} {period}")
                await self._check_ledger(regime, period, own)
        return Figures(len(self._versions), len(self._clerk.closes), len(documents))

    async def _check_facts(self) -> None:
        for name, store in self._stores.items():
            letter = await store.pool.fetchval("SELECT body FROM dead_letters LIMIT 1")
            require(letter is None, f"{name} set a valid message aside: {letter!r:.600}")
        for regime in self._clerk.scenario.regimes:
            rows = await self._stores[regime].pool.fetch("SELECT type, id, revision, version FROM facts")
            self._versions |= {(event_type, name, revision): version for event_type, name, revision, version in rows}
        odd = self._versions.keys() ^ set(self._clerk.acknowledged)
        require(not odd, f"acknowledged and stored facts differ by {sorted(odd)[:3]}")

    async def _check_outcomes(self, reports: Mapping[tuple[str, str], CutReached]) -> None:
        """A close is refused if, and only if, one of its facts names an account that was not set up."""
        outcomes = dict(map(tuple, await self._stores["gateway"].pool.fetch("SELECT id, outcome FROM requests")))
        for request, (close, _, _) in self._clerk.closes.items():
            require(outcomes[request], f"{close} never ended")
            outcome, is_held = msgspec.json.decode(outcomes[request], type=Outcome), False
            for report in (reports[request, regime] for regime in close.regimes):
                facts = self._covered(request, report.regime, report.version, report.setup_sequence)
                month, known = self._month(report.regime, close.period, facts, report.setup_sequence)
                is_held |= not accounts_of(month) <= known
            require(outcome.done != is_held, f"{close} ended wrongly: {outcome.message} {outcome.details}")

    def _check_closes(
        self,
        bill_runs: Sequence[BillRun],
        reports: Mapping[tuple[str, str], CutReached],
        issued: Sequence[tuple[str, Document]],
    ) -> None:
        """After each close, a month's documents add up to the facts that it covers: none is in two, or in none."""
        runs = {(run.cut.request, run.regime): run for run in bill_runs}
        so_far: set[str] = set()
        for cut in dict.fromkeys(run.cut for run in sorted(bill_runs, key=lambda run: run.sequence)):
            if cut.draft or cut.period is None:
                continue
            so_far.add(cut.request)
            for regime in cut.regimes:
                at = runs.get((cut.request, regime)) or reports[cut.request, regime]
                facts = self._covered(cut.request, regime, at.version, at.setup_sequence)
                month, _ = self._month(regime, cut.period, facts, at.setup_sequence)
                own = (d for request, d in issued if request in so_far and (d.regime, d.period) == (regime, cut.period))
                require_equal(sums(own), calculate(regime, month), f"after close {len(so_far)}, {regime} {cut.period}")
        require(so_far >= {request for request, _ in issued}, "documents were issued by a draft, or by no close")

    def _covered(self, request: str, regime: str, version: int, setup_sequence: int) -> list[FactKey]:
        covered = {key for key, at in self._versions.items() if at <= version and key[0].startswith(regime)}
        if asked := self._clerk.closes.get(request):
            before = {key for key in self._clerk.acknowledged[: asked.facts] if key[0].startswith(regime)}
            require(before <= covered, f"{asked.close} left out {sorted(before - covered)[:3]}, acknowledged before it")
            require(asked.setup_sequence <= setup_sequence, f"{asked.close} left out setup loaded before it")
        return list(covered)

    def _month(
        self, regime: str, period: str, keys: Iterable[FactKey], setup_sequence: int
    ) -> tuple[MonthOfFacts, set[str]]:
        """A month as some facts and the setup up to a point make it, and the accounts then known."""
        heads = {key[:2]: key for key in sorted(keys) if key[0].startswith(regime)}
        facts: defaultdict[str, list[Fields]] = defaultdict(list)
        for key in heads.values():
            if "void" not in (fields := self._clerk.scenario.facts[key]):
                facts[key[0].partition(".")[2]].append(fields)
        loads = [setup for sequence, setup in self._clerk.loads if sequence <= setup_sequence]
        tariffs = {t["valid_from"]: t for setup in loads for t in setup.get("tariffs", ()) if t["regime"] == regime}
        accounts = {a["id"] for setup in loads for a in setup.get("accounts", ()) if a["regime"] == regime}
        return MonthOfFacts(period, dict(facts), list(tariffs.values())), accounts

    async def _check_ledger(self, regime: str, period: str, invoiced: Sums) -> None:
        """Revenue, VAT and receivables equal the documents, and nothing stays accrued."""
        balances: defaultdict[tuple[str, str, str], Fraction] = defaultdict(Fraction)
        for account, kind, debit, credit, amount in await self._stores["ledger"].pool.fetch(
            "SELECT account, kind, debit, credit, sum(amount) FROM journal WHERE regime = $1 AND period = $2 "
            "GROUP BY 1, 2, 3, 4",
            regime,
            period,
        ):
            balances[account, kind, debit] += Fraction(amount)
            balances[account, kind, credit] -= Fraction(amount)
        wanted: defaultdict[tuple[str, str, str], Fraction] = defaultdict(Fraction)
        for (account, kind, name), amount in invoiced.items():
            if name in ("net", "vat"):
                wanted[account, kind, "revenue" if name == "net" else "vat"] -= amount
                wanted[account, kind, "receivables"] += amount
        require_equal(_nonzero(balances), _nonzero(wanted), f"the ledger of {regime} {period}")


def _nonzero(amounts: Sums) -> Sums:
    return {key: amount for key, amount in amounts.items() if amount}


def _check_numbers(documents: Sequence[Document]) -> None:
    """Each firm's printed numbers count up from 1 in order of issue."""
    counts: Counter[str | None] = Counter()
    for document in documents:
        counts[document.seller.vat_id] += 1
        serial = int("".join(filter(str.isdigit, document.number)))
        require(serial == counts[document.seller.vat_id], f"the numbering has a gap or a repeat at {document.number}")
