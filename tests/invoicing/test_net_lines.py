from decimal import Decimal

from hypothesis import given, settings
from hypothesis import strategies as st

from tests.invoicing.documents import invoice, item, note
from tollbook_invoicing.formats.net_lines import net_lines

lines = st.lists(
    st.builds(item, st.decimals(0, 10**9, places=3), st.decimals(-500, 500, places=4)), min_size=1, max_size=12
)


@settings(derandomize=True, deadline=None, max_examples=60)
@given(lines, lines)
def test_net_lines_add_up_to_the_net_and_each_stays_close_to_quantity_times_price(before, after):
    first = invoice(lines=before, prices_include_vat=True)
    for document in (first, note(first, after)):
        net = net_lines(document)
        assert sum(each.amount for each in net) == document.net
        for each in net:
            assert each.unit_price >= 0
            assert abs(each.quantity * each.unit_price - each.amount) < Decimal("0.02")


def test_the_odd_cent_goes_to_the_line_that_rounding_moved_most():
    document = invoice(lines=[item("1", "1.00"), item("1", "0.03"), item("1", "0.09")], prices_include_vat=True)
    assert [str(each.amount) for each in net_lines(document)] == ["0.83", "0.02", "0.08"]


def test_a_discount_has_a_negative_quantity_and_a_positive_price():
    (discount,) = net_lines(invoice(lines=[item("210", "-0.03")]))
    assert discount[1:] == (Decimal(-210), Decimal("0.03"), Decimal("-6.30"))


def test_a_percentage_stays_as_it_is_and_its_base_loses_the_vat():
    (surcharge,) = net_lines(invoice(lines=[item("1200", "0.07", "EUR")], prices_include_vat=True))
    assert surcharge[1:] == (Decimal(1000), Decimal("0.07"), Decimal(70))
