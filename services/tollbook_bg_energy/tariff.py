"""The energy tariff, and the figures that the Ordinance itself fixes. Prices include VAT unless a version says not."""

from decimal import Decimal
from functools import cache, cached_property
from typing import Annotated, Literal, Self, TypeVar

from pydantic import AfterValidator, Field, model_validator

from tollbook.errors import Waiting
from tollbook.fields import Model, Positive, Quantity, Rate, Share
from tollbook.law import Provision, read_data, read_law
from tollbook.tariffs import Tariff

ORDINANCE = "Ordinance to Decree 259/1999"

Voltage = Literal["high", "medium", "low"]
GasSupply = Literal["distributor", "transmission", "distribution"]
P = TypeVar("P")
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


law_on = read_law(__package__, Provision[Rules])


class HouseholdPrices(Model):
    day: Rate
    night: Rate

    def of(self, zone: str) -> Decimal:
        return self.night if zone == "night" else self.day


class BusinessPrices(Model):
    peak: Rate
    day: Rate
    night: Rate
    two_scale_day: Rate
    one_scale: Rate

    def of(self, zone: str, scales: int) -> Decimal:
        if zone == "day":
            return (self.one_scale, self.two_scale_day, self.day)[scales - 1]
        return self.night if zone == "night" else self.peak


class EnergyTariff(Tariff):
    household: HouseholdPrices | None = None
    """Per kWh."""
    business: dict[Voltage, BusinessPrices] = {}  # noqa: RUF012
    """Per kWh."""
    heat: Rate | None = None
    """Per MWh."""
    briquettes: Rate | None = None
    """Per tonne."""
    natural_gas: dict[GasSupply, Rate] = {}  # noqa: RUF012
    """Per 1,000 m³."""

    zone_hours: Seasons | None = None
    reactive_from_kw: Quantity | None = None
    day_surcharges: Table | None = None
    night_discounts: Table | None = None
    unmetered_reactive_percent: Percent | None = None
    unmetered_export_percent: Percent | None = None
    commission_cap_percent: Percent | None = None
    hot_water: HotWaterNorms | None = None
    heat_payment_days: Days | None = None
    heat_objection_days: Days | None = None

    @cached_property
    def rules(self) -> Rules:
        return self.overriding(law_on(self.valid_from))

    @cached_property
    def zones(self) -> dict[int, tuple[str, ...]]:
        """The zone of each local hour, by month."""
        return {month: season.zones for season in self.rules.zone_hours for month in season.months}

    def household_prices(self) -> HouseholdPrices:
        return self.priced(self.household, "household")

    def business_prices(self, voltage: Voltage) -> BusinessPrices:
        return self.priced(self.business.get(voltage), f"business.{voltage}")

    def priced(self, price: P | None, name: str) -> P:
        """A price of this version. Raises `Waiting` where the version leaves the product out."""
        if price is None:
            raise Waiting(f"the bg-energy tariff of {self.version} has no price for {name}; load a tariff that has one")
        return price


@cache
def shipped() -> tuple[EnergyTariff, ...]:
    return tuple(EnergyTariff.model_validate(item) for item in read_data(__package__, "tariffs.yaml"))
