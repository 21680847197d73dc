"""A tariff for each seller. A fact does not say who will bill it, so it is measured under each seller's versions.

Those determinants stand under `SELLER` and the seller's id, beside the general ones. Pricing knows the account, and
shows the regime one seller's tariffs and determinants as if there were no others.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import suppress
from typing import TYPE_CHECKING, Any

from msgspec.structs import replace

from tollbook.charges import Key, Line, Rated
from tollbook.errors import Waiting, did_you_mean
from tollbook.events import ACCOUNT
from tollbook.periods import Period
from tollbook.reference import Reference
from tollbook.regime import Determinants, Measure, SubjectMonth
from tollbook.tariffs import Tariffs

if TYPE_CHECKING:
    from tollbook.rating import Result

__all__ = ["SELLER", "measured_for_sellers", "priced_for_sellers", "seen_by"]

SELLER = "!seller"

_Others = Mapping[SubjectMonth, Determinants]
_Price = Callable[[Reference[Any], SubjectMonth, Determinants, _Others], "Result"]


def _prefix(tariffs: Tariffs[Any], seller: str | None, period: str) -> Key:
    """What a seller's determinants of a month begin with: nothing, until it has a version of its own."""
    has_own = seller in tariffs.sellers and tariffs.sellers[seller] <= Period(period).last_day
    return (SELLER, seller) if seller and has_own else ()


def measured_for_sellers(
    measure: Callable[[Tariffs[Any]], list[Measure]], period: Period, tariffs: Tariffs[Any]
) -> list[Measure]:
    found = measure(tariffs.of(None))
    for seller in tariffs.sellers:
        if prefix := _prefix(tariffs, seller, period):
            found += [(subject, prefix + key, value) for subject, key, value in measure(tariffs.of(seller))]
    return found


def seen_by(tariffs: Tariffs[Any], seller: str | None, period: str, determinants: Determinants) -> Determinants:
    """A month's determinants as one seller's tariffs measure them."""
    if prefix := _prefix(tariffs, seller, period):
        return {key[2:]: value for key, value in determinants.items() if key[:2] == prefix}
    return {key: value for key, value in determinants.items() if key[0] != SELLER}


def _sellers(reference: Reference[Any], subjects: Iterable[str], period: Period) -> Iterator[tuple[str, str]]:
    """The accounts among some subjects, each with its seller, as far as that is known."""
    for subject in subjects:
        if subject.startswith(ACCOUNT):
            with suppress(Waiting):
                yield subject.removeprefix(ACCOUNT), reference.seller(subject.removeprefix(ACCOUNT), period)


def priced_for_sellers(
    price: _Price,
    reference: Reference[Any],
    month: SubjectMonth,
    determinants: Determinants,
    others: _Others,
    entries: Iterable[str],
) -> "Result":
    """A subject that charges accounts of several sellers is priced for each, and an account gets its own seller's."""
    sellers = dict(_sellers(reference, (month.subject, *entries), month.period))
    tariffs, results = reference.tariffs, {}
    billing: list[str | None] = [*sorted(set(sellers.values()))]
    for seller in billing or [None]:
        own = seen_by(tariffs, seller, month.period, determinants)
        theirs = {other: seen_by(tariffs, seller, other.period, sums) for other, sums in others.items()}
        result = price(reference.under(tariffs.of(seller)), month, own, theirs)
        doubts = _doubts(reference, seller, month.period) if seller and result.accounts else ()
        result = replace(result, warnings=(*result.warnings, *doubts))
        results[seller] = _with_stored_keys(result, tariffs, seller, month.period)
    first, *rest = results.values()
    if not rest:
        return first
    holds = tuple(dict.fromkeys(hold for result in results.values() for hold in result.holds))
    accounts = {
        account: replace(rated, provisional=bool(holds))
        for seller, result in results.items()
        for account, rated in result.accounts.items()
        if sellers.get(account, billing[0]) == seller
    }
    warnings = tuple(dict.fromkeys(warning for result in results.values() for warning in result.warnings))
    findings = tuple(dict.fromkeys(finding for result in results.values() for finding in result.findings))
    return replace(first, accounts=accounts, holds=holds, warnings=warnings, findings=findings)


def _doubts(reference: Reference[Any], seller: str, period: Period) -> Iterator[str]:
    """A misspelt seller, or one that was left out, would otherwise bill at other prices without a word."""
    tariffs = reference.tariffs
    started = [name for name in tariffs.sellers if _prefix(tariffs, name, period)]
    if not started or seller in started:
        return
    for name in started:
        if name not in reference.sellers:
            yield (
                f"a {tariffs.regime} tariff names seller {name}, which is not set up, and seller {seller} bills "
                f"{period} by the general tariff{did_you_mean(name, reference.sellers)}"
            )
    if tariffs.first_own > period.last_day:
        yield (
            f"other sellers have tariffs of their own, but seller {seller} bills {period} at the prices that ship "
            "with Tollbook; load a version for it, or one that names no seller"
        )


def _with_stored_keys(result: "Result", tariffs: Tariffs[Any], seller: str | None, period: Period) -> "Result":
    """Sources must name determinants as they are stored, to lead to the facts."""
    prefix = _prefix(tariffs, seller, period)
    if not prefix:
        return result

    def lines(own: Iterable[Line]) -> tuple[Line, ...]:
        return tuple(
            replace(
                line,
                sources=tuple(prefix + key for key in line.sources),
                borrowed=tuple(replace(s, key=_prefix(tariffs, seller, s.period) + s.key) for s in line.borrowed),
            )
            for line in own
        )

    def rated(own: Rated) -> Rated:
        charges = (replace(c, lines=lines(c.lines), interim=c.interim and lines(c.interim)) for c in own.charges)
        return replace(own, charges=tuple(charges))

    holds = tuple(replace(hold, sources=tuple(prefix + key for key in hold.sources)) for hold in result.holds)
    return replace(result, accounts={name: rated(own) for name, own in result.accounts.items()}, holds=holds)
