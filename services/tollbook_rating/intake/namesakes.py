"""The stored facts that have some ids, whether as their own or shared with another source's."""

from collections.abc import Iterator, Sequence

from tollbook.regime import AnyRegime
from tollbook_rating.intake.identity import Fact
from tollbook_rating.intake.senders import Sender
from tollbook_runtime.database import Connection

# One text is sent many times faster than an array, and an id has no line break.
_ROWS = "SELECT type, id, shared_id, revision, data, source FROM facts WHERE {} = ANY(string_to_array($1, E'\\n'))"


def _beginnings(name: str) -> Iterator[str]:
    """The ids of which this may be the full id."""
    return (name[:place] for place, char in enumerate(name) if char == "@")


class Namesakes:
    def __init__(self) -> None:
        self._facts: dict[tuple[str, str], Fact] = {}
        self._sharing: dict[tuple[str, str], list[Fact]] = {}

    async def load(self, db: Connection, regime: AnyRegime, ids: Sequence[str]) -> set[str]:
        """Gives the ids that cannot simply be taken for new."""
        text, taken = "\n".join(ids), set[str]()
        if "@" in text:
            taken = {each for name in ids if "@" in name for each in (name, *_beginnings(name))}
            text = "\n".join({*ids, *taken})
        if not (rows := await db.fetch(_ROWS.format("id"), text)):
            return taken
        # The first fact with an id keeps it, so only an id that is stored can be shared.
        found = {row["shared_id"] or row["id"] for row in rows}
        rows += await db.fetch(_ROWS.format("shared_id"), "\n".join(found))
        sql = "SELECT number, name, own_ids FROM sources WHERE number = ANY($1)"
        senders = {row[0]: Sender(*row) for row in await db.fetch(sql, list({row["source"] for row in rows}))}
        for event_type, name, shared_id, revision, data, source in rows:
            self.fact(regime, event_type, name, shared_id).add(revision, data, senders.get(source))
        return taken | found | {row["id"] for row in rows}

    def fact(self, regime: AnyRegime, event_type: str, name: str, shared_id: str | None) -> Fact:
        """The fact that is stored under a name, or else a new one without revisions."""
        if (fact := self._facts.get((event_type, name))) is None:
            fact = self._facts[event_type, name] = Fact(regime, event_type, name, shared_id)
            self._sharing.setdefault((event_type, name), []).append(fact)
            if shared_id is not None:
                self._sharing.setdefault((event_type, shared_id), []).append(fact)
        return fact

    def sharing(self, event_type: str, name: str) -> Sequence[Fact]:
        return self._sharing.get((event_type, name), ())

    def by_full_id(self, event_type: str, name: str) -> Fact | None:
        """A fact that kept its id answers to its full id too."""
        facts = (fact for beginning in _beginnings(name) for fact in self.sharing(event_type, beginning))
        return next((fact for fact in facts if fact.full_id == name), None)
