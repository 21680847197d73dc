"""e-Factura as a channel of the delivery service, and its commands."""

import io
import json
import shlex
import subprocess
import zipfile
from datetime import UTC, date, datetime, timedelta

import pytest
import yaml
from pydantic import ValidationError

from tests.cli.test_manual import block
from tests.delivery.efactura_steps import agency, authorise, browse  # noqa: F401
from tests.delivery.harness import kill_at_each_step
from tests.delivery.post_office import railway
from tests.support.books import CASES
from tests.support.command import TOLLBOOK, tollbook, where
from tollbook.errors import Refusal
from tollbook.parties import Seller
from tollbook_app import deliveries, delivering
from tollbook_app.efactura import SignIn, authorisations
from tollbook_app.verification import verify
from tollbook_delivery.efactura import channel
from tollbook_gateway.audit import Trail
from tollbook_invoicing.formats import render_ubl
from tollbook_read_model.paging import Where

# ruff: noqa: F811

MONTH, CUI, PAGE = CASES / "traction-month/1", "990000005", "docs/e-factura.md"


def traction(**delivery):
    setup = yaml.load((MONTH / "setup.yaml").read_text("utf-8"), yaml.BaseLoader)
    setup["sellers"][0] |= {"delivery": delivery} if delivery else yaml.safe_load(block(PAGE, "delivery:"))
    return setup


async def bill(books, setup=None, **options):
    await books.load(setup or traction())
    await books.add_files(*MONTH.glob("*.csv"), MONTH.with_name("2"))
    return await books.close("2019-07", **options)


async def allow(books):
    await authorise((await books.system.delivery()).store.pool, CUI, datetime.now(UTC))


def signed_xml(content):
    archive = zipfile.ZipFile(io.BytesIO(content))
    return archive.read(archive.namelist()[0])


async def test_a_clerk_sees_the_deadline_and_the_agencys_words_and_no_other_schema_gets_a_token(agency, books):
    first, second = await bill(books, issue_date=date(2026, 4, 3))
    await books.deliver()
    waiting = (await books.deliveries(first))["efactura"]
    assert f"`tollbook efactura authorise {CUI}`" in waiting.note
    assert waiting.countdown(date(2026, 4, 7)) == "due by 2026-04-14, 3 working days left"

    await allow(books)
    agency.errors = ["CUI cumparator incorect"]
    for hours in (1, 2):
        await books.deliver(timedelta(hours=hours))
    failed = (await books.deliveries(second))["efactura"]
    assert (failed.state, failed.note) == ("failed", "the agency rejected upload 5001: CUI cumparator incorect")

    agency.errors = []
    await deliveries.retry(books.gateway, await books.view(), "test")
    for hours in (3, 4):
        await books.deliver(timedelta(hours=hours))
    assert await books.states([first, second]) == [{"efactura": "delivered"}] * 2
    assert sorted(agency.accepted()) == [first.number, second.number]

    await books.view()
    tables = "SELECT schemaname || '.' || tablename FROM pg_tables WHERE schemaname LIKE 'tollbook%'"
    holders = set()
    for (table,) in await books.sql("delivery", tables):
        rows = repr([tuple(row) for row in await books.sql("delivery", f"SELECT * FROM {table}")])
        holders |= {table for secret in agency.secrets if secret in rows}
    assert holders == {"tollbook_delivery.efactura_tokens"}

    assert await verify(books.system) == []
    for damage in (
        "ALTER TABLE attempts DISABLE TRIGGER append_only",
        f"UPDATE attempts SET proof = substr(proof, 1, 99) WHERE document = {first.id}",
        f"UPDATE documents SET body = (SELECT body FROM documents WHERE id = {first.id})",
        f"INSERT INTO queue (document, channel, regime, seller) VALUES ({second.id}, 'efactura', '', '')",
    ):
        await books.sql("delivery", damage)
    assert [each.detail for each in await verify(books.system)] == [
        "the agency's signed ZIP is damaged",
        "it is delivered, but is in the queue",
        "delivery's copy is not what was issued",
    ]


