"""What Romania's CIUS-RO asks of an address: the county as a code and, in Bucharest, the sector as the city."""

import re
from functools import cache
from typing import Any

from msgspec.structs import replace

from tollbook.documents import Document, PostalAddress
from tollbook.errors import shown
from tollbook.fields import fold
from tollbook.law import read_data

CUSTOMIZATION = "urn:cen.eu:en16931:2017#compliant#urn:efactura.mfinante.ro:CIUS-RO:1.0.1"
UNIDENTIFIED_BUYER = "0" * 13
"""CIUS-RO wants an identifier for every buyer. This stands for a private person who gave none."""

_BUCHAREST = "RO-B"


@cache
def _data() -> Any:
    return read_data("tollbook_invoicing.formats", "counties.yaml")


def county_name(code: str) -> str | None:
    """As an address gives it. Bucharest lies in no county."""
    return f"jud. {_data()[code]['name']}" if code in _data() and code != _BUCHAREST else None


@cache
def _counties() -> dict[str, str]:
    """County codes, by each way of writing the county and by the first two digits of a postal code."""
    found = {"bucharest": _BUCHAREST}
    for code, county in _data().items():
        names = (code, code.removeprefix("RO-"), county["name"])
        found |= dict.fromkeys([*map(fold, names), *(f"{digits}xxxx" for digits in county["postal"])], code)
    return found


def _county(address: PostalAddress) -> str | None:
    region = re.sub(r"^(judetul|judet|jud\.?|municipiul|mun\.?)-", "", fold(address.region or ""))
    if region in _counties():
        return _counties()[region]
    if re.fullmatch("[0-9]{6}", postal_code := address.postal_code or ""):
        return _counties().get(f"{postal_code[:2]}xxxx")
    return _BUCHAREST if re.search("bucuresti|bucharest", fold(address.city)) else None


def _sector(address: PostalAddress) -> str | None:
    named = re.search(r"\bsect(?:orul|or|\.)?\s*([1-6])\b", f"{address.city}, {address.region}, {address.street}", re.I)
    found = named or re.fullmatch("0([1-6])[0-9]{4}", address.postal_code or "")
    return f"SECTOR{found[1]}" if found else None


def coded(address: PostalAddress) -> PostalAddress:
    """The address as CIUS-RO wants it. What cannot be worked out stays as it was written."""
    county = _county(address) if address.country == "RO" else None
    if county is None:
        return address
    sector = _sector(address) if county == _BUCHAREST else None
    return replace(address, region=county, city=sector or address.city)


def cius_ro_problems(document: Document) -> list[str]:
    """What to mend in the setup before a Romanian document is issued, so that CIUS-RO accepts its addresses."""
    problems = []
    for role, party in (("seller", document.seller), ("account", document.buyer)):
        if document.country != "RO" or party.address.country != "RO":
            continue
        county = _county(party.address)
        if county is None:
            problems.append(f"{role} {shown(party.id)}: address.region: give the county, such as RO-CJ")
        elif county == _BUCHAREST and _sector(party.address) is None:
            problems.append(f"{role} {shown(party.id)}: address.city: give the sector of Bucharest, such as Sector 1")
    return problems
