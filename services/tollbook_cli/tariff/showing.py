"""`tariff show` and `tariff check`: the prices in force on a day, and what is wrong or doubtful in a file."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import asdict
from datetime import date
from decimal import Decimal
from pathlib import Path
from typing import Annotated, NamedTuple

import msgspec
import typer

from tollbook.conversion import rates_of
from tollbook.errors import Refusal
from tollbook.price_lists import prices_on
from tollbook.tariffs import Tariff
from tollbook.worksheets import Price, law_of
from tollbook_app.feedback import counted
from tollbook_app.tariffs import Source, doubts, from_file, read_sources
from tollbook_cli.commands import JsonFlag, parse_day
from tollbook_cli.display import print_table, remark
from tollbook_cli.tariff.files import RegimeOption, SourceArgument, check_targets, save_csv
from tollbook_runtime.settings import Settings

_COLUMNS = ("regime", "valid_from", "section", "item", "variant", "value", "unit", "clause")
_encode = msgspec.json.Encoder().encode


class _PriceList(NamedTuple):
    source: Source
    day: date
    version: Tariff
    prices: Sequence[Price]


async def show(
    source: SourceArgument,
    settings: Settings,
    on: Annotated[
        date | None,
        typer.Option(
            parser=parse_day, metavar="DATE", help="The default is today, or else the latest version's first day."
        ),
    ] = None,
    regime: RegimeOption = None,
    as_json: JsonFlag = False,
    csv: Annotated[Path | None, typer.Option(metavar="FILE", help="Write CSV instead; - prints it.")] = None,
) -> None:
    """Print every price in force on a day, worked out by the code that bills it."""
    check_targets(Path(source), csv)
    lists = [_price_list(each, on) for each in await read_sources(source, settings, regime)]
    if csv is not None:
        rows = ((v.regime, v.valid_from, *asdict(price).values()) for _, _, v, prices in lists for price in prices)
        save_csv(csv, _COLUMNS, rows)
    elif as_json:
        print(msgspec.json.format(_encode({"price_lists": list(map(_as_json, lists))})).decode())
    else:
        for each in lists:
            _print(each)


def _price_list(source: Source, day: date | None) -> _PriceList:
    if day is None:
        with suppress(Refusal):
            return _price_list(source, source.regime.country.today())
        day = source.tariffs.starts[-1]
        remark(f"None of these {source.regime.name} versions is in force today, so the latest is shown.")
    return _PriceList(source, day, *prices_on(source.regime, source.tariffs, day))


def _as_json(listed: _PriceList) -> dict[str, object]:
    return {
        **listed.version.model_dump(include={"regime", "valid_from", "currency", "note"}),
        "on": listed.day,
        "prices_include_vat": listed.source.regime.prices_include_vat,
        "prices": [asdict(price) | {"value": f"{price.value:f}"} for price in listed.prices],
    }


def _print(listed: _PriceList) -> None:
    source, day, version, prices = listed
    vat = "with" if source.regime.prices_include_vat else "without"
    print(f"{source.regime.title} on {day}, in {version.currency} {vat} VAT")
    print(f"The version of {version.valid_from}, from {source.origin}{f': {version.note}' if version.note else ''}\n")
    for section in dict.fromkeys(price.section for price in prices):
        own = [price for price in prices if price.section == section]
        variants = list(dict.fromkeys(price.variant for price in own))
        law = law_of([price.clause for price in own])
        header = (section, *(name[:1].upper() + name[1:] for name in variants), "Unit", law or "Clause")
        print_table(header, _rows(own, variants, law))
        print()


def _rows(prices: Sequence[Price], variants: Sequence[str], law: str) -> Iterator[Sequence[object]]:
    """A column's prices get the same number of decimals, so that their points line up."""
    places = {
        name: max(len(f"{price.value:f}".partition(".")[2]) for price in prices if price.variant == name)
        for name in variants
    }
    for item in dict.fromkeys(price.item for price in prices):
        own = {price.variant: price for price in prices if price.item == item}
        values = (Decimal(f"{own[name].value:.{places[name]}f}") if name in own else None for name in variants)
        clauses = dict.fromkeys(price.clause.removeprefix(law).strip() for price in own.values())
        yield item, *values, next(iter(own.values())).unit, "; ".join(clauses)


def check(files: Annotated[list[Path], typer.Argument(metavar="FILE...", help="Setup files with tariffs.")]) -> None:
    """Check tariff files as `load` would, without any books. Each mistake is given with its line."""
    refusals = []
    for path in files:
        try:
            for source in from_file(path):
                _report(source)
        except Refusal as refusal:
            refusals.append(str(refusal))
    if refusals:
        raise Refusal("\ntollbook: ".join(refusals))


def _report(source: Source) -> None:
    regime, tariffs = source.regime, source.tariffs
    for version in tariffs.versions:
        count = len(prices_on(regime, tariffs, version.valid_from)[1]) if regime.price_list else len(rates_of(version))
        prices = f"{counted(count, 'price')} in {version.currency}"
        print(f"{source.origin}: the {regime.name} version of {version.valid_from} is valid, with {prices}")
    for doubt in doubts(source):
        remark(f"warning: {source.origin}: {doubt}")
