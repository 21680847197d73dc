"""The payer and the payer's words in field :86: of MT940, which each bank fills in its own way."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from tollbook_gateway.bank.values import iban_or_nothing, one_line

_LINE = 65
_FULL_SUBFIELD = 25
_IBAN = r"[A-Z]{2}[0-9]{2}[A-Z0-9]{11,30}"
_BIC = r"\b[A-Z]{4}RO[A-Z0-9]{2}(?:[A-Z0-9]{3})?\b"

# BRD writes +, ING ~, Raiffeisen ^, and German banks ?.
_NUMBERED = re.compile(r"\s*(?P<code>[0-9]{3})?\s*(?P<mark>[+~^?<>])(?:00|10|2[0-9]|3[0-9])")
_OF_THE_BANK = re.compile(r"AMT (?:RCD|SNT) |Ref\.Doc ")
_RETURN_CODES = ("108", "109", "159")
_SEPA = re.compile(r"(EREF|KREF|MREF|CRED|DEBT|COAM|OAMT|SVWZ|ABWA|ABWE|IBAN|BIC)\+")
_CODES = "EREF|REMI|NAME|ORDP|BENM|CNTP|IBAN|BIC|ADDR|ISDT|RTRN|MARF|CSID|PREF|PURP|TRTP|TRCD|ULTC|ULTD|ULTB|CHGS|OCMT"
_SLASHED = re.compile(rf"/({_CODES})(?=/)")
# BCR and Alpha Bank name the parts in Romanian; the last is mBank's.
_LABELLED = [
    re.compile(pattern, re.IGNORECASE)
    for pattern in (
        r"Pl[aă]titor(?P<payer>.*?)(?:-?\s*Beneficiar(?P<payee>.*?))?(?:-?\s*Detalii(?: +(?:incasare|plata)(?=  ))?"
        r"(?P<text>.*?))?(?:END TO END ID(?P<end_to_end>.*?))?(?:CUST REFERENCE.*)?$",
        r"Beneficiar(?P<payee>.*?)-?\s*Detalii(?: +plata(?=  ))?(?P<text>.*?)"
        r"(?:END TO END ID(?P<end_to_end>.*?))?(?:CUST REFERENCE.*)?$",
        r"; OD:(?P<payer>.*?); TYT\.:(?P<text>.*?)(?:; *TNR:.*)?$",
    )
]


class Details(NamedTuple):
    text: str = ""
    party: str = ""
    iban: str = ""
    end_to_end: str = ""
    is_return: bool = False
    reference: str = ""
    """From a structured remittance."""


def details_of(lines: Sequence[str], own_iban: str, is_sellers_transfer: bool) -> Details:
    unwrapped = "".join(lines)
    if numbered := _NUMBERED.match(unwrapped):
        return _numbered(unwrapped, numbered["mark"], numbered["code"] in _RETURN_CODES)
    if _SLASHED.match(unwrapped.lstrip()):
        return _slashed(unwrapped, own_iban)
    for pattern in _LABELLED:
        if (match := pattern.search(unwrapped)) and (match["text"] is not None or re.search(_IBAN, unwrapped)):
            parts = match.groupdict(default="")
            party = parts.get("payee" if is_sellers_transfer else "payer", "")
            name = re.split(rf"{_IBAN}|CODFISC", party)[0]
            # What follows /RFB/ is the payer's own order number, which would be taken for an invoice's.
            text = re.sub(r"[/.]ROC[/.]", " ", re.split(r"[/.]RFB[/.]", parts["text"])[0])
            name = re.sub(rf"{_BIC}\s*$", "", name).strip(" :-")
            if match["text"] is None:
                text = unwrapped
            return Details(text.strip(" :"), name, _iban_in(party, own_iban), parts.get("end_to_end", "").strip(" :"))
    # A full line was cut wherever it ended, and a shorter one between words.
    full = (_LINE, _LINE - len(":86:"))
    text = "".join(line if len(line) in full[: 2 - bool(n)] else f"{line} " for n, line in enumerate(lines))
    return _with_keywords(Details(text, iban=_iban_in(text, own_iban)))


def _iban_in(text: str, own_iban: str) -> str:
    """The other party's, if there is just one."""
    found = {iban_or_nothing(each) or iban_or_nothing(each[:24]) for each in re.findall(_IBAN, text)} - {"", own_iban}
    return found.pop() if len(found) == 1 else ""


def _numbered(text: str, mark: str, is_return: bool) -> Details:
    _, *pieces = re.split(rf"{re.escape(mark)}(00|10|[236][0-9])", text.rstrip().removesuffix(mark))
    fields: dict[str, str] = {}
    last = ""
    for code, value in zip(pieces[::2], pieces[1::2], strict=True):
        # A payer may write "invoices 21+22". BRD puts those words last, after the name.
        if code in fields or (mark == "+" and last == "23" and "32" in fields):
            fields[last] += mark + code + value
        else:
            fields[last := code] = value
    words = [value for code, value in fields.items() if code[0] in "26" and not _OF_THE_BANK.match(value)]
    accounts = {code: iban for code in ("31", "38", "33") if (iban := iban_or_nothing(fields.get(code, "")))}
    name = _joined([fields.get(code, "") for code in ("32", "33") if code not in accounts]).strip(" /")
    return _with_keywords(Details(_joined(words), name, next(iter(accounts.values()), ""), is_return=is_return))


def _joined(subfields: Sequence[str]) -> str:
    return "".join(each if len(each) >= _FULL_SUBFIELD else f"{each} " for each in subfields)


def _with_keywords(details: Details) -> Details:
    before, *pieces = _SEPA.split(details.text)
    if not pieces:
        return details
    fields = dict(zip(pieces[::2], pieces[1::2], strict=True))
    return details._replace(text=f"{before} {fields.get('SVWZ', '')}", end_to_end=fields.get("EREF", ""))


def _slashed(text: str, own_iban: str) -> Details:
    _, *pieces = _SLASHED.split(text)
    fields = {code: one_line(value).removeprefix("/") for code, value in zip(pieces[::2], pieces[1::2], strict=True)}
    account, _, name, *_ = f"{fields.get('CNTP', '')}//".split("/")
    words = fields.get("REMI", "").strip("/")
    structured = re.fullmatch(r"STRD/[A-Z]*/(.*)", words)
    return Details(
        "" if structured else words.removeprefix("USTD//"),
        (name or fields.get("NAME") or fields.get("ORDP") or fields.get("BENM", "")).strip("/"),
        _iban_in(f"{account} {fields.get('IBAN', '')} {fields.get('ORDP', '')}", own_iban),
        fields.get("EREF", "").strip("/"),
        "RTRN" in fields,
        structured[1] if structured else "",
    )
