import json
from datetime import UTC, datetime, timedelta
from decimal import Decimal

import pytest

from tests.gateway.importing import REGISTERS
from tests.gateway.reading import facts, joined, refused, workbook, write
from tollbook.errors import Refusal
from tollbook.periods import Period
from tollbook.profiles import values_sum, values_text
from tollbook_app.estimates import store_estimates
from tollbook_app.intake import import_files
from tollbook_gateway.files import ReadOptions, Report, find_files
from tollbook_gateway.imports import Mode
from tollbook_rating.questions.provenance import Provenance

NUMBERS = [str(n) for n in range(1, 101)]
STARTS = [f"{n // 4:02}:{n % 4 * 15:02}" for n in range(96)]
SPRING, PLAIN, AUTUMN = "2019-03-31", "2019-03-30", "2019-10-27"
MIDNIGHT = datetime(2019, 3, 9, 22, tzinfo=UTC)


def wide(folder, headers, *rows, delimiter=","):
    table = [["account", "date", *headers], *(["home", day, *values] for day, values in rows)]
    return write(folder, joined(table, delimiter))


def mapping(folder, text):
    return write(folder, text, "mapping.yaml")


def shown(read):
    return [(f"{each.start:%d %H:%M}", each.minutes, values_text(each.kwh), each.estimated) for each in read]


def mscons(*items, point="home"):
    """An item is its OBIS code and its quantities, which are quarter hours from midnight on 10 March."""
    body = ["UNH+1+MSCONS:D:04B:UN:2.4b", "BGM+7+1+9", "UNS+D", "NAD+DP", f"LOC+172+{point}"]
    for code, *quantities in items:
        body += ["LIN+1", f"PIA+5+{code.replace(':', '?:')}:SRW"]
        for n, quantity in enumerate(quantities):
            start, end = (f"{MIDNIGHT + timedelta(minutes=15 * k):%Y%m%d%H%M}?+00:303" for k in (n, n + 1))
            body += [f"QTY+{quantity}", f"DTM+163:{start}", f"DTM+164:{end}"]
    return "UNA:+,? '" + "'".join(["UNB+UNOC:3+1:500+2:500+190401:1200+7", *body, f"UNT+{len(body) + 1}+1", "UNZ+1+7'"])


def cim(*points, kind="E17", unit="KWH", end="2019-03-10T02:00Z"):
    def tags(**values):
        return "".join(f"<{name}>{value}</{name}>" for name, value in values.items() if value != "")

    period = tags(resolution="PT1H", timeInterval=tags(start="2019-03-09T22:00Z", end=end))
    period += "".join(tags(Point=tags(position=n, quantity=value, quality=quality)) for n, value, quality in points)
    head = {"marketEvaluationPoint.mRID": "home", "marketEvaluationPoint.type": kind}
    series = tags(Series=tags(**head, **{"quantity_Measure_Unit.name": unit}, Period=period))
    root = "NotifyValidatedMeasureData_MarketDocument"
    return f'<{root} xmlns="urn:ediel.org:measure:notifyvalidatedmeasuredata:0:1">{series}</{root}>'


@pytest.mark.parametrize("padding", [[], [""]])
def test_a_wide_table_gives_each_day_its_own_count_of_intervals(tmp_path, padding):
    rows = [(day, NUMBERS[:n] + padding * (100 - n)) for day, n in ((PLAIN, 96), (SPRING, 92), (AUTUMN, 100))]
    report = Report()
    read = facts(wide(tmp_path, NUMBERS, *rows), report)
    assert [(f"{each.start:%d %H}", f"{each.end:%d %H}", len(each.kwh)) for each in read] == [
        ("29 22", "30 22", 96),
        ("30 22", "31 21", 92),
        ("26 21", "27 22", 100),
    ]
    assert (list(report.totals.values()), report.warnings) == ([4656 + 4278 + 5050], [])


