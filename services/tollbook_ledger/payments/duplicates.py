"""Sorts the bookings of one statement into the new and those that are stored already, in whatever form."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field

from tollbook.bookings import REPLACED, Booking
from tollbook.payments import Payment
from tollbook_ledger.payments import allocating, links, sightings
from tollbook_ledger.payments.allocating import Receipt
from tollbook_ledger.payments.links import Link
from tollbook_ledger.payments.sightings import Sighting, differ, key_of_id
from tollbook_runtime.database import Connection


@dataclass
class Sorted:
    new: list[Booking] = field(default_factory=list)
    details: list[Booking] = field(default_factory=list)
    """These are stored too, but they are no new money: they take the place of `lumps`."""
    lumps: dict[str, Receipt] = field(default_factory=dict)
    known: list[tuple[Booking, str]] = field(default_factory=list)
    """Each with the id of the payment that it is."""
    seen_anew: list[Sighting] = field(default_factory=list)
    """Those of `known` that have come in a new form."""
    conflicts: list[str] = field(default_factory=list)
    outgoing: list[Booking] = field(default_factory=list)
    warnings: dict[str, None] = field(default_factory=dict)


def conflict(stored: Payment, given: Payment) -> str:
    now = f"{given.amount - given.fee} {given.currency}"
    if given.outgoing:
        now += ", a transfer of the seller's own"
    return (
        f"conflict: payment {stored.id} of {stored.booked_on} is stored as {stored.amount - stored.fee} "
        f"{stored.currency}, and now comes as {now}; the stored one stands"
    )


def _links(b: Booking) -> Iterator[Link]:
    yield from (*sightings.by_transaction(b), *sightings.by_entry(b), *sightings.by_words(b))
    yield from sightings.by_end_to_end(b)
    yield from _batch_links(b)


def _batch_links(b: Booking) -> Iterator[Link]:
    yield from (*sightings.by_entry(b, first=True), *sightings.by_names(b, "part"), *sightings.by_wholes(b, "lump"))


async def sort(db: Connection, statement: str, bookings: Sequence[Booking]) -> Sorted:
    formers = {key_of_id(each) for b in bookings for each in (b.former, b.former_batch) if each}
    by_key = await sightings.payments_by_key(db, {*formers, *(b.key for b in bookings)})
    rest = [b for b in bookings if b.key not in by_key]
    linked = await links.on_the_day(db, {link for b in rest for link in _links(b)})
    near = {payment for each in linked.values() for payment in each} | {by_key[key] for key in formers & by_key.keys()}
    stored = await sightings.of_payments(db, near if rest else ())
    # Those of this very import can be none of these, and are most of what a large one finds.
    stored = {payment: own for payment, own in stored.items() if all(each.statement != statement for each in own)}
    receipts = {each.payment.id: each for each in await allocating.load(db, stored)}
    sorter = _Sorter(statement, by_key, linked, stored, receipts)
    sorter.result.known += [(b, by_key[b.key]) for b in bookings if b.key in by_key]
    sorter.sort(rest)
    return sorter.result


@dataclass
class _Sorter:
    statement: str
    by_key: dict[str, str]
    linked: dict[Link, list[str]]
    stored: dict[str, list[Sighting]]
    receipts: dict[str, Receipt]
    result: Sorted = field(default_factory=Sorted)
    _claimed: set[object] = field(default_factory=set)
    """A stored payment, or a stored batch, stands for only one booking of a statement."""

    def sort(self, bookings: list[Booking]) -> None:
        """The surest signs go first, so that a booking is not taken for the twin of its neighbour."""
        self._claimed.update(payment for _, payment in self.result.known)
        steps: tuple[Callable[[Booking], bool], ...] = (
            lambda b: self._is_found(b, self._linked(sightings.by_transaction(b))),
            self._is_found_by_former_id,
            lambda b: self._is_found(b, self._linked(sightings.by_words(b))),
            lambda b: self._is_found(b, self._linked((*sightings.by_entry(b), *sightings.by_end_to_end(b)))),
            self._is_lump_of_stored_parts,
            self._is_conflict,
            self._is_part_of_stored_lump,
        )
        for step in steps if self.stored else ():
            bookings = [booking for booking in bookings if not step(booking)]
        for booking in bookings:
            (self.result.outgoing if booking.outgoing else self.result.new).append(booking)
            self._warn_of_a_twin(booking)

    def _linked(self, own: Iterable[Link]) -> list[str]:
        found = (payment for link in own for payment in self.linked.get(link, ()))
        return [payment for payment in dict.fromkeys(found) if payment in self.stored]

    def _forms(self, payment: str) -> list[Booking]:
        return [each.booking for each in self.stored[payment] if each.booking.source]

    def _former(self, former: str) -> str | None:
        return former if key_of_id(former) in self.by_key and former in self.stored else None

    def _may_be(self, booking: Booking, payment: str) -> bool:
        """Whether nothing but the amount tells them apart."""
        is_one_way = (booking.amount > 0) == (self.receipts[payment].payment.amount > 0)
        return is_one_way and not any(differ(booking, form) for form in self._forms(payment))

    def _is_equal(self, booking: Booking, payment: str) -> bool:
        stored = self.receipts[payment].payment
        return (stored.amount - stored.fee, stored.currency) == (booking.booked, booking.currency)

    def _is_found(self, booking: Booking, payments: Iterable[str]) -> bool:
        for payment in payments:
            if payment in self._claimed or not self._is_equal(booking, payment) or not self._may_be(booking, payment):
                continue
            if self._has_enough_in_common(booking, payment):
                self._claim(booking, payment)
                return True
        return False

    def _has_enough_in_common(self, booking: Booking, payment: str) -> bool:
        forms, stored = self._forms(payment), self.receipts[payment].payment
        if not forms or any(booking.bank_refs & form.bank_refs for form in forms):
            return bool(forms)
        # One kind of file gives a booking the same references and words each time.
        of_its_kind = [form for form in forms if form.source == booking.source]
        has_its_words = (booking.payer, booking.text) == (stored.payer, stored.text)
        if of_its_kind and (not has_its_words or (booking.bank_refs and any(form.bank_refs for form in of_its_kind))):
            return False
        if not (booking.end_to_end and stored.end_to_end) and any(each.bank_refs for each in (booking, *forms)):
            self._warn(f"some of {booking.booked_on} count as imported before by their words and amounts alone")
        return True

    def _claim(self, booking: Booking, payment: str) -> None:
        self._claimed.add(payment)
        receipt, forms = self.receipts[payment], self._forms(payment)
        if booking.outgoing and (booking.amount > 0 or not forms):
            # A plain debit is no conflict with a return: the file that had more to say came first.
            self.result.conflicts.append(conflict(receipt.payment, booking))
            return
        is_bare = len(forms) == len(self.stored[payment]) and all(form.is_bare for form in forms)
        if (
            is_bare
            and not (booking.is_bare or booking.outgoing)
            and booking.source.startswith("camt")
            and _is_free(receipt)
        ):
            self.result.lumps[payment] = receipt
            self.result.details.append(booking)
            return
        self.result.known.append((booking, payment))
        self.result.seen_anew.append(Sighting(payment, self.statement, booking))

    def _is_found_by_former_id(self, booking: Booking) -> bool:
        """Format 1 kept none of the bank's references, and so merged some bookings that only they tell apart."""
        if (payment := self._former(booking.former)) is None or payment in self._claimed:
            return False
        stored = self.receipts[payment].payment
        if any(differ(booking, form) for form in self._forms(payment)):
            return False
        if booking.part_of is None:
            if stored.end_to_end and booking.refs.get("end_to_end", stored.end_to_end) != stored.end_to_end:
                return False
        elif stored.amount == booking.part_of != booking.booked:
            self._keep_lump(booking, payment, "an earlier version stored it so")
            return True
        if self._is_equal(booking, payment):
            self._claim(booking, payment)
        elif booking.part_of is None and stored.amount in (total for _, total in booking.wholes):
            return False
        else:
            self._claimed.add(payment)
            self.result.conflicts.append(conflict(stored, booking))
        return True

    def _is_lump_of_stored_parts(self, booking: Booking) -> bool:
        if booking.part_of is not None:
            return False
        is_shared = any(name == booking.refs.get("entry") for name, _ in booking.wholes)
        if not is_shared and (first := self._former(booking.former_batch)):
            self.result.known.append((booking, first))
            return True
        for payment in self._linked(_batch_links(booking)):
            for part in self._forms(payment):
                if _covers(booking, part) and (batch := (part.account, part.wholes)) not in self._claimed:
                    self._claimed.add(batch)
                    self.result.known.append((booking, payment))
                    return True
        return False

    def _lumps_of(self, booking: Booking) -> list[str]:
        if not booking.wholes:
            return []
        found = [p for p in self._linked(_batch_links(booking)) if any(_covers(f, booking) for f in self._forms(p))]
        former = self._former(booking.former_batch)
        if former and self.receipts[former].payment.amount in (total for _, total in booking.wholes):
            found.append(former)
        return found

    def _is_conflict(self, booking: Booking) -> bool:
        """The bank's reference is known, with another amount."""
        lumps = self._lumps_of(booking)
        for payment in self._linked((*sightings.by_transaction(booking), *sightings.by_entry(booking, first=True))):
            if payment in lumps or not self._may_be(booking, payment):
                continue
            for form in self._forms(payment):
                # A batch cannot grow, but a bank may give one reference to one more entry.
                is_changed = None not in (booking.part_of, form.part_of) and booking.part_of != form.part_of
                is_other = payment not in self._claimed and not self._is_equal(booking, payment)
                if (is_changed or is_other) and booking.account == form.account and booking.bank_refs & form.bank_refs:
                    self.result.conflicts.append(conflict(self.receipts[payment].payment, booking))
                    return True
        return False

    def _is_part_of_stored_lump(self, booking: Booking) -> bool:
        lumps = [payment for payment in self._lumps_of(booking) if payment not in self._claimed]
        if not lumps or booking.outgoing:
            return False
        payment = next((each for each in lumps if is_replaced(self.receipts[each])), lumps[0])
        if _is_free(receipt := self.receipts[payment]):
            self.result.lumps[payment] = receipt
        elif not is_replaced(receipt):
            cure = "it was returned" if receipt.other_half else "it is assigned; `payments assign --afresh` frees it"
            self._keep_lump(booking, payment, cure)
            return True
        self.result.details.append(booking)
        return True

    def _keep_lump(self, booking: Booking, payment: str, cause: str) -> None:
        self.result.known.append((booking, payment))
        self._warn(f"a batch of {booking.booked_on} stays the one payment {payment}, since {cause}")

    def _warn_of_a_twin(self, booking: Booking) -> None:
        for payment in self._linked(sightings.by_transaction(booking)) if self.stored else ():
            if not booking.outgoing and self._is_equal(booking, payment) and payment not in self._claimed:
                self._warn(
                    f"a new payment has the amount and one bank reference of payment {payment}, but not its others, "
                    "so both count"
                )

    def _warn(self, text: str) -> None:
        self.result.warnings[text] = None


