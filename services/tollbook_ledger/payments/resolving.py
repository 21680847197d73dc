"""Decides what a remittance names. A wrong match is worse than none, so in doubt it names nothing and says why."""

import re
from collections.abc import Collection, Sequence

from tollbook.account_ids import Word
from tollbook.payments import Payment
from tollbook_ledger.accounts.open_items import OpenItem, Owner
from tollbook_ledger.payments import allocating
from tollbook_ledger.payments.lookups import Lookups
from tollbook_ledger.payments.mentions import Mention
from tollbook_ledger.payments.remittances import Remittance

_Found = list[tuple[Mention, list[OpenItem]]]
_COMMON = re.compile(r".{1,2}|(?:19|20)[0-9]{2}")
"""A day, a month or a year is in too many texts for an amount to bear it out as an account's id."""
_PAYER, _AMOUNT = 2, 1
"""What it counts that either agrees. Many invoices share an amount."""


def stands_out(word: Word) -> bool:
    """Whether a word would hardly be an account's id by chance."""
    has_digit = any(char.isdigit() for char in word.text)
    return word.is_cued or word.is_alone or (has_digit and len(word.text) >= (6 if word.text.isdigit() else 4))


def hinted_accounts(lookups: Lookups, payment: Payment, part: Remittance) -> list[Owner]:
    """Those whose very id is among the words, however little speaks for them."""
    found = (lookups.accounts(payment, word) for word in part.words if not _COMMON.fullmatch(word.text))
    return [each for same, is_exact in found if is_exact for each in same]


