"""A register counts each stretch of time once, whichever files its readings come in."""

from itertools import groupby
from operator import itemgetter

from tollbook.errors import Refusal
from tollbook_gateway.files.tables.row_ids import is_derived
from tollbook_gateway.imports.event_file import EventFile
from tollbook_gateway.imports.rows import Row, says_the_same
from tollbook_gateway.imports.scratch import LISTED, NEW, UNRECORDED, Scratch, import_name, row_name

# A file without the meters' numbers may be about any of its owner's meters.
_SAME_METER = "new.owner = old.owner AND (new.meter = old.meter OR '' IN (new.meter, old.meter))"
# One meter's steps do not overlap, so the search need go no further than the longest of them.
_OVERLAP = f'{_SAME_METER} AND new."end" > old.start AND new.start < old."end" AND new."end" < old."end" + ?'
_STEPS = 'SELECT import, type, id, revision, data, likeness, owner, day, meter, start, "end", start_day, before, after'


def find_overlaps(scratch: Scratch) -> None:
    """Add to `corrections` each earlier step that would be billed beside one of the file's for the same time."""
    scratch.run(
        f"CREATE TABLE new_steps AS {_STEPS} FROM rows JOIN spans USING (import, type, id) WHERE import = {NEW}"
    )
    scratch.run(f"CREATE TABLE old_steps AS {_STEPS} FROM live JOIN spans USING (import, type, id)")
    for name, columns in (("end", 'owner, "end"'), ("start", "owner, start"), ("day", "owner, day"), ("id", "id")):
        scratch.run(f"CREATE INDEX new_steps_by_{name} ON new_steps ({columns})")
    longest = scratch.value('SELECT max("end" - start) FROM new_steps')
    # Steps of two meters on one day are alike, and yet neither corrects the other.
    scratch.run("DELETE FROM corrections WHERE (import, id) IN (SELECT import, id FROM old_steps)")
    for page in scratch.pages(
        f"""SELECT * FROM (
                SELECT old.import, old.type, old.id, old.revision, old.likeness,
                       (SELECT new.id FROM new_steps new WHERE {_OVERLAP} AND new.id <> old.id) AS new_id,
                       old.data, same.revision, same.data
                FROM old_steps old LEFT JOIN new_steps same ON (same.id, same.type) = (old.id, old.type)
            ) WHERE new_id IS NOT NULL""",
        longest,
    ):
        found = []
        for number, kind, event_id, revision, likeness, new_id, data, now, new_data in page:
            old = Row(kind, event_id, revision, data)
            is_followed = now is not None and (
                is_derived(event_id)
                or now > revision
                or says_the_same(old, Row(kind, event_id, now, new_data), scratch.models)
            )
            found += [] if is_followed else [(number, kind, event_id, revision, likeness, new_id, True)]
        scratch.insert("corrections", found)
    # Of a step that has no span on record, only the day of its end is known.
    scratch.run(
        f"""INSERT INTO corrections SELECT * FROM (
                SELECT import, type, id, revision, likeness, (
                    SELECT new.id FROM new_steps new JOIN fresh USING (id, type)
                    WHERE new.owner = old.owner AND new.day >= old.day AND new.day <= date(old.day, ?)
                      AND new.start_day < old.day
                ) AS new_id, true FROM gone old WHERE import = {UNRECORDED}
            ) WHERE new_id IS NOT NULL""",
        f"+{longest // 86400 + 1} days",
    )


def check_cover(scratch: Scratch, file: EventFile, target: int | None) -> None:
    """A step of another file is replaced only by steps that cover all of its time, or some use would go unbilled."""
    found = scratch.run(
        f"""SELECT import, type, id, start_day FROM old_steps old
            WHERE import IS NOT ? AND (import, id) IN (SELECT import, id FROM corrections) AND NOT (
                EXISTS (SELECT 1 FROM new_steps new WHERE {_SAME_METER} AND new.start <= old.start) AND
                EXISTS (SELECT 1 FROM new_steps new WHERE {_SAME_METER} AND new."end" >= old."end"))
            LIMIT {LISTED}""",
        target,
    ).fetchall()
    if found:
        raise Refusal(
            f"{file.path} covers only a part of a step that {import_name(scratch, found[0][0])} has billed, so "
            "nothing of it was imported",
            [
                *(f"{row_name(scratch, *step)}: the step began on {day}" for *step, day in found),
                "Add the readings at both ends of each such step to this file, and give --replace again.",
            ],
        )


def check_joins(scratch: Scratch, file: EventFile) -> None:
    """Where the file meets an earlier one, both must give the register the same reading."""
    stays = f"""NOT EXISTS (SELECT 1 FROM replaced WHERE (id, type, import) = (old.id, old.type, {NEW}))
                AND NOT EXISTS (SELECT 1 FROM new_steps WHERE id = old.id)"""
    meets = f"FROM old_steps old JOIN new_steps new ON new.owner = old.owner AND new.meter = old.meter WHERE {stays}"
    found = scratch.run(
        f"""SELECT old.import, old.type, old.id, old.after, new.before {meets}
                AND new.start = old."end" AND new.before <> old.after
            UNION ALL SELECT old.import, old.type, old.id, old.before, new.after {meets}
                AND new."end" = old.start AND new.after <> old.before
            ORDER BY 1 DESC LIMIT {LISTED}"""
    ).fetchall()
    if found:
        number, steps = next(groupby(found, itemgetter(0)))
        raise Refusal(
            f"{file.path} gives a register another reading than {import_name(scratch, number)} gave it at the same "
            "moment, so nothing of it was imported",
            [
                *(f"{row_name(scratch, *step)}: {then} there, and {now} here" for *step, then, now in steps),
                "To correct that reading, put the readings before and after it in this file too, and give --replace. "
                "If the meter was changed or reset, give --add.",
            ],
        )
