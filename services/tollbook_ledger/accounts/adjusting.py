"""Write-offs, opening balances and reversals. Run these under `exact`."""

from collections.abc import Mapping, Sequence
from datetime import date
from decimal import Decimal

from tollbook.adjustments import (
    OPENING_BALANCE,
    PAY_OUT,
    REFUND,
    TAKEN_BACK,
    WRITE_OFF,
    Adjustment,
    BringForward,
    Reverse,
    WriteOff,
)
from tollbook.errors import Refusal, shown
from tollbook.money import NO_CENTS
from tollbook.periods import Period
from tollbook_ledger.accounts import adjustments, holders, open_items, taking_back
from tollbook_ledger.accounts.adjustments import Adjusting, Unassigned
from tollbook_ledger.accounts.changeover import Currencies
from tollbook_ledger.accounts.changes import Change
from tollbook_ledger.accounts.history import in_order
from tollbook_ledger.accounts.open_items import OpenItem, Owner
from tollbook_ledger.accounts.position import Position, currency_on
from tollbook_ledger.journal import OPENING_BALANCES, WRITTEN_OFF
from tollbook_ledger.payments import matching, states
from tollbook_runtime.database import Connection
from tollbook_runtime.service.store import Transaction

STANDING = "reverses IS NULL AND reversed_by IS NULL"
_UNNUMBERED = "opening balance"


async def carry_out(transaction: Transaction, new: Sequence[Adjusting]) -> list[Adjustment]:
    """Post some adjustments, and match and publish the payments that they bear on."""
    await matching.match_open_items(transaction, await adjustments.add(transaction, new))
    await states.publish(transaction, [each.target.payment for each in new if isinstance(each.target, Unassigned)], ())
    return await adjustments.find(transaction.db, "id > $1", await transaction.counter("adjustment") - len(new))


async def asked_before(
    db: Connection, action: str, reference: str, amount: Decimal | None, target: Mapping[str, object]
) -> list[Adjustment]:
    """What stands posted under a reference. One transfer or decision may cover several accounts, items or payments.

    `target` has the fields of `Adjustment` that name one of those.
    """
    if not reference:
        return []
    same = " AND ".join(f"{name} = ${number}" for number, name in enumerate(target, 3))
    condition = f"reference = $1 AND reference <> '' AND action = $2 AND {same} AND {STANDING}"
    found = await adjustments.find(db, condition, reference, action, *target.values())
    if found and amount not in (None, abs(sum(each.amount for each in found))):
        raise _taken(found)
    return found


def _taken(by: Sequence[Adjustment]) -> Refusal:
    posted = abs(sum(each.amount for each in by))
    return Refusal(
        f"the reference {shown(by[0].reference)} is that of adjustment {by[0].id}, of {posted}; give another"
    )


async def _to_write_off(db: Connection, asked: WriteOff) -> tuple[Owner, list[OpenItem]]:
    if asked.item is not None:
        if (item := (await open_items.load(db, [asked.item])).get(asked.item)) is None:
            raise Refusal(f"there is no open item {asked.item}; `tollbook open-items` lists them")
    elif asked.number is not None:
        item = await open_items.numbered(db, asked.number, asked.regime, asked.seller)
    else:
        owner = await holders.one(db, asked.account or "", asked.regime, asked.seller)
        items = (await open_items.of_owners(db, {owner: date.max})).values()
        return owner, sorted(items, key=lambda each: (each.issue_date, abs(each.id)))
    if asked.account not in (None, item.account):
        raise Refusal(f"{item.number} is of account {shown(item.account)}, not of {shown(asked.account)}")
    return item.owner, [item]


async def write_off(transaction: Transaction, asked: WriteOff) -> list[Adjustment]:
    """Only what was open on the day, and still is."""
    db, day = transaction.db, asked.booked_on
    owner, items = await _to_write_off(db, asked)
    target = owner._asdict() if asked.item is None and asked.number is None else {"item": items[0].id}
    earlier = await asked_before(db, WRITE_OFF, asked.reference, asked.amount, target)
    has_changed_over = owner[:2] in (await Currencies.load(db)).changed_over
    recorded, parts = await open_items.recorded(db, items), []
    for item in items:
        currency = currency_on(item.currency, day, has_changed_over)
        then, now = Position(item, in_order(item, recorded[item.id], day)).open_in(currency), item.open_in(currency)
        if then * now > 0:
            parts.append((item, currency, min(then, now, key=abs)))
    if earlier:
        # Asked for all that is open, it would otherwise pass for done.
        if parts and asked.amount is None:
            raise _taken(earlier)
        return earlier
    if not parts:
        name = items[0].number if len(items) == 1 else f"account {shown(owner.account)}"
        raise Refusal(f"{name} has nothing that was open on {day} and still is")
    left = most = sum((abs(amount) for *_, amount in parts), NO_CENTS)
    if asked.amount is not None:
        if len({(currency, amount > 0) for _, currency, amount in parts}) > 1:
            raise Refusal("the account has items of different kinds open; name the one to write off")
        if (left := asked.amount) > most:
            raise Refusal(f"the amount must be at most {most} {parts[0][1]}, which is what is open")
    new = []
    for item, currency, amount in parts:
        if part := min(abs(amount), left):
            left -= part
            written = Adjusting(item, WRITE_OFF, day, currency, part.copy_sign(-amount), WRITTEN_OFF, asked.reason)
            new.append(written._replace(reference=asked.reference))
    return await carry_out(transaction, new)


