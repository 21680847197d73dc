"""A clerk's work on the accounts, from the command line and through the API, on the same books."""

import json

import pytest

from tests.console.site import until, up
from tests.support import rail
from tests.support.command import tollbook, where


def test_the_api_posts_and_lists_adjustments_and_each_is_on_the_audit_trail(embedded_settings):
    with up(embedded_settings) as site:

        def post(route, status=200, **body):
            reply = site.api.post(f"/v1/{route}", json=body)
            assert reply.status_code == status, reply.text
            return reply.json()

        def listed(route, client=site.api, **filters):
            return client.get(f"/v1/{route}", params=filters).raise_for_status().json()["items"]

        site.bill(rail.setup(), [rail.run("r1"), rail.run("r2", "200", "b")], "2019-03")
        paid = {"booked_on": "2019-04-20", "currency": "BGN"}
        vague = {"id": "q", "amount": "240.00", "text": "march"}
        post("payments", payments=[paid | {"id": "p", "amount": "150.00", "text": "0000000001"}, paid | vague])
        [state] = until(lambda: listed("payments", status="unmatched"))
        assert post("payments/assignments", payment="q", item=state["suggestions"][0]["item"], amount="200")["status"]

        assert "30.00 BGN of credit" in post("refunds", 422, account="a", amount="31")["detail"]
        assert "reason" in post("write-offs", 422, number="2", reason=" ")["detail"]
        assert "today" in post("pay-outs", 422, account="a", booked_on="2099-01-01")["detail"]
        post("refunds", account="a", amount="10", reference="T1")
        post("pay-outs", account="a", amount=5)
        [written] = post("write-offs", number="2", reason="insolvent")
        post("adjustments/reversals", adjustments=[written["id"]], reason="paid after all")
        old = {"account": "b", "booked_on": "2019-01-01", "amount": "7.50"}
        assert "not set up" in post("opening-balances", 422, balances=[old, old | {"account": "z"}])["errors"][0]
        assert post("opening-balances", balances=[old]) == {"new": 1, "repeated": 0, "totals": {"BGN": "7.50"}}

        until(lambda: len(listed("adjustments")) == 5 and len(listed("open-items", standing="open")) == 3)
        until(lambda: [each["balance"] for each in listed("receivables")] == ["-15.00", "47.50"])
        until(lambda: any(each["ledger_account"] == "opening-balances" for each in listed("trial-balance")))
        customer = site.client(site.token("customer", regime="bg-rail", account="a"))
        assert {each["account"] for route in ("open-items", "receivables") for each in listed(route, customer)} == {"a"}
        assert listed("movements", customer, regime="bg-rail", account="a")[0]["balance"] == "-15.00"
        assert customer.get("/v1/movements?regime=bg-rail&account=b").status_code == 404
        assert customer.post("/v1/refunds", json={"account": "a"}).status_code == 403
        assert "In credit" in site.session(site.secret).get("/account?regime=bg-rail&id=a").text

        trail = {(each["action"], each["outcome"]) for each in listed("audit")}
        actions = ("refund", "pay out", "write off", "opening balances")
        assert {("reverse", "done"), *((action, how) for action in actions for how in ("done", "refused"))} <= trail


@pytest.mark.slow
def test_each_command_on_the_accounts(embedded_settings, tmp_path):
    def run(*arguments, status=0):
        done = tollbook(*arguments, *where(embedded_settings), cwd=tmp_path, status=status)
        return done.stderr if status else done.stdout

    def write(name, text):
        (tmp_path / name).write_text(text, "utf-8")
        return name

    _, fields = rail.run("r1")
    write("setup.yaml", json.dumps(rail.setup()))
    write("train-run.csv", f"{','.join(fields)}\n{','.join(fields.values())}\n")
    run("bill", ".", "--period=2019-03", "--issue-date=2019-04-01")

    table = "Account;Date;Amount;Currency;Number\nb;31.01.2019;1 200,50;BGN;77\na;31.01.2019;0;BGN;\n"
    said = run("opening-balances", write("old.csv", f"{table}z;31.01.2019;5;BGN;\nb;31.01.2019;5;EUR;78\n"), status=1)
    assert "row 4: account: 'z' is not set up" in said and "row 5: currency" in said
    assert "1,200.50 BGN: 1 posted" in run("opening-balances", write("old.csv", table))
    assert "1 would be" in run("opening-balance", "b", "--amount=-20", "--date=2019-01-31", "--dry-run")

    rows = "date,amount,currency,reference\n2019-04-20,150,BGN,0000000001\n2019-04-21,1200.50,BGN,old debt\n"
    run("payments", "import", write("paid.csv", f"{rows}2019-04-22,-10,BGN,refund on 0000000001\n"))
    [suggested] = json.loads(run("payments", "suggest", "--json"))
    assert "1,000.00" in run("payments", "assign", suggested["payment"], suggested["number"], "--amount=1000")
    assert " 20.00" in run("refund", "a", "--date=2019-05-01")
    assert "no credit" in run("pay-out", "a", status=1)
    assert "-200.50" in run("write-off", "--account=b", "--reason=insolvent", "--date=2019-06-01")
    assert "reverses 4" in run("adjustments", "reverse", "4", "--reason=too early", "--date=2019-06-02")
    assert [each["action"] for each in json.loads(run("adjustments", "list", "--account=a", "--json"))] == [
        "refund"
    ] * 2
    assert run("open-items").splitlines()[-1].split() == ["Total", "BGN", "0.00", "1,000.00", "200.50", "200.50"]
    run("verify")
