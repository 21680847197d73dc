"""Describes the names on standard input, such as `tollbook.money:rounded`, as a program that uses them meets them."""

import inspect
import json
import re
import sys
from contextlib import suppress
from decimal import Decimal
from pkgutil import resolve_name

_PLAIN = (str, bytes, int, Decimal, type(None))


def _is_plain(value):
    return all(map(_is_plain, value)) if type(value) is tuple else isinstance(value, _PLAIN)


def _parameters(function):
    def default(value):
        return None if value is inspect.Parameter.empty else repr(value) if _is_plain(value) else "an object"

    with suppress(ValueError, TypeError):
        parameters = inspect.signature(function).parameters.values()
        return {"parameters": [(each.name, each.kind.name, default(each.default)) for each in parameters]}
    return {}


def _ours(cls):
    return [base for base in cls.__mro__ if base.__module__.startswith("tollbook")]


def _members(cls):
    """Methods, properties, constants, fields, and the attributes that an instance gives itself."""
    names = set()
    for base in _ours(cls):
        names |= {*vars(base), *vars(base).get("__annotations__", ())}
        with suppress(OSError, TypeError):
            names |= set(re.findall(r"\bself\.(\w+)[^\n=(.]* = ", inspect.getsource(base)))
    return sorted(name for name in names if not name.startswith(("_", "model_")))


def describe(name, value):
    if inspect.isclass(value) and _ours(value):
        errors = {base.__name__: True for base in value.__mro__ if issubclass(base, Exception)}
        yield name, {"caught as": errors} | _parameters(value)
        for member in _members(value):
            found = getattr(value, member, None)
            is_told = inspect.isroutine(found) or (found is not None and _is_plain(found))
            yield from describe(f"{name}.{member}", found) if is_told else [(f"{name}.{member}", {})]
    elif inspect.isroutine(value):
        yield name, {"is async": inspect.iscoroutinefunction(value)} | _parameters(value)
    elif _is_plain(value):
        yield name, {"value": repr(value)}
    else:
        yield name, {}
    if name.endswith(":REGIME"):
        for event_type, model in value.events.items():
            yield from describe(f"{name}.events[{event_type}]", model)
        yield from describe(f"{name}.tariff", value.tariff)


described = {}
for wanted in json.load(sys.stdin):
    with suppress(ImportError, AttributeError):
        described.update(describe(wanted, resolve_name(wanted)))
print(json.dumps(described))
