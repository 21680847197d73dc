"""Checks today's code against each release. Run `python -m tests.released [books] [manual] [names] [migrations]`."""

import os
import re
import sys
import tempfile
import time
import traceback
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path

from tests.released import names
from tests.released.books import Books
from tests.released.manual import Manual
from tests.released.releases import RELEASES
from tests.released.trees import ROOT, Failure, Tree, extract, in_history

_PARTS = ("books", "manual", "names", "migrations")
_LISTED = 30


def checks(old, today, scratch, kafka):
    """The books come first: they take longest, and those on Kafka wait for the results of the others."""
    books, manual = Books(old, today, scratch, kafka), Manual(old, today, scratch, kafka)
    found = {
        "books on the embedded log": books.on_the_embedded_log,
        "books on Kafka": books.on_kafka,
        "manual: daily work": manual.daily_work,
        "manual: first steps": manual.first_steps,
        "manual: Python examples": manual.python_examples,
        "manual: example files": manual.example_files,
        "manual: a fifth regime": manual.fifth_regime,
        "manual: a fifth regime on Kafka": partial(manual.fifth_regime, kafka),
        "manual: a subscriber on Kafka": manual.dashboard,
        "names in Python": partial(names.python_api, old, today),
        "names of commands and options": partial(names.command_line, old, today),
        "names of routes, messages, metrics and tables": partial(names.routes_and_tables, old, today, scratch),
        "names of topics on Kafka": partial(names.kafka_topics, old, today, scratch, kafka),
        "migrations": partial(names.migrations, old, today),
    }
    return {name: check for name, check in found.items() if kafka or "Kafka" not in name}


def passes(release, name, check):
    started, breaks = time.monotonic(), []
    try:
        for each in check():
            if not any(re.search(pattern, each) for pattern in release.corrected):
                breaks.append(each)
    except Failure as failure:
        breaks.insert(0, "\n".join([str(failure), *getattr(failure, "__notes__", ())]))
    except Exception:
        breaks.insert(0, traceback.format_exc(chain=False))
    report = [f"{'BROKEN' if breaks else 'kept':6}  {name} ({time.monotonic() - started:.0f}s)", *breaks[:_LISTED]]
    report += [f"and {len(breaks) - _LISTED} more"] if len(breaks) > _LISTED else []
    print("\n        ".join(report), flush=True)
    return not breaks


def is_kept(release, parts, kafka):
    print(f"Format {release.format_version} is {release.commit}.", flush=True)
    if not in_history(release.commit):
        print("Skipped: this checkout's git history does not hold that commit.")
        return True
    with tempfile.TemporaryDirectory(prefix="tollbook-released-") as folder, ThreadPoolExecutor(3) as threads:
        scratch = Path(folder)
        old, today = extract(release, scratch / "release"), Tree("today's code", ROOT, scratch / "bin")
        chosen = {name: check for name, check in checks(old, today, scratch, kafka).items() if name.startswith(parts)}
        return all(list(threads.map(partial(passes, release), chosen, chosen.values())))


def main(parts):
    if not set(parts) <= set(_PARTS):
        return f"choose from {', '.join(_PARTS)}"
    kafka = os.environ.get("TOLLBOOK_KAFKA")
    if not kafka and os.environ.get("TOLLBOOK_REQUIRE_KAFKA"):
        return "TOLLBOOK_KAFKA is not set"
    if not kafka:
        print("TOLLBOOK_KAFKA is not set, so the checks on Kafka are skipped.")
    try:
        broken = [release.commit for release in RELEASES if not is_kept(release, parts, kafka)]
    except Failure as failure:
        return str(failure)
    return f"A promise to the users of {', '.join(broken)} is broken." if broken else 0


if __name__ == "__main__":
    sys.exit(main(tuple(sys.argv[1:]) or _PARTS))
