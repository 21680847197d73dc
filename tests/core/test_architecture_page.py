"""The architecture page guides a reader by file names, so it must move with the files."""

import re

from tests.support.servers import ROOT


def test_every_path_that_the_page_names_exists():
    paths = re.findall(r"`([^` ]*/[^` ]*|[^` ]+\.py)`", (ROOT / "docs/architecture.md").read_text("utf-8"))
    folders = ROOT, ROOT / "libs", ROOT / "services"
    assert len(paths) > 30
    assert [path for path in paths if not any((folder / path).exists() for folder in folders)] == []
