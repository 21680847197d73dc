"""Brings accounts up to date after something was recorded: it stores and posts what follows, and publishes it."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from datetime import date
from decimal import Decimal
from itertools import accumulate
from operator import attrgetter

from tollbook.issue_dates import PER_EURO
from tollbook.money import NO_CENTS, exact
from tollbook.topics import BALANCES
from tollbook_ledger.accounts import changeover, handovers, item_states, open_items
from tollbook_ledger.accounts.changes import Change
from tollbook_ledger.accounts.open_items import OpenItem, Owner
from tollbook_ledger.accounts.replay import Terms, replay
from tollbook_ledger.journal import CONVERSION, CONVERSION_DIFFERENCES, Posting, post
from tollbook_runtime.service.store import Transaction

AGAINST = {"restatement": CONVERSION, "conversion difference": CONVERSION_DIFFERENCES}
"""The derived changes that are posted, with their other ledger account. A set-off moves no ledger account."""

state_of = attrgetter("number", "document", "own", "euro", "rated", "open_until", "is_tied", "derived")


async def settle(transaction: Transaction, touched: Iterable[tuple[OpenItem, date]]) -> set[int]:
    """Each item has had a change recorded on its day. It may be new. Give all the items that this bears on."""
    since: dict[Owner, date] = {}
    given: dict[int, OpenItem] = {}
    for item, day in touched:
        since[item.owner] = min(day, since.get(item.owner, day))
        given[item.id] = item
    if not given:
        return set()
    return await _settle(transaction, given | await open_items.load(transaction.db, given), since)


async def settle_whole(transaction: Transaction, since: Mapping[Owner, date]) -> set[int]:
    """Work some accounts out again, each from a day on."""
    return await _settle(transaction, await open_items.of_owners(transaction.db, since), dict(since))


async def _settle(transaction: Transaction, touched: Mapping[int, OpenItem], since: dict[Owner, date]) -> set[int]:
    db = transaction.db
    recorded = await open_items.recorded(db, touched.values())
    currencies, changing = await changeover.note(db, changeover.uses_of(touched.values(), recorded))
    for owner in since if changing else ():
        since[owner] = min(since[owner], changing.get(owner[:2], date.max))

    # Most accounts have neither a credit nor anything to restate, and then each item stands by itself.
    tied = set()
    with exact():
        for item in touched.values():
            is_restated = item.currency in PER_EURO and item.owner[:2] in currencies.changed_over
            if is_restated or item.is_tied or _has_been_a_credit(recorded[item.id]):
                tied.add(item.owner)
    others = {owner: day for owner, day in since.items() if owner not in tied}
    tied.update(item.owner for item in (await open_items.of_owners(db, others, "is_tied")).values())
    items = {**touched, **await open_items.of_owners(db, {owner: since[owner] for owner in since if owner in tied})}
    items = await open_items.with_partners(db, items)
    recorded.update(await open_items.recorded(db, (item for key, item in items.items() if key not in touched)))
    handed = await handovers.load(db, handovers.accounts_of(tied))

    by_owner: defaultdict[Owner, list[OpenItem]] = defaultdict(list)
    for item in items.values():
        by_owner[item.owner].append(item)
    changed, postings = list[OpenItem](), list[Posting]()
    with exact():
        for owner, own in by_owner.items():
            terms = Terms(owner[:2] in currencies.changed_over, handed[owner.regime, owner.account])
            derived = replay(own, recorded, since[owner], terms) if owner in tied else {}
            for old in own:
                new = summed(old, recorded[old.id], derived.get(old.id, ()))
                if old.id in touched or state_of(new) != state_of(old):
                    changed.append(new)
                    postings += _postings(new, old.derived)
    await open_items.store(transaction, changed, [item.id for item in changed if items[item.id].open_until])
    await post(transaction, postings)
    version, known = await transaction.advance("version"), await open_items.with_partners(db, items)
    with exact():
        for item in changed:
            transaction.send(BALANCES, item.account, item_states.state_of(item, recorded[item.id], known, version))
    await transaction.flush()
    return {key for item in changed for key in (item.id, *item.partners(), *items[item.id].partners())}


def _has_been_a_credit(recorded: Sequence[Change]) -> bool:
    return any(total < 0 for total in accumulate(change.amount for change in recorded))


def summed(old: OpenItem, recorded: Sequence[Change], derived: Sequence[Change]) -> OpenItem:
    """The item as all its changes leave it."""
    item = old.blank()
    item.derived = tuple(derived)
    last = item.issue_date
    for change in (*recorded, *derived):
        if change.cause != "restatement":
            item.add(change.amount, change.currency)
        elif item.euro is None:
            item.euro = NO_CENTS
        if change.cause == "document" and change.type == "invoice":
            item.document, item.number = int(change.source), change.text
        last = max(last, change.day)
    if not derived and recorded and all(change.rated is not None for change in recorded):
        item.rated = sum((change.rated or NO_CENTS for change in recorded), NO_CENTS)
    item.open_until = date.max if item.open else last
    item.is_tied = bool(derived) or _has_been_a_credit(recorded)
    return item


def posted(derived: Iterable[Change]) -> dict[tuple[date, str, str], Decimal]:
    """What the journal must hold of an item's derived changes, by day, other ledger account and currency."""
    sums: defaultdict[tuple[date, str, str], Decimal] = defaultdict(lambda: NO_CENTS)
    for change in derived:
        if change.cause in AGAINST:
            sums[change.day, AGAINST[change.cause], change.currency] += change.amount
    return {key: amount for key, amount in sums.items() if amount}


def _postings(item: OpenItem, before: Sequence[Change]) -> Iterator[Posting]:
    """Only the difference from what was posted, since a change may be recorded long after its day."""
    if item.derived or before:
        due, held = posted(item.derived), posted(before)
        for day, against, currency in sorted({*due, *held}):
            amount = due.get((day, against, currency), NO_CENTS) - held.get((day, against, currency), NO_CENTS)
            cause = "restatement" if against == CONVERSION else "conversion difference"
            yield item.posting(day, currency, against, amount, item_states.derived_text(cause, item))
