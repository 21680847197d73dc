"""Accounts, what they accrue, and why."""

from fastapi import APIRouter, Response

from tollbook.explanations import EventExplanation, Explanation
from tollbook_console.api.wire import AnyMonth, OneMonth, Paged, Reader, Text, described, reply
from tollbook_console.web import lookups
from tollbook_console.web.guard import OnSite, scoped
from tollbook_read_model import charges, notes_due, revenue, setup
from tollbook_read_model.paging import Page

router = APIRouter(prefix="/v1")


@router.get("/accounts", **described(Page[setup.Account]))
async def list_accounts(site: OnSite, token: Reader, window: Paged, regime: Text = "", q: Text = "") -> Response:
    """`q` searches ids and names."""
    return reply(await setup.accounts(site.db, scoped(token, regime, None, q), window))


@router.get("/accruals", **described(Page[revenue.Accrued]))
async def list_accruals(
    site: OnSite, token: Reader, window: Paged, regime: Text = "", account: Text = "", period: AnyMonth = None
) -> Response:
    """The revenue accrued for each account, month and kind of invoice."""
    return reply(await revenue.accrued(site.db, scoped(token, regime, account, period=period), window))


@router.get("/notes-due", **described(Page[notes_due.AccountDue]))
async def list_notes_due(
    site: OnSite, token: Reader, window: Paged, regime: Text = "", account: Text = "", period: AnyMonth = None
) -> Response:
    """What closing each closed month again would issue to each account."""
    return reply(await notes_due.find(site.db, scoped(token, regime, account, period=period), window))


@router.get("/charges", **described(Page[charges.Running]))
async def list_charges(
    site: OnSite, token: Reader, window: Paged, regime: Text, account: Text, period: OneMonth
) -> Response:
    """One account's month, line by line."""
    await lookups.account(site, token, regime, account)
    return reply(window.page((await charges.month(site.db, regime, account, period)).charges[window.offset :]))


@router.get("/explanations/line", **described(Explanation))
async def explain_running_line(
    site: OnSite,
    token: Reader,
    window: Paged,
    regime: Text,
    account: Text,
    period: OneMonth,
    kind: Text,
    key: Text,
    subject: Text = "",
) -> Response:
    """A line of `/v1/charges`, named by its charge's `kind`, its `key` and its `subject`. The page is of its facts."""
    found = await lookups.account(site, token, regime, account)
    return reply(await lookups.explain_running(site, token, found, period, kind, key, subject, window))


@router.get("/explanations/event", **described(EventExplanation))
async def explain_event(site: OnSite, token: Reader, regime: Text, id: Text, type: Text = "") -> Response:
    """An event's revisions, and the lines that rest on it."""
    return reply(await lookups.explain_event(site, token, regime, id, type))
