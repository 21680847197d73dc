from datetime import date

import pytest
from pydantic import ValidationError

from tests.ledger.paying import ISSUED, invoiced
from tests.support import rail
from tollbook.errors import Refusal
from tollbook.parties import Seller
from tollbook.periods import Period
from tollbook_app.verification import verify
from tollbook_cli.closing import CloseOptions, close_month
from tollbook_cli.regimes import REGIMES
from tollbook_invoicing.formats import render_ubl

SELLER = rail.setup()["sellers"][0]


async def test_a_draft_issues_nothing_and_flags_swings_and_vanished_accounts(books, capsys):
    issued = await invoiced(books, rail.setup("a", "b", "c"))
    await books.send([rail.run("x", "200", date="2019-04-02"), rail.run("y", account="c", date="2019-04-02")])
    await close_month(books.system, CloseOptions(Period("2019-04"), draft=True))
    flags = {
        row.split()[1]: row.split()[-1] for row in capsys.readouterr().out.splitlines() if row.startswith("bg-rail")
    }
    assert flags == {"a": "SWING", "b": "VANISHED", "c": "new"}
    assert await books.documents() == issued
    assert [d.number for d in await books.close("2019-04")] == ["0000000003", "0000000004"]


async def test_numbering_continues_an_earlier_system_and_is_shared_by_a_firms_regimes(books):
    documents = await invoiced(books, rail.setup() | {"sellers": [SELLER | {"next_number": "501"}]})
    assert {(d.issue_date, d.due_date) for d in documents} == {(ISSUED, date(2019, 5, 1))}
    sample = REGIMES["bg-energy"].sample(Period("2019-03"), 3)
    await books.load(sample.setup)
    await books.send(sample.events)
    documents += await books.close("2019-03")
    assert {d.regime for d in documents} == {"bg-rail", "bg-energy"}
    assert [int(d.number) for d in documents] == list(range(501, 501 + len(documents)))
    assert await verify(books.system) == []


async def test_a_change_of_vat_treatment_or_seller_credits_all_and_invoices_anew(books):
    await invoiced(books)
    a, b = rail.accounts("a", "b")
    a, b = (
        a | {"vat_treatment": "zero_rated", "vat_ground": "art. 30"},
        b | {"vat_treatment": "reverse_charge", "vat_ground": "art. 21"},
    )
    await books.load({"accounts": [a, b]})
    assert [(d.type, d.net, d.vat, d.vat_ground) for d in await books.close("2019-03")] == [
        ("credit_note", -100, -20, ""),
        ("invoice", 100, 0, "art. 30"),
        ("credit_note", -200, -40, ""),
        ("invoice", 200, 0, "art. 21"),
    ]
    assert await verify(books.system) == []
    await books.load(
        {"sellers": [SELLER | {"id": "other"}], "accounts": [a | {"seller": "other"}, b | {"seller": "seller"}]}
    )
    assert [(d.seller.id, d.net) for d in await books.close("2019-03")] == [("seller", -100), ("other", 100)]
    assert await verify(books.system) == []


async def test_annulling_replaces_a_document_with_its_later_notes_and_corrections_go_on(books):
    invoice, _ = await invoiced(books)
    rendered = render_ubl(invoice)

    async def annul(document, name):
        await books.load({"accounts": [rail.accounts("a")[0] | {"name": name}]})
        replacements = await books.finish(await books.gateway.annul(document.id, document.number, "name", "test"))
        assert await verify(books.system) == []
        return replacements

    await books.send([rail.run("r1", "150", revision="2")])
    [note] = await books.close("2019-03")
    [new_note] = await annul(note, "Second name")
    assert (new_note.replaces, new_note.corrects, new_note.buyer.name) == (note.number, invoice.number, "Second name")
    assert render_ubl((await books.documents())[0]) == rendered
    with pytest.raises(Refusal, match="already has the particulars"):
        await annul(new_note, "Second name")
    new_invoice, last_note = await annul(invoice, "Third name")
    assert (new_invoice.replaces, last_note.corrects, last_note.net) == (invoice.number, new_invoice.number, 50)
    await books.send([rail.run("r1", "90", revision="3")])
    [credit] = await books.close("2019-03")
    assert (credit.corrects, credit.net, credit.reason.en) == (new_invoice.number, -60, "Corrected quantities")
    assert await verify(books.system) == []


@pytest.mark.parametrize(
    "wrong", [{"vat_id": "BG175074751"}, {"vat_id": "175074752"}, {"iban": "BG81BNBG96611020345678"}]
)
def test_a_wrong_vat_id_or_iban_is_refused(wrong):
    with pytest.raises(ValidationError, match="is not a valid"):
        Seller.model_validate(SELLER | wrong)


def test_a_vat_id_of_a_country_without_known_rules_is_accepted():
    assert Seller.model_validate(SELLER | {"vat_id": "AE 100123456700003"}).vat_id == "AE100123456700003"
