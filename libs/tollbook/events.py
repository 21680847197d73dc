"""Facts as they arrive: the base of every event type, and their CloudEvents form."""

from base64 import b64decode
from codecs import BOM_UTF8
from collections.abc import Mapping
from contextlib import suppress
from decimal import Decimal
from typing import Annotated, Any, ClassVar

import msgspec
from pydantic import ConfigDict, Field, ValidationError

from tollbook.errors import describe, did_you_mean, shown
from tollbook.fields import Day, Id, Model
from tollbook.periods import Period, period_of_day
from tollbook.quick_checks import quick_validator

__all__ = ["ACCOUNT", "FAULT", "KEEP", "MAX_EVENT_BYTES", "AccountEvent", "Envelope", "Event", "InvalidEvent", "Void"]
__all__ += ["cloud_event", "event_fields", "json_value", "open_envelope", "parse_event", "partition_key", "read_event"]
__all__ += ["MAX_ENVELOPE_BYTES", "MAX_PROFILE_BYTES"]

MAX_EVENT_BYTES = 64 * 1024
MAX_PROFILE_BYTES = 384 * 1024
"""For the data of a load profile. It leaves room for three lists of 3,000 of the longest numbers."""
MAX_ENVELOPE_BYTES = MAX_PROFILE_BYTES + MAX_EVENT_BYTES
ACCOUNT = "account:"
FAULT = "tollbookfault"
"""The attribute in which a binding gives the cause for which it could not read a message."""
KEEP = "tollbookkeep"
"""The attribute that, set to `both`, makes an event a fact of its own where another source has its id."""


class InvalidEvent(Exception):
    """An event that can never be rated as it stands. The text gives the field and the cause."""


class Event(Model):
    """One revision of a fact. Its type and id, within its source, are the fact's identity."""

    type: ClassVar[str]
    max_bytes: ClassVar[int] = MAX_EVENT_BYTES

    id: Id
    revision: Annotated[int, Field(ge=1, lt=2**31)] = 1
    void: bool = False

    def subjects(self) -> tuple[str, ...]:
        """Whose determinants it adds to, each as `kind:id`. The first is the partition key."""
        raise NotImplementedError

    def periods(self) -> tuple[Period, ...]:
        """The months it adds to, in order and without gaps. No tariff has a say in this."""
        raise NotImplementedError


class AccountEvent(Event):
    """A fact about one account on one local day."""

    account: Id
    date: Day

    def subjects(self) -> tuple[str, ...]:
        return (ACCOUNT + self.account,)

    def periods(self) -> tuple[Period, ...]:
        return period_of_day(self.date)


class Void(Event):
    """A revision that withdraws its fact. It needs none of the fact's own fields."""

    model_config = ConfigDict(extra="ignore")

    def subjects(self) -> tuple[str, ...]:
        return ()

    def periods(self) -> tuple[Period, ...]:
        return ()


def parse_event(model: type[Event], data: Mapping[str, Any]) -> Event:
    """Check an event's fields, giving a `Void` for a withdrawal. A blank field takes its default."""
    try:
        event: Event = quick_validator(model).validate_python(data)
        if not event.void:
            return event
    except ValidationError:
        pass
    filled = {name: value for name, value in data.items() if value is not None and value != ""}
    try:
        if "void" in filled and (withdrawal := Void.model_validate(filled)).void:
            return withdrawal
        return model.model_validate(filled)
    except ValidationError as error:
        raise InvalidEvent(describe(error)) from None


def partition_key(event: Event) -> bytes:
    subjects = event.subjects()
    return (subjects[0].removeprefix(ACCOUNT) if subjects else event.id).encode()


_NO_DATA = msgspec.Raw(b"null")


class Envelope(msgspec.Struct, gc=False):
    """A CloudEvent in structured JSON. Other attributes are allowed and passed over."""

    specversion: str
    id: str
    source: str
    type: str
    data: msgspec.Raw = _NO_DATA
    data_base64: str | None = None
    keep: str | None = msgspec.field(default=None, name=KEEP)


