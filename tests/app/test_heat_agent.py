"""A building's agent through the services: its self-billed commission, and the collective bill (art. 24)."""

import asyncio
import io
import textwrap
from datetime import date

import openpyxl
import pytest
from beancount.loader import load_string
from lxml import etree
from pypdf import PdfReader

from tests.app.test_one_offs import balances, brief
from tests.invoicing.en16931 import findings
from tests.ledger.paying import pay, payment, states
from tests.regimes.priced import account, energy_setup, energy_tariff, heat
from tests.regimes.test_bg_energy_commission import IBAN, KIND, earned
from tests.support import api
from tests.support.command import tollbook, where
from tollbook_app import month_files
from tollbook_app.close_reports import forms, making
from tollbook_app.rebuild import rebuild
from tollbook_app.verification import verify
from tollbook_invoicing.formats import render_pdf, render_ubl
from tollbook_ledger.journal import Posting
from tollbook_ledger.reports import beancount

MONTH, DAY = "2026-03", "2026-03-31"
AGENTS_IBAN = "BG18RZBB91550123456789"


def block(**substation):
    """Heat costs 100.00 a MWh with VAT, and the agent lives in the building."""
    agent = account("agent", iban=AGENTS_IBAN, vat_id="BG175074752", company_id="175074752")
    setup = energy_setup(energy_tariff("2026-01-01", heat="100"), accounts=[account("a"), account("b"), agent])
    setup["substations"][0] |= substation
    return setup


def text(pdf):
    return " ".join(" ".join(page.extract_text().split()) for page in PdfReader(io.BytesIO(pdf)).pages)


def stated(document):
    """Its type, its supplier, its VAT and total, and the account that is to be paid."""
    root = etree.fromstring(render_ubl(document))
    paths = ["{*}AccountingSupplierParty//{*}RegistrationName", "{*}TaxTotal/{*}TaxAmount", ".//{*}PayableAmount"]
    code = root.findtext("{*}InvoiceTypeCode") or root.findtext("{*}CreditNoteTypeCode")
    return code, *map(root.findtext, paths), root.findtext(".//{*}PayeeFinancialAccount/{*}ID")


async def self_billed_month(books):
    await books.load(block(commission="self_billed"))
    await books.send([*heat(DAY, "9", "a", "b", "agent"), earned("4", DAY)])
    return await books.close(MONTH, issue_date=date(2026, 4, 2))


async def test_a_self_billed_commission_is_bought_and_leaves_the_sales_and_their_vat_alone(books):
    issued = await self_billed_month(books)
    assert [(d.number, d.account, d.kind, str(d.gross)) for d in issued] == [
        ("0000000001", "a", "heat", "300.00"),
        ("0000000002", "agent", "heat", "300.00"),
        ("9000000001", "agent", KIND, "-36.00"),
        ("0000000003", "b", "heat", "300.00"),
    ]
    sales = {"receivables": "900.00", "revenue": "-750.00", "vat": "-150.00"}
    assert await balances(books) == sales | {"payables": "-36.00", "self-billed-expenses": "30.00", "input-vat": "6.00"}

    notes = []
    for revision, percent in ((2, "5"), (3, "2")):
        await books.send([earned(percent, DAY, revision=revision)])
        notes += await books.close(MONTH, issue_date=date(2026, 4, 3))
    assert [(d.type, d.number, d.corrects, d.brought_forward, d.payment_reference) for d in notes] == [
        ("debit_note", "9000000002", "9000000001", None, None),
        ("credit_note", "9000000003", "9000000001", None, None),
    ]
    assert list(map(stated, (issued[2], *notes))) == [
        ("389", "agent (sample)", "6.00", "36.00", AGENTS_IBAN),
        ("527", "agent (sample)", "1.50", "9.00", AGENTS_IBAN),
        ("261", "agent (sample)", "4.50", "27.00", None),
    ]
    printed = text(render_pdf(issued[2]))
    for words in ("Фактура, самофактуриране", "Доставчик / Seller agent (sample)", "Payable to you 36,00", "BG18 RZBB"):
        assert words in printed
    assert IBAN[:4] not in printed
    assert "Total taken back -27,00" in text(render_pdf(notes[1])).replace("−", "-")

    await month_files.write(books.system, month_files.Month(billed=MONTH), "xlsx", stream := io.BytesIO())
    sheets = {sheet.title: list(sheet.values)[1:] for sheet in openpyxl.load_workbook(stream)}
    assert [row[4:] for row in sheets["By VAT rate"]] == [(750, 150, 900, 3)]
    assert [row[4:7] for row in sheets["Self-billed purchases"]] == [(30, 6, 36), (7.5, 1.5, 9), (-22.5, -4.5, -27)]
    report = " ".join(forms.text((await making.of_month(books.system, MONTH))[0]).split())
    assert "Total EUR 3 750.00 150.00 900.00 Self-billed EUR 1 -30.00 -6.00 -36.00" in report

    await rebuild(books.system, "test")
    assert await balances(books) == sales | {"payables": "-18.00", "self-billed-expenses": "15.00", "input-vat": "3.00"}
    assert await verify(books.system) == []


