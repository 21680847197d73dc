"""Where a row belongs that could not be taken, as far as its good fields tell."""

from collections.abc import Mapping
from contextlib import suppress
from functools import cache
from typing import Any, NamedTuple

from pydantic import TypeAdapter, ValidationError

from tollbook.events import Event
from tollbook.periods import Period

__all__ = ["EVENT", "FILE", "Place", "place_of"]

FILE, EVENT = "file:", "event:"
"""The subjects of findings about rows that do not say whom they concern. Those may concern anybody."""


class Place(NamedTuple):
    """Either part is empty where it is not known."""

    subjects: tuple[str, ...] = ()
    periods: tuple[Period, ...] = ()


@cache
def _checks(model: type[Event]) -> list[tuple[str, str, TypeAdapter[Any]]]:
    return [
        (name, field.alias or name, TypeAdapter(field.rebuild_annotation(), config=model.model_config))
        for name, field in model.model_fields.items()
    ]


def place_of(model: type[Event] | None, fields: Mapping[str, Any]) -> Place:
    if model is None:
        return Place()
    event = model.model_construct()
    for name, column, check in _checks(model):
        if fields.get(column) not in (None, ""):
            try:
                event.__dict__[name] = check.validate_python(fields[column])
            except ValidationError:
                event.__dict__.pop(name, None)
    place = Place()
    # The event lacks its bad fields, and the others were not checked against each other, so any error may come.
    with suppress(Exception):
        place = place._replace(subjects=event.subjects())
    with suppress(Exception):
        place = place._replace(periods=event.periods())
    return place
