"""Finds the few stored payments that have something in common with a new one, however many there are in all."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping
from datetime import date
from hashlib import blake2b

from tollbook.messages import encode
from tollbook_runtime.database import Connection
from tollbook_runtime.service.store import Transaction

Link = tuple[int, date]

_MOST_WITH_ONE_LINK = 200


def digest(*parts: object) -> int:
    """Digests are stored, so what goes into one may not change."""
    return int.from_bytes(blake2b(encode(parts), digest_size=8).digest(), signed=True)


async def add(transaction: Transaction, rows: Iterable[tuple[int, date, str]]) -> None:
    await transaction.copy("payment_links", "link day payment", sorted(set(rows)))


async def on_the_day(db: Connection, links: Collection[Link]) -> dict[Link, list[str]]:
    rows = await db.fetch(
        """SELECT link, day, payment FROM unnest($1::bigint[], $2::date[]) wanted (link, day), LATERAL (
               SELECT payment FROM payment_links l WHERE (l.link, l.day) = (wanted.link, wanted.day) LIMIT $3
           ) found ORDER BY payment""",
        [link for link, _ in links],
        [day for _, day in links],
        _MOST_WITH_ONE_LINK,
    )
    found = defaultdict(list)
    for link, day, payment in rows:
        found[link, day].append(payment)
    return dict(found)


async def unpaired(db: Connection, wanted: Mapping[int, tuple[date, int]]) -> dict[int, list[str]]:
    """The latest that are no half of a reversal. `wanted` gives each link's last day, and how many are looking."""
    rows = await db.fetch(
        """SELECT link, payment FROM unnest($1::bigint[], $2::date[], $3::int[]) wanted (link, last, most), LATERAL (
               SELECT payment FROM payment_links l WHERE l.link = wanted.link AND day <= last
                 AND NOT EXISTS (SELECT FROM reversals WHERE payment = l.payment)
                 AND NOT EXISTS (SELECT FROM reversals WHERE reversal = l.payment)
               ORDER BY day DESC LIMIT most
           ) found""",
        list(wanted),
        [last for last, _ in wanted.values()],
        [count + _MOST_WITH_ONE_LINK for _, count in wanted.values()],
    )
    found = defaultdict(list)
    for link, payment in rows:
        found[link].append(payment)
    return dict(found)
