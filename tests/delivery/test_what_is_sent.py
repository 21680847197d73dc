"""Which documents go, by which channel, and which never do."""

import io
import json
from datetime import timedelta

import pytest
from aiokafka import TopicPartition
from aiokafka.admin import AIOKafkaAdminClient, RecordsToDelete
from pypdf import PdfReader

from tests.app.make_stored_books import STORED_BOOKS
from tests.delivery.harness import delivering_books
from tests.delivery.post_office import BY_MAIL, bill, railway
from tests.support import rail
from tollbook.errors import Refusal
from tollbook.events import ACCOUNT
from tollbook_app import backups, deliveries
from tollbook_app.rebuild import rebuild
from tollbook_app.system import open_system
from tollbook_delivery import records
from tollbook_read_model.deliveries import MonthOfDeliveries, every, months
from tollbook_read_model.paging import Where, Window
from tollbook_runtime.settings import Settings

MARCH = Where(period="2019-03")


async def test_neither_a_draft_nor_the_back_catalogue_goes_until_asked_and_then_once(books, post):
    await bill(books, railway({}))
    with pytest.raises(Refusal, match="not turned any channel on"):
        await deliveries.send(books.gateway, await books.view(), MARCH, None, "test")
    await books.load(railway())
    await books.send([rail.run("late")])
    draft, _ = await books.draft("2019-03")
    await books.deliver()
    assert post.recipients == []

    await books.confirm(draft)
    await books.deliver()
    assert [message["Subject"][:29] for message in post.messages] == ["Дебитно известие № 0000000003"]
    assert (await months(await books.view(), Where(), Window())).items == [
        MonthOfDeliveries("bg-rail", "2019-03", delivered=1, waiting=0, failed=0, not_sent=2)
    ]
    for _ in range(2):
        assert await deliveries.send(books.gateway, await books.view(), MARCH, None, "test") == 3
        await books.deliver()
    assert post.recipients == ["a@example.com", "a@example.com", "b@example.com"]
    await books.pass_on("bg-rail", "ledger")
    for reader in ("bg-rail", "ledger", "invoicing", "console"):
        assert await books.sql(reader, "SELECT FROM dead_letters") == []


@pytest.mark.slow
async def test_a_rebuild_sends_nothing_and_keeps_what_was_sent(books, post):
    await bill(books, railway({}))
    await books.load(railway())
    await books.send([rail.run("late")])
    await books.close("2019-03")
    await books.deliver()
    before = await every(await books.view(), Where())
    await rebuild(books.system, "test")
    await books.deliver()
    assert len(post.messages) == len(before) == 1
    assert await every(await books.view(), Where()) == before


@pytest.mark.slow
async def test_upgraded_books_send_only_the_old_document_that_is_asked_for(embedded_settings, post):
    async with open_system(embedded_settings) as system:
        await backups.run(system, "psql", "--no-psqlrc", "--set=ON_ERROR_STOP=1", f"--file={STORED_BOOKS}")
    async with delivering_books(embedded_settings) as books:
        old = (await books.documents(regime="bg-rail"))[0]
        rows = await books.sql("invoicing", "SELECT subject, body FROM parties WHERE regime = 'bg-rail'")
        stored = {subject: json.loads(body) for subject, body in rows}
        seller = stored[f"seller:{old.seller.id}"] | {"delivery": BY_MAIL | {"print": True}}
        await books.load(
            {"sellers": [seller], "accounts": [stored[ACCOUNT + old.account] | {"email": "a@example.com"}]}
        )
        await books.deliver()
        await rebuild(books.system, "test")
        await books.deliver()
        assert await every(await books.view(), Where()) == []
        await deliveries.send(books.gateway, await books.view(), Where(id=old.id), None, "test")
        await books.deliver()
    assert [(each["To"].addresses[0].addr_spec, old.number in each["Subject"]) for each in post.messages] == [
        ("a@example.com", True)
    ]


async def test_an_annulled_document_is_withdrawn_and_its_replacement_says_so(books, post):
    post.answers["a@example.com"] = "451 later"
    [old] = await bill(books, railway(a={"email": "a@example.com"}))
    await books.deliver()
    post.answers.clear()
    address = {"street": "2 Right Street", "city": "Sofia", "country": "BG"}
    await books.load(railway(a={"email": "a@example.com", "address": address}))
    [new] = await books.finish(await books.gateway.annul(old.id, old.number, "Wrong street", "test"))
    await books.deliver(timedelta(hours=1))
    assert await books.states([old, new]) == [{"email": "withdrawn"}, {"email": "delivered"}]
    [message] = post.messages
    assert f"заменя анулирания № {old.number}" in message.get_body().get_content()


