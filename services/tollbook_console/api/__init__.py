"""The HTTP API under `/v1`."""

from tollbook_console.api import accounts, closes, documents, findings, intake, operations, payments

ROUTERS = [module.router for module in (intake, accounts, closes, documents, findings, payments, operations)]
