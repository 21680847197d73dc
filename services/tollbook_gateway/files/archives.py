"""The zipped XML inside XLSX and ODS files, read as a stream and within limits."""

from collections.abc import Iterator
from pyexpat import ParserCreate
from zipfile import ZipFile

from tollbook_gateway.files.limits import MAX_EXPANSION, MAX_ROW_CHARS, MAX_UNPACKED_BYTES, MB
from tollbook_gateway.files.report import Unreadable

Attributes = dict[str, str]

_CHUNK_BYTES = 64 * 1024
_MAX_DEPTH = 100


def check_expansion(archive: ZipFile) -> None:
    """`zipfile` never gives more of a member than the size declared here."""
    unpacked = sum(member.file_size for member in archive.infolist())
    packed = sum(member.compress_size for member in archive.infolist())
    if unpacked > min(MAX_UNPACKED_BYTES, max(16 * MB, packed * MAX_EXPANSION)):
        raise Unreadable(
            f"unpacks to {unpacked // MB:,} MB; the limit is {MAX_UNPACKED_BYTES // MB:,} MB and "
            f"{MAX_EXPANSION} times its size. Save the table as CSV"
        )


class Part:
    """Reads one XML member. Subclasses see each element, by its name without a prefix, and gather `text`."""

    def __init__(self) -> None:
        self.text = ""
        self.is_gathering = False

    def start(self, name: str, attributes: Attributes) -> None:
        """An element opens."""

    def end(self, name: str) -> None:
        """An element closes."""

    def gather(self, text: str) -> None:
        if self.is_gathering:
            self.text += text
            if len(self.text) > MAX_ROW_CHARS:
                raise Unreadable(f"has a cell of more than {MAX_ROW_CHARS:,} characters")

    def steps(self, archive: ZipFile, member: str) -> Iterator[None]:
        """Parse the member, pausing after each piece so that the caller can stop early."""
        depth = 0

        def start(name: str, attributes: Attributes) -> None:
            nonlocal depth
            depth += 1
            if depth > _MAX_DEPTH:
                raise ValueError("nested too deeply")
            self.start(name.rpartition(":")[2] if ":" in name else name, attributes)

        def end(name: str) -> None:
            nonlocal depth
            depth -= 1
            self.end(name.rpartition(":")[2] if ":" in name else name)

        parser = ParserCreate()
        parser.buffer_text = True
        parser.StartElementHandler, parser.EndElementHandler, parser.CharacterDataHandler = start, end, self.gather
        parser.StartDoctypeDeclHandler = _refuse_doctype
        with archive.open(member) as stream:
            while chunk := stream.read(_CHUNK_BYTES):
                parser.Parse(chunk)
                if stream.tell() - parser.CurrentByteIndex > MB:
                    raise ValueError("a tag without an end")
                yield
            parser.Parse(b"", True)

    def read(self, archive: ZipFile, member: str) -> None:
        for _ in self.steps(archive, member):
            pass


def _refuse_doctype(*_: object) -> None:
    raise ValueError("no spreadsheet declares a document type, and its entities could expand without end")