def test_a_workbook_and_either_decimal_mark_give_the_same_fact(tmp_path):
    headers = [f"{name}_{n}" for name in ("kWh", "kvarh", "exported_kvarh") for n in NUMBERS]
    [read] = facts(wide(tmp_path, headers, (AUTUMN, ["1.25"] * 100 + ["0.5"] * 200)))
    assert (values_sum(read.kwh), values_sum(read.kvarh), values_sum(read.exported_kvarh)) == (125, 50, 50)
    assert facts(wide(tmp_path, headers, (AUTUMN, ["1,250"] * 100 + ["0,5"] * 200), delimiter=";")) == [read]
    rows = [["account", "date", *headers], ["home", AUTUMN, *[1.25] * 100, *[0.5] * 200]]
    assert facts(workbook(tmp_path, "xlsx", days=rows)) == [read]


@pytest.mark.parametrize("times", [STARTS, [*STARTS[1:], "24:00"], [f"{time}:00" for time in [*STARTS[1:], "00:00"]]])
def test_columns_named_by_the_clock_skip_and_repeat_its_hour(tmp_path, times):
    spring = NUMBERS[:12] + ["0"] * 4 + NUMBERS[12:92] + [""] * 4
    autumn = NUMBERS[:16] + NUMBERS[20:] + NUMBERS[16:20]
    read = facts(wide(tmp_path, times + times[12:16], (SPRING, spring), (AUTUMN, autumn)))
    assert [values_text(each.kwh).split(";") for each in read] == [NUMBERS[:92], NUMBERS]


@pytest.mark.parametrize(
    ("headers", "day", "values", "cause"),
    [
        (NUMBERS, SPRING, NUMBERS[:96], "92 intervals in Europe/Sofia, so column '93' must be blank"),
        (NUMBERS, AUTUMN, NUMBERS[:96], "100 intervals in Europe/Sofia, but the row has 96"),
        (NUMBERS, PLAIN, NUMBERS, "column '97' must be blank"),
        (NUMBERS, PLAIN, NUMBERS[:50], "has 52 of the header's 102 cells"),
        (NUMBERS, PLAIN, ["1", "n/a", *NUMBERS[:94]], "kwh: interval 2"),
        (STARTS, SPRING, NUMBERS[:96], "column '03:00' must be blank"),
        (STARTS, AUTUMN, NUMBERS[:96], "but the row has 96"),
        (STARTS[:-1], PLAIN, NUMBERS[:95], "not one day's"),
        (["2", "1", *NUMBERS[2:96]], PLAIN, NUMBERS[:96], "stands where interval 1 should"),
        ([*NUMBERS[:96], "unit"], PLAIN, [*NUMBERS[:96], "Wh"], "not known as fields or intervals: 'unit'"),
        ([f"kW_{n}" for n in NUMBERS[:96]], PLAIN, NUMBERS[:96], "'kW_1'"),
    ],
)
def test_a_wide_row_that_could_be_misread_is_refused(tmp_path, headers, day, values, cause):
    refused(wide(tmp_path, headers, (day, values)), cause)


def test_a_mapping_gives_a_wide_table_its_unit_and_its_clock(tmp_path):
    path, report = wide(tmp_path, [f"Wh_{n}" for n in NUMBERS[:96]], (SPRING, ["", *["1500"] * 95])), Report()
    rules = mapping(tmp_path, "columns: {kwh: {from: Wh_*, unit: Wh}}\ntime_zone: '+02:00'\n")
    [read] = facts(path, report, mapping=rules)
    assert (read.kwh[:2], len(read.kwh)) == ((None, Decimal("1.5")), 96)
    assert report.warnings == ["has no value for 1 interval; a blank is a gap, not a zero"]


