"""Sets a file against earlier imports: which of their rows it corrects, and which it takes the place of."""

import asyncio
from collections.abc import Collection, Sequence
from enum import Enum

from tollbook.errors import Refusal
from tollbook_gateway.files.report import counted
from tollbook_gateway.imports import history, spans
from tollbook_gateway.imports.event_file import EventFile
from tollbook_gateway.imports.facts import Facts
from tollbook_gateway.imports.history import EarlierImport
from tollbook_gateway.imports.rows import Row, says_the_same
from tollbook_gateway.imports.scratch import (
    LISTED,
    NEW,
    UNRECORDED,
    Scratch,
    changed_row,
    import_name,
    is_replaced,
    load_unrecorded,
)


class Mode(Enum):
    CHECK = ""
    """Refuse a file that corrects an earlier one."""
    REPLACE = "replace"
    ADD = "add"


# `gone` is what earlier imports still hold and the file does not; `fresh` is the reverse. A gone row that a fresh one
# resembles has come back changed. `corrections` pairs the two, and `spans` adds the steps of registers that overlap.
_SORTING = (
    f"""CREATE TABLE live AS SELECT * FROM rows WHERE import < {NEW} AND NOT {is_replaced("rows")}""",
    "CREATE INDEX live_by_id ON live (id, type)",
    f"""CREATE TABLE gone AS SELECT * FROM live
        WHERE NOT EXISTS (SELECT 1 FROM rows WHERE (id, type, import) = (live.id, live.type, {NEW}))""",
    f"""CREATE TABLE fresh AS SELECT * FROM rows
        WHERE import = {NEW} AND NOT EXISTS (SELECT 1 FROM live WHERE (id, type) = (rows.id, rows.type))""",
    "CREATE INDEX fresh_by_likeness ON fresh (likeness, is_derived)",
    "CREATE TABLE corrections (import, type, id, revision, likeness, new_id, is_span)",
)
_NOT_COVERED = f"""SELECT import FROM gone UNION
    SELECT live.import FROM live JOIN rows new USING (id, type)
    WHERE new.import = {NEW} AND NOT new.is_derived AND live.revision >= new.revision AND live.data <> new.data"""


