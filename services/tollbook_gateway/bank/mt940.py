"""Streams the statements of a SWIFT MT940 file. The library reads each field, since it would hold a file whole."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from functools import partial
from pathlib import Path
from typing import Any

from mt940 import Options, models, tags

from tollbook.bookings import Booking, Reference
from tollbook.errors import shown
from tollbook.payments import Remitted
from tollbook_gateway.bank.identities import first_former
from tollbook_gateway.bank.mt940_details import details_of
from tollbook_gateway.bank.statements import Statement
from tollbook_gateway.bank.values import MAX_NAME, MAX_TEXT, Calendar, currency, is_iban, money, one_line, reference
from tollbook_gateway.files import Report
from tollbook_gateway.files.formats.delimited import text_encoding
from tollbook_gateway.files.limits import MAX_ROW_CHARS, MAX_TEXT_BYTES
from tollbook_gateway.files.report import BadCell, BadRow, Unreadable

SOURCE = "MT940"

_TAG = re.compile(r"(?:.*\{4:)?[\s\x01\x03\ufeff]*:(2[01]|25P?|28C?|6[02][FM]?|6[145]|86|NS|13D?|34F|90[CD]):")
_POINT = re.compile(r"^([0-9 ]{6,10}[A-Za-z]{1,3}[0-9]+)\.(?=[0-9]{0,2}[A-Za-z])")
_LINE, _BALANCE = tags.StatementGLS(), tags.OpeningBalance()
_CONTEXT = models.Transactions(options=Options.all())


@dataclass
class _Field:
    number: int
    tag: str
    lines: list[str]


def _fields(path: Path, encoding: str) -> Iterator[_Field]:
    field = _Field(0, "", [])
    with path.open(encoding=encoding) as file:
        for number, line in enumerate(iter(partial(file.readline, MAX_ROW_CHARS), ""), 1):
            line = line.rstrip("\n")
            if len(line) >= MAX_ROW_CHARS or len(field.lines) > 1000:
                raise Unreadable(f"line {number}: a field is longer than any of MT940")
            if tag := _TAG.match(line):
                yield field
                field = _Field(number, tag[1], [line[tag.end() :]])
            elif line.strip():
                field.lines.append(line)
    yield field


def _parsed(tag: tags.Tag, text: str, what: str) -> dict[str, Any]:
    try:
        if match := tag.re.fullmatch(text):
            return tag(_CONTEXT, match.groupdict())
    except (ValueError, ArithmeticError):
        pass
    raise BadCell(f"{shown(text)} is not {what}")


def _balance(field: _Field) -> tuple[str, Decimal, date]:
    try:
        text = field.lines[0].strip().removesuffix("-}").replace(".", ",")
        [balance] = _parsed(_BALANCE, text, "a balance such as C190420EUR1000,00").values()
        return currency(balance.amount.currency), balance.amount.amount, balance.date
    except BadCell as error:
        raise Unreadable(f"line {field.number}: :{field.tag}: {error}") from None


def _account(text: str) -> tuple[str, str]:
    """The IBAN, and the account by whatever name. A BIC may stand before it and a currency after."""
    name = re.sub(r"\s", "", text).upper().strip("/")
    iban = next((each for part in name.split("/") for each in (part, part[:-3]) if is_iban(each)), "")
    return iban, iban or one_line(name)[:MAX_NAME]


def read_mt940(path: Path, encoding: str | None, calendar: Calendar, report: Report) -> Iterator[Statement]:
    statement: Statement | None = None
    name = iban = account = ""
    entry: list[_Field] = []
    for field in _fields(path, text_encoding(path, encoding, MAX_TEXT_BYTES, report)):
        if entry and field.tag in ("86", "NS"):
            entry.append(field)
            continue
        if statement and entry:
            try:
                if (booking := _booking(entry, statement, iban, calendar)).amount:
                    statement.entries.append([booking])
            except BadCell as error:
                report.reject(BadRow("", entry[0].number, str(error)))
        entry, tag = [], field.tag[:2]
        if statement and tag in ("20", "25", "60"):
            break
        if tag == "20":
            name = one_line(field.lines[0])[:50]
        elif tag == "25":
            iban, account = _account(field.lines[0])
        elif tag == "28":
            name = f"{name} {one_line(field.lines[0])[:20]}"
        elif tag == "60":
            code, amount, day = _balance(field)
            statement = Statement(SOURCE, name, account, str(day), {code: amount})
        elif tag in ("34", "61", "62") and not statement:
            what = "it is an interim report, MT942; import the day's MT940" if tag == "34" else "its start is missing"
            raise Unreadable(f"line {field.number}: no opening balance :60F: comes before :{field.tag}:, so {what}")
        elif tag == "61":
            entry = [field]
        elif tag == "62" and statement:
            # BRD has been seen to close with another currency's code.
            statement.closing = dict.fromkeys(statement.opening, _balance(field)[1])
            yield statement
            statement, name = None, name or "without a name"
    if statement:
        raise Unreadable(f"statement {shown(statement.name)} has no closing balance :62F:, so it is cut short")
    if not name:
        raise Unreadable("has no statement with an opening and a closing balance")


def _booking(entry: list[_Field], statement: Statement, iban: str, calendar: Calendar) -> Booking:
    first, *supplement = entry[0].lines
    first, _, of_the_bank = _POINT.sub(r"\1,", first.strip()).partition("//")
    what = "a statement line such as 1904200420C120,00NTRFNONREF"
    line = _parsed(_LINE, first, what)
    if not line["id"]:
        raise BadCell(f"{shown(first)} is not {what}")
    amount, mark = money(line["amount"].amount, ":61:"), line["status"].upper()
    is_marked = mark.startswith("R") or line["id"].upper() == "NRTI"
    lines = [text for field in entry[1:] if field.tag == "86" for text in (*field.lines, " ")][:-1]
    details = details_of(lines, iban, (amount < 0) != is_marked)
    customer = reference(line["customer_reference"].partition("  ")[0])
    refs: dict[Reference, str] = {
        "entry": reference(of_the_bank.strip().partition("  ")[0]),
        "customer": customer,
        "end_to_end": reference(details.end_to_end),
        "payer_iban": details.iban,
    }
    value_day = date.fromordinal(line["date"].toordinal())
    day = calendar.booked(date.fromordinal(line.get("entry_date", value_day).toordinal()), iban)
    structured = reference(details.reference)[:100]
    own = refs["entry"]
    return Booking(
        id="",
        booked_on=day,
        amount=amount,
        currency=next(iter(statement.opening)),
        iban=iban,
        payer=one_line(details.party)[:MAX_NAME],
        payer_iban=details.iban,
        text=(one_line(details.text) or one_line(" ".join(supplement)))[:MAX_TEXT],
        references=(structured,) if structured else (),
        remitted=(Remitted(creditor_reference=structured),) if structured else (),
        end_to_end=refs["end_to_end"] or customer,
        outgoing=(amount < 0) != (is_marked or details.is_return),
        source=SOURCE,
        account=statement.account,
        refs={kind: text for kind, text in refs.items() if text},
        value_day=value_day,
        has_booking_day="entry_date" in line,
        former=first_former(iban, day, amount, own) if own else "",
        former_batch=first_former(iban, day, amount, f"{own}/1") if own else "",
    )
