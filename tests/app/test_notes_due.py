"""A month has notes due exactly when closing it again issues something, and for as much."""

import asyncio
from decimal import Decimal

from msgspec.structs import replace

from tests.support import rail
from tests.support.books import PATIENCE_SECONDS
from tollbook.charges import Rated
from tollbook.corrections import bill_of, billed_by
from tollbook.notes_due import Due, added, due
from tollbook.periods import Period
from tollbook_app import status
from tollbook_app.close_reports import forms, making
from tollbook_app.rebuild import passed_on, rebuild
from tollbook_app.regimes import REGIMES
from tollbook_app.site import Site
from tollbook_read_model import notes_due

MARCH = "2019-03"


async def standing(books, period=MARCH):
    """The state, notes due and accounts kept back, on which `status` and the console must agree."""
    await books.catch_up()
    model, log = await books.system.console(), await books.system.log()
    async with asyncio.timeout(PATIENCE_SECONDS):
        await passed_on(await books.system.ledger(), log)
        await passed_on(model, log)
        while await notes_due.being_checked(model.store.pool):
            await asyncio.sleep(0.02)
    [shown] = await status.closed_months(Site(books.gateway, model, None), period)
    [printed] = await status.month_states(books.system, period)
    assert (shown.state, shown.notes_due, shown.kept_back) == (printed.state, printed.notes_due, printed.kept_back)
    return shown.state, shown.notes_due, shown.kept_back


async def foretold(books):
    """Closes again, checks that this issues what was due, and gives that."""
    state, dues, _ = await standing(books)
    issued = await books.close(MARCH)
    assert dues == added(Due(d.currency, 1, d.net, d.vat, max(d.gross, 0), min(d.gross, 0)) for d in issued)
    assert state == ("changed" if issued else "closed")
    assert await standing(books) == ("closed", [], ())
    return [(each.documents, str(each.net), str(each.vat)) for each in dues]


async def test_what_is_due_is_what_the_next_close_issues(books):
    setup = rail.setup("a", "b", "c")
    await books.load(setup)
    await books.send([rail.run("of-a"), rail.run("of-b", account="b")])
    [invoice, _] = await books.close(MARCH)

    await books.send([rail.run("of-a", "110", revision="2"), rail.run("of-b", "90", account="b", revision="2")])
    assert (await standing(books))[1] == [Due("BGN", 2, 0, 0, Decimal(12), Decimal(-12))]
    assert await foretold(books) == [(2, "0.00", "0.00")], "one account up and another down"

    await books.send([rail.run("of-b", "90", account="c", revision="3")])
    assert await foretold(books) == [(2, "0.00", "0.00")], "one account gone and another new"

    await books.send([rail.run("of-a", "110", revision="3", date="2019-03-09")])
    setup["accounts"][0]["name"] = "Renamed (sample)"
    await books.load(setup)
    await books.finish(await books.gateway.annul(invoice.id, invoice.number, "name", "test"))
    assert await foretold(books) == [], "a correction and an annulment that change no amount"

    await books.load({"tariffs": [rail.tariff(vat_rate="0.09")]})
    await books.catch_up()
    await rebuild(books.system, "test")
    assert await foretold(books) == [(4, "0.00", "-22.00")], "VAT alone"


async def test_a_note_is_due_where_one_code_goes_up_and_another_down(books):
    await books.load(rail.setup())
    await books.send([rail.run("of-a")])
    [invoice] = await books.close(MARCH)

    def due_for(**amounts):
        bill = bill_of(invoice, tuple(replace(invoice.lines[0], code=c, amount=Decimal(a)) for c, a in amounts.items()))
        return due([Rated(bill.billing, (bill.charge,))], billed_by([invoice]))

    assert due_for(passage=100) == []
    assert due_for(passage=60, other=40) == [Due("BGN", 1, 0, 0, 0, 0)]


async def test_a_partly_billed_month_names_who_is_kept_back(books):
    await books.load(rail.setup("a"))
    await books.send([rail.run("of-a"), rail.run("of-b", account="b")])
    await books.close(MARCH, except_held=True)
    assert await standing(books) == ("partly billed", [], ("b",))

    await books.load(rail.setup("a", "b"))
    assert await standing(books) == ("partly billed", [Due("BGN", 1, 100, 20, 120, 0)], ("b",))
    await books.close(MARCH)
    assert await standing(books) == ("closed", [], ())


async def test_a_month_is_partly_billed_also_where_no_known_account_is_kept_back(books):
    setup, events = REGIMES["bg-energy"].sample(Period(MARCH), 3)
    events = list(events)
    kind, fields = next(event for event in events if event[0] == "bg-energy.heat-reading")
    await books.load(setup)
    await books.send([*events, (kind, fields | {"id": "odd", "substation": "unknown"})])
    await books.close(MARCH, except_held=True)
    assert await standing(books) == ("partly billed", [], ())
    [report] = await making.of_month(books.system, Period(MARCH))
    assert "unknown" in forms.text(report).partition("Because")[2]


async def test_months_that_were_closed_before_they_were_watched_are_checked(books):
    await books.load(rail.setup())
    await books.send([rail.run("of-a")])
    await books.close(MARCH)
    await books.send([rail.run("late", "5")])
    before = await standing(books)
    async with (await books.system.console()).store.write() as transaction:
        await transaction.db.execute("TRUNCATE watched, unchecked, notes_due, months_due")
    assert await standing(books) == before == ("changed", [Due("BGN", 1, 5, 1, 6, 0)], ())
