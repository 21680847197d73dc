"""Turns a camt entry into bookings: one, or one for each transaction of a batch."""

import re
from collections.abc import Iterator, Sequence
from datetime import date
from decimal import Decimal

from msgspec.structs import replace

from tollbook.bookings import Booking, Reference
from tollbook.money import NO_CENTS
from tollbook.payments import Payment
from tollbook_gateway.bank.camt_fields import Element, Fields, Transaction, included_charges
from tollbook_gateway.bank.identities import FormerIds, first_former
from tollbook_gateway.bank.statements import Statement
from tollbook_gateway.bank.values import MAX_NAME, MAX_TEXT, Calendar, currency, iban_or_nothing, money, reference
from tollbook_gateway.files import Report
from tollbook_gateway.files.report import BadCell

_SIGNS = {"CRDT": 1, "DBIT": -1}
_DAYS = ("BookgDt/Dt", "BookgDt/DtTm", "ValDt/Dt", "ValDt/DtTm")
_AMOUNTS = ("Amt", "AmtDtls/TxAmt/Amt", "AmtDtls/InstdAmt/Amt")
_CODE = "BkTxCd/Domn/Fmly/SubFmlyCd"
# Sub-families of the bank transaction codes: returned, cancelled or unpaid transfers, debits, cheques and cards.
_RETURNS = {"RRTN", "RPCR", "PRDD", "RCDD", "UPDD", "UPCQ", "CQRV", "UPCT", "ARET", "AREV"}
_OWN_CODE = "BkTxCd/Prtry/Cd"
_CHARGES = {"CHRG", "FEES", "COMM"}
_REFERENCES: dict[Reference, str] = {
    "transaction": "Refs/AcctSvcrRef",
    "interbank": "Refs/TxId",
    "uetr": "Refs/UETR",
    "end_to_end": "Refs/EndToEndId",
    "instruction": "Refs/InstrId",
    "message": "Refs/MsgId",
    "batch": "Refs/PmtInfId",
    "mandate": "Refs/MndtId",
    "cheque": "Refs/ChqNb",
    "clearing": "Refs/ClrSysRef",
    "proprietary": "Refs/Prtry/Ref",
}


class Entries:
    """Of one statement."""

    def __init__(self, statement: Statement, iban: str, names_iban: bool, calendar: Calendar, report: Report) -> None:
        self._statement, self._iban, self._calendar, self._report = statement, iban, calendar, report
        self._former_iban, self._former = iban if names_iban else "", FormerIds()
        self._count = 0

    def read(self, element: Element, details: Sequence[Transaction]) -> list[Booking] | None:
        """None for an entry that is not booked."""
        self._count += 1
        entry = Fields(element)
        sign, status = _SIGNS.get(entry.text("CdtDbtInd")), entry.text("Sts/Cd", "Sts/Prtry", "Sts")
        if sign is None or not status or (whole := entry.amount("Amt")) is None:
            raise BadCell("an entry needs Amt, Sts, and CdtDbtInd of CRDT or DBIT")
        if status.upper() not in ("BOOK", "BOOKED"):
            return None
        if not whole[0]:
            return []
        lump = self._lump(entry, sign * money(whole[0], "Amt"), currency(whole[1]))
        formers, own = self._formers(entry, details, lump), lump.refs.get("entry", "")

        def former_of(suffix: str) -> str:
            return first_former(self._former_iban, _written_day(entry), lump.amount, own + suffix) if own else ""

        charges = included_charges(element) if entry.text("Chrgs/Amt", "Chrgs/Rcrd/Amt") else ()
        if len(details) < 2 or (amounts := _split(lump, details, charges)) is None:
            if len(details) > 1:
                cause = "a batch's parts do not add up to it, so it was taken as one payment"
                self._report.warn(f"line {element.sourceline}: {cause}")
            booking = _described(lump, entry, details, charges)
            former = formers[0] if len(formers) == 1 else ""
            names = (*_batch_names(entry), *_unnamed(booking))
            own_id = former * (not booking.outgoing)
            return [replace(booking, id=own_id, former=former, former_batch=former_of("/1"), names=names)]
        wholes = tuple((name, lump.amount) for name in (own, *["?"] * bool(own), *_batch_names(entry)))
        was_split = len(formers) > 1
        base = replace(lump, part_of=lump.amount, wholes=wholes, former_batch=former_of(""))
        parts = []
        for place, (each, amount) in enumerate(zip(details, amounts, strict=True)):
            part = _described(replace(base, amount=amount), entry, [each], ())
            former = formers[place] if was_split else "".join(formers)
            parts.append(replace(part, id=former * (was_split and not part.outgoing), former=former))
        if fee := lump.amount - sum(amounts):
            parts.append(replace(base, amount=fee, outgoing=True, text="the bank's charges for a batch"))
        return [part for part in parts if part.amount]

    def _lump(self, entry: Fields, amount: Decimal, code: str) -> Booking:
        if not (written := entry.text(*_DAYS)):
            raise BadCell("date: a booked entry needs BookgDt or ValDt")
        value, line = entry.text(*_DAYS[2:]), entry.text("NtryRef")
        refs: dict[Reference, str] = {"entry": reference(entry.text("AcctSvcrRef")), "line": reference(line)}
        return Booking(
            id="",
            booked_on=self._calendar.booked(self._calendar.day_of(written, self._iban), self._iban),
            amount=amount,
            currency=code,
            iban=self._iban,
            source=self._statement.source,
            account=self._statement.account,
            refs={kind: text for kind, text in refs.items() if text},
            has_line_number=line.lstrip("0") == str(self._count),
            value_day=self._calendar.day_of(value, self._iban) if value else None,
            has_booking_day=bool(entry.text(*_DAYS[:2])),
        )

    def _formers(self, entry: Fields, details: Sequence[Transaction], lump: Booking) -> list[str]:
        """The ids under which format 1 stored the entry, by its rules: none, one, or one for each transaction."""
        own, day = entry.text("AcctSvcrRef"), _written_day(entry)
        is_reversal = entry.text("RvslInd") in ("true", "1") or any(each.has_return_information for each in details)
        if (lump.amount < 0) != is_reversal:
            return []

        def former(of: Sequence[Transaction], amount: Decimal, bank_reference: str) -> str:
            payment = Payment(
                id="",
                booked_on=day,
                amount=money(amount, "Amt").copy_sign(lump.amount),
                currency=lump.currency,
                iban=self._former_iban,
                payer=_named(of, "Dbtr"),
                text=_words(entry, of),
                references=_numbers(of),
                end_to_end=" ".join(_texts(of, "Refs/EndToEndId"))[:MAX_NAME],
            )
            return self._former.give(payment, bank_reference)

        parts = [each.amount(*_AMOUNTS) for each in details] if len(details) > 1 else []
        amounts = [part[0] for part in parts if part and part[0] and part[1] == lump.currency]
        is_one_way = set(_texts(details, "CdtDbtInd")) <= {entry.text("CdtDbtInd")}
        if len(amounts) == len(details) and sum(amounts) == abs(lump.amount) and is_one_way:
            return [
                former([each], amount, f"{own}/{place}" if own else each.text("Refs/AcctSvcrRef"))
                for place, (each, amount) in enumerate(zip(details, amounts, strict=True), 1)
            ]
        return [former(details, lump.amount, own or "/".join(_texts(details, "Refs/AcctSvcrRef")))]


