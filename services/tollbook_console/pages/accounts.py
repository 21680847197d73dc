"""Accounts, and the way from a running line to its explanation and events."""

from fastapi import APIRouter, Request, Response

from tollbook.periods import Period
from tollbook_console.pages.rendering import Paged, Reader, Staff, Text, page, url
from tollbook_console.web import lookups
from tollbook_console.web.guard import OnSite
from tollbook_read_model import charges, closes, documents, notes_due, open_items, payments, revenue, setup
from tollbook_read_model.paging import Where, Window

router = APIRouter()

_RECENT = Window(0, 8)
_EVERY_MONTH = Window(0, 2000)


@router.get("/accounts")
async def list_accounts(
    request: Request, site: OnSite, _: Staff, window: Paged, regime: Text = "", q: Text = ""
) -> Response:
    found = await setup.accounts(site.db, Where(regime=regime, search=q), window)
    latest = await revenue.latest_of(site.db, [(each.regime, each.account) for each in found.items])
    return await page(request, "accounts", found=found, latest=latest, window=window)


@router.get("/account")
async def show_account(
    request: Request, site: OnSite, token: Reader, regime: Text, id: Text, period: Text = ""
) -> Response:
    account = await lookups.account(site, token, regime, id)
    months = await charges.periods(site.db, regime, id)
    now = Period.of(site.regimes[regime].country.today())
    month = Period.parse(period) if period else next((m for m in months if m <= now), months[-1] if months else now)
    kept_back = {
        p for (name, p), accounts in (await closes.kept_back(site.db)).items() if name == regime and id in accounts
    }
    dues = (await notes_due.find(site.db, Where(regime=regime, account=id), _EVERY_MONTH)).items
    unfinished = sorted(kept_back.union(each.period for each in dues), reverse=True)
    return await page(
        request,
        "account",
        account=account,
        month=month,
        months=sorted({*months, month}, reverse=True),
        running=await charges.month(site.db, regime, id, month),
        documents=await documents.find(site.db, Where(regime=regime, account=id), _RECENT),
        kept_back=kept_back,
        unfinished={p: [each.due for each in dues if each.period == p] for p in unfinished},
        balances=await open_items.balances(site.db, regime, id),
        paid=await payments.of_account(site.db, regime, id, _RECENT),
    )


@router.get("/account/line")
async def explain_line(
    request: Request,
    site: OnSite,
    token: Reader,
    window: Paged,
    regime: Text,
    id: Text,
    period: Text,
    kind: Text,
    key: Text,
    subject: Text = "",
) -> Response:
    account = await lookups.account(site, token, regime, id)
    return await page(
        request,
        "explanation",
        explanation=await lookups.explain_running(
            site, token, account, Period.parse(period), kind, key, subject, window
        ),
        regime=regime,
        currency=site.regimes[regime].country.currency_on(Period.parse(period).last_day),
        back=(url("/account", regime=regime, id=id, period=period), account.name),
        window=window,
    )


@router.get("/event")
async def show_event(
    request: Request, site: OnSite, token: Reader, regime: Text, id: Text, type: Text = ""
) -> Response:
    return await page(request, "event", event=await lookups.explain_event(site, token, regime, id, type), regime=regime)
