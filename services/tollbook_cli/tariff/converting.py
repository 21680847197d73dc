"""`tariff convert`: the rates in force before the euro, and the prices in accounts' terms, in euro."""

import shlex
from collections.abc import Iterator, Sequence
from datetime import date, timedelta
from decimal import Decimal
from pathlib import Path
from typing import Annotated, Any, NamedTuple

import typer

from tollbook.conversion import DECIMALS, EURO, ConvertedRate, changeover, to_euro
from tollbook.differences import flat
from tollbook.errors import Refusal
from tollbook.fields import MAX_DECIMALS
from tollbook.money import exact, rounded
from tollbook.periods import LAST_DAY, Period
from tollbook_cli.commands import parse_day
from tollbook_cli.display import print_table, remark
from tollbook_cli.tariff.sources import RegimeOption, Source, SourceArgument, read_sources
from tollbook_cli.tariff.writing import Commented, check_targets, setup_text
from tollbook_runtime.settings import Settings

_NOTE_LENGTH = 300


class _Converted(NamedTuple):
    list_name: str
    name: str
    currency: str
    data: dict[str, Any]
    rates: Sequence[ConvertedRate]

    def commented(self) -> Commented:
        return Commented(self.data, {rate.path: f"{rate.old:f} {self.currency}" for rate in self.rates})


async def convert(
    source: SourceArgument,
    settings: Settings,
    out: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Write there and print a table. Otherwise the file is printed.")
    ] = None,
    valid_from: Annotated[
        date | None,
        typer.Option(parser=parse_day, metavar="DATE", help="The new version's first day. [default: 2026-01-01]"),
    ] = None,
    decimals: Annotated[int, typer.Option(min=2, max=MAX_DECIMALS, help="Round each rate to this many.")] = DECIMALS,
    regime: RegimeOption = None,
) -> None:
    """Turn the last tariff in BGN into one in EUR, along with the prices in accounts' terms.

    Each rate is divided by the full 1.95583 and rounded once, halves away from zero. Factors and limits stay.
    """
    check_targets(Path(source), out)
    found = await read_sources(source, settings, regime, ("tariff", "account"))
    sources = [each for each in found if each.regime.country.per_euro] or found
    law = changeover(sources[0].regime.country)
    day = valid_from or law.valid_from
    if not law.valid_from <= day <= LAST_DAY:
        raise Refusal(f"a tariff in euro starts between {law.valid_from} and {LAST_DAY}, not on {day}")
    converted = [
        entry for each in sources for entry in (*_tariff(each, day, decimals), *_accounts(each, day, decimals))
    ]
    if not converted:
        raise Refusal(f"there is nothing to convert in {sources[0].origin}")
    heading = (
        f"Converted by `tollbook tariff convert` from {Path(sources[0].origin).name}. Each rate was divided by "
        f"{law.value} ({law.clause}) and rounded to {decimals} decimals. Beside it stands what it was."
    )
    lists = {name: [c.commented() for c in converted if c.list_name == name] for name in ("tariffs", "accounts")}
    text = setup_text([heading], lists)
    rows = [(c.name, r.path, r.old, r.new, _drift(r, law.value)) for c in converted for r in c.rates]
    if out is None:
        print(text, end="")
    else:
        out.write_text(text, "utf-8")
        print_table(("Entry", "Rate", converted[0].currency, EURO, "Rounding, %"), rows)
        remark(f"Wrote {out}. Next: tollbook load {shlex.quote(str(out))}")
    for name, path, *_, drift in rows:
        if abs(drift) >= 1:
            remark(f"warning: rounding moves {path} of {name} by {drift:+f}%; more --decimals would keep it closer")


def _drift(rate: ConvertedRate, per_euro: Decimal) -> Decimal:
    with exact():
        return rounded((rate.new * per_euro - rate.old) * 100 / (rate.old or 1), 3)


def _tariff(source: Source, day: date, decimals: int) -> Iterator[_Converted]:
    """A version in euro that is in force already must not be replaced by older rates."""
    old = next((version for version in reversed(source.tariffs.versions) if version.valid_from <= day), None)
    if old is None:
        return
    if old.currency == EURO:
        remark(f"The {source.regime.name} version of {old.valid_from} is in euro already, so no tariff is converted.")
        return
    conversion = to_euro(source.regime.country, decimals)
    note = f"The version of {old.valid_from} in euro{f': {old.note}' if old.note else ''}"[:_NOTE_LENGTH]
    data = conversion.of(old) | {"valid_from": day.isoformat(), "note": note}
    yield _Converted("tariffs", source.regime.name, old.currency, data, conversion.rates)


def _accounts(source: Source, day: date, decimals: int) -> Iterator[_Converted]:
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
            yield _Converted("accounts", f"account {name}", currency, data, conversion.rates)
