"""`tariff show` and `tariff check`: the prices in force on a day, and what is wrong or doubtful in a file."""

from collections.abc import Iterator, Sequence
from dataclasses import asdict
from datetime import date
from decimal import Decimal
from pathlib import Path
from typing import Annotated, NamedTuple

import msgspec
import typer

from tollbook.conversion import rates_of
from tollbook.errors import Refusal, did_you_mean, shown
from tollbook.price_lists import prices_on
from tollbook.tariffs import Tariff
from tollbook.worksheets import Price, law_of
from tollbook_app.feedback import counted
from tollbook_app.tariffs import Source, doubts, from_file, read_sources, whose
from tollbook_cli.commands import JsonFlag, parse_day
from tollbook_cli.display import print_table, remark
from tollbook_cli.tariff.files import RegimeOption, SourceArgument, check_targets, save_csv
from tollbook_runtime.settings import Settings

_COLUMNS = ("regime", "valid_from", "section", "item", "variant", "value", "unit", "clause")
_encode = msgspec.json.Encoder().encode


class _PriceList(NamedTuple):
    source: Source
    day: date
    seller: str | None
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
    seller: Annotated[str | None, typer.Option(help="Only this seller, where several have their own tariffs.")] = None,
    as_json: JsonFlag = False,
    csv: Annotated[Path | None, typer.Option(metavar="FILE", help="Write CSV instead; - prints it.")] = None,
) -> None:
    """Print every price in force on a day, worked out by the code that bills it."""
    check_targets(Path(source), csv)
    lists = [own for each in await read_sources(source, settings, regime) for own in _price_lists(each, on, seller)]
    if csv is not None:
        columns = (*_COLUMNS, "seller") if any(each.seller for each in lists) else _COLUMNS
        rows = (
            (version.regime, version.valid_from, *asdict(price).values(), version.only_seller)[: len(columns)]
            for *_, version, prices in lists
            for price in prices
        )
        save_csv(csv, columns, rows)
    elif as_json:
        print(msgspec.json.format(_encode({"price_lists": list(map(_as_json, lists))})).decode())
    else:
        for each in lists:
            _print(each)


def _price_lists(source: Source, day: date | None, only: str | None) -> list[_PriceList]:
    """The general list and each seller's own, as far as they have a version on the day."""
    timelines = source.tariffs.timelines()
    if only is not None:
        if only not in source.tariffs.sellers:
            hint = did_you_mean(only, source.tariffs.sellers)
            raise Refusal(f"no {source.regime.name} version in {source.origin} names seller {shown(only)}{hint}")
        timelines = {only: timelines[only]}
    lists, refusals = [], []
    for seller in timelines:
        try:
            lists.append(_price_list(source, day or source.regime.country.today(), seller))
        except Refusal as refusal:
            refusals.append(refusal)
    if lists:
        return [each for each in lists if only or each.version.only_seller == each.seller]
    if day is not None:
        raise refusals[-1]
    remark(f"None of these {source.regime.name} versions is in force today, so the latest is shown.")
    return [_price_list(source, timeline.starts[-1], seller) for seller, timeline in timelines.items()]


def _price_list(source: Source, day: date, seller: str | None) -> _PriceList:
    return _PriceList(source, day, seller, *prices_on(source.regime, source.tariffs, day, seller))


def _as_json(listed: _PriceList) -> dict[str, object]:
    return {
        **listed.version.model_dump(include={"regime", "valid_from", "currency", "note"}),
        "on": listed.day,
        "seller": listed.version.only_seller,
        "prices_include_vat": listed.version.includes_vat(listed.source.regime.prices_include_vat),
        "prices": [asdict(price) | {"value": f"{price.value:f}"} for price in listed.prices],
    }


def _print(listed: _PriceList) -> None:
    source, day, _, version, prices = listed
    vat = "with" if version.includes_vat(source.regime.prices_include_vat) else "without"
    print(f"{source.regime.title} on {day}, in {version.currency} {vat} VAT")
    note = f": {version.note}" if version.note else ""
    print(f"The version of {version.valid_from}{whose(version)}, from {source.origin}{note}\n")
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
    for version in tariffs.every:
        day, seller = version.valid_from, version.only_seller
        count = len(prices_on(regime, tariffs, day, seller)[1]) if regime.price_list else len(rates_of(version))
        prices = f"{counted(count, 'price')} in {version.currency}"
        print(f"{source.origin}: the {regime.name} version of {day}{whose(version)} is valid, with {prices}")
    for doubt in doubts(source):
        remark(f"warning: {source.origin}: {doubt}")
