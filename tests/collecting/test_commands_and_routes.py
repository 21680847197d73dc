"""Collecting as a clerk and a customer meet it."""

import json

import pytest

from tests.collecting.debts import owing, railway
from tests.console.site import until, up
from tests.support.books import open_books
from tests.support.command import tollbook, where
from tests.support.servers import fresh_database
from tollbook_runtime.settings import Settings

pytestmark = pytest.mark.slow


async def test_the_commands_and_a_backup(embedded_settings, postgres, tmp_path):
    async with open_books(embedded_settings) as books:
        await owing(books, railway("ab"))

    def run(line, *more, settings=embedded_settings, **options):
        return tollbook(*line.split(), *more, *where(settings), **options)

    dry = run("charge-interest --date 2019-05-31 --dry-run --lines")
    assert "2019-05-21 to 2019-05-31" in dry.stdout and "Would issue 2 interest notes for 82.00 BGN" in dry.stderr
    issued = run("charge-interest --date 2019-05-31 --json --out", tmp_path)
    assert [each["gross"] for each in json.loads(issued.stdout)] == ["41.00", "41.00"]
    assert "neither email nor print" in issued.stderr and len(list(tmp_path.glob("*.pdf"))) == 2
    assert "waiver of INT-000002" in run("reverse-interest int-2 --reason goodwill --waive --date 2019-05-31").stdout
    assert "0000000002" in run("disputes open 2 --ground wrong --received 2019-05-20").stdout

    run("backup", tmp_path / "books.backup")
    with fresh_database(postgres) as url:
        restored = Settings(database=url)
        run("restore", tmp_path / "books.backup", settings=restored)
        assert "Issued 0 interest notes" in run("charge-interest --date 2019-05-31", settings=restored).stderr
        reminders = run("remind --date 2019-05-31 --json", settings=restored)
        assert [each["account"] for each in json.loads(reminders.stdout)] == ["a"]
        assert "ended" in run("disputes end 1 --reason right", settings=restored).stdout
        assert "Платете незабавно." in run("demands REM-1", settings=restored).stdout


async def test_the_routes_keep_a_customer_to_its_own(kafka_settings):
    async with open_books(kafka_settings) as books:
        await owing(books, railway("ab"))
    with up(kafka_settings) as site:
        staff, customer = site.api, site.client(site.token("customer", regime="bg-rail", account="a"))

        def run(path, **body):
            place = staff.post(path, json=body).raise_for_status().headers["Location"]
            return until(lambda: (state := staff.get(place).json())["state"] != "running" and state)

        def listed(client, path, field, **filters):
            return [each[field] for each in client.get(path, params=filters).raise_for_status().json()["items"]]

        dry = run("/v1/interest-runs", date="2019-05-11", dry_run=True)
        assert listed(staff, f"/v1/requests/{dry['request']}/demand-drafts", "gross") == ["10.00", "10.00"]
        assert listed(staff, "/v1/demands", "id") == []
        assert run("/v1/interest-runs", date="2019-05-11")["message"] == "issued 2 interest notes for 20.00 BGN"
        assert run("/v1/interest-runs", date="2019-05-10")["state"] == "refused"
        assert listed(customer, "/v1/demands", "id") == listed(staff, "/v1/demands", "id", document=1) == [3]
        assert customer.get("/v1/demands/3/pdf").content.startswith(b"%PDF")
        assert {customer.get(f"/v1/demands/4{rest}").status_code for rest in ("", "/pdf")} == {404}
        assert until(lambda: listed(customer, "/v1/balances", "owed", regime="bg-rail", account="a") == ["3610.00"])

        def dispute(client, document, **more):
            return client.post("/v1/disputes", json={"document": document, "ground": "too much"} | more)

        assert [dispute(customer, other).status_code for other in (2, 4, 99)] == [404] * 3
        assert "leave this out" in dispute(customer, 1, received_on="2019-05-01").text
        assert "give the ground" in dispute(customer, 1, ground=" ").text
        assert dispute(customer, 1).json()["by_customer"] is True
        assert dispute(staff, 4, received_on="2019-05-12").json()["is_of_interest"] is True
        run("/v1/reminder-runs", date="2019-05-11")
        assert listed(staff, "/v1/demands", "account", type="reminder") == ["b"]
        assert listed(customer, "/v1/disputes", "id") == [1]
        assert [customer.get(f"/v1/disputes/{each}").status_code for each in (1, 2)] == [200, 404]
        assert customer.post("/v1/disputes/1/end", json={"reason": "paid"}).status_code == 403

        reversal = staff.post("/v1/demands/4/reversal", json={"reason": "agreed", "date": "2019-05-12"}).json()
        assert staff.post("/v1/disputes/2/end", json={"note": reversal["id"]}).json()["state"] == "ended"
        assert until(lambda: staff.get("/v1/demands/4").json()["reversed_by"]) == "INT-000003"
        actions = set(listed(staff, "/v1/audit", "action"))
        assert {"issue interest", "remind", "dispute", "end dispute", "reverse interest"} <= actions
        assert "/v1/disputes" in staff.get("/openapi.json").json()["paths"]
