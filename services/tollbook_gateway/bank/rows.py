"""Bookings from a table, in any form in which events are read."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from decimal import Decimal
from functools import partial
from pathlib import Path
from typing import Annotated

from pydantic import AfterValidator, StringConstraints, ValidationError
from pydantic import Field as Limits

from tollbook.bookings import Booking, Reference
from tollbook.errors import Refusal, describe, shown
from tollbook.fields import MAX_NUMBER, Day, Id, Model
from tollbook.money import NO_CENTS, cents
from tollbook.payments import Payment
from tollbook_gateway.bank.columns import HEADERS, RELEASED, Columns, find_columns, sign_of, sign_of_kind
from tollbook_gateway.bank.identities import FormerIds
from tollbook_gateway.bank.statements import Statement
from tollbook_gateway.bank.table_balances import TableBalances, label_of
from tollbook_gateway.bank.values import MAX_TEXT, Calendar, currency, iban_or_nothing, is_iban, one_line, reference
from tollbook_gateway.files import ReadOptions, Report
from tollbook_gateway.files.formats.sheets import key_of
from tollbook_gateway.files.report import BadCell, faults_of
from tollbook_gateway.files.tables.columns import Feed, Layout, layout_of
from tollbook_gateway.files.tables.contents import Found, open_tables
from tollbook_gateway.files.tables.mappings import zone_of
from tollbook_gateway.files.tables.rejects import Rejects
from tollbook_gateway.files.tables.row_checks import RowChecker
from tollbook_gateway.files.tables.row_reader import ConvertedRow, RowReader
from tollbook_gateway.files.tables.row_types import Choice
from tollbook_gateway.files.tables.shapes import Shape, shape_of
from tollbook_gateway.files.values.converters import Clock

SOURCE = "table"

Words = Annotated[str, StringConstraints(max_length=MAX_TEXT), AfterValidator(one_line)]
Money = Annotated[Decimal, Limits(gt=-MAX_NUMBER, lt=MAX_NUMBER, decimal_places=2)]


class PaymentRow(Model):
    id: Id | None = None
    """The bank's own reference."""
    date: Day
    amount: Money | None = None
    currency: str
    iban: Id | None = None
    payer: Words = ""
    invoice: Words = ""
    reference: Words = ""
    reversal: bool = False
    payer_iban: Words = ""
    end_to_end: Words = ""
    direction: Words = ""
    debit: Money | None = None
    credit: Money | None = None
    balance: Decimal | None = None
    status: Words = ""


_FIELDS = shape_of("payments", PaymentRow).fields
_ANY_HEADER = Shape(
    "payments",
    _FIELDS,
    {key: field for name, field in _FIELDS.items() for key in (key_of(name), *HEADERS.get(name, ()))},
)
_NOT_BOOKED = "pending|pdng|reserved|declined|rejected|failed|cancelled|canceled|reverted|rezervuota|laukiama|atmesta|"
_NOT_BOOKED += "în așteptare|în procesare|respinsă|anulată|чакаща|блокирана|отказана|отхвърлена"
_NOT_BOOKED_KEYS = set(map(key_of, _NOT_BOOKED.split("|")))


def is_table_of_payments(path: Path, options: ReadOptions) -> bool:
    """Whether it has sums of money, and names no account or type as a table of events does."""
    try:
        with open_tables(path, [_ANY_HEADER], options, Report(), heads_only=True) as (found, *_):
            names = {*found.table.keys, *map(key_of, (*found.mapping.columns, *found.mapping.constants))}
            if found.options.event_type or found.is_accounts or "account" in names:
                return found.options.event_type == _ANY_HEADER.name
            names.update(find_columns(found, Report()).found)
            return "date" in names and not names.isdisjoint(("amount", "credit"))
    except Refusal:
        return False


def read_rows(path: Path, options: ReadOptions, calendar: Calendar, report: Report) -> Iterator[Statement]:
    # Rejects are not written out: the mended file is imported whole, since what it repeats counts once.
    plain = replace(options, rejects=None)
    with Rejects(None, report) as rejects, open_tables(path, [_ANY_HEADER], plain, report) as tables:
        formers = FormerIds()
        for found in tables:
            with faults_of(found.place):
                reader = _PaymentReader(found, calendar, formers, report)
                bookings = RowChecker(found, reader, reader.booking, rejects, report).results(
                    partial(setattr, report, "fraction")
                )
                reader.statement.entries += ([booking] for booking in bookings if booking.amount)
            reader.balances.fill(reader.statement)
            yield reader.statement


