"""A month at negative prices, from its events to its documents and books."""

from tests.invoicing.en16931 import findings
from tests.invoicing.test_pdf import printed_totals, text
from tests.rating.asking import explained
from tests.regimes.ro_lt_checks import parties
from tests.regimes.test_ro_rating import TARIFF, purchase, reading, zones
from tollbook.formulas import evaluate
from tollbook_app.verification import verify
from tollbook_invoicing.formats import render_ubl
from tollbook_ro_traction import REGIME


async def test_a_negative_invoice_and_its_notes_are_valid_and_the_books_agree(books):
    await books.load(parties(REGIME, marfa={}) | {"tariffs": [TARIFF]})
    await books.send([reading("10"), *zones()])
    documents = []
    for revision, paid in enumerate(["-219.92", "180.08", "-319.92"], 1):  # P_L is −200, 200 and −300.
        kind, fields = purchase("1", paid)
        await books.send([(kind, fields | {"revision": str(revision)})])
        documents += await books.close("2019-07")
    # The regulated lines come to 1215.31.
    assert [(each.type, str(each.net), str(each.vat)) for each in documents] == [
        ("invoice", "-784.69", "-149.09"),
        ("debit_note", "4000.00", "760.00"),
        ("credit_note", "-5000.00", "-950.00"),
    ]
    for document in documents:
        assert findings(render_ubl(document)) == []
        assert printed_totals(document) == (document.net, document.vat, document.gross)
        assert all(
            evaluate(line.formula) == line.amount == round(line.quantity * line.unit_price, 2)
            for line in document.lines
        )
    assert "favour" in text(documents[0])
    assert "-219.92 lei paid" in str(await explained(books, documents[0]))
    assert await verify(books.system) == []