def test_mscons_keeps_quantities_directions_and_qualities_apart(tmp_path):
    used = "1-1:1.29.0", "220:1,5:KWH", "67:2:KWH", "20:9:KWH", "220:0,004:MWH"
    path, report = write(tmp_path, mscons(used, ("1-1:2.29.0", "220:7"), ("1-1:5.29.0", "220:3:K3")), "a.txt"), Report()
    *active, reactive = facts(path, report)
    assert shown(active) == [("09 22:00", 15, "1.5;;;4", False), ("09 22:00", 15, ";2;;", True)]
    assert (reactive.account, reactive.meter, reactive.kwh, reactive.kvarh) == ("home", "home/kvarh", (0,), (3,))
    assert [word in warning for word, warning in zip(("grid", "gap", "estimated"), report.warnings, strict=True)] == [
        True
    ] * 3


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("1.29.0", "1.8.0", "'1-1:1.8.0' is not known to be energy"),
        (":KWH", ":KWT", "the unit 'KWT'"),
        ("220:1", "187:1", "qualifier '187'"),
        ("220:1", "220:-1", "not a quantity of 0 or more"),
        ("BGM+7+1+9", "BGM+7+1+1", "message function '1'"),
        ("UNS+D'", "", "segments, but there are"),
        ("UNZ+1+7'", "", "no UNZ"),
        ("UNZ+1+7'", "UNZ+1", "middle of a segment"),
        ("1200+7", "1200+7++++++1", "as a test"),
        ("163:201903092215", "163:201903092200", "two values"),
        ("163:201903092215", "163:201913092215", "'201913092215+00' in segment"),
        ("MSCONS", "INVOIC", "only MSCONS"),
    ],
)
def test_mscons_that_could_be_misread_is_refused(tmp_path, old, new, cause):
    text = mscons(("1-1:1.29.0", "220:1:KWH", "220:2:KWH"))
    refused(write(tmp_path, text.replace(old, new), "a.edi"), cause)


def test_intervals_around_a_clock_that_was_set_keep_their_places(tmp_path):
    text, report = mscons(("1-1:1.29.0", *(f"220:{n}:KWH" for n in range(1, 6)))), Report()
    read = facts(write(tmp_path, text.replace("201903092215", "201903092240"), "a.edi"), report)
    assert shown(read) == [("09 22:00", 15, "1;2;3;4;5", False)]
    assert "was set during 2 intervals" in report.warnings[0]


def test_a_mapping_names_each_points_account_and_each_unknown_channel(tmp_path):
    path = write(tmp_path, mscons(("ABC", "220:1:KWH"), point="0042"), "in/a.edi")
    rules = mapping(tmp_path / "in", "points: {0042: home}\nchannels: {ABC: kwh}\n")
    assert [(each.account, each.meter) for each in facts(path, mapping=rules)] == [("home", "0042")]
    assert find_files([path.parent]) == ([], [path])
    refused(path, "'0042': is not under points", mapping=mapping(tmp_path, "points: {7: a}\nchannels: {ABC: kwh}\n"))


def test_a_cim_point_without_its_quantity_is_a_gap(tmp_path):
    read = facts(write(tmp_path, cim((1, "0.5", ""), (2, "", "A02"), (4, "0.25", "A03"), unit="MWH"), "a.xml"))
    assert shown(read) == [("09 22:00", 60, "500;;;", False), ("09 22:00", 60, ";;;250", True)]


def test_cim_json_gives_what_its_xml_does(tmp_path):
    times = {"start": {"value": "2019-03-09T22:00Z"}, "end": {"value": "2019-03-10T02:00Z"}}
    series = {
        "marketEvaluationPoint.mRID": {"value": "home"},
        "marketEvaluationPoint.type": {"value": "E17"},
        "quantity_Measure_Unit.name": {"value": "KWH"},
        "Period": {"resolution": "PT1H", "timeInterval": times, "Point": [{"position": {"value": 1}, "quantity": 0.1}]},
    }
    path = write(tmp_path, json.dumps({"NotifyValidatedMeasureData_MarketDocument": {"Series": [series]}}), "a.json")
    assert facts(path) == facts(write(tmp_path, cim((1, "0.1", "")), "a.xml")) != []


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (cim((1, 1, ""), kind="E18"), "fed into the grid"),
        (cim((1, 1, ""), kind="E20"), "'E20/8716867000030' is not known"),
        (cim((1, 1, ""), unit="MAW"), "the unit 'MAW'"),
        (cim((1, 1, "Z9")), "quality: 'Z9'"),
        (cim((5, 1, "")), "beyond the period's end"),
        (cim((1, 1, ""), (1, 2, "")), "two values"),
        (cim((1, 1, ""))[:-20], "not well-formed"),
        ('<!DOCTYPE a [<!ENTITY n "1">]>' + cim((1, "&n;", "")), "DOCTYPE"),
    ],
)
def test_cim_that_could_be_misread_is_refused(tmp_path, text, cause):
    refused(write(tmp_path, text, "a.xml"), cause)


