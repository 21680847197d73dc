"""Streams the statements of ISO 20022 camt.052, 053 and 054. Elements go by their local names, so any version reads."""

import re
from collections import defaultdict
from collections.abc import Iterator
from decimal import Decimal
from pathlib import Path
from typing import IO

from lxml import etree
from msgspec.structs import replace

from tollbook.errors import shown
from tollbook_gateway.bank.camt_entries import Entries
from tollbook_gateway.bank.camt_fields import Element, Fields, Transaction, line_of, local_name
from tollbook_gateway.bank.statements import Statement
from tollbook_gateway.bank.values import Calendar, iban_or_nothing, is_iban
from tollbook_gateway.files import Report
from tollbook_gateway.files.formats.charsets import check_size
from tollbook_gateway.files.limits import MAX_TEXT_BYTES
from tollbook_gateway.files.report import BadCell, BadRow, Unreadable

_SOURCES = {"Rpt": "camt.052", "Stmt": "camt.053", "Ntfctn": "camt.054"}
_WATCHED = tuple(f"{{*}}{name}" for name in (*_SOURCES, "GrpHdr", "Ntry", "TxDtls"))
_OPENING, _CLOSING, _INTERIM = ("OPBD", "PRCD"), "CLBD", "ITBD"


def read_camt(path: Path, encoding: str | None, calendar: Calendar, report: Report) -> Iterator[Statement]:
    check_size(path, MAX_TEXT_BYTES)
    with path.open("rb") as file:
        encoding = _start(file, encoding)
        is_empty = True
        try:
            parser = etree.iterparse(
                file, tag=_WATCHED, encoding=encoding, resolve_entities=False, no_network=True, remove_comments=True
            )
            for statement in _statements((element for _, element in parser), calendar, report):
                is_empty = False
                yield statement
        except etree.XMLSyntaxError as error:
            cure = "; name its encoding with --encoding" if re.search("encoding|UTF-8", error.msg) else ""
            raise Unreadable(f"is not well-formed XML, or is cut short: {error.msg}{cure}") from None
        except LookupError:
            raise Unreadable(f"cannot be read as {encoding}; save it as UTF-8") from None
    if is_empty:
        kind = re.search(r"[a-z]{4}\.[0-9]{3}", parser.root.tag)
        what = f"a {kind[0]} message" if kind else f"XML with the root {shown(local_name(parser.root.tag))}"
        raise Unreadable(f"is {what}, and holds no statement of camt.052, camt.053 or camt.054")


def _start(file: IO[bytes], given: str | None) -> str | None:
    """Pass the blank lines that XML forbids at the start. A byte-order mark outranks what the file declares."""
    head = file.read(4096)
    if head[:2] in (b"\xff\xfe", b"\xfe\xff", b"<\0", b"\0<"):
        file.seek(2 * (head[0] > 127 or head[1] > 127))
        return "UTF-16LE" if head[0] in b"\xff<" else "UTF-16BE"
    file.seek(len(head) - len(head.lstrip(b"\xef\xbb\xbf \t\r\n")))
    return "UTF-8" if head.startswith(b"\xef\xbb\xbf") else given


def _statements(elements: Iterator[Element], calendar: Calendar, report: Report) -> Iterator[Statement]:
    message = ""
    transactions: list[Transaction] = []
    current: tuple[Statement, Entries] | None = None
    for count, element in enumerate(elements):
        if not count and element.getroottree().docinfo.doctype:  # type: ignore[attr-defined]
            raise Unreadable("has a DOCTYPE, which no bank statement has; it was not read")
        name, parent = local_name(element.tag), element.getparent()
        if name == "GrpHdr":
            message = Fields(element).text("MsgId")
        elif name == "TxDtls":
            transactions.append(Transaction(element))
        elif name in _SOURCES:
            statement, _ = current or _begun(element, calendar, report)
            _read_balances(element, statement)
            if name == "Ntfctn" and message:
                _name_as_one(statement, message)
            yield statement
            current = None
        elif parent is not None and local_name(parent.tag) in _SOURCES:
            statement, entries = current = current or _begun(parent, calendar, report)
            try:
                if (entry := entries.read(element, transactions)) is None:
                    statement.not_booked += 1
                elif entry:
                    statement.entries.append(entry)
            except BadCell as error:
                report.reject(BadRow("", line_of(element), str(error)))
            transactions = []
        else:
            raise Unreadable(f"line {element.sourceline}: an entry stands outside any statement")
        element.clear()
        # The parser still holds the element that it has just ended, so the one before is let go.
        if parent is not None and (before := element.getprevious()) is not None and before.tag == element.tag:
            parent.remove(before)


def _begun(element: Element, calendar: Calendar, report: Report) -> tuple[Statement, Entries]:
    account = Fields(*element.iterfind("{*}Acct"))
    written, other = account.text("Id/IBAN"), account.text("Id/Othr/Id")
    if written and not is_iban(written):
        raise Unreadable(f"line {element.sourceline}: the statement's account {shown(written)} is not a valid IBAN")
    iban = iban_or_nothing(written or other)
    pages = (*element.iterfind("{*}StmtPgntn/{*}PgNb"), *element.iterfind("{*}RptPgntn/{*}PgNb"))
    name = "/".join((each.text or "").strip() for each in (*element.iterfind("{*}Id"), *pages))
    statement = Statement(_SOURCES[local_name(element.tag)], " ".join(name.split())[:100], iban or other)
    return statement, Entries(statement, iban, bool(written), calendar, report)


def _read_balances(element: Element, statement: Statement) -> None:
    """Only booked balances follow from the entries. A report or a page may begin or end with an interim one."""
    interim = defaultdict(list)
    for each in element.iterfind("{*}Bal"):
        fields = Fields(each)
        kind = fields.text("Tp/CdOrPrtry/Cd", "Tp/Cd")
        if kind not in (*_OPENING, _CLOSING, _INTERIM):
            continue
        try:
            if (found := fields.amount("Amt")) is None:
                raise BadCell("a balance needs Amt")
        except BadCell as error:
            raise Unreadable(f"line {each.sourceline}: {error}") from None
        amount, code = -found[0] if fields.text("CdtDbtInd") == "DBIT" else found[0], found[1]
        if kind == _INTERIM:
            interim[code].append(amount)
        elif kind == _CLOSING:
            statement.closing[code] = amount
        elif kind == "OPBD" or code not in statement.opening:
            statement.opening[code], statement.opened_on = amount, fields.text("Dt/Dt", "Dt/DtTm")
    for code, amounts in interim.items():
        if code not in statement.closing:
            statement.closing[code] = amounts.pop()
        if amounts:
            statement.opening.setdefault(code, amounts[0])


def _name_as_one(statement: Statement, message: str) -> None:
    """A camt.053 may give a day's entries of a notification as one lump, and point to it by the message's id."""
    sums: defaultdict[object, Decimal] = defaultdict(Decimal)
    sides = [(entry[0].booked_on, sum(each.booked for each in entry) > 0) for entry in statement.entries]
    for side, entry in zip(sides, statement.entries, strict=True):
        sums[side] += sum(each.booked for each in entry)
    wholes = {side: (f"message {message}", total) for side, total in sums.items()}
    for place, (side, entry) in enumerate(zip(sides, statement.entries, strict=True)):
        statement.entries[place] = [replace(each, wholes=(*each.wholes, wholes[side])) for each in entry]
