"""The API as another system uses it."""

import base64
import hmac
import json
import os
import subprocess
import sys
import threading
from http.server import BaseHTTPRequestHandler, HTTPServer
from pathlib import Path

import jsonschema
import pytest

from tests.console.site import until, up
from tests.support import rail
from tests.support.command import tollbook, where
from tests.support.servers import ROOT
from tollbook.events import cloud_event

JSON = {"Content-Type": "application/json"}


def test_a_batch_with_a_bad_event_stores_nothing_and_a_number_keeps_its_digits(site):
    refused = site.post_events([rail.run("lost", date="2019-05-01"), rail.run("bad", km="-1")])
    assert (refused.status_code, refused.headers["Content-Type"]) == (422, "application/problem+json")
    assert "km" in refused.json()["errors"][0]

    body = cloud_event(*rail.run("exact", date="2019-05-01"), "test").replace(
        b'"km":"100"', b'"km":25.12499999999999999'
    )
    assert [site.api.post("/v1/events", content=body, headers=JSON).status_code for _ in range(2)] == [202, 202]
    assert [d["net"] for d in site.finish(site.api.post("/v1/closes", json={"period": "2019-05"}))] == ["25.12"]


@pytest.mark.parametrize(
    ("body", "status", "words"),
    [
        (b" " * (8 * 1024 * 1024 + 1), 413, "limit of 8,388,608 bytes"),
        (b"[" * 17 + b"]" * 17, 422, "16 levels"),
        (b"[" + b"0," * 10_000 + b"0]", 413, "the limit is 10,000"),
        (b"\xff", 400, "not JSON"),
    ],
    ids=["size", "nesting", "batch", "encoding"],
)
def test_a_body_past_a_limit_is_refused_with_that_limit(site, body, status, words):
    refused = site.api.post("/v1/events", content=body, headers=JSON)
    assert (refused.status_code, refused.json()["status"]) == (status, status)
    assert words in refused.json()["detail"]


def test_lists_come_in_pages(site):
    first = site.api.get("/v1/accounts?limit=1").json()
    second = site.api.get(f"/v1/accounts?limit=1&offset={first['next_offset']}").json()
    assert [page["items"][0]["account"] for page in (first, second)] == ["a", "b"]


def test_a_payment_shows_in_the_balance_and_on_its_page(site):
    payment = {"id": "p1", "booked_on": "2019-04-20", "amount": "9332.40", "currency": "BGN", "text": "0000000002"}
    site.api.post("/v1/payments", json={"payments": [payment]}).raise_for_status()
    until(lambda: site.api.get("/v1/balances?regime=bg-rail&account=b").json()["items"][0]["owed"] == "0.00")
    assert "9,332.40" in site.session(site.secret).get("/payments").text


def test_the_published_schemas_tell_a_good_event_from_a_bad_one(site):
    public = site.client()
    assert "bg-rail.train-run" in public.get("/asyncapi.json").json()["channels"]["bg-rail.events"]["messages"]
    check = jsonschema.Draft202012Validator(public.get("/schemas/bg-rail.train-run.json").json())
    assert check.is_valid(json.loads(cloud_event(*rail.run("r"), "test")))
    assert not check.is_valid(json.loads(cloud_event(*rail.run("r", segment="tram"), "test")))


@pytest.mark.slow
def test_schemathesis_finds_no_server_error(site, tmp_path):
    options = ["--checks=not_a_server_error", "--max-examples=10", "--seed=1", "--phases=coverage,fuzzing"]
    options += ["--header", f"Authorization: Bearer {site.secret}"]
    program = Path(sys.executable).with_name("schemathesis")
    done = subprocess.run(
        [program, "run", f"{site.url}/openapi.json", *options], capture_output=True, text=True, cwd=tmp_path
    )
    assert done.returncode == 0, done.stdout[-4000:]


def test_a_webhook_is_signed_and_tried_again_and_a_rebuild_repeats_nothing(embedded_settings):
    calls = []

    class Receiver(BaseHTTPRequestHandler):
        def do_POST(self):
            calls.append((self.headers, self.rfile.read(int(self.headers["Content-Length"]))))
            self.send_response(503 if len(calls) == 1 else 204)
            self.end_headers()

    with HTTPServer(("127.0.0.1", 0), Receiver) as server, up(embedded_settings) as site:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        options = where(embedded_settings)
        secret = tollbook("webhook", "add", f"http://127.0.0.1:{server.server_port}/", *options).stdout.strip()
        site.bill(rail.setup(), [rail.run("r1")], "2019-03")
        until(lambda: len(calls) == 2)

        before = [site.api.get(f"/v1/{name}").json() for name in ("accounts", "accruals")]
        tollbook("rebuild", *options)
        assert [site.api.get(f"/v1/{name}").json() for name in ("accounts", "accruals")] == before
        assert [d["number"] for d in site.api.get("/v1/documents").json()["items"]] == ["0000000001"]
        assert json.loads(tollbook("webhook", "list", "--json", *options).stdout)[0]["waiting"] == 0
        server.shutdown()

    assert len(calls) == 2
    headers, body = calls[1]
    signed = f"{headers['webhook-id']}.{headers['webhook-timestamp']}.".encode() + body
    digest = hmac.digest(base64.b64decode(secret.removeprefix("whsec_")), signed, "sha256")
    assert headers["webhook-signature"] == f"v1,{base64.b64encode(digest).decode()}"
    assert json.loads(body)["data"]["number"] == "0000000001"


def test_too_many_requests_and_a_busy_port_are_refused(embedded_settings):
    with up(embedded_settings, env=os.environ | {"TOLLBOOK_REQUESTS_PER_SECOND": "1"}) as site:
        refused = until(lambda: (reply := site.api.get("/v1/accounts")).status_code == 429 and reply)
        assert refused.headers["Retry-After"] == "1"
        port = site.url.rpartition(":")[2]
        assert "is in use" in tollbook("up", "--port", port, *where(embedded_settings), status=1).stderr


def test_the_example_dashboard_prints_accruals_from_the_topic(kafka_settings):
    with up(kafka_settings) as site:
        site.bill(rail.setup(), [rail.run("r1")], "2019-03")
    arguments = [ROOT / "examples/dashboard.py", kafka_settings.kafka, f"{kafka_settings.topic_prefix}.postings"]
    with subprocess.Popen([sys.executable, "-u", *arguments], stdout=subprocess.PIPE, text=True) as dashboard:
        line = dashboard.stdout.readline()
        dashboard.kill()
    assert line.split() == ["bg-rail", "2019-03", "a", "passage", "100.00", "BGN"]
