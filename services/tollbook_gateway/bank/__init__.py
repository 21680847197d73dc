"""Payments, read from a bank's statement or a clerk's table and sent to the ledger."""

from pathlib import Path

from tollbook.payments import Payment
from tollbook_gateway.bank.camt import read_camt
from tollbook_gateway.bank.rows import read_rows
from tollbook_gateway.bank.sending import send_payments
from tollbook_gateway.files import ReadOptions, Report
from tollbook_gateway.files.report import Unreadable, faults_of

__all__ = ["read_payments", "send_payments"]


def read_payments(path: Path, options: ReadOptions, report: Report) -> list[Payment]:
    """All of its payments, or a `Refusal`."""
    with faults_of(path):
        if not path.is_file():
            raise Unreadable("is not a file" if path.exists() else "there is no such file")
        with path.open("rb") as file:
            is_xml = file.read(200).lstrip(b"\xef\xbb\xbf\xff\xfe\0 \t\r\n").startswith(b"<")
        payments = list(read_camt(path, report) if is_xml else read_rows(path, options, report))
    if report.bad_count and not options.skip_invalid:
        raise report.refusal(path, "Rows are the file's lines. Import the rest with --skip-invalid.")
    return payments
