"""Seasonal factors (§63-66, formulas 8 and 9), and the prices that follow from them (formulas 10 to 15, §73)."""

from collections.abc import Sequence
from datetime import date
from decimal import Decimal
from typing import Any

from tollbook.money import ZERO, as_price, rounded
from tollbook_lt_gas.derive.inputs import ShortTermInputs
from tollbook_lt_gas.derive.working import EUR, Working
from tollbook_lt_gas.events import days_of
from tollbook_lt_gas.products import MONTH_NAMES, days_in_year, offers
from tollbook_lt_gas.tariff import GasTariff, Rules

# The formula of each short-term clause, at an entry and at an exit.
_FORMULAS = {"§68": (10, 11), "§69": (12, 13), "§70": (14, 15)}


def factors(work: Working, inputs: ShortTermInputs, year: int, rules: Rules) -> dict[str, Any]:
    """The tariff's fields for short-term products. Factors that the analyst gives come before calculated ones."""
    work = work.under("Seasonal factors")
    months, quarters = rules.month_factors, rules.quarter_factors
    if inputs.peak_loads is not None and not any(inputs.peak_loads):
        work.find("A divisor is zero: the sum of peak_loads", "§63, formula 8")
    elif inputs.peak_loads is not None:
        months = _from_peaks(work, inputs.peak_loads, "month", year, rules.month_multiplier, inputs.round_factors_to)
        quarters = _from_peaks(
            work, inputs.peak_loads, "quarter", year, rules.quarter_multiplier, inputs.round_factors_to
        )
    fields: dict[str, Any] = {
        "quarter_factors": [f"{as_price(factor):f}" for factor in inputs.quarter_factors or quarters],
        "month_factors": [f"{as_price(factor):f}" for factor in inputs.month_factors or months],
    }
    if inputs.day_factor is None:
        work.find("No day_factor K_d is given, so day and within-day products have no price", "§70", fatal=False)
        return fields
    return fields | {"day_factor": f"{inputs.day_factor:f}"}


def _from_peaks(
    work: Working, loads: Sequence[Decimal], span: str, year: int, multiplier: Decimal, step: Decimal
) -> tuple[Decimal, ...]:
    length, clause = (1, "§63, formula 8") if span == "month" else (3, "§64, formula 9")
    total, found = sum(loads, ZERO), []
    for first in range(0, 12, length):
        name = f"Sk_m, {MONTH_NAMES[first]}" if span == "month" else f"Sk_q, quarter {first // 3 + 1}"
        peaks = sum(loads[first : first + length], ZERO)
        days, whole_year = Decimal(days_of(span, date(year, first + 1, 1))), Decimal(days_in_year(year))
        numbers = {"A": peaks, "ΣA": total, "D": days, "K": multiplier, "days in the year": whole_year}
        value = peaks / total + days * multiplier / whole_year
        work.step(name, "A ÷ ΣA + D × K ÷ days in the year", numbers, value, "", clause)
        numbers = {"Sk": value, "round_factors_to": step}
        formula = "Sk to the nearest round_factors_to"
        found.append(work.step(f"{name}, rounded", formula, numbers, rounded(value / step, 0) * step, "", "§65"))
    return tuple(found)


def list_prices(work: Working, tariff: GasTariff) -> None:
    """Record every price that follows from the yearly ones, as rating will work it out."""
    for name, point in tariff.points.items():
        section = work.under(f"Short-term and interruptible prices at {name}")
        for item, variant, unit, quote in offers(tariff, point, tariff.valid_from.year):
            if not quote.factors:
                continue
            clause = "§73"
            if variant == "firm":
                clause = f"{quote.clause}, formula {_FORMULAS[quote.clause[:3]][point.quantity is not None]}"
            formula = f"round({' × '.join(quote.factors)})"
            section.step(f"{item}, {variant}", formula, quote.factors, quote.value, f"{EUR}/{unit}", clause)
