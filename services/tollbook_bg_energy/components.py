"""What price components may be charged by: the energy that each invoice bills, whatever its scale or price."""

from decimal import Decimal

from tollbook.components import InvoiceKind, of_lines

_ACTIVE = ("peak", "day", "night", "household_day", "household_night")
_REACTIVE = ("power_factor_surcharge", "night_discount", "unmetered_reactive")
_EXPORT = ("exported_reactive", "unmetered_export", "requested_export")
_HEAT = ("heating", "hot_water")

INVOICE_KINDS = {
    "electricity": InvoiceKind(
        _ACTIVE + _REACTIVE + _EXPORT,
        {"kwh": of_lines("kWh", _ACTIVE), "mwh": of_lines("MWh", _ACTIVE, Decimal("0.001"))},
    ),
    "heat": InvoiceKind(
        (*_HEAT, "agent_commission"), {"kwh": of_lines("kWh", _HEAT, Decimal(1000)), "mwh": of_lines("MWh", _HEAT)}
    ),
    "natural_gas": InvoiceKind(("natural_gas",), {"nm3": of_lines("Nm3", ("natural_gas",))}),
    "briquettes": InvoiceKind(("briquettes",), {"tonne": of_lines("t", ("briquettes",))}),
}
