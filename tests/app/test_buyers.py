"""A document names whoever was supplied, and brings forward only what that party owes."""

from datetime import date
from decimal import Decimal

import pytest
from msgspec.structs import replace

from tests.ledger.paying import pay, payment, states
from tests.support import rail
from tollbook.adjustments import PayOut, WriteOff
from tollbook.buyers import Holders
from tollbook.documents import Party, PostalAddress
from tollbook.errors import Refusal
from tollbook.messages import BillRun, Cut, Owed, Receivables
from tollbook.periods import Period
from tollbook_app import adjusting
from tollbook_invoicing.balances import Balances
from tollbook_invoicing.parties import holders

day = date.fromisoformat
FIRST = Party("a", "First", PostalAddress("Street 1", "Sofia", "BG"), "BG990000119")
FIRM, HOUSEHOLD = replace(FIRST, company_id="990000119"), replace(FIRST, vat_id=None)


@pytest.mark.parametrize(
    ("supplied", "changes", "is_used"),
    [
        (FIRST, {"name": "Renamed"}, True),
        (FIRST, {"vat_id": "BG990000215"}, False),
        (FIRST, {"name": "Renamed", "vat_id": None, "company_id": "990000119"}, True),
        (FIRST, {"name": "Next", "vat_id": None}, False),
        (FIRM, {"name": "Next", "vat_id": "BG990000215"}, False),
        (FIRM, {"vat_id": "BG990000215"}, True),
        (FIRM, {"company_id": "990000215"}, False),
        (HOUSEHOLD, {"name": "Next"}, False),
        (HOUSEHOLD, {"address": PostalAddress("Street 2", "Sofia", "BG")}, False),
        (HOUSEHOLD, {"email": "a@example.com"}, True),
    ],
)
def test_later_particulars_are_used_only_for_the_same_party(supplied, changes, is_used):
    later = replace(supplied, **changes)
    held, march = Holders([(date.min, supplied), (day("2019-04-01"), later)]), Period("2019-03")
    assert held.buyer(march, day("2019-04-03")) == (later if is_used else supplied)
    assert held.buyer(march, day("2019-03-31")) == supplied


def tenant(valid_from=None):
    """Its company id is still the first tenant's, as after a table with only these two columns."""
    account = rail.accounts("a")[0] | {"name": "Next", "vat_id": "BG990000215"}
    return {"accounts": [account | ({"valid_from": valid_from} if valid_from else {})]}


async def bill(books, period, on, km="100", revision="1"):
    await books.send([rail.run(period, km, date=f"{period}-05", revision=revision)])
    request = await books.gateway.close(Period(period), "test", issue_date=day(on))
    [document] = await books.finish(request)
    return document, " ".join((await books.gateway.wait(request)).details)


async def test_the_next_tenant_gets_neither_the_documents_nor_the_debts_of_the_first(books):
    await books.load(rail.setup("a"))
    await books.load(tenant("2019-04-01"))
    february, _ = await bill(books, "2019-02", "2019-03-03")
    march, _ = await bill(books, "2019-03", "2019-04-03")
    note, warned = await bill(books, "2019-02", "2019-04-10", "75", "2")
    april, _ = await bill(books, "2019-04", "2019-05-03")
    issued = [(d.buyer.name.split()[0], d.brought_forward) for d in (february, march, note, april)]
    assert (issued, warned) == ([("a", 0), ("a", 120), ("a", 240), ("Next", 0)], "")
    with pytest.raises(Refusal, match="correct those that hold in 2019-03"):
        await books.finish(await books.gateway.annul(march.id, march.number, "name", "test"))


async def test_a_note_goes_to_the_buyer_of_its_invoice_until_that_is_annulled(books):
    await books.load(rail.setup("a"))
    invoice, _ = await bill(books, "2019-03", "2019-04-03")
    await books.load(tenant())
    note, warned = await bill(books, "2019-03", "2019-04-10", "75", "2")
    assert (note.buyer, note.brought_forward) == (invoice.buyer, None)
    assert f"not the party set up for 2019-03: {invoice.number}" in warned
    with pytest.raises(Refusal, match=f"annul {invoice.number}"):
        await books.finish(await books.gateway.annul(note.id, note.number, "name", "test"))
    new = await books.finish(await books.gateway.annul(invoice.id, invoice.number, "name", "test", day("2019-04-11")))
    april, _ = await bill(books, "2019-04", "2019-05-03")
    assert ([d.buyer.name for d in new], april.brought_forward) == (["Next", "Next"], 90)


