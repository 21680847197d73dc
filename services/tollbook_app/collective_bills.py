"""Lists a month's collective bills, makes one for its agent, and settles one from the agent's payment."""

from collections.abc import Callable, Sequence
from typing import TypeVar

from msgspec.structs import replace

from tollbook.buyers import by_account
from tollbook.collective_bills import Collected, CollectiveBill, ListCollected, PayCollected
from tollbook.errors import Refusal, shown
from tollbook.events import ACCOUNT
from tollbook.explanations import answer
from tollbook.messages import Message
from tollbook.payments import PaymentState
from tollbook.periods import Period
from tollbook_app.site import NotFound, Site
from tollbook_app.system import System
from tollbook_gateway import audit, setup_store
from tollbook_gateway.service import Gateway
from tollbook_invoicing.formats.collective_pdf import render_collective_bill
from tollbook_invoicing.parties import seller_details

A = TypeVar("A")


async def _gateway(via: System | Site) -> Gateway:
    return via.gateway if isinstance(via, Site) else await via.gateway()


async def _ask(
    via: System | Site, asked: Callable[[str], Message], result: type[A], audited: tuple[str, str, str] | None = None
) -> A:
    gateway = await _gateway(via)
    request = await gateway.request(lambda request, _: asked(request), audited)
    if isinstance(via, Site):
        return answer(await via.answered(request), result)
    return answer(await via.run_until(gateway.wait(request, forget=True)), result)


async def of_month(via: System | Site, period: Period, offset: int, limit: int) -> list[Collected]:
    """Without their invoices."""
    return await _ask(via, lambda request: ListCollected(request, period, None, offset, limit), list[Collected])


async def _one(via: System | Site, name: str, period: Period, seller: str | None, agent: str | None) -> Collected:
    found = await _ask(via, lambda request: ListCollected(request, period, name), list[Collected])
    found = [each for each in found if seller in (None, each.seller) and agent in (None, each.agent)]
    if not found:
        raise NotFound(f"collective bill: no invoice of {period} was issued with a collecting agent for {shown(name)}")
    if len(found) > 1:
        choices = "; ".join(f"seller {each.seller} and agent {each.agent}" for each in found)
        raise Refusal(f"{shown(name)} has several collective bills in {period}; name one of {choices}")
    return found[0]


async def bill(
    via: System | Site, name: str, period: Period, seller: str | None = None, agent: str | None = None
) -> CollectiveBill:
    """`name` is the id of its subject, such as a substation. Each invoice shows what is open of it now."""
    found, gateway = await _one(via, name, period, seller, agent), await _gateway(via)
    country, pool = gateway.regimes[found.regime].country, gateway.store.pool
    accounts = {ACCOUNT + each for each in (found.agent, *(invoice.account for invoice in found.invoices))}
    holders, today = by_account(await setup_store.versions(pool, found.regime, accounts)), country.today()
    if found.agent not in holders:
        raise Refusal(f"account {found.agent}, the collecting agent of {name}, is not set up; add it and load it")
    details = seller_details((await setup_store.versions(pool, found.regime, [f"seller:{found.seller}"]))[-1][1])
    named = tuple(replace(each, name=holders[each.account].buyer(period, today).name) for each in found.invoices)
    return CollectiveBill(
        collected=replace(found, invoices=named),
        country=country.code,
        issue_date=today,
        seller=details.party,
        buyer=holders[found.agent].buyer(period, today),
        iban=details.iban,
    )


def as_pdf(of: CollectiveBill) -> bytes:
    return render_collective_bill(of)


async def pay(
    via: System | Site,
    name: str,
    period: Period,
    payment: str,
    unpaid: Sequence[str],
    actor: str,
    seller: str | None = None,
    agent: str | None = None,
) -> PaymentState:
    """Settle every open invoice but those of the `unpaid` accounts, or none if the payment falls short of them."""
    left_out = f", except {', '.join(unpaid)}" if unpaid else ""
    audited = actor, "assign payment", f"{shown(payment, 128)} to the collective bill of {name} for {period}{left_out}"
    async with audit.refusals((await _gateway(via)).store, *audited):
        reference = (await _one(via, name, period, seller, agent)).reference
    return await _ask(via, lambda id_: PayCollected(id_, payment, reference, tuple(unpaid)), PaymentState, audited)
