"""The web application: the console's pages, the API, or both."""

from collections.abc import Sequence
from importlib.metadata import version
from pathlib import Path

import structlog
from fastapi import FastAPI, Request
from starlette.responses import Response
from starlette.routing import BaseRoute
from starlette.staticfiles import StaticFiles

from tollbook.errors import Refusal
from tollbook_app.site import Site
from tollbook_console import api, pages
from tollbook_console.api import contract
from tollbook_console.pages.rendering import error_page
from tollbook_console.web import problems
from tollbook_console.web.limits import Hardened, Throttle


def create_app(site: Site, probes: Sequence[BaseRoute], *, with_pages: bool = True, with_api: bool = True) -> FastAPI:
    async def refuse(request: Request, error: Exception) -> Response:
        problem = problems.as_problem(error)
        if problem.status >= 500 and not isinstance(error, Refusal):
            structlog.get_logger().error("request failed", error=repr(error), exc_info=problem.status == 500 and error)
        is_page = with_pages and not request.url.path.startswith("/v1/")
        return error_page(request, problem) if is_page else problems.as_json(problem)

    app = FastAPI(
        title="Tollbook", version=version("tollbook"), routes=list(probes), openapi_url=None, redirect_slashes=False
    )
    app.state.site = site
    app.state.throttle = Throttle(site.settings.requests_per_second)
    app.add_middleware(Hardened)
    for kind in (*problems.EXPECTED, Exception):
        app.add_exception_handler(kind, refuse)
    if with_api:
        for router in (*api.ROUTERS, contract.router):
            app.include_router(router)
    if with_pages:
        for router in pages.ROUTERS:
            app.include_router(router, include_in_schema=False)
        app.mount("/static", StaticFiles(directory=Path(__file__).parent / "static"))
    return app
