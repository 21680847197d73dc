"""`tariff`: set rates from costs, read them, and try them on history."""

import typer

from tollbook_cli.commands import BOOKS, app, command
from tollbook_cli.tariff.converting import convert
from tollbook_cli.tariff.deriving import derive
from tollbook_cli.tariff.showing import check, show
from tollbook_cli.tariff.simulating import simulate

_tariff = typer.Typer(help="Derive, check, show, simulate and convert tariffs.", no_args_is_help=True)
app.add_typer(_tariff, name="tariff", rich_help_panel=BOOKS)
for _function in (derive, check, show, simulate, convert):
    command(_tariff, _function.__name__)(_function)
