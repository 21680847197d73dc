"""Payments, read from a bank's statement or a clerk's table and sent to the ledger."""

from tollbook_gateway.bank.reading import read_payments
from tollbook_gateway.bank.sending import send_payments

__all__ = ["read_payments", "send_payments"]
