"""The sales register: a row for each document and each annulment, and their sums by VAT rate.

Self-billed documents are purchases. Only the workbook has them, on a sheet of their own.
"""

import datetime
from collections.abc import Iterable, Iterator
from decimal import Decimal
from tempfile import SpooledTemporaryFile
from typing import IO, NamedTuple

import msgspec

from tollbook.charges import is_self_billed
from tollbook.documents import Document
from tollbook.money import NO_CENTS, exact, trimmed
from tollbook.sheets import Table, Value, write_csv, write_xlsx

_BYTES_IN_MEMORY = 4 * 1024 * 1024


class _Row(NamedTuple):
    seller_vat_id: str
    currency: str
    vat_treatment: str
    vat_percent: Decimal
    net: Decimal
    vat: Decimal
    gross: Decimal
    type: str
    number: str
    date: datetime.date
    refers_to: str | None
    tax_event_date: datetime.date
    buyer: str
    buyer_vat_id: str | None
    buyer_company_id: str | None
    vat_ground: str
    regime: str
    seller: str
    account: str
    period: str
    kind: str


_SUMS = (*_Row._fields[:7], "rows")
_PURCHASES = ("buyer_vat_id", *(name.replace("buyer", "supplier") for name in _Row._fields[1:]))


class Register:
    """Its rows wait in a temporary file, so memory stays bounded."""

    def __init__(self) -> None:
        self._spool = SpooledTemporaryFile(_BYTES_IN_MEMORY)  # noqa: SIM115
        self._sums: dict[tuple[Value, ...], tuple[Decimal, Decimal, Decimal, int]] = {}
        self._purchases: list[tuple[Value, ...]] = []

    def close(self) -> None:
        self._spool.close()

    def add(self, d: Document, annulled_on: datetime.date | None = None) -> None:
        """An annulment takes its document back on its own day, so the register of an earlier month never changes."""
        rate = d.seller.vat_id or "", d.currency, d.vat_treatment, trimmed(d.vat_rate.scaleb(2))
        is_turned = bool(annulled_on) != is_self_billed(d.kind)
        with exact():
            net, vat, gross = (NO_CENTS - each if is_turned else each for each in (d.net, d.vat, d.gross))
        row = (
            *(*rate, net, vat, gross, "annulment" if annulled_on else d.type, d.number, annulled_on or d.issue_date),
            *(d.corrects or d.replaces, d.tax_event_date, d.buyer.name, d.buyer.vat_id, d.buyer.company_id),
            *(d.vat_ground, d.regime, d.seller.id, d.account, d.period, d.kind),
        )
        if is_self_billed(d.kind):
            self._purchases.append(row)
            return
        so_far = self._sums.get(rate, (NO_CENTS, NO_CENTS, NO_CENTS, 0))
        with exact():
            self._sums[rate] = so_far[0] + net, so_far[1] + vat, so_far[2] + gross, so_far[3] + 1
        self._spool.write(msgspec.json.encode(row) + b"\n")

    def _rows(self) -> Iterator[_Row]:
        self._spool.seek(0)
        return map(msgspec.json.Decoder(_Row).decode, self._spool)

    def sums(self) -> Iterable[tuple[Value, ...]]:
        return [(*rate, *sums) for rate, sums in sorted(self._sums.items())]

    def write(self, form: str, stream: IO[bytes]) -> None:
        """As `xlsx`, as `csv`, or as `sums.csv`: a CSV file holds one table, so that its columns can be added up."""
        if form == "xlsx":
            sales = [Table("By VAT rate", _SUMS, self.sums()), Table("Documents", _Row._fields, self._rows())]
            bought = [Table("Self-billed purchases", _PURCHASES, self._purchases)] if self._purchases else []
            write_xlsx(stream, sales + bought)
        elif form == "csv":
            write_csv(stream, _Row._fields, self._rows())
        else:
            write_csv(stream, _SUMS, self.sums())
