"""One regime's month: its facts against the determinants, the ledger's charges and accruals, and the documents."""

from collections import defaultdict
from collections.abc import AsyncIterator, Callable, Collection, Iterable, Iterator
from contextlib import asynccontextmanager, closing, nullcontext
from decimal import Decimal
from itertools import zip_longest
from typing import NamedTuple

from msgspec.structs import replace

from tollbook.breaks import Break
from tollbook.charges import Bill, Line, Rated, bills
from tollbook.corrections import Billed, as_billed, rated_billing
from tollbook.issue_dates import in_euro
from tollbook.money import CENT, NO_CENTS, exact
from tollbook.periods import Period
from tollbook.regime import AnyRegime
from tollbook_app.feedback import counted
from tollbook_app.verification.views import Views
from tollbook_invoicing import archive
from tollbook_invoicing import verification as invoicing
from tollbook_ledger import verification as ledger
from tollbook_ledger.accruals import closes
from tollbook_rating import verification as rating
from tollbook_rating.verification import ByAccount, Recount

_INVOICED = "rated = invoiced"
_NOTHING = (NO_CENTS, NO_CENTS)


class CheckedMonth(NamedTuple):
    regime: str
    period: str
    state: str
    facts: int
    accounts: int
    breaks: int


def _ranges(recount: Recount) -> Iterator[tuple[ByAccount, str, str | None]]:
    """Pages of accounts, with bounds that together cover every id, so that an account without facts is found too."""
    after = ""
    for page in recount.accounts():
        yield page, after, max(page)
        after = max(page)
    yield {}, after, None


class MonthCheck:
    def __init__(self, views: Views, regime: AnyRegime, period: Period) -> None:
        self._views, self._regime, self._period = views, regime, period
        self._key = regime.name, str(period)
        self._rating = views.ratings[regime.name]
        self._billed_version = views.billed.get(self._key)
        self._state = "open" if self._billed_version is None else "closed"
        self._facts = self._accounts = 0

    def result(self, breaks: int) -> CheckedMonth:
        return CheckedMonth(*self._key, self._state, self._facts, self._accounts, breaks)

    async def run(self) -> AsyncIterator[Break]:
        stale = await rating.stale_subjects(self._rating, self._period)
        with closing(Recount(self._rating, self._regime, self._period)) as now:
            async for found in now.check_months(stale):
                yield found
            self._facts = now.fact_count
            async for found in self._check_ledger(now, stale):
                yield found
            if self._key in self._views.closing:
                self._state = "being closed: documents not compared"
            elif self._billed_version is None:
                for account in await invoicing.accounts(self._views.invoicing, *self._key, "", None):
                    yield self._break(_INVOICED, account, "has a document, but the month was never closed")
            else:
                async for found in self._check_billed(now, self._billed_version, is_stale=bool(stale)):
                    yield found

    async def _check_billed(self, now: Recount, version: int, *, is_stale: bool) -> AsyncIterator[Break]:
        """Each account against the facts at the last close that did not keep it back."""
        kept_back = await closes.last_billed(self._views.ledger, *self._key)
        is_current = not is_stale and await ledger.latest_version(self._views.ledger, *self._key) <= version
        async with nullcontext(now) if is_current else self._recounted(version) as then:
            async for found in self._check_documents(then, lambda account: account not in kept_back):
                yield found
            both = (_amounts(then, kept_back), _amounts(now, kept_back))
            if not is_current and any(old != new for old, new in zip_longest(*both)):
                self._state = "changed since its close: close it again for the notes"
        for earlier in sorted({each for each in kept_back.values() if each is not None}):
            own = {account for account, billed_at in kept_back.items() if billed_at == earlier}
            async with self._recounted(earlier) as then:
                async for found in self._check_documents(then, own.__contains__):
                    yield found
        if (last := await closes.latest(self._views.ledger, *self._key)) is not None and last.is_partial:
            for account in await invoicing.accounts(self._views.invoicing, *self._key, "", None):
                if account in kept_back and kept_back[account] is None:
                    yield self._break(_INVOICED, account, "has a document, but every close has kept it back")
            partly = f"partly billed: {counted(len(kept_back), 'account')} kept back"
            self._state = partly if self._state == "closed" else f"{partly}; {self._state}"

    @asynccontextmanager
    async def _recounted(self, version: int) -> AsyncIterator[Recount]:
        with closing(Recount(self._rating, self._regime, self._period, version)) as then:
            async for _ in then.price():
                pass
            yield then

    def _break(self, check: str, place: str, detail: str) -> Break:
        return Break(check, f"{self._regime.name} {self._period} {place}", detail)

    async def _check_ledger(self, now: Recount, stale: Collection[str]) -> AsyncIterator[Break]:
        db, version = self._views.ledger, await rating.version(self._rating)
        for page, after, last in _ranges(now):
            self._accounts += len(page)
            if not (names := sorted({*page, *await ledger.accounts(db, *self._key, after, last)})):
                continue
            held, breaks = await ledger.check_accounts(
                db, *self._key, names, is_closed=self._billed_version is not None
            )
            for found in breaks:
                yield found
            for account in names:
                rated = page.get(account, {})
                for subject in sorted({*rated, *held[account]}):
                    theirs, ours = held[account].get(subject, ledger.Held(0, Rated())), rated.get(subject, Rated())
                    # Charges that are newer than the view of the facts have nothing here to be compared with.
                    if (
                        theirs.version <= version
                        and subject not in stale
                        and _without_words(theirs.rated) != _without_words(ours)
                    ):
                        yield self._break(ledger.POSTED, account, _contrast(ours, theirs.rated))

    async def _check_documents(self, at_cut: Recount, is_billed: Callable[[str], bool]) -> AsyncIterator[Break]:
        db = self._views.invoicing
        for page, after, last in _ranges(at_cut):
            names = sorted(filter(is_billed, {*page, *await invoicing.accounts(db, *self._key, after, last)}))
            invoiced = await invoicing.standing_sums(db, *self._key, names)
            billed = await archive.billed(db, *self._key, names)
            rated = {account: bills(page.get(account, {}).values()) for account in names}
            with exact():
                due = {account: as_billed(rated[account], billed[account]) for account in names}
                wanted = _totals(due, billed)
                misstated = [name for name in names if not all(_stands_for(b, rated[name]) for b in billed[name])]
                differing = [name for name in names if _by_code(due[name]) != _by_code(b.bill for b in billed[name])]
            named = set()
            for key in sorted({*wanted, *invoiced}):
                if (ours := wanted.get(key, _NOTHING)) != (theirs := invoiced.get(key, _NOTHING)):
                    named.add(key[0])
                    detail = "the facts at the close give {} {} net and {} VAT, the documents {} and {}"
                    yield self._break(_INVOICED, " ".join(key[:2]), detail.format(ours[0], key[3], ours[1], *theirs))
            for account in differing:
                if account not in named:
                    yield self._break(_INVOICED, account, "the documents' lines are not those that the facts give")
            for account in misstated:
                if account not in named:
                    yield self._break(_INVOICED, account, "its documents in euro misstate what they stand for")


