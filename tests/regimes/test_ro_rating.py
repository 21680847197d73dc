"""The pooled delivery price and the regulated lines of Romanian traction current."""

from decimal import Decimal
from itertools import islice
from random import Random

import pytest

from tests.regimes.ro_lt_checks import by_code, lines, parties, rate, starter, sums_of
from tollbook.events import InvalidEvent
from tollbook.periods import Period
from tollbook_ro_traction import REGIME

TARIFF = {
    "regime": "ro-traction",
    "valid_from": "2019-01-01",
    "currency": "RON",
    "supply_fee": "19.92",
    "grid_injection": "1.18",
    "distribution": "17.64",
    "transmission": "15.73",
    "system_services": "13.21",
    "cogeneration": "11.90",
    "certificate_quota": "0.433",
    "certificate_price": "137.2531",
    "excise": "2.44",
}


def reading(mwh, day="2019-07-03", account="marfa"):
    fields = {"id": f"{account}{day}", "account": account, "date": day, "locomotive": "40-0712", "mwh": mwh}
    return "ro-traction.energy-reading", fields


def purchase(mwh, cost, market="PZU", day="2019-07-01"):
    return "ro-traction.purchase", {"id": f"{market}{day}", "date": day, "market": market, "mwh": mwh, "cost": cost}


def cost(item, amount, **more):
    return "ro-traction.supply-cost", {"id": item, "date": "2019-07-31", "item": item, "amount": amount} | more


def zones(mwh="125", names="12345678", day="2019-07-31"):
    return [("ro-traction.zone-consumption", {"id": f"{z}{day}", "date": day, "zone": z, "mwh": mwh}) for z in names]


def july(events, *tariffs):
    setup = parties(REGIME, marfa={}, regio={}) | {"tariffs": [TARIFF | changes for changes in tariffs or [{}]]}
    return rate(REGIME, setup, events, "2019-07")


def delivery_price(month, account="marfa"):
    return str(lines(month, account)["energy"].unit_price)


def test_a_month_with_a_change_of_rates_bills_to_the_cent():
    events = [
        *(reading("1250.375"), reading("980.5", "2019-07-16")),
        *(purchase("70000", "17150000", "PCCB-LE"), purchase("26500.5", "7393639.50")),
        purchase("1200", "372480.12", "Pi"),
        *(cost("balancing", "812345.67"), cost("market", "48210"), cost("reactive", "301877.40")),
        *zones("12208.975"),
    ]
    month = july(events, {}, {"valid_from": "2019-07-16", "distribution": "18.32", "cogeneration": "15.64"})
    assert by_code(month, "marfa") == {
        "energy": "639926.49",
        "grid_injection": "2632.43",
        "distribution": "40019.38",
        "transmission": "35091.67",
        "system_services": "29469.86",
        "cogeneration": "30214.48",
        "green_certificates": "132582.23",
        "excise": "5443.34",
    }
    assert len(lines(month, "marfa")) == 1 + 2 * 7
    assert month.bills["marfa", "traction_current"].totals().gross == Decimal("1089302.06")


def test_each_part_is_rounded_before_the_five_are_added_and_the_invoice_shows_them():
    # 200.005, 1.005, 2.005 and 3.005 each go up a half cent, so P_L is 225.96 and not 225.94.
    costs = [cost("balancing", "1005"), cost("market", "2005"), cost("reactive", "3005")]
    month = july([reading("10"), purchase("1000", "200005"), *costs, *zones()])
    five = ["200.01", "1.01", "2.01", "3.01", "19.92"]
    (remark,) = month.bills["marfa", "traction_current"].charge.remarks
    assert delivery_price(month) == "225.96"
    assert all(part in remark.en and part.replace(".", ",") in remark.local for part in five)
    assert [str(figure.value) for figure in month.rated["marfa"][0].figures] == five
    assert {source.key[0] for source in lines(month, "marfa")["energy"].borrowed} == {"purchase", "cost", "zone"}


def test_a_revised_cost_reprices_every_operator():
    events = [reading("10"), reading("1", account="regio"), purchase("1", "200"), cost("balancing", "5000"), *zones()]
    before, after = july(events), july([*events, cost("balancing", "-1005", revision="2")])
    assert delivery_price(before) == delivery_price(before, "regio") == "224.92"
    assert delivery_price(after) == delivery_price(after, "regio") == "218.91"


def test_the_fee_and_the_quota_are_those_of_the_last_day_and_the_certificate_price_that_of_the_reading():
    later = {"valid_from": "2019-07-31", "supply_fee": "25", "certificate_quota": "0.5", "certificate_price": "999"}
    month = july([reading("1000"), purchase("1", "200"), *zones()], {}, later)
    assert delivery_price(month) == "225.00"
    assert by_code(month, "marfa")["green_certificates"] == "68626.55"  # 1000 × 0.5 × 137.2531


def test_a_negative_delivery_price_credits_by_a_negative_quantity():
    line = lines(july([reading("10"), purchase("1", "10"), cost("balancing", "-50000"), *zones()]), "marfa")["energy"]
    assert (line.quantity, line.unit_price, line.amount) == (-10, Decimal("20.08"), Decimal("-200.80"))