async def test_a_trial_reaches_no_buyer_and_an_annulment_makes_no_second_invoice_unasked(agency, books, monkeypatch):
    async def deliver():
        """As the command does it."""
        await books.pass_on("gateway", "invoicing")
        return await delivering.deliver(books.system)

    async def reissue(document, street):
        setup = traction()
        setup["sellers"][0]["address"]["street"] = street
        await books.load(setup)
        [new] = await books.finish(await books.gateway.annul(document.id, document.number, "Wrong street", "test"))
        return new

    monkeypatch.setattr(channel, "_FIRST_LOOK_SECONDS", 0.1)
    await allow(books)
    first, second = await bill(books, traction(efactura={"environment": "test"}, print=True))
    await deliver()
    assert await books.states([first]) == [{"efactura": "delivered", "print": "waiting"}]
    await books.load(traction())
    for _ in range(2):
        await deliveries.send(books.gateway, await books.view(), Where(period="2019-07"), None, "test")
        await deliver()
    assert agency.accepted("test") == agency.accepted("prod") == [first.number, second.number]
    assert len(agency.uploads) == 4

    new = await reissue(await reissue(first, "Strada Unu 1"), "Strada Doi 2")
    await deliver()
    assert "was annulled, but had gone" in (await books.deliveries(first))["efactura"].note
    await deliveries.retry(books.gateway, await books.view(), "test")
    await deliver()
    assert f"may have, the annulled {first.number}, so this" in (await books.deliveries(new))["efactura"].note
    assert len(agency.uploads) == 4
    await deliveries.retry(books.gateway, await books.view(), "test", document=new.id)
    await deliver()
    assert agency.accepted()[2:] == [new.number]


def test_a_seller_abroad_cannot_turn_it_on():
    with pytest.raises(ValidationError, match="only a seller with a Romanian VAT id"):
        Seller.model_validate(railway({"efactura": {"environment": "test"}})["sellers"][0])


async def test_a_sign_in_that_goes_wrong_says_why_and_stores_nothing(agency, books):
    with pytest.raises(Refusal, match="'RO123' is not one"):
        SignIn("RO123")
    sign_in = SignIn(f"RO {CUI}")
    for returned_to, cause in [
        ("", "holds no code"),
        ("https://billing.example/signed-in?error=access_denied", "refused the sign-in with 'access_denied'"),
        (browse(SignIn(CUI).address), "another sign-in"),
        ("https://billing.example/signed-in?code=stale", "invalid_grant"),
    ]:
        with pytest.raises(Refusal, match=cause):
            await sign_in.finish(books.system, returned_to, "test")
    assert await authorisations(books.system) == []
    await sign_in.finish(books.system, browse(sign_in.address), "test")
    assert [each.cui for each in await authorisations(books.system)] == [CUI]
    entries = await Trail(books.gateway.store).entries("e-Factura", 0, 9)
    assert [each.outcome for each in entries] == ["done"] + ["refused"] * 4


@pytest.mark.slow
async def test_the_manuals_commands_authorise_and_write_the_signed_zip(agency, books, tmp_path):
    invoice, _ = await bill(books)
    commands = (block(PAGE, "tollbook efactura") + block(PAGE, "tollbook deliveries")).splitlines()
    sign_in, listing, show = ([*shlex.split(line)[1:], *where(books.system.settings)] for line in commands)
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    with subprocess.Popen([*TOLLBOOK, *sign_in], text=True, **pipes) as process:
        said = "".join(process.communicate(browse(process.stdout.readline().strip()) + "\n", timeout=120))
    assert process.returncode == 0, said
    said += (listed := tollbook(*listing, "--json").stdout)
    assert [each["cui"] for each in json.loads(listed)] == [CUI]
    assert [secret for secret in agency.secrets if secret in said] == []

    for hours in (0, 1):
        await books.deliver(timedelta(hours=hours))
    assert "the agency accepted upload 5001" in tollbook(*show, "--json", cwd=tmp_path).stdout
    assert signed_xml((tmp_path / "proofs/5001.zip").read_bytes()) == render_ubl(invoice)


@pytest.mark.slow
async def test_a_service_killed_at_each_step_leaves_every_document_once_at_the_agency(agency, books):
    await allow(books)
    documents = await bill(books)
    for hours in (0, 1):
        await books.deliver(timedelta(hours=hours))

    async def issue():
        reading = {"account": "regio", "date": "2019-07-31", "locomotive": "41-0233", "mwh": "0.01"}
        await books.send([("ro-traction.energy-reading", reading | {"id": f"late-{len(documents)}"})])
        documents.extend(await books.close("2019-07"))

    assert await kill_at_each_step(books, issue) >= 14
    assert await books.states(documents) == [{"efactura": "delivered"}] * len(documents)
    assert sorted(agency.accepted()) == sorted(each.number for each in documents)
    assert len(agency.uploads) > len(documents), "no kill fell between the agency's answer and its record"
    for document in documents:
        (proof,) = (each.proof for each in await books.history(document) if each.proof)
        assert signed_xml(proof.content) == render_ubl(document)
