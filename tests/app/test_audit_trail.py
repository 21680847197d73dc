"""The audit trail says how each action ended."""

import asyncio
from pathlib import Path

import asyncpg
import pytest

import tollbook_gateway
from tests.support import rail
from tollbook.errors import Refusal
from tollbook.payments import AssignPayment
from tollbook_app import payments
from tollbook_app.intake import imports_of
from tollbook_app.rebuild import rebuild
from tollbook_app.webhooks import Hooks
from tollbook_gateway.audit import Trail
from tollbook_gateway.tokens import Tokens


async def latest(books):
    [entry] = await Trail(books.gateway.store).entries("", 0, 1)
    return entry


async def refused(books, action, work):
    before = len(await Trail(books.gateway.store).entries("", 0, 1000))
    with pytest.raises(Refusal):
        await work
    entries = await Trail(books.gateway.store).entries("", 0, 1000)
    assert (len(entries) - before, entries[0].action, entries[0].outcome) == (1, action, "refused")
    return entries[0].result


async def annul(books, document, reason="wrong name"):
    return await books.finish(await books.gateway.annul(document.id, document.number, reason, "test"))


async def test_each_action_is_recorded_once_with_its_outcome(books, tmp_path):
    gateway, setup = books.gateway, rail.setup()
    (tmp_path / "bad.yaml").write_text("accounts:\n- {id: a, regime: nowhere}\n")
    assert "nowhere" in await refused(books, "load", books.add_files(tmp_path / "bad.yaml"))
    assert not await gateway.has_loaded_other_than("anything")
    await books.load(setup)
    (tmp_path / "runs.csv").write_text("no,such\n1,2\n")
    await refused(books, "import", books.add_files(tmp_path / "runs.csv"))
    await books.send([rail.run("one", "100"), rail.run("odd", "5", date="2019-04-02", account="nobody")])
    assert "has not ended" in await refused(books, "close", books.close("2099-01"))
    assert "nobody" in await refused(books, "close", books.close("2019-04"))
    await refused(books, "confirm", gateway.confirm("unknown", "test"))
    assert "nobody" in await refused(books, "draft", books.draft("2019-04"))
    draft, _ = await books.draft("2019-03", strict=True)
    assert ((done := await latest(books)).action, done.outcome) == ("draft", "done")
    assert done.detail == f"2019-03 of bg-rail, strict (request {draft})"

    [invoice] = await books.close("2019-03")
    assert ((done := await latest(books)).outcome, done.result) == ("done", "2019-03: 1 document issued")
    assert "already has the particulars" in await refused(books, "annul", annul(books, invoice))
    assert "reason" in await refused(books, "annul", annul(books, invoice, " "))
    asked = AssignPayment("", "unknown", invoice.id, None, False)
    await refused(books, "assign", payments.assign(gateway, gateway.wait, asked, ("test", "assign", "unknown")))
    await refused(books, "undo", (await imports_of(books.system)).undo(9, "test"))
    await refused(books, "revoke token", Tokens(gateway.store).revoke(9, "test"))

    hooks = Hooks((await books.system.console()).store.pool, Trail(gateway.store), "test")
    await refused(books, "remove webhook", hooks.remove(9))
    await refused(books, "add webhook", hooks.add("https://me:secret@127.0.0.1/"))
    assert not await Trail(gateway.store).entries("secret", 0, 1)
    await rebuild(books.system, "test")
    assert ((done := await latest(books)).action, done.outcome) == ("rebuild", "done")
    for table in ("audit", "audit_awaited", "audit_endings"):
        with pytest.raises(asyncpg.PostgresError):
            await books.sql("gateway", f"DELETE FROM {table}")


@pytest.mark.parametrize(("error", "outcome"), [(OSError("full"), "failed"), (asyncio.CancelledError(), "pending")])
async def test_an_action_that_breaks_off_does_not_read_as_done(books, error, outcome):
    with pytest.raises(type(error)):
        async with Trail(books.gateway.store).doing("test", "rebuild", ""):
            raise error
    assert (await latest(books)).outcome == outcome


async def test_entries_from_before_outcomes_were_recorded_get_theirs(books):
    setup, gateway = rail.setup(), books.gateway
    await books.load(setup)
    await books.send([rail.run("one", "100")])
    [invoice] = await books.close("2019-03")
    await refused(books, "annul", annul(books, invoice))
    setup["accounts"][0]["name"] = "Renamed (sample)"
    await books.load(setup)
    await annul(books, invoice)
    asked = AssignPayment("", "unknown", invoice.id, None, False)
    forgetting = payments.assign(gateway, lambda id: gateway.wait(id, forget=True), asked, ("test", "assign", ""))
    await refused(books, "assign", forgetting)

    migration = Path(tollbook_gateway.__file__).with_name("migrations") / "006_outcomes.sql"
    await gateway.store.pool.execute(f"DROP TABLE audit_awaited, audit_endings, close_reports; {migration.read_text()}")
    entries = (await Trail(gateway.store).entries("", 0, 5))[::-1]
    assert [(each.action, each.outcome) for each in entries] == [
        *(("close", "done"), ("annul", "refused"), ("load", "done"), ("annul", "done"), ("assign", "unknown"))
    ]
    assert "already has the particulars" in entries[1].result
