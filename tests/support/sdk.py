"""One event in each form that the official Python SDK writes by default, through its current API and its first."""

import json
from itertools import product

from cloudevents.core.bindings import http, kafka
from cloudevents.core.v1.event import CloudEvent
from cloudevents.v1 import conversion as first_http
from cloudevents.v1 import kafka as first_kafka
from cloudevents.v1.http import CloudEvent as FirstCloudEvent


def _written(writers, event_type, source, data):
    for number, ((write, model), is_declared, is_bytes) in enumerate(product(writers, (False, True), (False, True))):
        # The SDK itself fails on these.
        if write is first_kafka.to_binary and (is_bytes or not is_declared):
            continue
        attributes = {"type": event_type, "source": source, "id": f"sdk {number}"}
        attributes |= {"datacontenttype": "application/json"} if is_declared else {}
        yield attributes["id"], write(model(attributes, json.dumps(data).encode() if is_bytes else data))


def kafka_messages(event_type, source, data):
    """Each as its id, headers and value."""
    writers = [(write, CloudEvent) for write in (kafka.to_binary_event, kafka.to_structured_event)]
    writers += [(write, FirstCloudEvent) for write in (first_kafka.to_binary, first_kafka.to_structured)]
    for name, message in _written(writers, event_type, source, data):
        yield name, message.headers, message.value


def http_messages(event_type, source, data):
    """Each as its id, headers and body."""
    writers = [(write, CloudEvent) for write in (http.to_binary_event, http.to_structured_event)]
    writers += [(write, FirstCloudEvent) for write in (first_http.to_binary, first_http.to_structured)]
    for name, message in _written(writers, event_type, source, data):
        yield name, *(message if isinstance(message, tuple) else (message.headers, message.body))
