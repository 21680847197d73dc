"""Finds the open items whose numbers payers cite. In doubt it assigns nothing, and says why."""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import NamedTuple

from tollbook.creditor_references import SERIAL_DIGITS, creditor_reference, references_in
from tollbook.money import exact
from tollbook.payments import Payment
from tollbook_ledger.payments import allocating, open_items, states
from tollbook_ledger.payments.allocating import Allocations, Receipt
from tollbook_ledger.payments.open_items import Numbered, OpenItem
from tollbook_runtime.service.store import Transaction

_MAX_MENTIONS = 500
_FULL_DIGITS = 10

# A run of digits that is no part of a date or an amount. "12/05.04.2019" is number 12 with its date.
_NUMBER = re.compile(
    r"[0-9]{1,2}([./-])[0-9]{1,2}\1(?:[0-9]{4}|[0-9]{2})(?![0-9])|(?<![0-9])(?:19|20)[0-9]{2}(?:[./-][0-9]{1,2}){1,2}(?![0-9])"
    r"|[0-9]{1,2}[./-](?:19|20)[0-9]{2}(?![0-9])|[0-9]{1,9}[.,][0-9]{2}(?![0-9])"
    r"|(?P<digits>[0-9]+)"
)
_INVOICE_WORD = re.compile(
    r"(?<![^\W\d])(?:inv(?:oices?)?|fa[ck]t(?:ur\w*|ūr\w*)?|s[aą]sk(?:ait\w*)?|sf|факт(?:ур\w*)?|ф-?р[аи]|ф)"
    r"[\s.:]*(?:(?:nos?|nr|n|номер|№|#)[\s.:]*)?$",
    re.IGNORECASE,
)
_IN_A_LIST = re.compile(r"\s*(?:[,;+&]|and|и|[sșş]i|ir)\s*", re.IGNORECASE)
_UNIT = re.compile(r"[^\W\d]|\s*(?:%|€|(?:лв|лева|евро|bgn|eur|euro|ron|lei)\b)", re.IGNORECASE)


def serial_of(number: str) -> str:
    return number.rpartition("-")[2].lstrip("0")


class Mention(NamedTuple):
    digits: str
    before: str
    """The text just before the digits, where a series would stand."""
    is_cued: bool
    """Whether its place shows that it is a document's number, even if it is not written in full."""
    reference: str = ""
    """The creditor reference that ends in the digits, if one does."""

    @property
    def serial(self) -> str:
        return self.digits.lstrip("0")

    def spells(self, number: str) -> bool:
        """Whether it is this number beyond doubt: its reference, all ten digits, or the series and the serial."""
        if self.reference:
            return self.reference == creditor_reference(number)
        series = number.rpartition("-")[0]
        if not series:
            return self.digits == number and len(number) == _FULL_DIGITS
        ending = rf"(?<![^\W_]){re.escape(series)}[\s./_-]*(?:(?:nr|no)[\s.]*)?$"
        return re.search(ending, self.before, re.IGNORECASE) is not None


def mentions(payment: Payment) -> list[Mention]:
    """In the payer's order, those from fields meant for numbers first."""
    texts = (*payment.references, payment.text)
    return list(dict.fromkeys(each for text in texts for each in _in(text.strip()) if each.serial))[:_MAX_MENTIONS]


def _in(text: str) -> Iterator[Mention]:
    for written, reference in list(references_in(text)):
        yield Mention(reference[-SERIAL_DIGITS:], "", False, reference)
        text = text.replace(written, "RF")
    is_only_numbers = re.fullmatch(r"[0-9]+(?:[\s,;]+[0-9]+)*", text) is not None
    end_of_cued = None
    for match in _NUMBER.finditer(text):
        if match["digits"] is None:
            continue
        before = text[max(match.start() - 40, 0) : match.start()]
        follows_one = end_of_cued is not None and _IN_A_LIST.fullmatch(text, end_of_cued, match.start())
        is_cued = bool(is_only_numbers or follows_one or _INVOICE_WORD.search(before))
        is_cued = is_cued and not _UNIT.match(text, match.end())
        end_of_cued = match.end() if is_cued else None
        if len(match["digits"]) <= 2 * _FULL_DIGITS:
            yield Mention(match["digits"], before, is_cued)


async def match_open_items(transaction: Transaction, changed: Collection[int]) -> None:
    """After documents were issued: match the payments that cite them, and publish those that they bear on."""
    rows = await transaction.db.fetch(
        """SELECT DISTINCT payment FROM mentions
           WHERE EXISTS (SELECT FROM mentions)
             AND serial = ANY(ARRAY(SELECT serial FROM documents WHERE claim = ANY($1)))""",
        list(changed),
    )
    touched = await match(transaction, [payment for (payment,) in rows])
    await states.publish(transaction, [payment for (payment,) in rows], {*changed, *touched})


async def match(transaction: Transaction, ids: Collection[str]) -> set[int]:
    """Assign what is unassigned of some payments, and give the open items that changed."""
    db = transaction.db
    receipts = [receipt for receipt in await allocating.load(db, ids) if receipt.unassigned > 0] if ids else []
    if not receipts:
        return set()
    cited = [mentions(receipt.payment) for receipt in receipts]
    numbered = await open_items.by_serial(db, {mention.serial for own in cited for mention in own})
    known = await open_items.load(db, {each.item for same in numbered.values() for each in same})
    sellers = await open_items.sellers_by_iban(db)
    allocations, notes = Allocations(transaction), {}
    with exact():
        for receipt, own in zip(receipts, cited, strict=True):
            iban = receipt.payment.iban
            if iban and not sellers[iban]:
                notes[receipt.payment.id] = f"{iban} is no seller's IBAN"
                continue
            reasons = [
                _follow(allocations, receipt, mention, _meant(mention, numbered[mention.serial], known, sellers[iban]))
                for mention in own
            ]
            notes[receipt.payment.id] = "; ".join(dict.fromkeys(filter(None, reasons))) or "it names no known invoice"
    await states.keep_notes(db, notes)
    return await allocations.save()


def _meant(
    mention: Mention, documents: Sequence[Numbered], known: Mapping[int, OpenItem], sellers: Collection[tuple[str, str]]
) -> list[OpenItem]:
    """Without `sellers`, any seller's document may be meant."""
    theirs = [d for d in documents if not sellers or (known[d.item].regime, known[d.item].seller) in sellers]
    named = [d for d in theirs if mention.spells(d.number)] or (theirs if mention.is_cued else [])
    return [known[item] for item in dict.fromkeys(d.item for d in named)]


def _follow(allocations: Allocations, receipt: Receipt, mention: Mention, meant: Sequence[OpenItem]) -> str:
    """Pay the one open item that a mention means. Give the reason, should money be left over."""
    if not meant:
        return ""
    payable = [(item, rate) for item in meant if (rate := allocating.rate(receipt.payment, item))]
    if not payable:
        return f"{meant[0].number} is in {meant[0].currency}"
    if len(payable) > 1:
        choices = " or ".join(sorted(f"{item.number} of {item.regime}/{item.seller}" for item, _ in payable))
        return f"{mention.digits} may be {choices}"
    [(item, rate)] = payable
    allocations.pay(receipt, item, rate)
    return f"{item.number} leaves nothing open"
