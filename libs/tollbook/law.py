"""What the law fixes, shipped inside a package as dated YAML with its clause."""

from collections.abc import Callable, Sequence
from datetime import date
from importlib import resources
from typing import Any, Generic, TypeVar

import yaml

from tollbook.fields import Model

__all__ = ["Provision", "V", "in_force", "read_data", "read_law"]

V = TypeVar("V")


class Provision(Model, Generic[V]):
    """A figure of the law, from a date until the next provision on the same matter."""

    valid_from: date
    clause: str
    value: V


def in_force(history: Sequence[Provision[V]], day: date) -> Provision[V] | None:
    """The provision that holds on a day, from a history in order of date."""
    for provision in reversed(history):
        if provision.valid_from <= day:
            return provision
    return None


def read_data(package: str, name: str) -> Any:
    """Read a package's YAML with every scalar left as text, so that no number passes through a float."""
    text = resources.files(package).joinpath(name).read_text("utf-8")
    return yaml.load(text, Loader=getattr(yaml, "CBaseLoader", yaml.BaseLoader))


def read_law(package: str, provision: type[Provision[V]]) -> Callable[[date], V]:
    """What a package's `law.yaml` fixes on a day. Its first provision also serves for the days before it."""
    history = [provision.model_validate(item) for item in read_data(package, "law.yaml")]
    return lambda day: (in_force(history, day) or history[0]).value
