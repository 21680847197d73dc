"""Damages a clean month's rows as imports do. It needs no books, so tests of the rules and of a close can share it."""

from decimal import Decimal
from typing import NamedTuple

from tollbook.events import parse_event
from tollbook.periods import Period

QUANTITIES = (
    *("day_kwh", "night_kwh", "peak_kwh", "kwh", "kvarh", "exported_kvarh", "nm3", "tonnes", "mwh", "gcal"),
    *("share", "rooms", "hot_water_m3", "persons", "km", "gross_tonnes", "mwh_per_day", "cost", "amount"),
    *("index", "day_index", "night_index", "peak_index"),
)


class Damage(NamedTuple):
    how: str
    subject: str
    what: str
    """The type of the rows, with the field where one is multiplied, or `all`."""
    removed: list
    added: list

    def applied_to(self, rows):
        gone = {(kind, fields["id"]) for kind, fields in self.removed}
        return [row for row in rows if (row[0], row[1]["id"]) not in gone] + self.added


def revised(withdrawn, standing, revision):
    """The events that put some stored rows in the place of others."""
    kept = {(kind, fields["id"]) for kind, fields in standing}
    voids = [(kind, {"id": f["id"], "void": "true"}) for kind, f in withdrawn if (kind, f["id"]) not in kept]
    return [(kind, fields | {"revision": str(revision)}) for kind, fields in voids + standing]


def clean_months(regime, last, months=4, accounts=8):
    """The setup of some sample months of one year, the rows of the earlier ones, and those that the last one adds."""
    periods = [Period(last).plus(-back) for back in reversed(range(months))]
    samples = [regime.sample(period, accounts) for period in periods]
    earlier = {(kind, fields["id"]): (kind, fields) for sample in samples[:-1] for kind, fields in sample.events}
    own = [(kind, fields) for kind, fields in samples[-1].events if (kind, fields["id"]) not in earlier]
    return samples[-1].setup, list(earlier.values()), own


def by_subject(regime, rows):
    """Rows by subject and type. A dwelling's row is its account's."""
    grouped = {}
    for kind, fields in rows:
        subject = parse_event(regime.events[kind], fields).subjects()[0]
        if "account" in fields:
            subject = f"account:{fields['account']}"
        grouped.setdefault(subject, {}).setdefault(kind, []).append((kind, fields))
    return grouped


def _some(random, grouped):
    subject = random.choice(sorted(grouped))
    kind = random.choice([*sorted(grouped[subject]), "all"][: None if len(grouped[subject]) > 1 else 1])
    return subject, kind, [row for each, rows in grouped[subject].items() if kind in (each, "all") for row in rows]


def drop(random, grouped):
    """A subject's rows, of one type or of all, never come."""
    subject, kind, rows = _some(random, grouped)
    return Damage("drop", subject, kind, rows, [])


def double(random, grouped):
    """They come twice, under new ids."""
    subject, kind, rows = _some(random, grouped)
    return Damage("double", subject, kind, [], [(each, fields | {"id": f"{fields['id']}-2"}) for each, fields in rows])


def multiply(random, grouped):
    """One quantity of one row is a thousand times too large."""
    while True:
        subject, _, rows = _some(random, grouped)
        kind, fields = random.choice(rows)
        if names := [name for name in QUANTITIES if Decimal(fields.get(name) or 0)]:
            name = random.choice(names)
            wrong = fields | {name: f"{Decimal(fields[name]) * 1000:f}"}
            return Damage("multiply", subject, f"{kind}.{name}", [(kind, fields)], [(kind, wrong)])


DAMAGES = (drop, double, multiply)
