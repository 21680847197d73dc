"""`tollbook migrate --roles` on real PostgreSQL."""

import uuid
from contextlib import asynccontextmanager
from urllib.parse import urlsplit

import asyncpg
import pytest

from tests.deploy.containers import make_secrets
from tests.support.servers import fresh_database
from tollbook.errors import Refusal
from tollbook_cli.repair import migrate
from tollbook_runtime.settings import Settings

SERVICES = "gateway bg_rail ro_traction bg_energy lt_gas ledger invoicing delivery console".split()  # noqa: SIM905


@pytest.fixture(scope="module")
def books(postgres, kafka):
    """Shared by these tests, each of which migrates them again."""
    with fresh_database(postgres) as url:
        yield Settings(database=url, kafka=kafka, topic_prefix=f"roles-{uuid.uuid4().hex[:8]}")


@pytest.fixture(autouse=True)
def passwords(tmp_path, monkeypatch):
    for name, password in make_secrets(tmp_path / ".env").items():
        monkeypatch.setenv(name, password)


def role(books, login):
    return f"{urlsplit(books.database).path[1:]}_{login}"


@asynccontextmanager
async def session(books, login=None):
    db = await asyncpg.connect(books.database, user=login and role(books, login))
    try:
        yield db
    finally:
        await db.close()


async def test_a_role_reads_only_the_schemas_that_its_service_uses(books):
    await migrate(books, roles=True)
    expected = {name: {name} for name in SERVICES} | {"clerk": set(SERVICES)}
    expected["console"] = expected["api"] = {"console", "gateway"}
    for login, own in expected.items():
        async with session(books, login) as db:
            for schema in SERVICES:
                if schema in own:
                    assert await db.fetchval(f"SELECT count(*) FROM tollbook_{schema}.outbox") == 0
                else:
                    with pytest.raises(asyncpg.InsufficientPrivilegeError):
                        await db.fetch(f"SELECT * FROM tollbook_{schema}.outbox")


async def test_no_role_can_undo_what_keeps_the_journal_append_only(books):
    await migrate(books, roles=True)
    for login in ("ledger", "clerk"):
        async with session(books, login) as db:
            await db.execute("SET search_path = tollbook_ledger")
            for sql in (
                "DELETE FROM journal",
                "TRUNCATE journal",
                "DROP TRIGGER append_only ON journal",
                "ALTER TABLE journal DISABLE TRIGGER append_only",
                "CREATE OR REPLACE TRIGGER append_only BEFORE INSERT ON journal EXECUTE FUNCTION refuse_change()",
                "DROP FUNCTION refuse_change CASCADE",
                "SET session_replication_role = replica",
                "DROP TABLE journal",
                "DELETE FROM migrations",
            ):
                with pytest.raises(asyncpg.InsufficientPrivilegeError):
                    await db.execute(sql)


async def test_a_table_of_a_later_migration_is_usable_by_its_own_service_at_once(books):
    await migrate(books, roles=True)
    async with session(books) as owner:
        await owner.execute("CREATE TABLE tollbook_ledger.later (id serial, note text)")
    async with session(books, "ledger") as db:
        assert await db.fetchval("INSERT INTO tollbook_ledger.later (note) VALUES ('') RETURNING id") == 1


async def test_a_role_that_already_has_greater_rights_is_refused(books):
    await migrate(books, roles=True)
    async with session(books) as owner:
        await owner.execute(f"GRANT pg_read_all_data TO {role(books, 'ledger')}")
        try:
            with pytest.raises(Refusal, match="_ledger exists"):
                await migrate(books, roles=True)
        finally:
            await owner.execute(f"REVOKE pg_read_all_data FROM {role(books, 'ledger')}")


async def test_every_missing_or_unusable_password_is_named(books, monkeypatch):
    monkeypatch.delenv("TOLLBOOK_PASSWORD_LT_GAS")
    monkeypatch.setenv("TOLLBOOK_PASSWORD_API", "line\nbreak")
    with pytest.raises(Refusal) as refused:
        await migrate(books, roles=True)
    assert list(refused.value.details) == [
        "TOLLBOOK_PASSWORD_LT_GAS is not set",
        "TOLLBOOK_PASSWORD_API may hold only printable ASCII characters",
    ]


async def test_a_deployment_without_a_password_for_delivery_gets_its_other_roles(kafka_settings, monkeypatch, capsys):
    monkeypatch.delenv("TOLLBOOK_PASSWORD_DELIVERY")
    await migrate(kafka_settings, roles=True)
    assert "No role for delivery" in capsys.readouterr().out
    async with session(kafka_settings, "clerk") as db:
        assert await db.fetchval("SELECT count(*) FROM tollbook_delivery.deliveries") == 0
        assert not await db.fetch("SELECT FROM pg_roles WHERE rolname = $1", role(kafka_settings, "delivery"))


async def test_the_embedded_log_is_migrated_but_cannot_be_split_among_roles(embedded_settings, capsys):
    await migrate(embedded_settings)
    assert "ledger" in capsys.readouterr().out
    with pytest.raises(Refusal, match="--roles needs --kafka"):
        await migrate(embedded_settings, roles=True)
