"""`init`: files to start from."""

import re
import shlex
from importlib import resources
from pathlib import Path
from typing import Annotated

import typer

from tollbook.errors import Refusal
from tollbook_cli.app import START, app
from tollbook_cli.commands import command
from tollbook_cli.regimes import REGIMES, regime_named


@command(app, "init", START)
def init(
    regime: Annotated[str | None, typer.Argument(help=f"One of {', '.join(REGIMES)}. The default is all.")] = None,
    folder: Annotated[Path | None, typer.Argument(help="The default is a new folder named as the regime.")] = None,
) -> None:
    """Write a commented starter setup and CSV templates for a regime."""
    regimes = [regime_named(regime)] if regime else list(REGIMES.values())
    starters = {
        folder or Path(each.name): {
            file.name: file.read_bytes() for file in resources.files(each.package).joinpath("starter").iterdir()
        }
        for each in regimes
    }
    if taken := [
        str(target / name) for target, files in starters.items() for name in files if (target / name).exists()
    ]:
        raise Refusal("nothing was written, since these exist; name another folder", sorted(taken))
    for target, files in starters.items():
        target.mkdir(parents=True, exist_ok=True)
        for name, content in sorted(files.items()):
            (target / name).write_bytes(content)
            print(target / name)
        if month := re.search(r"--period (\d{4}-\d\d)", files["setup.yaml"].decode()):
            print(f"Try it: tollbook bill {shlex.quote(str(target))} --period {month[1]}\n")
