"""`tariff check`: what `load` would refuse, and what it would accept but a person may not mean."""

from collections.abc import Iterator
from decimal import Decimal
from itertools import pairwise
from pathlib import Path
from typing import Annotated

import typer

from tollbook.conversion import rates_of
from tollbook.errors import Refusal, Waiting
from tollbook.money import exact
from tollbook.price_lists import prices_on
from tollbook_cli.display import counted, remark
from tollbook_cli.tariff.sources import Source, from_file

_SUSPECT_FACTOR = Decimal(5)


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
    for doubt in _doubts(source):
        remark(f"warning: {source.origin}: {doubt}")


def _doubts(source: Source) -> Iterator[str]:
    tariffs, country = source.tariffs, source.regime.country
    for version in tariffs.versions:
        if not any(rates_of(version).values()):
            yield f"the version of {version.valid_from} has no rate above zero"
        try:
            tariffs.vat_rate(version.valid_from)
        except Waiting as error:
            yield str(error)
    for old, new in pairwise(tariffs.versions):
        last_day = getattr(old, "valid_until", None)
        if last_day is not None and (new.valid_from - last_day).days > 1:
            yield f"no version prices the days between {last_day} and {new.valid_from}"
        rates = rates_of(new)
        for path, was in rates_of(old).items():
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
