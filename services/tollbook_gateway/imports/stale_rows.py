"""Rows of earlier imports that a file seems to correct or to drop, and that stay billed since it does not replace them.

A second meter's file looks just like a correction under another name, so these are findings and not refusals.
"""

import asyncio
from collections.abc import Callable, Sequence
from functools import cache
from itertools import starmap
from typing import Any

from tollbook.events import Event, event_fields, open_envelope
from tollbook.regime import AnyRegime
from tollbook_gateway.files.report import counted
from tollbook_gateway.files.tables.shapes import Kind, shape_of
from tollbook_gateway.imports import history
from tollbook_gateway.imports.comparison import Comparison
from tollbook_gateway.imports.event_file import EventFile
from tollbook_gateway.imports.history import EarlierImport
from tollbook_gateway.imports.rows import Row
from tollbook_gateway.imports.scratch import NEW, Scratch, changed_row, import_name, is_replaced, row_name
from tollbook_runtime.logs import unpack
from tollbook_runtime.service.dead_letters import printable
from tollbook_runtime.service.store import Transaction

_LONGEST = 500
_STALE = "SELECT earlier, type, id, successor FROM stale"


@cache
def _required_texts(model: type[Event]) -> list[str]:
    fields = shape_of(model.type, model).fields.values()
    return [field.name for field in fields if field.is_required and field.kind is Kind.TEXT and field.name != "id"]


