"""Writes every document of some cases: python -m tests.invoicing.case_documents FOLDER... OUT

A folder is a case, or holds cases directly below it.
"""

import json
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from tests.support.command import tollbook


def cases_in(folder):
    found = [*folder.glob("expected.json")] or sorted(folder.glob("*/expected.json"))
    if not found:
        sys.exit(f"{folder}: there is no case here")
    return [expected.parent.resolve() for expected in found]


def write(case, folder):
    steps = json.loads((case / "expected.json").read_text("utf-8"))["steps"]
    with tempfile.TemporaryDirectory() as data:
        for step in steps:
            options = ["--period", step["period"], "--data", data, "--out", folder, *step.get("options", ())]
            tollbook("bill", case / step["input"], *options, status=int("refused" in step))
    written, due = len(list(folder.glob("*.xml"))), sum(len(step.get("documents", ())) for step in steps)
    if written != due:
        sys.exit(f"{case.name}: {written} documents were written, not {due}")


def main(*arguments):
    if len(arguments) < 2:
        sys.exit(__doc__)
    *folders, out = map(Path, arguments)
    cases = list(dict.fromkeys(case for folder in folders for case in cases_in(folder)))
    # Cases in two folders may have one name.
    targets = [out / f"{number:02}-{case.name}" for number, case in enumerate(cases, 1)]
    with ThreadPoolExecutor(2) as pool:
        list(pool.map(write, cases, targets))


if __name__ == "__main__":
    main(*sys.argv[1:])
