"""OpenAPI, AsyncAPI and JSON Schemas, made from the types that the services use. They hold no data, and are public."""

from collections.abc import Iterator, Mapping
from importlib.metadata import version
from typing import Any

import msgspec
from fastapi import APIRouter, Request, Response
from fastapi.openapi.utils import get_openapi

from tollbook import (
    adjustments,
    bookings,
    close_reports,
    estimates,
    explanations,
    messages,
    open_items,
    payments,
    reviews,
    simulations,
    stored_facts,
    topics,
)
from tollbook import collecting_messages as collecting
from tollbook.collective_bills import ListCollected, PayCollected
from tollbook.delivery_messages import DeliveryState, Dispatch, DispatchDemand, Printed, Retry
from tollbook.messages import Message
from tollbook.regime import AnyRegime
from tollbook_app.site import NotFound
from tollbook_console.api import wire
from tollbook_console.web.guard import OnSite

router = APIRouter(include_in_schema=False)

_REFERENCE = "#/components/schemas/{name}"
_QUESTIONS = explanations.ExplainLines, explanations.ExplainEvent, explanations.ExplainHold, explanations.ListAnnex
_BESIDE_EVENTS: tuple[type[Message], ...] = messages.Cut, messages.DossierPart, messages.SourcesLoaded
TOPICS: dict[str, tuple[type[Message], ...]] = {
    topics.SETUP: (messages.SetupLoaded,),
    topics.REQUESTS: (
        messages.Annul,
        messages.Confirm,
        messages.Dismiss,
        *(Dispatch, Retry, Printed),
        *_QUESTIONS,
        stored_facts.ListRevisions,
        stored_facts.ListStanding,
        simulations.Simulate,
        close_reports.CountEvents,
        reviews.ListFindings,
        estimates.ListEstimates,
        payments.RecordPayments,
        bookings.RecordBookings,
        payments.AssignPayment,
        *(collecting.Collect, collecting.ReverseInterest, collecting.OpenDispute, collecting.EndDispute),
        adjustments.PayOut,
        adjustments.WriteOff,
        adjustments.BringForward,
        adjustments.Reverse,
        *(ListCollected, PayCollected),
    ),
    topics.CHARGES: (messages.RatedCharges, messages.CutReached),
    topics.NOTICES: (messages.Attention, messages.Progress, DeliveryState),
    topics.POSTINGS: (messages.Accrual, payments.PaymentState),
    topics.BALANCES: (open_items.ItemState, open_items.LedgerTotals, adjustments.Adjusted),
    topics.BILL_RUNS: (messages.BillRun, messages.Confirm, collecting.Arrears),
    topics.DOCUMENTS: (
        *(messages.Issued, messages.Drafted, messages.Annulled, messages.Invoiced, Dispatch),
        *(collecting.Demanded, collecting.Dispute, DispatchDemand),
    ),
    topics.OUTCOMES: (messages.Outcome,),
    topics.DEAD_LETTERS: (messages.DeadLetter, messages.Mended),
}


def _tag(message: type[Message]) -> str:
    return str(message.__struct_config__.tag)


def _replaced(node: Any, schemas: tuple[dict[str, Any], ...]) -> Any:
    if isinstance(node, dict):
        return (
            schemas[node["x-described"]]
            if "x-described" in node
            else {k: _replaced(v, schemas) for k, v in node.items()}
        )
    return [_replaced(each, schemas) for each in node] if isinstance(node, list) else node


def _event_schemas(regime: AnyRegime) -> Iterator[tuple[str, dict[str, Any]]]:
    for name, model in regime.events.items():
        data = model.model_json_schema()
        definitions = data.pop("$defs", {})
        data["required"] = [field for field in data.get("required", ()) if field != "id"]
        void = {"required": ["void"], "properties": {"void": {"enum": [True, "true"]}}, "title": "A withdrawal"}
        text = {"type": "string"}
        properties = {"specversion": {"const": "1.0"}, "id": text, "source": text, "type": {"const": name}}
        encoded = text | {"contentEncoding": "base64", "contentMediaType": wire.JSON}
        bodies = {"data": {"anyOf": [data, void]}, "data_base64": encoded}
        envelope = {"type": "object", "required": list(properties), "oneOf": [{"required": [n]} for n in bodies]}
        yield name, envelope | {"$defs": definitions, "properties": properties | bodies}


def json_schemas(regimes: Mapping[str, AnyRegime]) -> dict[str, dict[str, Any]]:
    """Each message's schema, complete in itself, by its type."""
    kinds: list[type[Message]] = [*_BESIDE_EVENTS, *(kind for carried in TOPICS.values() for kind in carried)]
    own = {_tag(kind): msgspec.json.schema(kind) for kind in kinds}
    found = own | {name: schema for regime in regimes.values() for name, schema in _event_schemas(regime)}
    return {
        name: {"$schema": "https://json-schema.org/draft/2020-12/schema"} | schema for name, schema in found.items()
    }


def asyncapi(regimes: Mapping[str, AnyRegime]) -> dict[str, Any]:
    carried = {
        topics.events_topic(name): [*regime.events, *map(_tag, _BESIDE_EVENTS)] for name, regime in regimes.items()
    }
    carried |= {topic: [_tag(kind) for kind in kinds] for topic, kinds in TOPICS.items()}
    payloads = {}
    for name, schema in json_schemas(regimes).items():
        place = f'"#/components/messages/{name}/payload/$defs/'.encode()
        del schema["$schema"]
        payloads[name] = msgspec.json.decode(msgspec.json.encode(schema).replace(b'"#/$defs/', place))
    return {
        "asyncapi": "3.0.0",
        "info": {
            "title": "Tollbook topics",
            "version": version("tollbook"),
            "description": "Delivery is at least once. Addresses are given without the topic prefix, if one is set.",
        },
        "defaultContentType": wire.JSON,
        "channels": {
            topic: {"address": topic, "messages": {n: {"$ref": f"#/components/messages/{n}"} for n in names}}
            for topic, names in carried.items()
        },
        "operations": {
            topic: {"action": "send" if topic in TOPICS else "receive", "channel": {"$ref": f"#/channels/{topic}"}}
            for topic in carried
        },
        "components": {"messages": {name: {"name": name, "payload": payload} for name, payload in payloads.items()}},
    }


@router.get("/openapi.json")
async def openapi_document(request: Request) -> Response:
    state = request.app.state
    if not hasattr(state, "openapi"):
        schemas, components = msgspec.json.schema_components(wire.DESCRIBED, ref_template=_REFERENCE)
        document = _replaced(
            get_openapi(title="Tollbook", version=version("tollbook"), routes=request.app.routes), schemas
        )
        document["components"]["schemas"] = components
        state.openapi = document
    return wire.reply(state.openapi)


@router.get("/asyncapi.json")
async def asyncapi_document(request: Request, site: OnSite) -> Response:
    if not hasattr(request.app.state, "asyncapi"):
        request.app.state.asyncapi = asyncapi(site.regimes)
    return wire.reply(request.app.state.asyncapi)


@router.get("/schemas/{name}.json")
async def json_schema(request: Request, site: OnSite, name: str) -> Response:
    if not hasattr(request.app.state, "schemas"):
        request.app.state.schemas = json_schemas(site.regimes)
    if name not in request.app.state.schemas:
        raise NotFound("type of message")
    return wire.reply(request.app.state.schemas[name])
