"""The ledger and the read model by themselves, handed their messages directly. It is much quicker than whole books."""

import uuid
from collections import Counter
from contextlib import asynccontextmanager
from datetime import date, timedelta
from decimal import Decimal

import msgspec
from msgspec.structs import replace

from tests.ledger.paying import payment
from tollbook.adjustments import Adjustment, BringForward, OpeningBalance, PayOut, Reverse, WriteOff
from tollbook.charges import Label
from tollbook.documents import Document, Party, PostalAddress, RatedIn
from tollbook.errors import Refusal
from tollbook.messages import Annulled, Issued, Outcome, encode
from tollbook.payments import AssignPayment, Holder, PaymentState, RecordPayments
from tollbook.topics import BALANCES, OUTCOMES, POSTINGS
from tollbook_ledger import verification
from tollbook_ledger.accounts.verification import check_accounts
from tollbook_ledger.payments.states import every_state
from tollbook_ledger.reports import ageing, balances
from tollbook_ledger.reports.balances import Scope
from tollbook_ledger.service import Ledger
from tollbook_read_model.service import ReadModel
from tollbook_runtime.database import Database
from tollbook_runtime.logs import Record, unpack

REGIME, SELLER, IBAN = "bg-rail", "seller", "BG80BNBG96611020345678"
END = date(2099, 1, 1)
_ADDRESS = PostalAddress("Invented 1", "Sofia", "BG")
_EMPTY = """SELECT string_agg(format('DELETE FROM %I', tablename), ';') FROM pg_tables
            WHERE schemaname = current_schema() AND tablename <> 'migrations'"""


def day(text):
    return date.fromisoformat(text) if isinstance(text, str) else text


def money(amount):
    return None if amount is None else Decimal(amount).quantize(Decimal("0.01"))


