"""The stand-in agency, our calls and our reading of answers, against the agency's own OpenAPI files."""

import json
import re
from pathlib import Path
from urllib.parse import urlencode

import pytest
from lxml import etree
from msgspec.structs import replace

from tests.delivery.efactura_agency import Agency, Answer
from tests.delivery.efactura_steps import agency, shared_database, steps  # noqa: F401
from tests.invoicing.documents import invoice, variants
from tollbook_delivery.channel import Failed
from tollbook_delivery.efactura import limits
from tollbook_invoicing.formats import render_ubl

# ruff: noqa: F811

FILES = Path(__file__).parents[2].parent / "shared" / "data" / "efactura"
pytestmark = pytest.mark.skipif(not FILES.is_dir(), reason="the agency's OpenAPI files are not in ../shared")


@pytest.fixture(scope="module")
def operations():
    """By a call's name, its method and what the agency says of it."""
    files = (json.loads((FILES / f"{name}.json").read_text("utf-8")) for name in ("upload", "staremesaj", "descarcare"))
    return {
        path.strip("/"): (method.upper(), operation)
        for file in files
        for path, methods in file["paths"].items()
        for method, operation in methods.items()
    }


def examples(operation):
    return {
        example["summary"]: Answer((value if isinstance(value, str) else json.dumps(value)).encode(), int(code))
        for code, response in operation["responses"].items()
        for content in response["content"].values()
        for example in content.get("examples", {}).values()
        if (value := example["value"])
    }


def form(answer):
    """An answer without its layout and its particular numbers."""
    if answer.body.startswith(b"<"):
        parts = [(each.tag, sorted(each.attrib.items())) for each in etree.fromstring(answer.body).iter()]
    else:
        parts = sorted(json.loads(answer.body).items())
    return answer.status, re.sub("[0-9]{2,}", "N", repr(parts))


def test_the_stand_in_answers_as_the_agencys_examples_do(operations):
    stand_in, xml = Agency(), render_ubl(invoice("RO"))
    stand_in.access, stand_in.rights = {"token"}, {"1234"}

    def check(name, summary, body=b"", **query):
        method, operation = operations[name]
        answer = stand_in.answer(method, f"/test/FCTEL/rest/{name}?{urlencode(query)}", "Bearer token", body)
        assert form(answer) == form(examples(operation)[summary])

    for name in ("upload", "uploadb2c"):
        check(name, "depunere cu succes", xml, standard="UBL", cif="1234")
        check(name, "standard invalid", xml, standard="PDF", cif="1234")
        check(name, "cif invalid", xml, standard="UBL", cif="123a")
        check(name, "lispsa drepturi cif", xml, standard="UBL", cif="4321")
        check(name, "lipsa request body", standard="UBL", cif="1234")
        check(name, "lipsa parametrii standard sau cif", xml)
    check("stareMesaj", "prelucrare cu succes", id_incarcare="5001")
    check("stareMesaj", "prelucrare esuata", id_incarcare="5002")
    check("stareMesaj", "factura inexistenta", id_incarcare="15")
    check("stareMesaj", "lipsa id_incarcare")
    stand_in.is_processing = True
    check("stareMesaj", "in prelucrare", id_incarcare="5001")
    check("descarcare", "id fara factura", id="21")
    check("descarcare", "lipsa parametru standard")


async def test_our_calls_have_the_methods_and_parameters_that_the_agency_lists(steps, agency, operations):
    agency.calls.clear()
    await steps.to_the_end(variants("RO")["private person"])
    await steps.to_the_end(replace(variants("RO")["credit note"], buyer=invoice("BG").buyer))
    assert {call.name for call in agency.calls} == set(operations)
    for call in agency.calls:
        method, operation = operations[call.name]
        listed = {each["name"]: each["required"] for each in operation["parameters"] if each["in"] == "query"}
        assert (call.method, bool(call.body)) == (method, "requestBody" in operation)
        assert {name for name, is_required in listed.items() if is_required} <= set(call.query) <= set(listed)


async def test_every_error_that_the_agency_lists_is_shown_in_its_words(steps, agency, operations):
    await steps.one()
    followed, met = steps.progress, 0
    before = {"upload": {}, "stareMesaj": followed, "descarcare": followed | {"state": "ok", "download": "1"}}
    for name, progress in before.items():
        for summary, answer in examples(operations[name][1]).items():
            if words := re.search(r'(?:errorMessage=|"eroare": ?|"message": )"([^"]+)"', answer.body.decode()):
                await steps.pool.execute("DELETE FROM efactura_calls")
                steps.progress, agency.next_answers[name] = progress, [answer]
                result, met = await steps.one(), met + 1
                assert words[1].strip() in result.note
                may_pass = name != "upload" or re.search("drepturi|limita|tehnica", summary)
                assert isinstance(result, Failed) == (not may_pass), summary
    assert met >= 25


def test_our_limits_are_the_agencys():
    text = (FILES / "limiteApeluriAPI.txt").read_text("utf-8")
    assert int(re.search(r"(\d+) apeluri/minut", text)[1]) >= limits.CALLS_A_MINUTE
    assert f"max {limits.STATUS_QUERIES_A_DAY} interogari/ un anumit mesaj" in text
    assert f"max {limits.DOWNLOADS_A_DAY} descarcari/ zi/ un anumit mesaj" in text
