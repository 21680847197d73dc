"""Sellers and accounts, as setup files give them."""

import re
from functools import lru_cache
from typing import Annotated, Generic, Literal, Self, TypeVar

from pydantic import AfterValidator, Field, StringConstraints, ValidationInfo, model_validator
from stdnum import iban, vatin
from stdnum.exceptions import InvalidChecksum, ValidationError
from stdnum.util import get_cc_module

from tollbook.collecting import Collecting
from tollbook.delivery import Delivery
from tollbook.errors import shown
from tollbook.fields import Day, FirstOfMonth, Id, Model, Share, Text
from tollbook.findings import Thresholds
from tollbook.identifiers import EmailAddress, PeppolId, Phone, checked_company_id
from tollbook.logos import Logo

__all__ = ["Account", "Address", "Entry", "Iban", "InterestRate", "NoTerms", "PartyName", "Seller", "Terms", "VatId"]
__all__ += ["CompanyId"]


def _invalid(what: str, number: str, error: ValidationError) -> ValueError:
    cause = "its check digits do not match" if isinstance(error, InvalidChecksum) else "its length or form is wrong"
    return ValueError(f"{shown(number)} is not a valid {what}: {cause}")


def _has_known_rules(country: str) -> bool:
    """Where stdnum has no rules for a country, only the form of its VAT ids can be checked."""
    module = {"EL": "gr", "XI": "gb"}.get(country, country.lower())
    return country == "EU" or get_cc_module(module, "vat") is not None


@lru_cache(maxsize=1024)
def _vat_id(number: str) -> str:
    if not re.match("[A-Za-z]{2}", number):
        raise ValueError(f"{shown(number)} is not a valid VAT id: begin it with its country's two letters")
    try:
        return str(vatin.validate(number))
    except ValidationError as error:
        compact = re.sub(r"[ .-]", "", number).upper()
        if not _has_known_rules(compact[:2]) and re.fullmatch("[A-Z]{2}(?=.*[0-9])[A-Z0-9]{4,20}", compact):
            return compact
        raise _invalid("VAT id", number, error) from None


def _iban(number: str) -> str:
    try:
        return str(iban.validate(number))
    except ValidationError as error:
        raise _invalid("IBAN", number, error) from None


def _country(code: str) -> str:
    if not re.fullmatch("[A-Za-z]{2}", code):
        raise ValueError(f"must be a country's two letters, such as BG, not {shown(code)}")
    return code.upper()


VatId = Annotated[Id, AfterValidator(_vat_id)]
Iban = Annotated[Id, AfterValidator(_iban)]
PartyName = Annotated[Text, StringConstraints(max_length=200)]


class Address(Model):
    street: Annotated[Text, StringConstraints(max_length=150)]
    city: Annotated[Text, StringConstraints(max_length=50)]
    postal_code: Annotated[Text, StringConstraints(max_length=20)] | None = None
    region: Id | None = None
    country: Annotated[str, AfterValidator(_country)]


def _company_id(number: str, info: ValidationInfo) -> str:
    """The address, which is checked before it, says whose register it is from."""
    address = info.data.get("address")
    return checked_company_id(number, address.country) if address else number


CompanyId = Annotated[Id, AfterValidator(_company_id)]


class InterestRate(Model):
    """The yearly rate of interest on late payment, as a share: 0.1 is 10%."""

    valid_from: Day
    rate: Share


class Seller(Model):
    id: Id
    regime: Id
    name: PartyName
    vat_id: VatId
    address: Address
    iban: Iban
    payment_days: Annotated[int, Field(ge=0, le=365)] = 30
    series: Annotated[str, StringConstraints(pattern="^[A-Za-z0-9]*$", min_length=1, max_length=12)] | None = None
    """Where the country numbers in series. The default is the country's code."""
    next_number: Annotated[int, Field(ge=1, lt=10**10)] = 1
    """The first number to issue, for a seller that continues an earlier system's numbering."""
    interest_rates: tuple[InterestRate, ...] = ()
    collecting: Collecting = Collecting()
    thresholds: Thresholds = Thresholds()
    second_approver: bool = False
    """Its documents are issued only when one person has made a draft and another confirms it."""
    company_id: CompanyId | None = None
    email: EmailAddress | None = None
    phone: Phone | None = None
    peppol_id: PeppolId | None = None
    logo: Logo | None = None
    delivery: Delivery = Delivery()

    @model_validator(mode="after")
    def _can_use_its_channels(self) -> Self:
        if self.delivery.efactura and not self.vat_id.startswith("RO"):
            raise ValueError("delivery.efactura: only a seller with a Romanian VAT id can turn it on")
        return self


class Entry(Model):
    """Setup that can change from the first of a month. Earlier months keep the earlier version."""

    id: Id
    valid_from: FirstOfMonth | None = None


class NoTerms(Model):
    """The terms of a regime in which every account is treated alike."""


Terms = TypeVar("Terms", bound=Model)


class Account(Entry, Generic[Terms]):
    valid_from: Day | None = None
    """Any day. What holds for a whole invoice, such as the seller, is taken from the month's last day."""
    regime: Id
    name: PartyName
    vat_id: VatId | None = None
    address: Address
    seller: Id | None = None
    vat_treatment: Literal["standard", "zero_rated", "reverse_charge"] = "standard"
    vat_ground: Annotated[Text, StringConstraints(max_length=100)] | None = None
    """The clause under which no VAT is charged."""
    company_id: CompanyId | None = None
    email: EmailAddress | None = None
    phone: Phone | None = None
    peppol_id: PeppolId | None = None
    buyer_reference: Id | None = None
    """What the buyer wants on its invoices, such as an order's or a contract's number."""
    supply_address: Text | None = None
    """Where it is supplied, if that is not where its post goes."""
    iban: Iban | None = None
    """Where the seller pays it for a self-billed invoice."""
    terms: Terms = Field(default={}, validate_default=True)

    @model_validator(mode="after")
    def _vat_is_grounded(self) -> Self:
        if self.vat_treatment != "standard" and not self.vat_ground:
            raise ValueError(f"vat_ground: a {self.vat_treatment} account needs the clause that its invoices cite")
        if self.vat_treatment == "reverse_charge" and not self.vat_id:
            raise ValueError("vat_id: a reverse_charge account needs one")
        return self
