"""Holds a file's checked contents on disk, so that they can be stored all at once or not at all."""

import tempfile
from collections.abc import Iterable, Iterator, Sequence
from typing import Self

import msgspec

from tollbook.setup import SetupEntry
from tollbook_runtime.logs import PARCEL_BYTES, Keyed, pack

_ENTRIES_IN_A_PARCEL = 1000

unpack_setup = msgspec.msgpack.Decoder(list[SetupEntry]).decode


class Spool:
    """Parcels in the order in which they were added, each under a label. Small ones never leave memory."""

    def __init__(self) -> None:
        self.count = 0
        self._file = tempfile.SpooledTemporaryFile(4 * PARCEL_BYTES)  # noqa: SIM115 - closed by __exit__
        self._parcels: list[tuple[str, int]] = []

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._file.close()

    def __iter__(self) -> Iterator[tuple[str, bytes]]:
        self._file.seek(0)
        for label, size in self._parcels:
            yield label, self._file.read(size)

    def add_events(self, events: Iterable[tuple[str, bytes, bytes]]) -> None:
        """Each event is its regime, partition key and CloudEvent. Parcels are labelled with their regime."""
        open_parcels: dict[str, list[Keyed]] = {}
        size = 0
        for regime, key, value in events:
            open_parcels.setdefault(regime, []).append((key, value))
            size += len(value)
            if size >= PARCEL_BYTES:
                self._add_all(open_parcels)
                size = 0
        self._add_all(open_parcels)

    def add_setup(self, entries: Iterable[SetupEntry]) -> None:
        parcel: list[SetupEntry] = []
        for entry in entries:
            parcel.append(entry)
            if len(parcel) == _ENTRIES_IN_A_PARCEL:
                self.add_parcel("setup", parcel)
                parcel = []
        self.add_parcel("setup", parcel)

    def subjects(self) -> set[tuple[str, str]]:
        """The regime and subject of each setup entry."""
        return {(entry.regime, entry.subject) for _, parcel in self for entry in unpack_setup(parcel)}

    def _add_all(self, open_parcels: dict[str, list[Keyed]]) -> None:
        for label, parcel in open_parcels.items():
            self.add_parcel(label, parcel)
        open_parcels.clear()

    def add_parcel(self, label: str, parcel: Sequence[object]) -> None:
        if parcel:
            self._parcels.append((label, self._file.write(pack(parcel))))
            self.count += len(parcel)