def is_replaced(receipt: Receipt) -> bool:
    return receipt.other_half == receipt.payment.id + REPLACED


def _is_free(receipt: Receipt) -> bool:
    return receipt.other_half is None and receipt.free == receipt.payment.amount


def _covers(lump: Booking, part: Booking) -> bool:
    """Whether one is the sum of a group that the other is in."""
    if lump.part_of is not None or lump.currency != part.currency:
        return False
    named = {name for name, total in part.wholes if total == lump.booked} & {*lump.names, lump.refs.get("entry")}
    if any(name.startswith(("message ", "batch ")) for name in named):
        # A notification has references of its own, and the statement points to it.
        is_pointer = lump.is_bare and (not (lump.account and part.account) or lump.account == part.account)
        if is_pointer and sightings.is_same_day(lump, part):
            return True
    return bool(named) and not differ(lump, part)


async def look_alikes(db: Connection, new: Sequence[Booking]) -> list[str]:
    """Two formats share no reference, so the same day imported in both would count twice without a word."""
    if not new:
        return []
    own = sightings.format_of(new[0])
    rows = await db.fetch(
        """SELECT DISTINCT ON (p.booked_on, amount, currency) p.body
           FROM bookings b JOIN payments p ON p.id = b.payment
           WHERE b.booked_on = ANY($1) AND format = ANY($2) AND amount = ANY($3) AND NOT EXISTS (
               SELECT FROM bookings same WHERE same.payment = p.id AND same.format = $4)""",
        list({b.booked_on for b in new}),
        [other for other in ("", "camt", "MT940", "table") if other != own],
        list({b.amount for b in new}),
        own,
    )
    others = {(p.booked_on, p.amount, p.currency): p for p in (allocating.decode(body) for (body,) in rows)}
    twins = [
        twin
        for b in new
        if (twin := others.get((b.booked_on, b.amount, b.currency))) and twin.iban in (b.iban or twin.iban, "")
    ]
    return [
        f"a new payment has the day and amount of payment {twin.id}, which came in another way. If they are the same "
        "money, it counts twice: import each day of an account in one format only"
        for twin in twins[:3]
    ]
