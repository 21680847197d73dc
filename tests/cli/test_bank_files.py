"""`payments import`, as the manual shows it."""

import json
import shlex

import pytest

from tests.cli.test_manual import block
from tests.ledger.paying import EXAMPLES
from tests.support.command import tollbook, where


@pytest.mark.slow
def test_a_dry_run_prints_what_the_page_shows_and_stores_nothing(embedded_settings):
    def run(*arguments, status=0):
        return tollbook(*arguments, *where(embedded_settings), cwd=EXAMPLES, status=status)

    command, *shown = block("docs/bank-files.md", "$ tollbook payments import").splitlines()
    printed = run(*shlex.split(command)[2:]).stdout.splitlines()
    assert [line for line in printed if line in shown] == shown
    assert "no such file" in run("payments", "import", "statement.sta", "missing.xml", status=1).stderr
    done = json.loads(run("payments", "import", "statement.sta", "statement.sta", "--json").stdout)
    assert [(each["new"], each["repeated"], each["sums"][0]["sum_in"]) for each in done] == [
        (3, 0, "360.00"),
        (0, 3, "360.00"),
    ]