def _shape(found: Found, columns: Columns) -> Shape:
    """Only the fields that the table has, so that no other column is suspected of being one of the rest."""
    mapped = set(map(key_of, (*found.mapping.columns, *found.mapping.constants)))
    names = {*RELEASED, *columns.found, *(name for name in _FIELDS if key_of(name) in mapped), columns.amount_is}
    fields = {name: field for name, field in _FIELDS.items() if name in names}
    if "credit" not in names:
        fields["amount"] = fields["amount"]._replace(is_required=True)
    elif columns.amount_is == "amount" and "amount" not in (*found.table.keys, *mapped, *columns.found):
        del fields["amount"]
    return Shape("payments", fields, {key_of(name): fields[name] for name in fields if name not in columns.found})


class _PaymentReader(RowReader):
    """A payment belongs to no regime, and its columns are not only those that its fields or a mapping name."""

    def __init__(self, found: Found, calendar: Calendar, formers: FormerIds, report: Report) -> None:
        written, table = found.mapping.time_zone, found.table
        self._clock = Clock(calendar.zone(), zone_of(written) if written else None, table.sheet.epoch)
        self._calendar, self._formers, self._columns = calendar, formers, find_columns(found, report)
        self._amounts: dict[int, Decimal] = {}
        self.statement, self.balances = Statement(SOURCE, table.sheet.name or found.path.name), TableBalances()
        for name, index in self._columns.found.items():
            report.note("Column", f"{name} from {table.label(index)}")
        if {"date", "currency", "reference"} & self._columns.found.keys():
            # A bank's own export has many columns of no use here, and none is a field misspelt.
            others = [header for header, key in zip(table.headers, table.keys, strict=True) if key not in RELEASED]
            if not found.mapping.columns and self._columns.found.keys() & {"date", "direction", "debit"}:
                found.options = replace(found.options, ignore_columns=(*found.options.ignore_columns, *others))
        shape = _shape(found, self._columns)
        super().__init__(found, Choice({shape.name: shape}, (), shape), {}, report)

    def clock(self, layout: Layout) -> Clock:
        return self._clock

    def _layout(self, shape: Shape) -> Layout:
        if shape not in self.layouts:
            layout = self.layouts[shape] = layout_of(self._found, shape)
            layout.feeds |= {name: Feed(shape.fields[name], (index,)) for name, index in self._columns.found.items()}
            if self._columns.currency:
                layout.constants["currency"] = self._columns.currency
            for name in {"debit", "credit"} & layout.feeds.keys():
                layout.feeds[name].values = {"-": ""} | (layout.feeds[name].values or {})
        return self.layouts[shape]

    def blocks(self) -> Iterator[list[ConvertedRow]]:
        [layout] = self.layouts.values()
        is_the_banks = bool({"direction", "debit", "balance"} & layout.feeds.keys()) or "date" in self._columns.found
        for block in super().blocks():
            yield [row for row in block if not self._is_passed(row, layout, is_the_banks)]

    def _is_passed(self, row: ConvertedRow, layout: Layout, is_the_banks: bool) -> bool:
        data = row.data
        if "status" in data and key_of(data["status"]) in _NOT_BOOKED_KEYS:
            self.statement.not_booked += 1
            return True
        # A payer may write anything, but a balance has neither a payer nor a reference.
        is_payment = "id" in data or ("payer" in data and not label_of([data["payer"]]))
        if not is_the_banks or is_payment or (label := label_of(row.cells)) is None:
            return False
        self._report.note("Rows of balances", "passed over")
        numbers = {name: Decimal(data[name]) for name in ("amount", "debit", "credit", "balance") if name in data}
        sign = sign_of(data.get("direction", "")) or 1
        sides = numbers.get("credit", NO_CENTS) - abs(numbers.get("debit", NO_CENTS))
        if numbers:
            amount = numbers.get("amount", sides)
            stated = numbers.get("balance", -abs(amount) if sign < 0 else amount)
            self.balances.state(label, data.get("currency", "").upper(), stated)
        return True

    def booking(self, layout: Layout, data: dict[str, str]) -> Booking:
        try:
            row = PaymentRow.model_validate(data)
        except ValidationError as error:
            raise BadCell(describe(error)) from None
        if row.iban and not is_iban(row.iban):
            raise BadCell(f"iban: {shown(row.iban)} is not a valid IBAN")
        iban, code = iban_or_nothing(row.iban or ""), currency(row.currency)
        amount, outgoing = self._signed(row, layout.feeds.keys() | layout.constants.keys())
        day = self._calendar.booked(row.date, iban)
        refs: dict[Reference, str] = {"entry": reference(row.id or "")}
        if refs["entry"] and amount:
            same = hash((refs["entry"], iban, day, code, amount > 0, row.payer, row.reference, row.invoice))
            if (earlier := self._amounts.setdefault(same, amount)) != amount and not outgoing:
                raise BadCell(f"id: conflict: an earlier row gives {shown(row.id)} as {earlier}, and this as {amount}")
        else:
            refs = {"end_to_end": reference(row.end_to_end), "payer_iban": iban_or_nothing(row.payer_iban)}
        if row.balance is not None:
            self.balances.follow(code, amount, row.balance)
        former = self._former(row, iban, code)
        return Booking(
            id="" if outgoing else former,
            booked_on=day,
            amount=amount,
            currency=code,
            iban=iban,
            payer=row.payer,
            payer_iban=iban_or_nothing(row.payer_iban),
            text=row.reference,
            references=(row.invoice,) if row.invoice else (),
            end_to_end=reference(row.end_to_end),
            outgoing=outgoing,
            source=SOURCE,
            account=iban,
            refs={kind: text for kind, text in refs.items() if text},
            former=former,
        )

    def _signed(self, row: PaymentRow, given: set[str]) -> tuple[Decimal, bool]:
        """Its amount, and whether it is a transfer of the seller's own. A negative credit takes a credit back."""
        amounts = {"debit": row.debit, "credit": row.credit, "amount": None, self._columns.amount_is: row.amount}
        debit, credit, amount = amounts["debit"], amounts["credit"], amounts["amount"]
        if debit and credit:
            raise BadCell("debit and credit: only one of the two may hold an amount")
        if amount and debit and abs(amount) != abs(debit):
            raise BadCell(f"debit: {debit} is not the row's amount; if the column is no debit, give --ignore-column")
        if (
            size := next((each for each in (amount, debit or credit, debit, credit) if each is not None), None)
        ) is None:
            raise BadCell(f"{'debit or credit' if 'debit' in given else 'amount'}: is required")
        sign = -1 if debit else 1 if credit else None
        if sign is None and "direction" in given and size and (sign := sign_of_kind(row.direction)) is None:
            cure = "translate other words with values in a --mapping"
            raise BadCell(f"direction: {shown(row.direction)} is neither debit (D) nor credit (C or K); {cure}")
        if sign is None or (sign > 0 and size < 0):
            is_return = row.reversal or sign is not None
            return cents(-abs(size) if is_return else size), size < 0 and not is_return
        return cents(sign * abs(size)), (sign < 0) != row.reversal

    def _former(self, row: PaymentRow, iban: str, code: str) -> str:
        """Format 1 read only the released fields, and took an amount without a minus for a receipt."""
        found = self._columns.found
        # It needed a mapping for such a table, and that would have named what is now found without one.
        unread: Mapping[str, int] = {} if found.keys() & {"date", "amount", "currency"} else found
        amount = row.credit if row.amount is None else row.amount
        if not amount or (amount < 0 and not row.reversal):
            return ""
        payment = Payment(
            id="",
            booked_on=row.date,
            amount=cents(-abs(amount) if row.reversal else amount),
            currency=code,
            iban="" if "iban" in unread else iban,
            payer="" if "payer" in unread else row.payer,
            text="" if "reference" in unread else row.reference,
            references=(row.invoice,) if row.invoice else (),
        )
        return self._formers.give(payment, "" if "id" in unread else row.id or "")
