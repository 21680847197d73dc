"""Facts and setup entries as flat text, and how two of them differ."""

from collections.abc import Iterator, Mapping
from datetime import date, datetime, tzinfo
from decimal import Decimal, InvalidOperation

from tollbook.events import Event
from tollbook.money import plain
from tollbook.profiles import values_sum, values_text

__all__ = ["differences", "fact_fields", "flat"]


def fact_fields(event: Event, zone: tzinfo, *, in_full: bool = False) -> dict[str, str]:
    """A fact's own fields as text, without its identity and without blanks. Times are local to `zone`.

    A profile's values are counted and summed, unless they are wanted in full.
    """
    fields = event.model_dump(exclude={"id", "revision", "void"}, exclude_none=True)
    for name, values in fields.items():
        if isinstance(values, tuple) and all(isinstance(value, Decimal | None) for value in values):
            known = sum(value is not None for value in values)
            summary = f"{plain(values_sum(values))} in {known} interval{'s' * (known != 1)}"
            fields[name] = values_text(values) if in_full else summary
    return {name: _text(each.astimezone(zone) if isinstance(each, datetime) else each) for name, each in fields.items()}


def flat(value: object, path: str = "") -> Iterator[tuple[str, str]]:
    """Each value in nested mappings and lists, with a path such as `modulation.freight.3`. Lists count from 1."""
    if isinstance(value, Mapping | list | tuple):
        for name, inner in value.items() if isinstance(value, Mapping) else enumerate(value, 1):
            yield from flat(inner, f"{path}.{name}" if path else str(name))
    elif value is not None:
        yield path, _text(value)


def differences(old: Mapping[str, str], new: Mapping[str, str]) -> list[str]:
    """A phrase for each value that changed, came or went."""
    found = []
    for name in {**old, **new}:
        if name not in old:
            found.append(f"{name} set to {new[name]}")
        elif name not in new:
            found.append(f"{name} no longer given (was {old[name]})")
        elif not _is_same(old[name], new[name]):
            found.append(f"{name} from {old[name]} to {new[name]}")
    return found


def _is_same(old: str, new: str) -> bool:
    """1.5 is 1.50, but train 0701 is not train 701."""
    try:
        return old == new or ("." in old + new and Decimal(old) == Decimal(new))
    except InvalidOperation:
        return False


def _text(value: object) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, date):
        return value.isoformat()
    return f"{value:f}" if isinstance(value, Decimal) else str(value)
