"""The question "what would these months have come to under this tariff?", and its answer.

    entries = [entry for entry in read_setup(path, regimes, ReadOptions()) if entry.kind == "tariff"]
    request = await gateway.request(
        lambda id, _: Simulate(request=id, regime="bg-rail", proposal=tuple(entries), first="2019-01", last="2019-03")
    )
    simulation = answer(await gateway.wait(request, forget=True), Simulation)

`answer` and the meaning of `only_account` are in `tollbook.explanations`. A large month takes a while, so a page
may poll `Gateway.outcome` instead of waiting.
"""

from decimal import Decimal

from msgspec import Struct

from tollbook.explanations import Question
from tollbook.money import exact, rounded
from tollbook.setup import SetupEntry

__all__ = ["MAX_ACCOUNTS", "MAX_HOLDS", "Compared", "Held", "Simulate", "Simulation"]

MAX_ACCOUNTS = 20_000
"""In one answer."""
MAX_HOLDS = 20


class Simulate(Question, frozen=True, kw_only=True, tag="tollbook.simulate"):
    """Answered by a `Simulation`. With `only_account`, every figure in it is that account's alone."""

    proposal: tuple[SetupEntry, ...]
    """Tariff versions, as `tollbook.setup.parse_entry` gives them."""
    first: str | None = None
    last: str | None = None
    """The months to replay. The default is the last twelve stored months that have begun."""
    throughout: bool = False
    """Let the one proposed version price every day of the months, whatever its dates. Otherwise the versions keep
    their dates, as `load` would lay them; but a single version that starts after the last month is tried throughout."""
    offset: int = 0
    limit: int = 1000
    """A page of `Simulation.accounts`, of at most `MAX_ACCOUNTS`."""


class Compared(Struct, frozen=True, array_like=True, gc=False):
    """An account, a month, a line code or the total, under the tariffs in force and under the proposal."""

    name: str
    currency: str
    current: Decimal
    proposed: Decimal
    is_held: bool = False
    """Part of it waits or is provisional, under either tariff."""

    @property
    def change(self) -> Decimal:
        with exact():
            return self.proposed - self.current

    @property
    def percent(self) -> Decimal | None:
        """The change to two decimals, or None where there was nothing before."""
        with exact():
            return rounded(self.change * 100 / abs(self.current), 2) if self.current else None


class Held(Struct, frozen=True, gc=False):
    """What would stop a close. Whatever waits is missing from the amounts of its side."""

    period: str
    reason: str
    under_current: bool
    under_proposal: bool


class Simulation(Struct, frozen=True, kw_only=True, gc=False):
    """Amounts are what a close would bill, without VAT. Those in different currencies are never added."""

    regime: str
    first: str
    last: str
    overlay: tuple[str, ...]
    """Sentences that say which version priced which days."""
    totals: tuple[Compared, ...]
    """One for each currency."""
    months: tuple[Compared, ...]
    codes: tuple[Compared, ...]
    """The sums of the lines, by code. These have VAT in them where `prices_include_vat`."""
    prices_include_vat: bool
    accounts: tuple[Compared, ...]
    """The largest change first, whether up or down."""
    account_count: int
    pay_more: int
    pay_less: int
    holds: tuple[Held, ...]
    """At most `MAX_HOLDS`, and first those that the proposal causes."""
    hold_count: int
