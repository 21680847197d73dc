"""A self-billed document is stored with the seller's signs, and printed as its supplier would state it."""

from msgspec.structs import replace

from tollbook.charges import is_self_billed
from tollbook.documents import Document, LineChange
from tollbook.money import NO_CENTS, ZERO, exact


def as_stated(d: Document) -> Document:
    """What the seller owes becomes positive, and is payable to the account's IBAN. Other documents stay as they are."""
    if not is_self_billed(d.kind):
        return d
    with exact():
        lines = tuple(replace(each, quantity=ZERO - each.quantity, amount=NO_CENTS - each.amount) for each in d.lines)
        rated, revision = d.rated_in, d.revision
        if rated:
            rated = replace(rated, net=-rated.net, vat=-rated.vat, gross=-rated.gross)
        if revision:
            sums = {"gross_before": -revision.gross_before, "gross_after": -revision.gross_after}
            revision = replace(revision, lines=tuple(map(_turned, revision.lines)), **sums)
        d = replace(d, net=-d.net, vat=-d.vat, gross=-d.gross, lines=lines, rated_in=rated, revision=revision)
    return replace(d, iban=d.buyer.iban or "", buyer=replace(d.buyer, buyer_reference=None, supply_address=None))


def _turned(c: LineChange) -> LineChange:
    return LineChange(c.name, c.unit, -c.quantity_before, -c.amount_before, -c.quantity_after, -c.amount_after)
