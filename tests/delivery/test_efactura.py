"""The e-Factura channel, step by step."""

import asyncio
import io
import logging
import threading
import zipfile
from datetime import UTC, date, datetime, timedelta

import pytest
from msgspec.structs import replace

from tests.delivery.efactura_agency import Answer, no_download, receipt, status, zipped
from tests.delivery.efactura_steps import CUI, agency, authorise, shared_database, steps  # noqa: F401
from tests.invoicing.documents import invoice, item, variants
from tollbook.delivery_messages import DeliveryState
from tollbook.errors import Refusal
from tollbook_delivery.channel import Delivered, Failed, Later, Outage
from tollbook_delivery.efactura import channel, limits
from tollbook_delivery.efactura.connection import AgencySettings
from tollbook_delivery.efactura.deadline import deadline
from tollbook_invoicing.formats import render_ubl

# ruff: noqa: F811


@pytest.mark.parametrize(
    ("issued", "last"),
    [
        ("2026-03-02", "2026-03-09"),
        ("2026-03-07", "2026-03-13"),  # Issued on a Saturday.
        ("2026-01-01", "2026-01-13"),  # 2, 6 and 7 January are holidays.
        ("2026-04-03", "2026-04-14"),  # Orthodox Good Friday and Easter Monday.
        ("2026-12-28", "2027-01-05"),
        ("2025-12-31", "2026-01-05"),  # Calendar days.
    ],
)
def test_a_document_has_five_working_days_from_2026(issued, last):
    assert deadline(date.fromisoformat(issued)).last_day == date.fromisoformat(last)


@pytest.mark.parametrize(
    ("issued", "today", "shown"),
    [
        ("2026-04-03", "2026-04-03", "due by 2026-04-14, 5 working days left"),
        ("2026-04-03", "2026-04-08", "due by 2026-04-14, 2 working days left"),
        ("2026-04-03", "2026-04-12", "due by 2026-04-14, 1 working day left"),
        ("2026-04-03", "2026-04-14", "due by 2026-04-14, today"),
        ("2026-04-03", "2026-04-20", "due by 2026-04-14, 6 days ago"),
        ("2025-12-31", "2026-01-01", "due by 2026-01-05, 4 days left"),
    ],
)
def test_the_countdown_is_in_the_days_that_the_law_counts(issued, today, shown):
    last, days = deadline(date.fromisoformat(issued))
    names = dict.fromkeys(("regime", "seller", "account", "period", "number", "buyer"), "")
    waiting = DeliveryState(document=1, channel="efactura", deadline=last, working_days=days, **names)
    assert waiting.countdown(date.fromisoformat(today)) == shown
    assert replace(waiting, state="delivered").countdown() == ""


async def test_a_document_is_uploaded_followed_and_its_signed_zip_kept(steps, agency):
    agency.is_processing = True
    assert await steps.one() == Later("uploaded, with index 5001", 10)
    assert (await steps.one()).note.endswith("in prelucrare")
    agency.is_processing = False
    result = await steps.one()
    assert (type(result), result.note, result.proof.name) == (Delivered, "the agency accepted upload 5001", "5001.zip")
    archive = zipfile.ZipFile(io.BytesIO(result.proof.content))
    assert archive.namelist() == ["5001.xml", "semnatura_5001.xml"]
    assert archive.read("5001.xml") == render_ubl(steps.document)


async def test_each_kind_of_document_and_buyer_takes_its_own_call(steps, agency):
    shapes, usual = variants("RO"), invoice("RO")
    for number, (document, name, query) in enumerate(
        [
            (usual, "upload", {"standard": "UBL"}),
            (shapes["debit note"], "upload", {"standard": "UBL"}),
            (shapes["credit note"], "upload", {"standard": "CN"}),
            (shapes["private person"], "uploadb2c", {"standard": "UBL"}),
            (replace(usual, buyer=invoice("BG").buyer), "upload", {"standard": "UBL", "extern": "DA"}),
        ]
    ):
        assert isinstance(await steps.to_the_end(replace(document, number=f"RO-{number}")), Delivered)
        assert (agency.calls[-3].name, agency.calls[-3].query) == (name, query | {"cif": CUI})


