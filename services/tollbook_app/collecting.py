"""Late interest, reminders and disputes. Each is asked by a topic, so the console can do it too.

Every function gives the request to wait for.
"""

from dataclasses import dataclass
from datetime import date

from tollbook.collecting import Objection
from tollbook.collecting_messages import Collect, Creditor, EndDispute, OpenDispute, ReverseInterest
from tollbook.demands import Demand, DemandType
from tollbook.documents import Document
from tollbook.errors import Refusal, did_you_mean, shown
from tollbook.events import ACCOUNT
from tollbook.parties import Seller
from tollbook.periods import FIRST_DAY, Period
from tollbook_app import adjusting
from tollbook_gateway import audit, setup_store
from tollbook_gateway.bank.sending import sellers
from tollbook_gateway.service import Gateway

LONGEST_GROUND, LONGEST_REASON = 2000, 300


@dataclass(frozen=True)
class Run:
    """What is not given stands for all, and the day for today."""

    issues: DemandType
    day: date | None = None
    regime: str | None = None
    seller: str | None = None
    account: str | None = None
    kind: str | None = None
    dry_run: bool = False


def _day(gateway: Gateway, day: date | None, *, may_lie_ahead: bool = False) -> date:
    today = adjusting.today(gateway)
    last = date(today.year + 1, 12, 31) if may_lie_ahead else today
    if day is not None and not FIRST_DAY <= day <= last:
        raise Refusal(f"the date must lie between {FIRST_DAY} and {last}, not on {day}")
    return day or today


def _sentence(text: str, what: str, longest: int) -> str:
    joined = " ".join(text.split())
    if not joined or not joined.isprintable() or len(joined) > longest:
        raise Refusal(f"give the {what} in 1 to {longest:,} characters, without control characters")
    return joined


async def _creditors(gateway: Gateway, run: Run) -> tuple[Creditor, ...]:
    if run.regime is not None and run.regime not in gateway.regimes:
        raise Refusal(f"there is no regime {shown(run.regime)}{did_you_mean(run.regime, gateway.regimes)}")
    named = [s for s in await sellers(gateway) if run.regime in (None, s.regime) and run.seller in (None, s.id)]
    if not named:
        raise Refusal(f"there is no seller{f' {shown(run.seller)}' * bool(run.seller)}; load the setup first")
    is_interest = run.issues == "interest_note"
    if not (taking_part := [s for s in named if (s.interest_rates if is_interest else s.collecting.reminders)]):
        lacking = "interest_rates" if is_interest else "reminders under collecting"
        raise Refusal(f"no such seller has {lacking}; add them to its setup, and load it again")
    if run.account is not None:
        await _check_account(gateway, run.account, {seller.regime for seller in taking_part})
    for seller in taking_part:
        _check_series(seller)
    return tuple(
        Creditor(s.regime, s.id, tuple((r.valid_from, r.rate) for r in s.interest_rates), s.collecting.days_in_year)
        for s in taking_part
    )


async def _check_account(gateway: Gateway, account: str, regimes: set[str]) -> None:
    known = [await setup_store.has_entry(gateway.store.pool, regime, ACCOUNT + account) for regime in regimes]
    if not any(known):
        raise Refusal(f"there is no account {shown(account)} in {' or '.join(sorted(regimes))}")


def _check_series(seller: Seller) -> None:
    for name in ("interest_series", "reminder_series"):
        if getattr(seller.collecting, name) == (seller.series or seller.address.country).upper():
            raise Refusal(f"seller {seller.id} numbers its invoices in its {name}; set another under collecting")


async def begin(gateway: Gateway, run: Run, actor: str) -> str:
    """Issue what is due. A dry run binds nobody, and may be for a day to come."""
    action = "issue interest" if run.issues == "interest_note" else "remind"
    scope = (f"{name} {value}" for name in ("regime", "seller", "account", "kind") if (value := getattr(run, name)))
    detail = ", ".join(scope) or "all sellers"
    detail += ", dry run" * run.dry_run
    async with audit.refusals(gateway.store, actor, action, detail):
        day, creditors = _day(gateway, run.day, may_lie_ahead=run.dry_run), await _creditors(gateway, run)
    return await gateway.request(
        lambda request, setup: Collect(request, run.issues, day, creditors, setup, run.account, run.kind, run.dry_run),
        (actor, action, f"{day}: {detail}"),
    )


async def reverse(
    gateway: Gateway, note: Demand, reason: str, actor: str, *, waive: bool = False, day: date | None = None
) -> str:
    """Unless it is waived, the next run charges what is then due for those days."""
    audited = actor, "waive interest" if waive else "reverse interest", f"{note.number} (demand {note.id}): {reason}"
    async with audit.refusals(gateway.store, *audited):
        reason, dated = _sentence(reason, "reason", LONGEST_REASON), _day(gateway, day)
    return await gateway.request(
        lambda request, setup: ReverseInterest(request, note.id, reason, dated, waive, setup), audited
    )


async def _objection(gateway: Gateway, d: Document | Demand) -> Objection | None:
    regime = gateway.regimes[d.regime]
    if isinstance(d, Demand) or d.kind not in regime.objections:
        return None
    async with gateway.store.read() as db:
        versions = [
            regime.tariff.model_validate_json(e.body) for e in await setup_store.standing(db, d.regime, "tariff")
        ]
    period = Period(d.period)
    return regime.objections[d.kind](period, regime.tariffs(versions).of(d.seller.id).on(period.last_day))


async def dispute(
    gateway: Gateway,
    d: Document | Demand,
    ground: str,
    actor: str,
    *,
    by_customer: bool = False,
    received_on: date | None = None,
) -> str:
    """A clerk may say on which earlier day it came."""
    audited = actor, "dispute", f"{d.number} (document {d.id}): {shown(ground, 200)}"
    async with audit.refusals(gateway.store, *audited):
        if by_customer and received_on is not None:
            raise Refusal("received_on: a customer's dispute is dated when it arrives, so leave this out")
        ground, day = _sentence(ground, "ground", LONGEST_GROUND), _day(gateway, received_on)
    objection = await _objection(gateway, d)
    return await gateway.request(
        lambda request, setup: OpenDispute(request, d.id, ground, day, by_customer, objection, setup), audited
    )


async def end_dispute(
    gateway: Gateway, dispute_id: int, actor: str, *, reason: str | None = None, note: int | None = None
) -> str:
    """`note` is the id of the note, replacement or interest note that settles it."""
    given = ", ".join(filter(None, (f"document {note}" if note else None, reason)))
    audited = actor, "end dispute", f"dispute {dispute_id}: {given}"
    async with audit.refusals(gateway.store, *audited):
        if reason is None and note is None:
            raise Refusal("give the reason for which the dispute ends, or the note that settles it")
        reason = None if reason is None else _sentence(reason, "reason", LONGEST_REASON)
    day = _day(gateway, None)
    return await gateway.request(
        lambda request, setup: EndDispute(request, dispute_id, reason, note, day, setup), audited
    )
