"""A file that comes again: corrected, grown, or saved in another way."""

import asyncio
import random

import pytest

from tests.gateway.importing import REGISTERS, WITH_IDS
from tests.gateway.reading import workbook
from tollbook.errors import Refusal
from tollbook.events import cloud_event
from tollbook_app.intake import import_files
from tollbook_gateway import audit
from tollbook_gateway.files import ReadOptions
from tollbook_gateway.imports import Mode

WRONG, RIGHT, OTHER = "home-1,2019-03-31,2840", "home-1,2019-03-31,284", "home-2,2019-03-31,150"
APRIL = "home-1,2019-04-30,300 home-2,2019-04-30,160"
FIRST = "home-1,2019-02-28,M1,1000 home-1,2019-03-31,M1,1300 home-2,2019-02-28,M2,1000 home-2,2019-03-31,M2,1500"
SECOND = FIRST.replace("M1,1000", "M1,1000 home-1,2019-03-15,M1,1140").replace("1500", "1350")


async def test_a_file_corrected_back_and_forth_bills_its_last_version(clerk):
    await clerk.take(f"{WRONG} {OTHER}")
    for rows, kwh in ((RIGHT, 284), (WRONG, 2840), (RIGHT, 284)):
        with pytest.raises(Refusal, match=r"(?s)account home-1, date 2019-03-31: day_kwh was .*--replace.*--add"):
            await clerk.take(f"{rows} {OTHER}")
        await clerk.take(f"{rows} {OTHER}", "replace")
        assert await clerk.kwh() == [150, kwh]
    with pytest.raises(Refusal, match="import 3 has replaced import 2"):
        await clerk.undo(2)
    for number, left in ((4, [150, 2840]), (3, [150, 284]), (2, [150, 2840]), (1, [])):
        await clerk.undo(number)
        assert await clerk.kwh() == left
    await clerk.take(f"{RIGHT} {OTHER}")
    assert await clerk.billed() == {"home-1": "28.40", "home-2": "15.00"}


async def test_add_bills_both_and_either_file_may_then_come_again(clerk):
    await clerk.take(WRONG)
    await clerk.take(RIGHT, "add")
    await clerk.take(RIGHT)
    await clerk.take(WRONG)
    assert await clerk.kwh() == [284, 2840]


async def test_a_growing_file_is_corrected_in_all_its_earlier_versions(clerk):
    days = ["home-1,2019-03-01,10", "home-1,2019-03-02,20", "home-1,2019-03-02,21", "home-1,2019-03-03,30"]
    for count in range(1, 5):
        await clerk.take(" ".join(days[:count]))
    assert (await clerk.undo(2)).kept == 2
    await clerk.take(" ".join(["home-1,2019-03-01,11", *days[2:]]), "replace")
    assert await clerk.kwh() == [11, 21, 30]
    await clerk.take(" ".join(["home-1,2019-03-01,11", *days[2:], "home-1,2019-03-04,40"]))
    with pytest.raises(Refusal, match="import 6 repeats what import 5 corrected"):
        await clerk.undo(5)
    assert await clerk.kwh() == [11, 21, 30, 40]


async def test_correcting_an_older_month_under_the_usual_name_leaves_the_later_one(clerk):
    await clerk.take(f"{WRONG} {OTHER}")
    await clerk.take(APRIL)
    with pytest.raises(Refusal, match="import 1"):
        await clerk.take(RIGHT)
    assert (await clerk.take(RIGHT, "replace")).replaces == 1
    assert await clerk.kwh() == [160, 284, 300]


async def test_replace_with_nothing_in_common_takes_the_place_of_the_last_of_its_name(clerk):
    assert (await clerk.take(WRONG, "replace")).replaces is None
    await clerk.take(APRIL, "replace")
    assert await clerk.kwh() == [160, 300]


