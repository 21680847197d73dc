"""The rail tariff, and the figures that the methodology itself fixes."""

from bisect import bisect_left
from decimal import Decimal
from functools import cached_property
from itertools import pairwise
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from tollbook.fields import Id, Model, Positive, Quantity, Rate, Share, fold
from tollbook.law import Provision, read_law
from tollbook.money import ONE
from tollbook.tariffs import Tariff

Segment = Literal["passenger", "freight", "isolated"]
Combined = Literal["none", "containers", "road_vehicles"]

METHODOLOGY = "Charging Methodology"


class WeightGroups(Model):
    passenger: tuple[Positive, ...]
    freight: tuple[Positive, ...]

    def group(self, segment: str, gross_tonnes: Decimal) -> int:
        """The weight group of section I.4, from 1. A group includes its upper edge."""
        if segment == "isolated":
            return 1
        return bisect_left(self.passenger if segment == "passenger" else self.freight, gross_tonnes) + 1


class CombinedDiscounts(Model):
    containers: Share
    road_vehicles: Share


class Band(Model):
    up_to: Share | None = None
    pays: Quantity


class Rules(Model):
    weight_groups: WeightGroups
    combined_discounts: CombinedDiscounts
    unused_bands: tuple[Band, ...]


class Modulation(Model):
    passenger: Annotated[tuple[Quantity, ...], Field(min_length=1)]
    freight: Annotated[tuple[Quantity, ...], Field(min_length=1)]
    isolated: Quantity


law_on = read_law(__package__, Provision[Rules])


class RailTariff(Tariff):
    base_rates: Annotated[dict[Id, Rate], Field(min_length=1)]
    modulation: Modulation
    out_of_group: Quantity
    electric_rate: Rate
    unused_rate: Rate
    weight_groups: WeightGroups | None = None
    combined_discounts: CombinedDiscounts | None = None
    unused_bands: tuple[Band, ...] | None = None

    @cached_property
    def rules(self) -> Rules:
        return self.overriding(law_on(self.valid_from))

    @cached_property
    def line_groups(self) -> dict[str, str]:
        """Each line group as this version spells it, by its folded name."""
        return {fold(name): name for name in self.base_rates}

    def weight_factors(self, segment: str, group: int) -> tuple[Decimal, ...]:
        """The modulation (III.A.2), and for a train above the last group also the coefficient of section VI."""
        if segment == "isolated":
            return (self.modulation.isolated,)
        factors: tuple[Decimal, ...] = getattr(self.modulation, segment)
        return (factors[group - 1],) if group <= len(factors) else (factors[-1], self.out_of_group)

    def combined_factors(self, combined: str) -> tuple[Decimal, ...]:
        """What is left to pay after the reduction of section V, if there is one."""
        return () if combined == "none" else (ONE - getattr(self.rules.combined_discounts, combined),)

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        for segment in ("passenger", "freight"):
            edges, factors = getattr(self.rules.weight_groups, segment), getattr(self.modulation, segment)
            if any(low >= high for low, high in pairwise(edges)):
                raise ValueError(f"weight_groups.{segment}: the edges must rise")
            if len(factors) != len(edges):
                raise ValueError(f"modulation.{segment}: needs {len(edges)} values, one a group, not {len(factors)}")
        edges = [band.up_to for band in self.rules.unused_bands]
        closed = [edge for edge in edges[:-1] if edge is not None]
        if edges != [*sorted(set(closed)), None]:
            raise ValueError("unused_bands: up_to must rise, and only the last band has none")
        if len(self.line_groups) != len(self.base_rates):
            raise ValueError("base_rates: two line groups differ only in case or accents")
        return self
