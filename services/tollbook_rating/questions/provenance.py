"""Leads from lines back to their facts, by measuring the facts again with the code and tariffs that rated them."""

from collections import defaultdict
from collections.abc import AsyncGenerator, AsyncIterator, Mapping, Sequence
from typing import Any, Literal

from tollbook.charges import Key, Line
from tollbook.differences import fact_fields
from tollbook.documents import AnnexRow, Document
from tollbook.events import ACCOUNT, Event
from tollbook.money import exact
from tollbook.periods import Period
from tollbook.rating import measure
from tollbook.regime import AnyRegime, SubjectMonth
from tollbook.tariffs import Tariffs
from tollbook_rating.intake import facts
from tollbook_rating.pricing import entries
from tollbook_runtime.database import Connection


def is_visible(event: Event, account: str | None) -> bool:
    """Whether an account's customer may see a fact: it is not about another account, such as a neighbour's dwelling."""
    return account is None or getattr(event, "account", account) == account or ACCOUNT + account in event.subjects()


class Provenance:
    """Reads one regime's schema through one connection, inside a transaction."""

    def __init__(self, db: Connection, regime: AnyRegime) -> None:
        self._db = db
        self._regime = regime
        self._tariffs: dict[int, Tariffs[Any]] = {}

    async def facts_behind(
        self, account: str, period: str, lines: Sequence[Line], version: int = facts.LATEST
    ) -> AsyncIterator[tuple[int, Event]]:
        """Each fact that stood at a version, with the index of each line that rests on it."""
        wanted: defaultdict[SubjectMonth, defaultdict[Key, list[int]]] = defaultdict(lambda: defaultdict(list))
        for index, line in enumerate(lines):
            for key in line.sources:
                wanted[SubjectMonth(line.subject or ACCOUNT + account, Period(period))][key].append(index)
            for source in line.borrowed:
                wanted[SubjectMonth(source.subject, Period(source.period))][source.key].append(index)
        for month, lines_by_key in wanted.items():
            async for found in self.facts_under(month, lines_by_key, version):
                yield found

    async def facts_under(
        self, month: SubjectMonth, marks: Mapping[Key, Sequence[int]], version: int = facts.LATEST
    ) -> AsyncIterator[tuple[int, Event]]:
        """Each fact that adds to a determinant under one of the keys, once with each of those keys' marks."""
        tariffs = await self.tariffs(version)
        async for event in facts.standing_for(self._db, self._regime, *month, version):
            with exact():
                measured = measure(self._regime, event, month.period, tariffs)
            prefixes = {
                key[:n] for subject, key, _ in measured if subject == month.subject for n in range(len(key) + 1)
            }
            for mark in sorted({mark for prefix in prefixes for mark in marks.get(prefix, ())}):
                yield mark, event

    async def tariffs(self, version: int) -> Tariffs[Any]:
        if version not in self._tariffs:
            self._tariffs[version] = (await entries.reference(self._db, self._regime, version)).tariffs
        return self._tariffs[version]

    async def annex(self, document: Document) -> AsyncGenerator[AnnexRow, None]:
        """The facts behind a document's lines, and for a note which of them came and went since the one before.

        The annex goes to the customer, so it leaves out facts about other accounts, such as the neighbours' dwellings.
        """
        account, period, lines = document.account, document.period, document.lines

        def row(index: int, event: Event, change: Literal["", "added", "removed"]) -> AnnexRow:
            fields = fact_fields(event, self._regime.country.zone, in_full=True)
            return AnnexRow(index + 1, lines[index].code, event.type, event.id, event.revision, change, fields)

        earlier = document.previous_version
        before: set[tuple[int, str, str, int]] = set()
        if earlier is not None:
            before = {
                (i, e.type, e.id, e.revision) async for i, e in self.facts_behind(account, period, lines, earlier)
            }
        async for index, event in self.facts_behind(account, period, lines, document.rated_version):
            mark = (index, event.type, event.id, event.revision)
            if is_visible(event, account):
                yield row(index, event, "" if earlier is None or mark in before else "added")
            before.discard(mark)
        if earlier is not None and before:
            async for index, event in self.facts_behind(account, period, lines, earlier):
                if (index, event.type, event.id, event.revision) in before and is_visible(event, account):
                    yield row(index, event, "removed")
