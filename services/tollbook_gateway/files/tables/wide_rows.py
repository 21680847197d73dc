"""A row of a wide table as a load profile. A day has as many intervals as its clock gives it."""

from datetime import UTC, datetime, timedelta

from tollbook.periods import FIRST_DAY, LAST_DAY
from tollbook.profiles import SEPARATOR
from tollbook_gateway.files.report import BadCell, Report, counted
from tollbook_gateway.files.tables.columns import Layout
from tollbook_gateway.files.tables.contents import Table
from tollbook_gateway.files.tables.interval_columns import DAY_MINUTES, Intervals
from tollbook_gateway.files.tables.shapes import Kind
from tollbook_gateway.files.values.converters import Clock

_DAY = timedelta(days=1)


class WideRows:
    def __init__(self, layout: Layout, table: Table, clock: Clock) -> None:
        self._table, self._zone = table, clock.written or clock.local
        self._names = layout.shape.named((Kind.PROFILE,))
        self._columns = {name: feed.intervals for name, feed in layout.feeds.items() if feed.intervals}
        self._gaps = self._zeros = 0

    def apply(self, data: dict[str, str]) -> None:
        if data.get("void") == "true" or "start" not in data:
            return
        try:
            start = datetime.fromisoformat(data["start"])
        except ValueError:
            return  # The model names the cause.
        if not FIRST_DAY.year <= start.year <= LAST_DAY.year:
            return
        if len(data["start"]) == len("2019-03-31"):
            start = start.replace(tzinfo=self._zone)
            data["start"] = start.isoformat()
        start = start.astimezone(self._zone) if start.tzinfo else start.replace(tzinfo=self._zone)
        lists = {name: data[name].split(SEPARATOR) for name in self._names if name in data}
        for name, columns in self._columns.items():
            if name in lists:
                lists[name] = self._fitted(name, lists[name], columns, start, data)
        main, *others = self._names
        if main not in lists:
            return
        if self._columns:
            length = max(map(len, lists.values()))
            lists = {name: values + [""] * (length - len(values)) for name, values in lists.items()}
            data |= {name: SEPARATOR.join(values) for name, values in lists.items()}
        self._gaps += lists[main].count("")
        for name in lists.keys() & others:
            self._zeros += sum(bool(a) and not b for a, b in zip(lists[main], lists[name], strict=False))

    def describe(self, report: Report) -> None:
        if self._gaps:
            report.warn(f"has no value for {counted(self._gaps, 'interval')}; a blank is a gap, not a zero")
        if self._zeros:
            report.warn(
                f"has {counted(self._zeros, 'blank')} in reactive energy beside active energy; each counts as 0"
            )

    def _fitted(
        self, name: str, values: list[str], columns: Intervals, start: datetime, data: dict[str, str]
    ) -> list[str]:
        minutes = data.setdefault("minutes", str(columns.minutes)) if columns.minutes else data.get("minutes")
        if minutes == str(columns.minutes) and start.time() == datetime.min.time():
            return self._of_day(name, values, columns, start, int(minutes))
        if columns.slots:
            raise BadCell(
                f"start, minutes: the header is of a day from midnight, in {columns.minutes}-minute intervals"
            )
        while not values[-1]:
            values.pop()
        return values

    def _of_day(self, name: str, values: list[str], columns: Intervals, start: datetime, minutes: int) -> list[str]:
        first, length = start.astimezone(UTC), timedelta(minutes=minutes)
        count, usual = ((start + _DAY).astimezone(UTC) - first) // length, DAY_MINUTES // minutes
        day = f"{start.date()} has {count} intervals in {self._zone}"
        cure = "; for a clock that never changes, set time_zone in a --mapping to its offset, such as +02:00"
        places: list[int | None] = [place if place < len(values) else None for place in range(count)]
        if columns.slots:
            moments = ((first + place * length).astimezone(self._zone) for place in range(count))
            by_slot = {slot: place for place, slot in enumerate(columns.slots)}
            places = [by_slot.get((moment.hour * 60 + moment.minute, moment.fold)) for moment in moments]
        # Nothing tells which hour a short row has left out, so its later values could land an hour early.
        if None in places or (count > usual and not columns.slots and not any(values[usual:])):
            raise BadCell(f"{name}: {day}, but the row has {min(len(values), usual)}{cure * (count != usual)}")
        for place in sorted(set(range(len(values))).difference(places)):
            # Where times name the columns, a zero in an hour that did not happen can mean nothing else.
            if values[place].strip("0." if columns.slots else ""):
                label = self._table.label(columns.indexes[place])
                raise BadCell(f"{name}: {day}, so column {label} must be blank{cure * (count != usual)}")
        return [values[place] for place in places if place is not None]
