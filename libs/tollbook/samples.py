"""Invented parties for the regimes' sample months. Every name says that it is a sample."""

from collections.abc import Sequence
from typing import Any, TypeVar

from stdnum import vatin

__all__ = ["P", "Row", "repeated", "sample_account", "sample_seller", "sample_vat_id"]

P = TypeVar("P", bound=Any)
Row = tuple[str, dict[str, str]]
"""An event's type and fields."""

_PLACES = {
    "BG": ("ул. Примерна", "София", "1000", "BG-22"),
    "RO": ("Strada Exemplului", "Cluj-Napoca", "400001", "RO-CJ"),
    "LT": ("Pavyzdžio g.", "Vilnius", "01100", "LT-VL"),
}
# The examples of the IBAN registry: valid in form, and nobody's account.
_IBANS = {"BG": "BG80BNBG96611020345678", "RO": "RO49AAAA1B31007593840000", "LT": "LT121000011101001000"}
_PHONES = {"BG": "+359 2 000 0000", "RO": "+40 264 000 000", "LT": "+370 5 000 0000"}


def sample_vat_id(country: str, number: int) -> str:
    """An invented VAT id with valid check digits."""
    candidates = (f"{country}99{number % 100_000:05}1{digit}" for digit in range(10))
    return next(candidate for candidate in candidates if vatin.is_valid(candidate))


def _address(country: str, number: int) -> dict[str, str]:
    street, city, code, region = _PLACES[country]
    return {"street": f"{street} {number + 1}", "city": city, "postal_code": code, "region": region, "country": country}


def _as_a_company(country: str, number: int) -> dict[str, str]:
    """A Lithuanian company's code is also its address in Peppol."""
    vat_id = sample_vat_id(country, number)
    return {"company_id": vat_id[2:]} | ({"peppol_id": f"9926:{vat_id}"} if country == "BG" else {})


def sample_seller(regime: str, country: str, name: str) -> dict[str, Any]:
    """Sample sellers of one country share a VAT id, and with it their numbering."""
    return {
        "id": "seller",
        "regime": regime,
        "name": f"{name} (sample)",
        "vat_id": sample_vat_id(country, 0),
        "address": _address(country, 0),
        "iban": _IBANS[country],
        "payment_days": "30",
        "email": "billing@seller.example",
        "phone": _PHONES[country],
    } | _as_a_company(country, 0)


def sample_account(
    regime: str, country: str, account: str, name: str, number: int, *, is_person: bool = False
) -> dict[str, Any]:
    """`number`, from 1, makes its address and VAT id its own."""
    entry = {"id": account, "regime": regime, "name": f"{name} (sample)", "address": _address(country, number)}
    return entry if is_person else entry | {"vat_id": sample_vat_id(country, number)} | _as_a_company(country, number)


def repeated(parties: Sequence[P], count: int) -> list[P]:
    """`count` parties from a few named tuples. Copies get a number in their `id` and `name`."""
    copies = ((parties[index % len(parties)], index // len(parties) + 1) for index in range(count))
    return [p._replace(id=f"{p.id}-{n}", name=f"{p.name} {n}") if n > 1 else p for p, n in copies]
