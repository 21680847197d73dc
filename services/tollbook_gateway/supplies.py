"""Whom the meters in the books supply, for an operator's message that names only its metering points."""

from dataclasses import replace
from datetime import date
from pathlib import Path

import msgspec

from tollbook_gateway import setup_store
from tollbook_gateway.files import ReadOptions
from tollbook_gateway.files.interchange.reading import REGIME, format_of
from tollbook_gateway.files.options import Supply
from tollbook_gateway.files.report import faults_of
from tollbook_gateway.service import Gateway


class _Supply(msgspec.Struct):
    account: str | None = None
    since: date | None = msgspec.field(default=None, name="from")
    until: date | None = None


class _Meter(msgspec.Struct):
    measures: str
    supplies: list[_Supply] = []


async def with_supplies(gateway: Gateway, path: Path, options: ReadOptions) -> ReadOptions:
    with faults_of(path):
        if format_of(path) is None:
            return options
    async with gateway.store.read() as db:
        bodies = {entry.id: entry.body for entry in await setup_store.standing(db, REGIME, "meter")}

    def supplies(point: str) -> list[Supply]:
        if point not in bodies or (meter := msgspec.json.decode(bodies[point], type=_Meter)).measures != "electricity":
            return []
        return [
            Supply(each.account, each.since or date.min, each.until or date.max)
            for each in meter.supplies
            if each.account
        ]

    return replace(options, supplies=supplies)
