"""EDIFACT MSCONS. A channel is a line item (LIN) of a location (LOC), and its OBIS code says what it measures."""

import re
from collections.abc import Iterator
from datetime import UTC, datetime, tzinfo
from pathlib import Path
from typing import NamedTuple
from zoneinfo import ZoneInfo

from pydifact.control.characters import Characters
from pydifact.exceptions import EDISyntaxError
from pydifact.parser import Parser
from pydifact.tokenizer import Tokenizer

from tollbook.errors import shown
from tollbook.periods import instant
from tollbook_gateway.files.interchange.channels import PASSED_OVER, Channel, Quality, Value
from tollbook_gateway.files.report import BadCell, Report, Unreadable

_OBIS = re.compile(r"1-[0-9]+:([1-8])\.(?:9|10|29)\.0(?:[.*]255)?")
"""Electricity (A = 1) of all rates (E = 0), integrated over a period and not since the meter began (IEC 62056-61)."""
_REGISTERS = {"1": "kwh", "3": "kvarh", "5": "kvarh", "4": "exported_kvarh", "8": "exported_kvarh"}
"""By OBIS group C. The others are active energy fed into the grid, and the reactive energy that goes with it."""
_QUALITIES = {
    "220": Quality.REAL,
    "79": Quality.REAL,
    "67": Quality.ESTIMATED,
    "201": Quality.ESTIMATED,
    "Z18": Quality.ESTIMATED,
    "20": Quality.MISSING,
}
_STAMP = re.compile(r"([0-9]{4})([0-9]{2})([0-9]{2})([0-9]{2})([0-9]{2})([0-9]{2})?([-+][0-9]{2})?")
_ORIGINAL_OR_REPLACEMENT = ("", "9", "5", "7", "31")
_AGAIN = "ask the sender for it again"


class _Segment(NamedTuple):
    number: int
    elements: list[str | list[str]]

    @property
    def tag(self) -> str:
        return self.at(0)

    def at(self, element: int, component: int = 0) -> str:
        found = self.elements[element] if element < len(self.elements) else ""
        components = [found] if isinstance(found, str) else found
        return components[component].strip() if component < len(components) else ""


def _segments(path: Path) -> Iterator[_Segment]:
    # Codes and numbers are ASCII in every character set of EDIFACT. A line break is never data.
    text = path.read_bytes().removeprefix(b"\xef\xbb\xbf").translate(None, b"\r\n\x1a").decode("latin-1").lstrip()
    try:
        has_advice = text.startswith("UNA") and len(text) > 9
        characters = Characters.from_str(text[:9] if has_advice else "UNA:+.? '")
        tokens = Tokenizer().get_tokens(text[9 * has_advice :].strip(), characters)
        for number, elements in enumerate(Parser().convert_tokens_to_raw_segments(tokens), 1):
            yield _Segment(number, elements)
    except EDISyntaxError:
        raise Unreadable(f"ends in the middle of a segment; {_AGAIN}") from None


def _checked(segments: Iterator[_Segment]) -> Iterator[_Segment]:
    """The envelope's counts show that nothing was lost on the way."""
    opened, messages, is_open = 0, 0, False
    for segment in segments:
        tag, where = segment.tag, f"segment {segment.number}"
        if tag == "UNB":
            if segment.at(11) == "1":
                raise Unreadable(f"{where} marks the interchange as a test")
            if is_open:
                break
            messages, is_open = 0, True
        elif tag == "UNH":
            if segment.at(2) != "MSCONS":
                raise Unreadable(f"{where} begins a message of type {shown(segment.at(2))}; only MSCONS is read")
            if opened:
                break
            opened, messages = segment.number, messages + 1
        elif tag == "UNZ":
            if segment.at(1).lstrip("0") != str(messages):
                raise Unreadable(f"{where} counts {shown(segment.at(1))} messages, but there are {messages}; {_AGAIN}")
            is_open = False
        elif not opened:
            raise Unreadable(f"{where}, {shown(tag)}, stands outside any message")
        elif tag == "BGM" and segment.at(3) not in _ORIGINAL_OR_REPLACEMENT:
            cure = "to cancel an earlier message, undo its import"
            raise Unreadable(f"{where} has the message function {shown(segment.at(3))}, which is not read; {cure}")
        elif tag == "UNT":
            if segment.at(1).lstrip("0") != str(count := segment.number - opened + 1):
                raise Unreadable(f"{where} counts {shown(segment.at(1))} segments, but there are {count}; {_AGAIN}")
            opened = 0
        yield segment
    if opened or is_open:
        raise Unreadable(f"is cut short: it has no {'UNT' if opened else 'UNZ'} segment; {_AGAIN}")


def read_mscons(path: Path, zone: tzinfo, report: Report) -> Iterator[Channel]:
    """`zone` is that of times without an offset."""
    report.note("Format", "EDIFACT MSCONS")
    point, item = "", list[_Segment]()
    for segment in _checked(_segments(path)):
        if item and segment.tag in ("LIN", "LOC", "NAD", "UNT"):
            yield _channel(point, item, zone)
            item = []
        if segment.tag in ("LOC", "UNT"):
            point = segment.at(2) if segment.tag == "LOC" and segment.at(1) in ("172", "90") else ""
        elif item or segment.tag in ("LIN", "QTY"):
            item.append(segment)


def _channel(point: str, item: list[_Segment], zone: tzinfo) -> Channel:
    code = next((each.at(2) for each in item if each.tag == "PIA" and each.at(1) == "5"), "")
    code = code or (item[0].at(3) if item[0].tag == "LIN" else "") or "no code"
    register = _REGISTERS.get(match[1], PASSED_OVER) if (match := _OBIS.fullmatch(code)) else None
    return Channel(item[0].number, point, code, register, _values(item, zone))


def _values(item: list[_Segment], zone: tzinfo) -> Iterator[Value]:
    groups: list[tuple[_Segment, dict[str, _Segment]]] = []
    for segment in item:
        if segment.tag == "QTY":
            groups.append((segment, {}))
        elif segment.tag == "DTM" and groups:
            groups[-1][1][segment.at(1)] = segment
    for quantity, times in groups:
        where, quality = f"the quantity in segment {quantity.number}", _QUALITIES.get(quantity.at(1))
        if quality is None:
            raise BadCell(f"{where} has the qualifier {shown(quantity.at(1))}; only {', '.join(_QUALITIES)} are read")
        if not times.keys() >= {"163", "164"}:
            raise BadCell(f"{where} lacks its start or its end, DTM 163 and 164")
        start, end = _moment(times["163"], zone), _moment(times["164"], zone)
        # ISO 9735 allows either decimal mark, and no separator of thousands.
        yield Value(start, end, quality, quantity.at(1, 1).replace(",", "."), quantity.at(1, 2))


def _moment(segment: _Segment, zone: tzinfo) -> datetime:
    text, form = segment.at(1, 1), segment.at(1, 2)
    try:
        if not (match := _STAMP.fullmatch(text)) or form not in (("303", "304") if match[7] else ("203", "204")):
            raise ValueError("is not a time in the format 203, 204, 303 or 304")
        moment = datetime.fromisoformat("{}-{}-{}T{}:{}:{}{}".format(*match.groups("00")[:6], match[7] or ""))
        if isinstance(zone, ZoneInfo):
            return instant(moment, zone)
        return (moment if moment.tzinfo else moment.replace(tzinfo=zone)).astimezone(UTC)
    except (ValueError, OverflowError) as error:
        raise BadCell(f"{shown(text)} in segment {segment.number}: {error}") from None
