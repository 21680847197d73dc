"""The QR code from which a bank's app fills in a transfer in euro (EPC069-12, version 002)."""

from decimal import Decimal

from tollbook.collective_bills import CollectiveBill
from tollbook.demands import Demand
from tollbook.documents import Document

_MAX_AMOUNT = Decimal("999999999.99")
_MAX_NAME = 70
_UTF_8 = "1"


def epc_code(document: Document | Demand | CollectiveBill) -> tuple[bytes, ...] | None:
    """Its rows, with 1 for a dark square. None where there is nothing to pay, or the code cannot say it."""
    import segno

    reference, amount = document.payment_reference, document.left_to_pay
    if reference is None or document.currency != "EUR" or not 0 < amount <= _MAX_AMOUNT:
        return None
    payee = document.seller.name[:_MAX_NAME], document.iban
    fields = ("BCD", "002", _UTF_8, "SCT", "", *payee, f"EUR{amount:.2f}", "", reference)
    # Any mask is valid, and trying all eight would take longer than the rest of the document.
    code = segno.make_qr("\n".join(fields).encode(), error="m", mode="byte", mask=2, boost_error=False)
    return tuple(map(bytes, code.matrix))
