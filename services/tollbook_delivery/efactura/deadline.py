"""The last day on which a document may reach the agency."""

from datetime import date, timedelta
from functools import lru_cache

from tollbook.fields import Model
from tollbook.law import Provision, read_law
from tollbook_delivery.channel import Deadline


class _Term(Model):
    days: int
    only_working_days: bool


_term_on = read_law("tollbook_delivery.efactura", Provision[_Term])


@lru_cache
def deadline(issued: date) -> Deadline:
    term = _term_on(issued)
    if not term.only_working_days:
        return Deadline(issued + timedelta(days=term.days))
    import holidays

    calendar = holidays.country_holidays("RO")
    days = tuple(calendar.get_nth_working_day(issued, count) for count in range(1, term.days + 1))
    return Deadline(days[-1], days)
