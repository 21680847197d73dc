"""`tariff simulate`: stored months under a proposed tariff."""

from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Annotated

import msgspec
import typer
from rich.cells import cell_len, set_cell_size

from tollbook import change_charts
from tollbook.errors import Refusal
from tollbook.messages import encode
from tollbook.periods import Period
from tollbook.sheets import Value
from tollbook.simulations import Compared, Held, Simulation
from tollbook_app import questions
from tollbook_app.feedback import counted
from tollbook_app.system import open_system
from tollbook_app.tariffs import from_file
from tollbook_cli.commands import JsonFlag, parse_period
from tollbook_cli.display import print_table, remark
from tollbook_cli.tariff.files import RegimeOption, check_targets, save_csv
from tollbook_runtime.settings import Settings

_COLUMNS = ("account", "currency", "current", "proposed", "change", "percent", "held")


async def simulate(
    file: Annotated[Path, typer.Argument(help="A setup file with the proposed tariff. Only its tariffs are used.")],
    settings: Settings,
    period: Annotated[
        Period | None, typer.Option(parser=parse_period, metavar="YYYY-MM", help="Only this month.")
    ] = None,
    first: Annotated[
        Period | None, typer.Option("--from", parser=parse_period, metavar="YYYY-MM", help="The first month.")
    ] = None,
    last: Annotated[
        Period | None, typer.Option("--to", parser=parse_period, metavar="YYYY-MM", help="The last month.")
    ] = None,
    throughout: Annotated[
        bool, typer.Option("--throughout", help="Let the proposal price every day of the months, whatever its date.")
    ] = False,
    regime: RegimeOption = None,
    top: Annotated[int, typer.Option(min=1, help="How many accounts the table and the chart show.")] = 20,
    csv: Annotated[Path | None, typer.Option(metavar="FILE", help="Write every account there; - prints it.")] = None,
    svg: Annotated[Path | None, typer.Option(metavar="FILE", help="Write the chart there.")] = None,
    as_json: JsonFlag = False,
) -> None:
    """Replay stored months under a proposed tariff, and compare. The books do not change.

    The default is the last twelve stored months. The proposal keeps its dates, as if it had been loaded;
    one that starts after the last month is tried on all of them.
    """
    if period and (first or last):
        raise typer.BadParameter("give either --period, or --from and --to")
    check_targets(file, csv, svg)
    source, *others = from_file(file, regime)
    if others:
        names = " or ".join(each.regime.name for each in (source, *others))
        raise Refusal(f"{file} has tariffs of several regimes; add --regime {names}")
    proposal = tuple(entry for entry in source.entries if entry.kind == "tariff")
    if len(proposal) < len(source.entries):
        remark(f"Only the tariffs of {file} are tried. Sellers and accounts are those in the books.")
    async with open_system(settings) as system:
        result = await questions.simulate(system, proposal, period or first, period or last, throughout)
    if as_json:
        print(msgspec.json.format(encode(_as_json(result))).decode())
    elif str(csv) != "-":
        _print(result, top)
    if csv is not None:
        save_csv(csv, _COLUMNS, map(_values, result.accounts))
    if svg is not None:
        svg.write_text(change_charts.svg(result, top), "utf-8")
    for path in (csv, svg):
        if path is not None and str(path) != "-":
            remark(f"Wrote {path}")
    if result.hold_count:
        remark(f"warning: the amounts are incomplete, because of {counted(result.hold_count, 'hold')}")


def _values(row: Compared) -> tuple[Value, ...]:
    return row.name, row.currency, row.current, row.proposed, row.change, row.percent, row.is_held


def _as_json(result: Simulation) -> dict[str, object]:
    def rows(name: str, compared: Sequence[Compared]) -> list[dict[str, object]]:
        return [dict(zip((name, *_COLUMNS[1:]), _values(row), strict=True)) for row in compared]

    return msgspec.structs.asdict(result) | {
        "totals": rows("name", result.totals),
        "months": rows("period", result.months),
        "codes": rows("code", result.codes),
        "accounts": rows("account", result.accounts),
    }


def _table(name: str, rows: Iterable[Compared]) -> None:
    header = (name, "In force", "Proposed", "Change", "", "%", "")
    print_table(
        header,
        ((r.name, r.current, r.proposed, r.change, r.currency, r.percent, "held" if r.is_held else "") for r in rows),
    )
    print()


def _print(result: Simulation, top: int) -> None:
    months = result.first if result.first == result.last else f"{result.first} to {result.last}"
    print(f"The proposed {result.regime} tariff on {months}. Amounts are without VAT.")
    print(*(f"  {sentence}" for sentence in result.overlay), "", sep="\n")
    _table("Revenue", (*result.months, *(result.totals if len(result.months) > 1 else ())))
    _table("Line, with VAT" if result.prices_include_vat else "Line", result.codes)
    _table("Account", result.accounts[:top])
    same = result.account_count - result.pay_more - result.pay_less
    print(f"Accounts that pay more: {result.pay_more:,}; less: {result.pay_less:,}; the same: {same:,}.")
    if result.account_count > top:
        print(f"Shown are the {top:,} largest changes; --csv FILE writes every account.")
    if bars := change_charts.bars(result, top):
        width = max(cell_len(row.name) for row, _ in bars)
        print()
        for row, bar in bars:
            print(f"{set_cell_size(row.name, width)}  {bar}  {change_charts.change_text(row)}")
    if result.holds:
        print("\nThese would stop a close. Whatever waits is missing from the amounts above.")
        print(*(f"  {held.period}, {_side(held)}: {held.reason}" for held in result.holds), sep="\n")
        if result.hold_count > len(result.holds):
            print(f"  and {result.hold_count - len(result.holds):,} more")


def _side(held: Held) -> str:
    if held.under_current and held.under_proposal:
        return "under both"
    return "under the proposal" if held.under_proposal else "under the tariff in force"
