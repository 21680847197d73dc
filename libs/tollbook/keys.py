"""Typed keys. A regime names the parts of a determinant's key; what is stored and sent is a tuple of strings."""

from collections.abc import Mapping
from decimal import Decimal
from typing import Self

from msgspec import Struct
from msgspec.structs import astuple

__all__ = ["Determinant"]


class Determinant(Struct, gc=False):
    """A subclass gives a `tag` and fields of text. Books keep them in that order, so neither may change later."""

    @property
    def key(self) -> tuple[str, ...]:
        return (self.__struct_config__.tag, *astuple(self))

    @classmethod
    def prefix(cls, *first_fields: str) -> tuple[str, ...]:
        """The key that stands for all determinants of this kind, or for all that begin with the given fields."""
        return (str(cls.__struct_config__.tag), *first_fields)

    @classmethod
    def read(cls, sums: Mapping[tuple[str, ...], Decimal]) -> list[tuple[Self, Decimal]]:
        """A month's determinants of this kind, each with its sum."""
        tag = cls.__struct_config__.tag
        return [(cls(*key[1:]), value) for key, value in sums.items() if key[0] == tag]
