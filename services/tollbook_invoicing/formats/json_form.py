"""A document as JSON, with every number as a string so that no reader turns it into a float."""

import json
from datetime import date
from decimal import Decimal
from typing import Any

from msgspec import Struct

from tollbook.documents import Document

_INTERNAL = frozenset({"sources", "borrowed"})


def as_json(document: Document) -> dict[str, Any]:
    """Every field of the document, those at their default too. Only the keys into the rating store are left out."""
    return _fields(document) | {"payment_reference": document.payment_reference}


def render_json(document: Document) -> bytes:
    return json.dumps(as_json(document), ensure_ascii=False, indent=2).encode() + b"\n"


def _fields(struct: Struct) -> dict[str, Any]:
    return {name: _value(getattr(struct, name)) for name in struct.__struct_fields__ if name not in _INTERNAL}


def _value(value: object) -> object:
    if isinstance(value, Decimal):
        return f"{value or value.copy_abs():f}"
    if isinstance(value, date):
        return value.isoformat()
    if isinstance(value, Struct):
        return _fields(value)
    if isinstance(value, tuple | list):
        return [_value(item) for item in value]
    return str(value) if isinstance(value, str) else value
