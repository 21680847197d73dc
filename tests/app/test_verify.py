import asyncio

import asyncpg
import pytest

from tests.ledger.paying import invoiced, pay, payment
from tests.support import rail
from tollbook_app.verification import verify

TAMPERINGS = [
    ("bg-rail", "facts", "data = replace(data, '200', '201')", "id = 'r2'", "facts = rated: bg-rail 2019-03 account:b"),
    ("bg-rail", "cells", "total = total + 1", "subject = 'account:a'", "facts = rated: bg-rail 2019-03 account:a"),
    ("bg-rail", "entries", 'body = replace(body, \'"A":"1"\', \'"A":"2"\')', "true", "facts = rated"),
    ("ledger", "statements", "total = 7", "account = 'a'", "rated = posted: bg-rail 2019-03 a"),
    ("ledger", "accruals", "net = 7", "account = 'b'", "rated = posted: bg-rail 2019-03 b passage"),
    ("ledger", "journal", "amount = 7", "credit = 'vat' AND account = 'a'", "journal = documents: bg-rail 2019-03 a"),
    ("ledger", "journal", "id = 99", "id = 2", "numbering: journal: entry 2 is missing"),
    ("ledger", "documents", "due_date = '2020-01-01'", "id = 1", "posted = invoiced: bg-rail 2019-03 a 0000000001"),
    ("ledger", "payments", "amount = 999", "true", "payments: payment p"),
    ("ledger", "allocations", "settled = 1", "true", "journal = payments"),
    ("invoicing", "documents", "vat = 1", "id = 2", "document: bg-rail 2019-03 b 0000000002: its vat"),
    ("invoicing", "documents", "body = replace(body, 'Railway', 'Other')", "id = 1", "is not what was issued"),
    ("invoicing", "documents", "body = 'x'", "id = 1", "0000000001: its body cannot be read"),
    ("invoicing", "documents", "serial = 2", "id = 1", "1 is missing"),
]


async def unguarded(books, service, sql):
    await (await books.system.service(service)).store.pool.execute(
        f"BEGIN; SET LOCAL session_replication_role = replica; {sql}; COMMIT"
    )


async def test_a_row_that_was_tampered_with_is_named_in_every_table(books):
    await invoiced(books)
    await pay(books, payment("p", "120", "0000000001"))
    for service, table, change, where, named in TAMPERINGS:
        await unguarded(
            books, service, f"CREATE TABLE kept AS TABLE {table}; UPDATE {table} SET {change} WHERE {where}"
        )
        found = list(map(str, await verify(books.system)))
        assert any(named in each for each in found), (table, change, found)
        await unguarded(books, service, f"DELETE FROM {table}; INSERT INTO {table} TABLE kept; DROP TABLE kept")
    assert await verify(books.system) == []
    await unguarded(books, "invoicing", "DELETE FROM documents WHERE id = 2")
    assert {each.check for each in await verify(books.system)} == {"rated = invoiced", "posted = invoiced", "numbering"}


async def test_the_database_refuses_to_change_facts_postings_documents_and_payments(books):
    tables = {"bg-rail": ["facts"], "invoicing": ["documents"], "ledger": ["journal", "payments", "allocations"]}
    for service, table in ((service, table) for service, own in tables.items() for table in own):
        for sql in (f"UPDATE {table} SET id = id", f"DELETE FROM {table}", f"TRUNCATE {table}"):
            with pytest.raises(asyncpg.InsufficientPrivilegeError, match="append-only"):
                await books.sql(service, sql)


async def test_open_and_changed_months_are_no_breaks_even_while_events_and_closes_flow(books_on_each_log):
    books = books_on_each_log
    await invoiced(books)
    await books.send([rail.run("late"), rail.run("april", date="2019-04-02")])
    months = []
    assert await verify(books.system, None, months.append) == []
    assert [month.state.split()[0] for month in months] == ["changed", "open"]

    async def flow():
        for number in range(12):
            await books.send([rail.run(f"n{number}", account="ab"[number % 2])])
            await (books.close("2019-03") if number % 3 == 0 else asyncio.sleep(0.02))

    flowing = asyncio.create_task(flow())
    while not flowing.done():
        assert await verify(books.system) == []
    await flowing
