"""The harness's own processes: Kafka, PostgreSQL and the replicas. All listen on loopback, and end with it."""

import asyncio
import ctypes
import os
import signal
import socket
import subprocess
import sys
from collections.abc import Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

import psutil

from tollbook_runtime.embedded_server import binaries, keeper, server_owner

_PR_SET_PDEATHSIG = 1
_LOCAL_KAFKA = Path(__file__).parents[2] / "deploy/local-kafka"


def free_port() -> int:
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port: int = probe.getsockname()[1]
        return port


class Process:
    """A command that can be started again. Its output goes to one file."""

    def __init__(
        self,
        name: str,
        command: Sequence[str | Path],
        folder: Path,
        *,
        stop_signal: int = signal.SIGTERM,
        orphan_signal: int = signal.SIGKILL,
        **options: Any,
    ) -> None:
        self.name = name
        self.log = folder / f"{name}.log"
        self._command = command
        self._stop_signal = stop_signal
        self._orphan_signal = orphan_signal
        self._options = options
        self._popen: subprocess.Popen[bytes] | None = None
        self._logged_before = 0

    @property
    def is_alive(self) -> bool:
        return self._popen is not None and self._popen.poll() is None

    def start(self) -> None:
        prctl = ctypes.CDLL(None).prctl if sys.platform == "linux" else None
        with self.log.open("ab") as log:
            self._logged_before = log.tell()
            self._popen = subprocess.Popen(
                self._command,
                stdin=subprocess.DEVNULL,
                stdout=log,
                stderr=log,
                cwd="/",
                process_group=0,
                preexec_fn=(lambda: prctl(_PR_SET_PDEATHSIG, self._orphan_signal)) if prctl else None,
                **self._options,
            )

    def output(self) -> str:
        """What it has written since it was last started."""
        with self.log.open("rb") as log:
            log.seek(self._logged_before)
            return log.read().decode(errors="replace")

    def send(self, number: int) -> None:
        if self._popen is not None:
            self._popen.send_signal(number)

    def kill(self) -> None:
        """SIGKILL it and all its children."""
        if self._popen is not None and self.is_alive:
            self.send(signal.SIGSTOP)
            for child in psutil.Process(self._popen.pid).children(recursive=True):
                with suppress(psutil.NoSuchProcess):
                    child.kill()
            self._popen.kill()
            self._popen.wait()

    async def stop(self, seconds: float = 60) -> bool:
        """Ask it to stop. False if it had to be killed."""
        self.send(self._stop_signal)
        with suppress(TimeoutError):
            async with asyncio.timeout(seconds):
                while self.is_alive:
                    await asyncio.sleep(0.05)
        stopped = not self.is_alive
        self.kill()
        return stopped


def kafka(folder: Path, port: int) -> Process:
    return Process("kafka", [_LOCAL_KAFKA, str(port), folder / "kafka"], folder, orphan_signal=signal.SIGTERM)


def postgres(folder: Path, port: int) -> Process:
    """A durable server, as in production: it is going to be killed."""
    owner, home = server_owner(), folder / "database"
    home.mkdir(mode=0o700)
    folder.chmod(0o711)
    programs = keeper.reachable_binaries(binaries(), home, owner)
    keeper.create(home / "postgres", programs, owner)
    command: list[str | Path] = [
        programs / "postgres",
        "-D",
        home / "postgres",
        "-h",
        "127.0.0.1",
        "-p",
        str(port),
        "-k",
        "",
        "-N",
        "250",
    ]
    signals: dict[str, Any] = {"stop_signal": signal.SIGINT, "orphan_signal": signal.SIGQUIT}
    return Process("postgres", command, folder, env={"LC_ALL": "C"}, **signals, **keeper.identity(owner))


def replica(service: str, number: int, folder: Path, settings: Mapping[str, object]) -> Process:
    environment = {name: value for name, value in os.environ.items() if not name.startswith("TOLLBOOK_")}
    environment |= {f"TOLLBOOK_{name.upper()}": str(value) for name, value in settings.items()}
    environment["PYTHONPATH"] = str(Path(__file__).parents[2])
    command = [sys.executable, "-m", "tests.faults.replica", "serve", service]
    return Process(f"{service}.{number}", command, folder, env=environment)
