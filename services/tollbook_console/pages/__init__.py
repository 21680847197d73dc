"""The console's pages, drawn on the server."""

from tollbook_console.pages import (
    accounts,
    admin,
    close_reports,
    closing,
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
        findings,
        imports,
        inbox,
        tariffs,
        closing,
        close_reports,
        admin,
    )
]
