"""Payments, read from a bank's file or a clerk's table and sent to the ledger."""

import re
from pathlib import Path

from tollbook.bookings import Booking
from tollbook_gateway.bank.rows import is_table_of_payments, read_rows
from tollbook_gateway.bank.sending import send_payments
from tollbook_gateway.bank.statements import BankFile, gathered
from tollbook_gateway.bank.values import Calendar
from tollbook_gateway.files import ReadOptions, Report
from tollbook_gateway.files.report import Unreadable, faults_of

__all__ = ["BankFile", "Calendar", "is_bank_file", "read_bank_file", "read_payments", "send_payments"]

_MT940 = re.compile(rb"(?:^|[\r\n]|\{4:)[ \t\x01]*:(?:20|25):.*[\r\n][ \t]*:(?:28C?|6[012][FM]?|34F):", re.DOTALL)


def _head(path: Path) -> bytes:
    """Enough of the start to tell its kind, whether it is in UTF-16 or not."""
    with path.open("rb") as file:
        return file.read(8192).replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe \t\r\n")


def is_bank_file(path: Path, options: ReadOptions) -> bool:
    """As against one of events or setup."""
    head = _head(path)
    if head.startswith(b"<"):
        return b"BkToCstmr" in head
    return bool(_MT940.search(head)) or is_table_of_payments(path, options)


def read_bank_file(path: Path, options: ReadOptions, report: Report, calendar: Calendar | None = None) -> BankFile:
    """All of its bookings, or a `Refusal`. Its kind follows from its content, whatever its name."""
    calendar = calendar or Calendar()
    with faults_of(path):
        if not path.is_file():
            raise Unreadable("is not a file" if path.exists() else "there is no such file")
        head = _head(path)
        cure = "Rows are the file's lines. Import the rest with --skip-invalid."
        if head.startswith(b"<"):
            from tollbook_gateway.bank.camt import read_camt

            statements = read_camt(path, options.encoding, calendar, report)
        elif not head.startswith(b"PK") and _MT940.search(head):
            from tollbook_gateway.bank.mt940 import read_mt940

            statements = read_mt940(path, options.encoding, calendar, report)
        else:
            statements = read_rows(path, options, calendar, report)
            cure = "Mend them, or import the rest with --skip-invalid."
        file = gathered(statements, report)
    if report.bad_count and not options.skip_invalid:
        raise report.refusal(path, cure)
    return file


def read_payments(path: Path, options: ReadOptions, report: Report) -> list[Booking]:
    """Only its receipts and their returns."""
    return [booking for booking in read_bank_file(path, options, report).bookings if not booking.outgoing]
