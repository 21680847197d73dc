"""The API of some open books, in the test's own process."""

import httpx

from tollbook_app.site import Site
from tollbook_console.app import create_app
from tollbook_gateway.access import Role


async def client(books, role=Role.OPERATOR, **scope):
    site = Site(books.gateway, await books.system.console(), dict)
    _, secret = await site.tokens.create("test", role, "test", **scope)
    transport, headers = httpx.ASGITransport(create_app(site, [])), {"Authorization": f"Bearer {secret}"}
    return httpx.AsyncClient(transport=transport, base_url="http://127.0.0.1", headers=headers)