class _Remarks(msgspec.Struct):
    """The attributes that are read only of an event that is out of the ordinary."""

    fault: str = msgspec.field(default="", name=FAULT)
    datacontenttype: str | None = None


_envelopes = msgspec.json.Decoder(Envelope)
_values = msgspec.json.Decoder(msgspec.Raw)
_fields = msgspec.json.Decoder(dict[str, Any], float_hook=Decimal)
_encoder = msgspec.json.Encoder()
_UNREADABLE = msgspec.DecodeError, UnicodeDecodeError, RecursionError


def open_envelope(message: bytes) -> Envelope:
    """Its `data` is JSON text, also where that came as `data_base64`."""
    try:
        envelope = _envelopes.decode(message)
    except _UNREADABLE as error:
        raise InvalidEvent(_remarks_of(message).fault or f"not a CloudEvent in UTF-8 JSON: {error}") from None
    if envelope.specversion != "1.0":
        raise InvalidEvent(f"specversion must be 1.0, not {shown(envelope.specversion)}")
    if envelope.data_base64 is not None:
        envelope.data = _from_base64(envelope.data_base64, envelope.data, _remarks_of(message))
    return envelope


def _remarks_of(message: bytes) -> _Remarks:
    with suppress(*_UNREADABLE):
        return msgspec.json.decode(message, type=_Remarks)
    return _Remarks()


def _from_base64(encoded: str, data: msgspec.Raw, remarks: _Remarks) -> msgspec.Raw:
    if remarks.fault:
        raise InvalidEvent(remarks.fault)
    if data != _NO_DATA:
        if not encoded:
            return data
        raise InvalidEvent("has both data and data_base64; send one of them")
    try:
        decoded = b64decode("".join(encoded.split()), validate=True)
    except ValueError as error:
        raise InvalidEvent(f"data_base64 is not Base64: {error}") from None
    return json_value(decoded, remarks.datacontenttype or "", "data_base64")


def json_value(body: bytes, content_type: str, name: str) -> msgspec.Raw:
    """Bytes that are exactly one JSON value in UTF-8, and so may stand inside another. `name` is for the refusal."""
    try:
        body.decode()
        return _values.decode(body.removeprefix(BOM_UTF8))
    except _UNREADABLE as error:
        declared = f" (it is sent as {shown(content_type)})" if content_type else ""
        raise InvalidEvent(f"{name} is not JSON in UTF-8{declared}: {error}") from None


def event_fields(data: bytes | str | msgspec.Raw) -> dict[str, Any]:
    """Decode an event's `data`, with numbers as exact decimals."""
    try:
        return _fields.decode(data)
    except (*_UNREADABLE, ArithmeticError) as error:
        cure = "; send the object itself, not its text in a string" if str(error).endswith("got `str`") else ""
        raise InvalidEvent(f"data is not a JSON object of fields: {error}{cure}") from None


def read_event(envelope: Envelope, models: Mapping[str, type[Event]]) -> Event:
    """The event inside an envelope. The fact's id is `data.id`, or else the envelope's."""
    model = models.get(envelope.type)
    if model is None:
        raise InvalidEvent(f"unknown type {shown(envelope.type)}{did_you_mean(envelope.type[:100], models)}")
    if len(envelope.data) > model.max_bytes:
        raise InvalidEvent(f"data has {len(envelope.data)} bytes; the limit is {model.max_bytes}")
    data = event_fields(envelope.data)
    if data.get("id") in (None, ""):
        data["id"] = envelope.id
    return parse_event(model, data)


def cloud_event(event_type: str, data: Mapping[str, Any], source: str) -> bytes:
    """Wrap an event's fields, which hold its id. Each revision gets an envelope id of its own."""
    revision = data.get("revision", 1)
    envelope_id = str(data["id"]) if revision in (1, "1") else f"{data['id']}@{revision}"
    return _encoder.encode(
        {"specversion": "1.0", "id": envelope_id, "source": source, "type": event_type, "data": data}
    )
