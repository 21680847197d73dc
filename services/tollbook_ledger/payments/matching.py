"""Puts payments where they say they belong, and notes of the rest why it is left and what it waits for."""

from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from decimal import Decimal

from tollbook.money import NO_CENTS, exact
from tollbook.payments import PAYMENTS_IN_A_REQUEST
from tollbook_ledger.accounts import collected
from tollbook_ledger.accounts.open_items import PAYMENT, OpenItem, Owner
from tollbook_ledger.payments import allocating, collective, states, suggestions, waiting
from tollbook_ledger.payments.allocating import Allocations, Receipt
from tollbook_ledger.payments.lookups import Lookups
from tollbook_ledger.payments.remittances import Advice, Remittance, advice_of
from tollbook_ledger.payments.resolving import Resolution, hinted_accounts
from tollbook_runtime.service.store import Transaction


async def match_open_items(transaction: Transaction, changed: Collection[int]) -> None:
    """After open items came or changed: match the payments that wait for them, and publish all that they bear on."""
    if changed:
        ids = await waiting.for_items(transaction.db, changed)
        await states.publish(transaction, ids, {*changed, *await match(transaction, ids)})


async def match(transaction: Transaction, ids: Collection[str]) -> set[int]:
    """Assign what is unassigned of some payments, and give the open items that changed."""
    found = await allocating.load(transaction.db, ids) if ids else []
    receipts = [receipt for receipt in found if receipt.payment.is_receipt and receipt.unassigned > 0]
    changed: set[int] = set()
    for first in range(0, len(receipts), PAYMENTS_IN_A_REQUEST):
        with exact():
            changed |= await _match(transaction, receipts[first : first + PAYMENTS_IN_A_REQUEST])
    return changed


async def _match(transaction: Transaction, receipts: Sequence[Receipt]) -> set[int]:
    db, allocations = transaction.db, Allocations(transaction)
    sql = "SELECT payment, is_by_number FROM payment_notes WHERE payment = ANY($1)"
    by_number: dict[str, bool] = dict(map(tuple, await db.fetch(sql, [each.payment.id for each in receipts])))
    await allocations.recall(receipts)
    lookups, placings = Lookups(db, allocations), []
    for receipt in receipts:
        is_by_number = by_number.get(receipt.payment.id, False)
        placings.append(_Placing(lookups, allocations, receipt, advice_of(receipt.payment), is_by_number))
    await lookups.read([each.payment for each in receipts], [p for each in placings for p in each.advice.parts()])
    await lookups.read_namesakes(
        each.receipt.payment for each in placings if any(m.is_cued and m.is_short for m in each.advice.whole.mentions)
    )
    references = {m.reference for each in placings for m in each.advice.whole.mentions if m.reference}
    bills = await collected.items_of(db, references)
    await allocations.read({item for items in bills.values() for item in items})
    for placing in placings:
        if not placing.by_collective_bills(bills):
            placing.by_its_words()
    # An IBAN is judged by all that this file tells of it. It is asked only once, since a clerk's later assignment of
    # one payment from a post office must not draw all its others along.
    by_iban = [each for each in placings if each.receipt.free and each.receipt.payment.id not in by_number]
    await lookups.read_namesakes(each.receipt.payment for each in by_iban if each.receipt.payment.payer_iban)
    for placing in by_iban:
        placing.by_its_iban()

    left = [(each.receipt, each.advice.whole) for each in placings if each.receipt.free > 0]
    suggested = await suggestions.suggest(db, lookups, allocations, left)
    waits = [(key, r.payment.id) for r, part in left for key in waiting.keys(r, part, suggested[r.payment.id])]
    waits += ((key, each.receipt.payment.id) for each in placings if each.receipt.unassigned for key in each.unknown)
    await waiting.keep(transaction, by_number, waits)
    notes = {each.receipt.payment.id: each.note() for each in placings if each.receipt.unassigned}
    await states.keep_notes(db, notes, suggested)
    return await allocations.save()


