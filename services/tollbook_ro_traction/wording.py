"""The words of traction current invoices, in English and Romanian, and the sentences that explain their lines."""

from collections.abc import Mapping
from decimal import Decimal

from tollbook.charges import Figure, Label, Wording, unit_price
from tollbook.money import as_price, plain
from tollbook_ro_traction.tariff import METHODOLOGY, TractionTariff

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
_LOCAL_METHODOLOGY = "Metodologia tarifului pentru curentul de tracțiune, rândul"
NO_PURCHASE = "P_A = 0.00 until a purchase is known (1.a)"


def purchase(paid: Decimal, mwh: Decimal, sold_mwh: Decimal, value: Decimal, estimated_from: str | None) -> str:
    net = f", both net of {plain(sold_mwh)} MWh sold back" if sold_mwh else ""
    estimate = f", estimated from {estimated_from}" if estimated_from else ""
    return f"P_A = {as_price(paid):f} lei paid ÷ {plain(mwh)} MWh bought = {value} (1.a){net}{estimate}"


def spread_cost(
    symbol: str, item: str, row: str, cost: Decimal, mwh: Decimal, value: Decimal, estimated_from: str | None
) -> str:
    if not mwh:
        return f"{symbol} = 0.00 until the zones' consumption is known ({row})"
    step = f"{symbol} = {as_price(cost):f} lei of {item} costs ÷ {plain(mwh)} MWh in all zones = {value} ({row})"
    return f"{step}, with missing zones estimated from {estimated_from}" if estimated_from else step


def supply_fee(value: Decimal) -> str:
    return f"P_F = {value}, the supply fee (1.e)"


def energy(part_steps: Mapping[str, str], addition: str, delivery_price: Decimal) -> Wording:
    steps = [f"{PARTS[symbol].en.capitalize()}: {step}" for symbol, step in part_steps.items()]
    steps.append(f"Delivery price: P_L = {addition} = {delivery_price} lei/MWh")
    return Wording("energy", LINES["energy"], "MWh", f"{METHODOLOGY} 1", steps, f"{_LOCAL_METHODOLOGY} 1")


def regulated(code: str, row: str, mwh: Decimal, tariff: TractionTariff, month_end: TractionTariff) -> Wording:
    name, start = LINES[code], tariff.valid_from
    label = Label(
        f"{name.en}, rate from {tariff.version}",
        f"{name.local}, în vigoare din {start.day:02}.{start.month:02}.{start.year}",
    )
    steps = [f"{plain(mwh)} MWh were metered on the days of the tariff of {tariff.version}"]
    if code == "green_certificates":
        quota, certificate = plain(month_end.certificate_quota), as_price(tariff.certificate_price)
        steps.append(f"The month's quota is {quota} certificates a MWh (tariff of {month_end.version})")
        steps.append(f"A certificate costs {certificate:f} lei; the rate per MWh is not rounded")
    return Wording(code, label, "MWh", f"{METHODOLOGY} {row}", steps, f"{_LOCAL_METHODOLOGY} {row}")


def certificates(tariff: TractionTariff, month_end: TractionTariff) -> Label:
    quota, price = month_end.certificate_quota, as_price(tariff.certificate_price)
    numbers = plain(quota), f"{price:f}", f"{unit_price(quota, price):f}"
    local = "cota obligatorie de {} certificate/MWh × prețul de {} lei/certificat = {} lei/MWh".format(*numbers)
    return Label(
        f"Green certificates, rate from {tariff.version}: "
        + "the quota of {} certificates a MWh × the price of {} lei a certificate = {} lei/MWh".format(*numbers),
        f"Certificate verzi, din {tariff.valid_from:%d.%m.%Y}: {local.replace('.', ',')}",
    )


def build_up(parts: Mapping[str, Decimal], total: Decimal) -> Label:
    en = "; ".join(f"{PARTS[symbol].en} {value:f}" for symbol, value in parts.items())
    local = "; ".join(f"{PARTS[symbol].local} {value:f}".replace(".", ",") for symbol, value in parts.items())
    return Label(
        f"Delivery price {total:f} lei/MWh, made up of: {en}",
        f"Preț de livrare {total:f} lei/MWh, compus din: ".replace(".", ",") + local,
    )


def figure(symbol: str, value: Decimal, step: str) -> Figure:
    name = f"{PARTS[symbol].en.capitalize()} ({symbol})"
    return Figure("Build-up of the delivery price", name, value, "RON/MWh", note=step)
