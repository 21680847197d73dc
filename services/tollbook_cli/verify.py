"""`verify`."""

from collections.abc import Sequence
from typing import NamedTuple

import typer

from tollbook_app.system import open_system
from tollbook_cli.app import BOOKS, app
from tollbook_cli.commands import JsonFlag, PeriodFilter, command
from tollbook_cli.display import counted, print_table, remark
from tollbook_cli.listing import print_json
from tollbook_runtime.settings import Settings


@command(app, "verify", BOOKS)
async def verify_command(settings: Settings, period: PeriodFilter = None, as_json: JsonFlag = False) -> None:
    """Prove that no event was lost, and that facts = rated = posted = invoiced, with no gap in any numbering.

    Every stored fact is measured and priced again. Each break is named, and the exit status is then 1.
    """
    from tollbook_app.verification import CheckedMonth, EventCounts, verify

    months: list[CheckedMonth] = []
    counts: list[EventCounts] = []
    async with open_system(settings) as system:
        breaks = await verify(system, period, months.append, counts.append)
    if as_json:
        parts: dict[str, Sequence[NamedTuple]] = {"months": months, "events": counts, "breaks": breaks}
        print_json({name: [each._asdict() for each in part] for name, part in parts.items()})
    else:
        if months:
            print_table(("Regime", "Period", "State", "Facts", "Accounts"), (month[:5] for month in months))
            print()
        if counts:
            print_table(("Regime", "Events received", "Stored", "Duplicates", "Set aside"), counts)
        for each in breaks:
            print(f"BREAK {each}")
    if breaks:
        remark(f"tollbook: the books have {counted(len(breaks), 'break')}")
        raise typer.Exit(1)
    if months:
        remark("No breaks: facts, rating, ledger and documents agree, and no number is missing or repeated.")
    else:
        remark(f"There are no facts{f' for {period}' if period else ''}. The numbering and the journal have no breaks.")
