"""A client of the API and the console, which remembers the routes that it has called."""

import re
from contextlib import contextmanager

import httpx

from tests.released.trees import PATIENCE_SECONDS, require, until


class Site:
    def __init__(self, client):
        self.client = client
        self.called = set()

    def ask(self, method, path, **options):
        self.called.add((method.lower(), path))
        answer = self.client.request(method, path, **options)
        require(answer.is_success, f"{method} {answer.url} gave {answer.status_code}: {answer.text[:1000]}")
        return answer

    def get(self, path, **query):
        return self.ask("GET", path, params=query).json()

    def post(self, path, body):
        return self.ask("POST", path, json=body).json()

    def items(self, path, **query):
        found, offset = [], 0
        while offset is not None:
            page = self.get(path, offset=offset, **query)
            found, offset = found + page["items"], page["next_offset"]
        return found

    def finish(self, request):
        """Wait until a request is done, and the console has its documents."""
        path = f"/v1/requests/{request}"
        state = until(lambda: (now := self.get(path))["state"] != "running" and now, f"request {request}")
        require(state["state"] == "done", f"a request was refused: {state}")
        return request

    def rest(self):
        """Wait until the console has read all that was published, as its metrics tell."""

        def waiting():
            metrics = self.ask("GET", "/metrics").text
            counts = re.findall(r"^tollbook_(?:lag_messages|outbox_parcels)\S* (\S+)$", metrics, re.M)
            require(counts, "/metrics tells of no lag")
            return sum(map(float, counts))

        until(lambda: not waiting() and not waiting(), "the services to come to rest")

    def uncalled(self, openapi):
        return [
            f"{method.upper()} {path}"
            for path, methods in openapi["paths"].items()
            for method in methods
            if not any(m == method and re.fullmatch(re.sub(r"{\w+}", "[^/]+", path), p) for m, p in self.called)
        ]


def client(address, secret=None):
    headers = {"Authorization": f"Bearer {secret}"} if secret else {}
    return httpx.Client(base_url=address, headers=headers, timeout=PATIENCE_SECONDS, trust_env=False)


@contextmanager
def serving(tree, folder, secret):
    with tree.up(folder) as address, client(address, secret) as opened:
        until(lambda: opened.get("/readyz").status_code == 200, "/readyz")
        yield Site(opened)