@pytest.mark.parametrize(
    ("mwh", "paid", "price"),
    [("100", "-5000", "374.92"), ("-100", "-30000", "432.42"), ("-100", "800", "470.92"), ("0", "-900", "418.92")],
    ids=["bought at a negative price", "sold back", "sold back at a negative price", "a refund"],
)
def test_a_purchase_may_have_either_sign(mwh, paid, price):
    month = july([reading("10"), purchase("900", "360000", "PCCB-LE"), purchase(mwh, paid), *zones()])
    assert (delivery_price(month), list(month.holds), list(month.warnings)) == (price, [], [])
    assert ("100 MWh sold back" in lines(month, "marfa")["energy"].steps[0]) == (mwh == "-100")


@pytest.mark.parametrize("sold", ["-900", "-901"])
def test_selling_back_all_that_was_bought_holds_the_close(sold):
    month = july([reading("10"), purchase("900", "360000", "PCCB-LE"), purchase(sold, "-400000"), *zones()])
    (hold,) = month.holds
    assert f"900 MWh were bought and {sold[1:]} sold" in hold
    assert delivery_price(month) == "19.92"


def test_a_month_of_negative_purchases_is_billed_with_a_warning():
    month = july([reading("10"), purchase("1000", "-25125"), *zones()])
    assert by_code(month, "marfa")["energy"] == "-52.10"  # 10 × (−25.13 + 19.92)
    assert "check the signs" in month.warnings[0] and not month.holds


def test_missing_zones_hold_the_close_by_name_while_charges_accrue():
    month = july([reading("10"), purchase("1", "200"), cost("market", "750"), *zones(names="123457")])
    (hold,) = month.holds
    assert "zone 6, zone 8" in hold
    assert month.rated["marfa"][0].provisional
    assert delivery_price(month) == "220.92"


def test_the_month_before_stands_in_for_what_is_missing_and_for_nothing_else():
    june = [purchase("1", "300", day="2019-06-30"), *zones("250", day="2019-06-30")]
    early = july([*june, reading("10"), cost("market", "1500"), *zones(names="1234")])
    assert delivery_price(early) == "320.92"  # 300 + 1500 ÷ (4 × 125 + 4 × 250) + 19.92
    assert len(early.holds) == 2 and "purchase" in early.holds[0]
    complete = [reading("10"), purchase("1", "200"), cost("market", "1500"), *zones()]
    assert july(june + complete) == july(complete)


def test_a_zone_that_took_nothing_has_reported():
    month = july([reading("10"), purchase("1", "200"), *zones(names="1234567"), *zones("0", "8")])
    assert not month.holds and not month.rated["marfa"][0].provisional


@pytest.mark.parametrize(
    ("pool", "word"), [([purchase("0", "5"), *zones()], "purchase"), ([purchase("1", "5"), *zones("0")], "zones")]
)
def test_a_zero_divisor_holds_the_close(pool, word):
    (hold,) = july([reading("10"), *pool]).holds
    assert word in hold


def test_a_month_with_nothing_to_bill_holds_nothing():
    month = july([reading("0"), cost("market", "5"), *zones(names="12")])
    assert not month.holds and not month.bills


def test_an_unlisted_market_or_zone_waits_for_a_tariff_that_lists_it():
    events = [reading("10"), purchase("1", "200", "pc otc"), *zones(names=["Brașov"])]
    waiting = july(events)
    assert any("market PC-OTC" in hold for hold in waiting.holds)
    assert any("zone BRASOV" in hold for hold in waiting.holds)
    assert not july(events, {"markets": ["PC-OTC"], "zones": ["BRASOV"]}).holds


def test_a_waiting_purchase_keeps_the_price_provisional():
    month = july([reading("10"), purchase("1", "200"), purchase("1", "900", "OTC"), *zones()])
    assert month.rated["marfa"][0].provisional


def test_a_reading_before_the_first_tariff_waits():
    assert "tariff" in july([reading("10")], {"valid_from": "2019-07-04"}).holds[0]


@pytest.mark.parametrize(
    ("event", "field"),
    [(reading("-1"), "mwh"), (purchase("1", "-1e15"), "cost"), (cost("lunch", "5"), "item"), (zones("-1")[0], "mwh")],
)
def test_impossible_input_is_refused_by_its_field(event, field):
    with pytest.raises(InvalidEvent, match=f"^{field}: "):
        july([event])


def test_order_and_duplicates_change_nothing():
    sample = REGIME.sample(Period("2019-07"), 3)
    events = list(sample.events)
    shuffled = Random(1).sample(events * 2, len(events) * 2)
    assert rate(REGIME, sample.setup, shuffled, "2019-07") == rate(REGIME, sample.setup, events, "2019-07")
    assert len(sums_of(REGIME, sample.setup, events)["account:marfa", "2019-07"]) == 1


@pytest.mark.parametrize("period", [f"{2017 + n}-{n % 12 + 1:02}" for n in range(14)])
def test_the_sample_closes(period):
    month = rate(REGIME, *REGIME.sample(Period(period), 4), period)
    assert not month.holds and len(month.bills) == 4


def test_the_sample_is_the_same_every_time():
    first, second = (list(islice(REGIME.sample(Period("2020-02"), 3).events, 50)) for _ in range(2))
    assert first == second


def test_the_starter_files_bill_july_2019():
    month = rate(REGIME, *starter(REGIME), "2019-07")
    assert not month.holds and len(month.bills) == 2
