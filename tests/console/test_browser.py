"""A clerk's month in a real browser."""

import io
import os
import shutil
import subprocess
import sys

import pytest
import yaml
from playwright.sync_api import expect, sync_playwright
from pypdf import PdfReader

from tests.console.site import Site, up
from tests.support import rail
from tests.support.command import running, where
from tollbook.events import cloud_event

QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]
PUBLISH = """
import asyncio, sys
from tollbook_app.system import open_system
from tollbook_runtime.settings import Settings

async def main():
    async with open_system(Settings(database=sys.argv[1])) as system:
        await (await system.log()).publish("bg-rail.events", [(b"", sys.argv[2].encode())])

asyncio.run(main())
"""


@pytest.fixture
def page():
    browser = os.environ.get("TOLLBOOK_BROWSER") or shutil.which("chromium")
    if browser is None:
        stop = pytest.fail if os.environ.get("TOLLBOOK_REQUIRE_BROWSER") else pytest.skip
        stop("no browser: put chromium on the PATH, or name one in TOLLBOOK_BROWSER")
    expect.set_options(timeout=60_000)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=browser, args=QUIET).new_context().new_page()


def upload(page, name, text):
    page.set_input_files("[name=file]", {"name": name, "mimeType": "text/plain", "buffer": text.encode()})
    page.get_by_role("button", name="Preview").click()
    expect(page.locator("#result")).to_contain_text(f"Preview of {name}")
    page.get_by_role("button", name="Import").click()
    expect(page.locator("#result")).to_contain_text("Imported")


def test_upload_watch_mend_close_and_download(settings, page):
    with up(settings) as site:
        page.goto(site.url + site.link)
        expect(page.locator("main")).to_contain_text("Nothing has accrued yet")
        page.evaluate("window.neverReloaded = true")

        other = page.context.new_page()
        other.goto(f"{site.url}/upload")
        upload(other, "setup.yaml", yaml.safe_dump(rail.setup()))
        _, fields = rail.run("r1", "100")
        upload(other, "train-run.csv", f"{';'.join(fields)}\n{';'.join(fields.values())}\n")
        page.bring_to_front()
        expect(page.locator("[data-total=bg-rail]")).to_contain_text("100.00")

        wrong = cloud_event(*rail.run("r2", "twenty"), "test").decode()
        subprocess.run([sys.executable, "-c", PUBLISH, settings.database, wrong], check=True)
        expect(page.locator("#urgent")).to_have_text("1")
        other.goto(f"{site.url}/inbox")
        other.get_by_role("link", name="Mend").click()
        other.get_by_label("km").fill("20")
        other.get_by_role("button", name="Send again").click()
        expect(page.locator("[data-total=bg-rail]")).to_contain_text("120.00")
        assert page.evaluate("window.neverReloaded")

        page.get_by_role("link", name="Close a month").click()
        page.get_by_role("button", name="Make a draft").click()
        page.get_by_role("button", name="Close March 2019 and issue").click()
        page.get_by_role("link", name="0000000001").click()
        with page.expect_download() as download:
            page.get_by_role("link", name="Download PDF").click()
        assert "144,00" in PdfReader(io.BytesIO(download.value.path().read_bytes())).pages[0].extract_text()

        page.get_by_role("link", name="Passenger trains").click()
        expect(page.locator(".formula")).to_contain_text("round(120 × 1 × 1) = 120.00")
        page.get_by_role("link", name="r2").click()
        expect(page.locator("h1")).to_have_text("Event r2")


def test_the_demo_signs_a_newcomer_in_and_streams_every_regime(embedded_settings, page, tmp_path):
    options = "--serve", "--port=0", f"--out={tmp_path}", *where(embedded_settings)
    with running("demo", *options, stdout=subprocess.PIPE, text=True) as demo:
        site = Site("".join(demo.stdout.readline() for _ in range(3)))
        page.goto(site.url + site.link)
        expect(page.locator(".tile", has_text="month before").filter(has_text="Open")).to_have_count(4)
        rail_total = page.locator("[data-total=bg-rail]")
        expect(rail_total).not_to_have_text(rail_total.inner_text())

        page.get_by_role("link", name="Close a month").click()
        page.get_by_label("Open findings").select_option("pass")  # Most of the month is still to come.
        page.get_by_role("button", name="Make a draft").click()
        page.get_by_label("Issue them despite").check()
        page.locator("#confirm").click()
        expect(page.locator("main")).to_contain_text("documents issued")

        page.get_by_role("link", name="Deliveries").click()
        expect(page.locator("main")).to_contain_text("put into the local mailbox")
        assert b"Content-Type: application/pdf" in next(tmp_path.glob("mailbox/*.eml")).read_bytes()
        page.get_by_role("link", name="Open the mailbox").click()
        expect(page.locator("details[open]")).to_contain_text("@example.com")
        with page.expect_download() as download:
            page.locator("details[open]").get_by_role("link", name="PDF").click()
        assert download.value.path().read_bytes().startswith(b"%PDF")
    assert demo.returncode == 0
