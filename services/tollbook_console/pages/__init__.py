"""The console's pages, drawn on the server."""

from tollbook_console.pages import accounts, admin, closing, documents, inbox, overview, sessions, tariffs, uploads

ROUTERS = [m.router for m in (sessions, overview, accounts, documents, inbox, uploads, tariffs, closing, admin)]
