"""The HTTP API under `/v1`."""

from tollbook_console.api import accounts, closes, documents, imports, intake, operations, payments

ROUTERS = [module.router for module in (intake, imports, accounts, closes, documents, payments, operations)]
