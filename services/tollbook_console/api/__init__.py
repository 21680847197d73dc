"""The HTTP API under `/v1`."""

from tollbook_console.api import accounts, closes, documents, intake, operations, payments

ROUTERS = [module.router for module in (intake, accounts, closes, documents, payments, operations)]
