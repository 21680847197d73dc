"""Ids that stay the same when a payment is imported again, alone or in a statement that overlaps another."""

from collections import Counter, defaultdict
from hashlib import blake2b

from msgspec.structs import replace

from tollbook.messages import encode
from tollbook.payments import Payment


class Identities:
    """Of one statement or table. Equal payments within it are told apart by their count."""

    def __init__(self) -> None:
        self._counts: Counter[bytes] = Counter()
        self._by_reference: defaultdict[bytes, list[Payment]] = defaultdict(list)

    def give(self, payment: Payment, bank_reference: str) -> Payment:
        """Some banks start their references again each day, or use one for several payments."""
        if bank_reference:
            key = encode((payment.iban, payment.booked_on, payment.amount > 0, bank_reference))
            sharing = self._by_reference[key]
            if payment not in sharing:
                sharing.append(payment)
            place = sharing.index(payment)
        else:
            words = (payment.payer, payment.text, payment.references, payment.end_to_end)
            key = encode((payment.iban, payment.booked_on, payment.amount, payment.currency, words))
            place = self._counts[key]
            self._counts[key] += 1
        return replace(payment, id=blake2b(b"%b/%d" % (key, place), digest_size=8).hexdigest())


def one_line(text: str) -> str:
    return " ".join("".join(char if char.isprintable() else " " for char in text).split())
