import json

import pytest

from tests.gateway.reading import entries, write
from tollbook.errors import Refusal
from tollbook_gateway.files import find_files

TABLE = """\
ID;Measures;Digits;Multiplier;Account;From;Until;Street;City;Country
007;electricity;5;2,5;leaver;01.01.2019;15.03.2019;Примерна 1;София;BG
G-1;Gas;;;bakery;01.01.2019;;;;
007;electricity;;;newcomer;16.03.2019;;;;
"""


def test_a_meter_has_a_row_for_each_of_its_supplies(tmp_path):
    path = write(tmp_path, TABLE, "list.csv")
    assert find_files([path]) == ([path], [])
    first, second = entries(path)
    assert (first.subject, second.subject) == ("meter:007", "meter:G-1")
    body = json.loads(first.body)
    assert (body["digits"], body["multiplier"], body["address"]["street"]) == (5, "2.5", "Примерна 1")
    assert body["supplies"] == [
        {"account": "leaver", "from": "2019-01-01", "until": "2019-03-15"},
        {"account": "newcomer", "from": "2019-03-16"},
    ]


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("16.03.2019", "15.03.2019", "row 4.*two of them cover 2019-03-15"),
        ("007;electricity;;", "007;electricity;6;", "row 4.*differs from an earlier row"),
        ("Multiplier", "Multipler", "did you mean multiplier"),
    ],
)
def test_a_bad_table_of_meters_names_its_row_and_cause(tmp_path, old, new, words):
    with pytest.raises(Refusal, match=words):
        entries(write(tmp_path, TABLE.replace(old, new), "list.csv"))
