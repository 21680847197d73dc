"""`tariff convert`: the rates in force before the euro, and the prices in accounts' terms, in euro."""

import shlex
from datetime import date
from decimal import Decimal
from pathlib import Path
from typing import Annotated

import typer

from tollbook.conversion import DECIMALS, EURO, ConvertedRate, changeover
from tollbook.errors import Refusal
from tollbook.fields import MAX_DECIMALS
from tollbook.money import exact, rounded
from tollbook.periods import LAST_DAY
from tollbook_app.tariffs import Converted, in_euro, read_sources
from tollbook_cli.commands import parse_day
from tollbook_cli.display import print_table, remark
from tollbook_cli.tariff.files import Commented, RegimeOption, SourceArgument, check_targets, setup_text
from tollbook_runtime.settings import Settings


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
    converted = [entry for each in sources for entry in in_euro(each, day, decimals)]
    if not converted:
        raise Refusal(f"there is nothing to convert in {sources[0].origin}")
    heading = (
        f"Converted by `tollbook tariff convert` from {Path(sources[0].origin).name}. Each rate was divided by "
        f"{law.value} ({law.clause}) and rounded to {decimals} decimals. Beside it stands what it was."
    )
    lists = {name: [_commented(c) for c in converted if c.list_name == name] for name in ("tariffs", "accounts")}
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


def _commented(entry: Converted) -> Commented:
    return Commented(entry.data, {rate.path: f"{rate.old:f} {entry.currency}" for rate in entry.rates})


def _drift(rate: ConvertedRate, per_euro: Decimal) -> Decimal:
    with exact():
        return rounded((rate.new * per_euro - rate.old) * 100 / (rate.old or 1), 3)
