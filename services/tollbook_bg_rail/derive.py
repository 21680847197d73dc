"""Rate setting: a tariff from last year's costs and traffic."""

from decimal import Decimal
from typing import Any

from pydantic import ValidationError

from tollbook.countries import COUNTRIES
from tollbook.errors import describe
from tollbook.money import rounded
from tollbook.worksheets import Worksheet
from tollbook_bg_rail.costs import RailInputs
from tollbook_bg_rail.modulation import Modulator
from tollbook_bg_rail.tariff import METHODOLOGY, RailTariff, law_on


def derive(inputs: RailInputs) -> Worksheet:
    """Call it under `money.exact`."""
    sheet, currency = Worksheet(), COUNTRIES["BG"].currency_on(inputs.valid_from)

    def unit_cost(section: str, name: str, figures: dict[str, Decimal], per: str, point: str) -> str:
        (costs, amount), (volume, divisor) = figures.items()
        clause = f"{METHODOLOGY} {point}"
        if not divisor:
            sheet.find(f"{name}: {volume} is zero, and the rate divides by it", clause)
            return "0"
        formula, rate = f"round({costs} ÷ {volume}, {inputs.decimals})", rounded(amount / divisor, inputs.decimals)
        return f"{sheet.step(section, name, formula, figures, rate, f'{currency}/{per}', clause):f}"

    groups = inputs.weight_groups or law_on(inputs.valid_from).weight_groups
    tariff: dict[str, Any] = {
        "regime": "bg-rail",
        "valid_from": inputs.valid_from.isoformat(),
        "currency": currency,
        **inputs.model_dump(mode="json", include={"note", "weight_groups"}, exclude_none=True),
        "base_rates": {
            name: unit_cost("Base rates", f"Base rate, line group {name}", dict(year), "train-km", "III.A.3")
            for name, year in inputs.line_groups.items()
        },
        "modulation": Modulator(sheet, inputs, groups).modulation(),
        "out_of_group": f"{inputs.out_of_group:f}",
        "electric_rate": unit_cost("Other rates", "Electric rate", dict(inputs.electric_supply), "MWh", "III.Б.1"),
        "unused_rate": unit_cost("Other rates", "Unused-capacity rate", dict(inputs.capacity), "train-km", "IV.2"),
    }
    if not sheet.failed:
        try:
            RailTariff.model_validate(tariff)
            sheet.tariff = tariff
        except ValidationError as error:
            sheet.find(f"The derived rates do not make a tariff: {describe(error)}", METHODOLOGY)
    return sheet
