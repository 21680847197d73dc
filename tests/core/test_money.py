from datetime import date
from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tollbook.countries import COUNTRIES
from tollbook.law import in_force
from tollbook.money import cents, plain, totals
from tollbook.periods import Period, periods_between

amounts = st.decimals(min_value=-(10**15), max_value=10**15, places=2)


@pytest.mark.parametrize(("value", "result"), [("25.125", "25.13"), ("-25.125", "-25.13"), ("-0.004", "0.00")])
def test_halves_round_away_from_zero_and_nothing_rounds_to_minus_zero(value, result):
    assert str(cents(Decimal(value))) == result


@pytest.mark.parametrize(("value", "text"), [("1E+3", "1000"), ("2.500", "2.5"), ("1E-8", "0.00000001"), ("-0.0", "0")])
def test_numbers_are_written_without_an_exponent(value, text):
    assert plain(Decimal(value)) == text


@settings(derandomize=True, deadline=None, database=None)
@given(st.lists(amounts, max_size=20), st.booleans())
def test_a_reversal_is_the_exact_negative_of_its_invoice(lines, included):
    invoice = totals(lines, Decimal("0.21"), prices_include_vat=included)
    assert invoice.net + invoice.vat == invoice.gross
    assert (invoice.gross if included else invoice.net) == sum(lines)
    assert totals([-x for x in lines], Decimal("0.21"), prices_include_vat=included) == tuple(-x for x in invoice)


@pytest.mark.parametrize(
    ("day", "rate"), [("2016-12-31", "0.20"), ("2017-01-01", "0.19"), ("2025-07-31", "0.19"), ("2025-08-01", "0.21")]
)
def test_romanian_vat_follows_its_history(day, rate):
    assert in_force(COUNTRIES["RO"].vat, date.fromisoformat(day)).value == Decimal(rate)


def test_months_run_over_a_new_year_and_a_leap_day():
    assert periods_between(date(2019, 12, 31), date(2020, 2, 1)) == ("2019-12", "2020-01", "2020-02")
    assert Period("2020-02").last_day == date(2020, 2, 29)
