"""Checks that each demand adds up, follows from those before it, and is filed as it reads."""

from collections import defaultdict
from collections.abc import AsyncIterator, Iterator, Sequence
from typing import Any

from tollbook.breaks import Break
from tollbook.demands import Demand, interest_on
from tollbook.issue_dates import converted
from tollbook_invoicing.collecting import demands, disputes, interest
from tollbook_invoicing.collecting.interest import Earlier
from tollbook_runtime.database import Connection

_AT_ONCE = 1000


async def pages(db: Connection) -> AsyncIterator[list[tuple[Demand, list[str]]]]:
    """Every demand in order of id, each with what is wrong within it."""
    cursor = await db.cursor(
        "SELECT body, serial, id, type, number, regime, seller, issue_date, reverses FROM demands ORDER BY id"
    )
    while rows := await cursor.fetch(_AT_ONCE):
        found, ids = [demands.decode(row[0]) for row in rows], [row["id"] for row in rows]
        filed: defaultdict[int, set[tuple[Any, ...]]] = defaultdict(set)
        for table, columns in (("interest_lines", demands.INTEREST_COLUMNS), ("reminded", "item day demand")):
            sql = f"SELECT {columns.replace(' ', ', ')} FROM {table} WHERE demand = ANY($1)"
            for row in await db.fetch(sql, ids):
                filed[row["demand"]].add(tuple(row))
        history: defaultdict[int, list[tuple[int, Earlier]]] = defaultdict(list)
        sql = "SELECT item, demand, note_number, currency, amount, waives FROM interest_lines WHERE item = ANY($1)"
        earlier = await db.fetch(sql, [line.cited.item for d in found for line in d.interest])
        for item, demand, *rest in sorted(map(tuple, earlier)):
            history[item].append((demand, Earlier(*rest)))
        page = []
        for d, (_, serial, *columns_of_row) in zip(found, rows, strict=True):
            faults = list(_sums(d, history))
            in_body = [d.id, d.type, d.number, d.regime, d.seller.id, d.issue_date, d.reverses]
            if columns_of_row != in_body or not d.number.endswith(f"-{serial:06d}"):
                faults.append("its row differs from its body")
            if filed[d.id] != {*demands.interest_rows(d), *demands.reminded_rows(d)}:
                faults.append("its lines are not filed as it reads, so a run could repeat or skip them")
            page.append((d, faults))
        yield page


def _sums(d: Demand, history: dict[int, list[tuple[int, Earlier]]]) -> Iterator[str]:
    amounts: Sequence[Any] = [e.amount for e in d.interest] or [e.amount for e in d.items if e.is_asked_for]
    currency = d.interest[0].currency if d.interest else d.currency
    if (added := converted(sum(amounts), currency, d.currency)) != d.gross:
        yield f"its lines add up to {added}, not {d.gross}"
    for line in () if d.reverses else d.interest:
        last_day = None
        for s in line.stretches:
            days = (s.last_day - s.first_day).days + 1
            if (s.days, s.interest) != (days, interest_on(s.overdue, s.rate, days, d.days_in_year)):
                yield f"its {s.interest} on {line.cited.number} from {s.first_day} does not follow from its days"
            if (last_day is not None and s.first_day <= last_day) or s.last_day > d.issue_date:
                yield f"it charges {line.cited.number} twice, or ahead of time, from {s.first_day}"
            last_day = s.last_day
        earlier = [each for demand, each in history[line.cited.item] if demand < d.id]
        if (due := interest.line(line.cited, d.currency, line.stretches, earlier)) != line:
            yield f"it charges {line.amount} on {line.cited.number}, where the notes before it leave {due.amount}"


async def check_disputes(db: Connection) -> AsyncIterator[Break]:
    sql = "SELECT id, document, item, d.body, e.body FROM disputes d LEFT JOIN dispute_ends e ON dispute = id"
    rows = await db.fetch(sql)
    for dispute_id, document, item, opened, ended in rows:
        states = [disputes.decode(body) for body in (opened, ended) if body]
        is_filed = all((each.id, each.document) == (dispute_id, document) for each in states)
        if not is_filed or item != await disputes.item_of(db, await disputes.document(db, document)):
            yield Break("disputes", f"dispute {dispute_id}", "it is not filed under the document that it names")
    if len(rows) != (count := await db.fetchval("SELECT coalesce(max(value), 0) FROM counters WHERE name = 'dispute'")):
        yield Break("numbering", "disputes", f"{count} were opened, and {len(rows)} are stored")