async def test_a_change_of_party_within_a_month_is_a_finding(books):
    await books.load(rail.setup())
    await books.load(tenant("2019-03-15"))
    await books.load({"accounts": [rail.accounts("a", "b")[1] | {"name": "Renamed", "valid_from": "2019-03-10"}]})
    await books.send([rail.run("r1"), rail.run("r2", account="b")])
    with pytest.raises(Refusal, match="account a passes to Next within 2019-03"):
        await books.close("2019-03", strict=True)
    assert [d.buyer.name for d in await books.close("2019-03", strict=True, except_held=True)] == ["Renamed"]
    assert [d.buyer.name for d in await books.close("2019-03")] == ["Next"]


async def test_the_balance_has_the_payments_up_to_the_day_and_what_the_ledger_has_yet_to_post(books):
    await books.load(rail.setup("a"))
    february, _ = await bill(books, "2019-02", "2019-03-03")
    await pay(
        books, payment("p", "50", february.number, "2019-03-20"), payment("q", "7", february.number, "2019-04-20")
    )
    march, _ = await bill(books, "2019-03", "2019-04-03")
    assert march.brought_forward == 70

    behind = {"a": Receivables(february.id, (Owed(february.seller.id, "2019-02", "BGN", Decimal(70)),))}
    run = BillRun(1, Cut("r", (), 0), "bg-rail", 0, 0, [], receivables=behind)
    async with (await books.system.invoicing()).store.read() as db:
        balances, held = await Balances.of(db, run, ["a"], day("2019-05-03")), await holders(db, "bg-rail", ["a"])
    assert balances.before(march, held["a"]) == 190
    assert str(balances.before(replace(march, currency="EUR"), held["a"])) == "97.15"


async def test_the_balance_is_the_ledgers_and_the_next_party_gets_none_of_it(books):
    async def ask(use_case, asked):
        await use_case(books.gateway, books.gateway.wait, "test", asked)

    await books.load(rail.setup("a"))
    january, _ = await bill(books, "2019-01", "2019-02-03")
    await ask(adjusting.write_off, WriteOff(number="1", amount=Decimal(20), booked_on=day("2019-02-10"), reason="x"))
    await pay(books, payment("p", "400", january.number, "2019-02-20"))
    await ask(adjusting.pay_out, PayOut(account="a", amount=Decimal(50), booked_on=day("2019-02-25")))
    february, _ = await bill(books, "2019-02", "2019-03-03")
    await books.load(tenant("2019-03-01"))
    march, _ = await bill(books, "2019-03", "2019-04-03")
    assert (february.brought_forward, march.brought_forward, march.held_since) == (-250, 0, "2019-03")
    assert (await states(books))["p"] == ("excess", 130, {"1": 100, "2": 120})


async def test_a_replacement_to_the_next_party_takes_none_of_the_first_ones_credit(books):
    await books.load(rail.setup("a"))
    february, _ = await bill(books, "2019-02", "2019-03-03")
    await pay(books, payment("p", "200", february.number, "2019-03-20"))
    march, _ = await bill(books, "2019-03", "2019-04-03")
    await books.load(tenant("2019-03-01"))
    [new] = await books.finish(await books.gateway.annul(march.id, march.number, "tenant", "test", day("2019-04-05")))
    assert (await states(books))["p"] == ("excess", 80, {"1": 120})
    assert (new.buyer.name, new.held_since) == ("Next", "2019-03")


@pytest.mark.parametrize("paid", ["50", "200"], ids=["debt", "credit"])
async def test_a_party_that_is_loaded_over_another_is_warned_of_and_brings_nothing_forward(books, paid):
    await books.load(rail.setup("a"))
    january, _ = await bill(books, "2019-01", "2019-02-03")
    await pay(books, payment("p", paid, january.number, "2019-02-20"))
    await books.load(tenant())
    for period, on in ("2019-02", "2019-03-03"), ("2019-03", "2019-04-03"):
        invoice, warned = await bill(books, period, on, "10")
        assert (invoice.brought_forward, invoice.left_to_pay) == (None, 12)
        assert f"account a is set up as another party than the buyer of {january.number}," in warned

    await books.load(rail.setup("a"))
    await books.load(tenant("2019-02-01"))
    april, warned = await bill(books, "2019-04", "2019-05-03")
    assert (april.held_since, warned) == ("2019-02", "")
    await books.load({"accounts": [tenant("2019-02-01")["accounts"][0] | {"name": "Renamed"}]})
    may, warned = await bill(books, "2019-05", "2019-06-03")
    assert (may.brought_forward, warned) == (12 + 12 + 120, "")
