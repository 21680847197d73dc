"""Documents for the format tests, with invented parties. Their totals come from the product's own arithmetic."""

from datetime import date, timedelta
from decimal import Decimal
from functools import cache
from importlib import import_module

from msgspec import convert
from msgspec.structs import replace

from tollbook.charges import Label, line
from tollbook.countries import COUNTRIES
from tollbook.documents import EDITION, Document, Party
from tollbook.money import exact, totals
from tollbook.notebook import rate_month
from tollbook.periods import Period
from tollbook.samples import sample_account, sample_seller

REGIMES = ("bg_rail", "bg_energy", "ro_traction", "lt_gas")
SYNTAX = "=1+1 #panic(\"x\") *b* _i_ $m$ <a>&amp; ]]> @r \\ `c` // -- 'q'"
REASONS = {"BG": "Коригирани отчети", "RO": "Citiri corectate", "LT": "Patikslinti rodmenys"}


def party(entry):
    return convert(entry, Party)


def item(quantity, price, unit="MWh", name="Energy", local="Energie"):
    label, tariff = Label(name, local), date(2026, 1, 1)
    with exact():
        return line("energy", label, Decimal(quantity), unit, [Decimal(price)], clause="Rules art. 7", tariff=tariff)


def invoice(country="BG", lines=None, period="2026-03", **changes):
    lines = (item("1234.5", "21.37"), item("10", "0.086", "kWh")) if lines is None else tuple(lines)
    seller, last_day = sample_seller("sample", country, "Seller"), Period(period).last_day
    fields = {
        "number": COUNTRIES[country].number_format.format(series=country, number=41),
        "type": "invoice",
        "regime": "sample",
        "kind": "energy",
        "account": "buyer",
        "period": period,
        "currency": COUNTRIES[country].currency_on(last_day),
        "prices_include_vat": False,
        "lines": lines,
        "id": 7,
        "title": Label("Energy", "Energie"),
        "country": country,
        "issue_date": last_day + timedelta(days=3),
        "due_date": last_day + timedelta(days=33),
        "tax_event_date": last_day,
        "seller": party(seller),
        "buyer": party(sample_account("sample", country, "buyer", "Buyer", 1)),
        "iban": seller["iban"],
        "vat_rate": COUNTRIES[country].vat[-1].value,
        "rated_version": 1,
        "edition": EDITION,
    } | changes
    amounts = (each.amount for each in lines)
    sums = totals(amounts, fields["vat_rate"], prices_include_vat=fields["prices_include_vat"])
    return Document(**sums._asdict() | fields)


def note(before, lines):
    """The note that takes an invoice to other lines: its own reversed, and the new ones."""
    after = invoice(before.country, lines, vat_rate=before.vat_rate, prices_include_vat=before.prices_include_vat)
    taken_back = [replace(each, quantity=-each.quantity, amount=-each.amount) for each in before.lines]
    return replace(
        before,
        id=before.id + 1,
        number=before.number[:-1] + "2",
        type="credit_note" if after.gross < before.gross else "debit_note",
        corrects=before.number,
        corrects_date=before.issue_date,
        issue_date=before.issue_date + timedelta(days=10),
        reason=Label("Corrected readings", REASONS[before.country]),
        lines=(*taken_back, *after.lines),
        net=after.net - before.net,
        vat=after.vat - before.vat,
        gross=after.gross - before.gross,
    )


def full_of_syntax(country):
    """A document with `SYNTAX` wherever a user's text can stand."""
    plain = invoice(country)
    address = replace(plain.buyer.address, street=SYNTAX)
    return invoice(
        country,
        [item("1", "2", name=SYNTAX, local=SYNTAX)],
        account=SYNTAX,
        seller=replace(plain.seller, name=SYNTAX),
        buyer=replace(plain.buyer, name=SYNTAX, address=address),
        reason=Label(SYNTAX, SYNTAX),
        remarks=(Label("Meter #123# replaced", "Contor #123#"),),
    )


def variants(country):
    """One document of each shape that the formats must cope with, by name."""
    usual, with_vat = invoice(country), invoice(country, [item("1", "0.05")] * 7, prices_include_vat=True)
    no_vat = {"vat_rate": Decimal(0), "vat_ground": "Directive 2006/112/EC art. 195"}
    address = replace(usual.buyer.address, street="Ш" * 150, city="Ț" * 50)
    longest = replace(usual.buyer, name="Ž" * 200, address=address)
    rounding_only = {"lines": (), "net": Decimal("0.00"), "vat": Decimal("0.01"), "gross": Decimal("0.01")}
    return {
        "invoice": usual,
        "debit note": note(usual, [item("1300", "21.37")]),
        "credit note": note(usual, [item("1000", "21.37")]),
        "note of zero net": note(usual, usual.lines[::-1]),
        "note without lines": replace(note(usual, []), type="debit_note", **rounding_only),
        "replacement": replace(usual, replaces="0000000017", reason=Label("Wrong address", "Wrong address")),
        "zero rated": invoice(country, vat_treatment="zero_rated", **no_vat),
        "reverse charge": invoice(country, vat_treatment="reverse_charge", **no_vat),
        "private person": replace(usual, buyer=Party(usual.buyer.id, usual.buyer.name, usual.buyer.address)),
        "prices with VAT": with_vat,
        "credit note with VAT": note(with_vat, [item("1", "0.04")] * 4),
        "discount": invoice(country, [item("100", "2.10"), item("210", "-0.03", usual.currency)]),
        "negative total": invoice(country, [item("5000", "-0.05", usual.currency)], prices_include_vat=True),
        "long text": invoice(
            country,
            [item("1", "2", name="word " * 60, local="Ж" * 300)],
            buyer=longest,
            remarks=(Label("remark " * 70, "mențiune " * 70), *(Label(f"R{n}", f"M{n}") for n in range(25))),
        ),
        "long numbers": invoice(country, [item("123456789012.123456789012", "1234.00000000000000000001")]),
        "syntax": full_of_syntax(country),
        "draft": replace(usual, id=0, number=""),
    }


@cache
def sample_invoices(package, period="2026-03"):
    """What a regime's sample month bills."""
    regime = import_module(f"tollbook_{package}").REGIME
    setup, events = regime.sample(Period(period), 3)
    accounts = {account["id"]: account for account in setup["accounts"]}
    return [
        invoice(
            regime.country.code,
            bill.charge.lines,
            period,
            id=number,
            regime=regime.name,
            kind=kind,
            account=account,
            title=bill.charge.title,
            remarks=bill.charge.remarks,
            readings=bill.charge.readings,
            workings=bill.charge.workings,
            seller=party(setup["sellers"][0]),
            buyer=party(accounts[account]),
            vat_rate=bill.billing.vat_rate,
            prices_include_vat=bill.billing.prices_include_vat,
        )
        for number, ((account, kind), bill) in enumerate(rate_month(regime, setup, events, period).bills.items(), 1)
    ]
