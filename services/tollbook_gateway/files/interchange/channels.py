"""What the message formats have in common: one quantity's values at one metering point, and the profiles they make."""

import re
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from datetime import date, datetime, timedelta
from decimal import Decimal
from enum import Enum
from itertools import pairwise
from typing import NamedTuple
from zoneinfo import ZoneInfo

from tollbook.errors import shown
from tollbook.money import exact
from tollbook.profiles import values_text
from tollbook_gateway.files.options import Supply
from tollbook_gateway.files.report import BadCell, BadRow, Report, counted
from tollbook_gateway.files.tables.mappings import FileMapping

PASSED_OVER = "ignore"
_NUMBER = re.compile(r"-?[0-9]{1,15}(\.[0-9]{1,15})?")
_ACTIVE = {"WHR": "0.001", "KWH": "1", "MWH": "1000", "GWH": "1000000"}
_REACTIVE = {"K3": "1", "MAH": "1000"}
"""Units of energy by their codes in UN/CEFACT Recommendation 20, each with its worth in kWh or kvarh."""
_MOST_RESPACED = 100
_MINUTE = timedelta(minutes=1)


class Quality(Enum):
    REAL = 1
    ESTIMATED = 2
    MISSING = 3


class Value(NamedTuple):
    start: datetime
    end: datetime
    quality: Quality
    quantity: str
    """With a decimal point. Blank where the message gives none."""
    unit: str


@dataclass
class Channel:
    place: int
    """The number of its first segment or line."""
    point: str
    code: str
    """What it measures, in the format's own terms. A mapping's `channels` go by this."""
    register: str | None
    """The field that the code stands for, or `PASSED_OVER` for energy that flows into the grid."""
    values: Iterator[Value]
    """Raises `BadCell`. It is read only where the channel is billed."""


def _respace(values: list[Value]) -> int:
    """A meter whose clock is set and set back stamps a few intervals wrongly, but counts as many as ever."""
    [(usual, _)], count = Counter(value.end - value.start for value in values).most_common(1), 0
    for first, value in enumerate(values):
        if value.end - value.start == usual:
            continue
        for last in range(first + 1, min(first + _MOST_RESPACED, len(values))):
            if values[last].start != values[last - 1].end:
                break
            if values[last].end == value.start + (last - first + 1) * usual:
                for place in range(first, last + 1):
                    start = value.start + (place - first) * usual
                    values[place] = values[place]._replace(start=start, end=start + usual)
                count += last - first + 1
                break
    return count


