"""Setting the rates: from allowed revenue and forecasts to a tariff, by formulas 1 to 15."""

from pydantic import ValidationError

from tollbook.errors import describe
from tollbook.worksheets import Worksheet
from tollbook_lt_gas.derive import checks, long_term, short_term
from tollbook_lt_gas.derive.inputs import GasInputs
from tollbook_lt_gas.derive.working import Working
from tollbook_lt_gas.tariff import GasTariff, law_on


def derive(inputs: GasInputs) -> Worksheet:
    work, rules = Working(Worksheet(), inputs.rounding == "down"), law_on(inputs.valid_from)
    priced = [
        *long_term.entry_points(work, inputs.entry_points),
        long_term.domestic_exit(work, inputs.domestic_exit),
        *(long_term.border_exit(work, name, point, rules) for name, point in inputs.exit_points.items()),
    ]
    factors = short_term.factors(work, inputs.short_term, inputs.valid_from.year, rules)
    if work.sheet.failed:
        return work.sheet
    checks.check(work, inputs, priced, rules)

    passed_on = {
        name: point.model_dump(mode="json", include={"seasonal", "technical_capacity"}, exclude_defaults=True)
        for name, point in inputs.points
    }
    entry = {
        "regime": "lt-gas",
        **inputs.model_dump(mode="json", include={"valid_from", "valid_until", "note"}, exclude_none=True),
        "currency": "EUR",
        **factors,
        "points": {point.name: point.rates | passed_on[point.name] for point in priced},
    }
    try:
        tariff = GasTariff.model_validate(entry)
    except ValidationError as error:
        work.find(f"The derived prices do not make a tariff: {describe(error)}", "§47")
        return work.sheet
    short_term.list_prices(work, tariff)
    work.sheet.tariff = None if work.sheet.failed else entry
    return work.sheet
