"""`imports`, `imports show`, `imports undo` and `imports dismiss`."""

from typing import Annotated, Any

import typer
from typer.core import TyperGroup

from tollbook.money import plain
from tollbook_app.feedback import counted
from tollbook_app.intake import imports_of
from tollbook_app.system import open_system
from tollbook_app.waiting import settle
from tollbook_cli.commands import DAILY, JsonFlag, actor, app, command
from tollbook_cli.display import print_json, print_table, remark
from tollbook_gateway.answers import Import
from tollbook_runtime.settings import Settings


class _ListsByDefault(TyperGroup):
    def parse_args(self, ctx: Any, args: list[str]) -> list[str]:
        is_bare = not args or (args[0].startswith("-") and args[0] != "--help")
        return super().parse_args(ctx, ["list", *args] if is_bare else args)


imports_app = typer.Typer(
    cls=_ListsByDefault, help="List the imported files, show one, undo it, or dismiss its skipped rows."
)
app.add_typer(imports_app, name="imports", rich_help_panel=DAILY)

Number = Annotated[int, typer.Argument(metavar="NUMBER", min=1, max=2**31 - 1, help="As `tollbook imports` lists it.")]


def _state(each: Import) -> str:
    return f"replaced by {each.replaced_by}" if each.state == "replaced" else each.state


@command(imports_app, "list")
async def list_imports(settings: Settings, as_json: JsonFlag = False) -> None:
    """List the imports, newest first. Plain `tollbook imports` does the same."""
    async with open_system(settings) as system:
        found = await (await imports_of(system)).newest()
    if as_json:
        print_json({"imports": found})
    else:
        print_table(
            ("Import", "When (UTC)", "Who", "File", "Rows", "Skipped", "Open", "State"),
            (
                (e.id, f"{e.at:%Y-%m-%d %H:%M}", e.actor, e.name, e.rows, e.skipped, e.open_skipped, _state(e))
                for e in found
            ),
        )


@command(imports_app, "show")
async def show(number: Number, settings: Settings, as_json: JsonFlag = False) -> None:
    """Show an import's control totals and skipped rows."""
    async with open_system(settings) as system:
        imports = await imports_of(system)
        found, skipped = await imports.one(number), await imports.skipped_rows(number)
    if as_json:
        print_json({"import": found, "skipped_rows": skipped})
        return
    lines = [("File", found.name), ("SHA-256", found.sha256), ("State", _state(found))]
    lines.append(("Imported", f"{found.at:%Y-%m-%d %H:%M} UTC by {found.actor}"))
    if found.undone_at:
        lines.append(("Undone", f"{found.undone_at:%Y-%m-%d %H:%M} UTC by {found.undone_by}"))
    if found.replaces:
        lines.append(("Replaces", f"import {found.replaces}"))
    if found.withdrawn:
        lines.append(("Gone or changed", counted(found.withdrawn, "earlier row")))
    for total in found.totals:
        lines.append((total.type, counted(total.rows, "row")))
        lines += ((f"Total {name}", plain(amount)) for name, amount in total.sums.items())
    lines += ((f"Skipped {row.position}", f"{row.cause} ({row.settled or 'open'})") for row in skipped)
    width = max(len(label) for label, _ in lines)
    print(f"Import {number}", *(f"  {label:{width}}  {value}" for label, value in lines), sep="\n")


@command(imports_app, "undo")
async def undo(number: Number, settings: Settings) -> None:
    """Withdraw what an import added, and bring back what it revised or replaced."""
    async with open_system(settings) as system:
        await system.log()
        done = await (await imports_of(system)).undo(number, actor())
        print(f"Import {number} is undone. Of its facts: {done.summary}")
        await settle(system, (await system.gateway()).catch_up(), "Rating again")
    if done.withdrawn or done.restored:
        remark("If their months are closed, close them again for the notes.")


@command(imports_app, "dismiss")
async def dismiss(
    number: Number,
    settings: Settings,
    only: Annotated[int | None, typer.Option(min=1, metavar="N", help="Only this one, as `show` numbers them.")] = None,
) -> None:
    """Take an import's skipped rows out of the inbox, unbilled."""
    async with open_system(settings) as system:
        await system.log()
        count = await (await imports_of(system)).dismiss(number, actor(), only)
    print(f"{counted(count, 'skipped row')} dismissed")
