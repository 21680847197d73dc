"""Corrections that no name shows: they are imported with a warning, and are findings while both rows are billed."""

from decimal import Decimal

import pytest

from tests.gateway.importing import WITH_IDS
from tests.rating.test_reviews import brief, found, kept_back
from tests.regimes.damage import clean_months
from tollbook.errors import Refusal
from tollbook_app import findings
from tollbook_app.intake import import_files, imports_of
from tollbook_app.regimes import REGIMES
from tollbook_gateway.files import ReadOptions
from tollbook_gateway.imports import Mode

WRONG, RIGHT, OTHER = "home-1,2019-03-31,2840", "home-1,2019-03-31,284", "home-2,2019-03-31,150"
STALE = [("stale-row", "account:home-1")]


async def test_a_correction_under_another_name_is_a_finding_until_its_cure_is_followed(clerk, remarks):
    books = clerk.books
    await clerk.take(f"{WRONG} {OTHER}")
    await clerk.take(f"{RIGHT} {OTHER}", name="readings (2).csv")
    assert "1 row of import 1 (readings.csv), which will still be billed" in "".join(remarks)
    [finding] = await found(books)
    assert (finding.kind, finding.amount) == ("stale-row", Decimal("284.00"))
    assert "account home-1, date 2019-03-31: day_kwh was 2840, now 284" in finding.cause
    assert "`tollbook imports undo 2`" in finding.cure
    assert await found(books, "2019-02") == []
    assert await kept_back(books, strict=True) == ("home-1",)
    await clerk.undo(2)
    assert await found(books) == []

    await clerk.take(f"a,1,{RIGHT}", name="fix.csv", header=WITH_IDS)
    assert brief(await found(books)) == STALE
    await clerk.undo(3)
    await clerk.take(RIGHT, name="fix.csv")
    assert brief(await found(books)) == STALE
    await clerk.take(f"{RIGHT} {OTHER}", "replace")
    await books.close("2019-03", strict=True)
    assert await clerk.billed() == {"home-1": "28.40", "home-2": "15.00"}

    await clerk.undo(5)
    with pytest.raises(Refusal, match="seems to correct"):
        await books.close("2019-03", strict=True)
    await findings.acknowledge(books.system, [each.id for each in await found(books)], "a second meter", "Clerk")
    assert [str(note.gross) for note in await books.close("2019-03", strict=True)] == ["284.00"]


async def test_a_row_that_has_moved_or_gone_from_its_file_is_a_finding(clerk):
    rest, number = f"{OTHER} home-2,2019-03-30,7", 1
    await clerk.take(f"home-1,2019-03-01,284 {rest}")
    for name in ("readings.csv", "other.csv"):
        for row, says in (
            (RIGHT, "date was 2019-03-01, now 2019-03-31"),
            ("home-2,2019-03-01,284", "account was home-1, now home-2"),
            ("home-2,2019-03-01,285", "it has no such row"),
        ):
            await clerk.take(f"{row} {rest}", name=name)
            [finding] = await found(clerk.books)
            assert (finding.subject, str(finding.amount), says in finding.cause) == ("account:home-1", "28.40", True)
            await clerk.undo(number := number + 1)
    assert await found(clerk.books) == []
    await clerk.take(f"home-2,2019-03-01,285 {rest}")
    await clerk.take(f"home-2,2019-03-01,285 home-1,2019-03-01,284 {rest}")
    assert await found(clerk.books) == []


async def test_a_file_that_repeats_little_of_its_namesake_is_only_warned_of(clerk, remarks):
    await clerk.take(f"{RIGHT} {OTHER}")
    await clerk.take(OTHER)
    assert "repeats some of import 1 and lacks 1 row" in "".join(remarks)
    assert await found(clerk.books) == []


async def test_files_that_correct_nothing_raise_no_doubt(clerk, remarks):
    def days(first, last):
        return " ".join(f"home-1,2019-03-0{day},10" for day in range(first, last + 1))

    await clerk.take(days(1, 5))
    await clerk.take(days(2, 6))
    await clerk.take(days(6, 7), name="later.csv")
    await clerk.take(days(1, 7), name="month.csv")
    await clerk.take(days(1, 5), name="copy.csv")
    await clerk.take("home-2,2019-03-01,10", name="south.csv")
    for mode in ("add", ""):
        await clerk.take("home-2,2019-03-01,11", mode, name="second-meter.csv")
    for name in "ab":
        await clerk.take(f"{name},1,home-2,2019-03-09,{ord(name)}", name=f"{name}.csv", header=WITH_IDS)
    assert (remarks, await found(clerk.books)) == ([], [])


@pytest.mark.parametrize(
    ("event_type", "field"),
    [
        ("bg-rail.train-run", "km"),
        ("ro-traction.purchase", "cost"),
        ("lt-gas.booking", "mwh_per_day"),
        ("bg-energy.gas-reading", "nm3"),
    ],
)
async def test_every_regime_knows_a_corrected_file_by_its_name_or_else_by_its_rows(books, tmp_path, event_type, field):
    setup, _, rows = clean_months(REGIMES[event_type.partition(".")[0]], "2019-11", months=1, accounts=8)
    rows = [fields for kind, fields in rows if kind == event_type][:20]
    columns = sorted({name for fields in rows for name in fields} - {"id"})

    async def take(name, mode=Mode.CHECK):
        lines = [columns, *([str(fields.get(column, "")) for column in columns] for fields in rows)]
        (tmp_path / name).write_text("".join(",".join(line) + "\n" for line in lines))
        options = ReadOptions(event_type=event_type, decimal="point")
        await import_files(books.system, [tmp_path / name], options, "test", mode)
        return [each.cause for each in await found(books, "2019-11") if each.kind == "stale-row"]

    await books.load(setup)
    assert await take("first.csv") == []
    rows = [*rows[:0:-1], rows[0] | {field: Decimal(rows[0][field]) + 1}]
    with pytest.raises(Refusal, match="--replace"):
        await take("first.csv")
    [cause] = await take("second.csv")
    assert f"{field} was" in cause
    await (await imports_of(books.system)).undo(2, "test")
    assert await take("first.csv", Mode.REPLACE) == []
