"""`findings` and `acknowledge`."""

from collections.abc import Sequence
from typing import Annotated

import typer

from tollbook.reviews import ListedFinding
from tollbook_app import findings
from tollbook_app.feedback import counted
from tollbook_app.system import open_system
from tollbook_cli.commands import DAILY, JsonFlag, PeriodFilter, PeriodOption, actor, app, command
from tollbook_cli.display import print_json_list, remark
from tollbook_runtime.settings import Settings

Regimes = Annotated[list[str] | None, typer.Option(help="Only this regime. May be repeated.")]


def _print(listed: Sequence[ListedFinding]) -> None:
    for each in listed:
        stake = "" if each.amount is None else f"  {each.amount:,f} {each.currency} at stake"
        print(f"{each.id}  {each.regime}  {each.kind}{stake}\n  {each.cause}")
        if accepted := each.acknowledgement:
            print(f"  acknowledged by {accepted.actor} on {accepted.at:%Y-%m-%d}: {accepted.reason}")
        else:
            print(f"  cure: {each.cure}")


@command(app, "findings", DAILY)
async def list_findings(
    period: PeriodOption,
    settings: Settings,
    regime: Regimes = None,
    kind: Annotated[str | None, typer.Option(help="Only this kind, such as missing-dwelling.")] = None,
    everything: Annotated[bool, typer.Option("--all", help="Also those that are acknowledged.")] = False,
    as_json: JsonFlag = False,
) -> None:
    """Review a month now, and list what a clerk should look at before its invoices leave."""
    async with open_system(settings) as system:
        await system.log()
        found = await findings.of_review(system, await findings.review(system, period, regime or ()))
    listed = [each for each in found if kind in (None, each.kind) and (everything or not each.acknowledgement)]
    (print_json_list if as_json else _print)(listed)
    accepted = sum(each.acknowledgement is not None for each in found)
    remark(f"{period} has {counted(len(found) - accepted, 'open finding')}, and {accepted:,} acknowledged.")


@command(app, "acknowledge", DAILY)
async def acknowledge(
    reason: Annotated[str, typer.Option(help="Why it may be billed as it stands. It goes on the audit trail.")],
    settings: Settings,
    ids: Annotated[list[str] | None, typer.Argument(metavar="ID...", help="As `findings` prints them.")] = None,
    kind: Annotated[str | None, typer.Option(help="Instead, every finding of this kind in --period.")] = None,
    period: PeriodFilter = None,
    regime: Regimes = None,
) -> None:
    """Accept findings, so that they no longer stop a strict close. One comes back if its figures change."""
    if (kind or period or regime) if ids else not (kind and period):
        raise typer.BadParameter("give either the ids of findings, or --kind with --period")
    async with open_system(settings) as system:
        if kind and period:
            await system.log()
            review = await findings.review(system, period, regime or ())
            added = await findings.acknowledge_kind(system, review, kind, reason, actor())
        else:
            added = await findings.acknowledge(system, ids or (), reason, actor())
    for each in added:
        print(f"{each.id}  {each.cause}")
    remark(f"Acknowledged {counted(len(added), 'finding')}." if added else "All of these were acknowledged before.")
