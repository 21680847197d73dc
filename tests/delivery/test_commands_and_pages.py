"""Delivery as a clerk meets it."""

import re
import shlex

import pytest
import yaml

from tests.cli.test_manual import block
from tests.console.site import until, up
from tests.delivery.harness import delivering_books
from tests.delivery.post_office import BY_MAIL, PASSWORD, railway
from tests.support import rail
from tests.support.command import tollbook, where

ACCOUNTS = {"a": {"email": "a@example.com"}, "b": {"email": "b@example.com", "name": "<b>B</b> (sample)"}, "c": {}}
SETUP = railway(BY_MAIL | {"print": True}, **ACCOUNTS)
RUNS = [rail.run(f"of-{name}", account=name) for name in ACCOUNTS]


@pytest.mark.slow
async def test_the_manuals_commands_say_what_waits_and_deliver_it(embedded_settings, post, tmp_path):
    async with delivering_books(embedded_settings) as books:
        await books.load(railway(**yaml.safe_load(block("docs/delivery.md", "delivery:")), **ACCOUNTS))
        await books.send(RUNS)
    post.answers["b@example.com"] = "550 no such user"
    close, deliver, *rest = (
        [*shlex.split(line, comments=True)[1:], *where(embedded_settings)]
        for line in block("docs/delivery.md", "tollbook close").splitlines()
    )
    said = tollbook(*close).stderr
    assert "To deliver: 2 by email" in said and "`tollbook deliver`" in said and "1 by print" in said
    assert post.recipients == []
    done = tollbook(*deliver, status=1)
    assert done.stdout == "Delivered: 1\n" and "b@example.com: 550 no such user" in done.stderr
    assert "Not delivered: 1 by email" in tollbook("status", *where(embedded_settings)).stdout
    _, listed, _ = (tollbook(*each, cwd=tmp_path).stdout for each in rest)
    assert (tmp_path / "post.pdf").read_bytes().startswith(b"%PDF")
    assert re.findall(r"bg-rail +(.) .* (failed|delivered)", listed) == [
        ("b", "failed"),
        ("c", "delivered"),
        ("a", "delivered"),
    ]
    [proof] = (tmp_path / "proofs").iterdir()
    assert post.messages[0]["Message-ID"] in proof.read_text()


@pytest.mark.slow
def test_the_console_and_the_api_show_retry_print_and_send(embedded_settings, post):
    post.answers["b@example.com"] = "550 <i>no</i> such user"
    with up(embedded_settings) as site:

        def states(**filters):
            return sorted(each["state"] for each in site.api.get("/v1/deliveries", params=filters).json()["items"])

        site.bill(railway({}, **ACCOUNTS), RUNS, "2019-03")
        site.api.post("/v1/setup", json=SETUP).raise_for_status()
        clerk = site.session(site.secret)
        until(lambda: "Send 3 documents" in clerk.get("/deliveries").text)
        assert site.api.post("/v1/deliveries", json={}).status_code == 422
        assert site.api.post("/v1/deliveries", json={"document": 1}).json() == {"count": 1}
        clerk.post("/deliveries/send", data={"csrf": clerk.csrf, "period": "2019-03", "regime": "bg-rail"})
        until(lambda: states() == ["delivered", "failed", "waiting"])

        page = clerk.get("/deliveries").text
        assert "550 &lt;i&gt;no&lt;/i&gt; such user" in page and "<b>B" not in page and PASSWORD not in page
        assert re.search(r'id="undelivered"[^>]*><span class="count">1<', clerk.get("/documents").text)
        assert clerk.get("/deliveries/mailbox").status_code == 404
        customer = site.token("customer", regime="bg-rail", account="a")
        assert site.client(customer).get("/v1/deliveries").status_code == 403

        post.answers.clear()
        clerk.post("/deliveries/retry/2", data={"csrf": clerk.csrf, "channel": "email"})
        run = re.search(r"/deliveries/print\?through=\d+", page)[0]
        assert "Download 1 document" in clerk.get(run).text
        assert site.api.get(f"/v1{run}").content.startswith(b"%PDF")
        clerk.post(run, data={"csrf": clerk.csrf})
        until(lambda: states() == ["delivered"] * 3)
        assert site.api.post("/v1/deliveries/retries", json={}).json() == {"count": 0}
    assert post.recipients == ["a@example.com", "b@example.com"]
