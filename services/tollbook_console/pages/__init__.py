"""The console's pages, drawn on the server."""

from tollbook_console.pages import (
    accounts,
    admin,
    close_reports,
    closing,
    deliveries,
    documents,
    findings,
    imports,
    inbox,
    overview,
    sessions,
    tariffs,
)

ROUTERS = [
    m.router
    for m in (
        sessions,
        overview,
        accounts,
        documents,
        deliveries,
        findings,
        imports,
        inbox,
        tariffs,
        closing,
        close_reports,
        admin,
    )
]
