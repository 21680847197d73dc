"""The setup as pricing sees it."""

from collections.abc import Iterable
from copy import copy
from datetime import date
from functools import lru_cache
from typing import Generic, Self, cast

import msgspec

from tollbook.charges import Billing, VatTreatment
from tollbook.errors import Waiting
from tollbook.events import ACCOUNT
from tollbook.fields import Model
from tollbook.money import ZERO, trimmed
from tollbook.periods import FIRST_DAY, Period
from tollbook.regime import M, Regime
from tollbook.setup import SetupEntry
from tollbook.tariffs import T, Tariffs

__all__ = ["Reference"]


class _Contract(msgspec.Struct, gc=False):
    """The part of a stored account that bears on amounts."""

    seller: str | None = None
    vat_treatment: VatTreatment = "standard"
    vat_ground: str | None = None
    terms: msgspec.Raw = msgspec.Raw(b"{}")


_contracts = msgspec.json.Decoder(_Contract)


@lru_cache(maxsize=4096)
def _checked(model: type[Model], body: bytes | str) -> Model:
    """Thousands of households have the same terms, so each wording is checked once."""
    return model.model_validate_json(body)


def _term_changes(entries: Iterable[SetupEntry]) -> dict[str, tuple[date, ...]]:
    days: dict[str, set[date]] = {}
    for entry in entries:
        if entry.kind == "account" and entry.valid_from.day != 1:
            days.setdefault(entry.subject, set()).add(entry.valid_from)
    return {subject: tuple(sorted(own)) for subject, own in days.items()}


class Reference(Generic[T]):
    """One regime's tariffs and sellers, and as many of its other entries as the caller needs."""

    def __init__(self, regime: Regime[T], entries: Iterable[SetupEntry]) -> None:
        """Of two entries for the same thing and first day, the later in `entries` stands.

        `entries` must have every version of an account that begins within a month.
        """
        own = [entry for entry in entries if entry.regime == regime.name]
        self.regime = regime
        self.tariffs = regime.tariffs(regime.tariff.model_validate_json(e.body) for e in own if e.kind == "tariff")
        if regime.has_daily_terms:
            self.tariffs.term_changes = _term_changes(own)
        self.sellers = sorted({entry.id for entry in own if entry.kind == "seller"})
        self._billings: dict[tuple[Period, str | None, VatTreatment, str | None], Billing] = {}
        self._versions: dict[str, dict[date, str]] = {}
        self.use((entry.subject, entry.valid_from, entry.body) for entry in own)

    def use(self, versions: Iterable[tuple[str, date, str]]) -> None:
        """Replace the accounts and other entries at hand, each given as subject, first day and body."""
        self._versions = {}
        for subject, valid_from, body in versions:
            self._versions.setdefault(subject, {})[valid_from] = body

    def using(self, versions: Iterable[tuple[str, date, str]]) -> Self:
        """The same tariffs and sellers with other entries at hand."""
        other = copy(self)
        other.use(versions)
        return other

    def terms(self, account: str, period: Period, model: type[M]) -> M:
        return cast(M, _checked(model, bytes(_contracts.decode(self._body(ACCOUNT + account, period)).terms)))

    def terms_on(self, account: str, day: date, model: type[M]) -> M:
        versions = self._versions.get(ACCOUNT + account)
        if not versions:
            return self.terms(account, Period.of(day), model)
        body = versions[max((start for start in versions if start <= day), default=min(versions))]
        return cast(M, _checked(model, bytes(_contracts.decode(body).terms)))

    def changes(self, account: str) -> list[date]:
        return [start for start in self._versions.get(ACCOUNT + account, ()) if start != FIRST_DAY]

    def entry(self, subject: str, period: Period, model: type[M]) -> M:
        return cast(M, _checked(model, self._body(subject, period)))

    def require(self, subject: str, period: Period) -> None:
        self._body(subject, period)

    def billing(self, account: str, period: Period) -> Billing:
        contract = _contracts.decode(self._body(ACCOUNT + account, period))
        key = (period, contract.seller, contract.vat_treatment, contract.vat_ground)
        if key not in self._billings:
            is_taxed = contract.vat_treatment == "standard"
            is_gross = self.tariffs.on(period.last_day).includes_vat(self.regime.prices_include_vat)
            if is_gross and not is_taxed:
                raise Waiting(
                    f"account {account} has vat_treatment {contract.vat_treatment}, but the prices of {period} include "
                    "VAT; load a tariff with prices_include_vat: false, or the account without vat_treatment"
                )
            self._billings[key] = Billing(
                seller=self._seller(account, contract.seller),
                currency=self.tariffs.on(period.last_day).currency,
                vat_rate=trimmed(self.tariffs.vat_rate(period.last_day)) if is_taxed else ZERO,
                prices_include_vat=is_gross,
                vat_treatment=contract.vat_treatment,
                vat_ground="" if is_taxed else contract.vat_ground or "",
            )
        return self._billings[key]

    def seller(self, account: str, period: Period) -> str:
        return self._seller(account, _contracts.decode(self._body(ACCOUNT + account, period)).seller)

    def under(self, tariffs: Tariffs[T]) -> Self:
        """The same setup with one seller's tariffs."""
        own = copy(self)
        own.tariffs, own._billings = tariffs, {}
        return own

    def _seller(self, account: str, named: str | None) -> str:
        if named is None and len(self.sellers) == 1:
            return self.sellers[0]
        if not self.sellers:
            raise Waiting(f"{self.regime.name} has no seller; add one under sellers and load it")
        if named is None:
            raise Waiting(f"account {account} must name its seller, one of {', '.join(self.sellers)}")
        if named not in self.sellers:
            raise Waiting(f"seller {named} of account {account} is not set up; add it under sellers and load it")
        return named

    def _body(self, subject: str, period: Period) -> str:
        versions = self._versions.get(subject, {})
        if len(versions) == 1 and FIRST_DAY in versions:
            return versions[FIRST_DAY]
        last_day = period.last_day
        if start := max((day for day in versions if day <= last_day), default=None):
            return versions[start]
        kind, _, name = subject.partition(":")
        if versions:
            raise Waiting(f"{kind} {name} is set up only from {min(versions)}; load a version for {period}")
        raise Waiting(f"{kind} {name} is not set up; add it under {kind}s and load it")
