from datetime import date
from decimal import Decimal
from itertools import pairwise

import pytest

from tests.gateway.reading import facts, refused, write
from tollbook_gateway.files import Report

INTERVALS = "type: bg-energy.interval-reading\nconstants: {account: a}\ncolumns: {end: time, kwh: value}\n"
REGISTER = INTERVALS + "cumulative: {fields: kwh, meter: serial%s}\n"


@pytest.fixture
def mapped(tmp_path):
    def files(mapping, content):
        return write(tmp_path, content), write(tmp_path, mapping, "mapping.yaml")

    return files


@pytest.fixture
def read(mapped):
    def through(mapping, content, report=None):
        path, mapping_path = mapped(mapping, content)
        return facts(path, report, mapping=mapping_path)

    return through


def readings(*values):
    return "time,serial,value\n" + "".join(f"2019-03-01 {hour:02}:00,{value}\n" for hour, value in enumerate(values))


def test_columns_are_renamed_converted_and_completed(tmp_path, read):
    mapping = """
    columns:
      date: Дата
      train: Влак №
      km: {from: Метри, unit: m}
      gross_tonnes: {from: Тегло, unit: kg}
      segment: {from: Вид, values: {Пътнически: passenger, Товарен: freight}}
    constants: {account: express, line_group: A}
    """
    theirs = "Справка\nДата;Влак №;Вид;Метри;Тегло;Машинист\n31.03.2019 г.;08601;ПЪТНИЧЕСКИ;13 500;150100;втора смяна\n"
    ours = "account,date,train,segment,gross_tonnes,line_group,km\nexpress,2019-03-31,08601,passenger,150.1,A,13.5\n"
    assert read(mapping, theirs) == facts(write(tmp_path, ours, "ours.csv"))


@pytest.mark.parametrize(
    ("column", "field", "expected"),
    [("mwh: {from: v, unit: kWh}", "mwh", "1.2345"), ("kwh: {from: v, unit: MWh, factor: 2}", "kwh", "2469000")],
)
def test_units_are_converted_exactly(read, column, field, expected):
    (flow,) = read(f"type: lt-gas.flow\ncolumns: {{{column}}}", "account,point,date,v\na,p,2017-01-01,1234.5\n")
    assert getattr(flow, field) == Decimal(expected)


def test_times_are_in_the_mappings_zone(read):
    assert read("time_zone: UTC", "account,date,tonnes\na,28.02.2019 22:30,1\n")[0].date == date(2019, 3, 1)


@pytest.mark.parametrize(
    ("stamps", "written"),
    [
        ("mark: end", "02.03.2019,00:00"),
        ("mark: end", "01.03.2019,24:00"),
        ("mark: end, midnight: ends_day", "01.03.2019,00:00"),
        ("mark: end, midnight: ends_day", "01.03.2019,24:00"),
        ("mark: start", "01.03.2019,23:45"),
    ],
)
def test_a_stamp_becomes_its_interval(tmp_path, read, stamps, written):
    mapping = INTERVALS.replace("time", "[day, time]") + f"stamps: {{{stamps}, minutes: 15}}"
    ours = "account,start,end,kwh\na,2019-03-01T23:45:00+02:00,2019-03-02T00:00:00+02:00,4\n"
    assert read(mapping, f"day,time,value\n{written},4\n") == facts(write(tmp_path, ours, "ours.csv"))


@pytest.mark.parametrize(
    ("day", "hours"),
    [("27.10", [2, 3, 3, 4, 5]), ("27.10", [2, 3, 4, 4, 5]), ("31.03", [1, 2, 4, 5]), ("31.03", [1, 2, 3, 5])],
)
def test_the_hours_around_a_clock_change_follow_each_other_without_gap_or_overlap(read, day, hours):
    content = "time,value\n" + "".join(f"{day}.2019 {hour}:00,1\n" for hour in hours)
    intervals = read(INTERVALS + "stamps: {mark: end, minutes: 60}", content)
    assert [one.end == other.start for one, other in pairwise(intervals)] == [True] * (len(hours) - 1)


def test_a_register_gives_the_steps_between_each_meters_readings(read):
    report = Report()
    steps = read(REGISTER % "", readings("m1,100", "m2,7", "m1,102.5", "m2,8"), report)
    assert [(step.start.hour, step.end.hour, step.kwh) for step in steps] == [(22, 0, Decimal("2.5")), (23, 1, 1)]
    assert "2 opening readings" in report.warnings[0]


def test_a_register_rolls_over(read):
    assert [step.kwh for step in read(REGISTER % ", rollover: 10000", readings("m,9990", "m,9998", "m,3"))] == [8, 5]


def test_a_changed_meter_starts_from_its_first_reading_or_from_what_the_mapping_says(read):
    content = readings("old,500", "old,510", "new,4", "new,9")
    assert [step.kwh for step in read(REGISTER % "", content)] == [10, 5]
    assert [step.kwh for step in read(REGISTER % ", new_meter_starts_at: 0", content)] == [10, 4, 5]


@pytest.mark.parametrize(
    ("rules", "content", "words"),
    [
        ("", readings("m,500", "m,499"), "fell from 500 to 499"),
        (", rollover: 10000", readings("m,500", "m,499"), "fell from 500 to 499"),
        (", max_step: 50", readings("m,500", "m,5100"), "max_step"),
        ("", readings("m,500", "m,", "m,510"), "is required"),
        ("", readings("m,500") + "2019-02-01 00:00,m,400\n", "sort the file"),
    ],
)
def test_a_register_that_makes_no_sense_is_refused_even_when_skipping(mapped, rules, content, words):
    path, mapping = mapped(REGISTER % rules, content)
    refused(path, "row 3", words, mapping=mapping, skip_invalid=True)


def test_a_reading_at_midnight_closes_the_day_before(read):
    mapping = "type: bg-energy.heat-reading\ncumulative: {fields: mwh}"
    content = "substation,date,mwh\ns,2019-02-01 00:00,10\ns,2019-03-01 00:00,12\n"
    assert [(step.date, step.mwh) for step in read(mapping, content)] == [(date(2019, 2, 28), 2)]


def test_a_key_keeps_a_facts_id_when_its_quantity_is_corrected(read):
    first, again = (read("key: [account, date]", f"account,date,tonnes\na,31.03.2019,{n}\n")[0] for n in (1, 2))
    assert first.id == again.id == "a/2019-03-31"


def test_a_totals_row_is_not_billed_where_the_mapping_gives_the_date(read):
    sales = read("constants: {date: 2019-03-31}", "account,tonnes\na,1\nb,2\nTotal,3\n")
    assert [sale.account for sale in sales] == ["a", "b"]


@pytest.mark.parametrize(
    ("mapping", "words"),
    [
        ("colums: {}", "did you mean columns"),
        (INTERVALS.replace("kwh:", "kwhh:"), "did you mean kwh"),
        (INTERVALS.replace("value", "valeu"), "did you mean value"),
        (INTERVALS.replace("value", "{from: value, unit: km}"), "cannot be turned into kwh"),
        (INTERVALS + "time_zone: Sofia", "line 4: time_zone"),
        (INTERVALS + "stamps: {mark: end}", "minutes"),
        (INTERVALS + "cumulative: {fields: kvarh}", "kvarh"),
        (INTERVALS, "start: no column gives it"),
    ],
)
def test_a_mistake_in_a_mapping_is_named(mapped, mapping, words):
    path, mapping_path = mapped(mapping, readings("m,1"))
    refused(path, words, mapping=mapping_path)