class Desk:
    def __init__(self, ledger, read_model):
        self.ledger, self.read_model, self.db = ledger, read_model, read_model.store.pool
        self._offsets, self._published, self._last_id = Counter(), [], 0

    async def empty(self):
        for store in (self.ledger.store, self.read_model.store):
            emptying = await store.pool.fetchval(_EMPTY)
            await store.pool.execute(f"SET LOCAL session_replication_role = replica; {emptying}")
        self.__init__(self.ledger, self.read_model)

    def _records(self, topic, values):
        self._offsets[topic] += len(values)
        return [Record(topic, 0, n, b"", v) for n, v in enumerate(values, self._offsets[topic] - len(values))]

    async def hand(self, *messages):
        """The outcomes that follow."""
        await self.ledger.handle(self._records("test", list(map(encode, messages))))
        return await self.take_mail()

    async def take_mail(self):
        sql = "WITH sent AS (DELETE FROM outbox RETURNING *) SELECT topic, parcel FROM sent ORDER BY id"
        mail = [(topic, v) for topic, parcel in await self.ledger.store.pool.fetch(sql) for _, v in unpack(parcel)]
        assert {topic for topic, _ in mail} <= {POSTINGS, BALANCES, OUTCOMES}, mail
        self._published += (value for topic, value in mail if topic != OUTCOMES)
        return [msgspec.json.decode(value, type=Outcome) for topic, value in mail if topic == OUTCOMES]

    async def show(self):
        """Let the read model catch up. It gets the newest message first, as a log with several partitions may give."""
        published, self._published = self._published[::-1], []
        for part in filter(None, (published[: len(published) // 2], published[len(published) // 2 :])):
            await self.read_model.handle(self._records(POSTINGS, part))

    async def ask(self, message, result=list[Adjustment]):
        [outcome] = await self.hand(replace(message, request=uuid.uuid4().hex))
        if not outcome.done:
            raise Refusal(outcome.message, outcome.details)
        return msgspec.json.decode(outcome.result, type=result)

    def document(self, account, gross, on="2019-04-01", currency="BGN", *, name=None, leva=None, **more):
        """An invoice without VAT, due in 30 days, whose number is its id."""
        self._last_id += 1
        gross, on, nothing = money(gross), day(on), money(0)
        fields = {
            "id": self._last_id,
            "number": f"{self._last_id:010}",
            "type": "invoice",
            "regime": REGIME,
            "kind": "passage",
            "account": account,
            "period": f"{on.replace(day=1) - timedelta(1):%Y-%m}",
            "currency": currency,
            "rated_in": leva and RatedIn("BGN", money(leva), nothing, money(leva), Decimal("1.95583")),
            "issue_date": on,
            "due_date": on + timedelta(30),
            "seller": Party(SELLER, "Invented seller", _ADDRESS),
            "buyer": Party(account, name or f"Invented {account}", _ADDRESS),
            "iban": IBAN,
        }
        rest = {"prices_include_vat": False, "lines": (), "title": Label("", ""), "country": "BG", "rated_version": 1}
        return Document(
            **fields | more, **rest, net=gross, vat=nothing, gross=gross, vat_rate=nothing, tax_event_date=on
        )

    async def issue(self, *documents):
        await self.hand(*(Issued("r", each) for each in documents))
        return documents

    async def invoice(self, *arguments, **more):
        return (await self.issue(self.document(*arguments, **more)))[0]

    async def invoices(self, *rows, **more):
        """Each row is an account and a gross."""
        return await self.issue(*(self.document(*row, **more) for row in rows))

    async def note(self, invoice, gross, on, currency=None, **more):
        about = {"type": "credit_note" if money(gross) < 0 else "debit_note", "period": invoice.period} | more
        return await self.invoice(
            invoice.account, gross, on, currency or invoice.currency, corrects=invoice.number, **about
        )

    async def annul(self, old, on, gross=None, currency=None, **more):
        """The annulment and the replacement come apart, as they may."""
        await self.hand(Annulled("r", old, "name", day(on)))
        about = {"type": old.type, "period": old.period, "replaces": old.number} | more
        return await self.invoice(old.account, gross or old.gross, on, currency or old.currency, **about)

    async def pay(self, *payments, holders=()):
        [outcome] = await self.hand(RecordPayments(uuid.uuid4().hex, payments, (), holders))
        assert outcome.done, outcome

    async def give_back(self, original, on):
        about = {"end_to_end": original.end_to_end, "payer": original.payer}
        await self.pay(payment(f"{original.id}-back", -original.amount, original.text, on, original.currency, **about))

    async def assign(self, name, document=None, amount=None, **more):
        return await self.ask(AssignPayment("", name, document and document.id, money(amount), **more), PaymentState)

    async def refund(self, account, on, amount=None, **more):
        return await self.ask(PayOut(account=account, booked_on=day(on), amount=money(amount), **more))

    async def write_off(self, on, amount=None, reason="bad debt", **more):
        return await self.ask(WriteOff(booked_on=day(on), amount=money(amount), reason=reason, **more))

    async def bring_forward(self, account, amount, on, currency="BGN", number="", due=None):
        about = {"amount": money(amount), "currency": currency, "number": number, "due_date": day(due or on)}
        balance = OpeningBalance(holder=Holder(REGIME, SELLER, account, ""), booked_on=day(on), **about)
        return await self.ask(BringForward("", (balance,)), int)

    async def reverse(self, number, on):
        return await self.ask(Reverse(adjustments=(number,), reason="a mistake", booked_on=day(on)))

    async def read(self, report, *arguments, **options):
        async with self.ledger.store.read() as db:
            return [each async for each in report(db, *arguments, **options)]

    async def states(self):
        return {state.payment.id: state for state in await self.read(every_state)}

    async def placed(self):
        """By id: what each payment settles of each number, its credit on each account, and under "?" the rest."""
        found = {}
        for name, state in (await self.states()).items():
            free = state.unassigned - sum(each.amount for each in state.credits)
            found[name] = {each.number.lstrip("0"): each.settled for each in state.settlements}
            found[name] |= {f"credit {each.account}": each.amount for each in state.credits}
            found[name] |= {"?": free} if free else {}
        return found

    async def open(self, on=END):
        """What each item leaves open, by its number."""
        items = await self.read(ageing.items, Scope(), day(on), settled_too=False)
        return {each.number.lstrip("0"): f"{each.open} {each.currency}" for each in items}

    async def owed(self, on=END):
        """Each account's balance by its statement, where that is not zero."""
        rows = await self.read(balances.movements, Scope(), date(1990, 1, 1), day(on))
        return {key: amount for key, amount in {(r.account, r.currency): r.balance for r in rows}.items() if amount}

    async def ledger_accounts(self, on=END):
        """Debits are positive."""
        found = Counter()
        async with self.ledger.store.read() as db:
            for each in await balances.trial_balance(db, Scope(), day(on)):
                found[each.ledger_account, each.currency] += each.debit - each.credit
        return found

    async def breaks(self):
        found = await self.read(verification.check_journal, None) + await self.read(verification.check_payments)
        return list(map(str, found + await self.read(check_accounts)))


@asynccontextmanager
async def open_desk(url):
    async with Database(url).open() as database:
        yield Desk(await Ledger.open(database), await ReadModel.open(database))
