"""Starts and stops the real servers that tests run against."""

import asyncio
import os
import shutil
import socket
import subprocess
import time
import uuid
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from urllib.parse import urlsplit

import asyncpg

ROOT = Path(__file__).parents[2]


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


def wait_for_port(port, process, seconds=300):
    """True once something listens on the loopback port; False if the process ends first."""
    deadline = time.monotonic() + seconds
    while time.monotonic() < deadline and process.poll() is None:
        with suppress(OSError), socket.create_connection(("127.0.0.1", port), 1):
            return True
        time.sleep(0.1)
    return False


def _execute(url, sql):
    async def run():
        connection = await asyncpg.connect(url)
        try:
            await connection.execute(sql)
        finally:
            await connection.close()

    with ThreadPoolExecutor(1) as thread:
        thread.submit(asyncio.run, run()).result()


@contextmanager
def fresh_database(server_url, like=None):
    """An empty one, or a copy of the one at the URL `like`."""
    name = f"test_{uuid.uuid4().hex}"
    template = urlsplit(like).path[1:] if like else "template1"
    _execute(server_url, f"CREATE DATABASE {name} TEMPLATE {template}")
    try:
        yield server_url.replace("/postgres?", f"/{name}?")
    finally:
        _execute(server_url, f"DROP DATABASE {name} WITH (FORCE)")


@contextmanager
def local_kafka(port, *folder, properties=""):
    """Runs deploy/local-kafka, giving its process once it listens, or None if it did not start."""
    process = subprocess.Popen(
        [ROOT / "deploy/local-kafka", str(port), *map(str, folder)],
        env=os.environ | {"KAFKA_PROPERTIES": properties},
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
    )
    try:
        yield process if wait_for_port(port, process) else None
    finally:
        process.terminate()
        process.wait()


def _has_docker():
    return bool(shutil.which("docker")) and subprocess.run(["docker", "info"], capture_output=True).returncode == 0


@contextmanager
def kafka_server(given=None):
    """A broker's address and None, or None and the reason why there is no broker."""
    with ExitStack() as stack:
        if given:
            yield given, None
        elif _has_docker():
            from testcontainers.kafka import KafkaContainer

            container = KafkaContainer().with_kraft().with_env("KAFKA_GROUP_INITIAL_REBALANCE_DELAY_MS", "0")
            yield stack.enter_context(container).get_bootstrap_server(), None
        elif stack.enter_context(local_kafka(port := free_port())):
            yield f"127.0.0.1:{port}", None
        else:
            yield (
                None,
                "TOLLBOOK_KAFKA is not set, Docker is not running, and deploy/local-kafka needs Java 17 and Maven",
            )
