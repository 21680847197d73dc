"""A model's own checks with two short cuts, since checking is a third of what an event costs.

They rewrite pydantic's private core schema. Run test_quick_checks.py before raising its cap in pyproject.toml.
"""

from collections.abc import Callable
from decimal import Decimal
from functools import cache, lru_cache
from typing import Any

from pydantic import BaseModel
from pydantic_core import SchemaValidator, core_schema

from tollbook.fields import MAX_DECIMALS, MAX_NUMBER

__all__ = ["quick_validator"]

_DIGITS = len(str(MAX_NUMBER - 1))
_FRACTION = rf"(\.[0-9]{{1,{MAX_DECIMALS}}})?$"
_LIMITS = {"type": "decimal", "lt": MAX_NUMBER, "decimal_places": MAX_DECIMALS}
_PLAIN_NUMBERS = (
    (_LIMITS | {"ge": 0}, rf"^[0-9]{{1,{_DIGITS}}}{_FRACTION}"),
    (_LIMITS | {"gt": 0}, rf"^[1-9][0-9]{{0,{_DIGITS - 1}}}{_FRACTION}"),
)
"""For a kind of number, the texts that are within its limits by their very form."""


@cache
def quick_validator(model: type[BaseModel]) -> SchemaValidator:
    """It accepts what the model does, with the same result. For the wording of an error, ask the model."""
    model.model_rebuild()
    return SchemaValidator(_quickened(model.__pydantic_core_schema__), _use_prebuilt=False)


def _quickened(schema: Any) -> Any:
    if not isinstance(schema, dict):
        return schema
    for limits, pattern in _PLAIN_NUMBERS:
        if {name: part for name, part in schema.items() if name != "metadata"} == limits:
            return _first_try(Decimal, core_schema.str_schema(pattern=pattern), schema)
    if _is_instant(schema):
        # Every meter of a network sends the same few stamps.
        remembered = lru_cache(maxsize=4096)(SchemaValidator(schema).validate_python)
        return _first_try(remembered, core_schema.str_schema(strict=True, max_length=40), schema)
    return {name: _quickened(part) for name, part in schema.items()}


def _is_instant(schema: dict[str, Any]) -> bool:
    """Whether it is a date and time, under any validators that see nothing but the value."""
    while schema.get("type") in ("function-before", "function-after") and schema["function"]["type"] == "no-info":
        schema = schema["schema"]
    return schema.get("type") == "datetime"


def _first_try(read: Callable[[str], Any], text: core_schema.StringSchema, full: Any) -> core_schema.UnionSchema:
    quick = core_schema.no_info_after_validator_function(read, text | {"strip_whitespace": False})
    return core_schema.union_schema([quick, full], mode="left_to_right")
