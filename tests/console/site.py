"""A running `tollbook up`, and its clients."""

import re
import subprocess
import time
from contextlib import contextmanager

import httpx

from tests.support.books import PATIENCE_SECONDS
from tests.support.command import running, where
from tollbook.events import cloud_event


def until(look):
    """The first true answer. The read model follows the services by a moment."""
    deadline = time.monotonic() + PATIENCE_SECONDS
    while not (found := look()):
        assert time.monotonic() < deadline, "it never happened"
        time.sleep(0.05)
    return found


class Site:
    def __init__(self, printed):
        self.url, self.link = re.search(r"(http://\S+)(/sign-in/\S+)", printed).groups()
        self.secret = re.search(r"tb_\S+", printed)[0]
        self.api = self.client(self.secret)

    def client(self, secret=None):
        headers = {"Authorization": f"Bearer {secret}"} if secret else {}
        return httpx.Client(base_url=self.url, headers=headers, timeout=PATIENCE_SECONDS, trust_env=False)

    def session(self, secret):
        """A client that has signed in, with the token that its forms carry as `csrf`."""
        client = self.client()
        client.post("/sign-in", data={"token": secret})
        found = re.search(r'name="csrf" value="(\w+)"', client.get("/documents").text)
        client.csrf = found[1] if found else ""
        return client

    def token(self, role, **scope):
        operator = self.session(self.secret)
        page = operator.post("/access/tokens", data={"csrf": operator.csrf, "name": role, "role": role} | scope)
        return re.search(r"tb_[\w-]+", page.text)[0]

    def post_events(self, events):
        body = b"[" + b",".join(cloud_event(*event, "test") for event in events) + b"]"
        return self.api.post("/v1/events", content=body, headers={"Content-Type": "application/cloudevents-batch+json"})

    def finish(self, started):
        """The documents that a close or an annulment issued."""
        place = started.raise_for_status().headers["Location"]
        state = until(lambda: (state := self.api.get(place).json())["state"] != "running" and state)
        assert state["state"] == "done", state
        return self.api.get("/v1/documents", params={"request": state["request"]}).json()["items"][::-1]

    def bill(self, setup, events, period):
        self.api.post("/v1/setup", json=setup).raise_for_status()
        self.post_events(events).raise_for_status()
        return self.finish(self.api.post("/v1/closes", json={"period": period}))


@contextmanager
def up(settings, **options):
    with running("up", "--port=0", *where(settings), stdout=subprocess.PIPE, text=True, **options) as process:
        site = Site("".join(process.stdout.readline() for _ in range(3)))
        until(lambda: site.api.get("/readyz").status_code == 200)
        yield site
    assert process.returncode == 0
