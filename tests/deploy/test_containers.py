"""Each container's own command and environment, with only the addresses changed, bills a month."""

import json
import re
import subprocess
import uuid
from urllib.parse import urlsplit

import pytest
from aiokafka.errors import TopicAuthorizationFailedError
from prometheus_client.parser import text_string_to_metric_families

from tests.deploy import containers
from tests.deploy.containers import COMPOSE, make_secrets, started
from tests.deploy.secure_servers import LOGINS, OWNER_PASSWORD, apply_access_lists, kafka_password
from tests.support.servers import ROOT, _execute
from tollbook_runtime.logs.kafka import KafkaLog
from tollbook_runtime.settings import Settings

CASE = ROOT / "tests/cases/rail-month"
_SUFFIXES = {"counter": ["_total"], "histogram": ["_bucket", "_sum", "_count"], "gauge": [""]}


def bill_a_month(clerk, services):
    """The clerk's command must have left the work to the containers."""
    step = json.loads((CASE / "expected.json").read_text())["steps"][0]
    issued = json.loads(clerk.run("bill", CASE / step["input"], "--period", step["period"], "--json").stdout)[
        "documents"
    ]
    assert sorted((d["account"], d["kind"], d["gross"]) for d in issued) == sorted(
        (d["account"], d["kind"], d["gross"]) for d in step["documents"]
    )
    for name in ("gateway", "bg-rail", "ledger", "invoicing", "delivery", "console"):
        assert re.search(
            rf'^tollbook_messages_total{{service="{name}"}} [1-9]', services[name].get("/metrics").text, re.M
        )


def is_healthy(name, container):
    kind, *check = COMPOSE["services"][name]["healthcheck"]["test"]
    assert kind == "CMD"
    return subprocess.run(check, env=container.environment, capture_output=True).returncode == 0


@pytest.mark.slow
def test_the_compose_containers_bill_a_month_and_serve_what_is_monitored(postgres, kafka, tmp_path):
    environment = COMPOSE["services"]["postgres"]["environment"]
    database, owner = environment["POSTGRES_DB"], environment["POSTGRES_USER"]
    _execute(postgres, f"CREATE ROLE {owner} LOGIN SUPERUSER")
    _execute(postgres, f"CREATE DATABASE {database} OWNER {owner}")
    services, prefix = {}, f"compose-{uuid.uuid4().hex[:8]}"
    for name, each in containers.compose_containers(make_secrets(tmp_path / ".env")).items():
        url = f"postgresql://{urlsplit(each.environment['TOLLBOOK_DATABASE']).path}?{urlsplit(postgres).query}"
        services[name] = each.given(TOLLBOOK_DATABASE=url, TOLLBOOK_KAFKA=kafka, TOLLBOOK_TOPIC_PREFIX=prefix)
    migration, clerk = services.pop("migrate"), services.pop("clerk")

    migration.run()
    assert not is_healthy("ledger", services["ledger"])
    with started(list(services.values())):
        assert [name for name, each in services.items() if not is_healthy(name, each)] == []
        bill_a_month(clerk, services)
        assert "closed" in clerk.run().stdout
        clerk.run("rebuild")
        clerk.run("verify")
        token = clerk.run("token", "create", "me", "--role", "operator").stdout.strip()
        assert services["api"].get("/v1/documents").status_code == 401
        assert "cargo" in services["api"].get("/v1/documents", Authorization=f"Bearer {token}").text

        families = list(text_string_to_metric_families(services["ledger"].get("/metrics").text))
        served = {family.name + suffix for family in families for suffix in _SUFFIXES.get(family.type, [])}
        named = set(re.findall(r"\b(?:tollbook|process)_\w+", " ".join(containers.queries())))
        assert len(named) > 5 and named <= served


@pytest.mark.slow
async def test_the_kubernetes_pods_bill_a_month_over_tls_with_their_own_logins(
    tls_postgres, secure_kafka, certificates, tmp_path
):
    secrets = {
        "tollbook-database": make_secrets(tmp_path / "database") | {"TOLLBOOK_PASSWORD_OWNER": OWNER_PASSWORD},
        "tollbook-kafka": {f"TOLLBOOK_PASSWORD_{login.upper()}": kafka_password(login) for login in LOGINS},
    }
    secrets["tollbook-database"]["TOLLBOOK_PASSWORD_LEDGER"] = 'it\'s \\ $1 "odd" %s @:/'
    here = {
        "TOLLBOOK_DATABASE": f"postgresql://127.0.0.1:{tls_postgres}/tollbook",
        "PGSSLROOTCERT": str(certificates / "ca.pem"),
        "TOLLBOOK_KAFKA": secure_kafka.sasl_tls,
        "TOLLBOOK_KAFKA_CA_FILE": str(certificates / "ca.pem"),
        "TOLLBOOK_KAFKA_SASL_MECHANISM": "PLAIN",
        "TOLLBOOK_KAFKA_REPLICATION": "1",
    }
    pods = {name: each.given(**here) for name, each in containers.kubernetes_containers(secrets).items()}
    migration = pods.pop("migrate")
    for name in ("ro-traction", "bg-energy", "lt-gas"):
        del pods[name]
    clerk = pods["api"].given(
        PGUSER="tollbook_clerk",
        PGPASSWORD=secrets["tollbook-database"]["TOLLBOOK_PASSWORD_CLERK"],
        TOLLBOOK_KAFKA_USERNAME="tollbook_clerk",
        TOLLBOOK_KAFKA_PASSWORD=kafka_password("clerk"),
    )

    await apply_access_lists(secure_kafka.plain)
    migration.run()
    with started(list(pods.values())):
        for name, pod in pods.items():
            (container,) = containers.pod_templates()[name]["spec"]["containers"]
            for probe in ("startupProbe", "livenessProbe", "readinessProbe"):
                assert pod.get(container[probe]["httpGet"]["path"]).status_code == 200
        bill_a_month(clerk, pods)

    as_a_regime = Settings(
        kafka=secure_kafka.sasl,
        kafka_sasl_mechanism="PLAIN",
        kafka_username="tollbook_bg_rail",
        kafka_password=kafka_password("bg_rail"),
    )
    async with KafkaLog(as_a_regime).open(["documents"]) as log:
        with pytest.raises(TopicAuthorizationFailedError):
            await log.publish("documents", [(b"key", b"{}")])
