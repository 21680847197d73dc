"""How a party is identified and reached: its company id, e-mail address, phone number and Peppol id."""

import re
from collections.abc import Callable
from typing import Annotated

from pydantic import AfterValidator, StringConstraints
from stdnum import ean
from stdnum.bg import vat as bg_vat
from stdnum.lt import pvm
from stdnum.ro import cui

from tollbook.delivery import mailbox
from tollbook.errors import shown
from tollbook.fields import Id, Text

__all__ = ["LT_COMPANY_SCHEME", "EmailAddress", "PeppolId", "Phone", "checked_company_id", "is_bulgarian_firm"]

LT_COMPANY_SCHEME = "0200"

# The electronic address schemes of Peppol BIS Billing 3 (rule PEPPOL-EN16931-CL008).
_SCHEMES = """
    0002 0007 0009 0060 0088 0096 0097 0106 0130 0135 0142 0151 0158 0183 0184 0188 0190 0191 0192 0195 0196 0198 0199
    0200 0201 0204 0208 0209 0210 0211 0216 0218 0221 0230 0235 0240 9910 9913 9914 9915 9918 9919 9920 9922 9923 9924
    9925 9926 9927 9928 9929 9930 9931 9932 9933 9934 9935 9936 9937 9938 9939 9940 9941 9942 9943 9944 9945 9946 9947
    9948 9949 9950 9951 9952 9953 9957 9959"""
_LEGAL_FORM = re.compile(r"\b(?:Е?ООД|Е?АД|АДСИЦ|ЕТ|СД|КДА?|Е?ДПК|ДЗЗД|E?OOD|E?AD|Ltd|LTD|JSC)\b")


def _is_eik(number: str) -> bool:
    """A branch has its firm's nine digits and four more, of which the last checks the four before it."""
    if len(number) != 13:
        return bool(bg_vat.is_valid(number))
    sums = (sum(int(w) * int(n) for w, n in zip(weights, number[8:12], strict=True)) for weights in ("2735", "4957"))
    return bg_vat.is_valid(number[:9]) and next((s % 11 for s in sums if s % 11 < 10), 0) == int(number[12])


def _is_lithuanian(number: str) -> bool:
    return len(number) == 9 and pvm.calc_check_digit(number[:8]) == number[8]


_REGISTERS: dict[str, tuple[str, Callable[[str], bool]]] = {
    "BG": ("ЕИК", _is_eik),
    "RO": ("CUI", cui.is_valid),
    "LT": ("įmonės kodas", _is_lithuanian),
}


def checked_company_id(number: str, country: str) -> str:
    """The id as it is printed. That of a country whose register is not known here stays as it was written."""
    if country not in _REGISTERS:
        return number
    name, is_valid = _REGISTERS[country]
    digits = re.sub("[ .-]", "", number)
    if not re.fullmatch("[0-9]+", digits):
        raise ValueError(f"{shown(number)} is not a valid {name}: give its digits only")
    if not is_valid(digits):
        raise ValueError(f"{shown(number)} is not a valid {name}: its length or check digit is wrong")
    return digits


def is_bulgarian_firm(name: str, country: str) -> bool:
    """Setup does not say who is a private person, but a firm's name must hold its legal form (Commerce Act art. 7)."""
    return country == "BG" and _LEGAL_FORM.search(name) is not None


def _phone(number: str) -> str:
    if not re.fullmatch(r"[+(0-9][0-9 ()./-]{2,28}[0-9]", number):
        raise ValueError(f"must be one phone number, such as +359 2 000 0000, not {shown(number)}")
    return number


def _peppol_id(text: str) -> str:
    scheme, _, value = text.removeprefix("iso6523-actorid-upis::").partition(":")
    if scheme not in _SCHEMES.split() or not re.fullmatch("[A-Za-z0-9._~-]+", value):
        raise ValueError(f"must be a Peppol scheme, a colon and the id, such as 0200:990000012, not {shown(text)}")
    if scheme == LT_COMPANY_SCHEME:
        value = checked_company_id(value, "LT")
    if scheme == "0088" and not (len(value) == 13 and ean.is_valid(value)):
        raise ValueError(f"{shown(value)} is not a valid GLN: its length or check digit is wrong")
    return f"{scheme}:{value}"


EmailAddress = Annotated[Text, StringConstraints(max_length=254), AfterValidator(mailbox)]
Phone = Annotated[Id, AfterValidator(_phone)]
PeppolId = Annotated[Id, AfterValidator(_peppol_id)]