@pytest.mark.slow
async def test_changes_of_agent_setting_and_particulars_keep_each_run_whole_and_the_xml_valid(books):
    issued = await self_billed_month(books)
    person = {name: value for name, value in account("b", iban=IBAN).items() if "_id" not in name}
    await books.load({"accounts": [person, block()["accounts"][2] | {"iban": IBAN}]})
    await books.catch_up()
    issued += await books.finish(await books.gateway.annul(issued[2].id, issued[2].number, "Wrong IBAN", "test"))
    await books.send([earned("4", DAY, revision=2, account="b")])
    issued += await books.close(MONTH)
    await books.load(block() | {"accounts": [person]})
    issued += await books.close(MONTH)
    assert [(d.number, *own) for d, own in zip(issued, brief(issued), strict=True)][4:] == [
        ("9000000002", "invoice", "agent", KIND, "-30.00", "-6.00"),
        ("9000000003", "credit_note", "agent", KIND, "30.00", "6.00"),
        ("9000010001", "invoice", "b", KIND, "-36.00", "0.00"),
        ("0000000004", "invoice", "b", "agent_commission", "-30.00", "-6.00"),
        ("9000010002", "credit_note", "b", KIND, "36.00", "0.00"),
    ]
    assert [findings(render_ubl(d)) for d in issued] == [[]] * 9
    assert await balances(books) == {"receivables": "864.00", "revenue": "-720.00", "vat": "-144.00"}
    assert await verify(books.system) == []


async def test_the_commission_is_paid_out_and_what_was_overpaid_is_set_off_against_the_next(books):
    await self_billed_month(books)
    client = await api.client(books)
    paid = await client.post("/v1/pay-outs", json={"account": "agent", "booked_on": "2026-04-10"})
    assert paid.status_code == 200, paid.text
    await books.send([earned("3", DAY, revision=2), *heat("2026-04-30", "3", "a"), earned("5", "2026-04-30", id="d")])
    await books.close(MONTH, issue_date=date(2026, 5, 2))
    [_, next_commission] = await books.close("2026-04", issue_date=date(2026, 5, 2))
    # 36.00 was paid, 27.00 is due for March, and 15.00 for April. The agent's own heat stays open in full.
    assert (next_commission.number, str(next_commission.gross)) == ("9000000003", "-15.00")
    sql = "SELECT ledger_account, open::text FROM open_items WHERE account = 'agent' AND open <> 0 ORDER BY 1"
    assert list(map(tuple, await books.sql("ledger", sql))) == [("payables", "-6.00"), ("receivables", "300.00")]
    async with (await books.system.ledger()).store.read() as db:
        entries = [
            (row[0], Posting(*row[1:]))
            for row in await db.fetch(f"SELECT id, {', '.join(Posting._fields)} FROM journal")
        ]
    exported = "\n".join(beancount.directives(entries))
    assert load_string(exported)[1] == []
    assert all(name in exported for name in ("Expenses:Self-billed", "Assets:Input-VAT", "Liabilities:Payables"))
    assert await verify(books.system) == []


async def collected_month(books):
    """Three flats owe 300.00 each."""
    await books.load(block(collecting_agent="agent"))
    await books.send(list(heat(DAY, "9", "a", "b", "agent")))
    return await books.close(MONTH, issue_date=date(2026, 4, 2))


def euro(name, amount, words):
    return payment(name, amount, words, "2026-04-20", "EUR")


