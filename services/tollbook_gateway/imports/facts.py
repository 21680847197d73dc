"""How an import learns which facts the books hold."""

import asyncio
from collections import defaultdict
from collections.abc import AsyncIterator, Iterable, Sequence
from contextlib import asynccontextmanager
from dataclasses import dataclass, field
from typing import Protocol

from msgspec.structs import replace

from tollbook.errors import Refusal
from tollbook.explanations import answer
from tollbook.sources import source_name
from tollbook.stored_facts import ListRevisions, ListStanding, StoredFacts
from tollbook_gateway.files.events import Models
from tollbook_gateway.imports.rows import Row, says_the_same
from tollbook_gateway.service import Gateway


class Facts(Protocol):
    async def catch_up(self) -> None:
        """Return once the rating services have stored all that the gateway has taken."""

    async def may_have_any(self, regime: str) -> bool: ...

    async def ask(self, question: ListRevisions | ListStanding) -> StoredFacts: ...


@dataclass(eq=False)
class StoredFact:
    full_id: str = ""
    owner: str = ""
    revisions: dict[int, Row] = field(default_factory=dict)


async def stored(facts: Facts, regime: str, ids: Iterable[str]) -> dict[tuple[str, str], list[StoredFact]]:
    """By type and id. Several sources may each have a fact with one id."""
    found: dict[tuple[str, str], list[StoredFact]] = defaultdict(list)
    for each in (await facts.ask(ListRevisions(request="", regime=regime, ids=list(set(ids))))).revisions:
        sharing = found[each.type, each.id]
        if not sharing or sharing[-1].full_id != each.full_id:
            sharing.append(StoredFact(each.full_id, each.owner))
        sharing[-1].revisions[each.revision] = Row(each.type, each.id, each.revision, each.data)
    return found


def fact_of(row: Row, sharing: Sequence[StoredFact], models: Models) -> StoredFact | None:
    """Which of the facts with its id a row is a revision of. None where only the rating service can say."""
    if not sharing:
        return None
    if len(sharing) == 1 and not (row.source and sharing[0].owner):
        return sharing[0]
    own = [fact for fact in sharing if fact.owner == (row.source and source_name(row.source))]
    if own and row.source:
        return own[0]
    equal = [
        f for f in sharing if row.revision in f.revisions and says_the_same(row, f.revisions[row.revision], models)
    ]
    return next(iter(equal + own), None)


class AskedFacts:
    """Through the `requests` topic, for a process that may not read the rating services' schemas."""

    def __init__(self, gateway: Gateway, patience_seconds: float = 30) -> None:
        self._gateway = gateway
        self._patience_seconds = patience_seconds

    async def catch_up(self) -> None:
        async with self._patiently():
            await self._gateway.catch_up()

    async def may_have_any(self, regime: str) -> bool:
        return regime in await self._gateway.regimes_in_use()

    async def ask(self, question: ListRevisions | ListStanding) -> StoredFacts:
        request = await self._gateway.request(lambda request, _: replace(question, request=request))
        async with self._patiently():
            return answer(await self._gateway.wait(request, forget=True), StoredFacts)

    @asynccontextmanager
    async def _patiently(self) -> AsyncIterator[None]:
        try:
            async with asyncio.timeout(self._patience_seconds):
                yield
        except TimeoutError:
            raise Refusal(
                "the books cannot be compared with, as a service is busy or not running. Nothing was changed; try again"
            ) from None
