"""A document as a PDF. Everything is worded here and reaches `invoice.typ` as JSON, where it can only be text."""

import re
import textwrap
import threading
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING

import msgspec
from msgspec import Struct

from tollbook.charges import Label
from tollbook.documents import Document, Party, PostalAddress
from tollbook.money import trimmed
from tollbook.periods import Period
from tollbook_invoicing.formats.cius_ro import county_name
from tollbook_invoicing.formats.net_lines import NetLine, net_lines
from tollbook_invoicing.formats.wording import Wording, wording

if TYPE_CHECKING:
    from typst import Compiler

_compiling = threading.Lock()


class _Field(Struct):
    label: Label
    value: str
    english: str = ""


class _Party(Struct):
    role: Label
    name: str
    address: list[str]
    facts: list[_Field]


class _Row(Struct):
    description: Label
    basis: str
    quantity: str
    unit: Label
    unit_price: str
    amount: str
    price_with_vat: str
    amount_with_vat: str


class _Page(Struct, kw_only=True):
    language: str
    words: dict[str, Label]
    is_draft: bool
    issued: tuple[int, int, int]
    type: Label
    number: str
    title: Label
    currency: str
    parties: list[_Party]
    dates: list[_Field]
    references: list[_Field]
    rows: list[_Row]
    subtotals: list[_Field]
    total: _Field
    vat_ground: _Field | None
    payment_heading: Label
    payment: list[_Field]
    remarks: list[Label]


def render_pdf(document: Document) -> bytes:
    return typeset(Path(__file__).with_name("invoice.typ"), _page(document, wording(document.country)))


def typeset(template: Path, page: object) -> bytes:
    with _compiling:
        pdf = _compiler(template).compile(format="pdf", sys_inputs={"page": msgspec.json.encode(page).decode()})
    assert isinstance(pdf, bytes)
    return pdf


@cache
def _compiler(template: Path) -> "Compiler":
    """One for the process: it keeps its fonts and the parsed template between documents."""
    import fontpkg_fira_sans  # type: ignore[import-untyped]
    import typst

    fonts = typst.Fonts(include_system_fonts=False, font_paths=[fontpkg_fira_sans.ROOT])
    return typst.Compiler(template, font_paths=fonts, ignore_system_fonts=True)


def _page(document: Document, local: Wording) -> _Page:
    words, period = local.words, Period(document.period)
    percent = f"{local.number(trimmed(document.vat_rate * 100))}%"
    is_payable = document.gross > 0 and document.id != 0
    has_ground = document.vat_treatment != "standard"
    return _Page(
        language=local.language,
        words=words,
        is_draft=not document.id,
        issued=document.issue_date.timetuple()[:3],
        type=words[document.type],
        number=document.number if document.id else "",
        title=document.title,
        currency=document.currency,
        parties=[
            _party(words["seller"], document.seller, local),
            _party(words["buyer"], document.buyer, local, _Field(words["account"], document.account)),
        ],
        dates=[
            _Field(words["issue_date"], local.day(document.issue_date)),
            _Field(words["tax_event_date"], local.day(document.tax_event_date)),
            _Field(words["period"], f"{local.day(period.first_day)} – {local.day(period.last_day)}"),
            _Field(words["due_date"], local.day(document.due_date)),
        ],
        references=_references(document, local),
        rows=[_row(net, local, vat_included=document.prices_include_vat) for net in net_lines(document)],
        subtotals=[
            _Field(words["net"], local.number(document.net)),
            _Field(Label(words["vat"].en, f"{words['vat'].local} {percent}"), local.number(document.vat)),
        ],
        total=_Field(words["in_your_favour" if document.gross < 0 else "to_pay"], local.number(document.gross)),
        vat_ground=_Field(words[document.vat_treatment], document.vat_ground) if has_ground else None,
        payment_heading=words["pay_by_transfer" if is_payable else "bank_account"],
        payment=[
            _Field(Label("IBAN", "IBAN"), " ".join(textwrap.wrap(document.iban, 4))),
            *([_Field(words["payment_reference"], document.number)] if is_payable else []),
        ],
        remarks=[*document.remarks, *([words["prices_include_vat"]] if document.prices_include_vat else [])],
    )


def _party(role: Label, party: Party, local: Wording, *fields: _Field) -> _Party:
    address = party.address
    town = " ".join(filter(None, (address.postal_code, address.city)))
    place = ", ".join(filter(None, (town, _region(address), local.country(address.country))))
    vat_id = [_Field(local.words["vat_id"], party.vat_id)] if party.vat_id else []
    return _Party(role, party.name, [address.street, place], [*vat_id, *fields])


def _region(address: PostalAddress) -> str | None:
    """A code such as BG-22 is for machines, and has no place in a printed address."""
    if address.region and re.fullmatch(f"{address.country}-[A-Z0-9]{{1,3}}", address.region):
        return county_name(address.region)
    return address.region


def _references(document: Document, local: Wording) -> list[_Field]:
    fields = []
    if document.corrects:
        dated = f" / {local.day(document.corrects_date)}" if document.corrects_date else ""
        fields.append(_Field(local.words["corrects"], document.corrects + dated))
    if document.replaces:
        fields.append(_Field(local.words["replaces"], document.replaces))
    if reason := document.reason:
        fields.append(_Field(local.words["reason"], reason.local, "" if reason.en == reason.local else reason.en))
    return fields


def _row(net: NetLine, local: Wording, *, vat_included: bool) -> _Row:
    line, words, price = net.line, local.words, net.line.unit_price.copy_abs()
    with_vat = words["with_vat"].local
    return _Row(
        description=Label(line.description, line.local_description or line.description),
        basis=f"{line.clause} · {words['tariff'].local} {local.day(line.tariff)}",
        quantity=local.number(net.quantity),
        unit=local.unit(line.unit),
        unit_price=local.number(net.unit_price),
        amount=local.number(net.amount),
        price_with_vat=f"{with_vat} {local.number(price)}" if price != net.unit_price else "",
        amount_with_vat=f"{with_vat} {local.number(line.amount)}" if vat_included else "",
    )
