"""The zipped XML inside XLSX and ODS files, read as a stream and within limits."""

from collections.abc import Collection, Iterator
from xml.etree.ElementTree import Element, TreeBuilder, XMLParser
from zipfile import ZipFile

from tollbook_gateway.files.limits import MAX_ELEMENT_BYTES, MAX_EXPANSION, MAX_UNPACKED_BYTES, MB
from tollbook_gateway.files.report import Unreadable

_CHUNK_BYTES = 64 * 1024


class Archive:
    """Members are known by their names in small letters and with forward slashes, since writers differ in both."""

    def __init__(self, file: ZipFile) -> None:
        self._file = file
        self.members = {info.filename.replace("\\", "/").lstrip("/").lower(): info for info in file.infolist()}
        # `zipfile` never gives more of a member than the size declared here.
        unpacked = sum(member.file_size for member in file.infolist())
        packed = sum(member.compress_size for member in file.infolist())
        if unpacked > min(MAX_UNPACKED_BYTES, max(16 * MB, packed * MAX_EXPANSION)):
            raise Unreadable(
                f"unpacks to {unpacked // MB:,} MB; the limit is {MAX_UNPACKED_BYTES // MB:,} MB and "
                f"{MAX_EXPANSION} times its size. Save the table as CSV"
            )

    def elements(self, member: str, whole: Collection[str] = (), namespace: str = "") -> Iterator[Element]:
        """Each element, moved into `namespace`. Only those named in `whole` come with their content."""
        picker = _Picker(whole, namespace)
        parser, waiting = XMLParser(target=picker), 0
        with self._file.open(self.members[member]) as stream:
            while chunk := stream.read(_CHUNK_BYTES):
                parser.feed(chunk)
                waiting = 0 if picker.picked else waiting + len(chunk)
                if waiting > MAX_ELEMENT_BYTES:
                    raise Unreadable(f"has a row of more than {MAX_ELEMENT_BYTES // MB} MB; save the table as CSV")
                yield from picker.picked
                picker.picked.clear()
        parser.close()
        yield from picker.picked


class _Picker:
    def __init__(self, whole: Collection[str], namespace: str) -> None:
        self.picked: list[Element] = []
        self._whole, self._namespace = whole, namespace
        self._tree: TreeBuilder | None = None
        self._depth = self._tree_depth = 0

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        name = tag.rpartition("}")[2]
        self._depth += 1
        if self._depth > 100:
            raise ValueError("nested too deeply")
        if not self._tree and name in self._whole:
            self._tree, self._tree_depth = TreeBuilder(), self._depth
        if self._tree:
            self._tree.start(self._namespace + name, attributes)
        else:
            self.picked.append(Element(self._namespace + name, attributes))

    def data(self, text: str) -> None:
        if self._tree:
            self._tree.data(text)

    def end(self, tag: str) -> None:
        if self._tree:
            element = self._tree.end(tag)
            if self._depth == self._tree_depth:
                self.picked.append(element)
                self._tree = None
        self._depth -= 1

    def doctype(self, *_: object) -> None:
        raise ValueError("no spreadsheet declares a document type, and its entities could expand without end")
