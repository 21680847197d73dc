"""What payers and a clerk do to the accounts while months are closed, and the checks of that."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from datetime import date, timedelta
from decimal import Decimal
from random import Random
from typing import NamedTuple

from msgspec.structs import replace

from tests.faults.regime_data import REGIME_DATA
from tollbook.adjustments import PayOut, WriteOff
from tollbook.documents import Document
from tollbook.payments import Payment
from tollbook_app.adjusting import today
from tollbook_gateway.bank import send_payments
from tollbook_gateway.service import Gateway
from tollbook_ledger import verification
from tollbook_ledger.accounts.verification import check_accounts
from tollbook_runtime.service.store import Store

_FIRST_DAY = date(2019, 5, 1)


class Pay(NamedTuple):
    payments: list[Payment]


class Adjust(NamedTuple):
    """Refund or write off 1.00. The ledger may refuse it, as there may be nothing to take it from."""

    regime: str
    account: str
    is_refund: bool
    reference: str
    times: int


class Payers:
    """A payment may come before its invoice, twice, or after its own return."""

    def __init__(self, random: Random, regimes: Sequence[str], accounts: Sequence[str]) -> None:
        self._random, self._regimes, self._accounts = random, regimes, accounts
        self._made: list[Payment] = []
        self._planned: list[Payment] = []
        self._count = 0
        self.acknowledged: dict[str, Payment] = {}
        self.asked: dict[str, str] = {}
        """The reference of each request for an adjustment."""

    def next(self, *, may_pay: bool = True) -> Pay | Adjust:
        random = self._random
        self._count += 1
        if random.random() < 0.3 or not may_pay:
            regime, account = random.choice(self._regimes), random.choice(self._accounts)
            return Adjust(regime, account, random.random() < 0.5, f"r{self._count}", random.randint(1, 2))
        payments = [self._new(f"p{self._count}-{n}") for n in range(random.randint(1, 3))]
        payments += random.sample(self._made, min(len(self._made), random.randint(0, 2)))
        payments, self._planned = [*payments, *self._planned], []
        if random.random() < 0.4:
            first = payments.pop(0)
            both = [first, replace(first, id=f"{first.id}-back", amount=-first.amount, booked_on=date(2019, 7, 1))]
            random.shuffle(both)
            payments.append(both[0])
            self._planned.append(both[1])
        self._made += payments
        return Pay(list({payment.id: payment for payment in payments}.values()))

    def _new(self, name: str) -> Payment:
        random, data = self._random, REGIME_DATA[self._random.choice(self._regimes)]
        serial = random.randint(1, 3 * len(self._accounts))
        number = f"{serial:010}" if data.country == "BG" else f"{data.country}-{serial:06}"
        return Payment(
            id=name,
            booked_on=_FIRST_DAY + timedelta(random.randrange(40)),
            amount=Decimal(random.randint(1, 10 ** random.randint(3, 8))).scaleb(-2),
            currency=data.currency,
            text=random.choice((number, number, f"customer {random.choice(self._accounts)}", "thanks")),
            end_to_end=name,
        )

    async def take(self, step: Pay | Adjust, gateway: Gateway) -> None:
        if isinstance(step, Pay):
            await send_payments(gateway, step.payments, "faults", "faults")
            self.acknowledged |= {payment.id: payment for payment in step.payments}
            return
        about = {"account": step.account, "regime": step.regime, "reference": step.reference, "reason": "faults"}
        asked = (PayOut if step.is_refund else WriteOff)(booked_on=today(gateway), amount=Decimal("1.00"), **about)
        for _ in range(step.times):
            self.asked[await gateway.request(lambda request, _: replace(asked, request=request))] = step.reference


async def faults_of(payers: Payers, ledger: Store, documents: Sequence[Document], done: set[str]) -> list[str]:
    """What is wrong with settled books. `done` are the requests that were carried out."""
    given, pool = payers.acknowledged, ledger.pool
    found = []
    if odd := {name for (name,) in await pool.fetch("SELECT id FROM payments")} ^ given.keys():
        found.append(f"acknowledged and stored payments differ by {sorted(odd)[:3]}")
    rows = await pool.fetch("SELECT reference, abs(sum(amount)) FROM adjustments GROUP BY 1")
    posted = dict(map(tuple, rows))
    if set(posted.values()) - {1} or {ref for request, ref in payers.asked.items() if request in done} - posted.keys():
        found.append(f"an adjustment was posted twice, or not at all: {posted}")

    bank: Counter[str] = Counter()
    owed: Counter[tuple[str, str]] = Counter()
    for payment in given.values():
        bank[payment.currency] += payment.amount
    for d in documents:
        owed[d.regime, d.account] += d.gross
    sql = "SELECT regime, account, a.currency, action, amount FROM adjustments a JOIN open_items i ON i.id = item"
    for regime, account, currency, action, amount in await pool.fetch(sql):
        owed[regime, account] += amount
        bank[currency] -= amount * (action == "refund")
    placed: defaultdict[str, dict[tuple[str, str], Decimal]] = defaultdict(dict)
    for name, regime, account, amount in await pool.fetch(
        """SELECT a.payment, regime, account, sum(paid) FROM allocations a JOIN open_items i ON i.id = claim
           GROUP BY 1, 2, 3 HAVING sum(paid) <> 0"""
    ):
        placed[name][regime, account] = amount
        owed[regime, account] -= amount
    for payment in given.values():
        if placed[payment.id] not in (right := _places(payment, given, documents)):
            found.append(f"payment {payment.id} is on {placed[payment.id]}, and should be on one of {right}")

    for name, by, wanted in (("bank", "currency", bank), ("receivables", "regime, account", owed)):
        sql = f"""SELECT {by}, sum(CASE WHEN debit = $1 THEN amount ELSE -amount END) FROM journal
                  WHERE $1 IN (debit, credit) GROUP BY {by}"""
        held = Counter({key[0] if len(key) == 1 else tuple(key): total for *key, total in await pool.fetch(sql, name)})
        found += [f"{name} is {dict(held)}, and should be {dict(wanted)}"] * (held != wanted)
    sql = "SELECT account FROM open_items GROUP BY regime, account HAVING min(open) < 0 AND max(open) > 0"
    found += (f"{account} has a credit beside a debt" for (account,) in await pool.fetch(sql))
    async with ledger.read() as db:
        for check in (verification.check_journal(db, None), verification.check_payments(db), check_accounts(db)):
            found += [str(each) async for each in check]
    return found


def _places(
    payment: Payment, given: dict[str, Payment], documents: Sequence[Document]
) -> list[dict[tuple[str, str], Decimal]]:
    """Where a payment may be. If two sellers have the number or the id that it names, that depends on the order."""
    if payment.amount < 0 or f"{payment.id}-back" in given or payment.text == "thanks":
        return [{}]
    account = payment.text.partition("customer ")[2]
    own = [d for d in documents if d.currency == payment.currency]
    sellers = {d.regime for d in own}
    owners = (
        {(r, account) for r in sellers} if account else {(d.regime, d.account) for d in own if d.number == payment.text}
    )
    is_sure = len(owners) == 1 and any((d.regime, d.account) in owners for d in own)
    return [{owner: payment.amount} for owner in sorted(owners)] + [{}] * (not is_sure)
