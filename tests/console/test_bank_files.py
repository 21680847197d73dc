"""A bank file gives the same through the API and the console's upload."""

from tests.console.site import until
from tests.support.bank import camt, entry, mt940, tx

ROUTE = "/v1/payments/files"


def listed(site, day):
    items = site.api.get("/v1/payments").json()["items"]
    return sorted(each["payment"]["amount"] for each in items if each["payment"]["booked_on"] == day)


def test_the_api_takes_a_body_or_a_form_with_a_mapping(site):
    text = mt940(":61:190421C7,00NTRFNONREF//B", ":61:190421D2,00NCOMNONREF//C", closing="6,00")
    dry = site.api.post(f"{ROUTE}?dry_run=true", content=text).json()
    assert (dry["new"], dry["is_stored"], dry["sums"][0]["sum_out"]) == (1, False, "2.00")
    assert dry["balances"][0]["difference"] == "1.00"
    refused = site.api.post(f"{ROUTE}?strict=true&name=a.sta", content=text)
    assert (
        refused.status_code == 422 and "a.sta does not agree" in refused.text and "tollbook-upload" not in refused.text
    )
    assert [site.api.post(ROUTE, content=text).json()["new"] for _ in range(2)] == [1, 0]

    table = "When,Sum,D/K\n2019-04-21,8,K\n2019-04-21,9,D\n"
    mapping = "columns: {date: When, amount: Sum}\nconstants: {currency: BGN}"
    assert site.api.post(ROUTE, files={"file": ("t.csv", table), "mapping": ("m.yaml", mapping)}).json()["new"] == 1
    assert site.api.post(ROUTE, files={"file": ("t.csv", table)}, data={"dry_run": "true"}).status_code == 422
    until(lambda: listed(site, "2019-04-21") == ["7.00", "8.00"])


def test_payments_with_their_own_ids_are_checked_alike(site):
    def post(**changes):
        payment = {"id": "own", "booked_on": "2019-04-22", "amount": "5.00", "currency": "BGN"} | changes
        return site.api.post("/v1/payments", json={"payments": [payment]})

    assert "in the future" in post(booked_on="2099-01-01").text
    assert "code of a currency" in post(currency="BGX").text
    assert post().json()["new"] == 1
    again = post(amount="6.00").json()
    assert (again["new"], again["conflicts"]) == (0, 1) and "stored as 5.00 BGN" in again["warnings"][0]


def test_an_upload_is_previewed_and_a_lump_gives_way_to_its_details(site):
    session = site.session(site.secret)

    def upload(text, action="import"):
        return session.post("/upload", data={"csrf": session.csrf, "action": action}, files={"file": ("f.xml", text)})

    lump = camt(entry("30", "L", day="2019-04-23"))
    assert "1 for 30.00 BGN" in upload(lump, "preview").text
    assert "Imported 1 new payment from f.xml" in upload(lump).text
    until(lambda: listed(site, "2019-04-23") == ["30.00"])
    upload(camt(entry("30", "L", tx("a", "10"), tx("b", "20"), day="2019-04-23"), kind=54))
    until(lambda: listed(site, "2019-04-23") == ["10.00", "20.00"])
    bad = upload("date,amount,currency\n2019-04-23,1,BGX\n")
    assert bad.status_code == 422 and "f.xml has 1 bad row" in bad.text


def test_the_api_pairs_a_return_that_found_no_payment(site):
    both = [
        {"id": i, "booked_on": "2019-04-24", "amount": a, "currency": "BGN"} for i, a in (("in", "9"), ("out", "-9"))
    ]
    assert site.api.post("/v1/payments", json={"payments": both}).json()["unassigned"] == 2
    paired = site.api.post("/v1/payments/assignments", json={"payment": "out", "reverses": "in"}).json()
    assert (paired["status"], paired["note"]) == ("reversal", "reverses in")