async def test_files_of_one_name_in_one_command_do_not_replace_each_other(clerk):
    for folder in ("north", "south"):
        (clerk.folder / folder).mkdir()
    paths = [clerk.write(WRONG, "north/r.csv")[0], clerk.write(OTHER, "south/r.csv")[0]]
    for _ in range(2):
        await import_files(clerk.books.system, paths, ReadOptions(), "test", Mode.REPLACE)
        assert await clerk.kwh() == [150, 2840]


async def test_one_of_two_equal_rows_is_corrected_in_a_reordered_workbook(clerk):
    await clerk.take(f"{WRONG} {WRONG} {OTHER}")
    await clerk.take(
        "150,2019-03-31,home-2 2840.0,2019-03-31,home-1 2840,2019-03-31,home-1", header="day_kwh,date,account"
    )
    rows = [["account", "date", "day_kwh"], *(row.split(",") for row in (OTHER, RIGHT, WRONG))]
    book = workbook(clerk.folder, "xlsx", Sheet=rows).rename(clerk.folder / "Readings.xlsx")
    with pytest.raises(Refusal, match="--replace"):
        await import_files(clerk.books.system, [book], ReadOptions(), "test")
    await import_files(clerk.books.system, [book], ReadOptions(), "test", Mode.REPLACE)
    assert await clerk.kwh() == [150, 284, 2840]


async def test_a_copy_under_another_name_does_not_keep_or_bring_back_a_corrected_row(clerk):
    await clerk.take(f"{WRONG} {OTHER}")
    await clerk.take(f"{WRONG} {OTHER}", name="copy.csv")
    with pytest.raises(Refusal, match="No import has this file's name"):
        await clerk.take(RIGHT, "replace", name="corrected.csv")
    await clerk.take(RIGHT, "replace")
    with pytest.raises(Refusal, match="--replace"):
        await clerk.take(WRONG, name="old.csv")
    assert await clerk.kwh() == [150, 284]


async def test_a_file_that_gains_ids_is_not_billed_twice(clerk):
    await clerk.take(RIGHT)
    with pytest.raises(Refusal, match="now has the id a"):
        await clerk.take(f"a,1,{RIGHT}", header=WITH_IDS)
    await clerk.take(f"a,1,{RIGHT}", "replace", header=WITH_IDS)
    assert await clerk.kwh() == [284]


async def test_replace_with_ids_withdraws_what_has_gone_and_takes_what_has_changed(clerk):
    await clerk.take(f"a,1,{WRONG} b,1,{OTHER} c,3,home-2,2019-03-01,7", header=WITH_IDS)
    await clerk.take(f"a,1,{RIGHT} c,1,home-2,2019-03-01,8", "replace", header=WITH_IDS)
    assert await clerk.kwh() == [8, 284]
    await clerk.take("a,2,home-1,2019-03-31,285", name="later.csv", header=WITH_IDS)
    assert await clerk.kwh() == [8, 285]
    await clerk.undo(2)
    assert await clerk.kwh() == [7, 150, 285]
    assert not await clerk.books.sql("bg-energy", "SELECT FROM dead_letters")
    await clerk.take("a,2,home-1,2019-03-31,999", name="clash.csv", header=WITH_IDS)
    assert await clerk.kwh() == [7, 150, 285]
    assert [kind for (kind,) in await clerk.books.sql("bg-energy", "SELECT kind FROM dead_letters")] == ["conflict"]


async def test_undoing_keeps_what_came_by_another_way(clerk):
    fields = {"account": "home-1", "date": "2019-03-31"}
    await clerk.books.send([("bg-energy.scale-reading", fields | {"id": name, "day_kwh": "5"}) for name in "ab"])
    await clerk.books.catch_up()
    await clerk.take(f"a,1,home-1,2019-03-31,5 b,2,{RIGHT} c,1,{OTHER} d,1,{OTHER}", header=WITH_IDS)
    await clerk.books.send([("bg-energy.scale-reading", fields | {"id": "d", "revision": "2", "day_kwh": "6"})])
    undone = await clerk.undo(1)
    assert (undone.withdrawn, undone.restored, undone.kept) == (1, 1, 2)
    assert await clerk.kwh() == [5, 5, 6]


