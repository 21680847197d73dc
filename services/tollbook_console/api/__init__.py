"""The HTTP API under `/v1`."""

from tollbook_console.api import (
    accounts,
    bank_files,
    close_reports,
    closes,
    collecting,
    collective_bills,
    deliveries,
    documents,
    findings,
    intake,
    one_offs,
    operations,
    payments,
    receivables,
)

ROUTERS = [
    module.router
    for module in (
        intake,
        one_offs,
        accounts,
        closes,
        close_reports,
        documents,
        deliveries,
        findings,
        bank_files,
        payments,
        collective_bills,
        receivables,
        collecting,
        operations,
    )
]