async def test_a_rejection_is_shown_in_the_agencys_words(steps, agency):
    agency.errors = ["[BR-RO-110] Județul\n\tlipsește", "CUI cumparator incorect"]
    result = await steps.to_the_end()
    assert isinstance(result, Failed)
    assert result.note == "the agency rejected upload 5001: [BR-RO-110] Județul lipsește; CUI cumparator incorect"
    assert b"CUI cumparator incorect" in result.proof.content
    for name, answer, words in [
        ("upload", receipt("Fisierul transmis nu este valid."), "refused the upload: Fisierul transmis nu este valid."),
        ("stareMesaj", status(stare="XML cu erori nepreluat de sistem"), "XML cu erori nepreluat de sistem"),
        ("stareMesaj", status("Linia 3", stare="XML cu erori nepreluat de sistem"), "de sistem; Linia 3"),
    ]:
        agency.next_answers[name] = [answer]
        result = await steps.to_the_end(steps.document)
        assert isinstance(result, Failed)
        assert result.note.endswith(words)


async def test_an_upload_whose_answer_was_lost_is_found_again(steps, agency):
    agency.after = lambda name: len(agency.uploads) < 3
    result = await steps.to_the_end()
    assert (type(result), result.proof.name) == (Delivered, "5001.zip")
    assert (len(agency.uploads), agency.accepted()) == (3, ["RO-000041"])
    agency.next_answers["upload"] = [receipt("Factura a fost transmisa anterior cu index=5001")]
    assert (await steps.to_the_end(steps.document)).proof == result.proof


async def test_another_document_under_the_same_number_is_no_proof(steps, agency):
    await steps.to_the_end(invoice("RO", [item("1", "100")]))
    result = await steps.to_the_end(invoice("RO", [item("2", "100")]))
    assert isinstance(result, Failed)
    assert "another document as upload 5001: vat 21.00, not 42.00; total 121.00, not 242.00" in result.note


async def test_repeats_that_name_each_other_end(steps, agency):
    agency.errors = ["Factura a mai fost transmisa anterior cu index=5001"]
    assert isinstance(await steps.to_the_end(), Failed)


async def test_a_failed_call_is_never_taken_for_a_verdict(steps, agency):
    page = Answer(b"<html><body>The requested URL was rejected</body></html>")
    whole = zipped({"5001.xml": render_ubl(steps.document), "semnatura_5001.xml": "<a/>"}).body
    common = [page, Answer(), Answer(status=500), Answer(status=503), Answer(status=404)]
    troubles = {
        "upload": [*common, receipt("A aparut o eroare tehnica. Cod: 1")],
        "stareMesaj": [*common, status("Nu exista factura cu id_incarcare= 5001"), status(stare="ok")],
        "descarcare": [
            *common,
            no_download("Nu aveti dreptul"),
            Answer(whole[:-30]),
            Answer(whole.replace(b"<a/>", b"<b/>")),
            zipped({"5001.xml": render_ubl(steps.document)}),
        ],
    }
    agency.next_answers = troubles
    for _ in range(sum(map(len, troubles.values())) + 1):
        assert isinstance(await steps.one(), Later | Outage)
    assert isinstance(await steps.one(), Delivered)
    assert len(agency.uploads) == 1


async def test_only_an_upload_that_may_have_arrived_is_under_way(steps, agency):
    agency.next_answers["upload"] = [Answer(status=429), Answer(status=504), Answer(status=429)]
    for is_under_way in (False, True, True):
        await steps.one()
        steps.now += timedelta(minutes=1)
        assert bool(steps.progress) == is_under_way
    assert len(agency.called("upload")) == 3


async def test_an_upload_that_the_agency_has_denied_for_a_day_is_made_again(steps, agency):
    await steps.one()
    agency.uploads.clear()
    await steps.one()
    steps.now += timedelta(hours=25)
    assert isinstance(await steps.to_the_end(), Delivered)
    assert agency.accepted() == ["RO-000041"]


async def test_a_zip_that_is_no_longer_offered_fails_and_says_that_the_document_was_accepted(steps, agency):
    await steps.one()
    steps.now += timedelta(days=61)
    agency.next_answers["descarcare"] = [no_download("Nu exista")]
    result = await steps.one()
    assert isinstance(result, Failed)
    assert result.note.startswith("the agency accepted upload 5001, but offers its ZIP for 60 days only")


async def test_a_trial_is_named_as_one_and_never_stands_for_the_real_system(steps, agency):
    steps.environment = "test"
    assert "no legal effect" in (await steps.to_the_end()).note
    steps.environment = "prod"
    assert await steps.one() and not steps.progress
    await steps.one()
    steps.environment = "test"
    assert (await steps.to_the_end()).note == "the agency accepted upload 5002"
    assert agency.accepted("test") == agency.accepted("prod") == ["RO-000041"]


async def test_what_the_agency_cannot_take_is_not_sent(steps, agency, monkeypatch):
    agency.calls.clear()
    with pytest.raises(Refusal, match="only Romanian documents"):
        await steps.to_the_end(invoice("BG"))
    monkeypatch.setattr(channel, "MAX_BYTES", 1000)
    assert "at most 10 MB" in (await steps.to_the_end(invoice("RO"))).note
    assert agency.calls == []


