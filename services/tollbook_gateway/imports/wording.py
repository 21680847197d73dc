"""How refusals name earlier imports and their rows."""

from tollbook_gateway.files.tables.row_ids import quantities
from tollbook_gateway.imports.rows import Row
from tollbook_gateway.imports.scratch import NEW, UNRECORDED, Scratch

LISTED = 10


def import_name(scratch: Scratch, number: int) -> str:
    if number == UNRECORDED:
        return "an earlier import"
    return f"import {number} ({scratch.value('SELECT name FROM imports WHERE import = ?', number)})"


def _fields(scratch: Scratch, number: int, event_type: str, event_id: str) -> dict[str, str]:
    sql = "SELECT type, id, revision, data FROM rows WHERE (id, type, import) = (?, ?, ?)"
    return Row(*scratch.run(sql, event_id, event_type, number).fetchone()).fields()


def row_name(scratch: Scratch, number: int, event_type: str, event_id: str) -> str:
    """Such as `account home-1, date 2019-03-31`."""
    left_out = {"id", "revision", "void", *quantities(scratch.models[event_type])}
    fields = _fields(scratch, number, event_type, event_id)
    return ", ".join(f"{name} {value}" for name, value in fields.items() if name not in left_out)


def changed_row(scratch: Scratch, number: int, event_type: str, old_id: str, new_id: str) -> str:
    old, new = _fields(scratch, number, event_type, old_id), _fields(scratch, NEW, event_type, new_id)
    names = [name for name in {**old, **new} if old.get(name) != new.get(name) and name not in ("id", "revision")]
    changes = ", ".join(f"{name} was {old.get(name, 'blank')}, now {new.get(name, 'blank')}" for name in names)
    was_called = f" (id {old_id})" if number == UNRECORDED or not changes else ""
    return f"{row_name(scratch, number, event_type, old_id)}{was_called}: {changes or f'now has the id {new_id}'}"
