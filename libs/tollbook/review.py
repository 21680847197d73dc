"""Runs a regime's checks on one month. The rating service and a notebook both review through here."""

from collections.abc import Hashable, Iterable, Mapping
from contextlib import suppress
from decimal import Decimal
from typing import Any

from tollbook.charges import ONE_OFF
from tollbook.checks import Checks
from tollbook.errors import Waiting
from tollbook.events import ACCOUNT, Event
from tollbook.findings import Finding, History, Thresholds, basis_of, named
from tollbook.money import ZERO, cents, exact
from tollbook.parties import Seller
from tollbook.periods import Period
from tollbook.rating import WAITING, Sums, add_facts, merged, needs, price
from tollbook.reference import Reference
from tollbook.regime import AnyRegime, Determinants, Months, Needs, SubjectMonth
from tollbook.seller_tariffs import seen_by
from tollbook.setup import SetupEntry

__all__ = ["Others", "Reviewer", "lookalike_key", "other_accounts", "review_month"]

Others = Mapping[SubjectMonth, Determinants]

_NONE: Mapping[Any, Any] = {}


def lookalike_key(regime: AnyRegime, fact: Event) -> Hashable | None:
    """Facts with equal keys look like one. Values are compared as parsed, so `1.50` is `1.5`."""
    fields = regime.all_lookalike_fields.get(fact.type)
    return None if fields is None else (fact.type, fact.subjects()[0], *[getattr(fact, name) for name in fields])


def other_accounts(facts: Iterable[Event], subject: str) -> tuple[str, ...]:
    """The accounts that a subject's facts are about besides."""
    accounts = {each for fact in facts for each in fact.subjects() if each.startswith(ACCOUNT)} - {subject}
    return tuple(sorted(each.removeprefix(ACCOUNT) for each in accounts))


class Reviewer:
    """One regime's month. `entries` has at least its sellers; the reference must hold what `needs` names."""

    def __init__(self, reference: Reference[Any], entries: Iterable[SetupEntry], period: Period) -> None:
        self.period = period
        self._reference, self._regime = reference, reference.regime
        self.earlier = tuple(period.plus(-back) for back in range(1, max(self._regime.months_reviewed, 1) + 1))
        """The months that it looks back on, the latest first."""
        self._by_seller = {
            entry.id: Seller.model_validate_json(entry.body).thresholds
            for entry in entries
            if (entry.regime, entry.kind) == (self._regime.name, "seller")
        }
        distinct = set(self._by_seller.values()) or {Thresholds()}
        self._common = distinct.pop() if len(distinct) == 1 else None
        review = self._regime.review
        self._checks = review if isinstance(review, Checks) else Checks((review,) if review else ())
        self._entry_checks = {
            kind: Checks((rule,), lambda *_: _NONE) for kind, rule in self._regime.entry_reviews.items()
        }

    def needs(self, subject: str, months: Months) -> Needs:
        """The `others` that reviewing a subject reads, and the entries besides its own."""
        now = needs(self._regime, SubjectMonth(subject, self.period), months.get(self.period, _NONE))
        before = needs(self._regime, SubjectMonth(subject, self.earlier[0]), months.get(self.earlier[0], _NONE))
        return Needs(now.cells, tuple(dict.fromkeys(now.entries + before.entries))) if before.entries else now

    def review(
        self, subject: str, months: Months, totals: Mapping[Period, Decimal], others: Others = _NONE
    ) -> list[Finding]:
        """A subject's findings, from its determinants and totals in this month and the `earlier` ones.

        Facts that wait hold the subject and leave its month incomplete, so it is reviewed once they are rated.
        """
        if subject.startswith(ONE_OFF):
            return []
        history = self._history(subject, months, totals, others)
        for key in history.determinants:
            if key[0] == WAITING:
                return []
        if not history.determinants and self.earlier[0] not in history.earlier:
            return []
        with exact():
            return self._checks(history)

    def review_entry(
        self, subject: str, months: Months, totals: Mapping[Period, Decimal], others: Others = _NONE
    ) -> list[Finding]:
        """The further findings of an entry whose kind is in `entry_reviews`, with or without determinants."""
        checks = self._entry_checks.get(subject.partition(":")[0])
        with exact():
            return checks(self._history(subject, months, totals, others)) if checks else []

    def lookalikes(
        self, subject: str, facts: Iterable[Event], determinants: Determinants = _NONE, others: Others = _NONE
    ) -> list[Finding]:
        """One finding for each type of which a subject has facts that look like one.

        `facts` stand in this month, and include all that may have a double. `determinants` give the money at stake.
        """
        alike: dict[Hashable, list[Event]] = {}
        for fact in facts:
            if (key := lookalike_key(self._regime, fact)) is not None and fact.subjects()[0] == subject:
                alike.setdefault(key, []).append(fact)
        by_type: dict[str, list[list[Event]]] = {}
        for group in alike.values():
            if len(group) > 1:
                by_type.setdefault(group[0].type, []).append(sorted(group, key=lambda fact: fact.id))
        return [self._lookalike(subject, groups, determinants, others) for _, groups in sorted(by_type.items())]

    def _lookalike(
        self, subject: str, groups: list[list[Event]], determinants: Determinants, others: Others
    ) -> Finding:
        event_type, doubles = groups[0][0].type, [fact for group in groups for fact in group[1:]]
        sets = named(f"{group[0].id} = {named(fact.id for fact in group[1:])}" for group in groups)
        cause = (
            f"{subject.replace(':', ' ', 1)} has {len(doubles) + len(groups)} {event_type} facts in {self.period} "
            f"that look like {len(groups)}, since they differ in id but not in "
            f"{', '.join(self._regime.all_lookalike_fields[event_type])}: {sets}"
        )
        cure = "void those that were sent again; if each one is real, acknowledge this"
        amount = self.added_by(doubles, subject, determinants, others)
        basis = basis_of(fact for group in groups for fact in group)
        return Finding("lookalike-facts", subject, cause, cure, amount, other_accounts(doubles, subject), basis=basis)

    def added_by(self, facts: list[Event], subject: str, determinants: Determinants, others: Others) -> Decimal | None:
        """By how much some of its facts change what a subject's month comes to, where that can be known."""
        if not determinants:
            return None
        month = SubjectMonth(subject, self.period)
        change: Sums = {}
        add_facts(change, self._regime, facts, self._reference.tariffs, subtract=True, only=(self.period,))
        totals = []
        for sums in (determinants, merged(determinants, change.get(month, _NONE))):
            result = price(self._reference, month, sums, others)
            if result.holds:
                return None
            totals.append(sum((rated.total() for rated in result.accounts.values()), ZERO))
        return cents(abs(totals[0] - totals[1])) if any(totals) else None

    def _history(self, subject: str, months: Months, totals: Mapping[Period, Decimal], others: Others) -> History[Any]:
        """A subject is reviewed under the thresholds and tariffs of its seller."""
        reference, thresholds, tariffs = self._reference, self._common, self._reference.tariffs
        if thresholds is None or tariffs.sellers:
            seller = self._seller(subject, months)
            thresholds = thresholds or self._by_seller.get(seller or "") or Thresholds()
            if tariffs.sellers:
                months = {period: seen_by(tariffs, seller, period, sums) for period, sums in months.items()}
                others = {other: seen_by(tariffs, seller, other.period, sums) for other, sums in others.items()}
                reference = reference.under(tariffs.of(seller))
        earlier = {period: sums for period in self.earlier if (sums := months.get(period))}
        now = months.get(self.period, _NONE)
        return History(subject, self.period, now, earlier, totals, reference.tariffs, reference, thresholds, others)

    def _seller(self, subject: str, months: Months) -> str | None:
        """That of the account, or of the first account that the subject charges, or else the regime's first."""
        for each in (subject, *self.needs(subject, months).entries):
            if each.startswith(ACCOUNT):
                with suppress(Waiting):
                    return self._reference.seller(each.removeprefix(ACCOUNT), self.period)
        return min(self._by_seller, default=None)


