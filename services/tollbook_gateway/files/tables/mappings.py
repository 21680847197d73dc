"""A mapping file: how somebody else's table becomes ours."""

import re
from collections.abc import Iterator
from dataclasses import replace
from datetime import timedelta, timezone, tzinfo
from typing import Annotated, Any, Literal, Self
from zoneinfo import ZoneInfo

from pydantic import AfterValidator, BeforeValidator, Field, model_validator

from tollbook.errors import shown
from tollbook.fields import Id, Model, Positive, Quantity, Signed, Text
from tollbook.money import ONE
from tollbook_gateway.files.formats.yaml_files import read_yaml
from tollbook_gateway.files.options import ReadOptions


def zone_of(name: str) -> tzinfo:
    if match := re.fullmatch(r"(?:UTC)?([-+])(0?[0-9]|1[0-4])(?::([0-5][0-9]))?", name):
        shift = timedelta(hours=int(match[2]), minutes=int(match[3] or 0))
        return timezone(-shift if match[1] == "-" else shift)
    try:
        return ZoneInfo(name)
    except (KeyError, ValueError, OSError):
        raise ValueError(f"{shown(name)} is not a time zone; write one like Europe/Sofia, UTC or +02:00") from None


def _is_zone(name: str) -> str:
    zone_of(name)
    return name


def _listed(value: Any) -> Any:
    return [value] if isinstance(value, str) else value


def _column(value: Any) -> Any:
    return value if isinstance(value, dict) else {"from": value}


Names = Annotated[tuple[Text, ...], BeforeValidator(_listed)]


class Column(Model):
    headers: Annotated[Names, Field(alias="from", min_length=1)]
    """Several are joined with a space, as for a date and its time."""
    unit: Id | None = None
    factor: Signed = ONE
    values: dict[str, str | None] = Field(default_factory=dict)


class Stamps(Model):
    """For a table with one time in each row, where the facts are intervals."""

    mark: Literal["start", "end"]
    minutes: Annotated[int, Field(ge=1, le=31 * 1440)] | None = None
    midnight: Literal["starts_day", "ends_day"] = "starts_day"


class Cumulative(Model):
    """For a table of what a meter's registers showed. Its amounts are in the file's own unit."""

    fields: Annotated[Names, Field(min_length=1)]
    meter: Text | None = None
    rollover: Positive | None = None
    max_step: Positive | None = None
    new_meter_starts_at: Quantity | None = None


class FileMapping(Model):
    type: Id | None = None
    columns: dict[Id, Annotated[Column, BeforeValidator(_column)]] = Field(default_factory=dict)
    constants: dict[Id, Text] = Field(default_factory=dict)
    ignore: Names = ()
    key: Names = ()
    """The fields that identify a fact, in a table without ids."""
    time_zone: Annotated[Id, AfterValidator(_is_zone)] | None = None
    stamps: Stamps | None = None
    cumulative: Cumulative | None = None
    points: dict[Id, Annotated[Id | None, BeforeValidator(lambda value: value or None)]] = Field(default_factory=dict)
    """For a metering operator's message: the account of each metering point, or none to leave it out."""
    channels: dict[Id, Literal["kwh", "kvarh", "exported_kvarh", "ignore"]] = Field(default_factory=dict)
    encoding: Id | None = None
    decimal: Literal["point", "comma"] | None = None
    date_order: Literal["dmy", "mdy", "ymd"] | None = None
    sheet: Text | None = None

    @model_validator(mode="after")
    def _says_one_thing(self) -> Self:
        for name in self.columns.keys() & self.constants.keys():
            raise ValueError(f"constants: {name} is also under columns; keep one of the two")
        if self.cumulative and self.stamps and (self.stamps.mark == "start" or self.stamps.minutes):
            raise ValueError("stamps: a cumulative reading ends the interval since the last; use mark: end, no minutes")
        if self.key and "id" in (self.columns.keys() | self.constants.keys()):
            raise ValueError("key: the rows already have an id; keep one of the two")
        return self

    def headers(self) -> Iterator[str]:
        for column in self.columns.values():
            yield from (header for header in column.headers if not header.endswith("*"))
        if self.cumulative and self.cumulative.meter:
            yield self.cumulative.meter

    def under(self, options: ReadOptions) -> ReadOptions:
        """The options, with the mapping's wherever the command line is silent."""
        return replace(
            options,
            event_type=options.event_type or self.type,
            encoding=options.encoding or self.encoding,
            decimal=options.decimal or self.decimal,
            date_order=options.date_order or self.date_order,
            sheet=options.sheet or self.sheet,
            ignore_columns=(*options.ignore_columns, *self.ignore),
        )


NO_MAPPING = FileMapping.model_construct()


def load_mapping(options: ReadOptions) -> FileMapping:
    return read_yaml(options.mapping, FileMapping) if options.mapping else NO_MAPPING
