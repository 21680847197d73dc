"""Which open items have reached one of the seller's steps since they were last reminded of."""

from collections.abc import Iterator, Sequence
from datetime import date, timedelta

from tollbook.collecting import ReminderStep
from tollbook.collecting_messages import Arrear, Arrears
from tollbook.demands import ReminderLine
from tollbook_invoicing.collecting import disputes
from tollbook_runtime.database import Connection


def step_reached(steps: Sequence[ReminderStep], due_date: date, reminded_on: date | None, day: date) -> int:
    """The highest, counted from 1, or 0. Going by days, it sends nothing again when a step is added or reworded."""
    for number, step in reversed(list(enumerate(steps, 1))):
        if (reached_on := due_date + timedelta(days=step.days_overdue)) <= day:
            return number if reminded_on is None or reminded_on < reached_on else 0
    return 0


async def due(db: Connection, page: Arrears, steps: Sequence[ReminderStep]) -> list[tuple[Arrear, ReminderLine]]:
    """All that is open of the accounts of which some item has reached a step."""
    items, day = [each.cited.item for each in page.arrears], page.run.day
    sql = "SELECT item, max(day) FROM reminded WHERE item = ANY($1) GROUP BY item"
    reminded, disputed = dict(map(tuple, await db.fetch(sql, items))), await disputes.disputed(db, items)

    def lines(arrear: Arrear) -> Iterator[ReminderLine]:
        item = arrear.cited.item
        for place, (due_date, amount) in enumerate(arrear.unpaid):
            step = 0 if place or item in disputed else step_reached(steps, due_date, reminded.get(item), day)
            yield ReminderLine(arrear.cited, due_date, amount, max((day - due_date).days, 0), item in disputed, step)

    found = [(arrear, line) for arrear in page.arrears for line in lines(arrear)]
    accounts = {arrear.account for arrear, line in found if line.step}
    return [each for each in found if each[0].account in accounts]
