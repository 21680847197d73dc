"""What a camt entry's elements say, taken out so that the elements can be let go."""

import sys
from decimal import Decimal, InvalidOperation
from functools import lru_cache
from typing import cast

from lxml import etree

from tollbook.errors import shown
from tollbook.payments import Remitted
from tollbook_gateway.bank.values import money, one_line
from tollbook_gateway.files.report import BadCell

Element = etree._Element
Amount = tuple[Decimal, str]

_BLANK = ("", "NOTPROVIDED", "NONREF")
_NOT_NEEDED = {"PstlAdr", "RltdAgts", "RltdDts", "Avlbty", "CtctDtls", "TxDtls"}
_MAX_REMITTED = 500


@lru_cache(maxsize=4096)
def local_name(tag: str) -> str:
    return tag.rpartition("}")[2]


def line_of(element: Element) -> int:
    return cast("int | None", element.sourceline) or 0


@lru_cache(maxsize=4096)
def _path(above: str, tag: str) -> str | None:
    name = local_name(tag)
    return None if name in _NOT_NEEDED else sys.intern(f"{above}/{name}" if above else name)


class Fields:
    """The texts below an element by their paths, such as `Refs/TxId`. An amount's is followed by its currency."""

    __slots__ = ("_texts",)

    def __init__(self, *elements: Element) -> None:
        self._texts: dict[str, str] = {}
        for element in elements:
            self._take(element, "")

    def _take(self, element: Element, above: str) -> None:
        texts = self._texts
        for child in element:
            if not isinstance(child.tag, str) or (path := _path(above, child.tag)) is None:
                continue
            if len(child):
                self._take(child, path)
                continue
            text = one_line(child.text or "")
            if path.endswith("Amt"):
                text = f"{text} {child.get('Ccy', '')}"
            if text.upper() not in _BLANK:
                # One string for all is a third of the memory, where a batch has 100,000 transactions.
                texts[path] = f"{texts[path]}\n{text}" if path in texts else text

    def texts(self, *paths: str) -> list[str]:
        return [text for path in paths if path in self._texts for text in self._texts[path].split("\n")]

    def text(self, *paths: str) -> str:
        """The first that there is."""
        for path in paths:
            if path in self._texts:
                return self._texts[path].partition("\n")[0]
        return ""

    def amount(self, *paths: str) -> Amount | None:
        if not (found := self.text(*paths)):
            return None
        text, _, code = found.rpartition(" ")
        try:
            amount = Decimal(text)
        except InvalidOperation:
            amount = Decimal("NaN")
        if not amount.is_finite() or amount < 0 or abs(amount.adjusted()) > 20:
            raise BadCell(f"Amt: {shown(text)} is not an amount")
        return amount, code.upper()


def included_charges(element: Element) -> tuple[Fields, ...]:
    """Each charge that the bank does not say it books apart. Version 2 has no records, and does not say."""
    found: list[Fields] = []
    for charges in element.iterfind("{*}Chrgs"):
        found += map(Fields, charges.findall("{*}Rcrd") or [charges])
    return tuple(each for each in found if each.text("ChrgInclInd") not in ("false", "0"))


class Transaction(Fields):
    __slots__ = ("_blocks", "charges", "has_return_information")

    def __init__(self, element: Element) -> None:
        super().__init__(element)
        names = {local_name(child.tag) for child in element if isinstance(child.tag, str)}
        self.has_return_information = "RtrInf" in names
        self.charges = included_charges(element) if "Chrgs" in names else ()
        is_structured = self.text("RmtInf/Strd/RfrdDocInf/Nb", "RmtInf/Strd/CdtrRefInf/Ref")
        blocks = element.findall("{*}RmtInf/{*}Strd")[:_MAX_REMITTED] if is_structured else ()
        self._blocks = tuple(map(Fields, blocks))

    def remitted(self, currency: str) -> list[Remitted]:
        found = []
        for block in self._blocks:
            numbers = [number[:100] for number in block.texts("RfrdDocInf/Nb")][:_MAX_REMITTED]
            reference = block.text("CdtrRefInf/Ref")[:100]
            if len(numbers) > 1:
                # One amount for several documents says nothing of each.
                found += [Remitted(creditor_reference=reference)] * bool(reference)
                found += [Remitted(number=number) for number in numbers]
            elif numbers or reference:
                amount = _stated(block, currency)
                found.append(Remitted(creditor_reference=reference, number="".join(numbers), amount=amount))
        return found


def _stated(block: Fields, currency: str) -> Decimal | None:
    """What is only due is not what was paid."""
    remitted, credited = block.amount("RfrdDocAmt/RmtdAmt"), block.amount("RfrdDocAmt/CdtNoteAmt")
    if (stated := remitted or credited) is None or stated[1] not in (currency, ""):
        return None
    is_note = remitted is None or block.text("RfrdDocInf/Tp/CdOrPrtry/Cd") in ("CREN", "CNFA")
    return money(-stated[0] if is_note else stated[0], "RfrdDocAmt")
