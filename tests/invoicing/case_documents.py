"""Writes every document of every case in a folder: python -m tests.invoicing.case_documents CASES OUT"""

import json
import sys
import tempfile
from pathlib import Path

from tests.support.command import tollbook


def main(cases, out):
    for expected in sorted(Path(cases).glob("*/expected.json")):
        case, steps = expected.parent, json.loads(expected.read_text("utf-8"))["steps"]
        folder = Path(out, case.name)
        with tempfile.TemporaryDirectory() as data:
            for step in steps:
                options = ["--period", step["period"], "--data", data, "--out", folder, *step.get("options", ())]
                tollbook("bill", case / step["input"], *options, status=int("refused" in step))
        written, due = len(list(folder.glob("*.xml"))), sum(len(step.get("documents", ())) for step in steps)
        if written != due:
            sys.exit(f"{case.name}: {written} documents were written, not {due}")


if __name__ == "__main__":
    main(*sys.argv[1:])
