"""The CloudEvents bindings, against the official SDK and the messages that it would never write."""

import base64
import json
from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.gateway.reading import facts, write
from tests.support import sdk
from tests.support.rail import RUN, run
from tollbook.bindings import UnknownFormat, from_http, from_kafka
from tollbook.events import InvalidEvent, cloud_event, open_envelope, read_event
from tollbook_cli.regimes import REGIMES

DATA = {name: value for name, value in run("", 12.5, train="Ж 1")[1].items() if name != "id"}
BODY = json.dumps(DATA, ensure_ascii=False).encode()
WHOLE = cloud_event(RUN, DATA | {"id": "r1"}, "/depot")
ATTRIBUTES = {"specversion": b"1.0", "id": b"r1", "source": b"/depot", "type": RUN.encode()}
READ = ("/depot", "r1", "Ж 1", Decimal("12.5"))


def read(message):
    envelope = open_envelope(message)
    event = read_event(envelope, REGIMES["bg-rail"].events)
    return envelope.source, event.id, event.train, event.km


def headers(prefix, content_type, attributes):
    return [*((prefix + name, text) for name, text in attributes.items()), ("Content-Type", content_type)]


def on_kafka(content_type, attributes, body):
    return read(from_kafka(headers("ce_", content_type, attributes), body))


def on_http(content_type, attributes, body):
    [message] = from_http(headers("ce-", content_type, attributes), body)
    return read(message)


def structured(**members):
    return json.dumps({name: text.decode() for name, text in ATTRIBUTES.items()} | members).encode()


def test_whatever_the_sdk_writes_for_kafka_is_read():
    messages = list(sdk.kafka_messages(RUN, "/depot", DATA))
    assert len(messages) == 13
    for name, sent, body in messages:
        assert read(from_kafka(sent.items(), body)) == ("/depot", name, *READ[2:])


@pytest.mark.parametrize("binding", [on_kafka, on_http])
@pytest.mark.parametrize(
    ("content_type", "attributes", "body"),
    [
        (b"application/cloudevents+json", ATTRIBUTES | {"id": b"other"}, WHOLE),
        (b"Application/CloudEvents+JSON ; charset=UTF-8", ATTRIBUTES, WHOLE),
        (b"application/json", {}, WHOLE),
        (b"application/json", {"traceparent": b"00"}, WHOLE),
        (None, ATTRIBUTES, BODY),
        (b"application/vnd.depot+json", ATTRIBUTES, b"\xef\xbb\xbf" + BODY + b"\n"),
        (b"application/octet-stream", ATTRIBUTES | {"x": None, "y": b"\xff", "data_base64": b"e30="}, BODY),
        (b"application/json; note=cloudevents", {name.upper(): text for name, text in ATTRIBUTES.items()}, BODY),
        (b"application/cloudevents+json", {}, structured(data_base64=base64.b64encode(BODY).decode())),
        (b"application/cloudevents+json", {}, structured(data=None, data_base64=base64.encodebytes(BODY).decode())),
        (b"application/cloudevents+json", {}, structured(data=DATA, data_base64=None)),
    ],
)
def test_the_content_type_decides_the_mode(binding, content_type, attributes, body):
    assert binding(content_type, attributes, body) == READ


