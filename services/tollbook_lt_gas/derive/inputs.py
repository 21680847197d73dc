"""The input file of gas rate setting. Money is in euro a year, capacity in MWh a day, quantity in MWh a year."""

from decimal import Decimal
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from tollbook.fields import Day, Id, Model, Positive, Quantity, Rate, Share, Text, fold
from tollbook_lt_gas.tariff import Group, MonthFactors, QuarterFactors


class PointInputs(Model):
    allowed_revenue: Quantity
    revenue: Quantity | None = None
    """What the operator assigns to the point, where that is less than it may."""
    price_cap: Rate | None = None
    seasonal: bool = True
    technical_capacity: Quantity | None = None

    @property
    def assigned(self) -> Decimal:
        return self.allowed_revenue if self.revenue is None else self.revenue


class EntryInputs(PointInputs):
    capacity: Quantity
    low_bookings: bool = False
    exception: bool = False
    """The regulator has taken the point out of the common price (§48)."""
    exception_price: Rate | None = None

    @model_validator(mode="after")
    def _has_one_rule(self) -> Self:
        if self.exception_price is not None and not self.exception:
            raise ValueError("exception_price: only a point with exception: true has one")
        if self.exception and self.low_bookings:
            raise ValueError("low_bookings: such a point takes the common price, so it cannot also be an exception")
        return self


class ExitInputs(PointInputs):
    capacity: Quantity
    quantity: Quantity
    fixed_share: Share
    low_bookings: bool = False


class Costs(Model):
    costs: Quantity
    return_on_investment: Quantity

    @property
    def total(self) -> Decimal:
        return self.costs + self.return_on_investment


class Network(Costs):
    allowed_revenue: Quantity


class PerGroup(Model):
    I: Quantity  # noqa: E741
    II: Quantity

    def of(self, group: Group) -> Decimal:
        return self.I if group == "I" else self.II

    @property
    def total(self) -> Decimal:
        return self.I + self.II


class Branch(Costs):
    """A branch pipeline that group II uses, with its direct costs (§43.1)."""

    length_km: Quantity
    consumption_capacity: PerGroup


class Station(Costs):
    """A distribution station that group II uses, with its direct costs (§43.1)."""

    design_capacity: PerGroup


class LocalNetwork(Network):
    """Its costs and return are those of the whole local network, the branches, stations and `indirect` included."""

    length_km: Quantity
    indirect: Quantity = Decimal(0)
    branches: dict[Id, Branch] = Field(default_factory=dict)
    stations: dict[Id, Station] = Field(default_factory=dict)


class DomesticInputs(PointInputs):
    name: Id = "domestic-exit"
    main_network: Network
    local_network: LocalNetwork
    fixed_share: Share
    consumption_revenue: Quantity
    capacity: PerGroup
    consumption_capacity: PerGroup
    quantity: PerGroup


class ShortTermInputs(Model):
    peak_loads: MonthFactors | None = None
    """A_m: how many of the system's highest loads fell in each month."""
    round_factors_to: Positive = Decimal("0.01")
    quarter_factors: QuarterFactors | None = None
    month_factors: MonthFactors | None = None
    day_factor: Quantity | None = None


class GasInputs(Model):
    regime: Literal["lt-gas"] = "lt-gas"
    valid_from: Day
    valid_until: Day | None = None
    note: Text | None = None
    rounding: Literal["nearest", "down"] = "nearest"
    entry_points: Annotated[dict[Id, EntryInputs], Field(min_length=1)]
    domestic_exit: DomesticInputs
    exit_points: dict[Id, ExitInputs] = Field(default_factory=dict)
    short_term: ShortTermInputs = Field(default_factory=ShortTermInputs)

    @property
    def points(self) -> list[tuple[str, PointInputs]]:
        return [*self.entry_points.items(), (self.domestic_exit.name, self.domestic_exit), *self.exit_points.items()]

    @model_validator(mode="after")
    def _names_differ(self) -> Self:
        names = [fold(name) for name, _ in self.points]
        if twice := [name for name in names if names.count(name) > 1]:
            raise ValueError(f"entry_points, exit_points: {twice[0]} names more than one point")
        return self
