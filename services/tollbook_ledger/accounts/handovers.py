"""When accounts passed from one party to the next. What is one party's is not set off against another's debt."""

from collections import defaultdict
from collections.abc import Collection

from tollbook.documents import Document
from tollbook_ledger.accounts.open_items import Owner
from tollbook_runtime.database import Connection


async def load(db: Connection, accounts: Collection[tuple[str, str]]) -> defaultdict[tuple[str, str], list[str]]:
    """By regime and account: the first month of each later party, in order."""
    found: defaultdict[tuple[str, str], list[str]] = defaultdict(list)
    sql = """SELECT r, a, period FROM unnest($1::text[], $2::text[]) AS wanted (r, a),
             LATERAL (SELECT period FROM handovers WHERE (regime, account) = (r, a) ORDER BY period) found
             WHERE EXISTS (SELECT FROM handovers)"""
    for regime, account, period in await db.fetch(sql, *zip(*accounts, strict=True)) if accounts else ():
        found[regime, account].append(period)
    return found


def accounts_of(owners: Collection[Owner]) -> set[tuple[str, str]]:
    return {(owner.regime, owner.account) for owner in owners}


async def note(db: Connection, new: Collection[Document]) -> None:
    """A later document knows better. An account whose parties it changes is then stale."""
    known = await load(db, {(d.regime, d.account) for d in new})
    for d in sorted(new, key=lambda each: each.id):
        before = known[d.regime, d.account]
        now = {each for each in before if not (d.held_since or "") < each <= d.period} | {d.held_since} - {None}
        if now != set(before):
            periods = known[d.regime, d.account] = sorted(map(str, now))
            await db.execute("DELETE FROM handovers WHERE (regime, account) = ($1, $2)", d.regime, d.account)
            await db.execute("INSERT INTO handovers SELECT $1, $2, unnest($3::text[])", d.regime, d.account, periods)
            await db.execute(
                """INSERT INTO stale_accounts SELECT regime, account, seller, '-infinity' FROM holders
                   WHERE (regime, account) = ($1, $2)
                   ON CONFLICT (regime, account, seller) DO UPDATE SET since = excluded.since""",
                *(d.regime, d.account),
            )
