"""A one-off charge or goodwill credit: the one event type that every regime has without writing it."""

from collections.abc import Iterator
from decimal import Decimal
from functools import cache
from typing import Annotated, Any, ClassVar, Self

from pydantic import Field, StringConstraints, model_validator

from tollbook.charges import ONE_OFF, Key, VatTreatment, is_self_billed
from tollbook.countries import Country
from tollbook.errors import did_you_mean, shown
from tollbook.events import AccountEvent
from tollbook.fields import MAX_NUMBER, Id, Text
from tollbook.keys import Determinant
from tollbook.money import ONE, cents
from tollbook.periods import Period

__all__ = ["LOOKALIKE_FIELDS", "OWN_KIND", "TYPE_NAME", "OneOff", "OneOffCount", "measure_one_off", "one_off_model"]

TYPE_NAME = "one-off-charge"
OWN_KIND = "one_off"
"""Begins the kind of each invoice that has nothing but one-off charges."""
LOOKALIKE_FIELDS = ("date", "text", "amount")


class OneOff(AccountEvent):
    """An amount that no tariff prices, billed in the month of its date. A negative one is a credit."""

    country: ClassVar[Country]
    kinds: ClassVar[tuple[str, ...]]

    text: Annotated[Text, StringConstraints(max_length=200)]
    amount: Annotated[Decimal, Field(gt=-MAX_NUMBER, lt=MAX_NUMBER, decimal_places=2)]
    currency: Annotated[str, StringConstraints(max_length=3, to_upper=True)] | None = None
    """Only a check: the amount is in the currency of its month."""
    includes_vat: bool | None = None
    """The default is as the regime states its prices."""
    vat_treatment: VatTreatment | None = None
    """The default is the account's."""
    vat_ground: Annotated[Text, StringConstraints(max_length=100)] | None = None
    kind: Id | None = None
    """The invoice on which it is a line. The default is one of its own."""

    def subjects(self) -> tuple[str, ...]:
        return (ONE_OFF + self.account,)

    @model_validator(mode="after")
    def _can_be_billed(self) -> Self:
        if not self.amount:
            raise ValueError("amount: must not be zero; to withdraw a one-off charge, void it")
        currency = self.country.currency_on(Period.of(self.date).last_day)
        if self.currency not in (None, currency):
            raise ValueError(
                f"currency: {self.date:%Y-%m} is rated in {currency}, not {shown(self.currency)}; "
                f"give the amount in {currency}"
            )
        is_untaxed = self.vat_treatment not in (None, "standard")
        if is_untaxed and not self.vat_ground:
            raise ValueError(f"vat_ground: {self.vat_treatment} needs the clause or reason that the invoice cites")
        if self.vat_ground and not is_untaxed:
            raise ValueError("vat_ground: is the ground for charging no VAT, so give a vat_treatment that charges none")
        if self.kind is not None:
            self._check_kind(self.kind)
        return self

    def _check_kind(self, kind: str) -> None:
        if self.vat_treatment is not None:
            raise ValueError("kind: a line on another invoice bears that invoice's VAT; give kind or vat_treatment")
        if kind.startswith(OWN_KIND) or is_self_billed(kind):
            raise ValueError(f"kind: cannot be {shown(kind)}; leave it out for an invoice of its own")
        if self.kinds and kind not in self.kinds:
            choices = f"{', '.join(self.kinds)}{did_you_mean(kind, self.kinds)}"
            raise ValueError(f"kind: there is no invoice of kind {shown(kind)}; the kinds are {choices}")


@cache
def one_off_model(regime: str, own_country: Country, invoice_kinds: tuple[str, ...]) -> type[OneOff]:
    """With no `invoice_kinds`, the event may name any."""

    class OneOffCharge(OneOff):
        __doc__ = OneOff.__doc__

        type = f"{regime}.{TYPE_NAME}"
        country = own_country
        kinds = invoice_kinds

    return OneOffCharge


class OneOffCount(Determinant, tag="one-off"):
    """How many facts say just this. A field that they leave to its default is empty."""

    day: str
    text: str
    amount: str
    includes_vat: str
    vat_treatment: str
    vat_ground: str
    kind: str


def measure_one_off(fact: OneOff, period: Period, tariffs: Any) -> Iterator[tuple[str, Key, Decimal]]:
    said = OneOffCount(
        fact.date.isoformat(),
        fact.text,
        f"{cents(fact.amount):f}",
        {None: "", True: "yes", False: "no"}[fact.includes_vat],
        fact.vat_treatment or "",
        fact.vat_ground or "",
        fact.kind or "",
    )
    yield fact.subjects()[0], said.key, ONE
