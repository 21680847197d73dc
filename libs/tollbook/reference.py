"""The setup as pricing sees it."""

from collections.abc import Iterable
from datetime import date
from functools import lru_cache
from typing import Generic, cast

import msgspec

from tollbook.charges import Billing, VatTreatment
from tollbook.errors import Waiting
from tollbook.events import ACCOUNT
from tollbook.fields import Model
from tollbook.money import ZERO, trimmed
from tollbook.periods import Period
from tollbook.regime import M, Regime
from tollbook.setup import SetupEntry
from tollbook.tariffs import T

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


class Reference(Generic[T]):
    """One regime's tariffs and sellers, and as many of its other entries as the caller needs."""

    def __init__(self, regime: Regime[T], entries: Iterable[SetupEntry]) -> None:
        """Of two entries for the same thing and first day, the later in `entries` stands."""
        own = [entry for entry in entries if entry.regime == regime.name]
        self.regime = regime
        self.tariffs = regime.tariffs(regime.tariff.model_validate_json(e.body) for e in own if e.kind == "tariff")
        self.sellers = sorted({entry.id for entry in own if entry.kind == "seller"})
        self._billings: dict[tuple[Period, str | None, VatTreatment, str | None], Billing] = {}
        self._versions: dict[str, dict[date, str]] = {}
        self.use((entry.subject, entry.valid_from, entry.body) for entry in own)

    def use(self, versions: Iterable[tuple[str, date, str]]) -> None:
        """Replace the accounts and other entries at hand, each given as subject, first day and body."""
        self._versions = {}
        for subject, valid_from, body in versions:
            self._versions.setdefault(subject, {})[valid_from] = body

    def terms(self, account: str, period: Period, model: type[M]) -> M:
        return cast(M, _checked(model, bytes(_contracts.decode(self._body(ACCOUNT + account, period)).terms)))

    def entry(self, subject: str, period: Period, model: type[M]) -> M:
        return cast(M, _checked(model, self._body(subject, period)))

    def require(self, subject: str, period: Period) -> None:
        self._body(subject, period)

    def billing(self, account: str, period: Period) -> Billing:
        contract = _contracts.decode(self._body(ACCOUNT + account, period))
        key = (period, contract.seller, contract.vat_treatment, contract.vat_ground)
        if key not in self._billings:
            is_taxed = contract.vat_treatment == "standard"
            self._billings[key] = Billing(
                seller=self._seller(account, contract.seller),
                currency=self.tariffs.on(period.last_day).currency,
                vat_rate=trimmed(self.tariffs.vat_rate(period.last_day)) if is_taxed else ZERO,
                prices_include_vat=self.regime.prices_include_vat,
                vat_treatment=contract.vat_treatment,
                vat_ground="" if is_taxed else contract.vat_ground or "",
            )
        return self._billings[key]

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
        versions, first_day = self._versions.get(subject, {}), period.first_day
        if start := max((day for day in versions if day <= first_day), default=None):
            return versions[start]
        kind, _, name = subject.partition(":")
        if versions:
            raise Waiting(f"{kind} {name} is set up only from {min(versions)}; load a version for {period}")
        raise Waiting(f"{kind} {name} is not set up; add it under {kind}s and load it")
