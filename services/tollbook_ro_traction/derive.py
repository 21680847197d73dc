"""Setting the rates: the supply fee (1.e) and the mean network rates (2.b, 2.c)."""

from decimal import Decimal
from typing import Annotated, Literal

from pydantic import Field, ValidationError

from tollbook.errors import describe
from tollbook.fields import Day, Id, Model, Quantity, Rate, Text
from tollbook.money import ZERO, as_price, cents, rounded
from tollbook.worksheets import Worksheet
from tollbook_ro_traction.tariff import METHODOLOGY, Names, TractionTariff, law_on

_UNIT = "RON/MWh"


class Supply(Model):
    """The estimates for a calendar year, in lei."""

    staff_costs: Quantity
    material_costs: Quantity
    overhead_costs: Quantity
    profit: Quantity
    forecast_mwh: Quantity
    negotiated_fee: Rate | None = None


class Zone(Model):
    consumption_mwh: Quantity
    distribution: Rate
    transmission: Rate


class RegulatedRates(Model):
    """Set by the regulator and the Fiscal Code, and passed on as they are."""

    grid_injection: Rate
    system_services: Rate
    cogeneration: Rate
    certificate_quota: Quantity
    certificate_price: Rate
    excise: Rate


class TractionInputs(Model):
    regime: Literal["ro-traction"] = "ro-traction"
    valid_from: Day
    note: Text | None = None
    supply: Supply
    zones: Annotated[dict[Id, Zone], Field(min_length=1)]
    regulated: RegulatedRates
    markets: Names | None = None


def derive(inputs: TractionInputs) -> Worksheet:
    sheet = Worksheet()
    rates = {
        "supply_fee": _supply_fee(sheet, inputs),
        "distribution": _mean_rate(sheet, inputs, "distribution", "T_medD", "2.b"),
        "transmission": _mean_rate(sheet, inputs, "transmission", "T_medT", "2.c"),
    }
    if sheet.failed:
        return sheet
    tariff = {
        "regime": "ro-traction",
        "currency": "RON",
        **inputs.model_dump(mode="json", include={"valid_from", "note", "markets"}, exclude_none=True),
        **{name: f"{rate:f}" for name, rate in (rates | dict(inputs.regulated)).items()},
        "zones": list(inputs.zones),
    }
    try:
        TractionTariff.model_validate(tariff)
    except ValidationError as error:
        sheet.find(f"The derived rates do not make a tariff: {describe(error)}", METHODOLOGY)
    else:
        sheet.tariff = tariff
    return sheet


def _supply_fee(sheet: Worksheet, inputs: TractionInputs) -> Decimal:
    section, clause, supply = "Supply fee", f"{METHODOLOGY} 1.e", inputs.supply
    if not supply.forecast_mwh:
        sheet.find("supply.forecast_mwh is zero, and the supply fee divides by it", clause)
        return ZERO
    costs = {name: getattr(supply, name) for name in ("staff_costs", "material_costs", "overhead_costs")}
    forecast = {"forecast_mwh": supply.forecast_mwh}
    total = sum(costs.values(), ZERO)
    shares = {"C_F": rounded(total / supply.forecast_mwh, 6), "C_PR": rounded(supply.profit / supply.forecast_mwh, 6)}
    formula = f"({' + '.join(costs)}) ÷ forecast_mwh"
    sheet.step(section, "C_F, costs", formula, costs | forecast, shares["C_F"], _UNIT, clause)
    profit = {"profit": supply.profit} | forecast
    sheet.step(section, "C_PR, profit", "profit ÷ forecast_mwh", profit, shares["C_PR"], _UNIT, clause)
    fee = cents((total + supply.profit) / supply.forecast_mwh)
    sheet.step(section, "P_F, calculated", "round(C_F + C_PR)", shares, fee, _UNIT, clause)

    if supply.negotiated_fee is not None:
        fee = cents(supply.negotiated_fee)
        agreed = {"negotiated_fee": supply.negotiated_fee}
        sheet.step(section, "P_F, negotiated", "round(negotiated_fee)", agreed, fee, _UNIT, clause)
    elif (inputs.valid_from.month, inputs.valid_from.day) != (1, 1):
        text = "The supply fee holds for a calendar year; give the fee in force as supply.negotiated_fee"
        sheet.find(f"{text}, since this tariff starts on {inputs.valid_from}", clause, fatal=False)
    year = inputs.valid_from.year
    published = law_on(inputs.valid_from).supply_fees.get(year, fee)
    if published != fee:
        sheet.find(f"The fee negotiated for {year} is {published}, and this tariff has {fee}", clause, fatal=False)
    return fee


def _mean_rate(sheet: Worksheet, inputs: TractionInputs, name: str, symbol: str, row: str) -> Decimal:
    """The zones' rates, weighted by their consumption."""
    section, clause = f"Mean {name} rate", f"{METHODOLOGY} {row}"
    mwh = sum((zone.consumption_mwh for zone in inputs.zones.values()), ZERO)
    if not mwh:
        sheet.find(f"The zones' consumption_mwh adds up to zero, and the mean {name} rate divides by it", clause)
        return ZERO
    cost = ZERO
    for zone_name, zone in inputs.zones.items():
        numbers = {"consumption_mwh": zone.consumption_mwh, name: getattr(zone, name)}
        value = as_price(zone.consumption_mwh * numbers[name])
        cost += sheet.step(section, f"Zone {zone_name}", f"consumption_mwh × {name}", numbers, value, "RON", clause)
    totals = {"cost": cost, "consumption_mwh": mwh}
    return sheet.step(section, symbol, "round(cost ÷ consumption_mwh)", totals, cents(cost / mwh), _UNIT, clause)
