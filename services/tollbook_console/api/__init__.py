"""The HTTP API under `/v1`."""

from tollbook_console.api import (
    accounts,
    bank_files,
    close_reports,
    closes,
    deliveries,
    documents,
    findings,
    intake,
    operations,
    payments,
)

ROUTERS = [
    module.router
    for module in (
        intake,
        accounts,
        closes,
        close_reports,
        documents,
        deliveries,
        findings,
        bank_files,
        payments,
        operations,
    )
]