async def test_the_collective_bill_shows_what_is_open_and_its_reference_pays_all_or_nothing(books):
    issued, client = await collected_month(books), await api.client(books)
    assert all("authorised agent collects" in d.remarks[-1].en for d in issued)
    credit = {"id": "x", "account": "a", "date": DAY, "text": "Cold week", "amount": "-20", "kind": "heat"}
    await books.send([("bg-energy.one-off-charge", credit)])
    await books.close(MONTH, issue_date=date(2026, 4, 3))
    await pay(books, euro("direct", "100", "Invoice 0000000003"))

    about = {"substation": "block", "period": MONTH}
    bill = (await client.get("/v1/collective-bills/bill", params=about)).json()
    assert [[each[name] for name in ("name", "invoiced", "open")] for each in bill["collected"]["invoices"]] == [
        ["a (sample)", "280.00", "280.00"],
        ["agent (sample)", "300.00", "300.00"],
        ["b (sample)", "300.00", "200.00"],
    ]
    [listed] = (await client.get("/v1/collective-bills", params={"period": MONTH})).json()["items"]
    assert (listed["count"], listed["invoiced"], listed["open"], listed["invoices"]) == (3, "880.00", "780.00", [])
    reference = listed["reference"]
    printed = text((await client.get("/v1/collective-bills/pdf", params=about)).content)
    assert all(words in printed for words in ("Обща сметка", reference, "880,00 780,00", "not a tax document"))

    # The agent's own account id in the text must not draw the building's money onto that account.
    spaced = " ".join(textwrap.wrap(reference, 4))
    await pay(books, euro("short", "580", f"{spaced} account agent"), euro("mixed", "999", f"{reference} invoice 1"))
    assert [(await states(books))[name][:2] for name in ("short", "mixed")] == [("unmatched", 580), ("unmatched", 999)]
    for unpaid, cause in ([], "asks for 780.00 EUR, and the payment has 580"), (["z"], "no invoice of account"):
        refused = await client.post(
            "/v1/collective-bills/payments", json=about | {"payment": "short", "unpaid": unpaid}
        )
        assert (refused.status_code, cause in refused.text) == (422, True), refused.text
    done = await client.post("/v1/collective-bills/payments", json=about | {"payment": "short", "unpaid": ["b"]})
    assert done.status_code == 200, done.text
    await pay(books, euro("rest", "205", f"Heat {reference}"))
    found = await states(books)
    assert (found["short"], found["rest"]) == (("matched", 0, {"1": 280, "2": 300}), ("excess", 5, {"3": 200}))

    await rebuild(books.system, "test")
    assert (await client.get("/v1/collective-bills/bill", params=about)).json()["collected"]["open"] == "0.00"
    assert (await client.get("/v1/collective-bills/bill", params=about | {"substation": "x"})).status_code == 404
    assert await verify(books.system) == []
    await books.sql("ledger", "ALTER TABLE collected DISABLE TRIGGER append_only")
    await books.sql("ledger", "DELETE FROM collected WHERE item = 3")
    assert ["its collective_bill is" in each.detail for each in await verify(books.system)] == [True]


@pytest.mark.slow
async def test_the_commands_on_a_bill_in_leva_that_is_paid_in_euro(books, embedded_settings, tmp_path):
    async def run(*words, status=0):
        words = "collective-bill", *words, "--period=2025-11", *where(embedded_settings)
        done = await asyncio.to_thread(tollbook, *words, status=status)
        return " ".join((done.stdout + done.stderr).split())

    await books.load(block(collecting_agent="nobody") | {"tariffs": [energy_tariff(heat="100")]})
    await books.send(list(heat("2025-11-30", "2", "a", "b")))
    await books.close("2025-11", issue_date=date(2025, 12, 2))
    assert "account nobody, the collecting agent of block, is not set up" in await run("show", "block", status=1)
    await books.load({"accounts": [account("nobody")]})
    await pay(books, euro("p", "102.26", "heat"))
    # Each 100.00 in leva is restated as 51.13.
    assert "2 102.26 102.26 EUR RF" in await run("list")
    assert "nobody (sample) pays 102.26 EUR" in await run("show", "block", f"--out={tmp_path}/bill.pdf")
    assert "102,26 EUR" in text((tmp_path / "bill.pdf").read_bytes())
    assert "0.00 EUR of the payment is left" in await run("pay", "block", "--payment=p")
    assert await verify(books.system) == []
