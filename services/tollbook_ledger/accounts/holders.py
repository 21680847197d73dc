"""The accounts as payers make them known: by id, by name, and by the IBAN that they pay from."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import AsyncIterator, Collection, Iterable, Mapping
from decimal import Decimal

from tollbook.account_ids import account_key
from tollbook.errors import Refusal, shown
from tollbook.payments import Holder, is_meant
from tollbook_ledger.accounts.open_items import Owner
from tollbook_runtime.database import Connection

PAYERS = """
    SELECT payer_iban, regime, seller, account, sum(paid) FROM allocations JOIN open_items i ON i.id = claim
    WHERE payer_iban IS NOT NULL GROUP BY 1, 2, 3, 4 HAVING sum(paid) <> 0"""

_MOST = 6
"""Of the accounts that share a name or an IBAN, only so many are read. More tell nothing further."""
_LATIN = str.maketrans(
    dict(zip("абвгдезийклмнопрстуфхъь", "abvgdeziyklmnoprstufhay", strict=True))
    | {"ж": "zh", "ц": "ts", "ч": "ch", "ш": "sh", "щ": "sht", "ю": "yu", "я": "ya"}
)
_LEGAL_FORMS = {"ad", "ead", "ood", "eood", "et", "sa", "srl", "sc", "pfa", "ab", "uab", "mb", "ltd", "plc", "gmbh"}


def name_key(name: str) -> str:
    """The same for a name in Cyrillic or Latin letters, in any order, and with or without its legal form."""
    text = name.casefold().replace(".", "")
    if not text.isascii():
        letters = unicodedata.normalize("NFKD", text.translate(_LATIN))
        text = "".join(char for char in letters if not unicodedata.combining(char))
    return " ".join(sorted(set(re.findall(r"[^\W_]+", text)) - _LEGAL_FORMS))[:300]


def is_same_name(one: str, other: str) -> bool:
    """Of two keys. A bank may leave a middle name out."""
    shorter, longer = sorted((set(one.split()), set(other.split())), key=len)
    return bool(shorter) and (shorter == longer or (len(shorter) > 1 and shorter < longer))


async def keep(db: Connection, holders: Iterable[Holder]) -> None:
    """Of two names for one account, the later stands. An empty one leaves the name as it is."""
    names = {(each.regime, each.account, each.seller): each.name for each in holders}
    if not names:
        return
    sql = """SELECT r, a, s, found.* FROM unnest($1::text[], $2::text[], $3::text[]) AS wanted (r, a, s), LATERAL (
                 SELECT name, key FROM holders WHERE (regime, account, seller) = (r, a, s) OFFSET 0) found"""
    for regime, account, seller, name, key in await db.fetch(sql, *zip(*names, strict=True)):
        place = regime, account, seller
        names[place] = names[place] or name
        if names[place] == name and key is not None:
            del names[place]
    if rows := [(*key, name, account_key(key[1]), name_key(name)) for key, name in names.items()]:
        await db.execute(
            """INSERT INTO holders
               SELECT * FROM unnest($1::text[], $2::text[], $3::text[], $4::text[], $5::text[], $6::text[])
               ON CONFLICT (regime, account, seller)
               DO UPDATE SET (name, key, name_key) = (excluded.name, excluded.key, excluded.name_key)""",
            *zip(*rows, strict=True),
        )


async def misfiled(db: Connection) -> AsyncIterator[tuple[str, str]]:
    """The regime and id of each account whose keys are not those of its id and name. Call it in a transaction."""
    async for regime, account, name, *keys in db.cursor(
        "SELECT regime, account, name, key, name_key FROM holders", prefetch=5000
    ):
        if keys != [account_key(account), name_key(name)]:
            yield regime, account


async def _found(
    db: Connection, source: str, keys: Collection[str], most: int | None = _MOST
) -> defaultdict[str, list[Owner]]:
    found: defaultdict[str, list[Owner]] = defaultdict(list)
    sql = f"""SELECT wanted, found.* FROM unnest($1::text[]) AS wanted,
              LATERAL (SELECT regime, seller, account FROM {source} LIMIT $2) found"""
    for key, *owner in await db.fetch(sql, [key for key in keys if key], most) if keys else ():
        found[key].append(Owner(*owner))
    for owners in found.values():
        owners.sort()
    return found


async def by_key(db: Connection, keys: Collection[str]) -> defaultdict[str, list[Owner]]:
    return await _found(db, "holders WHERE key = wanted", keys, None)


async def by_name(db: Connection, keys: Collection[str]) -> defaultdict[str, list[Owner]]:
    return await _found(db, "holders WHERE name_key = wanted", keys)


async def by_iban(db: Connection, ibans: Collection[str]) -> defaultdict[str, list[Owner]]:
    return await _found(db, "payers WHERE iban = wanted AND paid > 0", ibans)


async def names(db: Connection, owners: Collection[Owner]) -> dict[Owner, tuple[str, str]]:
    """Each name with its key."""
    sql = """SELECT r, s, a, found.* FROM unnest($1::text[], $2::text[], $3::text[]) AS wanted (r, s, a), LATERAL (
                 SELECT name, name_key FROM holders WHERE (regime, account, seller) = (r, a, s) OFFSET 0) found"""
    rows = await db.fetch(sql, *zip(*owners, strict=True)) if owners else ()
    return {Owner(regime, seller, account): (name, key) for regime, seller, account, name, key in rows}


async def add_paid(db: Connection, paid: Mapping[tuple[str, Owner], Decimal]) -> None:
    if rows := [(iban, *owner, amount) for (iban, owner), amount in paid.items()]:
        await db.execute(
            """INSERT INTO payers SELECT * FROM unnest($1::text[], $2::text[], $3::text[], $4::text[], $5::numeric[])
               ON CONFLICT (iban, regime, seller, account) DO UPDATE SET paid = payers.paid + excluded.paid""",
            *zip(*rows, strict=True),
        )


async def one(db: Connection, account: str, regime: str | None, seller: str | None) -> Owner:
    key = account_key(account) if account.isprintable() else ""
    found = [o for o in (await by_key(db, [key]))[key] if o.account == account and is_meant(*o[:2], regime, seller)]
    if not found:
        raise Refusal(f"the ledger has no account {shown(account)}; `tollbook statement` lists those that it has")
    if len(found) > 1:
        sellers = " or ".join(f"{each.regime}/{each.seller}" for each in found)
        raise Refusal(f"several sellers have an account {shown(account)}; give the seller as {sellers}")
    return found[0]
