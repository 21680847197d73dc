"""Accounts as they are set up, for the ledger, which by itself knows only those that have had a document."""

from collections.abc import Collection, Iterable, Sequence

import msgspec

from tollbook.account_ids import words_in
from tollbook.events import ACCOUNT
from tollbook.parties import Seller
from tollbook.payments import Holder, Payment
from tollbook_runtime.database import Pool

_WIDEST_ID = 12


class _Entry(msgspec.Struct):
    name: str
    seller: str | None = None


_entry = msgspec.json.Decoder(_Entry).decode


async def with_ids(db: Pool, sellers: Sequence[Seller], ids: Collection[str]) -> list[Holder]:
    """Each under its latest particulars. An id may be in use in several regimes."""
    rows = await db.fetch(
        """SELECT r, id, body FROM unnest($1::text[]) AS r, unnest($2::text[]) AS id, LATERAL (
               SELECT body FROM entries WHERE (regime, subject) = (r, $3 || id)
               ORDER BY valid_from DESC, sequence DESC LIMIT 1
           ) latest ORDER BY 1, 2""",
        *(list({seller.regime for seller in sellers}), list(ids), ACCOUNT),
    )
    found = []
    for regime, account, body in rows:
        entry = _entry(body)
        own = {seller.id for seller in sellers if seller.regime == regime and entry.seller in (None, seller.id)}
        found += [Holder(regime, own.pop(), account, entry.name)] if len(own) == 1 else []
    return found


async def named_in(db: Pool, sellers: Sequence[Seller], payments: Iterable[Payment]) -> tuple[Holder, ...]:
    """Those whose id some payment may hold. A short number may have lost or gained leading zeros."""
    ids = set()
    for word in {word for payment in payments for word in words_in(payment.texts)}:
        ids.add(word.text)
        if word.text.isdigit() and len(word.text) < 10 and (word.is_alone or word.is_cued):
            ids.update(word.text.lstrip("0").zfill(width) for width in range(1, _WIDEST_ID + 1))
    return tuple(await with_ids(db, sellers, ids))
