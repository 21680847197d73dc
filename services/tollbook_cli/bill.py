"""`bill`: from files to invoices in one command."""

from tollbook.errors import Refusal
from tollbook_app.system import open_system
from tollbook_cli.app import START, app
from tollbook_cli.closing import Close, close_month
from tollbook_cli.commands import command
from tollbook_cli.intake import Add, Paths, Replace, import_files, load_files, mode_of
from tollbook_gateway.files import ReadOptions, find_files
from tollbook_runtime.settings import Settings


@command(app, "bill", START)
async def bill(
    paths: Paths, close: Close, options: ReadOptions, settings: Settings, replace: Replace = False, add: Add = False
) -> None:
    """Load setup and event files, close a month, and issue its documents.

    Without --data or --database the books are temporary. With one, a later run continues them.
    """
    mode = mode_of(replace, add)
    setup_files, event_files = find_files(paths, options, exclude=[close.out])
    async with open_system(settings, temporary=True) as system:
        await system.log()
        await load_files(system, setup_files, options)
        counts = await import_files(system, event_files, options, mode)
        if not await (await system.gateway()).regimes_in_use():
            raise Refusal("there is nothing to bill in these paths; `tollbook init bg-rail` writes files to start from")
        await close_month(system, close, sum(counts.values()))
