"""Books outlive their machine and their version of Tollbook."""

import asyncio
import json
import stat

import pytest

from tests.app.make_stored_books import STORED_BOOKS
from tests.support import rail
from tests.support.books import open_books
from tests.support.command import tollbook
from tests.support.servers import fresh_database
from tollbook_app import backups
from tollbook_app.system import open_system
from tollbook_app.verification import verify
from tollbook_runtime.settings import Settings


async def command(*arguments, **options):
    return await asyncio.to_thread(tollbook, *arguments, **options)


async def test_books_go_from_a_server_to_a_folder_and_back_and_bill_on(books, postgres, tmp_path):
    first, second, data = tmp_path / "first.dump", tmp_path / "second dump", tmp_path / "data"
    await books.load(rail.setup())
    await books.send([rail.run("r1")])
    [invoice] = await books.close("2019-03")
    await command("backup", first, "--database", books.system.settings.database)
    assert stat.S_IMODE(first.stat().st_mode) == 0o600

    await command("restore", first, "--data", data)
    async with open_system(Settings(data=data)) as system:
        gateway = await system.gateway()
        await type(books)(system, gateway).send([rail.run("r2", "5")])
        await command("backup", second, "--data", data)

    with fresh_database(postgres) as url:
        await command("restore", second, "--database", url)
        async with open_books(Settings(database=url)) as restored:
            [note] = await restored.close("2019-03")
            assert (note.number, note.corrects, str(note.net)) == ("0000000002", invoice.number, "5.00")
            assert await verify(restored.system) == []
            with pytest.raises(Exception, match="append-only"):
                await restored.sql("invoicing", "DELETE FROM documents")


async def test_neither_a_backup_nor_a_restore_overwrites_and_half_a_backup_restores_nothing(books, postgres, tmp_path):
    file, url = tmp_path / "books.dump", books.system.settings.database
    await backups.dump(books.system, file, "--format=custom")
    assert "overwrites nothing" in (await command("backup", file, "--database", url, status=1)).stderr
    assert "books here already" in (await command("restore", file, "--database", url, status=1)).stderr
    file.write_bytes(file.read_bytes()[:-200])
    with fresh_database(postgres) as empty:
        assert "nothing was changed" in (await command("restore", file, "--database", empty, status=1)).stderr
        async with open_system(Settings(database=empty)) as system:
            assert not await backups.has_tables(system)


async def test_books_of_a_newer_version_are_refused(books):
    await books.sql("invoicing", "INSERT INTO migrations VALUES ('tollbook_invoicing', 999)")
    done = await command("invoices", "--database", books.system.settings.database, status=1)
    assert "written by a newer Tollbook" in done.stderr


def test_a_folder_of_another_postgresql_is_refused(tmp_path):
    (tmp_path / "postgres").mkdir()
    (tmp_path / "postgres/PG_VERSION").write_text("99\n")
    assert "written by PostgreSQL 99" in tollbook("invoices", "--data", tmp_path, status=1).stderr


async def test_the_stored_books_open_verify_and_take_a_correction(embedded_settings):
    async with open_system(embedded_settings) as system:
        await backups.run(system, "psql", "--no-psqlrc", "--set=ON_ERROR_STOP=1", f"--file={STORED_BOOKS}")
    async with open_books(embedded_settings) as books:
        stored = await books.documents()
        assert {d.regime for d in stored} == set(books.system.regimes)
        assert await verify(books.system) == []
        assert await books.close("2019-03") == []

        invoice = next(d for d in stored if (d.kind, d.period, d.type) == ("heat", "2019-03", "invoice"))
        [(revision, data)] = await books.sql(
            "bg-energy",
            "SELECT revision, data FROM facts WHERE (type, id) = ('bg-energy.heat-reading', '2019-03') "
            "ORDER BY revision DESC LIMIT 1",
        )
        await books.send([("bg-energy.heat-reading", json.loads(data) | {"revision": str(revision + 1), "mwh": "50"})])
        [note] = await books.close("2019-03")
        assert (note.type, note.corrects, note.id) == ("debit_note", invoice.number, len(stored) + 1)
        assert await verify(books.system) == []
