"""Sellers, accounts and tariffs."""

from datetime import date
from typing import Any

import msgspec
from msgspec import Struct

from tollbook.messages import SetupLoaded
from tollbook.regime import AnyRegime
from tollbook.setup import SetupEntry
from tollbook.tariffs import Tariffs
from tollbook_read_model.paging import Page, Where, Window, columns, fetch_page
from tollbook_runtime.database import Connection, Pool


class Account(Struct, frozen=True):
    regime: str
    account: str
    name: str


class Entry(Struct, frozen=True):
    regime: str
    kind: str
    id: str
    valid_from: date
    body: msgspec.Raw


class _Named(Struct):
    name: str


async def keep(db: Connection, setup: SetupLoaded) -> None:
    if not setup.entries:
        return
    await db.execute(
        """INSERT INTO entries SELECT regime, kind, id, valid_from, $1, body
           FROM unnest($2::text[], $3::text[], $4::text[], $5::date[], $6::text[])
               new (regime, kind, id, valid_from, body)
           ON CONFLICT (regime, kind, id, valid_from) DO UPDATE SET (sequence, body) = ($1, excluded.body)
           WHERE entries.sequence < $1""",
        setup.sequence,
        *columns([msgspec.structs.astuple(entry) for entry in setup.entries]),
    )
    in_order = sorted(setup.entries, key=lambda entry: entry.valid_from)
    if latest := {(entry.regime, entry.id): entry for entry in in_order if entry.kind == "account"}:
        await db.execute(
            """INSERT INTO accounts (sequence, regime, account, valid_from, name, search)
               SELECT $1, * FROM unnest($2::text[], $3::text[], $4::date[], $5::text[], $6::text[])
               ON CONFLICT (regime, account) DO UPDATE
               SET (valid_from, sequence, name, search) = (excluded.valid_from, $1, excluded.name, excluded.search)
               WHERE (accounts.valid_from, accounts.sequence) < (excluded.valid_from, $1)""",
            setup.sequence,
            *columns([_account_row(entry) for entry in latest.values()]),
        )


def _account_row(entry: SetupEntry) -> tuple[object, ...]:
    name = msgspec.json.decode(entry.body, type=_Named).name
    return entry.regime, entry.id, entry.valid_from, name, f"{entry.id} {name}".casefold()


async def accounts(db: Pool, where: Where, window: Window) -> Page[Account]:
    sql = f"SELECT regime, account, name FROM accounts WHERE {where} ORDER BY regime, account"
    return await fetch_page(db, Account, sql, where.values, window)


async def account(db: Pool, regime: str, account_id: str) -> Account | None:
    row = await db.fetchrow(
        "SELECT regime, account, name FROM accounts WHERE (regime, account) = ($1, $2)", regime, account_id
    )
    return None if row is None else Account(*row)


async def entries(db: Pool, where: Where, window: Window) -> Page[Entry]:
    def build(regime: str, kind: str, name: str, valid_from: date, body: str) -> Entry:
        return Entry(regime, kind, name, valid_from, msgspec.Raw(body))

    sql = f"SELECT regime, kind, id, valid_from, body FROM entries WHERE {where} ORDER BY 1, 2, 3, 4"
    return await fetch_page(db, build, sql, where.values, window)


async def tariffs(db: Pool, regime: AnyRegime) -> Tariffs[Any]:
    rows = await db.fetch("SELECT body FROM entries WHERE regime = $1 AND kind = 'tariff'", regime.name)
    return regime.tariffs(regime.tariff.model_validate_json(body) for (body,) in rows)
