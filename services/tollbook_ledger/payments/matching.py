"""Finds the open items that payments name. In doubt it assigns nothing, and says why."""

from collections.abc import Collection, Mapping, Sequence

from tollbook.money import exact
from tollbook_ledger.payments import allocating, open_items, states
from tollbook_ledger.payments.allocating import Allocations, Receipt
from tollbook_ledger.payments.open_items import Numbered, OpenItem
from tollbook_ledger.payments.remittance import Mention, mentions
from tollbook_runtime.service.store import Transaction


async def match_open_items(transaction: Transaction, changed: Collection[int]) -> None:
    """After documents were issued: match the payments that cite them, and publish those that they bear on."""
    rows = await transaction.db.fetch(
        """SELECT DISTINCT payment FROM mentions
           WHERE EXISTS (SELECT FROM mentions)
             AND serial = ANY(ARRAY(SELECT serial FROM documents WHERE claim = ANY($1)))""",
        list(changed),
    )
    touched = await match(transaction, [payment for (payment,) in rows])
    await states.publish(transaction, [payment for (payment,) in rows], {*changed, *touched})


async def match(transaction: Transaction, ids: Collection[str]) -> set[int]:
    """Assign what is unassigned of some payments, and give the open items that changed."""
    db = transaction.db
    receipts = [receipt for receipt in await allocating.load(db, ids) if receipt.unassigned > 0] if ids else []
    if not receipts:
        return set()
    cited = [mentions(receipt.payment) for receipt in receipts]
    numbered = await open_items.by_serial(db, {mention.serial for own in cited for mention in own})
    known = await open_items.load(db, {each.item for same in numbered.values() for each in same})
    sellers = await open_items.sellers_by_iban(db)
    allocations, notes = Allocations(transaction), {}
    with exact():
        for receipt, own in zip(receipts, cited, strict=True):
            iban = receipt.payment.iban
            if iban and not sellers[iban]:
                notes[receipt.payment.id] = f"{iban} is no seller's IBAN"
                continue
            reasons = [
                _follow(allocations, receipt, mention, _meant(mention, numbered[mention.serial], known, sellers[iban]))
                for mention in own
            ]
            notes[receipt.payment.id] = "; ".join(dict.fromkeys(filter(None, reasons))) or "it names no known invoice"
    await states.keep_notes(db, notes)
    return await allocations.save()


def _meant(
    mention: Mention, documents: Sequence[Numbered], known: Mapping[int, OpenItem], sellers: Collection[tuple[str, str]]
) -> list[OpenItem]:
    """Without `sellers`, any seller's document may be meant."""
    theirs = [d for d in documents if not sellers or (known[d.item].regime, known[d.item].seller) in sellers]
    named = [d for d in theirs if mention.spells(d.number)] or (theirs if mention.is_cued else [])
    return [known[item] for item in dict.fromkeys(d.item for d in named)]


def _follow(allocations: Allocations, receipt: Receipt, mention: Mention, meant: Sequence[OpenItem]) -> str:
    """Pay the one open item that a mention means. Give the reason, should money be left over."""
    if not meant:
        return ""
    payable = [(item, rate) for item in meant if (rate := allocating.rate(receipt.payment, item.currency))]
    if not payable:
        return f"{meant[0].number} is in {meant[0].currency}"
    if len(payable) > 1:
        choices = " or ".join(sorted(f"{item.number} of {item.regime}/{item.seller}" for item, _ in payable))
        return f"{mention.digits} may be {choices}"
    [(item, rate)] = payable
    allocations.pay(receipt, item, rate)
    return f"{item.number} leaves nothing open"
