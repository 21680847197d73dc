"""A railway whose accounts each owe 3,600.00 from 1 May 2019, which bears 1.00 a day at 10%."""

import asyncio
from datetime import date

from tests.support import rail
from tests.support.books import PATIENCE_SECONDS
from tollbook.collecting_messages import Dispute
from tollbook.demands import Demand
from tollbook.explanations import answer
from tollbook_app import collecting
from tollbook_app.collecting import Run
from tollbook_app.waiting import passed_on
from tollbook_read_model import demands
from tollbook_read_model.paging import Where

day = date.fromisoformat
RATES = [{"valid_from": "2019-01-01", "rate": "0.1"}, {"valid_from": "2019-05-21", "rate": "0.2"}]
STEPS = [
    {"days_overdue": 7, "text": "Моля, платете.", "english": "Please pay."},
    {"days_overdue": 30, "text": "Платете незабавно."},
]


def railway(accounts="a", rates=RATES, seller=None, **terms):
    setup = rail.setup(*accounts)
    setup["sellers"][0] |= {"interest_rates": rates, "collecting": {"reminders": STEPS} | terms} | (seller or {})
    return setup


async def owing(books, setup, month="2019-03", issued="2019-04-01"):
    await books.load(setup)
    await books.send([rail.run(f"{a['id']}/{month}", "3000", a["id"], f"{month}-01") for a in setup["accounts"]])
    return await books.close(month, issue_date=day(issued))


async def done(books, asking):
    return await asyncio.wait_for(books.gateway.wait(await asking), PATIENCE_SECONDS)


async def view(books):
    """The read model, once it has all that was published."""
    for name in ("invoicing", "ledger", "console"):
        await asyncio.wait_for(passed_on(await books.system.service(name), await books.system.log()), PATIENCE_SECONDS)
    return (await books.system.console()).store.pool


async def run(books, issues, on, **options):
    outcome = await done(books, collecting.begin(books.gateway, Run(issues, day(on), **options), "test"))
    db, request = await view(books), outcome.request
    found = demands.every_draft(db, request) if options.get("dry_run") else demands.every(db, Where(request=request))
    return [each async for each in found]


async def interest(books, on, **options):
    """Each note's amount by its account."""
    return {d.account: str(d.gross) for d in await run(books, "interest_note", on, **options)}


async def reminded(books, on, **options):
    return {d.account: (d.step, str(d.gross)) for d in await run(books, "reminder", on, **options)}


async def numbered(books, number):
    [found] = [each async for each in demands.every(await view(books), Where(number=number))]
    return found


async def reverse(books, number, on, **options):
    asking = collecting.reverse(books.gateway, await numbered(books, number), "agreed", "test", day=day(on), **options)
    return answer(await done(books, asking), Demand)


async def dispute(books, document, on):
    asking = collecting.dispute(books.gateway, document, "too\nmuch", "test", received_on=day(on))
    return answer(await done(books, asking), Dispute)


async def end(books, disputed, **how):
    return answer(await done(books, collecting.end_dispute(books.gateway, disputed.id, "test", **how)), Dispute)


async def balances(books, ledger_account):
    """By account and currency, debit less credit. Those of zero are left out."""
    sql = """SELECT account, currency, sum(CASE WHEN debit = $1 THEN amount ELSE -amount END) FROM journal
             WHERE $1 IN (debit, credit) GROUP BY 1, 2"""
    return {f"{a} {c}": str(amount) for a, c, amount in await books.sql("ledger", sql, ledger_account) if amount}
