"""The balance brought forward: what the ledger sent with the bill run, and the documents that it had yet to post."""

from collections import defaultdict
from collections.abc import Collection
from datetime import date
from decimal import Decimal

from tollbook.buyers import Holders, is_same
from tollbook.charges import is_self_billed
from tollbook.documents import Document
from tollbook.issue_dates import EURO, PER_EURO, converted
from tollbook.messages import BillRun, Owed
from tollbook.money import NO_CENTS
from tollbook.periods import Period
from tollbook_invoicing import archive
from tollbook_runtime.database import Connection


class Balances:
    def __init__(self, owed: defaultdict[str, list[Owed]] | None) -> None:
        """None for a bill run from a ledger that sent no balances."""
        self._owed = owed

    @classmethod
    async def of(cls, db: Connection, run: BillRun, accounts: Collection[str], day: date) -> "Balances":
        if run.receivables is None:
            return cls(None)
        balances = cls(defaultdict(list, {account: list(each.owed) for account, each in run.receivables.items()}))
        posted = {a: run.receivables[a].last_document if a in run.receivables else 0 for a in accounts}
        for document in await archive.issued_after(db, run.regime, posted):
            # A replacement owes what the annulled document did.
            if document.replaces is None and document.issue_date <= day:
                balances.add(document)
        return balances

    def add(self, d: Document) -> None:
        if self._owed is not None and not is_self_billed(d.kind):
            self._owed[d.account].append(Owed(d.seller.id, d.period, d.currency, d.gross))

    def months(self, account: str) -> set[str]:
        """Those of which it has a debt or a credit."""
        return {each.period for each in self._owed.get(account, ())} if self._owed else set()

    def before(self, d: Document, holders: Holders) -> Decimal | None:
        """Only the months in which its buyer held the account count.

        None where the currencies do not convert, or the setup no longer shows which months those are.
        """

        def is_own(period: str) -> bool:
            return not period or is_same(holders.buyer(Period(period), d.issue_date), d.buyer)

        if self._owed is None or is_self_billed(d.kind) or not is_own(d.period):
            return None
        total = NO_CENTS
        for seller, period, currency, amount in self._owed.get(d.account, ()):
            if seller != d.seller.id or not is_own(period):
                continue
            if currency != d.currency and not (currency in PER_EURO and d.currency == EURO):
                return None
            total += converted(amount, currency, d.currency)
        return total
