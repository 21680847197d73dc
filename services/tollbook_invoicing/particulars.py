"""What a document tells its reader beside its amounts: how to check it, what a note changes, and how to pay."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from decimal import Decimal

from msgspec.structs import replace

from tollbook.charges import Bill, Label, Line
from tollbook.documents import EDITION, Document, LineChange, PostalAddress, Revision
from tollbook.findings import named
from tollbook.identifiers import is_bulgarian_firm
from tollbook.money import NO_CENTS, ZERO, exact

_DEADLINE = re.compile(r"\buntil ([0-9]{4}-[0-9]{2}-[0-9]{2})")


def explained(document: Document, bill: Bill, before: Bill | None, places: Mapping[str, PostalAddress]) -> Document:
    """`before` is what a note corrects, and `places` are where meters supply."""
    readings = tuple(dict.fromkeys(bill.charge.readings))
    return replace(
        _worded_today(document),
        supply_addresses=tuple(places[meter] for meter in sorted({each.meter for each in readings}) if meter in places),
        readings=readings,
        workings=bill.charge.workings,
        revision=before and revision(before, bill),
    )


def revision(before: Bill, after: Bill) -> Revision:
    with exact():
        changes = tuple(_changes(before.charge.lines, after.charge.lines))
    return Revision(before.totals().gross, after.totals().gross, changes)


def numbered(document: Document, document_id: int, number: str) -> Document:
    """As it is issued, once it has its final date."""
    return replace(_worded_today(document), id=document_id, number=number)


def warnings(documents: Iterable[Document]) -> list[str]:
    lacking = {
        d.account: None
        for d in documents
        if not (d.buyer.vat_id or d.buyer.company_id) and is_bulgarian_firm(d.buyer.name, d.buyer.address.country)
    }
    cure = "give it a company_id (VAT Act art. 114(1)), and annul any document that was issued without one"
    return [f"a firm has neither a VAT id nor an ЕИК: {named(lacking)}; {cure}"] if lacking else []


def _worded_today(document: Document) -> Document:
    day = document.issue_date.isoformat()
    remarks = tuple(each for each in document.remarks if all(last >= day for last in _DEADLINE.findall(each.en)))
    return replace(document, edition=EDITION, remarks=remarks)


def _changes(before: Sequence[Line], after: Sequence[Line]) -> Iterator[LineChange]:
    old, new = _by_key(before), _by_key(after)
    for key, line in {line.key: line for line in (*before, *after)}.items():
        was, now = old.get(key, (ZERO, NO_CENTS)), new.get(key, (ZERO, NO_CENTS))
        if was[1] != now[1]:
            yield LineChange(line.printed or Label(line.description, line.local_description), line.unit, *was, *now)


def _by_key(lines: Sequence[Line]) -> dict[str, tuple[Decimal, Decimal]]:
    sums: dict[str, tuple[Decimal, Decimal]] = {}
    for line in lines:
        quantity, amount = sums.get(line.key, (ZERO, NO_CENTS))
        sums[line.key] = quantity + line.quantity, amount + line.amount
    return sums