def _written_day(entry: Fields) -> date:
    return date.fromisoformat(entry.text(*_DAYS)[:10])


def _texts(details: Sequence[Fields], *paths: str) -> list[str]:
    return [text for each in details for text in each.texts(*paths)]


def _named(details: Sequence[Fields], role: str) -> str:
    return ", ".join(_texts(details, f"RltdPties/{role}/Nm", f"RltdPties/{role}/Pty/Nm"))[:MAX_NAME].strip()


def _words(entry: Fields, details: Sequence[Fields]) -> str:
    words = _texts(details, "RmtInf/Ustrd", "RmtInf/Strd/AddtlRmtInf") or _texts(details, "AddtlTxInf")
    return " ".join(words or entry.texts("AddtlNtryInf"))[:MAX_TEXT].strip()


def _numbers(details: Sequence[Fields]) -> tuple[str, ...]:
    found = _texts(details, "RmtInf/Strd/RfrdDocInf/Nb", "RmtInf/Strd/CdtrRefInf/Ref")
    return tuple(each[:100] for each in found[:500])


def _batch_names(entry: Fields) -> Iterator[str]:
    for text in filter(reference, entry.texts("NtryDtls/Btch/MsgId", "AddtlInfInd/MsgId")[:5]):
        yield f"message {text[:MAX_NAME]}"
    for text in filter(reference, entry.texts("NtryDtls/Btch/PmtInfId")[:5]):
        yield f"batch {text[:MAX_NAME]}"


def _unnamed(lump: Booking) -> tuple[str, ...]:
    """A bare lump is known by its day and sum alone, where either it or the batch has no reference of the bank's.

    A batch without one has the empty name, and any other has `?` besides its own.
    """
    return () if not lump.is_bare else ("",) if "entry" in lump.refs else ("", "?")


def _has_return_code(fields: Fields) -> bool:
    """A bank's own code may hold that of ISO 20022, or the type of MT940, as `NRTI+109` does."""
    own = re.findall("[A-Z]+", fields.text(_OWN_CODE))
    return fields.text(_CODE) in _RETURNS or any(each in _RETURNS or each == "NRTI" for each in own)


def _is_marked(each: Transaction) -> bool:
    return each.has_return_information or _has_return_code(each)


