"""Facts as they arrive: the base of every event type, and their CloudEvents form."""

from collections.abc import Mapping
from decimal import Decimal
from typing import Annotated, Any, ClassVar

import msgspec
from pydantic import ConfigDict, Field, ValidationError

from tollbook.errors import describe, did_you_mean, shown
from tollbook.fields import Day, Id, Model
from tollbook.periods import Period, period_of_day
from tollbook.quick_checks import quick_validator

MAX_EVENT_BYTES = 64 * 1024
ACCOUNT = "account:"


class InvalidEvent(Exception):
    """An event that can never be rated as it stands. The text gives the field and the cause."""


class Event(Model):
    """One revision of a fact. Its type and id are the fact's identity."""

    type: ClassVar[str]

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


class Envelope(msgspec.Struct, gc=False):
    """A CloudEvent in structured JSON. Other attributes are allowed and passed over."""

    specversion: str
    id: str
    source: str
    type: str
    data: msgspec.Raw


_envelopes = msgspec.json.Decoder(Envelope)
_fields = msgspec.json.Decoder(dict[str, Any], float_hook=Decimal)
_encoder = msgspec.json.Encoder()


def open_envelope(message: bytes) -> Envelope:
    try:
        envelope = _envelopes.decode(message)
    except (msgspec.DecodeError, UnicodeDecodeError, RecursionError) as error:
        raise InvalidEvent(f"not a CloudEvent in UTF-8 JSON: {error}") from None
    if envelope.specversion != "1.0":
        raise InvalidEvent(f"specversion must be 1.0, not {shown(envelope.specversion)}")
    return envelope


def event_fields(data: bytes | str | msgspec.Raw) -> dict[str, Any]:
    """Decode an event's `data`, with numbers as exact decimals."""
    try:
        return _fields.decode(data)
    except (msgspec.DecodeError, UnicodeDecodeError, RecursionError, ArithmeticError) as error:
        raise InvalidEvent(f"data is not a JSON object of fields: {error}") from None


def read_event(envelope: Envelope, models: Mapping[str, type[Event]]) -> Event:
    """The event inside an envelope. The fact's id is `data.id`, or else the envelope's."""
    model = models.get(envelope.type)
    if model is None:
        raise InvalidEvent(f"unknown type {shown(envelope.type)}{did_you_mean(envelope.type[:100], models)}")
    if len(envelope.data) > MAX_EVENT_BYTES:
        raise InvalidEvent(f"data has {len(envelope.data)} bytes; the limit is {MAX_EVENT_BYTES}")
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
