"""Kills `tollbook bill --data` at a chosen moment, runs it again, and compares the result with an undisturbed run's."""

import csv
import json
import os
import signal
import subprocess
import sys
import tempfile
import time
from collections import defaultdict
from collections.abc import Callable
from contextlib import suppress
from functools import cached_property
from itertools import count, cycle, islice, product
from pathlib import Path
from random import Random
from typing import Any, NamedTuple

import psutil
import yaml

from tests.faults.checks import Broken, Figures, require
from tests.faults.seeds import Tally
from tollbook.periods import Period
from tollbook_cli.regimes import REGIMES

MOMENTS = ("creating the database", "starting", "importing", "closing", "rendering")
VICTIMS = ("the command", "its process group", "the server", "everything", "Ctrl-C")

_PERIOD = "2019-03"
_PATIENCE_SECONDS = 120
_BY_CHANCE = {"rated_version": None}
"""It counts rating's batches, and so differs from run to run."""


class Result(NamedTuple):
    documents: list[dict[str, Any]]
    files: set[str]


def _until(holds: Callable[[], object], what: str) -> None:
    deadline = time.monotonic() + _PATIENCE_SECONDS
    while not holds():
        require(time.monotonic() < deadline, f"waited in vain until {what}")
        time.sleep(0.005)


class Books:
    """One data folder, and the commands that were started on it."""

    def __init__(self, folder: Path, inputs: Path) -> None:
        self.data, self.out = folder / "счетоводни книги", folder / "out"
        self._inputs = inputs
        self._sockets: set[Path] = set()
        self._temporary = folder / "tmp"
        self._temporary.mkdir(parents=True)
        self._logs = (folder / f"{number}.log" for number in count())

    def start(self, *arguments: str) -> tuple["subprocess.Popen[str]", Path]:
        """`bill`, unless other arguments are given. The path is that of its standard error."""
        arguments = arguments or ("bill", str(self._inputs), f"--period={_PERIOD}", f"--out={self.out}")
        environment = {name: value for name, value in os.environ.items() if not name.startswith("TOLLBOOK_")}
        with (log := next(self._logs)).open("w") as errors:
            command = subprocess.Popen(
                [sys.executable, "-m", "tollbook_cli", *arguments, f"--data={self.data}", "--json"],
                stdout=subprocess.PIPE,
                stderr=errors,
                text=True,
                env=environment | {"TMPDIR": str(self._temporary), "TOLLBOOK_LOG_LEVEL": "info"},
                start_new_session=True,
                preexec_fn=lambda: signal.signal(signal.SIGINT, signal.default_int_handler),
            )
        return command, log

    def finish(self, started: tuple["subprocess.Popen[str]", Path], *statuses: int) -> list[dict[str, Any]]:
        """Wait for a command, and give the documents that it printed."""
        command, log = started
        try:
            output, _ = command.communicate(timeout=_PATIENCE_SECONDS)
        finally:
            command.kill()
        errors = log.read_text()
        require(command.returncode in (0, *statuses) and "Traceback" not in errors, f"it ended so: {errors[-1500:]}")
        with suppress(json.JSONDecodeError):
            return [document | _BY_CHANCE for document in json.loads(output)["documents"]]
        return []

    def has_reached(self, moment: str, log: Path) -> bool:
        with suppress(FileNotFoundError):
            self._sockets.add(Path(f"/tmp/tollbook-socket-{(self.data / 'socket').read_text()}"))
        match moment:
            case "creating the database":
                return any(self.data.glob("postgres*/PG_VERSION"))
            case "starting":
                return (self.data / "postgres").exists()
            case "importing":
                return bool(log.stat().st_size)
            case "closing":
                return "running" in log.read_text()
        return self.out.exists() and any(self.out.iterdir())

    def keepers(self) -> list[psutil.Process]:
        """The processes that keep this folder's server. They name the folder, which only this harness knows."""
        every = psutil.process_iter(["cmdline"])
        return [each for each in every if str(self.data) in (each.info["cmdline"] or ())]

    def result(self) -> Result:
        documents = self.finish(self.start("invoices"))
        _until(lambda: not self.keepers(), "the server had stopped")
        left = [*self._temporary.iterdir(), *self.data.glob("postgres-new-*"), *filter(Path.exists, self._sockets)]
        require(not left, f"these were left behind: {left}")
        return Result(documents, {str(path.relative_to(self.out)) for path in self.out.rglob("*")})


