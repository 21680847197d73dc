"""Documents by e-mail, through a real SMTP server."""

import email
import io
from datetime import datetime, timedelta
from decimal import Decimal
from email.header import decode_header, make_header
from hashlib import sha256

import pytest
from msgspec.structs import replace
from PIL import Image
from pypdf import PdfReader

from tests.delivery.harness import kill_at_each_step
from tests.delivery.post_office import BY_MAIL, PASSWORD, bill, post_office, railway
from tests.invoicing import documents as samples
from tests.support import rail
from tollbook.delivery import Delivery, mailbox
from tollbook.logos import logo_of
from tollbook_app import deliveries
from tollbook_app.system import RENDERERS
from tollbook_delivery.channel import Task
from tollbook_delivery.letters import compose
from tollbook_invoicing.formats import render_ubl

MAILED = {"email": "delivered"}


async def test_a_buyer_gets_the_pdf_and_xml_in_its_language_and_the_proof_is_kept(books, post):
    name = 'Влак "Б", <x@example.org> =?utf-8?q?=0D=0ABcc:_y@example.org?= {iban} ' + "я" * 90
    setup, picture = railway(a={"email": "a@example.com", "name": name}), io.BytesIO()
    Image.new("RGB", (30, 10), "red").save(picture, "PNG")
    [invoice] = await bill(books, setup | {"sellers": [setup["sellers"][0] | {"logo": logo_of(picture.getvalue())}]})
    await books.load(setup)  # The PDF keeps the logo that the seller had at its issue.
    await books.deliver()
    [message] = post.messages
    assert post.recipients == [each.addr_spec for each in message["To"].addresses] == ["a@example.com"]
    raw = email.message_from_bytes(post.envelopes[0].content)
    assert str(make_header(decode_header(raw["To"]))) == f"{name} <a@example.com>"
    assert "Bcc" not in message
    assert message["Subject"] == f"Фактура № 0000000001 от {invoice.seller.name}"
    text = message.get_body().get_content()
    assert f"Получател: {name}" in text
    assert f"Сума за плащане: {str(invoice.gross).replace('.', ',')} BGN" in text
    pdf, xml = (part.get_content() for part in message.iter_attachments())
    assert (30, 10) in [each.image.size for each in PdfReader(io.BytesIO(pdf)).pages[0].images]
    assert xml == render_ubl(invoice)
    [attempt] = await books.history(invoice)
    for fact in (message["Message-ID"], "queued as Q1", sha256(pdf).hexdigest()):
        assert fact in attempt.proof.content.decode()


@pytest.mark.parametrize(
    ("country", "left"), [("BG", "Остават за плащане"), ("RO", "Rest de plată"), ("LT", "Liko mokėti")]
)
def test_a_mail_asks_only_for_what_a_credit_leaves_to_pay(country, left):
    def text(document):
        task = Task(document, Delivery(**BY_MAIL), "a@example.com", RENDERERS, datetime(2026, 4, 3), {}, None)
        return compose(task).get_body().get_content()

    usual = samples.invoice(country)
    assert left not in text(usual)
    assert f"{left}: 1,50 {usual.currency}" in text(replace(usual, brought_forward=Decimal("1.50") - usual.gross))


async def test_a_refused_address_is_shown_and_a_corrected_one_is_used_on_retry(books, post):
    post.answers = {"a@example.com": "550 5.1.1 no such user", "b@example.com": "451 come back later"}
    a, b = await bill(books, railway())
    await books.deliver()
    assert await books.states([a, b]) == [{"email": "failed"}, {"email": "waiting"}]
    assert "a@example.com: 550 5.1.1 no such user" in (await books.deliveries(a))["email"].note
    del post.answers["b@example.com"]
    await books.deliver(timedelta(minutes=2))
    await books.load(railway(a={"email": "right@example.com"}))
    for _ in range(2):
        await deliveries.retry(books.gateway, await books.view(), "test")
    await books.deliver()
    assert post.recipients == ["b@example.com", "right@example.com"]
    assert [each.recipient for each in await books.history(a)] == ["a@example.com", "right@example.com"]


async def test_a_server_that_cannot_be_used_loses_nothing_and_shows_no_password(books, tmp_path, monkeypatch):
    documents = await bill(books, railway())
    faults = [
        ("HOST", "", "no mail server is set"),
        ("PASSWORD", f"{PASSWORD}!", "refused the login"),
        ("USERNAME", "", "wants a login"),
        ("CA_FILE", "", "CERTIFICATE_VERIFY_FAILED"),
        ("SECURITY", "none", "in the clear"),
        ("PORT", "many", "variable is wrong: port"),
    ]
    with post_office(tmp_path, monkeypatch, "none") as without_tls:
        monkeypatch.delenv("TOLLBOOK_SMTP_SECURITY")
        await books.deliver()
    assert "STARTTLS" in (await books.deliveries(documents[0]))["email"].note and without_tls.envelopes == []
    with post_office(tmp_path, monkeypatch, "tls"):
        for hours, (name, value, cause) in enumerate(faults, 1):
            with monkeypatch.context() as patch:
                patch.setenv(f"TOLLBOOK_SMTP_{name}", value)
                await books.deliver(timedelta(hours=hours))
            notes = [each.note for d in documents for each in await books.history(d)]
            assert len(notes) == hours + 1 and any(cause in note for note in notes)
        assert PASSWORD not in "".join(notes)
        await books.deliver(timedelta(days=1))
    assert await books.states(documents) == [MAILED] * 2


async def test_the_next_tenant_gets_no_mail_of_the_last_ones(books, post):
    setup = railway(BY_MAIL, a={"email": "old@example.com", "vat_id": None, "company_id": None})
    await bill(books, setup)
    moved_in = {"valid_from": "2019-05-01", "name": "Next tenant (sample)", "email": "next@example.com"}
    await books.load({"accounts": [setup["accounts"][0] | moved_in]})
    await books.deliver()
    assert post.recipients == ["old@example.com"]


@pytest.mark.parametrize("text", ["a@example.com, b@example.com", "A <a@example.com>", "a", "a@", "a b@example.com"])
def test_an_address_is_one_bare_address(text):
    with pytest.raises(ValueError, match="one e-mail address"):
        mailbox(text)


@pytest.mark.slow
async def test_killed_at_each_step_every_document_ends_delivered_with_one_message_id(books, post):
    await books.load(railway(a={"email": "a@example.com"}))
    documents = []

    async def issue():
        await books.send([rail.run(f"run-{len(documents)}")])
        documents.extend(await books.close("2019-03"))

    assert await kill_at_each_step(books, issue) >= 8
    assert await books.states(documents) == [MAILED] * len(documents)
    sent = {(message["Message-ID"], message["Subject"]) for message in post.messages}
    assert len(sent) == len(dict(sent)) == len(set(dict(sent).values())) == len(documents)
    assert len(post.messages) > len(documents), "no kill fell between the server's answer and its record"
    assert [each for d in documents for each in await books.history(d) if "may have gone through" in each.note]
