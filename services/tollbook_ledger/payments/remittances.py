"""What a payment says it is for: all its words together, and the parts for which it states an amount."""

from collections.abc import Sequence
from decimal import Decimal
from typing import NamedTuple

from tollbook.account_ids import Word, words_in
from tollbook.money import cents
from tollbook.payments import Payment
from tollbook_ledger.payments.mentions import Mention, mentions_in


class Remittance(NamedTuple):
    mentions: Sequence[Mention]
    words: Sequence[Word]
    amount: Decimal


class Advice(NamedTuple):
    whole: Remittance
    stated: Sequence[Remittance]

    def parts(self) -> tuple[Remittance, ...]:
        return self.whole, *self.stated


def _of(texts: Sequence[str], amount: Decimal) -> Remittance:
    """A number that is the very amount paid may be just that."""
    whole = f"{amount:.2f}".removesuffix(".00")
    mentions = [each.doubted() if each.digits == whole else each for each in mentions_in(texts)]
    return Remittance(mentions, words_in(texts), amount)


def advice_of(payment: Payment) -> Advice:
    """Amounts in the text count as stated only if they add up to the payment."""
    whole = _of(payment.texts, payment.amount)
    stated = [
        _of((block.creditor_reference, block.number), cents(block.amount))
        for block in payment.remitted
        if block.amount and block.amount.is_finite() and (block.creditor_reference or block.number)
    ]
    written = [
        Remittance([m], [w for w in whole.words if w.text == m.digits], m.amount) for m in whole.mentions if m.amount
    ]
    if not stated and len(written) > 1 and sum(each.amount for each in written) == payment.amount:
        stated = written
    return Advice(whole, stated)
