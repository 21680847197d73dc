"""CIM NotifyValidatedMeasureData, in XML or JSON. A channel is a Series."""

import re
from collections.abc import Iterator
from datetime import datetime, timedelta
from pathlib import Path
from typing import Any
from zoneinfo import ZoneInfo

import msgspec
from lxml import etree

from tollbook.errors import shown
from tollbook.periods import instant
from tollbook_gateway.files.interchange.channels import PASSED_OVER, Channel, Quality, Value
from tollbook_gateway.files.report import BadCell, Report, Unreadable

DOCUMENT = "NotifyValidatedMeasureData_MarketDocument"

_CONSUMPTION, _PRODUCTION = "E17", "E18"
_REGISTERS = {
    "8716867000030": "kwh",
    "8716867000047": "kvarh",
    "8716867000146": "kvarh",
    "8716867000139": "exported_kvarh",
}
"""By product in ENTSO-E's code list: active, reactive, inductive and capacitive energy."""
_QUALITIES = {
    **dict.fromkeys(("", "A01", "A04", "A06"), Quality.REAL),
    **dict.fromkeys(("A03", "A05"), Quality.ESTIMATED),
    "A02": Quality.MISSING,
}
_ELECTRICITY = ("", "23")
_RESOLUTION = re.compile(r"PT(?:([0-9]{1,2})H)?(?:([0-9]{1,4})M)?")
_UTC = ZoneInfo("UTC")

_Node = dict[str, Any]
"""An element's children by name, as the JSON form has them."""


def _text(node: Any, *path: str) -> str:
    for name in path:
        node = node.get(name) if isinstance(node, dict) else None
    node = node.get("value") if isinstance(node, dict) else node
    return "" if node is None else str(node).strip()


def _each(node: Any, name: str) -> list[Any]:
    found = node.get(name, []) if isinstance(node, dict) else []
    return found if isinstance(found, list) else [found]


def _node(element: etree._Element) -> _Node | str:
    children: dict[str, list[Any]] = {}
    for child in element.iterchildren("{*}*"):
        children.setdefault(etree.QName(child).localname, []).append(_node(child))
    return {name: own if len(own) > 1 else own[0] for name, own in children.items()} or element.text or ""


def read_xml(path: Path, report: Report) -> Iterator[Channel]:
    report.note("Format", "CIM XML")
    safely = {"resolve_entities": False, "no_network": True, "remove_comments": True, "remove_pis": True}
    with path.open("rb") as file:
        try:
            for _, element in etree.iterparse(file, tag=("{*}Series", "{*}businessSector.type"), **safely):
                if element.getroottree().docinfo.doctype:
                    raise Unreadable("has a DOCTYPE, which no message of metered data has; it was not read")
                if etree.QName(element).localname == "Series":
                    yield _channel(element.sourceline or 0, _node(element), report)
                    element.clear()
                else:
                    _check_sector(_text(element.text))
        except etree.XMLSyntaxError as error:
            raise Unreadable(f"is not well-formed XML: {error.msg}") from None


def read_json(path: Path, report: Report) -> Iterator[Channel]:
    report.note("Format", "CIM JSON")
    try:
        document = msgspec.json.Decoder(float_hook=str).decode(path.read_bytes().removeprefix(b"\xef\xbb\xbf"))
    except (msgspec.DecodeError, UnicodeDecodeError, RecursionError) as error:
        raise Unreadable(f"is not JSON in UTF-8: {error}") from None
    for body in _each(document, DOCUMENT):
        _check_sector(_text(body, "businessSector.type"))
        for number, series in enumerate(_each(body, "Series"), 1):
            yield _channel(number, series, report)


def _check_sector(code: str) -> None:
    if code not in _ELECTRICITY:
        raise Unreadable(f"is of the business sector {shown(code)}; only electricity, 23, is read")


def _channel(place: int, series: Any, report: Report) -> Channel:
    point, kind = _text(series, "marketEvaluationPoint.mRID"), _text(series, "marketEvaluationPoint.type")
    unit = _text(series, "quantity_Measure_Unit.name")
    product = _text(series, "product") or ("8716867000047" if unit in ("K3", "MAH") else "8716867000030")
    register = {_CONSUMPTION: _REGISTERS.get(product), _PRODUCTION: PASSED_OVER}.get(kind)
    values = (value for period in _each(series, "Period") for value in _values(point, period, unit, report))
    return Channel(place, point, f"{kind}/{product}", register, values)


def _moment(period: Any, name: str) -> datetime:
    text = _text(period, "timeInterval", name)
    try:
        if (moment := datetime.fromisoformat(text)).tzinfo:
            return instant(moment, _UTC)
    except ValueError:
        pass
    raise BadCell(f"{name}: {shown(text)} is not a time of 1990 to 2099 with its offset, such as 2019-03-30T22:00Z")


def _values(point: str, period: Any, unit: str, report: Report) -> Iterator[Value]:
    match = _RESOLUTION.fullmatch(resolution := _text(period, "resolution"))
    if not match or not (length := timedelta(hours=int(match[1] or 0), minutes=int(match[2] or 0))):
        raise BadCell(f"resolution: {shown(resolution)} is not in hours or minutes, as PT15M is")
    if not unit:
        raise BadCell("quantity_Measure_Unit.name: is required")
    start, end, last = _moment(period, "start"), _moment(period, "end"), 0
    for each in _each(period, "Point"):
        position, quality = _text(each, "position"), _QUALITIES.get(_text(each, "quality"))
        if not re.fullmatch("0*[1-9][0-9]{0,5}", position[:20]):
            raise BadCell(f"position: {shown(position)} is not a number from 1 to 999999")
        if quality is None:
            raise BadCell(f"quality: {shown(_text(each, 'quality'))} at position {position} is not one of A01 to A06")
        reached, last = start + int(position) * length, max(last, int(position))
        if start < end < reached:
            raise BadCell(f"position {position} lies beyond the period's end, {end.isoformat()}")
        yield Value(reached - length, reached, quality, _text(each, "quantity"), unit)
    if end <= start:
        report.warn(f"the period of {point} does not end after it starts; its points were placed from its start")
    elif start + last * length < end:
        report.warn(f"the points of {point} stop before its period ends; the rest is a gap, not zeros")
