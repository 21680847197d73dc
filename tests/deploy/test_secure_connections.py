"""Kafka over TLS and SASL, and PostgreSQL over TLS, against real servers."""

import asyncio
import uuid
from urllib.parse import quote

import pytest

from tests.deploy.secure_servers import OWNER_PASSWORD, SCRAM_PASSWORD
from tests.support.command import tollbook
from tollbook.errors import Refusal
from tollbook_runtime.database import Database
from tollbook_runtime.logs.kafka import KafkaLog
from tollbook_runtime.settings import Settings
from tollbook_runtime.tasks import cancel


@pytest.fixture
def connect(secure_kafka, certificates):
    """Opens a log on a listener, with the settings that suit it unless others are given."""

    def opened(listener, authority="ca.pem", **changes):
        suited = {"kafka": getattr(secure_kafka, listener), "topic_prefix": f"secure-{uuid.uuid4().hex[:8]}"}
        if "tls" in listener:
            suited |= {"kafka_tls": True, "kafka_ca_file": certificates / authority}
        if "sasl" in listener:
            suited |= {"kafka_username": "scram", "kafka_password": SCRAM_PASSWORD}
        return KafkaLog(Settings(**suited | changes)).open(["setup"])

    return opened


@pytest.mark.parametrize(
    ("listener", "mechanism"), [("tls", "PLAIN"), ("sasl", "SCRAM-SHA-256"), ("sasl_tls", "SCRAM-SHA-512")]
)
async def test_a_message_goes_there_and_back(connect, listener, mechanism):
    received = asyncio.Queue()

    async def from_the_start():
        return {}

    async with connect(listener, kafka_sasl_mechanism=mechanism) as log, asyncio.timeout(60):
        await log.publish("setup", [(b"key", b"value")])
        assert await log.ends(["setup"]) == {("setup", 0): 1}
        reading = asyncio.create_task(log.consume("reader", ["setup"], from_the_start, received.put))
        try:
            assert [record.value for record in await received.get()] == [b"value"]
        finally:
            await cancel([reading])


@pytest.mark.parametrize(
    ("listener", "changes", "cause"),
    [
        ("sasl", {"kafka_password": "wrong"}, "invalid credentials"),
        ("sasl_tls", {"kafka_password": "wrong", "kafka_sasl_mechanism": "PLAIN"}, "Invalid username or password"),
        ("tls", {"authority": "other-ca.pem"}, "certificate verify failed"),
        ("tls", {"authority": "missing.pem"}, "No such file"),
        ("sasl", {"kafka_username": None}, "SASL settings"),
        ("tls", {"kafka_tls": False}, "TLS"),
    ],
)
async def test_wrong_kafka_settings_are_refused_with_their_cause(connect, listener, changes, cause):
    with pytest.raises(Refusal, match=f"cannot use Kafka at .*{cause}"):
        async with connect(listener, **changes):
            pass


def test_a_service_with_a_wrong_kafka_password_stops_and_does_not_show_it(secure_kafka, database_url, monkeypatch):
    monkeypatch.setenv("TOLLBOOK_KAFKA_USERNAME", "scram")
    monkeypatch.setenv("TOLLBOOK_KAFKA_PASSWORD", "not-the-password")
    done = tollbook("serve", "ledger", "--database", database_url, "--kafka", secure_kafka.sasl, status=1)
    assert "tollbook: cannot use Kafka" in done.stderr
    assert "not-the-password" not in done.stderr


@pytest.fixture
def url(tls_postgres, certificates):
    def built(password=OWNER_PASSWORD, host="127.0.0.1", mode="verify-full", authority="ca.pem"):
        address = f"tollbook_owner:{quote(password)}@{host}:{tls_postgres}"
        return f"postgresql://{address}/tollbook?sslmode={mode}&sslrootcert={certificates / authority}"

    return built


async def test_postgres_is_reached_over_verified_tls(url):
    async with Database(url()).open() as database:
        session = await database.session()
        assert await session.fetchval("SELECT ssl FROM pg_stat_ssl WHERE pid = pg_backend_pid()") is True
        await session.close()


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"password": "wrong"}, "password authentication failed"),
        ({"authority": "other-ca.pem"}, "certificate verify failed"),
        ({"host": "localhost"}, "Hostname mismatch"),
        ({"mode": "disable"}, "no encryption"),
    ],
)
async def test_wrong_postgres_settings_are_refused_with_their_cause(url, changes, cause):
    with pytest.raises(Refusal, match=cause):
        async with Database(url(**changes)).open():
            pass
