from datetime import date
from decimal import Decimal

import pytest

from tests.regimes.test_bg_regimes import RAIL, by_code, only_hold, rate
from tollbook.events import InvalidEvent

TARIFF = {
    "regime": "bg-rail",
    "valid_from": "2019-01-01",
    "currency": "BGN",
    "base_rates": {"A": "2", "B": "1.6425"},
    "modulation": {
        "passenger": ["1.1", "1.2", "1.3", "1.4"],
        "freight": ["2.1", "2.2", "2.3", "2.4", "2.5", "2.6", "2.7"],
        "isolated": "0.9",
    },
    "out_of_group": "1.5",
    "electric_rate": "30",
    "unused_rate": "0.40",
}
DAY = {"account": "a", "date": "2019-03-10"}


def run(km="100", **fields):
    leg = {"train": "1", "segment": "freight", "gross_tonnes": "1000", "line_group": "A", "km": km}
    return "train-run", DAY | leg | fields


def plan(km, reason="annual", **fields):
    return "schedule-change", DAY | {"train": "1", "reason": reason, "km": km} | fields


def month_of(*facts, period="2019-03", tariffs=(TARIFF,)):
    return rate(RAIL, period, {"a": {}}, facts, tariffs=tariffs)


def unused(*facts, field="amount", **options):
    return list(by_code(month_of(*facts, **options), "a", "unused_capacity", field).values())


@pytest.mark.parametrize(
    ("segment", "edge", "on_it", "above_it"),
    [
        ("passenger", "150", "220.00", "240.00"),
        ("passenger", "300", "240.00", "260.00"),
        ("passenger", "600", "260.00", "280.00"),
        ("passenger", "1200", "280.00", "420.00"),
        ("freight", "150", "420.00", "440.00"),
        ("freight", "300", "440.00", "460.00"),
        ("freight", "600", "460.00", "480.00"),
        ("freight", "1200", "480.00", "500.00"),
        ("freight", "2400", "500.00", "520.00"),
        ("freight", "3000", "520.00", "540.00"),
        ("freight", "4000", "540.00", "810.00"),
        ("isolated", "4000", "180.00", "180.00"),
    ],
)
def test_a_weight_group_includes_its_upper_edge(segment, edge, on_it, above_it):
    for tonnes, amount in ((edge, on_it), (f"{edge}.001", above_it)):
        assert by_code(month_of(run(segment=segment, gross_tonnes=tonnes)), "a", "passage") == {"passage": amount}


@pytest.mark.parametrize(
    ("combined", "passage", "electric"),
    [("none", "480.00", "300.00"), ("containers", "432.00", "270.00"), ("road_vehicles", "336.00", "210.00")],
)
def test_combined_transport_reduces_passage_and_electric_supply(combined, passage, electric):
    energy = "energy-reading", DAY | {"locomotive": "44-1", "mwh": "10", "combined": combined}
    month = month_of(run(combined=combined), energy)
    assert by_code(month, "a", "passage") == {"passage": passage}
    assert by_code(month, "a", "electric_supply") == {"electric_supply": electric}


def test_only_freight_is_combined_transport():
    with pytest.raises(InvalidEvent, match="only a freight train"):
        month_of(run(segment="passenger", combined="containers"))


def test_kilometres_are_summed_before_the_one_rounding():
    # 10 × 0.001 km × 1.6425 × 2.4 = 0.03942, while each leg alone would round to nothing.
    assert by_code(month_of(*[run("0.001", line_group="b")] * 10), "a", "passage") == {"passage": "0.04"}


@pytest.mark.parametrize(
    ("run_km", "amounts"),
    [
        ("1100", []),
        ("1000", []),
        ("900", ["20.00"]),
        ("899", ["20.00", "0.30"]),
        ("800", ["20.00", "30.00"]),
        ("799", ["20.00", "30.00", "0.40"]),
        ("750", ["20.00", "30.00", "20.00"]),
        ("0", ["20.00", "30.00", "320.00"]),
    ],
)
def test_the_bands_of_unused_capacity_are_marginal(run_km, amounts):
    assert unused(plan("1000"), run(run_km)) == amounts


