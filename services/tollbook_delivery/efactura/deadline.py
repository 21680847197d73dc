"""The last day on which a document may reach the agency."""

from datetime import date, timedelta
from functools import lru_cache

from tollbook.fields import Model
from tollbook.law import Provision, read_law


class _Term(Model):
    days: int
    only_working_days: bool


_term_on = read_law("tollbook_delivery.efactura", Provision[_Term])


@lru_cache
def last_day(issued: date) -> date:
    term = _term_on(issued)
    if not term.only_working_days:
        return issued + timedelta(days=term.days)
    import holidays

    return holidays.country_holidays("RO").get_nth_working_day(issued, term.days)
