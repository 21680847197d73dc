"""The comparisons of `python -m tests.released` pass what was added, and fail what was lost or changed."""

import pytest

from tests.released.comparing import broken_calls, broken_interface, lines, losses, without, xml_values

INVOICE = {"number": "1", "lines": [{"code": "passage", "amount": "2.10"}]}
PLAIN, NAMED = "POSITIONAL_OR_KEYWORD", "KEYWORD_ONLY"
CALL = [("amount", PLAIN, None), ("places", PLAIN, "2")]


def test_a_new_field_is_no_loss():
    assert list(losses(INVOICE, {"number": "1", "due": "", "lines": [INVOICE["lines"][0] | {"unit": "km"}]})) == []


@pytest.mark.parametrize(
    ("lines_now", "loss"),
    [
        ([{"code": "passage", "amount": "2.11"}], "/lines/0/amount was '2.10', and is '2.11'"),
        ([{"code": "passage", "amount": 2.1}], "/lines/0/amount was '2.10', and is 2.1"),
        ([{"code": "passage"}], "/lines/0/amount is gone"),
        ([], "/lines had 1 items, and has 0"),
        (INVOICE["lines"] * 2, "/lines had 1 items, and has 2"),
    ],
)
def test_a_changed_lost_or_doubled_amount_is_named(lines_now, loss):
    assert list(losses(INVOICE, INVOICE | {"lines": lines_now})) == [loss]


@pytest.mark.parametrize(("text", "is_whole"), [("a  1\nnew\nb 2", True), ("b 2\na 1", False), ("a 1\nb 3", False)])
def test_text_may_gain_lines_and_nothing_else(text, is_whole):
    assert (not list(losses(lines("a 1\nb 2"), lines(text)))) == is_whole


@pytest.mark.parametrize(
    ("body", "is_whole"),
    [
        ('<Note>new</Note><Sum unit="BGN" new="1">5</Sum>', True),
        ('<Sum unit="EUR">5</Sum>', False),
        ('<Sum unit="BGN">6</Sum>', False),
        ('<Line><Sum unit="BGN">5</Sum></Line>', False),
    ],
)
def test_xml_may_gain_elements_and_attributes(body, is_whole):
    was, now = (xml_values(f"<Invoice>{each}</Invoice>") for each in ('<Sum unit="BGN">5</Sum>', body))
    assert (not list(losses(was, now))) == is_whole


def test_what_is_left_out_of_a_comparison_leaves_the_rest():
    assert without(INVOICE, "code") == {"number": "1", "lines": [{"amount": "2.10"}]}


@pytest.mark.parametrize(
    ("now", "breaks"),
    [
        ([*CALL, ("mode", NAMED, "None")], []),
        ([*CALL, ("mode", NAMED, None)], ["now requires `mode`"]),
        (CALL[:1], ["no longer takes `places`"]),
        ([CALL[0], ("mode", PLAIN, "None"), CALL[1]], ["takes `places` in another place"]),
        ([CALL[0], ("places", NAMED, "2")], ["takes `places` in another place"]),
        ([CALL[0], ("places", PLAIN, "3")], ["had the default 2 for `places`, and has 3"]),
        ([CALL[0], ("places", PLAIN, None)], ["had the default 2 for `places`, and has none"]),
    ],
)
def test_every_old_call_must_still_fit(now, breaks):
    assert list(broken_calls(CALL, now)) == breaks


def test_a_name_that_is_gone_or_takes_less_breaks_an_interface():
    was = {"rounded": {"parameters": CALL}, "CENT": {"value": "0.01"}}
    now = {"rounded": {"parameters": CALL[:1]}, "NEW": {}}
    assert list(broken_interface(was, now)) == ["/CENT is gone", "/rounded no longer takes `places`"]