def _described(base: Booking, entry: Fields, details: Sequence[Transaction], charges: Sequence[Fields]) -> Booking:
    """One transaction, or all of a batch that could not be split."""
    is_reversal = entry.text("RvslInd").lower() in ("true", "1") or _has_return_code(entry)
    is_reversal = is_reversal or (bool(details) and all(map(_is_marked, details)))
    one = details[0] if len(details) == 1 else None
    if base.amount < 0 and ((one and one.text(_CODE)) or entry.text(_CODE)) in _CHARGES:
        is_reversal = False
    # A credit that is a reversal brings back the seller's own transfer, and is no customer's payment.
    outgoing = (base.amount < 0) != is_reversal
    payer, payer_iban = _other_party(details, base.iban, outgoing, is_reversal)
    numbers, refs = _numbers(details), dict(base.refs)
    if one:
        refs |= {kind: text for kind, path in _REFERENCES.items() if (t := one.text(path)) and (text := reference(t))}
        if numbers:
            refs["remittance"] = min(numbers)
        if payer_iban:
            refs["payer_iban"] = payer_iban
    is_whole = base.part_of is not None or entry.text("NtryDtls/Btch/NbOfTxs") in ("", "1")
    fee = _fee(base, one, charges) if base.amount < 0 and is_reversal and is_whole and len(details) < 2 else NO_CENTS
    return replace(
        base,
        amount=base.amount + fee,
        fee=fee,
        outgoing=outgoing,
        payer=payer,
        payer_iban=payer_iban,
        text=_words(entry, details),
        references=numbers,
        remitted=tuple(block for each in details for block in each.remitted(base.currency))[:500],
        end_to_end=refs.get("end_to_end", ""),
        refs=refs,
        is_bare=not (payer or payer_iban or numbers or _texts(details, "RmtInf/Ustrd", "RmtInf/Strd/AddtlRmtInf")),
    )


def _other_party(details: Sequence[Transaction], iban: str, outgoing: bool, is_reversal: bool) -> tuple[str, str]:
    """A return keeps the roles of the transfer that it undoes, but some banks swap them."""
    roles = ("Cdtr", "Dbtr") if outgoing else ("Dbtr", "Cdtr")
    if len(details) != 1:
        return _named(details, roles[0]), ""
    for role in roles[: 1 + is_reversal]:
        theirs = iban_or_nothing(details[0].text(f"RltdPties/{role}Acct/Id/IBAN", f"RltdPties/{role}Acct/Id/Othr/Id"))
        if not (is_reversal and iban and theirs == iban):
            return _named(details, role) or _named(details, f"Ultmt{role}"), theirs
    return "", ""


def _charged(charges: Sequence[Fields], code: str) -> Decimal:
    found = [(each.amount("Amt"), each.text("CdtDbtInd") == "CRDT") for each in charges]
    return sum((-a[0] if is_credit else a[0] for a, is_credit in found if a and a[1] == code), NO_CENTS)


def _fee(returned: Booking, detail: Transaction | None, charges: Sequence[Fields]) -> Decimal:
    """By how much the debit for a return is more than the transfer, where the entry shows it."""
    whole = -returned.amount
    for path in _AMOUNTS:
        if detail and (stated := detail.amount(path)) and stated[1] == returned.currency and 0 < stated[0] < whole:
            return money(whole - stated[0], "Amt")
    certain = [each for each in charges or (detail.charges if detail else ()) if each.text("ChrgInclInd")]
    fee = _charged(certain, returned.currency)
    return money(fee, "Chrgs") if 0 < fee < whole else NO_CENTS


def _split(lump: Booking, details: Sequence[Transaction], charges: Sequence[Fields]) -> list[Decimal] | None:
    """Each transaction's signed amount, if they explain the entry. What they leave over is the bank's fee."""
    sign = 1 if lump.amount > 0 else -1
    # Version 2 gives no side to a transaction, so a return may be netted without saying so.
    ways = (
        [_SIGNS.get(each.text("CdtDbtInd"), sign) for each in details],
        [_SIGNS.get(each.text("CdtDbtInd"), -1 if _is_marked(each) else 1) for each in details],
        [sign] * len(details) if len(set(_texts(details, "CdtDbtInd"))) < 2 else None,
    )
    tries = []
    for first in (*_AMOUNTS, "AmtDtls/CntrValAmt/Amt"):
        sizes = [_size(each, lump.currency, first) for each in details]
        for signs in filter(None, ways if None not in sizes else ()):
            amounts = [own * (size or NO_CENTS) for own, size in zip(signs, sizes, strict=True)]
            if sum(amounts) == lump.amount:
                return amounts
            tries.append(amounts)
    of_parts = _charged([charge for each in details for charge in each.charges], lump.currency)
    of_entry = _charged(charges, lump.currency)
    for amounts in tries:
        if (fee := sum(amounts) - lump.amount) > 0 and fee in (of_entry, of_parts, of_entry + of_parts):
            return amounts
    # No customer is credited with more than came in, so a debit's unexplained rest can safely be called a fee.
    return next((amounts for amounts in tries if max(amounts) < 0 and sum(amounts) > lump.amount), None)


def _size(detail: Transaction, code: str, first: str) -> Decimal | None:
    for path in (first, *_AMOUNTS, "AmtDtls/CntrValAmt/Amt"):
        if (found := detail.amount(path)) and found[1] == code:
            return money(found[0], "Amt")
    return None
