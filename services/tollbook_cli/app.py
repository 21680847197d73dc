"""The application to which every module of commands adds its own."""

import typer

START = "Start here"
DAILY = "Daily work"
BOOKS = "Books"
RUNNING = "Running and repair"
PANELS = (START, DAILY, BOOKS, RUNNING)
"""In the order in which the help lists them."""

app = typer.Typer(
    name="tollbook",
    help="Exact billing for regulated networks. Try `tollbook demo`, then `tollbook init bg-rail`.",
    epilog="Exit status: 0 done, 1 refused, 2 wrong usage.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode="markdown",
)
