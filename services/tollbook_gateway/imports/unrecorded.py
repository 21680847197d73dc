"""Files that were imported before imports were recorded. All that is left of them is their facts."""

from msgspec.structs import replace

from tollbook.periods import Period
from tollbook.stored_facts import ListStanding
from tollbook_gateway.files.tables.row_ids import is_derived
from tollbook_gateway.imports import register
from tollbook_gateway.imports.event_file import EventFile
from tollbook_gateway.imports.facts import Facts
from tollbook_gateway.imports.rows import Days, Row, regime_of
from tollbook_gateway.imports.scratch import NEW, UNRECORDED, Scratch


async def load_unrecorded(scratch: Scratch, file: EventFile, facts: Facts, *, with_own_ids: bool) -> None:
    """Add to `scratch`, as one import, the facts of a file's types and months that no recorded import added."""
    scratch.insert("imports", [(UNRECORDED, "", None, True)])
    first, last = scratch.run(f"SELECT min(day), max(day) FROM rows WHERE import = {NEW}").fetchone()
    if first is None:
        return
    first = min(first, scratch.value(f"SELECT min(start_day) FROM spans WHERE import = {NEW}") or first)
    months = Period(first[:7]), Period(last[:7])
    await facts.catch_up()
    for regime in set(map(regime_of, file.types)):
        asked = ListStanding(request="", regime=regime, types=file.types, first=months[0], last=months[1])
        while page := (await facts.ask(asked)).revisions:
            asked = replace(asked, after=(page[-1].id, page[-1].type))
            rows = [Row(each.type, each.id, each.revision, each.data) for each in page]
            scratch.add_rows(UNRECORDED, [row for row in rows if with_own_ids or is_derived(row.id)])
    scratch.run("CREATE TABLE first_held (id, type, was_found, PRIMARY KEY (id, type)) WITHOUT ROWID")
    for entry in scratch.entries:
        if entry.days.meets(Days(months[0].first_day, months[1].last_day)):
            async for held in register.rows(scratch.pool, entry.id):
                scratch.insert("first_held", [(row.id, row.type, was_found) for row, was_found in held])
    scratch.run(
        f"""DELETE FROM rows WHERE import = {UNRECORDED}
            AND EXISTS (SELECT 1 FROM first_held WHERE (id, type) = (rows.id, rows.type) AND NOT was_found)"""
    )