@pytest.mark.parametrize(
    ("name", "answer", "limit"),
    [("stareMesaj", status(stare="in prelucrare"), 100), ("descarcare", no_download("Nu exista"), 10)],
)
async def test_a_messages_calls_stop_at_the_days_limit_until_midnight_in_romania(steps, agency, name, answer, limit):
    agency.next_answers[name] = [answer] * limit
    for _ in range(limit + 3):
        result = await steps.one()
    assert len(agency.called(name)) == limit
    steps.now += timedelta(seconds=result.seconds)
    assert steps.now == datetime(2026, 4, 3, 21, 5, tzinfo=UTC)
    assert isinstance(await steps.one(), Delivered)


async def test_calls_pause_at_the_minutes_limit_and_when_the_agency_asks(steps, agency):
    fill = "INSERT INTO efactura_calls SELECT $1, 'another' FROM generate_series(2, $2)"
    await steps.pool.execute(fill, steps.now, limits.CALLS_A_MINUTE)
    assert [type(await steps.one()) for _ in range(2)] == [Later, Outage]
    assert agency.called("stareMesaj") == []
    steps.now += timedelta(minutes=1)
    agency.next_answers["stareMesaj"] = [
        Answer(status=429, headers=(("Retry-After", "120"),)),
        status("S-au facut deja 20 descarcari de mesaj in cursul zilei"),
    ]
    assert await steps.one() == Outage("the agency asks for fewer calls (HTTP 429)", 120)
    assert await steps.one() == Outage("pausing, as the agency has asked", 120)
    steps.now += timedelta(minutes=2)
    assert (await steps.one()).seconds == (12 * 60 + 2) * 60


async def test_tokens_are_renewed_when_they_end_or_are_refused(steps, agency):
    steps.now += timedelta(days=90)
    await steps.one()
    assert [call.name for call in agency.calls[2:]] == ["token", "upload"]
    agency.access.clear()
    assert isinstance(await steps.one(), Delivered)
    assert [call.name for call in agency.calls[4:]] == ["stareMesaj", "token", "stareMesaj", "descarcare"]


async def test_a_service_that_is_stopped_during_a_renewal_stores_the_new_tokens(steps, agency):
    steps.now += timedelta(days=90)
    renewed, stopped = threading.Event(), threading.Event()
    agency.after = lambda name: renewed.set() or not stopped.wait(30)
    step = asyncio.create_task(steps.one())
    await asyncio.to_thread(renewed.wait, 30)
    step.cancel()
    await asyncio.sleep(0)
    stopped.set()
    with pytest.raises(asyncio.CancelledError):
        await step
    assert isinstance(await steps.to_the_end(), Delivered)


async def test_a_lost_authorisation_names_its_cure_and_shows_no_secret(steps, agency, caplog):
    caplog.set_level(logging.DEBUG)
    agency.rights = set()
    results = [await steps.one()]
    agency.rights, (token,) = None, agency.access
    agency.next_answers["upload"] = [receipt(f"Nu aveti drept in SPV: {token}")]
    results.append(await steps.one())
    agency.access.clear()
    agency.refresh.clear()
    results.append(await steps.one())
    await steps.pool.execute("DELETE FROM efactura_tokens")
    results.append(await steps.one())
    assert all(isinstance(each, Outage) and f"`tollbook efactura authorise {CUI}`" in each.note for each in results)
    assert "invalid_grant" in results[2].note
    await authorise(steps.pool, CUI, steps.now)
    assert isinstance(await steps.to_the_end(), Delivered)
    assert "FCTEL" in caplog.text
    assert [secret for secret in agency.secrets if secret in f"{results} {caplog.text} {AgencySettings()!r}"] == []


async def test_a_redirect_is_not_followed(steps, agency):
    agency.next_answers["upload"] = [Answer(status=307, headers=(("Location", f"{agency.url}/prod/elsewhere"),))]
    assert isinstance(await steps.one(), Outage)
    assert agency.called("elsewhere") == []


def test_no_address_is_built_in_and_secrets_go_only_over_tls(agency, monkeypatch):
    assert AgencySettings().problem() is None
    assert AgencySettings(api_url="https://agency.example").problem() is None
    for address in ("http://agency.example", "agency.example", "https://a:b@agency.example", "https://"):
        assert "OAUTH_URL must be an https:// address" in AgencySettings(oauth_url=address).problem()
    for name in agency.variables:
        monkeypatch.delenv(name)
    assert AgencySettings().problem() == f"e-Factura is not set up: set {', '.join(agency.variables)}"
