"""The input of rate setting: a year's costs, and the trains that ran in it."""

from decimal import Decimal
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from tollbook.fields import Day, Id, Model, Positive, Quantity, Text
from tollbook_bg_rail.tariff import Segment, WeightGroups

Count = Annotated[int, Field(ge=0, lt=10**9)]
Group = Annotated[int, Field(ge=1)]


class LineGroup(Model):
    direct_costs: Quantity
    train_km: Quantity


class ElectricSupply(Model):
    direct_costs: Quantity
    mwh: Quantity


class Capacity(Model):
    upkeep_costs: Quantity
    allocated_train_km: Quantity


class Train(Model):
    """A train of the timetable at one weight, and how many times it ran."""

    train: Id
    segment: Segment
    category: Id
    count: Annotated[Count, Field(ge=1)] = 1
    gross_tonnes: Positive
    """With locomotives. It decides the weight group."""
    wagon_tonnes: Quantity | None = None
    axles: Count
    """Of the wagons, or of an isolated vehicle itself."""
    km: Quantity
    running_minutes: Quantity
    """As timetabled, without stops."""

    @property
    def loaded_tonnes(self) -> Decimal:
        return self.gross_tonnes if self.wagon_tonnes is None else self.wagon_tonnes

    @model_validator(mode="after")
    def _has_wagons_unless_isolated(self) -> Self:
        if self.segment == "isolated" and self.wagon_tonnes is not None:
            raise ValueError("wagon_tonnes: an isolated vehicle has none; its own gross_tonnes count")
        if self.segment != "isolated" and self.wagon_tonnes is None:
            raise ValueError(f"wagon_tonnes: is required for a {self.segment} train")
        if self.loaded_tonnes > self.gross_tonnes:
            raise ValueError("wagon_tonnes: is more than gross_tonnes, which include the wagons")
        return self


class ByGroup(Model):
    """Coefficients for some of the weight groups."""

    passenger: dict[Group, Quantity] = Field(default_factory=dict)
    freight: dict[Group, Quantity] = Field(default_factory=dict)
    isolated: Quantity | None = None

    def of(self, segment: str, group: int) -> Decimal | None:
        if segment == "isolated":
            return self.isolated
        return (self.passenger if segment == "passenger" else self.freight).get(group)


class RailInputs(Model):
    """Costs are in the currency of `valid_from`, without VAT."""

    regime: Literal["bg-rail"] = "bg-rail"
    valid_from: Day
    note: Text | None = None
    decimals: Annotated[int, Field(ge=0, le=12)] = 4
    """To which the tariff's rates and coefficients are rounded. No step before them is."""
    line_groups: Annotated[dict[Id, LineGroup], Field(min_length=1)]
    electric_supply: ElectricSupply
    capacity: Capacity
    out_of_group: Quantity
    balancing: ByGroup = Field(default_factory=ByGroup)
    empty_groups: ByGroup = Field(default_factory=ByGroup)
    """The modulation of a group in which no train ran, and for which the formula therefore has no value."""
    weight_groups: WeightGroups | None = None
    trains: tuple[Train, ...]
