"""The CSV annex: the facts behind each line of a document."""

from collections.abc import Iterable
from tempfile import SpooledTemporaryFile
from typing import IO, Any

import msgspec

from tollbook.documents import AnnexRow, Document
from tollbook.sheets import write_csv

_COLUMNS = ("document", "line", "code", "type", "id", "revision", "change")
_SHOWN_ALREADY = ("id", "revision")
_BYTES_IN_MEMORY = 4 * 1024 * 1024


def write_annex(document: Document, rows: Iterable[AnnexRow], stream: IO[Any]) -> None:
    """One table with a column for every field of any of its facts, to a binary or a text stream.

    The header is known only after the last row, so the rows wait in a temporary file and memory stays bounded.
    """
    encoder, decoder = msgspec.json.Encoder(), msgspec.json.Decoder(AnnexRow)
    seen: dict[str, str] = {}
    with SpooledTemporaryFile(_BYTES_IN_MEMORY) as spool:
        for row in rows:
            seen |= row.fields
            spool.write(encoder.encode(row) + b"\n")
        spool.seek(0)
        names = [name for name in seen if name not in _SHOWN_ALREADY]
        header = [*_COLUMNS, *(f"fact_{name}" if name in _COLUMNS else name for name in names)]
        table = (
            [document.number, r.line, r.code, r.type, r.id, r.revision, r.change, *map(r.fields.get, names)]
            for r in map(decoder.decode, spool)
        )
        write_csv(stream, header, table)
