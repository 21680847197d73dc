"""Tells a metering operator's message by its content, and gives its load profiles."""

import re
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Literal

from tollbook.errors import Refusal, shown
from tollbook.events import Event, InvalidEvent, parse_event
from tollbook.regime import AnyRegime
from tollbook_gateway.files.formats.charsets import check_size
from tollbook_gateway.files.interchange import cim
from tollbook_gateway.files.interchange.channels import Profiles
from tollbook_gateway.files.limits import MAX_JSON_BYTES, MAX_MESSAGE_FILE_BYTES
from tollbook_gateway.files.options import ReadOptions
from tollbook_gateway.files.report import BadCell, BadRow, Report, Unreadable
from tollbook_gateway.files.tables.mappings import NO_MAPPING, FileMapping, load_mapping, zone_of

Format = Literal["mscons", "xml", "json"]
SUFFIXES = (".edi", ".edifact", ".mscons", ".xml")

REGIME, _TYPE = "bg-energy", "bg-energy.load-profile"
_BEGINNINGS: dict[Format, re.Pattern[str]] = {
    "mscons": re.compile(r"UNA.{6}\s*UN[BH]|UNB\+UNO|UNH\+[^+]*\+MSCONS"),
    "xml": re.compile(rf"(?=<).*?<([\w.-]+:)?{cim.DOCUMENT}\b", re.DOTALL),
    "json": re.compile(rf'\{{\s*"{cim.DOCUMENT}"'),
}


def format_of(path: Path) -> Format | None:
    with path.open("rb") as file:
        head = file.read(4096).replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe \t\r\n").decode("latin-1")
    return next((name for name, beginning in _BEGINNINGS.items() if beginning.match(head)), None)


def _mapping(options: ReadOptions) -> FileMapping:
    """One command may name many files, so a mapping that is meant for tables does not apply."""
    mapping = load_mapping(options)
    if mapping.columns and not (mapping.points or mapping.channels):
        return NO_MAPPING
    if unused := mapping.constants.keys() - {"account"}:
        raise Refusal(f"{options.mapping}: constants: a message takes only account, not {', '.join(sorted(unused))}")
    return mapping


def read_profiles(
    path: Path, form: Format, regimes: Mapping[str, AnyRegime], options: ReadOptions, report: Report
) -> Iterator[tuple[Event, dict[str, str]]]:
    """Each profile and its fields, still without an id. A channel with a fault is one bad row, and gives nothing."""
    if REGIME not in regimes:
        raise Unreadable(f"holds load profiles, which only {REGIME} bills")
    check_size(path, MAX_JSON_BYTES if form == "json" else MAX_MESSAGE_FILE_BYTES)
    regime, mapping = regimes[REGIME], _mapping(options)
    if options.mapping and mapping is NO_MAPPING:
        report.warn(f"{options.mapping} describes a table, so this message was read without it")
    if form == "mscons":
        from tollbook_gateway.files.interchange.mscons import read_mscons  # Most commands never need its library.

        channels = read_mscons(path, zone_of(mapping.time_zone) if mapping.time_zone else regime.country.zone, report)
    else:
        channels = (cim.read_xml if form == "xml" else cim.read_json)(path, report)
    profiles, count = Profiles(mapping, options.supplies, regime.country.zone, report), 0
    for channel in channels:
        try:
            found = [(parse_event(regime.events[_TYPE], own | {"id": "-"}), own) for own in profiles.of(channel)]
        except (BadCell, InvalidEvent) as error:
            report.reject(BadRow("", channel.place, f"metering point {shown(channel.point)}: {error}"))
            continue
        count += len(found)
        yield from found
    profiles.describe()
    if not count and not report.bad_count:
        raise Unreadable("; ".join(["holds no consumption that could be billed", *report.warnings]))