async def bring_forward(transaction: Transaction, asked: BringForward) -> int:
    """Say how many are new."""
    db = transaction.db
    owners = [Owner(each.holder.regime, each.holder.seller, each.holder.account) for each in asked.balances]
    items = await open_items.of_owners(db, dict.fromkeys(owners, date.min), f"origin = '{OPENING_BALANCE}'")
    stored = await adjustments.find(db, f"item = ANY($1) AND action = $2 AND {STANDING}", list(items), OPENING_BALANCE)
    known = {(Owner(a.regime, a.seller, a.account), a.number): (a.amount, a.currency, a.booked_on) for a in stored}
    new, conflicts = [], []
    for owner, each in zip(owners, asked.balances, strict=True):
        number, day = each.number or _UNNUMBERED, each.booked_on
        if (old := known.get((owner, number))) is None:
            known[owner, number] = each.amount, each.currency, day
            item = OpenItem(0, *owner, Period.of(day), OPENING_BALANCE, OPENING_BALANCE, each.currency, day, number)
            posted = Adjusting(item, OPENING_BALANCE, day, each.currency, each.amount, OPENING_BALANCES)
            new.append(posted._replace(due_date=each.due_date))
        elif old != (each.amount, each.currency, day):
            place = f"{each.place}: " if each.place else ""
            conflicts.append(
                f"{place}{shown(number)} of {shown(owner.account)} stands at {old[0]} {old[1]} of {old[2]}"
            )
    if conflicts:
        cure = "reverse those first, or give each balance its own number"
        raise Refusal(f"some opening balances were given otherwise before; {cure}", conflicts[:100])
    if not asked.is_check:
        await holders.keep(db, (each.holder for each in asked.balances))
        await matching.match_open_items(transaction, await adjustments.add(transaction, new))
    return len(new)


async def reverse(transaction: Transaction, asked: Reverse, reference: str = "") -> list[Adjustment]:
    """What was taken back of a write-off is reversed with it, so only what still stands of it comes back."""
    db = transaction.db
    sql = "SELECT id FROM adjustments WHERE takes_back = ANY($1) AND reverses IS NULL"
    parts = [number for (number,) in await db.fetch(sql, list(asked.adjustments))]
    wanted = [number for number in dict.fromkeys(asked.adjustments) if number not in parts]
    found = {each.id: each for each in await adjustments.find(db, "id = ANY($1)", wanted + parts)}
    causes = [
        f"adjustment {number} {fault}" for number in wanted if (fault := _fault(found.get(number), asked.booked_on))
    ]
    if causes:
        raise Refusal("nothing was reversed", causes[:100])
    items = await open_items.load(db, {each.item for each in found.values() if each.item})
    new = []
    sql = "SELECT id, against, due_date, takes_back FROM adjustments WHERE id = ANY($1) ORDER BY id"
    for number, against, due_date, takes_back in await db.fetch(sql, list(found)):
        old = found[number]
        day = max(asked.booked_on, old.booked_on)
        target = items[old.item] if old.item else Unassigned(old.payment or "", old.regime, old.seller)
        opposite = Adjusting(target, old.action, day, old.currency, -old.amount, against, asked.reason)
        new.append(opposite._replace(due_date=due_date, reference=reference, reverses=number, takes_back=takes_back))
        if isinstance(target, OpenItem) and against != WRITTEN_OFF:
            change = Change(day, "reversal", old.currency, -old.amount, text=f"reversal of adjustment {number}")
            new += await taking_back.called_for(db, target, change, but=wanted)
    return await carry_out(transaction, new)


def _fault(old: Adjustment | None, day: date) -> str | None:
    if old is None:
        return "does not exist; `tollbook adjustments list` shows those that do"
    if old.reversed_by:
        return f"is reversed already, by {old.reversed_by}"
    if old.action == TAKEN_BACK:
        return f"follows from what was cancelled of {old.number}, and is reversed only with its write-off"
    if old.reverses:
        return f"is itself a reversal; post the {old.action} again instead"
    if old.action not in (REFUND, PAY_OUT, WRITE_OFF, OPENING_BALANCE):
        return f"is of {old.number}, and only a document can take that back"
    return f"is of {old.booked_on}, so it cannot be reversed on {day}" if day < old.booked_on else None