class StaleRows:
    """It works in `scratch`'s table `stale`, once the comparison is made."""

    def __init__(self, scratch: Scratch, file: EventFile, regimes: Sequence[AnyRegime]) -> None:
        self._scratch, self._file = scratch, file
        # A double of any other type is a hold, whichever file it comes in.
        self._adding_up = {name for regime in regimes for name in regime.lookalike_fields}.intersection(file.types)
        scratch.run("CREATE TABLE stale (earlier, type, id, successor, PRIMARY KEY (id, type))")
        scratch.run("CREATE TABLE traits (trait, import, PRIMARY KEY (trait, import)) WITHOUT ROWID")

    async def find(self, comparison: Comparison) -> None:
        """Also warns of them."""
        file, scratch = self._file, self._scratch
        near = [
            each
            for each in scratch.entries
            if not (each.is_undone or each.is_covered)
            and (each.has_derived_ids or file.report.derives_ids)
            and each.days.exact().meets(file.days.exact())
        ]
        namesakes = [each for each in near if each.stem == file.stem]
        others = [each for each in near if each.stem != file.stem and self._adding_up.intersection(each.types)]
        peers = namesakes + await self._sharing(await self._sharing(others, lambda key, _: key), self._names)
        if all(each in comparison.covers for each in peers):
            return
        await asyncio.to_thread(comparison.load_file)
        await scratch.load_replaced(scratch.entries)
        for each in peers:
            await scratch.load_rows(each.id)
        await asyncio.to_thread(self._compare, sorted(peers, reverse=True))

    async def _sharing(self, others: list[EarlierImport], trait: Callable[[bytes, bytes], Any]) -> list[EarlierImport]:
        """Those that have a trait of a row's key or message in common with the file. This is far quicker than
        parsing them, which a month's files of many districts or depots would each do to all the others."""
        if not others:
            return []
        scratch = self._scratch

        def add(number: int, parcel: bytes) -> None:
            scratch.insert("traits", [(each, number) for each in set(starmap(trait, unpack(parcel)))])

        scratch.run("DELETE FROM traits")
        for _, parcel in self._file.events:
            await asyncio.to_thread(add, NEW, parcel)
        for each in others:
            async for parcel, _ in history.parcels(scratch.pool, each.id, "rows"):
                await asyncio.to_thread(add, each.id, parcel)
        sql = f"SELECT DISTINCT other.import FROM traits own JOIN traits other USING (trait) WHERE own.import = {NEW}"
        sharing = {number for (number,) in scratch.run(sql)}
        return [each for each in others if each.id in sharing]

    def _names(self, _key: bytes, message: bytes) -> str:
        """Such as a row's account, train and line group."""
        envelope = open_envelope(message)
        fields = event_fields(envelope.data)
        return " ".join(
            [str(fields.get(name)).strip() for name in _required_texts(self._scratch.models[envelope.type])]
        ).casefold()

    def _compare(self, peers: Sequence[EarlierImport]) -> None:
        scratch, file = self._scratch, self._file
        among = f"import IN ({', '.join(str(each.id) for each in peers)})"
        for sql in (
            f"""CREATE TABLE earlier AS SELECT import, type, id, is_derived, likeness, amounts, day,
                    EXISTS (SELECT 1 FROM rows WHERE (id, type, import) = (old.id, old.type, {NEW})) AS is_repeated
                FROM rows old WHERE {among} AND likeness IS NOT NULL AND NOT {is_replaced("old")}""",
            "CREATE INDEX earlier_by_import ON earlier (import)",
            f"""CREATE TABLE later AS SELECT type, id, is_derived, likeness, amounts FROM rows new
                WHERE import = {NEW} AND NOT EXISTS (
                    SELECT 1 FROM rows WHERE (id, type) = (new.id, new.type) AND +{among})""",
            "CREATE INDEX later_by_likeness ON later (likeness, is_derived)",
            "CREATE INDEX later_by_amounts ON later (amounts, type)",
        ):
            scratch.run(sql)
        sql = "SELECT import, sum(is_repeated), sum(NOT is_repeated) FROM earlier GROUP BY 1"
        counts = {number: (repeated, gone) for number, repeated, gone in scratch.run(sql)}
        if (file.events.count, 0) in counts.values():
            return  # The same rows came before, and were judged then.
        for each in peers:
            repeated, gone = counts.get(each.id, (0, 0))
            if each.stem != file.stem and not (each.has_registers and file.spans.count):
                self._add_changed(each)
            if repeated and gone:
                self._add_dropped(each, is_most_repeated=repeated > gone)
        self._warn()

    def _add_changed(self, entry: EarlierImport) -> None:
        """Rows that both have ids of their own are different facts, however alike they are."""
        self._scratch.run(
            """INSERT OR IGNORE INTO stale SELECT * FROM (
                   SELECT import, type, id, (
                       SELECT id FROM later WHERE likeness = earlier.likeness AND is_derived >= NOT earlier.is_derived
                   ) AS successor FROM earlier WHERE import = ? AND NOT is_repeated
               ) WHERE successor IS NOT NULL""",
            entry.id,
        )

    def _add_dropped(self, entry: EarlierImport, *, is_most_repeated: bool) -> None:
        """A row whose account or day was corrected is known by its quantities, in a file that repeats other rows.

        A file that runs on to later days may have left its first days behind.
        """
        scratch, days = self._scratch, self._file.days.exact()
        may_have_moved = days.last <= entry.days.exact().last and scratch.value("SELECT true FROM later LIMIT 1")
        dropped = "FROM earlier WHERE import = ? AND NOT is_repeated AND is_derived AND (? OR day >= ?)"
        which = entry.id, bool(may_have_moved), days.first.isoformat()
        scratch.run(
            f"""INSERT OR IGNORE INTO stale SELECT * FROM (
                    SELECT import, type, id, (
                        SELECT id FROM later WHERE (amounts, type) = (earlier.amounts, earlier.type)
                    ) AS successor {dropped}
                ) WHERE successor IS NOT NULL OR ?""",
            *(*which, is_most_repeated),
        )
        others = f"SELECT count(*) {dropped} AND id NOT IN (SELECT id FROM stale)"
        if entry.stem == self._file.stem and (count := scratch.value(others, *which)):
            self._file.report.warn(
                f"it repeats some of import {entry.id} and lacks {counted(count, 'row')}, which will still be billed; "
                "to withdraw what has gone, give --replace in place of this import"
            )

    def _what(self, earlier: int, event_type: str, event_id: str, successor: str | None) -> str:
        if successor is None:
            return f"{row_name(self._scratch, earlier, event_type, event_id)}: it has no such row"
        return changed_row(self._scratch, earlier, event_type, event_id, successor)

    def _warn(self) -> None:
        scratch = self._scratch
        for number, count in scratch.run("SELECT earlier, count(*) FROM stale GROUP BY 1").fetchall():
            first = self._what(*scratch.run(f"{_STALE} WHERE earlier = ? LIMIT 1", number).fetchone())
            self._file.report.warn(
                f"it seems to correct or drop {counted(count, 'row')} of {import_name(scratch, number)}, which will "
                f"still be billed ({first}). To correct that import, give the whole file its name and --replace, "
                "in place of this import; otherwise acknowledge the finding"
            )

    async def keep(self, transaction: Transaction, number: int) -> None:
        columns = "import earlier type event_id successor what subject first_period last_period"
        for page in self._scratch.pages(_STALE):
            rows = [(number, *row, printable(self._what(*row)[:_LONGEST]), *self._place(*row[:3])) for row in page]
            await transaction.copy("stale_rows", columns, rows)

    def _place(self, earlier: int, event_type: str, event_id: str) -> tuple[str, str, str]:
        sql = "SELECT type, id, revision, data FROM rows WHERE (import, type, id) = (?, ?, ?)"
        event = Row(*self._scratch.run(sql, earlier, event_type, event_id).fetchone()).event(self._scratch.models)
        return event.subjects()[0], min(event.periods()), max(event.periods())