class _Placing:
    """Of one payment."""

    def __init__(
        self, lookups: Lookups, allocations: Allocations, receipt: Receipt, advice: Advice, is_by_number: bool
    ) -> None:
        self._lookups, self._allocations, self._is_by_number = lookups, allocations, is_by_number
        self.receipt, self.advice = receipt, advice
        self.unknown: list[str] = []
        """The serials of documents that it names, and that may be still to come."""
        self._doubts: list[str] = []
        self._cited: list[OpenItem] = []
        self._owners = {item.owner for item, paid in receipt.placed.items() if paid}
        self._named = {item.owner for item, paid in receipt.placed.items() if paid and item.origin == PAYMENT}
        self._before = dict(receipt.placed)

    def note(self) -> str:
        closed = (f"{item.number} leaves nothing open" for item in self._cited if item.open <= 0)
        others = ["it names several accounts"] * (len(self._owners) > 1)
        others += ["it names an invoice that is not known"] * bool(self.unknown and self._owners)
        return "; ".join(dict.fromkeys((*self._doubts, *closed, *others))) or "it names no known invoice or account"

    def by_collective_bills(self, bills: Mapping[str, Sequence[int]]) -> bool:
        """Whether it quotes one. It is then the money of many accounts, whatever else its words or its IBAN suggest."""
        receipt, said = self.receipt, self.advice.whole.mentions
        if not (ids := dict.fromkeys(item for each in said for item in bills.get(each.reference, ()))):
            return False
        items = [self._allocations.items[key] for key in ids]
        if not all(self._lookups.is_sellers(receipt.payment, item.owner) for item in items):
            doubt = f"{receipt.payment.iban} is not the IBAN of the collective bill's seller"
        elif any(each.is_meant and each.reference not in bills for each in said):
            doubt = "it names both a collective bill and other documents"
        else:
            doubt = collective.pay_all(self._allocations, receipt, items, self._lookups.currencies)
        self._doubts.append(doubt or "it is more than the collective bill left open")
        return True

    def by_its_words(self) -> None:
        receipt, payment, lookups = self.receipt, self.receipt.payment, self._lookups
        if payment.iban and not lookups.sellers[payment.iban]:
            self._doubts.append(f"{payment.iban} is no seller's IBAN")
            return
        if (kept := self._pay_stated()) is None:
            return
        whole, stated = self.advice.whole, {m.serial for part in self.advice.stated for m in part.mentions}
        if stated:
            words = [word for word in whole.words if word.text.lstrip("0") not in stated]
            whole = Remittance([m for m in whole.mentions if m.serial not in stated], words, receipt.free - kept)
        found = self._resolve(whole, () if stated else set(self._named))
        items = [item for item in found.items if item not in self._before or not receipt.on_account]
        for despite_set_off in (False, True):
            for item in items:
                limit = (receipt.free if stated else self._allocations.at_hand(receipt)) - kept
                self._allocations.pay(receipt, item, limit, despite_set_off=despite_set_off)
        if len(self._owners) == 1 and receipt.free > kept and not self._doubts:
            [owner] = self._owners
            if not self.unknown or owner in self._named or lookups.is_payer(payment, owner):
                self._credit(owner, receipt.free - kept)
        known = lookups.payers[payment.payer_iban]
        known += {item.owner for item in receipt.placed if payment.payer_iban and item.owner not in known}

    def by_its_iban(self) -> None:
        """A landlord or a post office may only now pay for a second account."""
        lookups, payment = self._lookups, self.receipt.payment
        if (owner := lookups.sole_payee(payment)) is None or self._owners or self._doubts:
            return
        signs = hinted_accounts(lookups, payment, self.advice.whole), lookups.namesakes(payment)
        if others := [each for owners in signs if owner not in owners for each in owners]:
            self._doubts.append(f"its IBAN has paid for {owner.account}, but it may be meant for {others[0].account}")
        else:
            self._credit(owner, self.receipt.free)

    def _credit(self, owner: Owner, amount: Decimal) -> None:
        if amount > 0 and self._lookups.can_credit(self.receipt.payment, owner):
            beside = next((item for item in reversed(self._cited) if item.owner == owner), None)
            self._allocations.credit(self.receipt, owner, amount, beside)

    def _resolve(self, part: Remittance, earlier: Collection[Owner] = ()) -> Resolution:
        found = Resolution(self._lookups, self.receipt.payment, part, earlier, is_by_number=self._is_by_number)
        self.unknown += (mention.serial for mention in found.unknown)
        self._doubts += found.doubts
        self._cited += found.items
        self._owners |= found.owners()
        self._named |= found.accounts
        return found

    def _pay_stated(self) -> Decimal | None:
        """Give what is stated for nothing that is known, or None where the amounts cannot be followed."""
        if not self.advice.stated:
            return NO_CENTS
        receipt, kept = self.receipt, NO_CENTS
        budgets: defaultdict[Owner, Decimal] = defaultdict(Decimal)
        due: dict[OpenItem, Decimal] = {}
        for part in self.advice.stated:
            found = self._resolve(part)
            if len(owners := found.owners()) == 1 and len(found.items) <= 1 and not found.doubts:
                budgets[owners.pop()] += part.amount
                due.update((item, due.get(item, NO_CENTS) + part.amount) for item in found.items)
            else:
                kept += max(part.amount, NO_CENTS)
        if sum(budgets.values(), kept) > receipt.payment.amount and len(budgets) + bool(kept) > 1:
            self._doubts.append("the amounts that it states come to more than was paid")
            return None
        for item, paid in self._before.items():
            budgets[item.owner] -= paid
            due.pop(item, None)
        for despite_set_off in (False, True):
            for item, amount in due.items():
                limit = min(amount, budgets[item.owner], receipt.free)
                paid = self._allocations.pay(receipt, item, limit, despite_set_off=despite_set_off)
                due[item], budgets[item.owner] = amount - paid, budgets[item.owner] - paid
        for owner, amount in budgets.items():
            self._credit(owner, min(amount, receipt.free - kept))
        return min(kept, receipt.free)
