"""The HTTP API under `/v1`."""

from tollbook_console.api import accounts, close_reports, closes, documents, findings, intake, operations, payments

ROUTERS = [
    module.router for module in (intake, accounts, closes, close_reports, documents, findings, payments, operations)
]
