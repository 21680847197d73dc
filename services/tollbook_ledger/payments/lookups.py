"""All that the ledger knows of what some payments name, read in a few queries."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Sequence
from datetime import date
from decimal import Decimal
from itertools import accumulate

from tollbook.account_ids import Word, account_key
from tollbook.money import CENT
from tollbook.payments import Payment
from tollbook_ledger.accounts import holders, open_items
from tollbook_ledger.accounts.changeover import Currencies
from tollbook_ledger.accounts.open_items import Numbered, OpenItem, Owner
from tollbook_ledger.payments import allocating, bank_accounts
from tollbook_ledger.payments.allocating import Allocations
from tollbook_ledger.payments.mentions import Mention
from tollbook_ledger.payments.remittances import Remittance
from tollbook_runtime.database import Connection


class Lookups:
    currencies: Currencies
    sellers: defaultdict[str, set[tuple[str, str]]]
    """By their IBAN."""
    payers: defaultdict[str, list[Owner]]
    """The accounts that each IBAN has paid for."""
    _numbered: defaultdict[str, list[Numbered]]
    _by_key: defaultdict[str, list[Owner]]

    def __init__(self, db: Connection, allocations: Allocations) -> None:
        self._db, self._allocations = db, allocations
        self.names: dict[Owner, tuple[str, str]] = {}
        self.debts: dict[Owner, list[OpenItem]] = {}
        """The open items of some accounts, the oldest first."""
        self._namesakes: dict[str, list[Owner]] = {}

    async def read(self, payments: Collection[Payment], parts: Collection[Remittance]) -> "Lookups":
        db = self._db
        self.currencies, self.sellers = await Currencies.load(db), await bank_accounts.sellers_by_iban(db)
        self.payers = await holders.by_iban(db, {payment.payer_iban for payment in payments})
        self._numbered = await open_items.by_serial(db, {m.serial for part in parts for m in part.mentions})
        self._by_key = await holders.by_key(db, {account_key(word.text) for part in parts for word in part.words})
        ids = {each.item for same in self._numbered.values() for each in same}
        await self._allocations.read(ids)
        await self.read_accounts([owner for same in self._by_key.values() for owner in same])
        await self.read_names(self._allocations.items[key].owner for key in ids)
        return self

    async def read_names(self, owners: Iterable[Owner]) -> None:
        self.names |= await holders.names(self._db, {owner for owner in owners if owner not in self.names})

    async def read_accounts(self, owners: Collection[Owner]) -> None:
        new = {owner: date.max for owner in owners if owner not in self.debts}
        self.debts |= {owner: [] for owner in new}
        found = (await open_items.of_owners(self._db, new, "sign(open) > 0")).values()
        for item in sorted(found, key=lambda each: (each.issue_date, abs(each.id))):
            self.debts[item.owner].append(self._allocations.items.setdefault(item.id, item))
        await self.read_names(new)

    async def read_namesakes(self, payments: Iterable[Payment]) -> None:
        keys = {p.payer: holders.name_key(p.payer) for p in payments if p.payer and p.payer not in self._namesakes}
        found = await holders.by_name(self._db, set(keys.values()))
        self._namesakes |= {payer: found[key] for payer, key in keys.items()}
        await self.read_accounts([owner for owners in found.values() for owner in owners])

    def namesakes(self, payment: Payment) -> list[Owner]:
        """The seller's accounts that have the payer's name, as far as they were read."""
        return [owner for owner in self._namesakes.get(payment.payer, ()) if self.is_sellers(payment, owner)]

    def is_sellers(self, payment: Payment, owner: Owner) -> bool:
        """Without an IBAN, any seller may be meant."""
        return not payment.iban or owner[:2] in self.sellers[payment.iban]

    def can_credit(self, payment: Payment, owner: Owner) -> bool:
        return self.is_sellers(payment, owner) and self.currencies.takes(owner[:2], payment.currency, payment.booked_on)

    def items(self, payment: Payment, mention: Mention) -> tuple[list[OpenItem], bool]:
        """Those that a number may mean, and whether it is written in full."""
        known = self._allocations.items
        theirs = [each for each in self._numbered[mention.serial] if self.is_sellers(payment, known[each.item].owner)]
        full = [each for each in theirs if mention.spells(each.number)]
        short = () if mention.reference else (each for each in theirs if known[each.item].has_short_number)
        return [known[key] for key in dict.fromkeys(each.item for each in full or short)], bool(full)

    def accounts(self, payment: Payment, word: Word) -> tuple[list[Owner], bool]:
        """Those whose id a word may be, and whether it has the id's leading zeros too."""
        found = [owner for owner in self._by_key[account_key(word.text)] if self.is_sellers(payment, owner)]
        same = [o for o in found if o.account == word.text] or [o for o in found if len(o.account) == len(word.text)]
        return same or found, bool(same)

    def sole_payee(self, payment: Payment) -> Owner | None:
        """The account, if it is the only one that has paid from the payment's IBAN."""
        owners = self.payers[payment.payer_iban]
        return owners[0] if len(owners) == 1 and self.is_sellers(payment, owners[0]) else None

    def is_named(self, payment: Payment, owner: Owner) -> bool:
        return holders.is_same_name(holders.name_key(payment.payer), self.names.get(owner, ("", ""))[1])

    def is_payer(self, payment: Payment, owner: Owner) -> bool:
        return owner == self.sole_payee(payment) or self.is_named(payment, owner)

    def adds_up(self, payment: Payment, items: Sequence[OpenItem], amount: Decimal) -> bool:
        """Whether an amount is what some items leave open, give or take a cent for each that is converted."""
        slack = CENT * sum(item.currency != payment.currency for item in items)
        sums = (sum(allocating.asked(payment, i, despite_set_off=way) for i in items) for way in (False, True))
        return any(total > 0 and abs(total - amount) <= slack for total in sums)

    def is_owed(self, payment: Payment, owner: Owner, amount: Decimal) -> bool:
        """Whether an amount is that of one of an account's open items, or of its oldest ones together."""
        debts = [item for item in self.debts[owner] if allocating.can_pay(payment, item, self.currencies)]
        totals = accumulate(allocating.asked(payment, item) for item in debts)
        return any(self.adds_up(payment, [item], amount) for item in debts) or any(
            abs(total - amount) <= CENT * count and self.adds_up(payment, debts[:count], amount)
            for count, total in enumerate(totals, 1)
        )
