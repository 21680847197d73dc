"""The ledger's reports. Each waits until the ledger holds all that was taken before."""

import pickle
import tempfile
from collections.abc import AsyncIterable, AsyncIterator, Callable, Iterator, Sequence
from contextlib import AbstractAsyncContextManager, asynccontextmanager
from datetime import date
from enum import StrEnum
from typing import IO, Any, TypeVar

from tollbook import sheets
from tollbook.adjustments import Adjustment
from tollbook.money import trimmed
from tollbook.open_items import ItemState
from tollbook.payments import PaymentState
from tollbook_app.regimes import REGIMES
from tollbook_app.system import System
from tollbook_app.waiting import settle
from tollbook_ledger.accounts import adjustments as ledger_adjustments
from tollbook_ledger.journal import Posting
from tollbook_ledger.payments import states as payment_states
from tollbook_ledger.reports import ageing, balances, beancount
from tollbook_ledger.reports.balances import Balance as Balance
from tollbook_ledger.reports.balances import Scope as Scope
from tollbook_ledger.reports.interest import stretches
from tollbook_runtime.database import Connection

T = TypeVar("T")
Row = Sequence[object]
Rows = AbstractAsyncContextManager[Iterator[T]]

_BLOCK = 2000
_HEADER = ("entry", "date", *Posting._fields[1:])


class Format(StrEnum):
    CSV = "csv"
    XLSX = "xlsx"
    BEANCOUNT = "beancount"


def today() -> date:
    return max(regime.country.today() for regime in REGIMES.values())


@asynccontextmanager
async def _ledger(system: System) -> AsyncIterator[Connection]:
    await settle(system, (await system.gateway()).catch_up(), "Catching up")
    async with (await system.ledger()).store.read() as db:
        yield db


@asynccontextmanager
async def _spooled(system: System, read: Callable[[Connection], AsyncIterable[T]]) -> AsyncIterator[Iterator[T]]:
    """Rows by way of a temporary file: any number of them fits, and a refusal comes before the first is shown."""
    with tempfile.TemporaryFile() as file:
        block: list[T] = []
        async with _ledger(system) as db:
            async for row in read(db):
                block.append(row)
                if len(block) == _BLOCK:
                    pickle.dump(block, file)
                    block = []
        pickle.dump(block, file)
        yield _unspooled(file)


def _unspooled(file: IO[bytes]) -> Iterator[Any]:
    end = file.tell()
    file.seek(0)
    while file.tell() < end:
        yield from pickle.load(file)


async def trial_balance(system: System, scope: Scope, day: date) -> Sequence[Balance]:
    async with _ledger(system) as db:
        return await balances.trial_balance(db, scope, day)


def account_statement(system: System, scope: Scope, first: date, last: date) -> Rows[Row]:
    return _spooled(system, lambda db: balances.movements(db, scope, first, last))


def receivables(system: System, scope: Scope, day: date) -> Rows[Row]:
    return _spooled(
        system, lambda db: ((*party, *owed, sum(owed)) async for party, owed in ageing.aged(db, scope, day))
    )


def open_items(system: System, scope: Scope, day: date, *, settled_too: bool) -> Rows[ItemState]:
    return _spooled(system, lambda db: ageing.items(db, scope, day, settled_too=settled_too))


def adjustments(system: System, scope: Scope, first: date, last: date) -> Rows[Adjustment]:
    condition = f"{Scope.WHERE} AND booked_on BETWEEN $4 AND $5"
    return _spooled(system, lambda db: ledger_adjustments.every(db, condition, *scope, first, last))


def interest(system: System, scope: Scope, day: date, kind: str | None, year: int | None = None) -> Rows[Row]:
    """By default each seller's own `days_in_year`."""
    from tollbook_gateway.bank.sending import sellers

    async def worked_out(db: Connection) -> AsyncIterator[Row]:
        known = {(each.regime, each.id): each for each in await sellers(await system.gateway())}
        async for history in ageing.histories(db, scope, day):
            party = history.party
            if kind in (None, history.kind):
                seller = known[party.regime, party.seller]
                divisor = year or seller.collecting.days_in_year
                for s in stretches(history, seller.interest_rates, day, divisor):
                    worked = s.first_day, s.last_day, s.days, s.overdue, trimmed(s.rate * 100)
                    yield *party, history.number, *worked, f"actual/{divisor}", s.interest

    return _spooled(system, worked_out)


def payments(system: System, first: date, last: date, only_unassigned: bool, account: str | None) -> Rows[PaymentState]:
    def is_wanted(state: PaymentState) -> bool:
        is_theirs = account in (
            None,
            *(each.account for each in state.settlements),
            *(each.account for each in state.credits),
        )
        return is_theirs and first <= state.payment.booked_on <= last and bool(state.unassigned or not only_unassigned)

    return _spooled(system, lambda db: (state async for state in payment_states.every_state(db) if is_wanted(state)))


async def export(system: System, scope: Scope, first: date, last: date, form: Format, stream: IO[bytes]) -> None:
    async with _spooled(system, lambda db: balances.entries(db, scope, first, last)) as entries:
        rows = ((number, *posting) for number, posting in entries)
        if form is Format.BEANCOUNT:
            stream.writelines(text.encode() for text in beancount.directives(entries))
        elif form is Format.XLSX:
            sheets.write_xlsx(stream, [sheets.Table("Journal", _HEADER, rows)])
        else:
            sheets.write_csv(stream, _HEADER, rows)
