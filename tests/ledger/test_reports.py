import asyncio
import json
from collections import Counter
from decimal import Decimal

from beancount import loader
from beancount.core.data import Transaction

from tests.ledger.paying import EXAMPLES, invoiced, pay, payment
from tests.support import rail
from tests.support.command import tollbook, where
from tollbook_ledger.reports.beancount import component

ODD = 'Б "1"\\; =x'


def test_different_ids_stay_different_in_beancount():
    ids = ["a", "A", "a b", "a-b", "a-20-b", "xx-a", "XX-A", "б", "Б", "a:b", "-a"]
    assert len(set(map(component, ids))) == len(ids)


async def test_beancount_accepts_the_export_and_agrees_with_the_reports(books, embedded_settings):
    async def run(*arguments):
        return (await asyncio.to_thread(tollbook, *arguments, *where(embedded_settings))).stdout

    await invoiced(books, rail.setup("a", ODD), ODD)
    assert json.loads(await run("payments", "import", EXAMPLES / "payments.csv", "--json"))[0]["unassigned"] == 1
    await pay(books, payment("euro", "10", "0000000002", "2026-01-05", "EUR", payer=ODD))
    entries, errors, _ = loader.load_string(await run("export", "--format", "beancount"))
    assert errors == []
    transactions = [entry for entry in entries if isinstance(entry, Transaction)]
    assert {entry.payee for entry in transactions} == {"", "a", ODD}
    theirs, ours = Counter(), Counter()
    for posting in (posting for entry in transactions for posting in entry.postings):
        theirs[posting.account.split(":")[1].lower(), posting.units.currency] += posting.units.number
    for row in json.loads(await run("trial-balance", "--json")):
        ours[row["ledger_account"], row["currency"]] += Decimal(row["debit"]) - Decimal(row["credit"])
    assert theirs == ours
    assert (ours["receivables", "EUR"], ours["vat", "BGN"]) == (Decimal("61.58"), -60)
    [aged] = json.loads(await run("receivables", "--as-of", "2019-06-01", "--json"))
    assert (aged["account"], aged["days_31_60"], aged["balance"]) == (ODD, "140.00", "140.00")