async def test_those_whom_no_channel_reaches_fail_or_are_printed_in_postal_order(books, post):
    def at(code):
        return {"address": {"street": "1 Sample Street", "city": "Sample", "postal_code": code, "country": "BG"}}

    accounts = {"a": at("9000"), "b": {"email": "b@example.com"}, "c": at(None), "d": at("1000")}
    a, b, c, d = await bill(books, railway(**accounts))
    await books.deliver()
    assert "has no e-mail address" in (await books.deliveries(a))["email"].note
    await books.load(railway(BY_MAIL | {"print": True}, **accounts))
    await deliveries.retry(books.gateway, await books.view(), "test")
    await books.deliver()

    db = await books.view()
    run = await deliveries.print_run(db)
    merged = PdfReader(io.BytesIO(await deliveries.merged_pdf(books.gateway, db, run, duplex=True)))
    firsts = [merged.get_destination_page_number(each) for each in merged.outline]
    assert [first % 2 for first in firsts] == [0, 0, 0]
    for first, document in zip(firsts, (d, a, c), strict=True):
        assert document.number in merged.pages[first].extract_text()

    await books.send([rail.run("late")])
    [note] = await books.close("2019-03")
    await books.deliver()
    assert await deliveries.print_run(await books.view(), through=run.through) == run
    await deliveries.mark_printed(books.gateway, run, "test", "on paper")
    await books.deliver()
    assert await books.states([a, b, note]) == [
        {"email": "withdrawn", "print": "delivered"},
        {"email": "delivered"},
        {"print": "waiting"},
    ]

    await books.load(railway(BY_MAIL | {"print": True}, **accounts | {"d": at("1001")}))
    await books.finish(await books.gateway.annul(d.id, d.number, "Wrong postal code", "test"))
    assert (await deliveries.print_run(await books.view(), again=True)).documents == [a.id, c.id]


async def test_what_was_on_its_way_at_a_backup_is_held_and_turning_a_channel_off_stops_what_waits(books, post):
    documents = await bill(books, railway())
    async with (await books.system.delivery()).store.write() as transaction:
        assert await records.hold_after_restore(transaction) == 0
    await books.deliver()
    assert await books.states(documents) == [{"email": "failed"}] * 2 and post.recipients == []
    await deliveries.retry(books.gateway, await books.view(), "test", document=documents[1].id)
    await books.deliver()
    assert post.recipients == ["b@example.com"]

    await books.send([rail.run("late")])
    notes = await books.close("2019-03")
    await books.load(railway({}))
    await books.deliver()
    assert await books.states(notes) == [{"email": "withdrawn"}] and post.recipients == ["b@example.com"]


@pytest.mark.slow
async def test_books_that_move_to_kafka_mail_to_the_address_last_loaded(embedded_settings, kafka_settings, post):
    async with delivering_books(embedded_settings) as books:
        await bill(books, railway({}, a={"email": "old@example.com"}))
        await books.deliver()
        await books.view()
        await books.load(railway({}, a={"email": "new@example.com"}))
        await books.catch_up()
        await books.pass_on("gateway", "bg-rail", "ledger", "invoicing", "ledger", "gateway")
    async with delivering_books(kafka_settings) as books:
        await books.load({"sellers": railway()["sellers"]})
        await books.deliver()
        assert post.recipients == []
        await deliveries.send(books.gateway, await books.view(), MARCH, None, "test")
        await books.deliver()
    assert post.recipients == ["new@example.com"]


@pytest.mark.slow
async def test_what_waited_at_a_backup_is_held_after_a_restore(books, post, tmp_path):
    documents = await bill(books, railway())
    await backups.back_up(books.system.settings, tmp_path / "backup")
    await books.deliver()
    settings = Settings(data=tmp_path / "restored")
    await backups.restore(settings, tmp_path / "backup")
    async with delivering_books(settings) as restored:
        await restored.deliver()
        assert await restored.states(documents) == [{"email": "failed"}] * 2
        assert len(post.messages) == 2
        await deliveries.retry(restored.gateway, await restored.view(), "test")
        await restored.deliver()
    assert len(post.messages) == 4 and len({message["Message-ID"] for message in post.messages}) == 2


@pytest.mark.slow
async def test_a_service_that_is_newer_than_its_topics_raises_no_alarm_but_a_later_loss_does(kafka_settings, post):
    async def expire(books):
        await books.pass_on("invoicing", "ledger", "console")
        ends = await (await books.system.log()).ends(["documents"])
        admin = AIOKafkaAdminClient(bootstrap_servers=kafka_settings.kafka)
        await admin.start()
        try:
            name = f"{kafka_settings.topic_prefix}.documents"
            await admin.delete_records({TopicPartition(name, n): RecordsToDelete(end) for (_, n), end in ends.items()})
        finally:
            await admin.close()

    async with delivering_books(kafka_settings) as books:
        await bill(books, railway({}))
        await expire(books)
        await books.load(railway())
        await books.send([rail.run("late")])
        await books.close("2019-03")
        await books.deliver()
        assert post.recipients == ["a@example.com"]
        assert await books.sql("delivery", "SELECT FROM gaps UNION ALL SELECT FROM dead_letters") == []

        await books.send([rail.run("later")])
        await books.close("2019-03")
        await expire(books)
        await books.deliver()
        assert await books.sql("delivery", "SELECT FROM gaps")
