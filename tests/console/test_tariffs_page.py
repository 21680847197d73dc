"""The console's page of tariffs."""

from tests.console.site import until
from tests.regimes.priced import component, energy_tariff


def test_each_seller_has_its_own_price_list_with_its_components(site):
    fee = component(price="0.0123", name="<b>Fee</b>")
    versions = [
        energy_tariff(seller="east"),
        energy_tariff("2019-01-01", "0.1", fee, seller="west", prices_include_vat=False),
    ]
    site.api.post("/v1/setup", json={"tariffs": versions}).raise_for_status()
    session = site.session(site.secret)

    def page(**query):
        return session.get("/tariffs", params={"regime": "bg-energy", **query}).raise_for_status().text

    west = until(lambda: "for seller west" in (text := page(seller="west")) and text)
    assert "without VAT" in west and "0.0123" in west and "&lt;b&gt;Fee" in west and "<b>Fee" not in west
    assert "VAT included, for seller east" in page() and "0.0123" not in page()
    assert "In force from 2000-01-01, in BGN, VAT included." in page(seller="")
