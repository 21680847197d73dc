"""Components, net prices and sellers' tariffs through the services, from loading to the documents' files."""

import yaml

from tests.invoicing.en16931 import findings
from tests.rating.asking import explained, simulated
from tests.regimes.priced import account, component, energy_setup, energy_tariff, reading
from tests.regimes.ro_lt_checks import starter
from tests.support import rail
from tests.support.books import sums
from tollbook_app.tariffs import doubts, doubts_in_books, from_file
from tollbook_invoicing.formats import render_pdf, render_ubl
from tollbook_ro_traction import REGIME as TRACTION

SELLERS = ("east", "west")


def version(seller, day, *components, **more):
    return energy_tariff("2026-01-01", day, *components, seller=seller, **more)


async def test_each_sellers_tariff_is_stored_corrected_and_explained_on_its_own(books):
    accounts = [account(name, seller=name) for name in SELLERS]
    await books.load(energy_setup(version("east", "0.12"), version("west", "0.24"), sellers=SELLERS, accounts=accounts))
    await books.send([reading("2026-03-31", account=name) for name in SELLERS])
    assert [str(each.gross) for each in await books.close("2026-03")] == ["12.00", "24.00"]

    fees = component("relief", "-0.02"), component("standing", "3", "month")
    proposal = version("east", "0.12", *fees, prices_include_vat="false")
    assert [(row.name, row.change) for row in (await simulated(books, proposal)).accounts] == [("east", 3), ("west", 0)]

    await books.load({"tariffs": [proposal]})
    credit, invoice = await books.close("2026-03")
    assert [(d.type, d.account, str(d.gross)) for d in (credit, invoice)] == [
        ("credit_note", "east", "-12.00"),
        ("invoice", "east", "15.60"),
    ]
    assert [findings(render_ubl(each)) for each in (credit, invoice)] == [[], []]
    assert b'unitCode="MON"' in render_ubl(invoice) and render_pdf(invoice).startswith(b"%PDF")
    for line in (await explained(books, invoice)).lines:
        assert line.recomputed == line.line.amount and line.facts.total == 1

    await books.load({"tariffs": [version("west", "0.36", note="Corrected")]})
    (note,) = await books.close("2026-03")
    explanation = await explained(books, note)
    assert (note.account, str(note.gross), explanation.lines[-1].tariff_note) == ("west", "12.00", "Corrected")
    assert [change.text for change in explanation.setup_changes] == ["The tariff version of 2026-01-01 was replaced."]

    await books.load({"accounts": [account("east", seller="west")]})
    await books.close("2026-03")
    assert sums(await books.documents())["2026-03", "east", "electricity", "net"] == 30


async def test_a_charge_by_tonne_km_reaches_runs_that_were_rated_before_it(books):
    await books.load(rail.setup())
    await books.send([rail.run("1")])
    await books.close("2019-03")
    await books.load({"tariffs": [rail.tariff(components=[component("wear", "0.002", "gross_tonne_km", "passage")])]})
    assert rail.brief(await books.close("2019-03")) == [("debit_note", "a", "20.00")]


async def test_check_and_load_warn_of_a_supply_fee_that_changes_within_a_year(books, tmp_path):
    setup = starter(TRACTION)[0]
    (first,) = setup["tariffs"]
    later = [
        first | {"valid_from": day, "supply_fee": fee} for day, fee in (("2019-07-01", "21"), ("2020-01-01", "22"))
    ]
    (tmp_path / "t.yaml").write_text(yaml.safe_dump({"tariffs": [first, *later]}), "utf-8")
    (doubt,) = doubts(*from_file(tmp_path / "t.yaml"))
    assert doubt.startswith("supply_fee goes from 19.92 to 21 on 2019-07-01")

    await books.load(setup)
    await books.load({"tariffs": [*later, first | {"seller": "suplier"}]})
    fee, seller = await doubts_in_books(books.system, TRACTION)
    assert doubt in fee and seller.endswith("names seller suplier, which is not set up; did you mean supplier?")
