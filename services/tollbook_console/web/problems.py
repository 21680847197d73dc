"""Every way in which a request fails, as RFC 9457 problem details."""

from collections.abc import Iterable, Mapping
from http import HTTPStatus

import msgspec
from fastapi.exceptions import RequestValidationError
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect
from starlette.responses import Response

from tollbook.errors import Refusal
from tollbook_app.site import NotFound, Unanswered
from tollbook_runtime.database import UNREACHABLE
from tollbook_runtime.service.dead_letters import printable

MEDIA_TYPE = "application/problem+json"
EXPECTED = (Refusal, HTTPException, RequestValidationError, ClientDisconnect, *UNREACHABLE)


class Problem(Refusal):
    """A refusal with a status of its own. Any other is 422."""

    def __init__(self, status: int, message: str, details: Iterable[str] = (), headers: Mapping[str, str] = {}) -> None:
        super().__init__(message, details)
        self.status = status
        self.headers = dict(headers)


class ProblemDetails(msgspec.Struct):
    type: str
    title: str
    status: int
    detail: str
    errors: list[str]
    """Each cause, where there are several."""


def as_problem(error: Exception) -> Problem:
    match error:
        case Problem():
            return error
        case NotFound():
            return Problem(404, error.message)
        case Unanswered():
            return Problem(503, error.message, headers={"Retry-After": "5"})
        case Refusal():
            return Problem(422, error.message, error.details)
        case RequestValidationError():
            return Problem(422, "the request is not valid", [f"{e['loc'][-1]}: {e['msg']}" for e in error.errors()])
        case HTTPException(status_code=404):
            return Problem(404, "there is no such address")
        case HTTPException():
            return Problem(error.status_code, error.detail, headers=error.headers or {})
        case ClientDisconnect():
            return Problem(400, "the request ended before its body did")
    if isinstance(error, UNREACHABLE) and not str(getattr(error, "sqlstate", "")).startswith(("22", "23", "42")):
        return Problem(503, "the database cannot be reached; it is safe to try again", headers={"Retry-After": "2"})
    return Problem(500, "Tollbook failed on this request; its log has the cause")


def as_json(problem: Problem) -> Response:
    title, causes = HTTPStatus(problem.status).phrase, [printable(cause) for cause in problem.details]
    body = ProblemDetails("about:blank", title, problem.status, printable(problem.message), causes)
    return Response(msgspec.json.encode(body), problem.status, problem.headers, MEDIA_TYPE)
