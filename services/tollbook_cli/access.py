"""`token`, `webhook` and `audit`."""

from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from typing import Annotated

import typer

from tollbook_app.system import open_system
from tollbook_app.webhooks import Hooks
from tollbook_cli.commands import RUNNING, JsonFlag, actor, app, command
from tollbook_cli.display import print_rows, remark
from tollbook_gateway.access import Role
from tollbook_gateway.audit import Trail
from tollbook_gateway.tokens import Tokens
from tollbook_read_model import webhooks
from tollbook_runtime.settings import Settings

tokens_app = typer.Typer(help="Make, list and revoke the tokens of the console and the API.", no_args_is_help=True)
webhooks_app = typer.Typer(help="Announce documents to other systems.", no_args_is_help=True)
app.add_typer(tokens_app, name="token", rich_help_panel=RUNNING)
app.add_typer(webhooks_app, name="webhook", rich_help_panel=RUNNING)

Id = Annotated[int, typer.Argument(metavar="ID", min=1, max=2**31 - 1, help="As `list` shows it.")]


@asynccontextmanager
async def _tokens(settings: Settings, *, create: bool = False) -> AsyncIterator[Tokens]:
    async with open_system(settings, create=create) as system:
        yield Tokens((await system.gateway()).store)


@asynccontextmanager
async def _hooks(settings: Settings) -> AsyncIterator[Hooks]:
    async with open_system(settings) as system:
        yield Hooks((await system.console()).store.pool, Trail((await system.gateway()).store), actor())


@command(tokens_app, "create")
async def create_token(
    name: Annotated[str, typer.Argument(help="Who will use it. The audit trail shows this.")],
    role: Annotated[Role, typer.Option(help="What it may do.")],
    settings: Settings,
    regime: Annotated[str | None, typer.Option(help="A customer's regime.")] = None,
    account: Annotated[str | None, typer.Option(help="A customer's account.")] = None,
) -> None:
    """Make a token and print it. Only its hash is stored, so it cannot be shown again."""
    async with _tokens(settings, create=True) as tokens:
        token, secret = await tokens.create(name, role, actor(), regime, account)
    remark(f"Made token {token.id} for {token.name}, with the role {role}.")
    print(secret)


@command(tokens_app, "list")
async def list_tokens(settings: Settings, as_json: JsonFlag = False) -> None:
    """List the tokens, without their secrets."""
    async with _tokens(settings) as tokens:
        found = await tokens.all()
    columns = {
        "id": "Id",
        "name": "Name",
        "role": "Role",
        "regime": "Regime",
        "account": "Account",
        "revoked": "Revoked",
    }
    rows = ((t.id, t.name, t.role, t.regime, t.account, t.revoked_at and t.revoked_at.date()) for t in found)
    print_rows(columns, rows, "There are no tokens.", as_json=as_json)


@command(tokens_app, "revoke")
async def revoke_token(token_id: Id, settings: Settings) -> None:
    """Revoke a token, and end its sessions."""
    async with _tokens(settings) as tokens:
        print(f"Revoked {(await tokens.revoke(token_id, actor())).actor}")


@command(webhooks_app, "add")
async def add_webhook(url: Annotated[str, typer.Argument(help="Where to post.")], settings: Settings) -> None:
    """Announce every document to an address from now on, and print the signing secret."""
    async with _hooks(settings) as hooks:
        number, secret = await hooks.add(url)
    remark(f"Added webhook {number}.")
    print(secret)


@command(webhooks_app, "list")
async def list_webhooks(settings: Settings, as_json: JsonFlag = False) -> None:
    """List the webhooks, with what has yet to be delivered."""
    async with open_system(settings) as system:
        found = await webhooks.every((await system.console()).store.pool)
    columns = {"id": "Id", "url": "Address", "waiting": "Waiting", "given_up": "Given up", "last_error": "Last error"}
    rows = ((w.id, w.url, w.waiting, w.given_up, w.last_error) for w in found)
    print_rows(columns, rows, "There are no webhooks.", as_json=as_json)


@command(webhooks_app, "retry")
async def retry_webhook(webhook: Id, settings: Settings) -> None:
    """Send at once all that waits or was given up."""
    async with _hooks(settings) as hooks:
        await hooks.retry(webhook)


@command(webhooks_app, "remove")
async def remove_webhook(webhook: Id, settings: Settings) -> None:
    """Remove a webhook, with whatever it has not been sent yet."""
    async with _hooks(settings) as hooks:
        await hooks.remove(webhook)


@command(app, "audit", RUNNING)
async def audit(
    settings: Settings,
    search: Annotated[str, typer.Argument(help="Only entries that hold this text.")] = "",
    limit: Annotated[int, typer.Option(min=1, max=1_000_000, help="How many of the latest.")] = 100,
    as_json: JsonFlag = False,
) -> None:
    """Show who loaded, imported, closed or annulled what, and how it ended."""
    async with open_system(settings) as system:
        found = await Trail((await system.gateway()).store).entries(search, 0, limit)
    columns = {
        "at": "When",
        "actor": "Who",
        "action": "Action",
        "outcome": "Outcome",
        "detail": "What",
        "result": "Result",
    }
    rows = ((e.at.isoformat(timespec="seconds"), e.actor, e.action, e.outcome, e.detail, e.result) for e in found)
    print_rows(columns, rows, "Nothing.", as_json=as_json)
