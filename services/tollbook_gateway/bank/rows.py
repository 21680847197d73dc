"""Payments from a table, in any form in which events are read, and the ids of all payments."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal
from functools import partial
from hashlib import blake2b
from pathlib import Path
from typing import Annotated

from msgspec import structs
from pydantic import AfterValidator, Field, StringConstraints, ValidationError

from tollbook.countries import COUNTRIES
from tollbook.errors import describe, shown
from tollbook.fields import MAX_NUMBER, Day, Id, Model
from tollbook.messages import encode
from tollbook.money import cents
from tollbook.parties import Iban
from tollbook.payments import Payment
from tollbook_gateway.files import ReadOptions, Report
from tollbook_gateway.files.report import BadCell, counted, faults_of
from tollbook_gateway.files.tables.columns import Layout
from tollbook_gateway.files.tables.contents import Found, open_tables
from tollbook_gateway.files.tables.mappings import zone_of
from tollbook_gateway.files.tables.rejects import Rejects
from tollbook_gateway.files.tables.row_checks import RowChecker
from tollbook_gateway.files.tables.row_reader import RowReader
from tollbook_gateway.files.tables.row_types import Choice
from tollbook_gateway.files.tables.shapes import shape_of
from tollbook_gateway.files.values.converters import Clock


class Identities:
    """Ids that stay the same when a payment is imported again, as in a bank statement that overlaps another.

    Use one for each statement or table. Equal payments within it are told apart by their count.
    """

    def __init__(self) -> None:
        self._counts: Counter[bytes] = Counter()
        self._by_reference: defaultdict[bytes, list[Payment]] = defaultdict(list)

    def give(self, payment: Payment, bank_reference: str) -> Payment:
        """Some banks start their references again each day, or use one for several payments."""
        if bank_reference:
            key = encode((payment.iban, payment.booked_on, payment.amount > 0, bank_reference))
            sharing = self._by_reference[key]
            if payment not in sharing:
                sharing.append(payment)
            place = sharing.index(payment)
        else:
            words = (payment.payer, payment.text, payment.references, payment.end_to_end)
            key = encode((payment.iban, payment.booked_on, payment.amount, payment.currency, words))
            place = self._counts[key]
            self._counts[key] += 1
        return structs.replace(payment, id=blake2b(b"%b/%d" % (key, place), digest_size=8).hexdigest())


def one_line(text: str) -> str:
    return " ".join("".join(char if char.isprintable() else " " for char in text).split())


def _currency(code: str) -> str:
    if not (len(code) == 3 and code.isascii() and code.isalpha()):
        raise ValueError(f"must be three letters such as EUR, not {shown(code)}")
    return code.upper()


Words = Annotated[str, StringConstraints(max_length=10_000), AfterValidator(one_line)]


class PaymentRow(Model):
    id: Id | None = None
    """The bank's own reference."""
    date: Day
    amount: Annotated[Decimal, Field(gt=-MAX_NUMBER, lt=MAX_NUMBER, decimal_places=2)]
    currency: Annotated[str, AfterValidator(_currency)]
    iban: Iban | None = None
    payer: Words = ""
    invoice: Words = ""
    reference: Words = ""
    reversal: bool = False

    def payment(self) -> Payment:
        return Payment(
            id="",
            booked_on=self.date,
            amount=cents(-abs(self.amount) if self.reversal else self.amount),
            currency=self.currency,
            iban=self.iban or "",
            payer=self.payer,
            text=self.reference,
            references=(self.invoice,) if self.invoice else (),
        )


_SHAPE = shape_of("payments", PaymentRow)


class _PaymentReader(RowReader):
    """A payment belongs to no regime. Its day is that of Sofia, whose clock Bucharest and Vilnius share."""

    def __init__(self, found: Found, report: Report) -> None:
        written = found.mapping.time_zone
        self._clock = Clock(COUNTRIES["BG"].zone, zone_of(written) if written else None, found.table.sheet.epoch)
        super().__init__(found, Choice({_SHAPE.name: _SHAPE}, (), _SHAPE), {}, report)

    def clock(self, layout: Layout) -> Clock:
        return self._clock


def read_rows(path: Path, options: ReadOptions, report: Report) -> Iterator[Payment]:
    debits = 0
    # Rejects are not written out: the mended file is imported whole, since what it repeats counts once.
    with Rejects(None, report) as rejects, open_tables(path, [_SHAPE], replace(options, rejects=None), report) as every:
        identities = Identities()
        for found in every:
            with faults_of(found.place):
                checker = RowChecker(found, _PaymentReader(found, report), _row, rejects, report)
                for row in checker.results(partial(setattr, report, "fraction")):
                    if row.amount > 0 or (row.amount and row.reversal):
                        yield identities.give(row.payment(), row.id or "")
                    else:
                        debits += 1
    if debits:
        report.warn(f"passed over {counted(debits, 'row')} of money going out; mark a returned payment as a reversal")
    if report.bad_count and not options.skip_invalid:
        raise report.refusal(path, "Mend them, or import the rest with --skip-invalid.")


def _row(_: Layout, data: dict[str, str]) -> PaymentRow:
    try:
        return PaymentRow.model_validate(data)
    except ValidationError as error:
        raise BadCell(describe(error)) from None
