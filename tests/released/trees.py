"""Runs the code of one source tree, a release's or today's, in processes of its own."""

import io
import json
import os
import re
import shlex
import subprocess
import sys
import tarfile
import tempfile
import time
import tomllib
from contextlib import contextmanager
from importlib import metadata
from pathlib import Path

ROOT = Path(__file__).parents[2]
SCRIPTS = Path(__file__).with_name("scripts")
PATIENCE_SECONDS = 600
"""Only so that a hang fails instead of lasting for ever."""


class Failure(Exception):
    """A step that could not be done, so that those after it cannot be judged."""


def require(condition, complaint):
    if not condition:
        raise Failure(complaint)


def until(look, what):
    deadline = time.monotonic() + PATIENCE_SECONDS / 3
    while not (found := look()):
        require(time.monotonic() < deadline, f"waited in vain for {what}")
        time.sleep(0.2)
    return found


def in_history(commit):
    try:
        asked = subprocess.run(["git", "cat-file", "-e", f"{commit}^{{commit}}"], cwd=ROOT, capture_output=True)
    except FileNotFoundError:
        return False
    return asked.returncode == 0


def extract(release, folder):
    archive = subprocess.run(["git", "archive", release.commit], cwd=ROOT, capture_output=True, check=True).stdout
    with tarfile.open(fileobj=io.BytesIO(archive)) as files:
        files.extraction_filter = getattr(tarfile, "data_filter", None)
        files.extractall(folder)
    tree = Tree(release.commit, folder, folder / "bin", SCRIPTS / f"format_{release.format_version}")
    needed = {re.match(r"[\w.-]+", each)[0] for each in tree.project["dependencies"]} - set(release.unneeded)
    missing = sorted(name for name in needed if not any(metadata.distributions(name=name)))
    require(not missing, f"{release.commit} needs {', '.join(missing)}; add that to the test extra in pyproject.toml")
    return tree


class Tree:
    """The tree's own pyproject.toml says where its packages and its command are."""

    def __init__(self, name, root, programs, scripts=None):
        self.name, self.root, self.scripts = name, root, scripts
        settings = tomllib.loads((root / "pyproject.toml").read_text("utf-8"))
        self.project = settings["project"]
        self.entry_point = self.project["scripts"]["tollbook"]
        self.sources = [root / each for each in settings["tool"]["hatch"]["build"]["targets"]["wheel"]["sources"]]
        self.environment = {name: value for name, value in os.environ.items() if not name.startswith("TOLLBOOK_")} | {
            "PYTHONPATH": os.pathsep.join(map(str, self.sources)),
            "PATH": f"{programs}{os.pathsep}{os.environ['PATH']}",
            "no_proxy": "127.0.0.1",
        }
        programs.mkdir()
        self.program = programs / "tollbook"
        start = f"import pkgutil; pkgutil.resolve_name({self.entry_point!r})()"
        self.program.write_text(f'#!/bin/sh\nexec {shlex.join([sys.executable, "-Pc", start])} "$@"\n')
        self.program.chmod(0o755)
        self._check_origin()

    def _check_origin(self):
        """An installed Tollbook must not stand in for the tree's own."""
        packages = {each.parent.name: str(each) for source in self.sources for each in source.glob("*/__init__.py")}
        ask = "import sys, importlib.util as u; print(*(u.find_spec(name).origin for name in sys.argv[1:]), sep='\\n')"
        origins = self.python("-c", ask, *packages).splitlines()
        require(packages and origins == list(packages.values()), f"{self.name} would run other code: {origins}")

    def call(self, command, cwd=None, given="", **variables):
        """What a program prints. It must succeed."""
        done = subprocess.run(
            list(map(str, command)),
            cwd=cwd,
            env=self.environment | variables,
            input=given,
            capture_output=True,
            text=True,
            timeout=PATIENCE_SECONDS,
        )
        require(done.returncode == 0, f"{self.name} failed in {str(command[-1])[:300]}:\n{done.stderr[-3000:]}")
        return done.stdout

    def python(self, *arguments, **options):
        return self.call([sys.executable, "-P", *arguments], **options)

    def shell(self, script, cwd, **variables):
        return self.call(["bash", "-ec", script], cwd, **variables)

    def run(self, cwd, *commands, **variables):
        """What each of some `tollbook` commands prints. One that begins with `!` must be refused, and gives why."""
        given = json.dumps([shlex.split(command.removeprefix("!")) for command in commands])
        ended = json.loads(self.python(SCRIPTS / "commands.py", self.entry_point, cwd=cwd, given=given, **variables))
        for command, (status, out, errors) in zip(commands, ended, strict=True):
            is_right = status == command.startswith("!") and "Traceback" not in errors
            require(is_right, f"{self.name}: `tollbook {command}` ended with {status}:\n{out[-2000:]}{errors[-3000:]}")
        return [errors if status else out for status, out, errors in ended]

    @contextmanager
    def up(self, cwd):
        """The address of `tollbook up` on the folder's books."""
        with tempfile.TemporaryFile("w+") as log:
            process = subprocess.Popen(
                [self.program, "up", "--port=0"],
                cwd=cwd,
                env=self.environment | {"TOLLBOOK_LOG_LEVEL": "warning"},
                stdout=subprocess.PIPE,
                stderr=log,
                text=True,
            )
            try:
                address = re.search(r"http://\S+", process.stdout.readline())
                require(address, f"{self.name}: `tollbook up` did not start")
                yield address[0]
            except Exception as error:
                log.seek(0)
                error.add_note(f"The log of `tollbook up`:\n{log.read()[-3000:]}")
                raise
            finally:
                process.terminate()
                try:
                    process.communicate(timeout=60)
                finally:
                    process.kill()
