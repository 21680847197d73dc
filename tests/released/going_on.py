"""The work that follows an upgrade. The release does it too, on a copy of the books, to show what is right."""

import json
import socket

import yaml

from tests.released.comparing import without
from tests.released.making import MONTHS, closes, cloud_event
from tests.released.reading import OF_ONE_RUN, WORDING

ALL_MONTHS = [*closes("2019-09-10"), *closes("2019-09-10", {"lt-gas": "2018-02"})]


def _issued(printed):
    return [each for text in printed if text.startswith("{") for each in json.loads(text)["documents"]]


def send_again(tree, folder):
    """The documents that come of importing the old files once more, after a close that leaves nothing unbilled."""
    tree.run(folder, *ALL_MONTHS)
    files = " ".join([*MONTHS, "corrections", *(f"unread/{n}" for n in range(1, 7))])
    again = f"import {files}", "payments import bank/payments.csv bank/statement.xml"
    return _issued(tree.run(folder, *again, *ALL_MONTHS))


def correct(tree, folder):
    """The notes for a correction in each regime."""
    return without(_issued(tree.run(folder, "import later", *closes("2019-09-20"))), *OF_ONE_RUN, "id")


def use_the_api(folder, site):
    """The answers of every route that changes something."""
    setup = yaml.load((folder / "bg-rail/setup.yaml").read_text("utf-8"), yaml.BaseLoader)
    one, binary = cloud_event("api-1"), cloud_event("api-4", km="3.25")
    headers = {f"ce-{name}": value for name, value in binary.items() if name != "data"}
    batch = [cloud_event("api-2", km=41.5), cloud_event("raw-1")]
    close = {"period": "2019-03", "regimes": ["bg-rail"], "issue_date": "2019-09-25"}
    payment = {"id": "api-1", "booked_on": "2019-09-26", "amount": "20.02", "currency": "BGN", "text": "thanks"}
    dearer = setup["tariffs"][0] | {"valid_from": "2020-01-01", "electric_rate": "19.99"}

    def send(media_type, body, **more):
        given = {"Content-Type": media_type} | more
        return site.ask("POST", "/v1/events", content=json.dumps(body), headers=given).json()

    def documents(started):
        return site.items("/v1/documents", request=site.finish(started["request"]))

    answers = {
        "setup": site.post("/v1/setup", {"accounts": [setup["accounts"][1] | {"name": "Дунав Карго 2 ЕООД (sample)"}]}),
        "structured": send("application/cloudevents+json", one),
        "batch": send("application/cloudevents-batch+json", batch),
        "plain": send("application/json", cloud_event("api-3")),
        "binary": send("application/json", binary["data"], **headers),
    }
    draft = site.finish(site.post("/v1/closes", close | {"draft": True})["request"])
    answers |= {
        "drafts": site.items(f"/v1/requests/{draft}/drafts"),
        "close": documents(site.post("/v1/closes", close)),
        "payment": site.post("/v1/payments", {"payments": [payment]}),
        "assignment": site.post("/v1/payments/assignments", {"payment": "api-1", "document": 2}),
        # It is dated today, and the two runs may lie on either side of midnight.
        "annulment": without(
            documents(site.post("/v1/documents/1/annulment", {"reason": "Wrong name"})), "issue_date", "due_date"
        ),
        "simulation": site.post("/v1/simulations", {"tariffs": [dearer], "first": "2019-03"}),
    }
    with socket.create_server(("127.0.0.1", 0)) as receiver:
        hook = site.post("/v1/webhooks", {"url": f"http://127.0.0.1:{receiver.getsockname()[1]}/"})["id"]
        answers["webhooks"] = without(site.items("/v1/webhooks"), "url", "created_at")
        answers["retry"] = site.ask("POST", f"/v1/webhooks/{hook}/retry").status_code
        answers["remove"] = site.ask("DELETE", f"/v1/webhooks/{hook}").status_code
    return without(answers, *WORDING, *OF_ONE_RUN)
