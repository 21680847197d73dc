"""Setup entries: checked once when they are loaded, then stored and sent in one form."""

from collections.abc import Iterable, Mapping
from datetime import date
from typing import Any

import msgspec

from tollbook.errors import Refusal, did_you_mean, shown
from tollbook.fields import Model
from tollbook.parties import Account, Entry, NoTerms, Seller
from tollbook.periods import FIRST_DAY
from tollbook.regime import AnyRegime
from tollbook.sources import Source
from tollbook.tariff_checks import check_tariff
from tollbook.tariffs import Tariff

__all__ = ["SetupEntry", "entry_model", "list_names", "parse_entry", "parse_setup"]


class SetupEntry(msgspec.Struct, frozen=True, gc=False):
    """A later entry with the same regime, kind, id and first day replaces an earlier one."""

    regime: str
    kind: str
    id: str
    valid_from: date
    body: str
    """The checked entry, as JSON."""

    @staticmethod
    def of(regime: str, subject: str, valid_from: date, body: str) -> "SetupEntry":
        kind, _, name = subject.partition(":")
        return SetupEntry(regime, kind, name, valid_from, body)

    @property
    def subject(self) -> str:
        return f"{self.kind}:{self.id}"


def list_names(regimes: Iterable[AnyRegime]) -> list[str]:
    """The top-level lists that a setup file may have."""
    return ["sellers", "accounts", "tariffs", "sources", *(f"{kind}s" for regime in regimes for kind in regime.entries)]


def entry_model(
    regimes: Mapping[str, AnyRegime], list_name: str, data: Mapping[str, Any]
) -> tuple[AnyRegime, type[Model]]:
    """The regime to which an item of a list belongs, and the model that checks it."""
    kind = list_name.removesuffix("s")
    name = data.get("regime")
    for regime in regimes.values():
        if kind in regime.entries and name in (None, regime.name):
            return regime, regime.entries[kind]
    if not isinstance(name, str) or name not in regimes:
        problem = "is required" if name is None else f"{shown(name)} is not known"
        raise Refusal(f"regime: {problem}; the regimes are {', '.join(regimes)}{did_you_mean(str(name), regimes)}")
    regime = regimes[name]
    models: dict[str, type[Model]]
    models = {"sellers": Seller, "accounts": regime.account, "tariffs": regime.tariff, "sources": Source}
    if list_name not in models:
        raise Refusal(f"{name} has no {list_name}")
    return regime, models[list_name]


def parse_entry(regimes: Mapping[str, AnyRegime], list_name: str, data: Mapping[str, Any]) -> SetupEntry:
    """Check one item of a setup list. Raises pydantic's `ValidationError`, or a `Refusal` that names the field."""
    regime, model = entry_model(regimes, list_name, data)
    if "regime" not in model.model_fields:
        data = {name: value for name, value in data.items() if name != "regime"}
    checked = model.model_validate(data)
    body = checked.model_dump_json(exclude_unset=True)
    if isinstance(checked, Tariff):
        _check_currency(regime, checked)
        check_tariff(regime, checked)
        return SetupEntry(regime.name, "tariff", checked.only_seller or "", checked.valid_from, body)
    if isinstance(checked, Seller) and checked.series and "{series}" not in regime.country.number_format:
        raise Refusal(f"series: numbers in {regime.country.code} are digits only; use next_number for a range")
    if isinstance(checked, Account):
        _check_first_day(regime, checked.valid_from)
    assert isinstance(checked, Entry | Seller | Source)
    valid_from = checked.valid_from if isinstance(checked, Entry) else None
    return SetupEntry(regime.name, list_name.removesuffix("s"), checked.id, valid_from or FIRST_DAY, body)


def parse_setup(regimes: Mapping[str, AnyRegime], lists: Mapping[str, Iterable[Mapping[str, Any]]]) -> list[SetupEntry]:
    """Check the lists of a setup that is already in memory."""
    return [parse_entry(regimes, name, data) for name, items in lists.items() for data in items]


def _check_first_day(regime: AnyRegime, day: date | None) -> None:
    if day is not None and day.day != 1 and regime.terms is not NoTerms and not regime.has_daily_terms:
        raise Refusal(f"valid_from: must be the first of a month, not {day}; {regime.name} prices by the month's terms")


def _check_currency(regime: AnyRegime, tariff: Tariff) -> None:
    currency = regime.country.currency_on(tariff.valid_from)
    if tariff.currency != currency:
        hint = "; `tollbook tariff convert` turns rates into euro" if regime.country.per_euro else ""
        raise Refusal(
            f"currency: a {regime.name} tariff from {tariff.valid_from} is in {currency}, not {tariff.currency}{hint}"
        )
