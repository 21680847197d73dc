"""Reads the containers out of the deployment files, and runs them as processes on loopback."""

import json
import os
import re
import shlex
import shutil
import subprocess
import sys
import time
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path

import httpx
import pytest
import yaml

from tests.support.command import running, tollbook
from tests.support.servers import ROOT, free_port

COMPOSE = yaml.safe_load((ROOT / "docker-compose.yml").read_text())
MONITORING = ROOT / "deploy/monitoring"


@dataclass(frozen=True)
class Container:
    arguments: list[str]
    environment: dict[str, str]

    def given(self, **changes):
        return replace(self, environment=self.environment | changes)

    def run(self, *arguments, **options):
        return tollbook(*(arguments or self.arguments), env=self.environment, **options)

    def get(self, path, **headers):
        url = f"http://127.0.0.1:{self.environment['TOLLBOOK_PORT']}{path}"
        return httpx.get(url, headers=headers, trust_env=False, timeout=30)


def image_environment():
    """The Dockerfile's variables, and nothing of this machine's but the way to Python."""
    lines = re.findall(r"^ENV (.*)", (ROOT / "Dockerfile").read_text(), re.MULTILINE)
    variables = dict(pair.split("=", 1) for line in lines for pair in shlex.split(line))
    return variables | {"PATH": str(Path(sys.executable).parent)}


def _container(arguments, environment):
    here = {"TOLLBOOK_HOST": "127.0.0.1", "TOLLBOOK_PORT": str(free_port())}
    return Container(arguments, image_environment() | environment | here)


def make_secrets(file):
    subprocess.run([ROOT / "deploy/make-secrets", file], check=True, capture_output=True)
    return dict(line.split("=", 1) for line in file.read_text().splitlines())


def compose_containers(secrets):
    def filled(text):
        text = re.sub(r"\$\{(\w+):-\}", lambda found: secrets.get(found[1], ""), text)
        return re.sub(r"\$\{(\w+):\?[^}]*\}", lambda found: secrets[found[1]], text)

    return {
        name: _container(each["command"], {key: filled(text) for key, text in each["environment"].items()})
        for name, each in COMPOSE["services"].items()
        if each["image"].startswith("tollbook:")
    }


@cache
def kubernetes_objects():
    if kustomize := shutil.which("kustomize"):
        command = [kustomize, "build"]
    elif kubectl := shutil.which("kubectl"):
        # Google's kubectl is a launcher that first asks the current cluster for its version. Real ones lie beside it.
        command = [max(Path(kubectl).resolve().parent.glob("kubectl.1.*"), default=kubectl), "kustomize"]
    else:
        pytest.skip("kustomize or kubectl is needed to build the Kubernetes manifests")
    built = subprocess.check_output([*command, ROOT / "deploy/kubernetes"], env={"KUBECONFIG": os.devnull})
    return list(yaml.safe_load_all(built))


def pod_templates():
    templates = (each["spec"]["template"] for each in kubernetes_objects() if each["kind"] in ("Deployment", "Job"))
    return {each["metadata"]["labels"]["app.kubernetes.io/component"]: each for each in templates}


def kubernetes_containers(secrets):
    """`secrets` holds each Secret's contents by its name."""
    maps = {each["metadata"]["name"]: each["data"] for each in kubernetes_objects() if each["kind"] == "ConfigMap"}

    def value(variable):
        source = variable.get("valueFrom", {}).get("secretKeyRef")
        if source and source.get("optional"):
            return secrets.get(source["name"], {}).get(source["key"], "")
        return secrets[source["name"]][source["key"]] if source else variable["value"]

    found = {}
    for name, template in pod_templates().items():
        (container,) = template["spec"]["containers"]
        shared = {
            key: text for each in container["envFrom"] for key, text in maps[each["configMapRef"]["name"]].items()
        }
        found[name] = _container(container["args"], shared | {each["name"]: value(each) for each in container["env"]})
    return found


@contextmanager
def started(containers):
    """Run containers until all are ready. After the block each must stop cleanly on SIGTERM."""
    with ExitStack() as stack:
        processes = [stack.enter_context(running(*each.arguments, env=each.environment)) for each in containers]
        deadline = time.monotonic() + 180
        for container, process in zip(containers, processes, strict=True):
            while not _is_ready(container):
                assert process.poll() is None and time.monotonic() < deadline, f"{container.arguments} is not ready"
                time.sleep(0.2)
        yield
        for process in processes:
            assert process.poll() is None, f"{process.args} has stopped"
            process.terminate()
        assert [process.wait(30) for process in processes] == [0] * len(processes)


def _is_ready(container):
    with suppress(httpx.TransportError):
        return container.get("/readyz").status_code == 200
    return False


def queries():
    """Every PromQL expression of the alerts and the dashboard."""
    rules = yaml.safe_load((MONITORING / "alerts.yml").read_text())["groups"][0]["rules"]
    panels = json.loads((MONITORING / "dashboard.json").read_text())["panels"]
    return [each["expr"] for each in (*rules, *(target for panel in panels for target in panel["targets"]))]
