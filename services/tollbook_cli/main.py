"""The `tollbook` command."""

import gc
import io
import sys
from importlib import import_module
from typing import Annotated

import typer

from tollbook_cli.commands import PANELS, app

for _module in (
    "start",
    "intake",
    "one_offs",
    "status",
    "findings",
    "deliveries",
    "month_files",
    "explain",
    "tariff",
    "payments",
    "bank_files",
    "reports",
    "collective_bills",
    "adjusting",
    "collecting",
    "disputes",
    "access",
    "efactura",
    "repair",
):
    import_module(f"tollbook_cli.{_module}")
app.registered_commands.sort(key=lambda each: PANELS.index(str(each.rich_help_panel)))


def _print_version(wanted: bool) -> None:
    if wanted:
        from importlib.metadata import version

        print(f"tollbook {version('tollbook')}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help="Print the version.")
    ] = False,
) -> None:
    pass


def tune_collector() -> None:
    """A batch makes tens of thousands of short-lived objects and no cycles. The default would sweep after every 700."""
    gc.freeze()
    gc.set_threshold(400_000, 20, 20)


def main() -> None:
    tune_collector()
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")
    app()
