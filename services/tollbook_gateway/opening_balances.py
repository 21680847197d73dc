"""Opening balances from a table, in any form in which events are read."""

from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal
from functools import partial
from pathlib import Path
from typing import Annotated

from pydantic import Field, ValidationError

from tollbook.countries import COUNTRIES
from tollbook.errors import describe
from tollbook.fields import MAX_NUMBER, Day, Id, Model
from tollbook_gateway.files import ReadOptions, Report
from tollbook_gateway.files.report import BadCell, faults_of
from tollbook_gateway.files.tables.columns import Layout
from tollbook_gateway.files.tables.contents import open_tables
from tollbook_gateway.files.tables.rejects import Rejects
from tollbook_gateway.files.tables.row_checks import RowChecker
from tollbook_gateway.files.tables.row_reader import ConvertedRow, RowReader
from tollbook_gateway.files.tables.row_types import Choice
from tollbook_gateway.files.tables.shapes import shape_of
from tollbook_gateway.files.values.converters import Clock


class BalanceRow(Model):
    account: Id
    date: Day
    amount: Annotated[Decimal, Field(gt=-MAX_NUMBER, lt=MAX_NUMBER, decimal_places=2)]
    currency: Id
    number: Id | None = None
    due_date: Day | None = None
    regime: Id | None = None
    seller: Id | None = None


_SHAPE = shape_of("opening balances", BalanceRow)


class _Reader(RowReader):
    def clock(self, layout: Layout) -> Clock:
        """The table belongs to no regime, and holds only days."""
        return Clock(COUNTRIES["BG"].zone, None, self._found.table.sheet.epoch)


class _Checker(RowChecker[tuple[int, BalanceRow]]):
    """Gives each balance with its row's number."""

    def _check_row(self, row: ConvertedRow, results: list[tuple[int, BalanceRow]]) -> None:
        count = len(results)
        super()._check_row(row, results)
        results[count:] = [(row.number, balance) for _, balance in results[count:]]


def read_balances(path: Path, options: ReadOptions, report: Report) -> Iterator[tuple[int, BalanceRow]]:
    with Rejects(None, report) as rejects, open_tables(path, [_SHAPE], replace(options, rejects=None), report) as every:
        for found in every:
            with faults_of(found.place):
                reader = _Reader(found, Choice({_SHAPE.name: _SHAPE}, (), _SHAPE), {}, report)
                checker = _Checker(found, reader, _row, rejects, report)
                yield from checker.results(partial(setattr, report, "fraction"))
    if report.bad_count:
        raise report.refusal(path, "Mend them, and give the whole file again.")


def _row(_: Layout, data: dict[str, str]) -> tuple[int, BalanceRow]:
    try:
        return 0, BalanceRow.model_validate(data)
    except ValidationError as error:
        raise BadCell(describe(error)) from None
