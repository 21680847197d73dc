"""The agent's commission as a self-billed invoice (art. 24(4)). The amounts are worked by hand."""

import pytest

from tests.regimes.priced import account, energy_setup, energy_tariff, heat, month_of, totals

KIND, IBAN = "self_billed_commission", "BG80BNBG96611020345678"


def building(*tariffs, mode="self_billed", **agent):
    """The agent also lives in the building."""
    own = {name: value for name, value in (account("agent", iban=IBAN) | agent).items() if value is not None}
    setup = energy_setup(*tariffs, accounts=[account("home"), own])
    setup["substations"][0] |= {"commission": mode} if mode else {}
    return setup


def earned(percent="5", day="2019-03-31", **more):
    fields = {"id": "c", "substation": "block", "account": "agent", "date": day, "ground": "timely_payment"}
    return "bg-energy.agent-commission", fields | {"percent": percent} | more


def march(setup):
    return month_of(setup, [*heat("2019-03-31", "20", "home", "agent"), earned()])


def test_the_agent_gets_the_same_money_either_way_and_its_own_heat_is_billed_as_ever():
    # Two bills of 10 MWh × 36.41 are 728.20, and 5% of that is 36.41.
    credited, self_billed = march(building(mode=None)), march(building())
    assert totals(credited, "agent", "agent_commission") == ("-30.34", "-6.07", "-36.41")
    assert totals(self_billed, "agent", KIND) == ("-30.34", "-6.07", "-36.41")
    assert ("agent", "agent_commission") not in self_billed.bills
    assert totals(self_billed, "agent", "heat") == ("303.42", "60.68", "364.10")


def test_an_agent_without_a_vat_id_charges_no_vat():
    month = march(building(vat_id=None))
    assert totals(month, "agent", KIND) == ("-36.41", "0.00", "-36.41")
    assert month.bills["agent", KIND].billing.vat_treatment == "outside_scope"
    assert totals(month, "agent", "heat") == ("303.42", "60.68", "364.10")


def test_it_is_taken_of_the_amount_due_and_bears_the_standard_rate_whatever_heat_bears():
    month = march(building(energy_tariff(heat="100", prices_include_vat="false", vat_rate="0.09")))
    # 2 × 1,000.00 × 1.09 = 2,180.00, of which 5% is 109.00 with VAT at 20%.
    assert totals(month, "home", "heat") == ("1000.00", "90.00", "1090.00")
    assert totals(month, "agent", KIND) == ("-90.83", "-18.17", "-109.00")


@pytest.mark.parametrize(
    ("agent", "cause"), [({"iban": None}, "has no iban"), ({"vat_id": "DE136695976"}, "has a foreign VAT id")]
)
def test_an_agent_that_cannot_be_self_billed_holds_the_close(agent, cause):
    [hold] = march(building(**agent)).holds
    assert "account agent" in hold
    assert cause in hold


def test_an_invoice_for_two_buildings_is_on_the_collective_bill_of_neither():
    setup = building()
    setup["substations"] = [
        {"id": name, "allocation": "volume", "collecting_agent": "agent"} for name in ("block", "z")
    ]
    other = [(kind, row | {"id": f"z{row['id']}", "substation": "z"}) for kind, row in heat("2019-03-31", "1", "home")]
    bills = month_of(setup, [*heat("2019-03-31", "2", "home", "agent"), *other]).bills
    assert bills["home", "heat"].charge.collective is None
    assert bills["agent", "heat"].charge.collective.subject == "substation:block"
