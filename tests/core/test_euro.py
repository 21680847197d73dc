"""The changeover from BGN to EUR: tariffs, and the prices in contracts."""

from decimal import Decimal
from typing import ClassVar

import pytest

from tollbook.conversion import rates_of, to_euro
from tollbook.countries import COUNTRIES
from tollbook.fields import Model, Quantity, Rate
from tollbook.notebook import rate_month
from tollbook.periods import Period
from tollbook.samples import sample_account, sample_seller
from tollbook_cli.regimes import REGIMES

ENERGY = REGIMES["bg-energy"]


class Band(Model):
    up_to: Quantity
    price: Rate


class Law(Model):
    stamp_duty: Rate


class Toll(Model):
    currency: str
    factor: Quantity
    minimum: Rate | None = None
    by_road: dict[str, Rate | Band]
    bands: tuple[Band, ...]
    stamp_duty: Rate | None = None
    rules: ClassVar[Law] = Law(stamp_duty="19.5583")


def test_every_rate_is_divided_by_the_full_rate_and_no_factor_is():
    band = {"up_to": "1.95583", "price": "1000000"}
    toll = Toll(currency="BGN", factor="1.95583", minimum="1.95583", by_road={"a": "0.086", "b": band}, bands=[band])
    # 1,000,000 ÷ 1.95583 = 511,291.881196…, where 1.9558 would give 511,299.72. 0.086 ÷ 1.95583 = 0.043971…
    in_euro = {"up_to": "1.95583", "price": "511291.8812"}
    assert to_euro(COUNTRIES["BG"]).of(toll) == {
        "currency": "EUR",
        "factor": "1.95583",
        "minimum": "1.00",
        "by_road": {"a": "0.04397", "b": in_euro},
        "bands": [in_euro],
        "stamp_duty": "10.00",
    }


def test_half_of_the_last_decimal_goes_up():
    # 0.00977915 ÷ 1.95583 is exactly 0.005.
    assert to_euro(COUNTRIES["BG"], 2).of(Band(up_to=1, price="0.00977915"))["price"] == "0.01"


@pytest.mark.parametrize("name", ["bg-rail", "bg-energy"])
def test_every_price_of_a_converted_tariff_is_the_old_one_in_euro(name):
    regime = REGIMES[name]
    old = regime.tariff.model_validate(regime.sample(Period("2025-01"), 3).setup["tariffs"][-1])
    new = regime.tariff.model_validate(to_euro(regime.country, 12).of(old))
    assert rates_of(old).keys() == rates_of(new).keys() != set()
    for was, now in zip(*(regime.price_list(each, old.valid_from) for each in (old, new)), strict=True):
        per_euro = 1 if was.unit == "%" else Decimal("1.95583")
        assert abs(now.value * per_euro - was.value) < Decimal("1e-10")


def month_with(product, period, **currency):
    day = {"date": f"{period}-28"}
    terms, events = {
        "heat": (
            {"contract_price": "60"},
            [
                ("bg-energy.heat-reading", {"id": "1", "substation": "s", "mwh": "2", **day}),
                ("bg-energy.dwelling", {"id": "2", "substation": "s", "account": "a", "share": "1", **day}),
            ],
        ),
        "electricity": (
            {"use": "business", "scales": "1", "voltage": "low", "permitted_kw": "1", "requested_export_price": "60"},
            [("bg-energy.requested-export", {"id": "1", "account": "a", "requested_kvarh": "2", **day})],
        ),
    }[product]
    setup = {
        "sellers": [sample_seller("bg-energy", "BG", "Seller")],
        "accounts": [sample_account("bg-energy", "BG", "a", "A", 1) | {"terms": {product: terms | currency}}],
        "substations": [{"id": "s", "allocation": "volume"}],
        "tariffs": [{"regime": "bg-energy", "valid_from": "2026-01-01", "currency": "EUR"}],
    }
    month = rate_month(ENERGY, setup, events, period)
    return [abs(bill.totals().gross) for bill in month.bills.values()], month.holds, month.warnings


@pytest.mark.parametrize("product", ["heat", "electricity"])
class TestAPriceInAContract:
    @pytest.mark.parametrize(("period", "currency"), [("2026-01", "BGN"), ("2025-12", "EUR")])
    def test_waits_in_a_month_of_another_currency(self, product, period, currency):
        amounts, (hold,), _ = month_with(product, period, currency=currency)
        assert not amounts and f"of account a is in {currency}, but {period} is billed in" in hold

    @pytest.mark.parametrize(("period", "stated"), [("2025-12", "BGN"), ("2026-01", "EUR"), ("2025-12", None)])
    def test_is_billed_in_its_own_currency(self, product, period, stated):
        assert month_with(product, period, currency=stated) == ([120], [], [])

    def test_without_a_currency_is_billed_in_euro_with_a_warning(self, product):
        amounts, holds, (warning,) = month_with(product, "2026-01")
        assert (amounts, holds) == ([120], []) and f"set terms.{product}.currency to EUR" in warning
