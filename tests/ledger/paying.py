"""Two invoices, of 120.00 and 240.00 BGN and due on 1 May 2019, and ways to pay them."""

from datetime import date
from decimal import Decimal

from tests.support import rail
from tests.support.servers import ROOT
from tollbook.payments import Payment
from tollbook_gateway.bank import send_payments
from tollbook_ledger.payments.states import every_state

EXAMPLES = ROOT / "examples/payments"
ISSUED = date(2019, 4, 1)


async def invoiced(books, setup=None, second="b"):
    await books.load(setup or rail.setup())
    await books.send([rail.run("r1"), rail.run("r2", "200", second)])
    return await books.close("2019-03", issue_date=ISSUED)


def payment(name, amount, text, day="2019-04-20", currency="BGN", **more):
    return Payment(
        id=name, booked_on=date.fromisoformat(day), amount=Decimal(amount), currency=currency, text=text, **more
    )


async def pay(books, *payments):
    for request in await send_payments(books.gateway, payments, "test", "test"):
        await books.gateway.wait(request)


async def states(books):
    """By id: the status, what is unassigned, and what goes to each number."""
    async with (await books.system.ledger()).store.read() as db:
        return {
            s.payment.id: (s.status, s.unassigned, {each.number.lstrip("0"): each.settled for each in s.settlements})
            async for s in every_state(db)
        }
