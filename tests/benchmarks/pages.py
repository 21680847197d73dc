"""How quickly the console answers with many accounts, beside a request that does nothing."""

import subprocess
import time
from collections.abc import Iterator
from statistics import median

from tests.benchmarks.bench import Bench, Result, check
from tests.benchmarks.workloads import PERIOD, households
from tests.console.site import Site, up

_TRIES = 5
_LIMIT_MS = 300
_AT_ONCE = 5000


def _fill(site: Site, count: int) -> str:
    """Send the households through the API, and give the request of their draft."""
    workload = households(count)
    setup, events = workload.setup, list(workload.events())
    site.api.post("/v1/setup", json={"sellers": setup["sellers"]}).raise_for_status()
    for start in range(0, count, _AT_ONCE):
        site.api.post("/v1/setup", json={"accounts": setup["accounts"][start : start + _AT_ONCE]}).raise_for_status()
        site.post_events(events[start : start + _AT_ONCE]).raise_for_status()
    return _close(site, draft=True)


def _close(site: Site, *, draft: bool) -> str:
    request: str = site.api.post("/v1/closes", json={"period": PERIOD, "draft": draft}).json()["request"]
    while site.api.get(f"/v1/requests/{request}").json()["state"] == "running":
        time.sleep(0.5)
    return request


def _milliseconds(site: Site, path: str) -> float:
    session, times = site.session(site.secret), []
    for _ in range(_TRIES):
        started = time.perf_counter()
        session.get(path).raise_for_status()
        times.append((time.perf_counter() - started) * 1000)
    return median(times)


def pages(bench: Bench) -> Iterator[Result]:
    count = bench.size(100_000)
    last = f"customer-{count - 1:06}"
    with (
        bench.books() as settings,
        up(settings.model_copy(update={"kafka": None, "topic_prefix": None}), stderr=subprocess.DEVNULL) as site,
    ):
        draft = f"/close/drafts/{_fill(site, count)}?period={PERIOD}"
        times = {"/close/drafts/ID": _milliseconds(site, draft)}
        times["/close/done/ID"] = _milliseconds(site, f"/close/done/{_close(site, draft=False)}?period={PERIOD}")
        check("the last document's id", site.api.get("/v1/documents?limit=1").json()["items"][0]["id"], count)
        paths = "/ /inbox /accounts /documents /payments /upload /tariffs /close /access /audit /regimes/bg-energy"
        paths += f" /accounts?q={last} /accounts?offset={count - 25} /documents?q=customer-000000"
        paths += f" /regimes/bg-energy?q={last} /account?regime=bg-energy&id={last} /documents/{count}"
        paths += f" /documents/{count}/lines/1 /event?regime=bg-energy&id=reading-7"
        times |= {path: _milliseconds(site, path) for path in paths.split()}
        idle = _milliseconds(site, "/healthz")
    slowest = max(times, key=times.__getitem__)
    for name, took in ((f"median of {len(times)}", median(times.values())), (f"slowest, `{slowest}`", times[slowest])):
        cells = f"{took:.0f} ms", f"{idle:.1f} ms", f"{took / idle:.0f}×", f"< {_LIMIT_MS} ms"
        yield Result(f"Console pages with {count:,} accounts: {name}", *cells, took < _LIMIT_MS)