async def test_undoing_one_sources_file_leaves_anothers_fact_with_the_same_id(clerk):
    async def take(source, account, kwh):
        fields = {"id": "1", "account": account, "date": "2019-03-31", "day_kwh": kwh}
        (path := clerk.folder / f"{source}.jsonl").write_bytes(cloud_event("bg-energy.scale-reading", fields, source))
        await clerk.books.add_files(path)
        return await clerk.kwh()

    await take("north", "home-1", "5")
    await clerk.undo(1)
    assert await take("south", "home-2", "6") == [6]
    assert await take("north", "home-1", "5") == [5, 6]
    await clerk.undo(2)
    assert await clerk.kwh() == [5]
    assert await take("south", "home-2", "6") == [5, 6]
    await clerk.undo(3)
    assert await clerk.kwh() == [6]
    assert not await clerk.books.sql("bg-energy", "SELECT FROM dead_letters")


@pytest.mark.parametrize(
    ("header", "rows"),
    [
        ({}, (f"{WRONG} {OTHER}", f"{RIGHT} home-2,2019-03-31,15O", f"{RIGHT} {OTHER} home-2,x,1")),
        (
            {"header": WITH_IDS},
            (f"a,1,{WRONG} b,1,{OTHER}", f"a,1,{RIGHT} b,1,home-2,x,1", f"a,1,{RIGHT} b,1,{OTHER} c,,,,"),
        ),
    ],
)
async def test_a_bad_row_does_not_withdraw_its_good_self(clerk, header, rows):
    await clerk.take(rows[0], **header)
    with pytest.raises(Refusal, match="only mistyped"):
        await clerk.take(rows[1], "replace", skip_invalid=True, **header)
    assert (await clerk.take(rows[2], "replace", skip_invalid=True, **header)).skipped == 1
    assert await clerk.kwh() == [150, 284]


@pytest.mark.parametrize("rules", [REGISTERS, REGISTERS + "key: [account, date]\n"])
@pytest.mark.parametrize("name", ["readings.csv", "second.csv"])
async def test_a_register_is_billed_once_whatever_the_name(clerk, name, rules):
    how = {"header": "registers", "rules": rules}
    await clerk.take(FIRST, **how)
    with pytest.raises(Refusal, match=r"(?s)same registers.*--replace"):
        await clerk.take(SECOND, name=name, **how)
    await clerk.take(SECOND, "replace", name=name, **how)
    assert await clerk.billed() == {"home-1": "30.00", "home-2": "35.00"}
    await clerk.undo(2)
    assert await clerk.kwh() == [300, 500]


async def test_registers_must_join_and_be_replaced_whole(clerk):
    how = {"header": "registers", "name": "april.csv"}
    await clerk.take(FIRST, header="registers")
    await clerk.take("home-1,2019-02-28,M9,0 home-1,2019-03-31,M9,7", header="registers")
    with pytest.raises(Refusal, match="1500 there, and 1350 here"):
        await clerk.take("home-2,2019-03-31,M2,1350 home-2,2019-04-30,M2,1600", **how)
    with pytest.raises(Refusal, match="began on 2019-02-28"):
        await clerk.take("home-2,2019-03-15,M2,1200 home-2,2019-04-30,M2,1600", "replace", **how)
    await clerk.take("home-2,2019-02-28,M2,1000 home-2,2019-03-31,M2,1350 home-2,2019-04-30,M2,1600", "replace", **how)
    await clerk.take("home-1,2019-03-31,M1,1300 home-1,2019-04-30,M1,1310", **how)
    assert await clerk.kwh() == [7, 10, 250, 300, 350]


