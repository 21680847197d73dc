"""Invoices, notes, payments, returns, refunds and write-offs around the changeover, in any order of arrival."""

from collections import Counter, defaultdict
from contextlib import suppress
from datetime import date, timedelta
from decimal import Decimal
from fractions import Fraction
from random import Random

import pytest
from beancount import loader
from beancount.core.data import Transaction

from tests.ledger.desk import END, REGIME
from tests.ledger.paying import payment
from tests.ledger.plain_model import CHANGEOVER, Model, in_euro, to_the_cent
from tollbook.errors import Refusal
from tollbook_ledger import rebuild
from tollbook_ledger.reports import ageing, balances, beancount
from tollbook_ledger.reports.balances import Scope
from tollbook_read_model import open_items

ACCOUNTS = ("acc-1", "acc-2")
DAYS = [CHANGEOVER + timedelta(n) for n in (-60, -40, -20, -1, 0, 10, 30, 50)]
STEPS = 30


def currency_on(day):
    return "BGN" if day < CHANGEOVER else "EUR"


def euro(leva):
    return Decimal(int(to_the_cent(in_euro(leva, "BGN")) * 100)).scaleb(-2)


class Run:
    """One seed. In the round books of every third, all amounts convert exactly, so the model is exact in euro too."""

    def __init__(self, desk, seed, seen):
        self.desk, self.random, self.seen, self.model = desk, Random(seed), seen, Model()
        self.is_round = seed % 3 == 0
        self.invoices, self.payments, self.strangers, self.adjustments = [], [], [], []
        self.noted, self.count = set(), 0

    async def run(self):
        await self.desk.empty()
        for account in ACCOUNTS * 2:
            await self.invoice(account, self.random.choice(DAYS[:4]))
        steps = {
            self.invoice: 3,
            self.note: 3,
            self.replace: 1,
            self.pay: 6,
            self.give_back: 2,
            self.opening_balance: 1,
        }
        steps |= {self.deal_with_a_stranger: 1, self.refund: 3, self.write_off: 1, self.reverse: 1, self.pay_in_euro: 2}
        for step in self.random.choices(list(steps), list(steps.values()), k=STEPS):
            await step(self.random.choice(ACCOUNTS), self.random.choice(DAYS))
            await self.check_day(END)
        # Chance seldom corrects what it has written off.
        account = max(ACCOUNTS, key=lambda each: self.model.owed(each, END))
        await self.write_off(account, self.random.choice(DAYS[3:]))
        for step in (self.note, self.replace, self.note, self.note, self.reverse):
            await step(account, self.random.choice(DAYS))
            await self.check_day(END)
        for day in DAYS:
            await self.check_day(day)
        self.seen["taken back"] += any(self.model.taken_back.values())
        await self.check_the_bank()
        await self.check_the_records()

    def amount(self, currency):
        if self.is_round:
            return self.random.randint(1, 5) * Decimal("1955.83" if currency == "BGN" else "1000.00")
        return Decimal(self.random.choice((1, 3000, 12000, 12000, self.random.randint(1, 30000)))).scaleb(-2)

    def take_one(self, things):
        return things.pop(self.random.randrange(len(things)))

    def an_invoice(self, account):
        return self.random.choice([each for each in self.invoices if each.account == account])

    async def invoice(self, account, day):
        gross = self.amount(currency_on(day)) * self.random.choice((1, 1, 1, 1, -1))
        self.invoices.append(await self.desk.invoice(account, gross, day, currency_on(day)))
        self.model.add(account, day, currency_on(day), gross)

    async def note(self, account, day):
        invoice = self.an_invoice(account)
        day, rated = max(day, invoice.issue_date), self.amount(invoice.currency) * self.random.choice((1, -1, -1))
        leva = rated if invoice.currency != currency_on(day) else None
        await self.desk.note(invoice, euro(rated) if leva else rated, day, currency_on(day), leva=leva)
        self.model.correct(account, invoice.id, day, invoice.currency, rated)
        self.noted.add(invoice.id)

    async def replace(self, account, day):
        if (old := self.an_invoice(account)).id not in self.noted:
            day = max(day, old.issue_date)
            leva = old.gross if old.currency != currency_on(day) else None
            await self.desk.annul(old, day, euro(leva) if leva else old.gross, currency_on(day), leva=leva)
            self.model.correct(account, old.id, day, old.currency, -old.gross, is_annulment=True)
            self.model.correct(account, old.id, day, old.currency, old.gross)
            self.noted.add(old.id)

    async def pay(self, account, day):
        cited = [self.an_invoice(account) for _ in range(self.random.choice((0, 0, 1, 1, 1, 2)))]
        day = max([day, *(each.issue_date for each in cited)])
        is_whole = cited and cited[0].currency == currency_on(day) and self.random.random() < 0.4
        amount = abs(cited[0].gross) if is_whole else self.amount(currency_on(day))
        text = " ".join(each.number for each in cited) or self.random.choice((f"customer {account}", ""))
        await self.receive(account if text else None, amount, text, day)

    async def pay_in_euro(self, account, day):
        """What was open on the last day of 2025, converted as one sum."""
        if (leva := self.model.owed(account, CHANGEOVER - timedelta(1))) > 0:
            await self.receive(account, euro(leva), account, max(day, CHANGEOVER))

    async def receive(self, account, amount, text, day):
        self.count += 1
        paid = payment(f"p{self.count}.", amount, text, str(day), currency_on(day), end_to_end=f"e{self.count}")
        await self.desk.pay(paid)
        self.model.bank[paid.currency] += Fraction(amount)
        self.own(paid, account) if account else self.strangers.append(paid)

    def own(self, paid, account):
        self.payments.append((paid, account))
        self.model.add(account, paid.booked_on, paid.currency, -paid.amount)

    async def give_back(self, _, day):
        if self.payments:
            paid, account = self.take_one(self.payments)
            await self.desk.give_back(paid, str(day := max(day, paid.booked_on)))
            self.model.add(account, day, paid.currency, paid.amount)
            self.model.bank[paid.currency] -= Fraction(paid.amount)
            self.seen["return"] += 1

    async def deal_with_a_stranger(self, account, day):
        if self.strangers and self.random.random() < 0.5:
            paid = self.take_one(self.strangers)
            await self.desk.refund(None, max(day, paid.booked_on), payment=paid.id)
            self.model.bank[paid.currency] -= Fraction(paid.amount)
        elif self.strangers:
            paid = self.take_one(self.strangers)
            await self.desk.assign(paid.id, account=account)
            self.own(paid, account)

    async def refund(self, account, day):
        day = self.random.choice((day, DAYS[-1]))
        await self.clear(account, day, max(-self.model.owed(account, day), 0), self.desk.refund(account, day))

    async def write_off(self, account, day):
        await self.clear(account, day, -self.model.owed(account, day), self.desk.write_off(day, account=account))

    async def clear(self, account, day, whole, asking):
        """It may be refused or cut short only if something is dated later."""
        posted = []
        with suppress(Refusal):
            posted = await asking
        amount, slack = sum(Fraction(each.amount) for each in posted), self.slack(account, day)
        assert abs(amount) <= abs(whole) + slack
        assert day < self.model.last_day(account) or abs(amount - whole) <= slack
        for each in posted:
            assert each.currency == currency_on(day)
            self.adjustments.append(each)
            self.adjust(each, day, each.amount)
            if each.action == "write-off":
                self.model.write_off(each.item, each.id, day, each.currency, each.amount)
            self.seen[each.action] += 1

    def adjust(self, posted, day, amount):
        self.model.add(posted.account, day, posted.currency, amount)
        self.model.bank[posted.currency] -= Fraction(amount) * (posted.action == "refund")

    async def opening_balance(self, account, day):
        self.count += 1
        amount = self.amount(currency_on(day)) * self.random.choice((1, -1))
        await self.desk.bring_forward(account, amount, day, currency_on(day), f"OLD-{self.count}")
        self.model.add(account, day, currency_on(day), amount)

    async def reverse(self, _, day):
        if self.adjustments:
            old = self.take_one(self.adjustments)
            await self.desk.reverse(old.id, day := max(day, old.booked_on))
            if old.action == "write-off":
                self.model.reverse_write_off(old.account, old.item, old.id, day)
                self.adjust(old, day, -old.amount)
            else:
                self.model.correct(old.account, old.item, day, old.currency, -old.amount)
                self.model.bank[old.currency] += Fraction(old.amount)
            self.seen["reversal"] += 1

    def slack(self, account, day):
        """A cent for each amount that was converted."""
        return 0 if self.is_round or day < CHANGEOVER else Fraction(self.model.in_leva(account), 100)

    async def check_day(self, day):
        items = await self.desk.read(ageing.items, Scope(), day, settled_too=False)
        by_statement = await self.desk.owed(day)
        assert {currency for _, currency in by_statement} | {each.currency for each in items} <= {currency_on(day)}
        for account in ACCOUNTS:
            own = [each.open for each in items if each.account == account]
            assert sum(own) == by_statement.get((account, currency_on(day)), 0)
            assert abs(Fraction(sum(own)) - self.model.owed(account, day)) <= self.slack(account, day), (account, day)
            assert not (own and min(own) < 0 < max(own)), "a credit stands beside a debt"
        assert all(sum(debt.amount for debt in each.debts) == max(each.open, 0) for each in items)

    async def check_the_bank(self):
        """What came in and stayed is settled, unassigned or refunded, but for the credits that were written off."""
        came_in, accounted = defaultdict(Decimal), defaultdict(Decimal)
        for state in (await self.desk.states()).values():
            parts = [*(each.paid for each in state.settlements), state.unassigned, state.refunded]
            assert min(parts) >= 0, state
            came_in[state.payment.currency] += state.payment.amount
            accounted[state.payment.currency] += sum(parts) + state.written_off
            is_given_up = any(each.action == "write-off" and each.amount > 0 for each in self.adjustments)
            assert abs(state.written_off) <= Decimal("0.03") or is_given_up, state
            self.seen["refund of a payment"] += state.refunded > 0
        assert came_in == accounted
        sql = "SELECT currency, sum(amount) FROM adjustments WHERE action = 'refund' GROUP BY 1"
        paid_out = defaultdict(Decimal, map(tuple, await self.desk.ledger.store.pool.fetch(sql)))
        ledger = await self.desk.ledger_accounts()
        for currency in ("BGN", "EUR"):
            assert ledger["bank", currency] == came_in[currency] - paid_out[currency] == self.model.bank[currency]
            assert ledger["unassigned", currency] == -sum(p.amount for p in self.strangers if p.currency == currency)
        assert not (self.is_round and ledger["conversion-differences", "EUR"])
        self.seen["conversion difference"] += bool(ledger["conversion-differences", "EUR"])

    async def check_the_records(self):
        """`verify`, the read model, Beancount and a rebuild all agree."""
        desk = self.desk
        assert await desk.breaks() == []
        await desk.show()
        shown = {(a, b.currency): b.owed for a in ACCOUNTS for b in await open_items.balances(desk.db, REGIME, a)}
        assert {key: amount for key, amount in shown.items() if amount} == await desk.owed()
        entries = await desk.read(balances.entries, Scope(), date.min, END)
        loaded, errors, _ = loader.load_string("".join(beancount.directives(entries)))
        theirs = Counter()
        for posting in (p for entry in loaded if isinstance(entry, Transaction) for p in entry.postings):
            theirs[posting.account.split(":")[1].lower(), posting.units.currency] += posting.units.number
        assert (errors, theirs) == ([], await desk.ledger_accounts())
        async with desk.ledger.store.write() as transaction:
            await rebuild.remake_accounts(transaction)
        assert await desk.read(balances.entries, Scope(), date.min, END) == entries


@pytest.mark.parametrize("seeds", [range(6), pytest.param(range(6, 36), marks=pytest.mark.slow)], ids=str)
async def test_the_ledger_agrees_with_a_plain_model(desk, seeds):
    seen = Counter()
    for seed in seeds:
        try:
            await Run(desk, seed, seen).run()
        except Exception as error:
            error.add_note(f"seed {seed}")
            raise
    adjusted = {"refund", "write-off", "taken back", "reversal"}
    assert set(+seen) == {*adjusted, "return", "refund of a payment", "conversion difference"}
