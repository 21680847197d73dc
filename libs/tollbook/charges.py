"""What rating produces: lines, the charge that becomes an invoice, and an account's rated charges."""

from collections.abc import Iterable
from datetime import date
from decimal import Decimal
from math import prod
from typing import Literal

from msgspec import Struct
from msgspec.structs import replace

from tollbook.keys import Determinant
from tollbook.money import NO_CENTS, ONE, Totals, as_price, cents, exact, plain, totals, trimmed

__all__ = ["Bill", "Billing", "Charge", "Figure", "Hold", "Key", "Label", "Line", "Rated", "Source", "VatTreatment"]
__all__ += ["ONE_OFF", "SELF_BILLED", "MeterUse", "Vat", "Wording", "bills", "is_self_billed", "line", "unit_price"]
__all__ += ["Collective"]

Key = tuple[str, ...]
"""The name of a determinant, from the general to the particular. A shorter key stands for all that it begins."""

VatTreatment = Literal["standard", "zero_rated", "reverse_charge", "exempt", "outside_scope"]

ONE_OFF = "one-off:"
"""With an account's id, the subject of its one-off charges and credits."""

SELF_BILLED = "self_billed_"
"""Begins the kind of an invoice for what the account supplies, which the seller writes in the account's name.
Its amounts are signed like all others, so what the seller owes is negative."""


def is_self_billed(kind: str) -> bool:
    return kind.startswith(SELF_BILLED)


class Label(Struct, frozen=True, gc=False):
    """The same words in English and in the country's language."""

    en: str
    local: str


class Source(Struct, frozen=True, gc=False):
    """Determinants of another subject or month on which a line rests."""

    subject: str
    period: str
    key: Key


class Line(Struct, frozen=True, kw_only=True, omit_defaults=True, gc=False):
    code: str
    key: str
    """Tells the line from the others of its charge, and stays the same when its quantity changes."""
    description: str
    local_description: str
    quantity: Decimal
    unit: str
    unit_price: Decimal
    amount: Decimal
    formula: str
    """`formulas.evaluate` of this is the amount."""
    clause: str
    tariff: date
    """The first day of the tariff version that priced it."""
    steps: tuple[str, ...] = ()
    """How the formula's numbers came about, a sentence each."""
    sources: tuple[Key, ...] = ()
    """The determinants of its own subject and month on which it rests. They lead to the facts."""
    borrowed: tuple[Source, ...] = ()
    subject: str = ""
    """The subject that was priced, where that is not the account itself."""
    local_clause: str = ""
    printed: Label | None = None
    """What the customer reads, where the description holds ids that mean something only in the books."""

    @property
    def is_one_off(self) -> bool:
        """No tariff priced such a line: `tariff` is only the version that gave it its currency and VAT rate."""
        return self.subject.startswith(ONE_OFF)


def unit_price(*factors: Decimal) -> Decimal:
    """The price that a line of these factors shows."""
    with exact():
        return as_price(prod(factors, start=ONE))


class Wording(Struct, frozen=True):
    """What a line says. A regime writes these in one module, so that its rules show only the arithmetic."""

    code: str
    label: Label
    unit: str
    clause: str
    steps: Iterable[str] = ()
    local_clause: str = ""
    printed: Label | None = None

    def line(
        self,
        quantity: Decimal,
        factors: Iterable[Decimal],
        tariff: date,
        key: str = "",
        sources: Iterable[Key] = (),
        borrowed: Iterable[Source] = (),
    ) -> Line:
        """A line of quantity × factors, rounded once. Its unit price is the factors' product, not rounded."""
        quantity = trimmed(quantity)
        price, formula = ONE, f"{quantity:f}"
        for factor in factors:
            price *= factor
            formula += f" × {plain(factor)}"
        return Line(
            code=self.code,
            key=f"{self.code}/{key}" if key else self.code,
            description=self.label.en,
            local_description=self.label.local,
            quantity=quantity,
            unit=self.unit,
            unit_price=as_price(price),
            amount=cents(quantity * price),
            formula=f"round({formula})",
            clause=self.clause,
            tariff=tariff,
            steps=tuple(self.steps),
            sources=tuple(sources),
            borrowed=tuple(borrowed),
            local_clause=self.local_clause,
            printed=self.printed,
        )

    def line_of(self, determinant: Determinant, quantity: Decimal, factors: Iterable[Decimal], tariff: date) -> Line:
        """A line that rests on one determinant, and takes its key from it."""
        source = determinant.key
        return self.line(quantity, factors, tariff, "/".join(source[1:]), (source,))


def line(
    code: str,
    label: Label,
    quantity: Decimal,
    unit: str,
    factors: Iterable[Decimal],
    *,
    clause: str,
    tariff: date,
    key: str = "",
    steps: Iterable[str] = (),
    sources: Iterable[Key] = (),
    borrowed: Iterable[Source] = (),
) -> Line:
    """`Wording.line` in one call."""
    return Wording(code, label, unit, clause, steps).line(quantity, factors, tariff, key, sources, borrowed)