@pytest.mark.parametrize("binding", [on_kafka, on_http])
@pytest.mark.parametrize(
    ("content_type", "attributes", "body", "cause"),
    [
        (b"application/cloudevents+avro", ATTRIBUTES, b"\0\1", "format 'application/cloudevents\\+avro' is not read"),
        (b"application/xml", ATTRIBUTES, b"<run/>", "data is not JSON in UTF-8 .it is sent as 'application/xml'"),
        (b"application/json; charset=cp1251", ATTRIBUTES, BODY.decode().encode("cp1251"), "not JSON in UTF-8.*cp1251"),
        (b"application/json; charset=utf-16", ATTRIBUTES, BODY.decode().encode("utf-16"), "not JSON in UTF-8.*utf-16"),
        (None, ATTRIBUTES, BODY + b',"id":"other"', "trailing characters"),
        (None, ATTRIBUTES, BODY + b"\n" + BODY, "trailing characters"),
        (None, ATTRIBUTES, b"", "data is not JSON"),
        (None, ATTRIBUTES | {"id": b"\xff"}, BODY, "the header for id is not UTF-8"),
        (None, ATTRIBUTES | {"source": None}, BODY, "missing required field `source`"),
        (None, ATTRIBUTES | {"specversion": None}, BODY, "missing required field `specversion`"),
        (b"application/json", ATTRIBUTES, WHOLE, "specversion: is not a known field"),
        (b"application/json", {}, structured(data=BODY.decode()), "send the object itself"),
        (b"application/json", {}, structured(), "data is not a JSON object"),
        (b"application/json", {}, structured(data=DATA, data_base64="e30="), "both data and data_base64"),
        (b"application/json", {}, structured(data_base64="{ü}"), "is not Base64"),
        (b"application/json", {}, structured(data_base64="AAE=", datacontenttype="a/b"), "not JSON.*'a/b'"),
    ],
)
def test_what_cannot_be_read_is_refused_with_its_cause(binding, content_type, attributes, body, cause):
    with pytest.raises(InvalidEvent, match=cause):
        binding(content_type, attributes, body)


def test_a_file_of_events_may_hold_data_base64(tmp_path):
    [event] = facts(write(tmp_path, structured(data_base64=base64.b64encode(BODY).decode()), "events.jsonl"))
    assert (event.id, event.train, event.km) == READ[1:]


def test_a_structured_record_may_have_attribute_headers_and_no_content_type():
    assert on_kafka(None, ATTRIBUTES, WHOLE) == READ


def test_a_batch_is_read_over_http_and_kept_whole_in_its_dead_letter_on_kafka():
    sent, batch = [("content-type", b"application/cloudevents-batch+json")], b" [" + WHOLE + b", " + WHOLE + b"]"
    assert from_http(sent, batch) == [WHOLE, WHOLE]
    assert base64.b64decode(json.loads(from_kafka(sent, batch))["data_base64"]) == batch
    with pytest.raises(InvalidEvent, match="has no batch mode"):
        read(from_kafka(sent, batch))


@pytest.mark.parametrize(
    ("sent", "meant"),
    [(b"%D0%96%201", "Ж 1"), (b"%d0%96", "Ж"), (b"%2541", "%41"), (b'"a \\"b\\" %41"', 'a "b" A'), (b"%22a%22", '"a"')],
)
def test_http_header_values_are_unquoted_and_decoded_once_and_kafkas_are_not(sent, meant):
    assert on_http(None, ATTRIBUTES | {"id": sent}, BODY)[1] == meant
    assert on_kafka(None, ATTRIBUTES | {"id": sent}, BODY)[1] == sent.decode()


def test_http_refuses_an_overlong_encoding_and_a_body_of_no_stated_kind():
    with pytest.raises(InvalidEvent, match="not UTF-8"):
        on_http(None, ATTRIBUTES | {"id": b"%C0%A0"}, BODY)
    with pytest.raises(UnknownFormat):
        on_http(b"text/plain", {}, WHOLE)


NAMES = st.sampled_from(["content-type", "ce_", "ce_data", *(f"ce_{name}" for name in ATTRIBUTES)])
TEXTS = st.none() | st.binary() | st.sampled_from([b"1.0", b"application/cloudevents", b"application/cloudevents+x"])


@settings(derandomize=True, max_examples=200, deadline=None)
@given(st.lists(st.tuples(NAMES, TEXTS)), st.binary() | st.sampled_from([b"[" * 100_000 + b'"specversion"', b"{}"]))
def test_no_record_makes_the_kafka_binding_raise_or_comes_out_as_an_event(sent, value):
    message = from_kafka(sent, value)
    with pytest.raises(InvalidEvent):
        read(message)
