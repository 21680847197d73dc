"""`/healthz`, `/readyz` and `/metrics` for the services of one process. They hold no billing data."""

import asyncio
from collections.abc import Awaitable, Sequence
from contextlib import suppress

from prometheus_client import CONTENT_TYPE_LATEST, generate_latest
from starlette.requests import Request
from starlette.responses import JSONResponse, Response
from starlette.routing import Route

from tollbook_runtime.logs import Log
from tollbook_runtime.monitoring import metrics
from tollbook_runtime.service.runner import Runner, lag
from tollbook_runtime.service.store import Store

_PATIENCE_SECONDS = 3


class Probes:
    def __init__(self, stores: Sequence[Store], log: Log | None, runners: Sequence[Runner]) -> None:
        """`stores` are all that the process uses, whether or not it runs their service."""
        self._stores = stores
        self._log = log
        self._runners = runners

    def routes(self) -> list[Route]:
        return [Route("/healthz", self._health), Route("/readyz", self._readiness), Route("/metrics", self._metrics)]

    async def lags(self) -> dict[str, int | None]:
        """How many messages each service of this process has yet to handle. None where that cannot be learnt."""
        found = await asyncio.gather(*map(self._lag, self._runners))
        return dict(zip((runner.name for runner in self._runners), found, strict=True))

    async def _lag(self, runner: Runner) -> int | None:
        with suppress(Exception):
            if self._log is not None:
                return await asyncio.wait_for(lag(runner.service, self._log), _PATIENCE_SECONDS)
        return None

    async def problems(self) -> list[str]:
        """Anyone may ask, so errors are named by their kind alone. The log has them in full."""
        looks: dict[str, Awaitable[object]] = {f"database of {store.name}": store.unsent() for store in self._stores}
        if self._log is not None and self._runners:
            looks["log"] = self._log.ends(self._runners[0].service.topics)
        results = await asyncio.gather(
            *(asyncio.wait_for(look, _PATIENCE_SECONDS) for look in looks.values()), return_exceptions=True
        )
        found = [
            f"{what}: {type(r).__name__}" for what, r in zip(looks, results, strict=True) if isinstance(r, Exception)
        ]
        return found + [f"{name}: {step}" for name, steps in self.failing().items() for step in steps]

    def failing(self) -> dict[str, list[str]]:
        """What each service of this process is failing at."""
        return {
            runner.name: [f"{step} is failing: {type(e.__cause__ or e).__name__}" for step, e in runner.failing.items()]
            for runner in self._runners
        }

    async def _health(self, _: Request) -> Response:
        return JSONResponse({"status": "ok"})

    async def _readiness(self, _: Request) -> Response:
        problems = await self.problems()
        return JSONResponse(
            {"status": "not ready" if problems else "ready", "problems": problems}, 503 if problems else 200
        )

    async def _metrics(self, _: Request) -> Response:
        """A gauge that cannot be read is NaN, so that an outage never looks like an empty queue."""
        lags, _unsent = await asyncio.gather(self.lags(), asyncio.gather(*map(_gauge_outbox, self._stores)))
        for name, count in lags.items():
            metrics.LAG.labels(name).set(float("nan") if count is None else count)
        return Response(generate_latest(), media_type=CONTENT_TYPE_LATEST)


async def _gauge_outbox(store: Store) -> None:
    try:
        metrics.OUTBOX.labels(store.name).set(await asyncio.wait_for(store.unsent(), _PATIENCE_SECONDS))
    except Exception:
        metrics.OUTBOX.labels(store.name).set(float("nan"))
