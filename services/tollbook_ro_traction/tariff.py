"""The traction current tariff, and the lists that the methodology itself fixes."""

from collections.abc import Iterator
from functools import cached_property
from typing import Annotated, Self

from pydantic import Field, model_validator

from tollbook.fields import Id, Model, Quantity, Rate, fold
from tollbook.law import Provision, read_law
from tollbook.tariffs import Tariff

METHODOLOGY = "Traction Current Methodology"

Names = Annotated[tuple[Id, ...], Field(min_length=1)]


class Rules(Model):
    markets: Names
    zones: Names
    supply_fees: dict[int, Rate]


law_on = read_law(__package__, Provision[Rules])


class TractionTariff(Tariff):
    """Rates are per MWh, but for `certificate_price`, which is per certificate."""

    supply_fee: Rate
    grid_injection: Rate
    distribution: Rate
    transmission: Rate
    system_services: Rate
    cogeneration: Rate
    certificate_quota: Quantity
    certificate_price: Rate
    excise: Rate
    markets: Names | None = None
    zones: Names | None = None

    @cached_property
    def market_names(self) -> dict[str, str]:
        """Each market as this version spells it, by its folded name."""
        return {fold(name): name for name in self.markets or law_on(self.valid_from).markets}

    @cached_property
    def zone_names(self) -> dict[str, str]:
        return {fold(name): name for name in self.zones or law_on(self.valid_from).zones}

    def doubts_after(self, earlier: Self) -> Iterator[str]:
        day = self.valid_from
        if self.supply_fee != earlier.supply_fee and (day.month, day.day) != (1, 1):
            yield (
                f"supply_fee goes from {earlier.supply_fee:f} to {self.supply_fee:f} on {day}, "
                f"but it holds for a calendar year ({METHODOLOGY} 1.e)"
            )

    @model_validator(mode="after")
    def _names_differ(self) -> Self:
        if self.markets and len(self.markets) != len(self.market_names):
            raise ValueError("markets: one is listed twice, or two differ only in case or accents")
        if self.zones and len(self.zones) != len(self.zone_names):
            raise ValueError("zones: one is listed twice, or two differ only in case or accents")
        return self
