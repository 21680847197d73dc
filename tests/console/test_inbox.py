"""Events from the official SDK and from sources that collide, through the API and the inbox."""

from tests.console.site import until
from tests.support import rail, sdk
from tollbook.events import cloud_event

JSON = {"Content-Type": "application/json"}


def net(site, period):
    return [d["net"] for d in site.finish(site.api.post("/v1/closes", json={"period": period}))]


def test_whatever_the_sdk_posts_is_billed(site):
    data = {name: value for name, value in rail.run("", 1.5, date="2019-06-01")[1].items() if name != "id"}
    for _, headers, body in sdk.http_messages(rail.RUN, "/depot/sofia", data):
        assert site.api.post("/v1/events", content=body, headers=headers).status_code == 202
    assert net(site, "2019-06") == ["24.00"]

    headers = {"ce-specversion": "1.0", "ce-id": "x", "ce-source": "s", "ce-type": rail.RUN}
    refused = site.api.post("/v1/events", content=b"<run/>", headers=headers | {"Content-Type": "text/xml"})
    assert (refused.status_code, "'text/xml'" in refused.json()["detail"]) == (415, True)


def test_colliding_events_are_kept_or_dismissed_in_the_inbox_and_the_api(site):
    def send(source, km):
        body = cloud_event(*rail.run("shared", km, date="2019-07-01"), source)
        site.api.post("/v1/events", content=body, headers=JSON).raise_for_status()

    def letters():
        return {each["source"]: each["id"] for each in site.api.get("/v1/dead-letters?kind=conflict").json()["items"]}

    site.api.post(
        "/v1/setup", json={"sources": [{"id": "own", "regime": "bg-rail", "own_ids": True}]}
    ).raise_for_status()
    for source, km in (("first", "1000"), ("page", "200"), ("api", "30"), ("unwanted", "4"), ("first", "1001")):
        send(source, km)
    ids = until(lambda: len(found := letters()) == 4 and found)
    send("own", "1000")

    clerk = site.session(site.secret)
    page = clerk.get(f"/inbox/events/{ids['page']}").text
    assert ("Keep both" in page, "Send again" in page) == (True, False)
    assert clerk.post(f"/inbox/events/{ids['page']}", data={"csrf": clerk.csrf, "action": "keep-both"}).is_redirect
    assert site.api.post(f"/v1/dead-letters/{ids['api']}/keep-both").status_code == 202
    assert site.api.post(f"/v1/dead-letters/{ids['unwanted']}/dismissal").status_code == 202
    assert site.api.post(f"/v1/dead-letters/{ids['first']}/keep-both").status_code == 422
    assert net(site, "2019-07") == ["2230.00"]

    # Mended in the inbox, it still revises its own source's fact, of the four that now have the id.
    assert 'name="field.revision" value="2"' in clerk.get(f"/inbox/events/{ids['first']}").text
    fields = {f"field.{n}": v for n, v in rail.run("shared", "1001", date="2019-07-01", revision="2")[1].items()}
    form = {"csrf": clerk.csrf, "action": "mend", "type": rail.RUN} | fields
    assert clerk.post(f"/inbox/events/{ids['first']}", data=form).is_redirect
    assert (net(site, "2019-07"), letters()) == (["1.00"], {})