class Machine:
    def __init__(self, folder: Path, accounts: int) -> None:
        self._inputs = folder / "inputs"
        self._books = (Books(folder / str(number), self._inputs) for number in count())
        _write_samples(self._inputs, accounts)

    @cached_property
    def clean(self) -> Result:
        books = next(self._books)
        require(books.finish(books.start()), "the undisturbed run issued nothing")
        return books.result()

    def kill_and_run_again(self, moment: str, victim: str, delay: float = 0) -> bool:
        """False if the command had ended before it could be killed."""
        clean, books = self.clean, next(self._books)
        started = command, log = books.start()
        _until(lambda: books.has_reached(moment, log) or command.poll() is not None, moment)
        time.sleep(delay)
        if is_struck := command.poll() is None:
            _kill(victim, command, books)
        first = books.finish(started, {"Ctrl-C": 130, "the server": 1}.get(victim, -signal.SIGKILL), -signal.SIGINT)
        second = books.finish(books.start())
        self._compare(books.result(), f"after {victim} was killed while {moment}")
        require(second == clean.documents or (first, second) == (clean.documents, []), "no run printed the documents")
        return is_struck

    def run_together(self) -> None:
        books = next(self._books)
        printed = [document for each in [books.start(), books.start()] for document in books.finish(each)]
        self._compare(books.result(), "after two commands at once")
        require(len(printed) == len(self.clean.documents), "the two commands did not print each document once")

    def _compare(self, found: Result, when: str) -> None:
        require(found.documents == self.clean.documents, f"{when}, the documents differ from a clean run's")
        require(found.files == self.clean.files, f"{when}, the files differ by {found.files ^ self.clean.files}")


def _kill(victim: str, command: "subprocess.Popen[str]", books: Books) -> None:
    doomed: list[psutil.Process] = []
    with suppress(psutil.NoSuchProcess):
        for keeper in books.keepers() if victim in ("the server", "everything") else ():
            doomed += [keeper] * (victim == "everything") + keeper.children(recursive=True)
    if victim == "the command":
        command.kill()
    elif victim != "the server":
        os.killpg(command.pid, signal.SIGINT if victim == "Ctrl-C" else signal.SIGKILL)
    for process in doomed:
        with suppress(psutil.NoSuchProcess):
            process.kill()


def _write_samples(folder: Path, accounts: int) -> None:
    folder.mkdir()
    for regime in REGIMES.values():
        assert regime.sample is not None
        sample = regime.sample(Period(_PERIOD), accounts)
        (folder / f"{regime.name}.yaml").write_text(yaml.safe_dump(json.loads(json.dumps(sample.setup, default=str))))
        by_type = defaultdict(list)
        for event_type, fields in sample.events:
            by_type[event_type].append({"type": event_type} | fields)
        for event_type, rows in by_type.items():
            with (folder / f"{event_type}.csv").open("w", newline="", encoding="utf-8") as file:
                writer = csv.DictWriter(file, list(dict.fromkeys(name for row in rows for name in row)))
                writer.writeheader()
                writer.writerows(rows)


def kill_commands(kills: int, seed: int) -> Tally:
    """Every 25 kills reach each victim at each moment, a little later each time."""
    random, tally = Random(seed), Tally()
    cases = list(product(MOMENTS, VICTIMS))
    with tempfile.TemporaryDirectory(prefix="tollbook-faults-") as folder:
        machine = Machine(Path(folder), accounts=3)
        for moment, victim in islice(cycle(random.sample(cases, len(cases))), kills):
            try:
                is_struck = machine.kill_and_run_again(moment, victim, random.uniform(0, 0.25))
                tally.faults[victim if victim == "Ctrl-C" else f"SIGKILL of {victim}"] += is_struck
                tally.figures = tally.figures.plus(Figures(0, 1, len(machine.clean.documents)))
            except Broken as error:
                tally.failures.append(f"{victim}, while {moment}: {error}")
    return tally
