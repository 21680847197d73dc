"""Adds up months that were priced twice. It keeps two sums for each account, and no lines."""

from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from decimal import Decimal

from msgspec import Struct

from tollbook.charges import Billing
from tollbook.money import NO_CENTS, exact, totals
from tollbook.periods import Period
from tollbook.rating import Result
from tollbook.regime import AnyRegime
from tollbook.simulations import MAX_HOLDS, Compared, Held, Simulation

__all__ = ["Comparison"]

_Name = tuple[str, str]
"""A name and a currency."""


class _Pair(Struct, gc=False):
    current: Decimal = NO_CENTS
    proposed: Decimal = NO_CENTS
    is_held: bool = False

    def add(self, amount: Decimal, is_proposed: bool) -> None:
        if is_proposed:
            self.proposed += amount
        else:
            self.current += amount


class Comparison:
    """Give it every subject month of a period with `add`, then call `end_month`, and go on to the next period."""

    def __init__(self, regime: AnyRegime, only_account: str | None = None) -> None:
        self._regime = regime
        self._only_account = only_account
        self._bills: defaultdict[tuple[str, str, Billing], _Pair] = defaultdict(_Pair)
        self._held_accounts: set[str] = set()
        self._month_is_held = False
        self._accounts: defaultdict[_Name, _Pair] = defaultdict(_Pair)
        self._months: defaultdict[_Name, _Pair] = defaultdict(_Pair)
        self._codes: defaultdict[tuple[str, Billing], _Pair] = defaultdict(_Pair)
        self._holds: dict[tuple[bool, bool], dict[Held, None]] = defaultdict(dict)
        self._hold_hashes: set[int] = set()

    def add(self, subject: str, period: str, current: Result, proposed: Result) -> None:
        with exact():
            self._add_side(current, is_proposed=False)
            self._add_side(proposed, is_proposed=True)
        if current.holds or proposed.holds:
            self._add_holds(subject, period, current, proposed)

    def _add_side(self, result: Result, *, is_proposed: bool) -> None:
        for account, rated in result.accounts.items():
            if rated.billing is None or self._only_account not in (None, account):
                continue
            for charge in rated.charges:
                billing = rated.billing.under(charge.vat)
                for line in charge.lines:
                    self._bills[account, charge.kind, billing].add(line.amount, is_proposed)
                    self._codes[line.code, billing].add(line.amount, is_proposed)

    def _add_holds(self, subject: str, period: str, current: Result, proposed: Result) -> None:
        kind, _, name = subject.partition(":")
        accounts = {*current.accounts, *proposed.accounts, *([name] if kind == "account" else [])}
        self._held_accounts |= accounts
        self._month_is_held |= self._only_account is None or self._only_account in accounts
        if self._only_account is not None and (kind, name) != ("account", self._only_account):
            return
        old, new = ({hold.reason for hold in side.holds} for side in (current, proposed))
        for reason in sorted(old | new):
            held = Held(period, reason, reason in old, reason in new)
            self._hold_hashes.add(hash(held))
            if len(listed := self._holds[held.under_current, not held.under_proposal]) < MAX_HOLDS:
                listed[held] = None

    def end_month(self, period: str) -> None:
        """VAT comes out of each bill's whole sum, as it does on an invoice."""
        with exact():
            for (account, _, billing), sums in self._bills.items():
                for is_proposed, amount in ((False, sums.current), (True, sums.proposed)):
                    net = totals([amount], billing.vat_rate, prices_include_vat=billing.prices_include_vat).net
                    self._accounts[account, billing.currency].add(net, is_proposed)
                    self._months[period, billing.currency].add(net, is_proposed)
        currency = self._regime.country.currency_on(Period(period).last_day)
        self._months[period, currency].is_held = self._month_is_held
        for account in self._held_accounts:
            if self._only_account in (None, account):
                self._accounts[account, currency].is_held = True
        self._bills.clear()
        self._held_accounts.clear()
        self._month_is_held = False

    def _by_code(self) -> tuple[bool, dict[_Name, _Pair]]:
        """Lines are compared with VAT only if all of them have it."""
        with_vat = self._regime.prices_include_vat and all(billing.prices_include_vat for _, billing in self._codes)
        codes: defaultdict[_Name, _Pair] = defaultdict(_Pair)
        for (code, billing), sums in self._codes.items():
            for is_proposed, amount in ((False, sums.current), (True, sums.proposed)):
                net = totals([amount], billing.vat_rate, prices_include_vat=billing.prices_include_vat).net
                codes[code, billing.currency].add(amount if with_vat else net, is_proposed)
        return with_vat, codes

    def simulation(self, first: str, last: str, overlay: Sequence[str]) -> Simulation:
        """With every account in it."""
        total: defaultdict[_Name, _Pair] = defaultdict(_Pair)
        with exact():
            for (_, currency), month in self._months.items():
                pair = total["total", currency]
                pair.current += month.current
                pair.proposed += month.proposed
                pair.is_held |= month.is_held
            accounts = _rows(self._accounts, lambda row: -abs(row.proposed - row.current))
            with_vat, codes = self._by_code()
        return Simulation(
            regime=self._regime.name,
            first=first,
            last=last,
            overlay=tuple(overlay),
            totals=_rows(total),
            months=_rows(self._months),
            codes=_rows(codes),
            prices_include_vat=with_vat,
            accounts=accounts,
            account_count=len(accounts),
            pay_more=sum(row.proposed > row.current for row in accounts),
            pay_less=sum(row.proposed < row.current for row in accounts),
            holds=tuple(held for _, listed in sorted(self._holds.items()) for held in listed)[:MAX_HOLDS],
            hold_count=len(self._hold_hashes),
        )


def _rows(pairs: Mapping[_Name, _Pair], rank: Callable[[Compared], Decimal] | None = None) -> tuple[Compared, ...]:
    rows = [Compared(*name, (pair := pairs[name]).current, pair.proposed, pair.is_held) for name in sorted(pairs)]
    return tuple(rows if rank is None else sorted(rows, key=rank))
