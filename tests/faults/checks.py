"""Checks settled books against the scenario: every close, the numbers, the ledger and the payments."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

import msgspec
from msgspec.structs import replace

from tests.faults.calculation import Fields, MonthOfFacts, Sums, accounts_of, calculate
from tests.faults.payments import faults_of
from tests.faults.regime_data import PERIODS
from tests.faults.scenario import Clerk, FactKey
from tollbook.documents import Document
from tollbook.messages import Annulled, BillRun, Confirm, CutReached, Drafted, Invoiced, Issued, Outcome, RatedCharges
from tollbook_runtime.service.store import Store

_charge = msgspec.json.Decoder(RatedCharges | CutReached).decode
_bill_run = msgspec.json.Decoder(BillRun | Confirm).decode
_document = msgspec.json.Decoder(Issued | Drafted | Annulled | Invoiced).decode
_PRICED_ALONE = ("bg-rail", "lt-gas")
"""In these regimes no account's amount depends on another's."""


class Broken(Exception):
    """A guarantee did not hold."""


class Figures(NamedTuple):
    facts: int = 0
    closes: int = 0
    documents: int = 0
    partial_closes: int = 0
    confirmed: int = 0
    """Drafts that were issued, and after whose cut more facts came."""
    payments: int = 0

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
        self._outcomes: dict[str, Outcome] = {}

    async def check(self, charges: Iterable[bytes], bill_runs: Iterable[bytes], published: Iterable[bytes]) -> Figures:
        """Takes the messages of the topics for charges, bill runs and documents."""
        await self._check_facts()
        rows = await self._stores["invoicing"].pool.fetch("SELECT request, body FROM documents ORDER BY id")
        issued = [(request, msgspec.json.decode(body, type=Document)) for request, body in rows]
        reports = {(m.cut.request, m.regime): m for m in map(_charge, charges) if isinstance(m, CutReached)}
        await self._check_outcomes(reports)
        ends = _ends(map(_bill_run, bill_runs))
        partial_closes = self._check_closes(ends, issued)
        confirmed = self._check_confirmations(
            ends, issued, [m for m in map(_document, published) if isinstance(m, Drafted)]
        )
        documents = [document for _, document in issued]
        _check_numbers(documents)
        for regime in self._clerk.scenario.regimes:
            for period in PERIODS:
                own = sums(d for d in documents if (d.regime, d.period) == (regime, period))
                month, _ = self._month(regime, period, self._clerk.acknowledged, self._clerk.loads[-1][0])
                require_equal(own, calculate(regime, month), f"in the end, {regime} {period}")
                await self._check_ledger(regime, period, own)
        payers, done = self._clerk.scenario.payers, {key for key, outcome in self._outcomes.items() if outcome.done}
        faults = await faults_of(payers, self._stores["ledger"], documents, done)
        require(not faults, "; ".join(faults[:3]))
        counts = len(self._versions), len(self._clerk.closes), len(documents)
        return Figures(*counts, partial_closes, confirmed, len(payers.acknowledged))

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
        """A close is refused if, and only if, a fact names an unknown account that it was not asked to keep back."""
        for request, body in await self._stores["gateway"].pool.fetch("SELECT id, outcome FROM requests"):
            require(body, f"request {request} never ended")
            self._outcomes[request] = msgspec.json.decode(body, type=Outcome)
        for request, (close, _, _) in self._clerk.closes.items():
            outcome, own = self._outcomes[request], [reports[request, regime] for regime in close.regimes]
            unknown = [self._at(request, report)[1] for report in own]
            is_held = any(unknown) and not close.except_held
            if not is_held and not outcome.done and all("overtaken" in detail for detail in outcome.details):
                # Only a partial close or a confirmed draft with a later cut may do that.
                is_held = any(
                    (other.regime, other.cut.period) == (report.regime, close.period)
                    and other.version > report.version
                    and (other.kept_back or other.cut.request in self._clerk.confirmations.values())
                    for report in own
                    for other in reports.values()
                )
            require(outcome.done != is_held, f"{close} ended wrongly: {outcome.message} {outcome.details}")

    def _at(self, request: str, report: CutReached) -> tuple[MonthOfFacts, set[str]]:
        """The month at a cut, and the accounts in it that were not set up."""
        facts = self._covered(request, report.regime, report.version, report.setup_sequence)
        month, known = self._month(report.regime, str(report.cut.period), facts, report.setup_sequence)
        return month, accounts_of(month) - known

    def _check_closes(self, ends: Mapping[str, BillRun | Confirm], issued: Sequence[tuple[str, Document]]) -> int:
        """After each close, an account's documents add up to the facts that it covers, unless it was kept back.

        No fact is in two closes, or in none. Gives the number of closes that kept somebody back.
        """
        so_far: set[str] = set()
        partial_closes = 0
        for request, end in ends.items():
            cut = end.cut if isinstance(end, BillRun) else end.draft
            if not self._outcomes[request].done or (isinstance(end, BillRun) and cut.draft):
                continue
            so_far.add(request)
            partial_closes += any(report.kept_back for report in end.reports)
            require(sorted(cut.regimes) == [report.regime for report in end.reports], f"{cut} left a regime out")
            for report in end.reports:
                regime, kept_back = report.regime, set(report.kept_back)
                place = f"close {len(so_far)}, {regime} {cut.period}"
                month, unknown = self._at(cut.request, report)
                is_right = unknown == kept_back if regime in _PRICED_ALONE or not unknown else unknown <= kept_back
                require(is_right, f"{place} kept back {sorted(kept_back)} for {sorted(unknown)}")
                own = [(by, d) for by, d in issued if by in so_far and (d.regime, d.period) == (regime, cut.period)]
                require(
                    not any(by == request and d.account in kept_back for by, d in own), f"{place} billed one kept back"
                )
                wanted = {key: amount for key, amount in calculate(regime, month).items() if key[0] not in kept_back}
                require_equal(sums(d for _, d in own if d.account not in kept_back), wanted, f"after {place}")
        require(so_far >= {request for request, _ in issued}, "documents were issued by a draft, or by no close")
        return partial_closes

    def _check_confirmations(
        self, ends: Mapping[str, BillRun | Confirm], issued: Sequence[tuple[str, Document]], drafted: Sequence[Drafted]
    ) -> int:
        """A draft is issued once and as it was, if and only if no other draft or close of its month came between."""
        latest: dict[tuple[str, str | None], str] = {}
        raced = 0
        for request, end in ends.items():
            if isinstance(end, BillRun):
                latest |= {(regime, end.cut.period): request for regime in end.cut.regimes}
                continue
            cut, outcome = end.draft, self._outcomes[request]
            months = [(regime, cut.period) for regime in cut.regimes]
            stands = all(latest[month] == cut.request for month in months)
            require(outcome.done == stands, f"confirming {cut} ended wrongly: {outcome.message} {outcome.details}")
            if outcome.done:
                latest |= dict.fromkeys(months, request)
                shown = {m.position: m.document for m in drafted if m.request == cut.request}
                own = [replace(d, id=0, number="") for by, d in issued if by == request]
                require(own == [shown[n] for n in sorted(shown)], f"confirming {cut} issued other documents")
                raced += bool(own) and any(
                    at > report.version and key[0].startswith(report.regime)
                    for report in end.reports
                    for key, at in self._versions.items()
                )
        require(ends.keys() >= self._clerk.confirmations.keys(), "a confirmation never reached invoicing")
        return raced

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
            "AND payment IS NULL AND item IS NULL GROUP BY 1, 2, 3, 4",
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


def _ends(messages: Iterable[BillRun | Confirm]) -> dict[str, BillRun | Confirm]:
    """Each request's last bill run or its confirmation, in the order in which invoicing first got them."""
    return {
        m.request if isinstance(m, Confirm) else m.cut.request: m for m in messages if isinstance(m, Confirm) or m.last
    }


def _nonzero(amounts: Sums) -> Sums:
    return {key: amount for key, amount in amounts.items() if amount}


def _check_numbers(documents: Sequence[Document]) -> None:
    """Each firm's printed numbers count up from 1 in order of issue."""
    counts: Counter[str | None] = Counter()
    for document in documents:
        counts[document.seller.vat_id] += 1
        serial = int("".join(filter(str.isdigit, document.number)))
        require(serial == counts[document.seller.vat_id], f"the numbering has a gap or a repeat at {document.number}")