class Profiles:
    """Turns channels into the fields of load profiles, one for each local day."""

    def __init__(
        self, mapping: FileMapping, supplies: Callable[[str], Sequence[Supply]], zone: ZoneInfo, report: Report
    ) -> None:
        self._mapping, self._supplies, self._zone, self._report = mapping, supplies, zone, report
        self._qualities: Counter[Quality] = Counter()

    def of(self, channel: Channel) -> Iterator[dict[str, str]]:
        register = self._mapping.channels.get(channel.code, channel.register)
        if register is None:
            raise BadCell(
                f"{shown(channel.code)} is not known to be energy consumed in each interval; say under channels in a "
                "--mapping whether it is kwh, kvarh or exported_kvarh, or to ignore it"
            )
        if register == PASSED_OVER:
            if channel.code not in self._mapping.channels:
                self._report.warn(f"{channel.code} is of energy fed into the grid, which is no consumption; not read")
            self._report.note("Not read", channel.code)
            return
        if not (supplies := self._accounts(channel.point)):
            self._report.note("Not read", "the metering points that the mapping leaves without an account")
            return
        self._report.note("Channel", f"{register} from {channel.code}")
        # Each quantity has gaps and estimates of its own, and may come in another message, so it is a meter of its own.
        meter = channel.point if register == "kwh" else f"{channel.point}/{register}"
        vacant: list[date] = []
        for run in self._runs(channel):
            day = run[0].start.astimezone(self._zone).date()
            if (account := next((each.account for each in supplies if each.first <= day <= each.last), None)) is None:
                vacant.append(day)
                continue
            minutes = (run[0].end - run[0].start) // _MINUTE
            head = {"account": account, "meter": meter, "start": run[0].start.astimezone(self._zone).isoformat()}
            read = [self._read(value, register, channel) for value in run]
            self._qualities.update(quality for quality, _ in read)
            for wanted in (Quality.REAL, Quality.ESTIMATED):
                values = [quantity if quality is wanted else None for quality, quantity in read]
                if any(value is not None for value in values):
                    zeros = values_text(value if value is None else Decimal(0) for value in values)
                    fields = head | {"minutes": str(minutes), "kwh": zeros, register: values_text(values)}
                    yield fields | ({"estimated": "true"} if wanted is Quality.ESTIMATED else {})
        if vacant:
            cause = f"supplies nobody on {counted(len(set(vacant)), 'day')} from {vacant[0]} to {vacant[-1]}"
            cure = "add a supply to the meter and load it, or leave those days out with --skip-invalid"
            self._report.reject(BadRow("", channel.place, f"metering point {shown(channel.point)}: {cause}; {cure}"))

    def describe(self) -> None:
        if count := self._qualities[Quality.MISSING]:
            self._report.warn(f"has no usable value for {counted(count, 'interval')}; each is a gap, not a zero")
        if count := self._qualities[Quality.ESTIMATED]:
            self._report.warn(f"has {counted(count, 'estimated value')}, billed as such until real ones come")

    def _accounts(self, point: str) -> Sequence[Supply]:
        """The mapping outranks the meter's supplies. With neither, a point is taken for an account's id."""
        points, other = self._mapping.points, self._mapping.constants.get("account")
        if not point:
            raise BadCell("names no metering point")
        if point in points:
            account = points[point]
            return [Supply(account, date.min, date.max)] if account else []
        if not other and (supplies := self._supplies(point)):
            return supplies
        if points and not other:
            raise BadCell("is not under points in the mapping; add it with its account, or without one to leave it out")
        return [Supply(other or point, date.min, date.max)]

    def _runs(self, channel: Channel) -> Iterator[list[Value]]:
        """Intervals of one length in one local day. Those that the message leaves out between them are gaps."""
        values = list(channel.values)
        if not values:
            raise BadCell("has no values")
        if count := _respace(values):
            self._report.warn(
                f"the clock of {channel.point} was set during {counted(count, 'interval')}; they fill their time "
                "exactly at the usual length, and were placed so"
            )
        values.sort(key=lambda value: value.start)
        for earlier, later in pairwise(values):
            if later.start < earlier.end:
                raise BadCell(f"has two values for the time from {later.start.isoformat()}")
        run: list[Value] = []
        day = date.min
        for value in values:
            length, own_day = value.end - value.start, value.start.astimezone(self._zone).date()
            if length < _MINUTE or length % _MINUTE:
                raise BadCell(f"the interval from {value.start.isoformat()} does not end whole minutes after it begins")
            if run and (own_day != day or length != run[0].end - run[0].start or (value.start - run[0].start) % length):
                yield run
                run = []
            while run and run[-1].end < value.start:
                run.append(Value(run[-1].end, run[-1].end + length, Quality.MISSING, "", ""))
            run.append(value)
            day = own_day
        yield run

    def _read(self, value: Value, register: str, channel: Channel) -> tuple[Quality, Decimal | None]:
        if value.quality is Quality.MISSING or not value.quantity:
            return Quality.MISSING, None
        if not _NUMBER.fullmatch(value.quantity) or (quantity := Decimal(value.quantity)) < 0:
            raise BadCell(f"{shown(value.quantity)} from {value.start.isoformat()} is not a quantity of 0 or more")
        units = _ACTIVE if register == "kwh" else _REACTIVE
        if not value.unit:
            self._report.warn(
                f"{channel.code} states no unit, and was read in {'kWh' if units is _ACTIVE else 'kvarh'}"
            )
        elif value.unit not in units:
            raise BadCell(f"the unit {shown(value.unit)} cannot be turned into {register}; {' or '.join(units)} can")
        if units.get(value.unit, "1") == "1":
            return value.quality, quantity
        self._report.note("Unit", f"{value.unit} × {units[value.unit]}")
        with exact():
            return value.quality, quantity * Decimal(units[value.unit])
