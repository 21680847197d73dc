"""The tutorial runs as written from an empty folder, and prints what the page shows."""

import re
import shlex

from tests.support.command import tollbook
from tests.support.servers import ROOT

BLOCKS = re.compile(r"(?:Save this as `([^`]+)`:\n\n)?```(\w+)\n(.*?)```", re.S)


def test_a_clerk_bills_a_month_corrects_it_and_records_a_payment(tmp_path):
    commands = []
    for name, language, text in BLOCKS.findall((ROOT / "docs/tutorial.md").read_text("utf-8")):
        if name:
            (tmp_path / name).write_text(text, "utf-8")
            continue
        assert (language, text[:11]) == ("console", "$ tollbook "), f"this block is neither saved nor run:\n{text}"
        for step in text.split("$ tollbook ")[1:]:
            command, *shown = step.splitlines()
            done = tollbook(*shlex.split(command), cwd=tmp_path)
            printed = (done.stderr + done.stdout).splitlines()
            assert [line for line in printed if line in shown] == shown, "\n".join([command, *printed])
            commands.append(command.split()[0])
    assert {"init", "load", "import", "close", "explain", "payments", "statement", "verify"} <= set(commands)
    assert len(list(tmp_path.glob("invoices/*"))) == 6 * 4