class Resolution:
    """Of one remittance. `earlier` are the accounts on which the payment already stands as a credit."""

    def __init__(
        self,
        lookups: Lookups,
        payment: Payment,
        part: Remittance,
        earlier: Collection[Owner] = (),
        *,
        is_by_number: bool = False,
    ) -> None:
        self._lookups, self._payment, self._part, self._is_by_number = lookups, payment, part, is_by_number
        self.items: list[OpenItem] = []
        """In the order in which they are paid."""
        self.accounts: set[Owner] = set(earlier)
        """Those that it names by their id."""
        self.doubts: list[str] = []
        self.unknown: list[Mention] = []
        """Numbers of documents that may be still to come."""
        full, short = self._numbers()
        taken = {mention.digits for mention, _ in (*full, *short)}
        taken.update(mention.digits for mention in part.mentions if mention.follows_a_word)
        for word in filter(stands_out, part.words):
            if word.is_cued or word.text not in taken:
                self._take_account(word)
        for mention, items in sorted(full, key=lambda each: not each[0].reference):
            self._take_full(mention, items)
        self._take_short([(m, items) for m, items in short if not self._is_account_id(m)])
        for word in () if self.items or self.accounts or self.doubts else part.words:
            self._take_account(word)

    def owners(self) -> set[Owner]:
        return self.accounts | {item.owner for item in self.items}

    def _numbers(self) -> tuple[_Found, _Found]:
        full, short = _Found(), _Found()
        for mention in self._part.mentions:
            items, is_full = self._lookups.items(self._payment, mention)
            if not items and mention.is_meant:
                self.unknown.append(mention)
            elif items and (is_full or mention.is_cued or mention.is_guess):
                payable = [item for item in items if allocating.can_pay(self._payment, item, self._lookups.currencies)]
                if payable:
                    (full if is_full else short).append((mention, payable))
                elif not mention.is_guess and not self._rivals(mention, ()):
                    self.doubts.append(f"{items[0].number} is in {items[0].open_currency}")
        return full, short

    def _agreement(self, owner: Owner) -> int:
        lookups, payment = self._lookups, self._payment
        return _PAYER * lookups.is_payer(payment, owner) + _AMOUNT * lookups.is_owed(payment, owner, self._part.amount)

    def _take_account(self, word: Word) -> None:
        owners, is_exact = self._lookups.accounts(self._payment, word)
        if not owners or self._is_by_number:
            return
        owners = [owner for owner in owners if self._lookups.can_credit(self._payment, owner)]
        is_plain = word.is_cued or (is_exact and stands_out(word) and not self._is_cited(word))
        if len(owners) == 1 and is_plain:
            self.accounts.add(owners[0])
        elif owners:
            least = _AMOUNT if is_plain or word.is_alone or (is_exact and not _COMMON.fullmatch(word.text)) else _PAYER
            scores = {owner: self._agreement(owner) for owner in owners}
            best = [owner for owner, score in scores.items() if score == max(least, *scores.values())]
            if len(best) == 1:
                self.accounts.add(best[0])
            elif is_plain:
                self.doubts.append(f"{word.text} may be the account of {' or '.join(map(_seller, owners))}")

    def _is_cited(self, word: Word) -> bool:
        return any(mention.follows_a_word and mention.digits == word.text for mention in self._part.mentions)

    def _is_account_id(self, mention: Mention) -> bool:
        words = (word for word in self._part.words if word.is_cued and word.text == mention.digits)
        return any(self._lookups.accounts(self._payment, word)[0] for word in words)

    def _rivals(self, mention: Mention, items: Sequence[OpenItem]) -> list[Owner]:
        """The other accounts whose id a number could be."""
        if mention.reference or not any(word.text == mention.digits for word in self._part.words):
            return []
        owners, is_exact = self._lookups.accounts(self._payment, Word(mention.digits, False, False))
        own = {item.owner for item in items}
        return [owner for owner in owners if owner not in own and (is_exact or not mention.follows_a_word)]

    def _of_one_account(self, mention: Mention, items: Sequence[OpenItem]) -> list[OpenItem]:
        """Where a number is that of several accounts' items, the payer must tell which is meant."""
        if len({item.owner for item in items}) == 1:
            return list(items)
        known = self.owners()
        theirs = [i for i in items if i.owner in known] or [i for i in items if self._is_payer(i.owner)]
        if len({item.owner for item in theirs}) == 1:
            return theirs
        if not mention.is_guess:
            choices = " or ".join(sorted(f"{item.number} of {_seller(item.owner)}" for item in items))
            self.doubts.append(f"{mention.digits} may be {choices}")
        return []

    def _is_payer(self, owner: Owner) -> bool:
        return self._lookups.is_payer(self._payment, owner)

    def _add(self, items: Sequence[OpenItem]) -> None:
        self.items += (item for item in items if item not in self.items)

    def _take_full(self, mention: Mention, items: Sequence[OpenItem]) -> None:
        """It counts, unless it is an account's id too, and more speaks for that."""
        if self._is_account_id(mention) or not (items := self._of_one_account(mention, items)):
            return None
        rivals = [] if mention.follows_a_word else self._rivals(mention, items)
        if rivals := [owner for owner in rivals if owner.account == mention.digits]:
            score = self._score(items, self._lookups.adds_up(self._payment, items, self._part.amount))
            if better := [owner for owner in rivals if self._agreement(owner) > score]:
                return self._take_rival(mention, items, better)
        return self._add(items)

    def _score(self, items: Sequence[OpenItem], adds_up: bool) -> int:
        return _PAYER * (items[0].owner in self.owners() or self._is_payer(items[0].owner)) + _AMOUNT * adds_up

    def _take_rival(self, mention: Mention, items: Sequence[OpenItem], rivals: Sequence[Owner]) -> None:
        if len(rivals) == 1 and not self._is_by_number and self._lookups.can_credit(self._payment, rivals[0]):
            self.accounts.add(rivals[0])
        else:
            self.doubts.append(f"{mention.digits} may be invoice {items[0].number} or the id of another account")

    def _take_short(self, short: Sequence[tuple[Mention, Sequence[OpenItem]]]) -> None:
        meant = [(mention, own) for mention, items in short if (own := self._of_one_account(mention, items))]
        if not meant:
            return
        cued = list(dict.fromkeys([*self.items, *(i for m, items in meant if m.is_cued for i in items)]))
        every = list(dict.fromkeys([*cued, *(item for _, items in meant for item in items)]))
        all_add_up = self._lookups.adds_up(self._payment, every, self._part.amount)
        cued_add_up = all_add_up or self._lookups.adds_up(self._payment, cued, self._part.amount)
        named = set(self.accounts)
        for mention, items in meant:
            self._weigh(mention, items, cued_add_up if mention.is_cued else all_add_up, named)

    def _payers_own(self) -> Owner | None:
        """An account that has the payer's name, and owes just what the whole payment comes to."""
        lookups, payment = self._lookups, self._payment
        return next((o for o in lookups.namesakes(payment) if lookups.is_owed(payment, o, payment.amount)), None)

    def _weigh(self, mention: Mention, items: Sequence[OpenItem], adds_up: bool, named: Collection[Owner]) -> None:
        """`named` are the accounts that the payment names apart from its short numbers."""
        score, owner = self._score(items, adds_up), items[0].owner
        rivals = {rival: self._agreement(rival) for rival in self._rivals(mention, items)}
        best = max(rivals.values(), default=0)
        payee = self._lookups.sole_payee(self._payment)
        is_anothers = score < _PAYER and bool(named or payee)
        if mention.is_guess and not score:
            if any(item.open > 0 for item in items) and self.items:
                self.doubts.append(f"{mention.digits} may be invoice {items[0].number}, of account {owner.account}")
        elif rivals and not (score > best or (score == best > 0 and mention.follows_a_word)):
            is_clear = best == _PAYER + _AMOUNT if mention.follows_a_word else best > score
            self._take_rival(mention, items, [each for each in rivals if is_clear and rivals[each] == best])
        elif not (score or named or self.items) and (own := self._payers_own()):
            self.doubts.append(
                f"{items[0].number} is of account {owner.account}, but payer and amount fit {own.account}"
            )
        elif not is_anothers or (score and mention.follows_a_word):
            self._add(items)
        elif score or (mention.follows_a_word and not named):
            self.doubts.append(f"{items[0].number} is of account {owner.account}, but the payment seems another's")


def _seller(owner: Owner) -> str:
    return f"{owner.regime}/{owner.seller}"
