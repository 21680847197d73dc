"""Who may confirm a draft, and when."""

import re
from collections.abc import Mapping, Sequence
from datetime import datetime
from typing import NamedTuple

import msgspec

from tollbook.closes import CloseResult, result_of
from tollbook.errors import Refusal, shown
from tollbook.messages import Cut, Outcome
from tollbook.parties import Seller
from tollbook.periods import Period
from tollbook.regime import AnyRegime
from tollbook_gateway import setup_store
from tollbook_runtime.database import Connection

_LISTED = 20


class Draft(NamedTuple):
    cut: Cut
    result: CloseResult
    actor: str
    made_at: datetime

    @property
    def period(self) -> Period:
        return Period(str(self.cut.period))


async def draft(db: Connection, request: str) -> Draft:
    """One that was made, whatever has become of it since."""
    sql = "SELECT outcome, actor, requested_at FROM requests WHERE id = $1 AND period IS NULL"
    if not request.isalnum() or (row := await db.fetchrow(sql, request)) is None:
        raise Refusal(f"there is no draft {shown(request)}; `tollbook close --draft` makes one and gives its id")
    if row[0] is None:
        raise Refusal(f"draft {request} is still being made; look it over when it is done")
    outcome = msgspec.json.decode(row[0], type=Outcome)
    if not outcome.done:
        raise Refusal(f"draft {request} was refused, so there is nothing to confirm", outcome.details)
    if (result := result_of(outcome)).cut is None or row[1] is None:
        raise Refusal(f"{request} is no draft, or one of an earlier release; make a new draft")
    return Draft(result.cut, result, row[1], row[2])


async def confirmation(db: Connection, draft_id: str) -> str | None:
    """The request that has confirmed a draft, or is confirming it."""
    request: str | None = await db.fetchval(
        "SELECT id FROM requests WHERE confirms = $1 AND done IS NOT false", draft_id
    )
    return request


async def confirmations(db: Connection) -> set[tuple[str, str, str]]:
    """Every request to confirm a draft, with each of its regimes and its period."""
    sql = "SELECT id, unnest(regimes), period FROM requests WHERE confirms IS NOT NULL"
    return set(map(tuple, await db.fetch(sql)))


async def asking_for_two(db: Connection, regimes: Sequence[str]) -> list[str]:
    """A sentence for each seller that has `second_approver`."""
    return [
        f"{regime}: seller {entry.id} has second_approver"
        for regime in regimes
        for entry in await setup_store.standing(db, regime, "seller")
        if Seller.model_validate_json(entry.body).second_approver
    ]


async def check_plain_close(db: Connection, regimes: Sequence[str]) -> None:
    if sellers := await asking_for_two(db, regimes):
        raise Refusal(
            "nothing was issued, since a second person must confirm: make a draft, and have somebody else confirm it",
            sellers,
        )


def _person(actor: str) -> str:
    """Tokens of one name, and the user of that name on the command line, are one person."""
    return re.sub(r" \((token \d+|command line)\)$", "", actor).strip().casefold()


async def check_confirm(db: Connection, asked: Draft, actor: str, regimes: Mapping[str, AnyRegime]) -> None:
    """All that can be known without invoicing, which compares the documents."""
    if any(asked.made_at < regimes[name].end_of(asked.period) for name in asked.cut.regimes):
        raise Refusal(f"this draft was made before {asked.period} had ended, so it cannot be issued; make a new draft")
    if _person(actor) == _person(asked.actor) and (sellers := await asking_for_two(db, asked.cut.regimes)):
        raise Refusal(f"{asked.actor} made this draft, so somebody else must confirm it", sellers)


def check_findings(asked: Draft) -> None:
    if asked.result.bills_despite_findings:
        remarks = asked.result.remarks
        listed = [f"{each.regime}: {each.cause}" for each in remarks.findings[:_LISTED]]
        more = remarks.finding_count - len(listed)
        raise Refusal(
            "this draft has findings that nobody had acknowledged, so nothing was issued; "
            "deal with them and make a new draft, or confirm it without strict",
            listed + [f"and {more:,} more like these"] * (more > 0),
        )
