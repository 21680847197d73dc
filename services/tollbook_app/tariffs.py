"""Tariffs from a file, the books or a regime: reading, checking, deriving and converting them."""

from collections.abc import Iterator, Sequence
from datetime import date, timedelta
from decimal import Decimal
from itertools import pairwise
from pathlib import Path
from typing import Any, NamedTuple

from pydantic import ConfigDict

from tollbook import notebook
from tollbook.conversion import EURO, ConvertedRate, changeover, rates_of, to_euro
from tollbook.differences import flat
from tollbook.errors import Refusal, Waiting, did_you_mean, shown
from tollbook.fields import Id, Model
from tollbook.money import exact
from tollbook.periods import Period
from tollbook.regime import AnyRegime, RateSetting
from tollbook.setup import SetupEntry
from tollbook.tariffs import Tariff, Tariffs
from tollbook.worksheets import Worksheet
from tollbook_app.feedback import tell
from tollbook_app.regimes import REGIMES, regime_named
from tollbook_app.system import DEFAULT_DATA, System, open_system
from tollbook_gateway import setup_store
from tollbook_gateway.files import ReadOptions, read_setup, read_yaml
from tollbook_runtime.embedded_server import has_books
from tollbook_runtime.settings import Settings

_SUSPECT_FACTOR = Decimal(5)
_NOTE_LENGTH = 300
DERIVABLE = ", ".join(name for name, regime in REGIMES.items() if regime.rate_setting)


class Source(NamedTuple):
    """One regime's setup."""

    regime: AnyRegime
    origin: str
    tariffs: Tariffs[Any]
    entries: Sequence[SetupEntry]


def from_file(path: Path, only: str | None = None, kinds: Sequence[str] = ("tariff",)) -> list[Source]:
    """A source for each regime that has an entry of one of the kinds in the file."""
    entries = list(read_setup(path, REGIMES, ReadOptions()))
    sources = []
    for regime in [regime_named(only)] if only else REGIMES.values():
        own = [entry for entry in entries if entry.regime == regime.name]
        if any(entry.kind in kinds for entry in own):
            versions = _versions(regime, own)
            sources.append(Source(regime, str(path), Tariffs(regime.name, regime.country, versions), own))
    if not sources:
        raise Refusal(f"{path} has no {only + ' ' if only else ''}tariff; a setup file lists them under `tariffs`")
    return sources


async def read_sources(
    name: str, settings: Settings, only: str | None = None, kinds: Sequence[str] = ("tariff",)
) -> list[Source]:
    """`kinds` are the entries that the caller wants."""
    if name not in REGIMES:
        if not Path(name).exists():
            raise Refusal(
                f"{shown(name)} is neither a file nor one of {', '.join(REGIMES)}{did_you_mean(name, REGIMES)}"
            )
        return from_file(Path(name), only, kinds)
    regime, entries = REGIMES[name], []
    if settings.database or settings.data or has_books(DEFAULT_DATA):
        async with open_system(settings) as system, (await system.gateway()).store.read() as db:
            entries = [entry for kind in kinds for entry in await setup_store.standing(db, name, kind)]
    own = _versions(regime, entries)
    if not (tariffs := regime.tariffs(own)).every:
        raise Refusal(
            f"no {name} tariff is loaded, and none ships with Tollbook; name a file, or the books with --data. "
            f"`tollbook init {name}` writes a sample"
        )
    return [Source(regime, "the books" if own else "what ships with Tollbook", tariffs, entries)]


def _versions(regime: AnyRegime, entries: Sequence[SetupEntry]) -> list[Any]:
    return [regime.tariff.model_validate_json(entry.body) for entry in entries if entry.kind == "tariff"]


def whose(version: Tariff) -> str:
    return f" for seller {version.only_seller}" if version.only_seller else ""


def doubts(source: Source) -> Iterator[str]:
    general = source.tariffs.versions
    for seller, timeline in source.tariffs.timelines().items():
        for doubt in _doubts(source.regime, timeline, seller):
            yield f"seller {seller}: {doubt}" if seller else doubt
        if seller and general and general[-1].valid_from > timeline.starts[-1]:
            yield f"seller {seller} keeps its own prices; the general version of {general[-1].valid_from} is not for it"


async def doubts_in_books(system: System, regime: AnyRegime) -> list[str]:
    """What `load` warns of. It takes the books to see it, since the other version or the seller may be there."""
    async with (await system.gateway()).store.read() as db:
        tariffs = regime.tariffs(_versions(regime, await setup_store.standing(db, regime.name, "tariff")))
        sellers = [entry.id for entry in await setup_store.standing(db, regime.name, "seller")]
    steps = (step for timeline in tariffs.timelines().values() for step in pairwise(timeline.versions))
    found = dict.fromkeys(f"{regime.name}{whose(new)}: {text}" for old, new in steps for text in new.doubts_after(old))
    return [*found] + [
        f"a {regime.name} tariff names seller {name}, which is not set up{did_you_mean(name, sellers)}"
        for name in tariffs.sellers
        if name not in sellers
    ]


