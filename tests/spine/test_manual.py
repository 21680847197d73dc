"""The README's commands run as written, and the manual's links lead somewhere."""

import re
import shlex

from tests.support.command import tollbook
from tests.support.servers import ROOT


def test_the_readmes_commands_run_as_written(tmp_path):
    commands = re.findall(r"^tollbook (.*)$", (ROOT / "README.md").read_text("utf-8"), re.M)
    printed = {line.split()[0]: tollbook(*shlex.split(line), cwd=tmp_path).stdout for line in commands}
    assert "0000000001" in printed["bill"]
    assert "Charging Methodology" in printed["explain"]
    assert list(tmp_path.glob("invoices/*.pdf"))


def test_every_link_in_the_manual_leads_to_a_file():
    pages = [ROOT / "README.md", *ROOT.glob("docs/**/*.md")]
    links = [
        (page, link) for page in pages for link in re.findall(r'(?:\]\(|src=")([\w./-]+)[#)"]', page.read_text("utf-8"))
    ]
    assert len(links) > len(pages)
    assert [(page.name, link) for page, link in links if not (page.parent / link).exists()] == []
