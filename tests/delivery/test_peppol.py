"""Peppol files, to a folder and to an access point on loopback."""

import threading
from datetime import timedelta
from http.server import BaseHTTPRequestHandler, HTTPServer

import pytest

from tests.delivery.post_office import bill, railway
from tollbook.samples import sample_account
from tollbook_invoicing.formats import render_ubl

TOKEN = "token-of-the-access-point"


def addressed():
    """The first has a Peppol id, and the second none. The third is addressed by its Lithuanian company code."""
    abroad = sample_account("bg-rail", "LT", "c", "c", 3) | {"peppol_id": None}
    return railway({"peppol": True, "print": True}, a={}, b={"peppol_id": None}, c=abroad)


@pytest.fixture
def access_point(monkeypatch):
    class Handler(BaseHTTPRequestHandler):
        def do_POST(self):
            server.taken.append((self.headers, self.rfile.read(int(self.headers["Content-Length"]))))
            self.send_response(server.statuses.pop(0))
            self.end_headers()
            self.wfile.write(f"receipt 7 for {self.headers['Authorization']}".encode())

        def log_message(self, *_):
            pass

    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        server.taken = []
        monkeypatch.setenv("TOLLBOOK_PEPPOL_URL", f"http://127.0.0.1:{server.server_port}/outbox")
        monkeypatch.setenv("TOLLBOOK_PEPPOL_TOKEN", TOKEN)
        threading.Thread(target=server.serve_forever, args=(0.05,)).start()
        yield server
        server.shutdown()


async def test_the_file_goes_to_a_folder_once_that_is_named(books, tmp_path, monkeypatch):
    a, b, c = await bill(books, addressed())
    await books.deliver()
    assert "TOLLBOOK_PEPPOL_FOLDER" in (await books.deliveries(a))["peppol"].note
    monkeypatch.setenv("TOLLBOOK_PEPPOL_FOLDER", str(tmp_path))
    await books.deliver(timedelta(hours=1))
    assert await books.states([a, b, c]) == [{"peppol": "delivered"}, {"print": "waiting"}, {"peppol": "delivered"}]
    assert (await books.deliveries(c))["peppol"].recipient == f"0200:{c.buyer.company_id}"
    assert [file.read_bytes() for file in sorted(tmp_path.iterdir())] == [render_ubl(a), render_ubl(c)]


async def test_an_access_point_is_asked_again_with_one_key_and_its_answer_is_kept(books, access_point):
    access_point.statuses = [503, 422, 202]
    a, _, c = await bill(books, addressed())
    for hours in range(3):
        await books.deliver(timedelta(hours=hours))
    (first, _), (other, _), (again, body) = access_point.taken
    assert first["Idempotency-Key"] == again["Idempotency-Key"] != other["Idempotency-Key"]
    assert (again["Authorization"], body) == (f"Bearer {TOKEN}", render_ubl(a))
    for document, state, status in ((a, "delivered", 202), (c, "failed", 422)):
        delivery = (await books.deliveries(document))["peppol"]
        assert delivery.state == state and delivery.note.endswith(f"{status} receipt 7 for Bearer ***")
