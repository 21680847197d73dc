"""Runs the `tollbook` command as a user would."""

import subprocess
import sys
from contextlib import contextmanager

TOLLBOOK = [sys.executable, "-m", "tollbook_cli"]


def where(settings):
    """The options that point a command at some books."""
    given = {"data": settings.data, "database": settings.database, "kafka": settings.kafka}
    given["topic-prefix"] = settings.topic_prefix
    return [f"--{name}={value}" for name, value in given.items() if value]


def tollbook(*arguments, status=0, **options):
    """Run it to its end, and check its exit status and that it showed no traceback."""
    done = subprocess.run([*TOLLBOOK, *map(str, arguments)], capture_output=True, text=True, timeout=300, **options)
    assert "Traceback" not in done.stderr, done.stderr
    assert done.returncode == status, done.stderr
    return done


@contextmanager
def running(*arguments, **options):
    """Run it in the background for the length of a block, and then stop it as an operator would."""
    process = subprocess.Popen([*TOLLBOOK, *map(str, arguments)], **options)
    try:
        yield process
    finally:
        process.terminate()
        try:
            process.wait(60)
        finally:
            process.kill()