def _rates(version: Tariff) -> dict[str, Decimal]:
    """Components go by what they are, since the next version may list them in another order."""
    rates = rates_of(version)
    for number, each in enumerate(version.listed_components, 1):
        name = f"component {each.code} of {each.kind} invoices" + (f", where {each.limits}," if each.terms else "")
        rates[name] = abs(rates.pop(f"components.{number}.price"))
    return rates


def _doubts(regime: AnyRegime, tariffs: Tariffs[Any], seller: str | None) -> Iterator[str]:
    country = regime.country
    for version in (each for each in tariffs.versions if each.only_seller == seller):
        if not any(rates_of(version).values()):
            yield f"the version of {version.valid_from} has no rate above zero"
        try:
            tariffs.vat_rate(version.valid_from)
        except Waiting as error:
            yield str(error)
    for old, new in pairwise(tariffs.versions):
        if new.only_seller != seller:
            continue
        yield from new.doubts_after(old)
        if old.says_vat_included is False and new.says_vat_included is None and regime.prices_include_vat:
            yield f"the version of {new.valid_from} drops prices_include_vat: false, so its prices include VAT"
        last_day = getattr(old, "valid_until", None)
        if last_day is not None and (new.valid_from - last_day).days > 1:
            yield f"no version prices the days between {last_day} and {new.valid_from}"
        rates = _rates(new)
        for path, was in _rates(old).items():
            with exact():
                is_jump = path in rates and 0 < min(was, rates[path]) * _SUSPECT_FACTOR < max(was, rates[path])
            if is_jump:
                yield f"{path} goes from {was:f} to {rates[path]:f} on {new.valid_from}; check the decimal point"
            elif path not in rates:
                yield f"the version of {new.valid_from} drops {path}; a version inherits nothing from the one before"
    last = tariffs.versions[-1]
    if last.currency != (currency := country.currency[-1]).value and getattr(last, "valid_until", None) is None:
        yield (
            f"the last version is in {last.currency}, and months from {currency.valid_from:%Y-%m} need one in "
            f"{currency.value}; `tollbook tariff convert` writes it"
        )


class _Heading(Model):
    model_config = ConfigDict(extra="ignore")

    regime: Id


def rate_setting(regime: AnyRegime) -> RateSetting:
    if regime.rate_setting is None:
        raise Refusal(f"the rules of {regime.name} give no way to derive its prices; those of {DERIVABLE} do")
    return regime.rate_setting


def worked_out(file: Path) -> Worksheet:
    regime = regime_named(read_yaml(file, _Heading).regime)
    return notebook.derive(regime, read_yaml(file, rate_setting(regime).inputs))


class Converted(NamedTuple):
    list_name: str
    name: str
    currency: str
    data: dict[str, Any]
    rates: Sequence[ConvertedRate]


def in_euro(source: Source, day: date, decimals: int) -> list[Converted]:
    """The general version and each seller's. Prices that ship are converted only for want of any others."""
    tariffs = source.tariffs
    in_force = [v for v in tariffs.in_force(day, day) if v.valid_from >= tariffs.first_own or v.only_seller]
    versions = in_force or tariffs.in_force(day, day)
    return [
        *(new for old in versions for new in _tariff(source, old, day, decimals)),
        *_accounts(source, day, decimals),
    ]


def _tariff(source: Source, old: Tariff, day: date, decimals: int) -> Iterator[Converted]:
    """A version in euro that is in force already must not be replaced by older rates."""
    name = source.regime.name
    if old.currency == EURO:
        tell(f"The {name} version of {old.valid_from}{whose(old)} is in euro already, so no tariff is converted.")
        return
    conversion = to_euro(source.regime.country, decimals)
    note = f"The version of {old.valid_from} in euro{f': {old.note}' if old.note else ''}"[:_NOTE_LENGTH]
    data = conversion.of(old) | {"valid_from": day.isoformat(), "note": note}
    yield Converted("tariffs", name + whose(old), old.currency, data, conversion.rates)


def _accounts(source: Source, day: date, decimals: int) -> Iterator[Converted]:
    """Account versions from the day's month on, whose terms date from before the euro or state the old currency."""
    country, first_day = source.regime.country, Period.of(day).first_day
    euro_day = changeover(country).valid_from
    currency = country.currency_on(euro_day - timedelta(days=1))
    versions = {
        (entry.id, max(entry.valid_from, first_day)): entry
        for entry in sorted(source.entries, key=lambda entry: entry.valid_from)
        if entry.kind == "account"
    }
    for (name, valid_from), entry in versions.items():
        account, conversion = source.regime.account.model_validate_json(entry.body), to_euro(country, decimals)
        data = conversion.of(account)
        if conversion.rates and (
            entry.valid_from < euro_day or currency in dict(flat(account.terms.model_dump())).values()
        ):
            data = {"id": name, "valid_from": None} | data | {"valid_from": valid_from.isoformat()}
            yield Converted("accounts", f"account {name}", currency, data, conversion.rates)
