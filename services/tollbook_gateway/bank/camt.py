"""Payments from an ISO 20022 camt.053 statement. Elements are found by their local names, so any version reads."""

from collections.abc import Iterator, Sequence
from decimal import Decimal, InvalidOperation
from pathlib import Path

from lxml import etree
from msgspec.structs import replace
from pydantic import ValidationError

from tollbook.errors import describe, shown
from tollbook.payments import Payment
from tollbook_gateway.bank.rows import Identities, PaymentRow, one_line
from tollbook_gateway.files import Report
from tollbook_gateway.files.limits import MB
from tollbook_gateway.files.report import BadCell, BadRow, Unreadable, counted

MAX_BYTES = 100 * MB
_NO_REFERENCE = ("NOTPROVIDED", "NONREF")

Element = etree._Element


def _all(element: Element, path: str) -> list[Element]:
    return element.findall("/".join(f"{{*}}{step}" for step in path.split("/")))


def _texts(elements: Sequence[Element], *paths: str) -> list[str]:
    found = (one_line(each.text or "") for element in elements for path in paths for each in _all(element, path))
    return [text for text in found if text and text.upper() not in _NO_REFERENCE]


def _text(element: Element, *paths: str) -> str:
    return next(iter(_texts([element], *paths)), "")


def read_camt(path: Path, report: Report) -> Iterator[Payment]:
    if path.stat().st_size > MAX_BYTES:
        raise Unreadable(f"is larger than {MAX_BYTES // MB} MB; ask the bank for statements of shorter periods")
    iban, identities, statements, passed = "", Identities(), 0, 0
    with path.open("rb") as file:
        names = ("{*}Acct", "{*}Ntry", "{*}Stmt")
        parser = etree.iterparse(file, tag=names, resolve_entities=False, no_network=True, remove_comments=True)
        try:
            for _, element in parser:
                if element.getroottree().docinfo.doctype:
                    raise Unreadable("has a DOCTYPE, which no bank statement has; it was not read")
                name, parent = etree.QName(element).localname, element.getparent()
                if name == "Stmt":
                    iban, identities, statements = "", Identities(), statements + 1
                elif parent is None or etree.QName(parent).localname != "Stmt":
                    continue
                elif name == "Acct":
                    iban = _text(element, "Id/IBAN")
                else:
                    try:
                        found = list(_entry(element, iban, report))
                        passed += not found
                        yield from (identities.give(*each) for each in found)
                    except BadCell as error:
                        report.reject(BadRow("", element.sourceline or 0, str(error)))
                element.clear()
        except etree.XMLSyntaxError as error:
            raise Unreadable(f"is not well-formed XML: {error.msg}") from None
    if not statements:
        raise Unreadable("is not a camt.053 statement: it has no Stmt")
    if passed:
        report.warn(f"passed over {counted(passed, 'movement')}: money going out, or not yet booked")


def _amount(element: Element, *paths: str) -> tuple[Decimal, str] | None:
    for found in (each for path in paths for each in _all(element, path)):
        try:
            amount = Decimal(found.text or "")
        except InvalidOperation:
            amount = Decimal("NaN")
        if not amount.is_finite() or amount < 0 or abs(amount.adjusted()) > 20:
            raise BadCell(f"Amt: {shown(found.text)} is not an amount")
        return amount, found.get("Ccy", "")
    return None


def _entry(entry: Element, iban: str, report: Report) -> Iterator[tuple[Payment, str]]:
    """Its payments, each with the bank's reference."""
    details = _all(entry, "NtryDtls/TxDtls")
    side, status = _text(entry, "CdtDbtInd"), _text(entry, "Sts/Cd", "Sts/Prtry", "Sts")
    if side not in ("CRDT", "DBIT") or not status or (whole := _amount(entry, "Amt")) is None:
        raise BadCell("an entry needs Amt, Sts, and CdtDbtInd of CRDT or DBIT")
    is_reversal = _text(entry, "RvslInd") in ("true", "1") or any(_all(each, "RtrInf") for each in details)
    # A credit that is a reversal brings back the seller's own transfer, and is no customer's payment.
    if status != "BOOK" or (side == "DBIT") != is_reversal or not whole[0]:
        return
    reference = _text(entry, "AcctSvcrRef")
    parts = [_amount(each, "Amt", "AmtDtls/TxAmt/Amt", "AmtDtls/InstdAmt/Amt") for each in details]
    amounts = [part[0] for part in parts if part and part[0] and part[1] == whole[1]]
    is_one_way = set(_texts(details, "CdtDbtInd")) <= {side}
    if len(details) > 1 and len(amounts) == len(details) and sum(amounts) == whole[0] and is_one_way:
        for place, (each, amount) in enumerate(zip(details, amounts, strict=True), 1):
            own = f"{reference}/{place}" if reference else _text(each, "Refs/AcctSvcrRef")
            yield _payment(entry, [each], iban, (amount, whole[1]), is_reversal), own
        return
    payment = _payment(entry, details, iban, whole, is_reversal)
    if len(details) > 1:
        report.warn(f"line {entry.sourceline}: a batch's parts do not add up to it, so it was taken as one payment")
    yield payment, reference or "/".join(_texts(details, "Refs/AcctSvcrRef"))


def _payment(
    entry: Element, details: Sequence[Element], iban: str, money: tuple[Decimal, str], is_reversal: bool
) -> Payment:
    words = _texts(details, "RmtInf/Ustrd", "RmtInf/Strd/AddtlRmtInf") or _texts(details, "AddtlTxInf")
    fields = {
        "date": _text(entry, "BookgDt/Dt", "BookgDt/DtTm", "ValDt/Dt", "ValDt/DtTm")[:10],
        "amount": money[0],
        "currency": money[1],
        "iban": iban or None,
        "payer": ", ".join(_texts(details, "RltdPties/Dbtr/Nm", "RltdPties/Dbtr/Pty/Nm"))[:300],
        "reference": " ".join(words or _texts([entry], "AddtlNtryInf"))[:10_000],
        "reversal": is_reversal,
    }
    try:
        payment = PaymentRow.model_validate(fields).payment()
    except ValidationError as error:
        raise BadCell(describe(error)) from None
    references = _texts(details, "RmtInf/Strd/RfrdDocInf/Nb", "RmtInf/Strd/CdtrRefInf/Ref")[:500]
    end_to_end = " ".join(_texts(details, "Refs/EndToEndId"))[:300]
    return replace(payment, references=tuple(each[:100] for each in references), end_to_end=end_to_end)
