"""The gas transmission tariff, an account's terms, and the figures that the methodology itself fixes."""

from datetime import date
from decimal import Decimal
from functools import cache, cached_property
from typing import Annotated, Literal, Self

from pydantic import AfterValidator, Discriminator, Field, Tag, model_validator

from tollbook.errors import Waiting, did_you_mean, shown
from tollbook.fields import Day, Id, Model, Name, Quantity, Rate, Share, fold
from tollbook.law import Provision, read_data, read_law
from tollbook.tariffs import Tariff

METHODOLOGY = "Transmission Price Methodology"

Group = Literal["I", "II"]
GROUPS: tuple[Group, ...] = ("I", "II")

QuarterFactors = Annotated[tuple[Quantity, ...], Field(min_length=4, max_length=4)]
MonthFactors = Annotated[tuple[Quantity, ...], Field(min_length=12, max_length=12)]

_SHORT_TERM = {f"{letter}{n + 1}" for letter, count in (("q", 4), ("m", 12), ("d", 12)) for n in range(count)}


class Rules(Model):
    border_points: tuple[Name, ...]
    group_limit_mwh: Quantity
    least_fixed_share: Share
    low_booking_exits: tuple[Name, ...]
    month_multiplier: Quantity
    quarter_multiplier: Quantity
    quarter_factors: QuarterFactors
    month_factors: MonthFactors
    interruptible_share: Share


law_on = read_law(__package__, Provision[Rules])


class GasTerms(Model):
    group: Group = "I"


class ByGroup(Model):
    I: Rate  # noqa: E741
    II: Rate


PointRate = Annotated[
    Annotated[Rate, Tag("price")] | Annotated[ByGroup, Tag("group")],
    Discriminator(lambda value: "group" if isinstance(value, dict | ByGroup) else "price"),
]
"""One price for everyone, or one for each group of §28."""


def for_group(rate: Decimal | ByGroup, group: Group) -> Decimal:
    return rate if isinstance(rate, Decimal) else rate.I if group == "I" else rate.II


def _short_term(prices: dict[str, Decimal]) -> dict[str, Decimal]:
    if unknown := sorted(prices.keys() - _SHORT_TERM):
        raise ValueError(f"{shown(unknown[0])} is not a product; use q1 to q4, m1 to m12 or d1 to d12")
    return prices


class Point(Model):
    """An entry or exit point (§4). Flows are free where it has no `quantity` price."""

    capacity: PointRate
    quantity: PointRate | None = None
    consumption: PointRate | None = None
    seasonal: bool = True
    published: Annotated[dict[str, Rate], AfterValidator(_short_term)] = Field(default_factory=dict)
    technical_capacity: Quantity | None = None

    @cached_property
    def is_domestic(self) -> bool:
        return isinstance(self.capacity, ByGroup) or isinstance(self.quantity, ByGroup) or self.consumption is not None


class GasTariff(Tariff):
    points: Annotated[dict[Id, Point], Field(min_length=1)]
    day_factor: Quantity | None = None
    valid_until: Day | None = None
    """The last day of prices that were set for one year only (§10)."""
    quarter_factors: QuarterFactors | None = None
    month_factors: MonthFactors | None = None
    quarter_multiplier: Quantity | None = None
    month_multiplier: Quantity | None = None
    round_factors: bool = True
    """Whether factors without seasonality are rounded to 0.0001, as in §67."""
    unknown_prices: tuple[Literal["quarter", "month", "interruptible"], ...] = ()
    """Prices that the formulas must not supply, since this version's factors for them are not known."""
    interruptible_share: Share | None = None
    group_limit_mwh: Quantity | None = None

    @cached_property
    def rules(self) -> Rules:
        return self.overriding(law_on(self.valid_from))

    @cached_property
    def by_name(self) -> dict[str, Point]:
        return {fold(name): point for name, point in self.points.items()}

    def point(self, name: str, day: date) -> Point:
        """A point's prices on a day, by its folded name. Raises `Waiting` where this version has none."""
        if self.valid_until is not None and day > self.valid_until:
            raise Waiting(self.ended)
        point = self.by_name.get(name)
        if point is None:
            raise Waiting(
                f"the lt-gas tariff of {self.version} has no point {name}; "
                f"load a tariff that has it, or revise the event{did_you_mean(name, self.by_name)}"
            )
        return point

    def require_known(self, price: str) -> None:
        if price in self.unknown_prices:
            raise Waiting(
                f"the lt-gas tariff of {self.version} lists {price} under unknown_prices; "
                "load a version that has the factors or the published prices"
            )

    @property
    def ended(self) -> str:
        return f"the lt-gas tariff of {self.version} ended on {self.valid_until}; load a tariff for the days after it"

    @model_validator(mode="after")
    def _is_consistent(self) -> Self:
        if len(self.by_name) != len(self.points):
            raise ValueError("points: two differ only in case or accents")
        if self.valid_until is not None and self.valid_until < self.valid_from:
            raise ValueError(f"valid_until: {self.valid_until} is before valid_from, {self.valid_from}")
        return self


@cache
def shipped() -> tuple[GasTariff, ...]:
    return tuple(GasTariff.model_validate(item) for item in read_data(__package__, "published.yaml"))
