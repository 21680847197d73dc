"""Faults that other billing systems have shipped."""

import asyncio
from decimal import Decimal

from tests.support.books import sums
from tests.support.rail import brief, run, setup, tariff, void
from tollbook.samples import sample_account, sample_seller


async def break_inserts(books, service, table, when):
    """Make the first insert that meets a condition fail as a lost connection would, after all before it was done."""
    store = (await books.system.service(service)).store
    await store.pool.execute(f"""
        CREATE SEQUENCE injected_faults;
        CREATE FUNCTION fail_once() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
            IF nextval('injected_faults') = 1 THEN PERFORM pg_terminate_backend(pg_backend_pid()), pg_sleep(10); END IF;
            RETURN NEW;
        END $$;
        CREATE TRIGGER fail_once AFTER INSERT ON {table} FOR EACH ROW WHEN ({when}) EXECUTE FUNCTION fail_once()""")


async def has_failed(books, service):
    return (await books.sql(service, "SELECT is_called FROM injected_faults"))[0][0]


async def test_a_half_cent_and_its_reversal_round_away_from_zero(books):
    await books.load(setup())
    await books.send([run("r1", "25.125")])
    assert brief(await books.close("2019-03")) == [("invoice", "a", "25.13")]
    await books.send([void("r1", 2)])
    assert brief(await books.close("2019-03")) == [("credit_note", "a", "-25.13")]


async def test_an_invoice_credited_in_four_steps_comes_to_nothing_with_its_vat(books):
    await books.load(setup())
    await books.send([run(f"r{n}", "0.334") for n in range(4)])
    await books.close("2019-03")
    for n in range(4):
        await books.send([void(f"r{n}", 2)])
        await books.close("2019-03")
    documents = await books.documents()
    assert [str(d.vat) for d in documents] == ["0.27", "-0.07", "-0.07", "-0.06", "-0.07"]
    assert sums(documents) == {}


async def test_vat_is_taken_of_the_sum_of_many_small_lines(books):
    groups = {f"g{n}": "1" for n in range(50)}
    await books.load(setup() | {"tariffs": [tariff(base_rates=groups)]})
    await books.send([run(group, "0.02", line_group=group) for group in groups])
    [invoice] = await books.close("2019-03")
    assert (len(invoice.lines), invoice.net, invoice.vat) == (50, Decimal("1.00"), Decimal("0.20"))


async def test_a_write_that_fails_after_the_id_was_seen_counts_once(books_on_each_log):
    books = books_on_each_log
    await books.load(setup())
    await break_inserts(books, "bg-rail", "cells", "true")
    await books.send([run("r1")])
    await books.catch_up()
    await books.send([run("r1")])
    assert brief(await books.close("2019-03")) == [("invoice", "a", "100.00")]
    assert await has_failed(books, "bg-rail")


async def test_closes_of_one_period_at_once_issue_one_set_of_documents(books_on_each_log):
    books = books_on_each_log
    await books.load(setup())
    await books.send([run("r1"), run("r2", account="b")])
    closes = await asyncio.gather(*(books.close("2019-03") for _ in range(3)))
    assert sorted(d.number for documents in closes for d in documents) == ["0000000001", "0000000002"]


async def test_a_crash_amid_many_invoices_leaves_no_gap_and_no_repeat(books):
    names = [f"c{n:04}" for n in range(1200)]
    await books.load(setup(*names))
    await break_inserts(books, "invoicing", "documents", "NEW.serial = 1100")
    await books.send([run(name, account=name) for name in names])
    documents = await books.close("2019-03")
    assert [(int(d.number), d.account) for d in documents] == list(enumerate(names, 1))
    assert await has_failed(books, "invoicing")


async def test_a_correction_to_a_month_closed_a_year_ago_gives_a_note(books):
    await books.load(setup())
    await books.send([run("r1"), run("r2", date="2020-03-01")])
    [invoice] = await books.close("2019-03")
    await books.close("2020-03")
    await books.send([run("r1", "90", revision="2")])
    [note] = await books.close("2019-03")
    assert (note.type, note.corrects, note.net) == ("credit_note", invoice.number, -10)


async def bill_intervals(books, period, *intervals):
    terms = {"electricity": {"use": "business", "voltage": "low", "scales": "3", "permitted_kw": "10"}}
    shop = sample_account("bg-energy", "BG", "shop", "Shop", 1) | {"terms": terms}
    await books.load({"sellers": [sample_seller("bg-energy", "BG", "Power")], "accounts": [shop]})
    await books.send(
        ("bg-energy.interval-reading", {"id": start, "account": "shop", "start": start, "end": end, "kwh": kwh})
        for start, end, kwh in intervals
    )
    return {line.code: line.quantity for document in await books.close(period) for line in document.lines}


async def test_half_past_midnight_on_the_first_belongs_to_the_new_month_though_stamped_in_utc(books):
    assert await bill_intervals(books, "2019-03", ("2019-03-31T21:30:00Z", "2019-03-31T21:45:00Z", "100")) == {}
    assert await bill_intervals(books, "2019-04") == {"night": 100}


async def test_the_days_on_which_the_clocks_change_bill_every_kwh_once_in_its_zone(books):
    # At 10 kWh an hour. Both days have 6 peak and 10 day hours; the night has 7 in spring and 9 in autumn.
    spring = ("2019-03-31T00:00:00+02:00", "2019-04-01T00:00:00+03:00", "230")
    autumn = ("2019-10-27T00:00:00+03:00", "2019-10-28T00:00:00+02:00", "250")
    assert await bill_intervals(books, "2019-03", spring) == {"peak": 60, "day": 100, "night": 70}
    assert await bill_intervals(books, "2019-10", autumn) == {"peak": 60, "day": 100, "night": 90}
