"""Every stored revision of some facts, and how each differs from the one before."""

from collections import defaultdict
from collections.abc import Collection, Sequence
from datetime import tzinfo
from typing import NamedTuple

from tollbook.differences import differences, fact_fields
from tollbook.events import Event
from tollbook.explanations import MAX_REVISIONS, Revision
from tollbook.regime import AnyRegime
from tollbook_rating.intake import facts
from tollbook_rating.intake.identity import stored_event
from tollbook_rating.questions.provenance import is_visible
from tollbook_runtime.database import Connection

Identity = tuple[str, str]
"""A fact's type and id."""


class Stored(NamedTuple):
    event: Event
    version: int
    """The service's version when it arrived."""


async def histories(db: Connection, regime: AnyRegime, wanted: Collection[Identity]) -> dict[Identity, list[Stored]]:
    """In order of revision. A fact that is not stored is left out."""
    found: defaultdict[Identity, list[Stored]] = defaultdict(list)
    for event_type, event_id, data, version in await db.fetch(
        "SELECT type, id, data, version FROM facts WHERE id = ANY($1) ORDER BY type, id, revision",
        list({event_id for _, event_id in wanted}),
    ):
        if (event_type, event_id) in wanted:
            found[event_type, event_id].append(Stored(stored_event(regime, event_type, event_id, data), version))
    return dict(found)


async def in_existence(db: Connection, wanted: Collection[Identity], version: int) -> set[Identity]:
    """Those that had arrived by a version, and were not void then."""
    rows = await db.fetch(
        """SELECT DISTINCT ON (type, id) type, id, subject IS NOT NULL FROM facts
           WHERE id = ANY($1) AND version <= $2 ORDER BY type, id, revision DESC""",
        list({event_id for _, event_id in wanted}),
        version,
    )
    return {(event_type, event_id) for event_type, event_id, stands in rows if stands}


def head(history: Sequence[Stored], version: int) -> Event | None:
    """The revision that stood at a version."""
    return next((each.event for each in reversed(history) if each.version <= version), None)


def contrast(old: Event | None, new: Event, only_account: str | None, zone: tzinfo) -> str:
    """How one revision differs from an earlier one, without naming what belongs to another account."""
    if new.void:
        return "voided"
    if old is None:
        return "first recorded"
    if old.void:
        return "recorded again"
    if not is_visible(new, only_account):
        return "moved to another account"
    if not is_visible(old, only_account):
        return "moved to this account"
    return "; ".join(differences(fact_fields(old, zone), fact_fields(new, zone))) or "no value changed"


def revisions(
    history: Sequence[Stored], only_account: str | None, zone: tzinfo, version: int = facts.LATEST
) -> tuple[Revision, ...]:
    found = []
    old: Event | None = None
    was_own = False
    for event, arrived in history:
        is_own = not event.void and is_visible(event, only_account)
        if is_own or was_own or only_account is None:
            fields = fact_fields(event, zone) if is_own else {}
            how = contrast(old, event, only_account, zone)
            found.append(Revision(event.revision, event.void, fields, how, arrived > version))
        old, was_own = event, is_own
    return tuple(found[-MAX_REVISIONS:])