async def test_a_file_from_before_the_record_is_known_by_its_facts(clerk):
    await clerk.take_unrecorded(f"{WRONG} {OTHER} home-2,2019-03-01,7")
    await clerk.take(f"{WRONG} {OTHER} home-2,2019-03-01,7")
    await clerk.undo(1)
    await clerk.take(APRIL)
    assert await clerk.kwh() == [7, 150, 160, 300, 2840]
    with pytest.raises(Refusal, match="--replace"):
        await clerk.take(f"{RIGHT} {OTHER}")
    await clerk.take(f"{RIGHT} {OTHER}", "replace")
    assert await clerk.kwh() == [150, 160, 284, 300]
    await clerk.undo(3)
    assert await clerk.kwh() == [7, 150, 160, 300, 2840]


async def test_of_several_files_from_before_the_record_only_changed_rows_are_replaced(clerk, remarks):
    await clerk.take_unrecorded(OTHER, name="others.csv")
    await clerk.take_unrecorded(f"a,1,{WRONG.replace('31', '01')}", name="ids.csv", header=WITH_IDS)
    await clerk.take_unrecorded(WRONG)
    await clerk.take(RIGHT, "replace")
    await clerk.take("a,1,home-1,2019-03-01,9", "replace", name="ids.csv", header=WITH_IDS)
    assert await clerk.kwh() == [9, 150, 284]
    assert "only gone from it are still billed" in "".join(remarks)


async def test_a_register_from_before_the_record_is_billed_once(clerk):
    await clerk.take_unrecorded(FIRST, header="registers")
    await clerk.take("home-1,2019-03-31,M1,1300 home-1,2019-04-30,M1,1310", name="april.csv", header="registers")
    with pytest.raises(Refusal, match="--replace"):
        await clerk.take(SECOND, name="second.csv", header="registers")
    await clerk.take(SECOND, "replace", name="second.csv", header="registers")
    assert await clerk.kwh() == [10, 140, 160, 350]


async def test_of_two_versions_imported_at_once_one_is_refused(clerk):
    (clerk.folder / "b").mkdir()
    both = clerk.take(WRONG), clerk.take(RIGHT, name="b/readings.csv")
    ends = await asyncio.gather(*both, return_exceptions=True)
    assert sorted(type(end).__name__ for end in ends) == ["Import", "Refusal"]
    assert await clerk.kwh() in ([284], [2840])


async def test_a_replacement_or_an_undoing_that_fails_midway_changes_nothing(clerk, monkeypatch):
    async def fail(*_):
        raise ConnectionError

    await clerk.take(WRONG)
    with monkeypatch.context() as patch:
        patch.setattr("tollbook_gateway.imports.skipped.add", fail)
        with pytest.raises(ConnectionError):
            await clerk.take(RIGHT, "replace")
        patch.setattr(audit, "record", fail)
        with pytest.raises(ConnectionError):
            await clerk.undo(1)
    assert await clerk.kwh() == [2840]
    assert (await clerk.take(RIGHT, "replace")).id == 2
    assert await clerk.kwh() == [284]


@pytest.mark.parametrize("has_ids", [False, True])
async def test_after_any_replacing_and_undoing_the_last_version_that_stands_is_billed(clerk, has_ids):
    chance, versions = random.Random(12), []
    for _ in range(20):
        if versions and chance.random() < 0.35:
            await clerk.undo(versions.pop()[0])
        else:
            rows = [
                (n, chance.randint(1, 2), chance.randint(1, 3)) for n in chance.sample(range(5), chance.randint(1, 4))
            ]
            text = " ".join(
                f"r{n},{chance.randint(1, 3)}," * has_ids + f"home-1,2019-03-0{day},{kwh}" for n, day, kwh in rows
            )
            done = await clerk.take(text, "replace", **{"header": WITH_IDS} if has_ids else {})
            versions.append((done.id, sorted((day, kwh) for _, day, kwh in rows)))
        billed = sorted((fact.date.day, fact.day_kwh) for fact in await clerk.standing())
        assert billed == (versions[-1][1] if versions else [])
