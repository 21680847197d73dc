"""The deployment files against their schemas, and against the services that Tollbook really has."""

import json
import re
import shutil
import subprocess
import sys
import tomllib

import pytest
import yaml

from tests.deploy.containers import (
    COMPOSE,
    MONITORING,
    image_environment,
    kubernetes_objects,
    make_secrets,
    pod_templates,
    queries,
)
from tests.support.servers import ROOT
from tollbook_app.system import subscriptions
from tollbook_cli.regimes import REGIMES
from tollbook_runtime.settings import Settings

SERVED = {*subscriptions(REGIMES), "api"}


def test_compose_follows_its_specification():
    check = [sys.executable, "-m", "check_jsonschema", "--builtin-schema", "vendor.compose-spec", "docker-compose.yml"]
    done = subprocess.run(check, cwd=ROOT, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr


def test_the_manifests_follow_the_kubernetes_schema():
    from kubernetes_validate import validate

    assert {each["kind"] for each in kubernetes_objects()} >= {"Deployment", "Job", "Service"}
    for each in kubernetes_objects():
        validate(each, "1.30", strict=True)


def test_every_service_is_deployed_scraped_and_may_read_its_topics():
    assert {name for name, each in COMPOSE["services"].items() if each.get("command") == ["serve", name]} == SERVED
    (job,) = yaml.safe_load((MONITORING / "prometheus.yml").read_text())["scrape_configs"]
    port = image_environment()["TOLLBOOK_PORT"]
    assert set(job["static_configs"][0]["targets"]) == {f"{name}:{port}" for name in SERVED}
    grants = subprocess.check_output([ROOT / "deploy/kafka-acls", "billing"], text=True).splitlines()
    for name, topics in subscriptions(REGIMES).items():
        (reading,) = (line for line in grants if line.endswith(f"--group billing.tollbook-{name}"))
        assert set(re.findall(r"--topic billing\.(\S+)", reading)) == set(topics)


def test_every_service_has_replicas_a_budget_and_no_privileges():
    for kind in ("Deployment", "PodDisruptionBudget"):
        specs = [each["spec"] for each in kubernetes_objects() if each["kind"] == kind]
        assert {spec["selector"]["matchLabels"]["app.kubernetes.io/component"] for spec in specs} == SERVED
        assert kind != "Deployment" or all(spec["replicas"] >= 2 for spec in specs)
    for template in pod_templates().values():
        (container,) = template["spec"]["containers"]
        assert template["spec"]["securityContext"]["runAsNonRoot"]
        assert container["securityContext"]["readOnlyRootFilesystem"]
        assert container["resources"]["limits"]["memory"]
    assert not [each for each in kubernetes_objects() if each["kind"] == "Secret"]


def test_both_deployments_name_this_version():
    version = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]["version"]
    assert COMPOSE["services"]["ledger"]["image"] == f"tollbook:{version}"
    assert pod_templates()["ledger"]["spec"]["containers"][0]["image"].endswith(f"/tollbook:{version}")


def test_compose_has_no_password_of_its_own_and_listens_only_on_loopback(tmp_path):
    services = COMPOSE["services"].values()
    passwords = [text for each in services for key, text in each.get("environment", {}).items() if "PASSWORD" in key]
    named = dict(re.fullmatch(r"\$\{(\w+):(\?.+|-)\}", text).groups() for text in passwords)
    assert named.keys() == {*make_secrets(tmp_path / ".env"), "TOLLBOOK_SMTP_PASSWORD"}
    optional = {name for name, rest in named.items() if rest == "-"}
    assert optional == {"TOLLBOOK_PASSWORD_DELIVERY", "TOLLBOOK_SMTP_PASSWORD"}
    assert {port.split(":")[0] for each in services for port in each.get("ports", [])} == {"127.0.0.1"}


def test_secrets_are_random_private_and_never_replaced(tmp_path):
    file = tmp_path / ".env"
    file.write_text("TOLLBOOK_PASSWORD_LEDGER=mine")
    first = make_secrets(file)
    assert first["TOLLBOOK_PASSWORD_LEDGER"] == "mine"
    assert make_secrets(file) == first
    assert file.stat().st_mode & 0o777 == 0o600
    assert len({*first.values(), *make_secrets(tmp_path / "other").values()}) == 2 * len(first)


def test_the_manual_lists_every_setting():
    manual = (ROOT / "docs/operations.md").read_text()
    assert [name for name in Settings.model_fields if f"`TOLLBOOK_{name.upper()}`" not in manual] == []


@pytest.mark.skipif(not shutil.which("promtool"), reason="promtool is needed; it is in Debian's prometheus package")
def test_prometheus_takes_the_configuration_and_each_alert_fires_when_it_should(tmp_path):
    filled = (each.replace("$__rate_interval", "1m").replace("$service", ".*") for each in queries())
    rules = [{"record": f"query_{number}", "expr": query} for number, query in enumerate(filled)]
    (tmp_path / "queries.yml").write_text(json.dumps({"groups": [{"name": "queries", "rules": rules}]}))
    # Debian's Prometheus is built without Kubernetes discovery.
    in_a_cluster = yaml.safe_load((MONITORING / "prometheus-kubernetes.yml").read_text())
    del in_a_cluster["scrape_configs"][0]["kubernetes_sd_configs"], in_a_cluster["rule_files"]
    (tmp_path / "cluster.yml").write_text(json.dumps(in_a_cluster))
    for arguments in (
        ["check", "config", MONITORING / "prometheus.yml", tmp_path / "cluster.yml"],
        ["check", "rules", tmp_path / "queries.yml"],
        ["test", "rules", ROOT / "tests/deploy/alerts.test.yml"],
    ):
        done = subprocess.run(["promtool", *arguments], capture_output=True, text=True)
        assert done.returncode == 0, done.stdout + done.stderr
