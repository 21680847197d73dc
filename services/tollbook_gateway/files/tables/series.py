"""Rows that depend on the row before: stamps that mark an interval, and registers that only count up."""

from collections import defaultdict
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta, tzinfo
from decimal import Decimal
from itertools import pairwise

from tollbook.money import exact, plain
from tollbook_gateway.files.limits import MAX_METERS
from tollbook_gateway.files.report import BadCell, Span, Unreadable
from tollbook_gateway.files.tables.columns import METER, Layout
from tollbook_gateway.files.tables.mappings import Cumulative, FileMapping
from tollbook_gateway.files.tables.shapes import Kind
from tollbook_gateway.files.values.converters import END_OF_DAY, Clock

_SECOND = timedelta(seconds=1)
_DAY = timedelta(days=1)

Owner = tuple[str | None, ...]


@dataclass(slots=True)
class _Meter:
    moment: datetime
    readings: tuple[Decimal, ...] = ()
    is_replaced: bool = False


def _instants(wall: datetime, zone: tzinfo) -> set[datetime]:
    """The instants at which a clock shows a time: none in the skipped hour, and two in the repeated one."""
    both = {wall.replace(tzinfo=zone, fold=fold).astimezone(UTC) for fold in (0, 1)}
    return {moment for moment in both if moment.astimezone(zone).replace(tzinfo=None) == wall}


def _shown(meter: _Meter) -> str:
    return ", ".join(map(plain, meter.readings))