def _totals(
    due: dict[str, list[Bill]], billed: dict[str, list[Billed]]
) -> dict[tuple[str, str, str, str], tuple[Decimal, Decimal]]:
    """What was billed in leva stays so, and the notes in euro after it add up to the rest."""
    sums: dict[tuple[str, str, str, str], tuple[Decimal, Decimal]] = {}
    for account, own in due.items():
        carried = [each.carried for each in billed[account] if each.carried]
        for sign, bill in (*((1, each) for each in own + carried), *((-1, in_euro(each)) for each in carried)):
            key, totals = (account, bill.charge.kind, bill.billing.seller, bill.billing.currency), bill.totals()
            net, vat = sums.get(key, _NOTHING)
            sums[key] = net + sign * totals.net, vat + sign * totals.vat
    return sums


def _stands_for(billed: Billed, rated: Iterable[Bill]) -> bool:
    """A change in leva that moves no cent in euro gets no note, so each line may be off by that much."""
    billing = replace(rated_billing(billed.invoice), vat_ground="")
    if billing.currency == billed.bill.billing.currency:
        return True
    own = (b for b in rated if (b.charge.kind, replace(b.billing, vat_ground="")) == (billed.invoice.kind, billing))
    lines = [line for bill in own for line in bill.charge.lines]
    return abs(billing.totals(lines).net - billed.rated.net) <= 2 * CENT * (len(lines) + len(billed.bill.charge.lines))


def _by_code(own: Iterable[Bill]) -> dict[tuple[object, ...], Decimal]:
    """All that a note would be issued for, were it to change."""
    sums: defaultdict[tuple[object, ...], Decimal] = defaultdict(Decimal)
    for bill in own:
        b = bill.billing
        for line in bill.charge.lines:
            sums[bill.charge.kind, b.seller, b.currency, b.vat_rate, b.vat_treatment, line.code] += line.amount
    return {key: amount for key, amount in sums.items() if amount}


def _amounts(recount: Recount, kept_back: Collection[str]) -> Iterator[tuple[str, object]]:
    for page in recount.accounts():
        with exact():
            found = [(account, _by_code(bills(parts.values()))) for account, parts in page.items()]
        yield from ((account, sums) for account, sums in found if sums and account not in kept_back)


def _without_words(rated: Rated) -> Rated:
    """Charges that an earlier version priced lack what documents now tell their readers, and are no less right."""

    def plain(lines: tuple[Line, ...]) -> tuple[Line, ...]:
        return tuple(replace(line, local_clause="", printed=None) for line in lines)

    charges = (
        replace(each, lines=plain(each.lines), interim=each.interim and plain(each.interim), readings=(), workings=())
        for each in rated.charges
    )
    return replace(rated, charges=tuple(charges))


def _contrast(ours: Rated, theirs: Rated) -> str:
    mine, other = ({c.kind: sum(line.amount for line in c.lines) for c in each.charges} for each in (ours, theirs))
    return (
        "; ".join(
            f"the facts give {mine.get(kind, NO_CENTS)} for {kind}, the ledger's charges {other.get(kind, NO_CENTS)}"
            for kind in sorted({*mine, *other})
            if mine.get(kind) != other.get(kind)
        )
        or "the ledger's charges have the same sums as the facts give, but other lines or terms"
    )