def test_the_plan_follows_its_changes_and_ad_hoc_runs_do_not_fill_it():
    changes = plan("300", "added"), plan("200", "released"), plan("50", "manager_added")
    facts = plan("1000"), *changes, plan("150", "manager_cancelled"), run("750"), run("500", ad_hoc="true")
    assert unused(*facts) == ["20.00", "30.00", "20.00"]


def test_a_range_counts_its_weekdays_in_each_month():
    weekends = plan("10", date="2019-02-23", until="2019-03-09", weekdays="67")
    assert unused(weekends, period="2019-02", field="quantity") == ["2", "2", "16"]
    assert unused(weekends, field="quantity") == ["3", "3", "24"]


def test_an_open_month_accrues_only_through_the_latest_run():
    daily = plan("100", date="2019-03-01", until="2019-03-31")
    charge = month_of(daily, run("950")).bills["a", "unused_capacity"].charge
    assert [line.quantity for line in charge.accruing(closed=False)] == [50]
    assert [line.quantity for line in charge.accruing(closed=True)] == [310, 310, 1530]
    assert month_of(daily).bills["a", "unused_capacity"].charge.accruing(closed=False) == ()


def test_runs_pay_the_rate_of_their_day_and_unused_capacity_that_of_the_last():
    later = TARIFF | {"valid_from": "2019-03-20", "base_rates": {"A": "3"}, "unused_rate": "1"}
    month = month_of(plan("220"), run(), run(date="2019-03-20"), tariffs=[TARIFF, later])
    assert [str(line.amount) for line in month.bills["a", "passage"].charge.lines] == ["480.00", "720.00"]
    assert by_code(month, "a", "unused_capacity") == {"unused_band_1": "10.00"}


def test_a_tariff_in_leva_does_not_reach_2026():
    late = run(date="2026-01-01")
    only_hold(month_of(late, period="2026-01"), "BGN", "EUR")
    in_euro = TARIFF | {"valid_from": "2026-01-01", "currency": "EUR"}
    assert month_of(late, period="2026-01", tariffs=[TARIFF, in_euro]).bills["a", "passage"].billing.currency == "EUR"


def test_an_unknown_line_group_waits():
    only_hold(month_of(run(line_group="Z")), "line_group Z", "A, B")


def test_a_long_line_group_still_fits_an_invoice_line():
    name = "Г" * 128
    month = month_of(run(line_group=name, combined="containers"), tariffs=[TARIFF | {"base_rates": {name: "2"}}])
    assert by_code(month, "a", "passage") == {"passage": "432.00"}


def test_the_price_list_has_every_rate_that_a_run_can_pay():
    prices = list(RAIL.price_list(RAIL.tariff.model_validate(TARIFF), date(2019, 3, 10)))
    weights = {"passenger": [150, 300, 600, 1200, 1201], "freight": [150, 300, 600, 1200, 2400, 3000, 4000, 4001]}
    runs = [
        run(segment=segment, combined=combined, gross_tonnes=tonnes, line_group=line_group)
        for segment in ("passenger", "freight", "isolated")
        for combined in (["none", "containers", "road_vehicles"] if segment == "freight" else ["none"])
        for tonnes in weights.get(segment, [80])
        for line_group in "AB"
    ]
    lines = [month_of(fact).bills["a", "passage"].charge.lines[0] for fact in runs]
    assert [(price.value, price.clause) for price in prices[:-6]] == [(line.unit_price, line.clause) for line in lines]
    assert [price.value for price in prices[-6:]] == [Decimal(rate) for rate in ("30", "27", "21", "0.2", "0.3", "0.4")]
    assert len({(price.section, price.item, price.variant) for price in prices}) == len(prices)
