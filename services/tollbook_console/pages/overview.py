"""The overview, and each regime's own page."""

import asyncio
from collections.abc import Sequence
from contextlib import suppress

from fastapi import APIRouter, Request, Response

from tollbook.periods import Period
from tollbook_app import status
from tollbook_app.site import Site
from tollbook_console.pages.rendering import Paged, Reader, Staff, Text, go, page
from tollbook_console.web.guard import OnSite, regime_for
from tollbook_read_model import charges, inbox, notes_due, revenue
from tollbook_read_model.paging import Where, Window

router = APIRouter()

_MOMENTS = 60
_MOMENTS_IN_A_MINUTE = 12
_ACCOUNTS_ON_A_PAGE = 12
_LAG_PATIENCE_SECONDS = 0.2


def chosen_month(asked: str, totals: Sequence[revenue.Total], site: Site) -> tuple[Period | None, list[str]]:
    """The month to show, and those to choose from.

    Bookings accrue ahead, so the default is this month only once as many regimes have reached it as the one before.
    """
    months = list(dict.fromkeys(total.period for total in totals))
    now = max(Period.of(regime.country.today()) for regime in site.regimes.values())
    recent = [month for month in months if month <= now][:2] or months[-1:]
    default = max(recent, key=lambda month: sum(total.period == month for total in totals), default=None)
    chosen = Period.parse(asked) if asked else Period(default) if default else None
    return chosen, sorted({*months, *([chosen] if chosen else [])}, reverse=True)


async def lags(site: Site) -> dict[str, int | None]:
    """Empty where the log is too slow to ask, since no page should wait for it."""
    looking = asyncio.ensure_future(site.lags())
    with suppress(TimeoutError):
        return await asyncio.wait_for(asyncio.shield(looking), _LAG_PATIENCE_SECONDS)
    return {}


async def _standing(site: Site, regime: str, month: Period | None) -> status.Standing | None:
    return next((each for each in await status.standings(site) if (each.regime, each.period) == (regime, month)), None)


@router.get("/")
async def overview(request: Request, site: OnSite, token: Reader, period: Text = "") -> Response:
    if token.account is not None:
        return go("/account", regime=token.regime, id=token.account)
    totals = await revenue.totals(site.db)
    month, months = chosen_month(period, totals, site)
    days = await revenue.movements(site.db, month or "", by_day=True)
    rated = await revenue.throughput(site.db, _MOMENTS)
    standings = await status.standings(site)
    pulse = [sum(counts) for counts in zip(*rated.values(), strict=True)]
    return await page(
        request,
        "overview",
        month=month,
        months=months,
        totals=[total for total in totals if total.period == month],
        before={(t.regime, t.currency): t.net for t in totals if month and t.period == month.plus(-1)},
        days=days,
        dates=sorted({at for moved in days.values() for at, _ in moved}, reverse=True)[:31],
        moments=await revenue.movements(site.db, month or "", by_day=False),
        closed={each.regime: each.state for each in standings if each.period == month},
        unfinished=[each for each in standings if each.notes_due or each.kept_back],
        pulse=pulse,
        last_minute={regime: sum(counts[-_MOMENTS_IN_A_MINUTE:]) for regime, counts in rated.items()},
        lags=await lags(site),
        counts=await inbox.counts(site.db),
    )


@router.get("/notes-due")
async def show_notes_due(
    request: Request, site: OnSite, token: Staff, window: Paged, regime: Text, period: Text
) -> Response:
    month = Period.parse(period)
    standing = await _standing(site, regime, month)
    return await page(
        request,
        "notes_due",
        regime=regime_for(site, token, regime),
        month=month,
        state=standing,
        kept_back=window.page(standing.kept_back[window.offset :] if standing else ()),
        found=await notes_due.find(site.db, Where(regime=regime, period=month), window),
        window=window,
    )


@router.get("/regimes/{name}")
async def regime_page(
    request: Request, site: OnSite, token: Staff, name: str, window: Paged, period: Text = "", q: Text = ""
) -> Response:
    regime = regime_for(site, token, name)
    everything = await revenue.totals(site.db)
    totals = [total for total in everything if total.regime == name]
    usual, _ = chosen_month(period, everything, site)
    month, months = chosen_month(usual if usual and any(t.period == usual for t in totals) else period, totals, site)
    window = Window(window.offset, _ACCOUNTS_ON_A_PAGE)
    accounts = await charges.figures_by_account(site.db, name, month or "-", q, window)
    return await page(
        request,
        "regime",
        regime=regime,
        month=month,
        months=months,
        history=[total for total in totals if month and total.period <= month][:6],
        total=next((total for total in totals if total.period == month), None),
        standing=await _standing(site, name, month),
        accounts=accounts,
        window=window,
        are_alike=len(accounts.items) > 1 and len({item.figures for item in accounts.items}) == 1,
        holds=await inbox.notices(site.db, "holds", Where(regime=name, period=month), Window(0, 3)),
        warnings=await inbox.notices(site.db, "warnings", Where(regime=name, period=month), Window(0, 3)),
    )
