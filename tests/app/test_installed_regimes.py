"""A regime in another package, found by its entry point in a real dist-info."""

import os
import re
import subprocess

import pytest

from tests.support.command import TOLLBOOK
from tests.support.servers import ROOT


def with_package(folder, entry_point, *arguments):
    code = re.search(r"```python\n(.*?)```", (ROOT / "docs/new-regime.md").read_text("utf-8"), re.S)[1]
    (folder / "lock_dues.py").write_text(code, "utf-8")
    (info := folder / "lock_dues-1.0.dist-info").mkdir()
    (info / "METADATA").write_text("Metadata-Version: 2.1\nName: lock-dues\nVersion: 1.0\n")
    (info / "entry_points.txt").write_text(f"[tollbook.regimes]\n{entry_point}\n")
    path = os.pathsep.join(filter(None, [str(folder), os.environ.get("PYTHONPATH")]))
    return subprocess.run(
        [*TOLLBOOK, *arguments], env=os.environ | {"PYTHONPATH": path}, capture_output=True, text=True, cwd=folder
    )


def test_an_installed_regime_stands_beside_the_shipped_ones(tmp_path):
    ran = with_package(tmp_path, "lt-locks = lock_dues:REGIME", "init", "unknown")
    assert "choose from bg-rail, ro-traction, bg-energy, lt-gas, lt-locks" in ran.stderr


@pytest.mark.parametrize(
    ("entry_point", "cause"),
    [
        ("locks = no_such_module:REGIME", "No module named 'no_such_module'"),
        ("locks = lock_dues:DUES", "it names a Label"),
        ("rail = tollbook_bg_rail:REGIME", "repeats the name bg-rail"),
    ],
)
def test_a_broken_or_repeated_entry_point_is_refused_by_name(tmp_path, entry_point, cause):
    ran = with_package(tmp_path, entry_point, "status")
    assert ran.returncode == 1
    assert ran.stderr.startswith(f"tollbook: the entry point `{entry_point}` of lock-dues")
    assert cause in ran.stderr
