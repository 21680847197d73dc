"""A table of meters, which has a row for each of a meter's supplies."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import cache, partial
from typing import Any, Literal, get_args

import msgspec
from pydantic import BaseModel, ValidationError, create_model

from tollbook.errors import describe, shown
from tollbook.regime import AnyRegime
from tollbook.setup import SetupEntry, parse_entry
from tollbook_gateway.files.report import BadCell, Report, Unreadable
from tollbook_gateway.files.tables.columns import Layout
from tollbook_gateway.files.tables.contents import METERS, Found
from tollbook_gateway.files.tables.rejects import Rejects
from tollbook_gateway.files.tables.row_checks import RowChecker
from tollbook_gateway.files.tables.row_reader import RowReader
from tollbook_gateway.files.tables.row_types import Choice
from tollbook_gateway.files.tables.shapes import Shape, shape_of

_SUPPLIES = "supplies"


def _supply_model(meter: type[BaseModel]) -> type[BaseModel]:
    model: type[BaseModel] = get_args(meter.model_fields[_SUPPLIES].annotation)[0]
    return model


@cache
def _shape(regime: str, meter: type[BaseModel]) -> Shape:
    own = {name: info for name, info in meter.model_fields.items() if name not in (_SUPPLIES, "valid_from")}
    fields: dict[str, Any] = {
        name: (info.annotation, info) for name, info in (own | _supply_model(meter).model_fields).items()
    }
    fields["regime"] = Literal[regime], regime
    return shape_of(f"{regime}.{METERS}", create_model("Row", **fields))


def meter_shapes(regimes: Mapping[str, AnyRegime]) -> list[Shape]:
    meters = {name: regime.entries.get("meter") for name, regime in regimes.items()}
    return [_shape(name, meter) for name, meter in meters.items() if meter and _SUPPLIES in meter.model_fields]


class MeterRows:
    """Gathers the rows of one file, in which those of a meter need not stand together."""

    def __init__(self, regimes: Mapping[str, AnyRegime]) -> None:
        self._regimes = regimes
        self._meters: dict[tuple[str, str], SetupEntry] = {}

    def __iter__(self) -> Iterator[SetupEntry]:
        return iter(self._meters.values())

    def read(self, found: Found, rejects: Rejects, report: Report) -> None:
        shapes = {shape.name: shape for shape in meter_shapes(self._regimes)}
        if not shapes:
            raise Unreadable("lists meters, which none of the regimes has")
        choice = Choice(shapes, self._regimes)
        choice.fixed = choice.named(found.options.event_type or METERS)
        if choice.fixed is None:
            raise Unreadable(f"lists meters; say whose with --type {' or '.join(shapes)}")
        found = replace(found, options=replace(found.options, standing_account=None))
        reader = RowReader(found, choice, self._regimes, report)
        for _ in RowChecker(found, reader, self._add, rejects, report).results(partial(setattr, report, "fraction")):
            pass

    def _add(self, layout: Layout, data: dict[str, str]) -> SetupEntry:
        regime = layout.shape.regime
        if data.get("regime", regime) != regime:
            raise BadCell(f"regime: these are meters of {regime}, not of {shown(data['regime'])}")
        names = _supply_model(self._regimes[regime].entries["meter"]).model_fields
        supply = {name: value for name, value in data.items() if name in names}
        meter: dict[str, Any] = {"regime": regime}
        for path, value in data.items():
            outer, _, name = path.rpartition(".")
            if path not in supply:
                (meter.setdefault(outer, {}) if outer else meter)[name] = value
        entry = self._checked(meter | {_SUPPLIES: [supply] if supply else []})
        if earlier := self._meters.get((regime, entry.id)):
            old, new = (msgspec.json.decode(each.body) for each in (earlier, entry))
            supplies = old.pop(_SUPPLIES) + new.pop(_SUPPLIES)
            if other := next((name for name in new if old.get(name, new[name]) != new[name]), None):
                raise BadCell(f"{other}: differs from an earlier row of meter {shown(entry.id)}; make them agree")
            entry = self._checked(old | new | {"regime": regime, _SUPPLIES: supplies})
        self._meters[regime, entry.id] = entry
        return entry

    def _checked(self, meter: Mapping[str, Any]) -> SetupEntry:
        try:
            return parse_entry(self._regimes, METERS, meter)
        except ValidationError as error:
            raise BadCell(describe(error).replace(f"{_SUPPLIES}.0.", "")) from None
