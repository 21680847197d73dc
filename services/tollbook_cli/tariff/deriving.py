"""`tariff derive`: from costs and forecasts to a tariff file and its worksheet."""

import shlex
from collections.abc import Iterator
from decimal import Decimal
from importlib import resources
from itertools import groupby
from pathlib import Path
from typing import Annotated

import typer

from tollbook.differences import flat
from tollbook.errors import Refusal
from tollbook.money import rounded
from tollbook.sheets import Table, write_xlsx
from tollbook.worksheets import Finding, Worksheet, law_of
from tollbook_app.feedback import counted
from tollbook_app.regimes import regime_named
from tollbook_app.tariffs import DERIVABLE, rate_setting, worked_out
from tollbook_cli.display import remark
from tollbook_cli.tariff.files import Commented, check_targets, setup_text

_SHOWN_PLACES = 8
_SHEET_DIGITS = 15


def derive(
    file: Annotated[Path | None, typer.Argument(help="Costs and forecasts, as YAML.")] = None,
    out: Annotated[Path | None, typer.Option(metavar="FILE", help="The tariff. [default: NAME-tariff.yaml]")] = None,
    worksheet: Annotated[
        Path | None, typer.Option(metavar="FILE", help="The worksheet. [default: NAME-worksheet.xlsx]")
    ] = None,
    example: Annotated[
        str | None, typer.Option(metavar="REGIME", help=f"Print a commented input to start from: {DERIVABLE}.")
    ] = None,
) -> None:
    """Work out a tariff from costs and forecasts, and show each step with its inputs and clause.

    Start with `tollbook tariff derive --example bg-rail > costs.yaml`. The outputs go into the current folder.
    A fatal finding, such as a breached cap, writes the worksheet but no tariff, and exits with 1.
    """
    if example is not None and file is None:
        rate_setting(regime := regime_named(example))
        print(resources.files(regime.package).joinpath("derive-example.yaml").read_text("utf-8"), end="")
        return
    if file is None or example is not None:
        raise typer.BadParameter("name an input file, or ask for one with --example REGIME")
    out, worksheet = out or Path(f"{file.stem}-tariff.yaml"), worksheet or Path(f"{file.stem}-worksheet.xlsx")
    check_targets(file, out, worksheet)
    sheet = worked_out(file)
    for line in _lines(sheet):
        print(line)
    with worksheet.open("wb") as stream:
        write_xlsx(stream, _tables(sheet))
    remark(f"Wrote the worksheet to {worksheet}")
    if sheet.failed or sheet.tariff is None:
        fatal = [_cited(finding) for finding in sheet.findings if finding.fatal]
        stale = f"; {out} is from an earlier run" if out.exists() else ""
        raise Refusal(f"no tariff was written, because of {counted(len(fatal), 'fatal finding')}{stale}", fatal)
    out.write_text(setup_text(_heading(sheet, file, worksheet), {"tariffs": [Commented(sheet.tariff)]}), "utf-8")
    remark(f"Wrote the tariff to {out}. Next: tollbook tariff show {shlex.quote(str(out))}")


def _number(value: Decimal) -> str:
    """A step that is not rounded may have 200 digits. An ellipsis shows that it goes on."""
    short = rounded(value, _SHOWN_PLACES)
    if len(f"{value:f}".partition(".")[2]) <= _SHOWN_PLACES:
        return f"{value:,f}"
    return f"{short:,f}".rstrip("0").rstrip(".") if short == value else f"{short:,f}…"


def _cited(finding: Finding) -> str:
    return f"{finding.text} ({finding.clause})"


def _lines(sheet: Worksheet) -> Iterator[str]:
    number = 0
    for section, steps in groupby(sheet.steps, lambda step: step.section):
        yield from (section, "─" * len(section))
        for step in steps:
            number += 1
            yield f"{number:>3}. {step.name} = {_number(step.value)} {step.unit}".rstrip() + f"  [{step.clause}]"
            yield f"       {step.formula}"
            if step.inputs:
                yield "       with " + "; ".join(f"{name} = {_number(value)}" for name, value in step.inputs.items())
        yield ""
    yield "Findings" if sheet.findings else "No findings."
    for finding in sheet.findings:
        yield f"  {'Fatal' if finding.fatal else 'Warning'}: {_cited(finding)}"


def _cell(value: Decimal) -> Decimal:
    """As many digits as a spreadsheet keeps, so that the cell is a number."""
    extra = len(value.as_tuple().digits) > _SHEET_DIGITS
    return rounded(value, max(_SHEET_DIGITS - 1 - value.adjusted(), 0)) if extra else value


def _tables(sheet: Worksheet) -> Iterator[Table]:
    steps = list(enumerate(sheet.steps, 1))
    yield Table(
        "Steps",
        ("Step", "Section", "Name", "Value", "Unit", "Formula", "Inputs", "Clause"),
        (
            (
                *(number, step.section, step.name, _cell(step.value), step.unit, step.formula),
                "; ".join(f"{name} = {_number(value)}" for name, value in step.inputs.items()),
                step.clause,
            )
            for number, step in steps
        ),
    )
    inputs = ((n, step.name, name, _cell(value)) for n, step in steps for name, value in step.inputs.items())
    yield Table("Inputs", ("Step", "Name", "Input", "Value"), inputs)
    findings = (("fatal" if each.fatal else "warning", each.text, each.clause) for each in sheet.findings)
    yield Table("Findings", ("Kind", "Finding", "Clause"), findings)
    if sheet.tariff is not None:
        yield Table("Tariff", ("Key", "Value"), flat(sheet.tariff))


def _heading(sheet: Worksheet, file: Path, worksheet: Path) -> Iterator[str]:
    yield f"Derived by `tollbook tariff derive` from {file.name}. Each step is in {worksheet.name}."
    yield "Try it on stored months with `tollbook tariff simulate`, and put it in force with `tollbook load`."
    yield ""
    law = law_of(step.clause for step in sheet.steps)
    clauses: dict[str, set[str]] = {}
    for step in sheet.steps:
        clauses.setdefault(step.section, set()).add(step.clause.removeprefix(law).strip())
    yield f"The clauses followed{f' ({law})' if law else ''}:"
    yield from (f"- {section}: {'; '.join(sorted(cited))}" for section, cited in clauses.items())
    yield from (f"Warning: {_cited(finding)}" for finding in sheet.findings)
