"""Finds an import for the pages and the API."""

from tollbook.errors import Refusal
from tollbook_console.ports import Site
from tollbook_console.web.problems import not_found
from tollbook_gateway.answers import Import


async def known_import(site: Site, number: int) -> Import:
    try:
        return await site.imports.one(number)
    except Refusal:
        raise not_found("import") from None