class Comparison:
    """Leaves the rows that the file replaces in `scratch`'s table `replaced`."""

    def __init__(self, scratch: Scratch, file: EventFile, mode: Mode) -> None:
        self._scratch, self._file, self._mode = scratch, file, mode
        self.replaces: EarlierImport | None = None
        self.covers: list[EarlierImport] = []
        self.corrected = 0
        """Rows of the file that are an earlier row changed, under another id."""
        self.resembling = 0
        """Those that look so, whatever the mode."""
        self.has_rows = False
        """Whether the file's rows are in `scratch`."""
        self._namesakes = [e for e in scratch.entries if e.stem == file.stem and not (e.is_undone or e.is_covered)]
        self._unrecorded_rows: int | None = None
        """Of the last file of this name, if one was imported before imports were recorded."""
        self._replaces_unrecorded = False

    def load_file(self) -> None:
        if not self.has_rows:
            self.has_rows = True
            for _, rows in self._file.parcels():
                self._scratch.add_rows(NEW, rows)
            for _, parcel in self._file.spans:
                self._scratch.add_spans(NEW, parcel)

    async def make(self, facts: Facts, same_run: Collection[int]) -> None:
        """`same_run` numbers the imports of the same command, which a file replaces only if it has rows of theirs."""
        file, scratch = self._file, self._scratch
        unrecorded = await history.unrecorded(scratch.pool)
        self._unrecorded_rows = unrecorded.get(file.stem)
        near = [e for e in scratch.entries if set(e.types) & set(file.types) and e.days.meets(file.days)]
        alike = await self._alike(near)
        peers = {e.id: e for e in (*alike, *(e for e in near if e.has_registers and file.spans.count))}
        peers = {number: e for number, e in peers.items() if not (e.is_undone or e.is_covered)}
        is_replacing = self._mode is Mode.REPLACE
        has_old_namesake = self._unrecorded_rows is not None and (is_replacing or file.report.derives_ids)
        meets_unrecorded = has_old_namesake or bool(unrecorded and file.spans.count)
        if not (peers or meets_unrecorded or is_replacing):
            return
        await asyncio.to_thread(self.load_file)
        await scratch.load_replaced(scratch.entries)
        if last := self._last_namesake() if is_replacing else None:
            peers[last.id] = last
        for number in peers:
            await scratch.load_rows(number)
        if meets_unrecorded:
            await load_unrecorded(scratch, file, facts, with_own_ids=is_replacing and not file.report.derives_ids)
        numbers = [e.id for e in (*alike, *([last] if last else []))] + [UNRECORDED] * has_old_namesake
        await asyncio.to_thread(self._compare, numbers, None if last and last.id in same_run else last, list(peers))

    async def _alike(self, near: Sequence[EarlierImport]) -> list[EarlierImport]:
        """The imports whose rows may come back changed in this file."""
        file, scratch = self._file, self._scratch
        if self._mode is Mode.REPLACE:
            is_known = self._namesakes or self._unrecorded_rows is not None
            return [e for e in near if e in self._namesakes or (not is_known and e.has_derived_ids)]
        alike = [
            e for e in near if e in self._namesakes and (e.has_derived_ids or file.report.derives_ids or e.skipped)
        ]
        replacers = [e for e in near if e.withdrawn and e.stem != file.stem and not e.is_undone]
        if replacers and file.report.derives_ids:
            # An old copy under another name would bring back the very rows that were corrected.
            await asyncio.to_thread(self.load_file)
            await scratch.load_replaced(replacers)
            sql = f"""SELECT stem FROM replaced JOIN rows USING (id, type) JOIN imports i ON i.import = replaced.import
                      WHERE rows.import = {NEW} GROUP BY 1"""
            stems = {stem for (stem,) in scratch.run(sql)}
            alike += (e for e in near if e.stem in stems)
        return alike

    def _last_namesake(self) -> EarlierImport | None:
        file = self._file
        return next((e for e in self._namesakes[::-1] if e.name == file.name or set(e.types) & set(file.types)), None)

    def _compare(self, alike: Sequence[int], last: EarlierImport | None, peers: Sequence[int]) -> None:
        scratch = self._scratch
        for sql in _SORTING:
            scratch.run(sql)
        among = f"import IN ({', '.join(map(str, alike))})"
        # Rows that both have ids of their own are different facts, however alike they are.
        scratch.run(
            f"""INSERT INTO corrections SELECT * FROM (
                    SELECT import, type, id, revision, likeness, (
                        SELECT id FROM fresh WHERE likeness = gone.likeness AND is_derived >= NOT gone.is_derived
                    ) AS new_id, false FROM gone WHERE {among}
                ) WHERE new_id IS NOT NULL"""
        )
        if self._file.spans.count:
            spans.find_overlaps(scratch)
        with_gone = {number for (number,) in scratch.run(_NOT_COVERED)}
        self.covers = [e for e in self._namesakes if e.id in peers and e.rows and e.id not in with_gone]
        self.resembling = self._count_corrected()
        if self._mode is Mode.ADD:
            return
        if self._mode is Mode.REPLACE:
            self._replace(last)
        elif scratch.value("SELECT true FROM corrections LIMIT 1"):
            cure = (
                "Give --replace if this file corrects those rows, and the old ones are withdrawn. "
                "Give --add if both are to be billed."
            )
            raise self._refusal("", cure)
        if self._file.spans.count:
            spans.check_joins(scratch, self._file)

    def _count_corrected(self) -> int:
        return int(self._scratch.value("SELECT count(DISTINCT id) FROM corrections"))

    def _refusal(self, where: str, cure: str) -> Refusal:
        scratch = self._scratch
        sql = f"SELECT max(import), type, id, new_id, max(is_span) FROM corrections {where} GROUP BY type, id"
        count = scratch.value(f"SELECT count(*) FROM ({sql})")
        listed = scratch.run(f"{sql} ORDER BY min(rowid) LIMIT {LISTED}").fetchall()
        earlier = import_name(scratch, listed[0][0])
        message = (
            f"{self._file.path} covers time that {earlier} has billed from the same registers"
            if any(each[-1] for each in listed)
            else f"{self._file.path} has {counted(count, 'row')} of {earlier} again, with other quantities or ids"
        )
        more = [f"and {count - LISTED:,} more"] if count > LISTED else []
        return Refusal(
            f"{message}, so nothing of it was imported", [*(changed_row(scratch, *r[:4]) for r in listed), *more, cure]
        )

    def _closest_namesake(self) -> EarlierImport | None:
        """Where one name serves for every month, the file is a version of the one with which it has most in common."""
        sql = f"""SELECT import, count(*) FROM (
                      SELECT import, id FROM corrections UNION
                      SELECT live.import, id FROM live JOIN rows USING (id, type) WHERE rows.import = {NEW}
                  ) GROUP BY import"""
        common = dict(self._scratch.run(sql).fetchall())
        best = max(self._namesakes, key=lambda e: (common.get(e.id, 0), e.id), default=None)
        self._replaces_unrecorded = self._unrecorded_rows is not None and common.get(UNRECORDED, 0) > (
            common.get(best.id, 0) if best else 0
        )
        return best if best and best.id in common else None

    def _replace(self, last: EarlierImport | None) -> None:
        scratch, file = self._scratch, self._file
        closest = self._closest_namesake()
        self.replaces = None if self._replaces_unrecorded else closest or last
        if not self._namesakes and self._unrecorded_rows is None:
            self._check_renamed()
        target = self.replaces.id if self.replaces else None
        if self._replaces_unrecorded:
            target = self._whole_unrecorded()
        # A changed row stands for one earlier row: the replaced import's if it has one, or else the latest import's.
        scratch.run("CREATE INDEX corrections_by_likeness ON corrections (likeness)")
        scratch.run(
            """DELETE FROM corrections WHERE NOT is_span AND import <> (
                   SELECT import FROM corrections c WHERE likeness = corrections.likeness
                   ORDER BY import IS ? DESC, import DESC LIMIT 1)""",
            target,
        )
        if file.spans.count:
            spans.check_cover(scratch, file, target)
        self._check_pairs(target)
        is_old = self._unrecorded_rows is not None
        scratch.run(
            f"""INSERT INTO replaced SELECT {NEW}, type, id, max(revision), max(is_changed), max(is_changed) OR ? FROM (
                    SELECT type, id, revision, true AS is_changed FROM corrections UNION ALL
                    SELECT type, id, revision, false FROM gone WHERE import = ?
                ) GROUP BY type, id""",
            is_old,
            target,
        )
        self.corrected = self._count_corrected()
        if not (self.replaces or self._replaces_unrecorded or self.corrected):
            file.report.warn("no earlier version of it stands, so it replaces nothing")
        registers = [e for e in scratch.entries if e.has_registers and file.spans.count]
        self._replace_revised([*(e.id for e in (*self._namesakes, *registers)), *[UNRECORDED] * is_old])
        self.covers += [self.replaces] if self.replaces and self.replaces not in self.covers else []

    def _check_renamed(self) -> None:
        """With nothing of its name to replace, the file may be a renamed one."""
        if self._scratch.value("SELECT true FROM corrections WHERE NOT is_span AND NOT ?", self._file.spans.count):
            cure = "No import has this file's name. Give it the name of the file that it replaces, or use --add."
            raise self._refusal("WHERE NOT is_span", cure)

    def _whole_unrecorded(self) -> int | None:
        """The books do not say which file a fact of that time came from, unless these months hold just one file's."""
        if self._scratch.value(f"SELECT count(*) FROM live WHERE import = {UNRECORDED}") == self._unrecorded_rows:
            return UNRECORDED
        self._file.report.warn(
            "the earlier file of this name was imported before imports were recorded, so its changed rows are "
            "replaced, but rows that have only gone from it are still billed; `tollbook explain` shows their ids, "
            "by which they can be voided"
        )
        return None

    def _check_pairs(self, target: int | None) -> None:
        """Refuse to withdraw a row that nothing follows, where it may not have been meant to go."""
        scratch, file = self._scratch, self._file
        unknown = _unpaired(f"SELECT * FROM corrections WHERE import = {UNRECORDED} AND NOT is_span")
        if target != UNRECORDED and not file.spans.count and scratch.value(unknown):
            cure = "Several earlier rows are alike, and any may be the one meant. Void it by its id, then use --add."
            raise self._refusal(f"WHERE likeness IN ({unknown})", cure)
        if not file.report.bad_count:
            return
        scratch.run(
            """CREATE TABLE leaving AS SELECT id, likeness, is_derived FROM gone
               WHERE import = ? OR id IN (SELECT id FROM corrections)""",
            target,
        )
        bad = {row.likeness for row in file.skipped}
        leaving = scratch.run("SELECT likeness, is_derived FROM leaving")
        may_be_bad = [True for likeness, is_derived in leaving if likeness in bad or not is_derived]
        if may_be_bad or scratch.value(_unpaired("SELECT * FROM leaving")):
            raise Refusal(
                f"{file.path} has {counted(file.report.bad_count, 'bad row')} and lacks rows of the import that it "
                "replaces. Skipping could withdraw a row that is only mistyped, so nothing of it was imported",
                [*file.report.listed_bad_rows(), "Mend or delete the bad rows, and give --replace again."],
            )

    def _replace_revised(self, earlier: Sequence[int]) -> None:
        """Rows that have kept their ids, and have changed without a higher revision to say so."""
        scratch = self._scratch
        for page in scratch.pages(
            f"""SELECT live.import, type, id, max(live.revision), live.data, new.revision, new.data
                FROM live JOIN rows new USING (id, type)
                WHERE new.import = {NEW} AND live.import IN ({", ".join(map(str, earlier))}) AND NOT new.is_derived
                  AND live.revision >= new.revision AND live.data <> new.data AND new.revision = (
                      SELECT max(revision) FROM rows WHERE (id, type, import) = (new.id, new.type, {NEW}))
                GROUP BY type, id, live.import"""
        ):
            changed = []
            for number, *fields, revision, data in page:
                old = Row(*fields)
                # A higher revision that came by another way is a correction of the file, and goes on standing.
                if old.revision > revision:
                    is_changed = number != UNRECORDED
                else:
                    is_changed = not says_the_same(old, old._replace(data=data), scratch.models)
                if is_changed:
                    changed.append((NEW, old.type, old.id, revision, True, True))
            scratch.insert("replaced", changed)


def _unpaired(rows: str) -> str:
    """SQL: each likeness of which there are more among some earlier rows than among the file's fresh ones."""
    return f"""SELECT likeness FROM ({rows}) old GROUP BY likeness
               HAVING count(DISTINCT id) > (SELECT count(*) FROM fresh WHERE likeness = old.likeness)"""
