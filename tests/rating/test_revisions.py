"""Duplicates, conflicts, revisions, voids, late events and back-dated tariffs."""

import pytest

from tests.support.rail import accounts, brief, run, setup, tariff, void
from tollbook.errors import Refusal
from tollbook.periods import Period
from tollbook_rating import attention


async def dead_letters(books):
    async with (await books.system.rating("bg-rail")).store.read() as db:
        return (await attention.open_dead_letters(db))[1]


async def accrued(books):
    await books.catch_up()
    rows = await books.sql("ledger", "SELECT account, kind, net, provisional FROM accruals WHERE net <> 0")
    return {(account, kind): (str(net), provisional) for account, kind, net, provisional in rows}


async def test_the_same_fact_written_another_way_is_a_duplicate(books):
    await books.load(setup())
    await books.send([run("r1", "100"), run("r1", "100.00", ad_hoc="false", line_group="a")])
    await books.send([run("r1", "100", revision="1")])
    assert brief(await books.close("2019-03")) == [("invoice", "a", "100.00")]
    assert await dead_letters(books) == []


async def test_a_conflict_changes_nothing_and_is_reported_until_a_revision_settles_it(books):
    await books.load(setup())
    await books.send([run("r1", "100"), run("r1", "120")])
    assert brief(await books.close("2019-03")) == [("invoice", "a", "100.00")]
    [letter] = await dead_letters(books)
    assert letter.kind == "conflict"
    assert "km 120 instead of 100" in letter.cause

    await books.send([run("r1", "120", revision="2")])
    assert brief(await books.close("2019-03")) == [("debit_note", "a", "20.00")]
    assert await dead_letters(books) == []


async def test_a_void_that_comes_first_still_withdraws_its_fact(books):
    await books.load(setup())
    await books.send([void("r1", 2)])
    await books.send([run("r1"), run("r2", "7")])
    assert brief(await books.close("2019-03")) == [("invoice", "a", "7.00")]

    await books.send([run("r1", "5", revision="3")])
    assert brief(await books.close("2019-03")) == [("debit_note", "a", "5.00")]


async def test_a_revision_moves_a_fact_to_another_account_and_month(books_on_each_log):
    books = books_on_each_log
    await books.load(setup())
    await books.send([run("r1")])
    [invoice] = await books.close("2019-03")
    await books.send([run("r1", account="b", date="2019-04-01", revision="2")])

    assert brief(await books.close("2019-04")) == [("invoice", "b", "100.00")]
    [note] = await books.close("2019-03")
    assert (note.type, note.corrects, note.gross) == ("credit_note", invoice.number, -invoice.gross)


async def test_a_new_tariff_version_at_the_same_rates_issues_nothing(books):
    await books.load(setup())
    await books.send([run("r1"), run("r2", date="2019-03-20")])
    await books.close("2019-03")
    await books.load({"tariffs": [tariff(valid_from="2019-03-15")]})
    assert await books.close("2019-03") == []


async def test_a_replaced_tariff_rates_only_its_own_months_again(books):
    await books.load(setup() | {"tariffs": [tariff("1"), tariff("2", "2019-04-01")]})
    await books.send([run("r1"), run("r2", date="2019-04-30")])
    await books.close("2019-03")
    await books.close("2019-04")
    await books.load({"tariffs": [tariff("1.5")]})

    [note] = await books.close("2019-03")
    assert [(str(line.quantity), str(line.amount)) for line in note.lines] == [("-100", "-100.00"), ("100", "150.00")]
    assert await books.close("2019-04") == []
    assert len(await books.sql("gateway", "SELECT FROM entries WHERE subject = 'tariff:'")) == 3


@pytest.mark.parametrize(
    ("event", "named", "cure"),
    [
        (run("r2", account="c"), "account c", {"accounts": accounts("c")}),
        (run("r2", line_group="B"), "line_group B", {"tariffs": [tariff(base_rates={"A": "1", "B": "1"})]}),
    ],
)
async def test_an_event_waits_for_its_setup_and_nobody_is_billed_meanwhile(books, event, named, cure):
    await books.load(setup())
    await books.send([run("r1"), event])
    with pytest.raises(Refusal, match=named):
        await books.close("2019-03")
    assert await books.documents() == []

    await books.load(cure)
    assert sum(document.net for document in await books.close("2019-03")) == 200


async def test_a_month_without_a_tariff_holds_only_itself(books):
    await books.load(setup())
    await books.send([run("r1", date="2017-12-31"), run("r2", date="2026-01-01"), run("r3")])
    with pytest.raises(Refusal, match="no bg-rail tariff is in force on 2017-12-31"):
        await books.close("2017-12")
    with pytest.raises(Refusal, match="BGN, which does not reach 2026-01"):
        await books.close("2026-01")
    assert brief(await books.close("2019-03")) == [("invoice", "a", "100.00")]

    await books.send([void("r1", 2)])
    assert await books.close("2017-12") == []


async def test_a_hold_in_one_regime_stops_the_close_of_all_unless_it_is_left_out(books):
    await books.load(setup())
    flow = {"id": "f", "account": "nobody", "point": "sakiai-exit", "date": "2019-03-01", "mwh": "1"}
    await books.send([run("r1"), ("lt-gas.flow", flow)])
    with pytest.raises(Refusal, match="lt-gas"):
        await books.close("2019-03")
    assert brief(await books.close("2019-03", regimes=["bg-rail"])) == [("invoice", "a", "100.00")]


async def test_a_month_that_has_not_ended_does_not_close(books):
    await books.load(setup())
    with pytest.raises(Refusal, match="has not ended"):
        await books.close(Period.of(books.system.regimes["bg-rail"].country.today()).plus(1))


async def test_unused_capacity_accrues_through_the_latest_run_until_the_close(books):
    plan = {"id": "p", "account": "a", "date": "2019-03-01", "until": "2019-03-31", "train": "1", "reason": "annual"}
    await books.load(setup())
    await books.send([("bg-rail.schedule-change", plan | {"km": "100"}), run("r1", date="2019-03-02")])
    # Through the 2nd, 100 of 200 km are unused: 20 at a half, 20 at three quarters and 60 in full.
    assert await accrued(books) == {("a", "passage"): ("100.00", False), ("a", "unused_capacity"): ("85.00", True)}

    await books.close("2019-03")
    # In the whole month 3,000 of 3,100 km are: 310 at a half, 310 at three quarters and 2,380 in full.
    assert (await accrued(books))["a", "unused_capacity"] == ("2767.50", False)


async def test_a_close_is_refused_when_the_ledger_lacks_a_statement(books):
    await books.load(setup())
    await books.send([run("r1"), run("r2", account="b")])
    await books.catch_up()
    await books.sql("ledger", "DELETE FROM statements WHERE account = 'b'")
    with pytest.raises(Refusal, match=r"holds 100\.00 where rating published 200\.00"):
        await books.close("2019-03")
