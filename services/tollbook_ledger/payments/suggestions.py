"""Where a clerk might put a payment that matching has left, the likeliest first."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from decimal import Decimal

from tollbook.issue_dates import EURO, PER_EURO, converted
from tollbook.money import cents
from tollbook.payments import Payment, Suggestion
from tollbook_ledger.accounts import holders
from tollbook_ledger.accounts.open_items import OpenItem, Owner
from tollbook_ledger.payments import allocating
from tollbook_ledger.payments.allocating import Allocations, Receipt
from tollbook_ledger.payments.lookups import Lookups
from tollbook_ledger.payments.remittances import Remittance
from tollbook_ledger.payments.resolving import stands_out
from tollbook_runtime.database import Connection

MOST = 5
_WEIGHTS = {
    "only this account has paid from the IBAN": 5,
    "the payer has its name": 4,
    "its number is cited": 3,
    "its id is cited": 3,
    "the amount is what it leaves open": 2,
    "the account has paid from the IBAN": 2,
    "the text holds its number": 1,
    "the text holds its id": 1,
}
_SOLE_IBAN, _NAME, _CITED, _ID_CITED, _AMOUNT, _IBAN, _NUMBER, _ID = _WEIGHTS


def amounts(receipt: Receipt) -> list[Decimal]:
    """What an item might have open, for what is left of a payment to settle it."""
    currency = receipt.payment.currency
    return [cents(receipt.free), *([converted(receipt.free, currency, EURO)] if currency in PER_EURO else ())]


async def suggest(
    db: Connection, lookups: Lookups, allocations: Allocations, left: Sequence[tuple[Receipt, Remittance]]
) -> dict[str, list[Suggestion]]:
    """By the payment's id."""
    if not left:
        return {}
    by_name = await holders.by_name(db, {holders.name_key(receipt.payment.payer) for receipt, _ in left})
    rows = await db.fetch(
        """SELECT wanted, id FROM unnest($1::numeric[]) AS wanted,
           LATERAL (SELECT id FROM open_items WHERE open = wanted AND open > 0 ORDER BY id LIMIT $2) found""",
        list({amount for receipt, _ in left for amount in amounts(receipt)}),
        4 * MOST,
    )
    await allocations.read([item for _, item in rows])
    by_amount: defaultdict[Decimal, list[OpenItem]] = defaultdict(list)
    for amount, item in rows:
        by_amount[amount].append(allocations.items[item])
    payers = [owner for receipt, _ in left for owner in lookups.payers[receipt.payment.payer_iban]]
    await lookups.read_accounts([*payers, *(owner for owners in by_name.values() for owner in owners)])
    await lookups.read_names(item.owner for items in by_amount.values() for item in items)
    return {
        receipt.payment.id: _ranked(
            lookups, receipt, part, by_name, [i for a in amounts(receipt) for i in by_amount[a]]
        )
        for receipt, part in left
    }


def _ranked(
    lookups: Lookups, receipt: Receipt, part: Remittance, by_name: Mapping[str, list[Owner]], alike: list[OpenItem]
) -> list[Suggestion]:
    payment = receipt.payment
    of_account = _accounts(lookups, payment, part, by_name)
    of_item: defaultdict[OpenItem, set[str]] = defaultdict(set)
    for mention in part.mentions:
        items, is_full = lookups.items(payment, mention)
        for item in items:
            of_item[item].add(_CITED if is_full or mention.is_cued else _NUMBER)
    for item in (*list(of_item), *alike, *(debt for owner in of_account for debt in lookups.debts[owner])):
        if allocating.can_pay(payment, item, lookups.currencies) and lookups.adds_up(payment, [item], receipt.free):
            of_item[item].add(_AMOUNT)
    found = []
    for item, reasons in of_item.items():
        is_possible = allocating.can_pay(payment, item, lookups.currencies) and lookups.is_sellers(payment, item.owner)
        if is_possible and item.open > 0:
            reasons |= of_account.get(item.owner, set()) | ({_NAME} if lookups.is_named(payment, item.owner) else set())
            found.append((item.owner, reasons, item))
    listed = {owner for owner, *_ in found}
    suggestions = [_suggestion(lookups, *each) for each in found]
    suggestions += (_suggestion(lookups, *each) for each in of_account.items() if each[0] not in listed)
    suggestions.sort(
        key=lambda each: (-sum(map(_WEIGHTS.__getitem__, each.reasons)), abs(each.item or 0), each.account)
    )
    return suggestions[:MOST]


def _accounts(
    lookups: Lookups, payment: Payment, part: Remittance, by_name: Mapping[str, list[Owner]]
) -> dict[Owner, set[str]]:
    found: defaultdict[Owner, set[str]] = defaultdict(set)
    for word in part.words:
        for owner in lookups.accounts(payment, word)[0]:
            found[owner].add(_ID_CITED if stands_out(word) else _ID)
    for owner in lookups.payers[payment.payer_iban]:
        found[owner].add(_SOLE_IBAN if owner == lookups.sole_payee(payment) else _IBAN)
    for owner in (*by_name[holders.name_key(payment.payer)], *found):
        if lookups.is_named(payment, owner):
            found[owner].add(_NAME)
    return {owner: reasons for owner, reasons in found.items() if lookups.can_credit(payment, owner)}


def _suggestion(lookups: Lookups, owner: Owner, reasons: set[str], item: OpenItem | None = None) -> Suggestion:
    about = (*owner, lookups.names.get(owner, ("", ""))[0], tuple(each for each in _WEIGHTS if each in reasons))
    return Suggestion(*about, item.id, item.number, item.open, item.open_currency) if item else Suggestion(*about)
