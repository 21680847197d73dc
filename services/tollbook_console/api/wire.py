"""JSON in and out. It goes through msgspec, so that no number becomes a float, and its types describe the routes."""

from collections.abc import Sequence
from decimal import Decimal
from typing import Annotated, Any, TypeVar

import msgspec
from fastapi import Depends, Path, Query, Request
from starlette.responses import Response

from tollbook.messages import encode
from tollbook_app.site import Site
from tollbook_console.web.guard import READERS, STAFF, Bearer
from tollbook_console.web.limits import bounded, check_nesting
from tollbook_console.web.problems import MEDIA_TYPE, Problem, ProblemDetails
from tollbook_gateway.access import Role, Token
from tollbook_read_model.paging import Window

T = TypeVar("T")

JSON = "application/json"
PERIOD = r"^(199|20[0-9])[0-9]-(0[1-9]|1[0-2])$"
DESCRIBED: list[Any] = []
"""The types that routes name. `contract` turns each reference to one into its schema."""

Reader = Annotated[Token, Depends(Bearer(*READERS))]
Staff = Annotated[Token, Depends(Bearer(*STAFF))]
Operator = Annotated[Token, Depends(Bearer(Role.OPERATOR))]
Producer = Annotated[Token, Depends(Bearer(Role.PRODUCER, Role.OPERATOR))]

Text = Annotated[str, Query(max_length=300)]
OneMonth = Annotated[str, Query(pattern=PERIOD)]
AnyMonth = Annotated[str | None, Query(pattern=PERIOD)]
Number = Annotated[int, Path(ge=1, lt=2**31)]
BodyMonth = Annotated[str, msgspec.Meta(pattern=PERIOD, max_length=7)]


async def _window(
    offset: Annotated[int, Query(ge=0, lt=2**31)] = 0, limit: Annotated[int, Query(ge=1, le=1000)] = 100
) -> Window:
    return Window(offset, limit)


Paged = Annotated[Window, Depends(_window)]


def schema_of(described_type: Any) -> dict[str, Any]:
    if described_type not in DESCRIBED:
        DESCRIBED.append(described_type)
    return {"x-described": DESCRIBED.index(described_type)}


def described(gives: Any, *, takes: Any = None, status: int = 200, media: Sequence[str] = ()) -> dict[str, Any]:
    """A route's arguments for OpenAPI. `takes` may map media types to types, and `media` lists those of a file."""
    content: dict[str, Any] = {JSON: {"schema": schema_of(gives)}} if gives else {name: {} for name in media}
    refusal = {"description": "Refused.", "content": {MEDIA_TYPE: {"schema": schema_of(ProblemDetails)}}}
    done = {"description": "Done."} | ({"content": content} if content else {})
    route: dict[str, Any] = {"status_code": status, "response_class": Response}
    route["responses"] = {status: done, "4XX": refusal, 503: refusal}
    if takes is not None:
        bodies = takes if isinstance(takes, dict) else {JSON: takes}
        taken = {name: {"schema": schema_of(body)} for name, body in bodies.items()}
        route["openapi_extra"] = {"requestBody": {"required": True, "content": taken}}
    return route


def reply(value: object, status: int = 200) -> Response:
    return Response(encode(value), status, media_type=JSON)


async def bounded_body(request: Request, site: Site) -> bytes:
    body = await bounded(request, site.settings.max_body_bytes).body()
    check_nesting(body, site.settings.max_nesting)
    return body


async def read(request: Request, site: Site, body_type: type[T]) -> T:
    media_type = request.headers.get("content-type", "").partition(";")[0].strip().lower()
    if media_type != JSON and not media_type.endswith("+json"):
        raise Problem(415, f"send the body as {JSON}")
    body = await bounded_body(request, site)
    if b"\\u0000" in body.replace(b"\\\\", b""):
        raise Problem(422, "the body holds a NUL character")
    try:
        return msgspec.json.Decoder(body_type, float_hook=Decimal).decode(body)
    except msgspec.ValidationError as error:
        raise Problem(422, f"the body is not as described: {error}") from None
    except (msgspec.DecodeError, UnicodeDecodeError, ArithmeticError) as error:
        raise Problem(400, f"the body is not JSON in UTF-8: {error}") from None
