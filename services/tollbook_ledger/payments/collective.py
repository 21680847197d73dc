"""One payment of a building's agent, over the invoices of collective bills: all of them in full, or none."""

from collections.abc import Sequence

from tollbook.money import NO_CENTS
from tollbook_ledger.accounts.changeover import Currencies
from tollbook_ledger.accounts.open_items import OpenItem
from tollbook_ledger.payments import allocating
from tollbook_ledger.payments.allocating import Allocations, Receipt


def pay_all(allocations: Allocations, receipt: Receipt, items: Sequence[OpenItem], currencies: Currencies) -> str:
    """Gives the cause where nothing is paid. Only the agent knows whose money a smaller sum lacks."""
    payment, owing = receipt.payment, [item for item in items if item.open > 0]
    if not owing:
        return "the collective bill leaves nothing open"
    if other := next((item for item in owing if not allocating.can_pay(payment, item, currencies)), None):
        return f"the collective bill is in {other.open_currency}, and the payment in {payment.currency}"
    asked, at_hand = sum((allocating.asked(payment, item) for item in owing), NO_CENTS), allocations.at_hand(receipt)
    if asked > at_hand:
        return (
            f"the collective bill asks for {asked} {payment.currency}, and the payment has {at_hand}; "
            "name the accounts that have not paid, with `tollbook collective-bill pay --except`"
        )
    for item in owing:
        allocations.pay(receipt, item)
    return ""
