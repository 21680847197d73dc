"""`efactura authorise` and `efactura list`."""

import sys
from typing import Annotated

import typer

from tollbook_app import efactura
from tollbook_app.system import open_system
from tollbook_cli.commands import RUNNING, JsonFlag, actor, app, command
from tollbook_cli.display import print_rows, remark
from tollbook_runtime.settings import Settings

efactura_app = typer.Typer(help="Authorise Tollbook to send documents to RO e-Factura.", no_args_is_help=True)
app.add_typer(efactura_app, name="efactura", rich_help_panel=RUNNING)


def _ask(address: str) -> str:
    remark("Open this in a browser that has the seller's certificate, and sign in:")
    print(address, flush=True)
    remark("Then paste the whole address at which the browser ends, even if its page does not load:")
    return sys.stdin.readline()


@command(efactura_app, "authorise")
def authorise(
    cui: Annotated[str, typer.Argument(metavar="CUI", help="The seller's tax number or VAT id.")], settings: Settings
) -> object:
    """Sign in at the tax agency for one seller. The tokens are stored, and never shown."""
    sign_in = efactura.SignIn(cui)
    # Asked before the books are opened, so that Ctrl-C ends the wait and no connection idles through it.
    returned_to = _ask(sign_in.address)

    async def finish() -> None:
        async with open_system(settings) as system:
            await sign_in.finish(system, returned_to, actor())
        print(f"Authorised for CUI {sign_in.cui}. The delivery service sends what waits, or else `tollbook deliver`.")

    return finish()


@command(efactura_app, "list")
async def list_authorisations(settings: Settings, as_json: JsonFlag = False) -> None:
    """List the sellers for which Tollbook is authorised, without the tokens."""
    async with open_system(settings) as system:
        found = await efactura.authorisations(system)
    rows = ((each.cui, each.granted_at.date(), each.ends_at.date()) for each in found)
    columns = {"cui": "CUI", "renewed": "Last renewed", "ends": "Ends if unused"}
    print_rows(columns, rows, "Nobody has authorised Tollbook at the agency.", as_json=as_json)