class MeterUse(Struct, frozen=True, kw_only=True, gc=False):
    """Two readings of one register of a meter, and the use between them."""

    meter: str
    register: Label
    opened: date
    opening: Decimal
    is_opening_estimated: bool = False
    closed: date
    closing: Decimal
    is_closing_estimated: bool = False
    rollover: Decimal | None = None
    """The index at which the dial turned over, if it did."""
    multiplier: Decimal = ONE
    use: Decimal
    """(closing + rollover − opening) × multiplier."""
    unit: str


class Vat(Struct, frozen=True, omit_defaults=True, gc=False):
    """The VAT of one kind of invoice, where that need not be the account's."""

    rate: Decimal
    is_included: bool
    treatment: VatTreatment = "standard"
    ground: str = ""


class Collective(Struct, frozen=True, gc=False):
    """Puts an invoice on the collective bill of a subject, such as a substation."""

    subject: str
    agent: str
    """The account of whoever collects the money."""
    remark: Label
    """Tells the buyer so, with the clause."""


class Charge(Struct, frozen=True, kw_only=True, omit_defaults=True, gc=False):
    """The lines of one kind of invoice, for one account and month."""

    kind: str
    title: Label
    lines: tuple[Line, ...]
    interim: tuple[Line, ...] | None = None
    """What accrues while the month is open, where that is not yet what a close would bill."""
    due_date: date | None = None
    """Where the law sets it. Otherwise the seller's payment days run from the issue date."""
    remarks: tuple[Label, ...] = ()
    """One that sets a deadline says `until YYYY-MM-DD` in English, and no document bears it after that day."""
    readings: tuple[MeterUse, ...] = ()
    workings: tuple[Label, ...] = ()
    """Sentences with which the customer can work out the quantities and prices."""
    vat: Vat | None = None
    collective: Collective | None = None

    def accruing(self, *, closed: bool) -> tuple[Line, ...]:
        return self.lines if closed or self.interim is None else self.interim


class Figure(Struct, frozen=True, omit_defaults=True, gc=False):
    """A number that operators watch and that is not itself billed. Figures of one group share a chart."""

    group: str
    label: str
    value: Decimal
    unit: str
    limit: Decimal | None = None
    limit_label: str = ""
    note: str = ""


class Billing(Struct, frozen=True, omit_defaults=True, gc=False):
    """Who bills an account in a month, in what currency and with what VAT."""

    seller: str
    currency: str
    vat_rate: Decimal
    prices_include_vat: bool = False
    vat_treatment: VatTreatment = "standard"
    vat_ground: str = ""

    def under(self, vat: Vat | None) -> "Billing":
        """That of a charge, which may have VAT of its own."""
        if vat is None:
            return self
        return Billing(self.seller, self.currency, vat.rate, vat.is_included, vat.treatment, vat.ground)

    def totals(self, lines: Iterable[Line]) -> Totals:
        return totals((item.amount for item in lines), self.vat_rate, prices_include_vat=self.prices_include_vat)


class Rated(Struct, frozen=True, omit_defaults=True, gc=False):
    """What one subject month comes to for one account. Without `billing` it comes to nothing."""

    billing: Billing | None = None
    charges: tuple[Charge, ...] = ()
    figures: tuple[Figure, ...] = ()
    provisional: bool = False

    def total(self) -> Decimal:
        """The sum of all its lines: a control total, whether or not they include VAT."""
        return sum((item.amount for charge in self.charges for item in charge.lines), NO_CENTS)


class Hold(Struct, frozen=True, omit_defaults=True, gc=False):
    """Why a month cannot close yet, with the determinants whose facts wait or contradict each other."""

    reason: str
    sources: tuple[Key, ...] = ((),)


class Bill(Struct, frozen=True, gc=False):
    """Everything that one invoice and its notes must add up to."""

    billing: Billing
    charge: Charge

    def totals(self) -> Totals:
        return self.billing.totals(self.charge.lines)


def bills(parts: Iterable[Rated]) -> list[Bill]:
    """Join what several subjects charge one account in a month, such as two substations, into one bill a kind."""
    joined: dict[tuple[str, Billing], Charge] = {}
    for part in parts:
        if part.billing is None:
            continue
        for charge in part.charges:
            key = charge.kind, part.billing.under(charge.vat)
            joined[key] = _join(joined[key], charge) if key in joined else charge
    return [Bill(billing, charge) for (_, billing), charge in sorted(joined.items(), key=lambda item: item[0][0])]


def _join(first: Charge, second: Charge) -> Charge:
    """The regime's own charge gives the title and the due date, also where one-off charges came first."""
    if first.lines and first.lines[0].is_one_off:
        first, second = second, first
    if first.collective and any(not item.is_one_off for item in second.lines):
        # An invoice for two buildings cannot be divided between their bills.
        first = replace(first, collective=None)
    is_interim = first.interim is not None or second.interim is not None
    interim = first.accruing(closed=False) + second.accruing(closed=False) if is_interim else None
    remarks = tuple(dict.fromkeys(first.remarks + second.remarks))
    joined = replace(first, lines=first.lines + second.lines, interim=interim, remarks=remarks)
    return replace(joined, readings=first.readings + second.readings, workings=first.workings + second.workings)
