"""The console's pages, drawn on the server."""

from tollbook_console.pages import (
    accounts,
    admin,
    closing,
    documents,
    imports,
    inbox,
    overview,
    sessions,
    tariffs,
    uploads,
)

# `imports` takes the inbox's skipped rows, so it comes before `inbox`.
ROUTERS = [
    m.router for m in (sessions, overview, accounts, documents, imports, inbox, uploads, tariffs, closing, admin)
]
