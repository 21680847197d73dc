"""The energy tariff. Every price includes VAT, and a version prices only the products that it names."""

from decimal import Decimal
from functools import cache, cached_property
from typing import Literal, TypeVar

from tollbook.errors import Waiting
from tollbook.fields import Model, Quantity, Rate
from tollbook.law import read_data
from tollbook.tariffs import Tariff
from tollbook_bg_energy.rules import Days, HotWaterNorms, Percent, Rules, Seasons, Table, law_on

Voltage = Literal["high", "medium", "low"]
GasSupply = Literal["distributor", "transmission", "distribution"]

P = TypeVar("P")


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
