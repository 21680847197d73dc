"""The CloudEvents bindings for Kafka and HTTP. Whichever mode an event comes in, it goes on in structured JSON."""

import re
from base64 import b64encode
from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from typing import Literal
from urllib.parse import unquote_to_bytes

import msgspec

from tollbook.errors import shown
from tollbook.events import FAULT, InvalidEvent, json_value

__all__ = ["Headers", "Mode", "UnknownFormat", "from_http", "from_kafka"]

Headers = Iterable[tuple[str, bytes | None]]
Mode = Literal["structured", "batch", "binary"]

_IDENTIFYING = ("specversion", "id", "source", "type")
_NOT_ATTRIBUTES = ("data", "data_base64")
_QUOTED = re.compile(rb'"((?:[^"\\]|\\.)*)"', re.DOTALL)
_ESCAPED = re.compile(rb"\\(.)", re.DOTALL)

_encode = msgspec.json.Encoder().encode
_members = msgspec.json.Decoder(dict[str, msgspec.Raw]).decode
_items = msgspec.json.Decoder(list[msgspec.Raw]).decode


class UnknownFormat(InvalidEvent):
    """The content type names a format other than JSON."""


def from_kafka(headers: Headers, value: bytes) -> bytes:
    """A record's event. One that cannot be read is wrapped whole with its cause, which `open_envelope` then raises."""
    content_type, attributes = _read_headers(headers, "ce_")
    try:
        mode = _mode(content_type, attributes, value)
        if mode == "batch":
            raise InvalidEvent("the Kafka binding of CloudEvents has no batch mode; send one event in each record")
        return value if mode == "structured" else _binary(attributes, content_type, value, bytes)
    except InvalidEvent as error:
        texts = {name: text.decode(errors="backslashreplace") for name, text in attributes.items()}
        declared = {"datacontenttype": content_type} if content_type else {}
        return _encode({FAULT: str(error)} | texts | declared | {"data_base64": b64encode(value).decode()})


def from_http(headers: Headers, body: bytes) -> list[bytes]:
    """A request's events. Under plain `application/json` the body may be one event or an array of them."""
    content_type, attributes = _read_headers(headers, "ce-")
    mode = _mode(content_type, attributes, body)
    if mode == "binary":
        return [_binary(attributes, content_type, body, _http_value)]
    if not _is_json(content_type) and not _media_type(content_type).startswith("application/cloudevents"):
        raise UnknownFormat("send the body as application/cloudevents+json, or the attributes in ce- headers")
    whole = bytes(json_value(body, content_type, "the body"))
    return [bytes(each) for each in _items(whole)] if whole.startswith(b"[") else [whole]


def _read_headers(headers: Headers, prefix: str) -> tuple[str, dict[str, bytes]]:
    """The content type and the attributes. Of a header that is repeated, the last stands."""
    content_type, attributes = "", {}
    for header, text in headers:
        if text and (name := header.lower()) == "content-type":
            content_type = text.decode(errors="backslashreplace")
        elif text and name.startswith(prefix) and name[3:] not in (*_NOT_ATTRIBUTES, FAULT):
            attributes[name[3:]] = text
    return content_type, attributes


def _media_type(content_type: str) -> str:
    return content_type.partition(";")[0].strip().lower()


def _is_json(content_type: str) -> bool:
    return _media_type(content_type).endswith(("/json", "+json"))


def _mode(content_type: str, attributes: Mapping[str, bytes], body: bytes) -> Mode:
    """The content type decides. Where it is missing or describes the data, the place of `specversion` does."""
    media_type = _media_type(content_type)
    if media_type.startswith("application/cloudevents"):
        if media_type.partition("+")[2] not in ("", "json"):
            raise UnknownFormat(f"the event format {shown(media_type)} is not read; send application/cloudevents+json")
        return "batch" if media_type.startswith("application/cloudevents-batch") else "structured"
    if not attributes:
        return "structured"
    if content_type and "specversion" in attributes:
        return "binary"
    if b'"specversion"' in body:
        with suppress(msgspec.DecodeError, UnicodeDecodeError, RecursionError):
            return "structured" if "specversion" in _members(body) else "binary"
        return "binary" if "specversion" in attributes else "structured"
    return "binary"


def _binary(attributes: Mapping[str, bytes], content_type: str, body: bytes, plain: Callable[[bytes], bytes]) -> bytes:
    """Clients fill in a content type of their own where the sender gave none, so JSON is read under any."""
    event: dict[str, object] = {}
    for name, text in attributes.items():
        try:
            event[name] = plain(text).decode(errors="strict" if name in _IDENTIFYING else "backslashreplace")
        except UnicodeDecodeError:
            raise InvalidEvent(f"the header for {name} is not UTF-8") from None
    try:
        return _encode(event | {"data": json_value(body, content_type, "data")})
    except InvalidEvent as error:
        raise error if not content_type or _is_json(content_type) else UnknownFormat(str(error)) from None


def _http_value(text: bytes) -> bytes:
    """First the quotes are taken off, then one round of percent-encoding."""
    return unquote_to_bytes(_QUOTED.sub(lambda quoted: _ESCAPED.sub(rb"\1", quoted[1]), text.strip()))
