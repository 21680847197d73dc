"""Sorting a table's rows into the good, the bad, and those that are no data."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from typing import Generic, TypeVar

from tollbook.events import InvalidEvent
from tollbook_gateway.files.formats.sheets import text_of
from tollbook_gateway.files.report import BadCell, BadRow, Report, counted
from tollbook_gateway.files.tables.columns import Binding
from tollbook_gateway.files.tables.contents import Found
from tollbook_gateway.files.tables.mappings import NO_MAPPING
from tollbook_gateway.files.tables.non_data_rows import Asides
from tollbook_gateway.files.tables.records import ROW, Record, Records
from tollbook_gateway.files.tables.rejects import PROBLEM, Rejects
from tollbook_gateway.files.tables.series import Series
from tollbook_gateway.files.tables.shapes import TIMES, Kind

R = TypeVar("R")

_OF_A_WITHDRAWAL = ("id", "revision", "void")


def _blank_quantity(binding: Binding, data: dict[str, str], cause: str) -> str:
    """Where a type takes one of several quantities, its message does not say that the table's only one is blank."""
    names = [name for name, source in binding.sources.items() if source.field.kind is Kind.NUMBER]
    is_blank = len(names) == 1 and names[0] not in data and names[0] in cause and "is required" not in cause
    return f" ({names[0]} is blank, which is not taken for 0)" if is_blank else ""


class Sieve(Generic[R]):
    """`check` turns one row's fields into a result, or raises `InvalidEvent` or `BadCell` with the field and cause."""

    def __init__(
        self,
        found: Found,
        records: Records,
        check: Callable[[Binding, dict[str, str]], R],
        rejects: Rejects,
        report: Report,
    ) -> None:
        self._found, self._records, self._check, self._rejects, self._report = found, records, check, rejects, report
        self._asides = Asides(found.table, report, can_add=found.mapping.cumulative is None)
        bindings = records.bindings.values()
        self._series = {each: Series(each, found.mapping, records.clock(each)) for each in bindings if each.stamp}
        # Where the mapping supplies the date, a totals row lacks nothing that a fact needs.
        self._is_undated = not found.is_accounts and not all(binding.indexes(TIMES) for binding in bindings)
        self._good: dict[Binding, list[dict[str, str]]] = defaultdict(list)
        self._problems = found.table.find(PROBLEM)

    def results(self, progress: Callable[[float], None]) -> Iterator[R]:
        self._describe()
        done = 0
        for block in self._records.blocks():
            results: list[R] = []
            for record in block:
                self._sift(record, results)
            self._count_good()
            done += len(block)
            progress(done / max(done, self._records.count))
            yield from results
        self._describe_series()

    def _sift(self, record: Record, results: list[R]) -> None:
        binding, data = record.binding, record.data
        if binding is None or (record.problems and not self._is_sound_withdrawal(record)):
            problems = record.problems or {}
            cause = problems.get(ROW) or "; ".join(f"{name}: {cause}" for name, cause in problems.items())
            self._set_aside(record, cause)
        elif self._is_undated and self._asides.is_labelled_total(record.cells, binding):
            self._set_aside(record, "")
        else:
            try:
                if not self._series or self._series[binding].apply(data):
                    results.append(self._check(binding, data))
                    self._good[binding].append(data)
                    if self._series or self._problems:
                        self._tell(record, binding)
            except (InvalidEvent, BadCell) as error:
                self._set_aside(record, str(error) + _blank_quantity(binding, data, str(error)))

    def _tell(self, record: Record, binding: Binding) -> None:
        if (listener := self._report.listener) is None:
            return
        for index in self._problems:
            listener.on_mended(text_of(record.cells[index]))
        if self._series and (span := self._series[binding].span(record.data["id"])):
            self._report.cover([span.start_day])
            listener.on_span(span)

    def _is_sound_withdrawal(self, record: Record) -> bool:
        problems = record.problems or {}
        is_long = ROW in problems and len(record.cells) > len(self._found.table.headers)
        return record.data.get("void") == "true" and not is_long and problems.keys().isdisjoint(_OF_A_WITHDRAWAL)

    def _count_good(self) -> None:
        while self._good:
            binding = next(iter(self._good))
            rows = self._good.pop(binding)
            self._asides.add(binding, rows)
            for name in binding.shape.named(TIMES):
                self._report.cover(filter(None, {row.get(name) for row in rows}))

    def _set_aside(self, record: Record, cause: str) -> None:
        self._count_good()
        try:
            if self._asides.passes(record.number, record.cells, record.binding, record.data):
                return
        except BadCell as error:
            cause = str(error)
        self._asides.spoil()
        row = BadRow(self._found.table.sheet.name, record.number, cause)
        self._report.reject(row, record.binding.shape.name if record.binding else "", record.data)
        self._rejects.add_row(self._found.table, self._records.survey.marks, row, record.cells)

    def _describe(self) -> None:
        table, options, report = self._found.table, self._found.options, self._report
        where = f"sheet {table.sheet.name}" if table.sheet.name else "the table"
        report.note("Header", f"row {table.header_row}" + (f" of {where}" if table.sheet.name else ""))
        if self._found.mapping is not NO_MAPPING:
            report.note("Mapping", str(options.mapping))
            for binding in self._records.bindings.values():
                for name, source in binding.sources.items():
                    scale = f" × {source.factor:f}" if source.factor != 1 else ""
                    report.note("Column", f"{name} from {' and '.join(map(table.label, source.indexes))}{scale}")
        elif options.mapping and not self._found.is_accounts:
            report.warn(f"{options.mapping} does not describe {where}, which was read without it")
        if not self._records.count:
            report.warn(f"{where} has a header, but no rows")
        if table.sheet.last_merged_row > table.header_row:
            report.warn(f"{where} has cells merged over several rows; each counts only in its first row")

    def _describe_series(self) -> None:
        for series in self._series.values():
            if series.openings:
                self._report.warn(
                    f"{counted(series.openings, 'opening reading')} billed nothing; "
                    "begin each file with every meter's last reading from the file before"
                )
            if self._found.mapping.cumulative:
                changes = f"{counted(series.rollovers, 'rollover')}, {counted(series.changes, 'meter change')}"
                self._report.note("Registers", changes)
