"""The words on traction current invoices, in English and Romanian."""

from collections.abc import Mapping
from datetime import date
from decimal import Decimal

from tollbook.charges import Label

TITLE = Label("Traction current", "Curent pentru tracțiune")

LINES = {
    "energy": Label("Electricity at the delivery price", "Energie electrică la prețul de livrare"),
    "grid_injection": Label("Injection into the transmission grid", "Tarif de introducere în rețeaua de transport"),
    "distribution": Label("Distribution", "Tarif de distribuție"),
    "transmission": Label("Transmission (withdrawal)", "Tarif de transport (extragere)"),
    "system_services": Label("System services", "Tarif pentru servicii de sistem"),
    "cogeneration": Label("High-efficiency cogeneration", "Contribuție la cogenerarea de înaltă eficiență"),
    "green_certificates": Label("Green certificates", "Certificate verzi"),
    "excise": Label("Excise duty on electricity", "Acciză la energia electrică"),
}

PARTS = {
    "P_A": Label("purchase", "achiziție"),
    "P_E": Label("balancing", "echilibrare"),
    "P_P": Label("markets", "piețe"),
    "P_R": Label("reactive energy", "energie reactivă"),
    "P_F": Label("supply", "furnizare"),
}


def regulated(code: str, valid_from: date) -> Label:
    name = LINES[code]
    return Label(f"{name.en}, rate from {valid_from}", f"{name.local}, în vigoare din {valid_from:%d.%m.%Y}")


def build_up(parts: Mapping[str, Decimal], total: Decimal) -> Label:
    en = "; ".join(f"{PARTS[symbol].en} {value:f}" for symbol, value in parts.items())
    local = "; ".join(f"{PARTS[symbol].local} {value:f}".replace(".", ",") for symbol, value in parts.items())
    return Label(
        f"Delivery price {total:f} lei/MWh, made up of: {en}",
        f"Preț de livrare {total:f} lei/MWh, compus din: ".replace(".", ",") + local,
    )