class Series:
    """Keeps the last row of each meter. Rows with the same account, point and other text are one meter's."""

    def __init__(self, layout: Layout, mapping: FileMapping, clock: Clock) -> None:
        assert layout.stamp
        self._binding, self._stamp, self._clock = layout, layout.stamp, clock
        self._stamps, self._cumulative = mapping.stamps, mapping.cumulative
        self._marks_end = mapping.stamps is None or mapping.stamps.mark == "end"
        self._zone = clock.written or clock.local
        self._owner_fields = [name for name in layout.shape.named((Kind.TEXT,)) if name not in ("id", "meter")]
        self._meters: dict[tuple[Owner, str | None], _Meter] = {}
        self._latest: dict[Owner, _Meter] = {}
        self._first: dict[tuple[Owner, str | None], _Meter] = {}
        self.step: tuple[str, _Meter, _Meter] | None = None
        """Of a register's latest row: the meter's number, and its readings before and now."""
        self.openings = self.rollovers = self.changes = 0

    def apply(self, data: dict[str, str]) -> bool:
        """Give a row its interval and quantities. An opening reading has none, and gives false."""
        owner = tuple(map(data.get, self._owner_fields))
        key = (owner, data.pop(METER.name, None) or data.get("meter"))
        text = data.pop(self._stamp.name, None)
        if text is None:
            raise BadCell(f"{self._stamp.name}: is required")
        last = self._meters.get(key)
        if last is None and len(self._meters) >= MAX_METERS:
            raise Unreadable(f"has more than {MAX_METERS:,} meters; split it")
        meter = _Meter(self._moment(text, last))
        if self._cumulative is None:
            self._meters[key] = meter
            self._place(data, text, *self._interval(meter.moment))
            return True
        if self._cumulative.meter and key[1] is None:
            raise BadCell(f"{self._cumulative.meter}: is blank, so the reading belongs to no meter")
        meter.readings = tuple(self._reading(data, name) for name in self._cumulative.fields)
        if last and last.is_replaced:
            raise BadCell(
                "this meter was replaced earlier in the file; for meters side by side drop new_meter_starts_at"
            )
        if last and meter.moment <= last.moment:
            raise BadCell(f"{self._stamp.name}: is not after this meter's reading before; sort the file by time")
        last = last or self._new_meter(self._latest.get(owner), meter, self._cumulative)
        self._meters[key] = self._latest[owner] = meter
        self._first.setdefault(key, meter)
        if last is None:
            self.openings += 1
            return False
        for name, before, now in zip(self._cumulative.fields, last.readings, meter.readings, strict=True):
            data[name] = plain(self._step(name, before, now, self._cumulative))
        self._place(data, text, last.moment, meter.moment)
        self.step = key[1] or "", last, meter
        return True

    def check_moves(self) -> None:
        """Where a numbered meter passes to another owner, the use between their readings would go to nobody."""
        by_number = defaultdict(list)
        for (owner, number), first in self._first.items():
            if number is not None:
                by_number[number].append((first, self._meters[owner, number], owner))
        for number, stays in by_number.items():
            stays.sort(key=lambda stay: (stay[0].moment, stay[1].moment))
            openings = [first.moment for first, last, _ in stays if first is not last]
            if len(set(openings)) < len(openings):
                continue  # Owners that are read side by side share a name such as `main`, not a meter.
            for (opened, left, leaver), (came, last, newcomer) in pairwise(stays):
                names = [" ".join(filter(None, owner)) for owner in (leaver, newcomer)]
                rises = opened.moment < came.moment and opened.readings <= came.readings
                if rises and left.moment <= came.moment and left.readings < came.readings:
                    fault = f"its use from {_shown(left)} to {_shown(came)} would be billed to nobody"
                elif rises and last.moment < left.moment and came.readings < last.readings <= left.readings:
                    fault = f"its use from {_shown(came)} to {_shown(last)} would be billed to both"
                else:
                    continue
                raise Unreadable(
                    f"meter {number} passes from {names[0]} to {names[1]}, and {fault}. Begin each account's rows with "
                    "the last reading of the one before; or set the meter up under meters, with "
                    "its supplies. If these are two meters, give them different numbers"
                )

    def span(self, event_id: str) -> Span | None:
        """Of the row that was last applied, if it is a register's."""
        if self.step is None:
            return None
        number, *ends = self.step
        start, end = (int(each.moment.timestamp()) for each in ends)
        before, after = (", ".join(map(plain, each.readings)) for each in ends)
        start_day = ends[0].moment.astimezone(self._clock.local).date().isoformat()
        return Span(self._binding.shape.name, event_id, number, start, end, start_day, before, after)

    def _moment(self, text: str, last: _Meter | None) -> datetime:
        wall = datetime.fromisoformat(text.removesuffix(END_OF_DAY))
        ends_day = self._stamps and self._stamps.midnight == "ends_day" and not text.endswith(END_OF_DAY)
        if ends_day and wall.time() == datetime.min.time():
            wall += _DAY
        if wall.tzinfo:
            return wall.astimezone(UTC)
        options = _instants(wall, self._zone)
        if self._marks_end:
            # The moment at which the clocks change may be written by the clock that ran until then.
            options |= {moment + _SECOND for moment in _instants(wall - _SECOND, self._zone)}
        if len(options) > 1:
            options = {moment for moment in options if last and moment > last.moment}
        if not options:
            raise BadCell(
                f"{self._stamp.name}: {wall} falls where the clocks change in {self._zone}, and the row before does "
                "not place it; give its offset, or set time_zone to the meter's fixed offset, such as +02:00"
            )
        return min(options)

    def _interval(self, moment: datetime) -> tuple[datetime, datetime]:
        minutes = self._stamps.minutes if self._stamps else None
        length = timedelta(minutes=minutes) if minutes else _SECOND
        # Whole days go by the wall clock, so that one of 23 or 25 hours is still one day.
        base = moment if length % _DAY else moment.astimezone(self._zone)
        return (base - length, moment) if self._marks_end else (moment, base + length)

    def _place(self, data: dict[str, str], text: str, start: datetime, end: datetime) -> None:
        inside = end - _SECOND if self._cumulative else start
        if "end" in self._binding.shape.fields:
            data["start"], data["end"] = (moment.astimezone(self._clock.local).isoformat() for moment in (start, end))
        elif self._stamp.kind is Kind.INSTANT:
            data[self._stamp.name] = inside.astimezone(self._clock.local).isoformat()
        elif "T" in text:
            data[self._stamp.name] = inside.astimezone(self._clock.local).date().isoformat()
        else:
            data[self._stamp.name] = inside.astimezone(self._zone).date().isoformat() if self._stamps else text

    def _reading(self, data: dict[str, str], name: str) -> Decimal:
        if name not in data or data[name].startswith("-"):
            raise BadCell(f"{name}: a register's reading is required, and is not negative")
        return Decimal(data[name])

    def _new_meter(self, old: _Meter | None, new: _Meter, rules: Cumulative) -> _Meter | None:
        if old is None or rules.new_meter_starts_at is None or old.moment >= new.moment:
            return None
        old.is_replaced = True
        self.changes += 1
        with exact():
            starts = tuple(rules.new_meter_starts_at * self._binding.feeds[name].factor for name in rules.fields)
        return _Meter(old.moment, starts)

    def _step(self, name: str, before: Decimal, now: Decimal, rules: Cumulative) -> Decimal:
        factor = self._binding.feeds[name].factor
        with exact():
            step, limit = now - before, rules.max_step
            if step < 0 and rules.rollover and before < rules.rollover * factor:
                step, limit = step + rules.rollover * factor, limit or rules.rollover / 10
            if step >= 0 and (limit is None or step <= limit * factor):
                self.rollovers += now < before
                return step
            change = f"from {plain(before / factor)} to {plain(now / factor)}"
        if now >= before:
            raise BadCell(f"{name}: the register rose {change}, which is more than cumulative.max_step")
        raise BadCell(
            f"{name}: the register fell {change}. If it rolled over, set cumulative.rollover, and max_step for a step "
            "above a tenth of it; if the meter was changed, name the column of its number in cumulative.meter"
        )
