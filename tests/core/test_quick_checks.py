"""The short cuts in checking an event accept what its model accepts, and give the very same values."""

from decimal import Decimal

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st
from pydantic import ValidationError

from tollbook.quick_checks import quick_validator
from tollbook_bg_energy.events import IntervalReading
from tollbook_bg_rail.events import TrainRun
from tollbook_lt_gas.events import Flow

WHO = {"id": "1", "account": "a"}
RUN = WHO | {"date": "2019-03-01", "train": "1", "segment": "freight", "line_group": "A", "gross_tonnes": 1, "km": 1}
INTERVAL = WHO | {"start": "1990-01-01T00:00Z", "kwh": "1"}
FIELDS = [
    (TrainRun, RUN, "km"),
    (TrainRun, RUN, "gross_tonnes"),
    (Flow, WHO | {"point": "p", "date": "2019-03-01"}, "mwh"),
    (Flow, WHO | {"point": "p", "mwh": "1"}, "at"),
    (IntervalReading, INTERVAL | {"start": "2018-10-01T00:00Z"}, "end"),
]
VALUES = st.one_of(
    st.from_regex(r"[-+ ]?[0-9]{0,17}(\.[0-9]{0,22})?[ \n]?", fullmatch=True),
    st.from_regex(r"201[89]-(03-31|10-28)([T ]0[2-4]:[03]0(Z|\+02:00)?)? ?", fullmatch=True),
    st.text("0123456789.eE-_٣", max_size=6),
    st.integers(-1, 10**16),
    st.decimals(),
    st.floats(),
    st.sampled_from([None, True, [], {}]),
)


def outcome(check, data):
    try:
        return repr(check(data))
    except ValidationError:
        return "refused"


@pytest.mark.parametrize(("model", "others", "name"), FIELDS)
@settings(derandomize=True, max_examples=300, deadline=None, database=None)
@given(value=VALUES)
@example(value="0.00")
@example(value="999999999999999.99999999999999999999")
@example(value="1000000000000000")
@example(value="0.000000000000000000001")
@example(value=Decimal("1.50"))
def test_quick_and_full_checks_agree(model, others, name, value):
    data = others | {name: value}
    assert outcome(quick_validator(model).validate_python, data) == outcome(model.model_validate, data)


@pytest.mark.parametrize(("model", "short_cuts"), [(TrainRun, 2), (Flow, 3), (IntervalReading, 5)])
def test_every_quantity_and_instant_has_its_short_cut(model, short_cuts):
    assert repr(quick_validator(model)).count("LeftToRight") == short_cuts
