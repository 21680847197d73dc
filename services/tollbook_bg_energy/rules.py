"""The figures that the Ordinance itself fixes: zone hours, the power-factor tables and the heat norms."""

from datetime import date
from decimal import Decimal
from functools import cached_property
from typing import Annotated, Self

from pydantic import AfterValidator, Field, model_validator

from tollbook.fields import Model, Positive, Quantity, Share
from tollbook.law import Provision, in_force, read_data

ORDINANCE = "Ordinance to Decree 259/1999"

Percent = Annotated[Quantity, Field(le=100)]
Days = Annotated[int, Field(ge=0, le=365)]
Hour = Annotated[int, Field(ge=0, le=24)]


class Season(Model):
    months: tuple[Annotated[int, Field(ge=1, le=12)], ...]
    peak: tuple[tuple[Hour, Hour], ...] = ()
    night: tuple[tuple[Hour, Hour], ...] = ()

    @cached_property
    def zones(self) -> tuple[str, ...]:
        """The zone of each local hour, from midnight."""
        zones = ["day"] * 24
        for zone, spans in (("peak", self.peak), ("night", self.night)):
            for start, end in spans:
                for hour in range(start, end if start <= end else end + 24):
                    if zones[hour % 24] != "day":
                        raise ValueError(f"the hour from {hour % 24}:00 is given twice")
                    zones[hour % 24] = zone
        return tuple(zones)

    @model_validator(mode="after")
    def _hours_have_one_zone(self) -> Self:
        _ = self.zones
        return self


class Band(Model):
    up_to: Share | None = None
    percent: Percent


def _whole_year(seasons: tuple[Season, ...]) -> tuple[Season, ...]:
    if sorted(month for season in seasons for month in season.months) != list(range(1, 13)):
        raise ValueError("each month from 1 to 12 must be in exactly one season")
    return seasons


def _rising(bands: tuple[Band, ...]) -> tuple[Band, ...]:
    edges = [band.up_to for band in bands]
    if edges != [*sorted({edge for edge in edges if edge is not None}), None]:
        raise ValueError("up_to must rise, and only the last band has none")
    return bands


Seasons = Annotated[tuple[Season, ...], AfterValidator(_whole_year)]
Table = Annotated[tuple[Band, ...], AfterValidator(_rising)]


class HotWaterNorms(Model):
    bare: Quantity
    bare_recirculated: Quantity
    insulated: Quantity
    insulated_recirculated: Quantity
    person_day: Quantity

    def per_m3(self, *, insulated: bool, recirculation: bool) -> Decimal:
        if insulated:
            return self.insulated_recirculated if recirculation else self.insulated
        return self.bare_recirculated if recirculation else self.bare


class Rules(Model):
    zone_hours: Seasons
    reactive_from_kw: Quantity
    day_surcharges: Table
    night_discounts: Table
    unmetered_reactive_percent: Percent
    unmetered_export_percent: Percent
    kwh_per_gcal: Positive
    commission_cap_percent: Percent
    hot_water: HotWaterNorms
    heat_payment_days: Days
    heat_objection_days: Days


_LAW = [Provision[Rules].model_validate(item) for item in read_data(__package__, "law.yaml")]


def law_on(day: date) -> Rules:
    return (in_force(_LAW, day) or _LAW[0]).value