@pytest.mark.parametrize("form", ["csv", "edi", "xml"])
async def test_a_corrected_profile_is_refused_until_it_replaces_and_can_be_undone(clerk, form):
    async def take(second, mode=Mode.CHECK):
        text = {
            "csv": f"account,start,minutes,1,2\nhome,2019-03-10T10:00,15,1,{second}\n",
            "edi": mscons(("1-1:1.29.0", "220:1:KWH", f"220:{second}:KWH")),
            "xml": cim((1, 1, ""), (2, second, "")),
        }
        await import_files(
            clerk.books.system, [write(clerk.folder, text[form], f"day.{form}")], ReadOptions(), "t", mode
        )

    async def standing():
        return [fact.kwh for fact in await clerk.standing()]

    await take(2)
    await take(2)
    with pytest.raises(Refusal, match="kwh of interval 2 was 2, now 3"):
        await take(3)
    await take(3, Mode.REPLACE)
    assert await standing() == [(1, 3)]
    await clerk.undo(3)
    assert await standing() == [(1, 2)]


async def test_a_filled_gap_is_billed_as_estimated_until_real_data_corrects_it(clerk):
    books, head = clerk.books, {"account": "home-1", "minutes": "60"}
    values = ["1"] * 743
    values[252] = ""
    await books.send(
        [("bg-energy.load-profile", head | {"id": "march", "start": "2019-03-01", "kwh": ";".join(values)})]
    )
    assert [await store_estimates(books.system, Period("2019-03"), None, "test") for _ in range(2)] == [1, 0]
    [invoice] = await books.close("2019-03")
    assert sum(line.quantity for line in invoice.lines) == 743
    assert "estimated" in str(invoice.remarks)
    rating = await books.system.rating("bg-energy")
    async with rating.store.read() as db:
        annex = {
            row.fields["estimated"]: row.fields["kwh"] async for row in Provenance(db, rating.regime).annex(invoice)
        }
    assert annex == {"false": ";".join(values), "true": "1"}
    await books.send([("bg-energy.load-profile", head | {"id": "late", "start": "2019-03-11T12:00", "kwh": "101"})])
    [note] = await books.close("2019-03")
    assert (sum(line.quantity for line in note.lines), "estimated" in str(note.remarks)) == (100, False)


@pytest.mark.parametrize(
    ("rows", "result"),
    [
        ("a,02-28,1000 a,03-15,1100 b,03-31,1250", "from 1100 to 1250 would be billed to nobody"),
        ("b,03-20,1150 b,03-31,1250 a,02-28,1000 a,03-15,1100", "from 1100 to 1150 would be billed to nobody"),
        ("a,02-28,1000 b,03-10,1100 b,03-20,1200 a,03-31,1250", "from 1100 to 1200 would be billed to both"),
        ("a,02-28,1000 a,03-15,1100 b,03-15,1100 b,03-31,1250", [("a", 100), ("b", 150)]),
        ("a,02-28,1000 b,02-28,5000 a,03-31,1100 b,03-31,5150", [("a", 100), ("b", 150)]),
    ],
)
def test_a_register_that_passes_to_another_account_loses_no_energy(tmp_path, rows, result):
    lines = ["{},2019-{},M1,{}".format(*row.split(",")) for row in rows.split()]
    path, rules = write(tmp_path, "\n".join(["account,date,Serial,Register", *lines])), mapping(tmp_path, REGISTERS)
    if isinstance(result, str):
        refused(path, "meter M1 passes from a to b", result, mapping=rules)
    else:
        assert [(fact.account, fact.day_kwh) for fact in facts(path, mapping=rules)] == result