def review_month(
    reference: Reference[Any], entries: Iterable[SetupEntry], sums: Sums, facts: Iterable[Event], period: Period
) -> list[Finding]:
    """Every finding of a month whose setup, sums and standing facts are all in memory."""
    entries, regime = list(entries), reference.regime
    reviewer, held = Reviewer(reference, entries, period), {month: merged({}, each) for month, each in sums.items()}
    own_facts: dict[str, list[Event]] = {}
    for fact in facts:
        if period in fact.periods():
            own_facts.setdefault(fact.subjects()[0], []).append(fact)

    def others(month: SubjectMonth) -> Others:
        return {other: held.get(other, {}) for other in needs(regime, month, held.get(month, {})).cells}

    listed = {entry.subject for entry in entries if entry.regime == regime.name and entry.kind in regime.entry_reviews}
    found: list[Finding] = []
    readers: dict[SubjectMonth, list[str]] = {}
    for subject in sorted(listed.union(subject for subject, _ in held)):
        months = {each: held[subject, each] for each in (period, *reviewer.earlier) if held.get((subject, each))}
        totals, read = {}, others(SubjectMonth(subject, period))
        for each, determinants in months.items():
            result = price(reference, SubjectMonth(subject, each), determinants, others(SubjectMonth(subject, each)))
            totals[each] = sum((rated.total() for rated in result.accounts.values()), ZERO)
            found += result.findings if each == period else ()
        found += reviewer.review(subject, months, totals, read)
        found += reviewer.review_entry(subject, months, totals, read) if subject in listed else ()
        found += reviewer.lookalikes(subject, own_facts.get(subject, ()), months.get(period, {}), read)
        for other in read:
            readers.setdefault(other, []).append(subject)
    with exact():
        for month in sorted(SubjectMonth(*each) for each in held if each[1] == period):
            if review := regime.relay_reviews.get(month.subject.partition(":")[0]):
                found += review(month, held[month], readers.get(month, ()))
    return found
