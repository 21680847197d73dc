"""What contracts fix: an account's terms for each product, and a heat substation."""

from decimal import Decimal
from typing import Annotated, Literal, Self, TypeVar

from pydantic import Field, model_validator

from tollbook.conversion import EURO
from tollbook.countries import COUNTRIES
from tollbook.errors import Waiting
from tollbook.fields import Id, Model, Quantity, Rate, Share
from tollbook.money import ZERO
from tollbook.parties import Entry
from tollbook.periods import Period
from tollbook_bg_energy.tariff import GasSupply, Voltage

V = TypeVar("V")
Currency = Literal["BGN", "EUR"]


class ElectricityTerms(Model):
    use: Literal["household", "business", "mixed"]
    """Both uses on one meter pay as business (art. 7(3))."""
    scales: Annotated[int, Field(ge=1, le=3)]
    voltage: Voltage | None = None
    permitted_kw: Quantity | None = None
    cos_phi_day: Share | None = None
    cos_phi_night: Share | None = None
    household_share: Share = ZERO
    reactive_metered: bool = False
    reactive_sources: bool = False
    export_metered: bool = False
    exempt: bool = False
    requested_export_price: Rate | None = None
    """Per kvarh, VAT included (art. 21)."""
    currency: Currency | None = None
    """That of `requested_export_price`."""

    def agreed_voltage(self, account: str) -> Voltage:
        return agreed(self.voltage, account, "electricity.voltage")

    @model_validator(mode="after")
    def _households_have_no_peak(self) -> Self:
        if self.use == "household" and self.scales == 3:
            raise ValueError("scales: a household's meter has 1 or 2 (art. 5), not 3")
        return self


class HeatTerms(Model):
    contract_price: Rate | None = None
    """Per MWh of non-residential use, VAT included (art. 26)."""
    currency: Currency | None = None
    """That of `contract_price`."""


class GasTerms(Model):
    supply: GasSupply


class Terms(Model):
    electricity: ElectricityTerms | None = None
    heat: HeatTerms | None = None
    gas: GasTerms | None = None


class Substation(Entry):
    allocation: Literal["volume", "power", "allocators"]
    insulated: bool = False
    recirculation: bool = False
    hot_water_kwh_per_m3: Quantity | None = None
    hot_water_kwh_per_person_day: Quantity | None = None
    commission: Literal["credit", "self_billed"] = "credit"
    """How its agent's commission is issued (art. 24(4))."""
    collecting_agent: Id | None = None
    """The account of the agent whom all its dwellings have authorised to collect and pay for them (art. 24(3))."""


def agreed(term: V | None, account: str, key: str) -> V:
    """A term that the month's facts call for. Raises `Waiting` where the account lacks it."""
    if term is None:
        raise Waiting(f"account {account} has no terms.{key}; add it to the account and load it")
    return term


def agreed_price(
    price: Decimal | None, currency: Currency | None, account: str, key: str, period: Period, warnings: list[str]
) -> Decimal:
    """A price from a contract. Unlike a tariff, it has no date that would show it to be from before the euro."""
    price = agreed(price, account, key)
    billed_in, currency_key = COUNTRIES["BG"].currency_on(period.last_day), f"terms.{key.partition('.')[0]}.currency"
    if currency not in (None, billed_in):
        cure = " (`tollbook tariff convert` writes one)" if billed_in == EURO else ""
        raise Waiting(
            f"terms.{key} of account {account} is in {currency}, but {period} is billed in {billed_in}; "
            f"load a version of the account for that month with the price in {billed_in}{cure}"
        )
    if currency is None and billed_in == EURO:
        warning = (
            f"terms.{key} of account {account} states no currency, so {price:f} is billed as EUR in {period}; "
            f"set {currency_key} to EUR if that is right, or else to BGN and run `tollbook tariff convert`"
        )
        if warning not in warnings:
            warnings.append(warning)
    return price
