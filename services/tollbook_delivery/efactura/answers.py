"""Reads what the agency answers. Its errors come with HTTP 200."""

import io
import json
import re
import zipfile
import zlib
from typing import NamedTuple

from lxml import etree

_MAX_UNPACKED_BYTES = 20 * 2**20


class Unreadable(Exception):
    """Not an answer of the agency's, such as a proxy's page or a download that was cut short."""


class Receipt(NamedTuple):
    upload: str
    """Its index."""


class Status(NamedTuple):
    state: str
    download: str | None
    errors: str


class Objection(NamedTuple):
    """The call failed, in the agency's words. This says nothing of a document's state."""

    words: str

    @property
    def is_daily_limit(self) -> bool:
        return "in cursul zilei" in self.words

    @property
    def is_technical(self) -> bool:
        return "eroare tehnica" in self.words

    @property
    def denies_seller(self) -> bool:
        return bool(re.match("Nu exista niciun CIF|Nu aveti drept in SPV", self.words))

    @property
    def denies_upload_exists(self) -> bool:
        return self.words.startswith("Nu exista factura")


class Archive(NamedTuple):
    """A downloaded ZIP. Its XML is the document or, for a rejected one, the errors."""

    content: bytes
    xml: bytes
    is_signed: bool

    @property
    def errors(self) -> str:
        return _errors(parse(self.xml))


def earlier_index(errors: str) -> str | None:
    """The upload of which a rejected one was a repeat."""
    found = re.search(r"transmisa anterior cu index\s*=\s*([0-9]+)", errors)
    return found[1] if found else None


def parse(xml: bytes) -> etree._Element:
    try:
        return etree.fromstring(xml, etree.XMLParser(resolve_entities=False))
    except etree.XMLSyntaxError:
        raise Unreadable from None


def _errors(root: etree._Element) -> str:
    return "; ".join(" ".join(words.split()) for each in root.iter("{*}*") if (words := each.get("errorMessage")))


def _objection(words: str) -> Objection:
    if not words:
        raise Unreadable
    return Objection(words)


def _number(root: etree._Element, name: str) -> str | None:
    text = root.get(name, "")
    return text if re.fullmatch("[0-9]+", text) else None


def read_receipt(body: bytes) -> Receipt | Objection:
    root = parse(body)
    index = _number(root, "index_incarcare")
    return Receipt(index) if index and root.get("ExecutionStatus") == "0" else _objection(_errors(root))


def read_status(body: bytes) -> Status | Objection:
    root = parse(body)
    state = root.get("stare")
    return Status(state, _number(root, "id_descarcare"), _errors(root)) if state else _objection(_errors(root))


def read_archive(body: bytes) -> Archive | Objection:
    if not body.startswith(b"PK"):
        return _objection(json_text(body, "eroare"))
    try:
        with zipfile.ZipFile(io.BytesIO(body)) as archive:
            if sum(each.file_size for each in archive.infolist()) > _MAX_UNPACKED_BYTES or archive.testzip():
                raise Unreadable
            names = [name for name in archive.namelist() if name.endswith(".xml")]
            (main,) = (name for name in names if "semnatura" not in name)
            return Archive(body, archive.read(main), is_signed=len(names) > 1)
    except (zipfile.BadZipFile, zlib.error, EOFError, ValueError):
        raise Unreadable from None


def json_text(body: bytes, name: str) -> str:
    """A member of a JSON object, or nothing. The agency's own example has a stray brace after the object."""
    try:
        value, _ = json.JSONDecoder().raw_decode(body.decode().lstrip())
    except ValueError:
        return ""
    return str(value.get(name) or "") if isinstance(value, dict) else ""
