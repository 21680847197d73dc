"""Templates, and the parameters that pages share."""

import hmac
from collections.abc import AsyncIterator
from datetime import UTC, datetime
from decimal import Decimal
from http import HTTPStatus
from typing import Annotated, Any
from urllib.parse import urlencode

from fastapi import Depends, Query, Request
from jinja2 import Environment, PackageLoader, StrictUndefined
from starlette.datastructures import FormData, UploadFile
from starlette.responses import HTMLResponse, RedirectResponse, Response

from tollbook.periods import Period
from tollbook_app.feedback import counted
from tollbook_app.site import Site
from tollbook_console.pages import charts
from tollbook_console.web.guard import READERS, STAFF, OnSite, Session, check_origin, csrf_token
from tollbook_console.web.limits import bounded
from tollbook_console.web.problems import Problem
from tollbook_gateway.access import Role, Token
from tollbook_gateway.uploads import Upload
from tollbook_read_model import deliveries, inbox
from tollbook_read_model.paging import Window

Reader = Annotated[Token, Depends(Session(*READERS))]
Staff = Annotated[Token, Depends(Session(*STAFF))]
Operator = Annotated[Token, Depends(Session(Role.OPERATOR))]
Text = Annotated[str, Query(max_length=300)]


async def _window(offset: Annotated[int, Query(ge=0, lt=2**31)] = 0) -> Window:
    return Window(offset)


Paged = Annotated[Window, Depends(_window)]


class Fields:
    """A form that was sent from one of the session's own pages."""

    def __init__(self, form: FormData) -> None:
        self.texts = {name: value for name, value in form.items() if isinstance(value, str)}
        self._form = form

    def __getitem__(self, name: str) -> str:
        return self.texts.get(name, "").strip()

    def all(self, name: str) -> list[str]:
        return [value for value in self._form.getlist(name) if isinstance(value, str)]

    def file(self, name: str) -> Upload | None:
        value = self._form.get(name)
        return (value.filename, value.file) if isinstance(value, UploadFile) and value.filename else None


async def _fields(request: Request, site: OnSite) -> AsyncIterator[Fields]:
    """Name it after the route's session, so that a stranger's body is never read."""
    check_origin(request)
    async with bounded(request, site.settings.max_upload_bytes).form(max_files=2, max_fields=200) as form:
        fields = Fields(form)
        if not hmac.compare_digest(fields["csrf"].encode(errors="replace"), csrf_token(request).encode()):
            raise Problem(403, "this form is out of date; load its page again")
        if any("\0" in text for text in fields.texts.values()):
            raise Problem(422, "the form holds a NUL character")
        yield fields


Posted = Annotated[Fields, Depends(_fields)]


def url(path: str, /, **query: object) -> str:
    given = {name: value for name, value in query.items() if value not in (None, "", 0)}
    return f"{path}?{urlencode(given)}" if given else path


def go(path: str, **query: object) -> Response:
    return RedirectResponse(url(path, **query), 303)


def _number(value: Decimal | int | None) -> str:
    return "" if value is None else f"{Decimal(value):,f}".replace("-", "−")


def _moment(value: datetime) -> str:
    return f"{value.astimezone(UTC):%Y-%m-%d %H:%M} UTC"


def _sentence(text: str) -> str:
    """Refusals begin in lower case, as on a command line. A name that begins one keeps its case."""
    return text[:1].upper() + text[1:] if text.partition(" ")[0].isalpha() else text


_templates = Environment(
    loader=PackageLoader("tollbook_console"),
    autoescape=True,
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
    auto_reload=False,
)
_templates.globals |= {"url": url, "charts": charts}
_templates.filters |= {
    "number": _number,
    "moment": _moment,
    "sentence": _sentence,
    "month": lambda period: f"{Period(period).first_day:%B %Y}",
    "words": lambda name: name.replace("_", " ").replace("-", " ").capitalize(),
    "counted": counted,
}


def draw(request: Request, template: str, status: int = 200, /, **values: Any) -> HTMLResponse:
    site: Site = request.app.state.site
    token: Token | None = getattr(request.state, "token", None)
    shared = {
        "me": token,
        "is_staff": token is not None and token.role in STAFF,
        "is_operator": token is not None and token.role == Role.OPERATOR,
        "csrf": csrf_token(request),
        "regimes": site.regimes,
        "path": request.url.path,
        "query": dict(request.query_params),
        "here": lambda **changes: url(request.url.path, **{**request.query_params, **changes}),
        "stamp": None,
        "urgent": 0,
        "undelivered": 0,
    }
    return HTMLResponse(_templates.get_template(f"{template}.html").render(shared | values), status)


async def page(request: Request, template: str, status: int = 200, /, **values: Any) -> HTMLResponse:
    """A page of a session, with the counts in its menu and the stamp from which it listens for changes."""
    site: Site = request.app.state.site
    urgent = (await inbox.counts(site.db)).urgent if request.state.token.role in STAFF else 0
    failed = await deliveries.count_failed(site.db) if request.state.token.role in STAFF else 0
    return draw(request, template, status, urgent=urgent, undelivered=failed, stamp=request.state.stamp, **values)


def error_page(request: Request, problem: Problem) -> Response:
    if problem.status == 401:
        wanted = f"{request.url.path}?{request.url.query}".removesuffix("?")
        return go("/sign-in", next=wanted if request.method == "GET" and wanted != "/" else "")
    response = draw(request, "error", problem.status, problem=problem, heading=HTTPStatus(problem.status).phrase)
    response.headers.update(problem.headers)
    return response
