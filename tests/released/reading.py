"""All that a user can see of a folder's books, through the commands and the API."""

import csv
import io
import json
import tempfile
from pathlib import Path

from tests.released.comparing import pdf_words, without, xml_values
from tests.released.making import read_table
from tests.released.site import client
from tests.released.trees import require

WORDING = ("note", "cause", "text", "change_text", "detail", "warnings")
"""Sentences for people, which may be put better."""
OF_ONE_RUN = ("request", "version", "rated_version", "previous_version")
"""What depends on how the messages fell into batches."""

_REPORTS = (
    "payments list",
    "trial-balance",
    "statement",
    "receivables --as-of 2019-10-15",
    "interest --as-of 2019-10-15 --regime bg-rail",
    "token list",
    "explain --event run-1",
    "explain --account flat-1 --period 2000-02",
)
_PAGES = "/ /accounts /inbox /upload /tariffs /close /documents /documents/1 /payments /access /audit /regimes/lt-gas"


def catch_up(tree, folder, site):
    """Wait until the services have billed all that they were sent, and the console has read it."""
    for close in site.items("/v1/closes"):
        site.finish(close["request"])
    tree.run(folder, "verify")
    site.finish(site.post("/v1/closes", {"period": "2000-03", "regimes": ["bg-energy"], "draft": True})["request"])
    site.rest()


def _files(site, document):
    def file(form):
        return site.ask("GET", f"/v1/documents/{document}/files/{form}").content

    return {
        "json": json.loads(file("json")),
        "ubl": xml_values(file("ubl")),
        "pdf": pdf_words(file("pdf")),
        "annex": list(csv.DictReader(io.StringIO(file("annex").decode("utf-8-sig")))),
    }


def history(tree, folder, site, documents=None):
    """What no later message may change. It is keyed, as it may grow. `documents` limits the slow part to some ids."""
    documents = documents or [each["id"] for each in site.items("/v1/documents")]
    with tempfile.TemporaryDirectory() as scratch:
        _, note = tree.run(folder, f"export --out {scratch}/journal.csv", "explain 0000000017 --json")
        journal = read_table(Path(scratch, "journal.csv"))
    require(len({row["entry"] for row in journal}) == len(journal), "the journal repeats an entry's number")
    return {
        "documents": {each: site.get(f"/v1/documents/{each}") for each in documents},
        "files": {each: _files(site, each) for each in documents},
        "explained": {
            each: without(site.get(f"/v1/documents/{each}/lines/1"), "revisions", *WORDING) for each in documents
        },
        "a note explained": without(json.loads(note), *WORDING),
        "journal": {row["entry"]: row for row in journal},
        "audit": {each["id"]: each for each in site.items("/v1/audit")},
        "closes": {each["request"]: each for each in site.items("/v1/closes")},
    }


def standing(tree, folder, site):
    """Where the books stand, in a form that is equal for any two that were sent the same."""
    invoices, status, verified, *reports = map(
        json.loads, tree.run(folder, *(f"{each} --json" for each in ("invoices", "status", "verify", *_REPORTS)))
    )
    require(verified["breaks"] == [], f"{tree.name} finds breaks: {verified['breaks']}")
    accounts = [{"regime": each["regime"], "account": each["account"]} for each in site.items("/v1/accounts")]
    cargo = {"regime": "bg-rail", "account": "cargo", "period": "2019-03"}
    charge = site.items("/v1/charges", **cargo)[0]
    found = {
        "invoices": _by_number(invoices["documents"]),
        "months": status["months"],
        "set aside": {each["name"]: each["set_aside"] for each in status["services"]},
        "verified": verified["months"],
        **dict(zip(_REPORTS, reports, strict=True)),
        "v1/documents": _by_number(site.items("/v1/documents")),
        "v1/payments": {each["payment"]["id"]: each for each in site.items("/v1/payments")},
        "v1/balances": {"/".join(each.values()): site.items("/v1/balances", **each) for each in accounts},
        "v1/charges": site.items("/v1/charges", **cargo),
        "v1/line": site.get("/v1/explanations/line", **cargo, kind=charge["kind"], key=charge["lines"][0]["key"]),
        "v1/event": site.get("/v1/explanations/event", regime="lt-gas", id="flow-2"),
        **{f"v1/{name}": site.items(f"/v1/{name}") for name in ("accounts", "accruals", "setup", "holds")},
        **{
            kind: without(site.items("/v1/dead-letters", kind=kind), "id", "at", "partition", "offset")
            for kind in ("rejected", "conflict")
        },
    }
    return without(found, *WORDING, *OF_ONE_RUN)


def _by_number(documents):
    """Closes that are under way together may end in any order, which decides the ids."""
    ordered = sorted(documents, key=lambda each: each["number"])
    return [{key: value for key, value in each.items() if key != "id"} for each in ordered]


def access(site, secrets):
    """What each token is let do, and which of the console's pages open for it."""
    found = {}
    for name, secret in secrets.items():
        with client(site.client.base_url, secret) as program, client(site.client.base_url) as browser:
            listed = program.get("/v1/accounts", params={"regime": "bg-rail"})
            found[name] = {
                "accounts": listed.json()["items"] if listed.is_success else listed.status_code,
                "send": program.post("/v1/events", json=[]).status_code,
                "webhooks": program.get("/v1/webhooks").status_code,
                "sign in": browser.post("/sign-in", data={"token": secret}).status_code,
                "pages": {page: browser.get(page).status_code for page in _PAGES.split()},
            }
    return found
