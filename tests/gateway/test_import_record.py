"""What is on record of an import, its skipped rows, and what a dry run foretells."""

import asyncio
import hashlib
import io
import json
from decimal import Decimal

import pytest

from tests.gateway.importing import SETUP, WITH_IDS, Clerk
from tests.support.command import tollbook, where
from tollbook.errors import Refusal
from tollbook_app.intake import import_files, load_files
from tollbook_app.rebuild import passed_on
from tollbook_gateway import setup_store
from tollbook_gateway.files import ReadOptions
from tollbook_gateway.uploads import Uploads
from tollbook_read_model import inbox
from tollbook_read_model.paging import Window

GOOD, BAD = "home-1,2019-03-31,284", "home-2,2019-03-31,15O"


async def in_inbox(books):
    console, log = await books.system.console(), await books.system.log()
    for service in (books.gateway, console):
        await asyncio.wait_for(passed_on(service, log), 60)
    return [letter.cause for letter in (await inbox.letters(console.store.pool, "rejected", Window())).items]


async def upload(books, name, text, *, store, **choices):
    return await Uploads(books.gateway).take_file((name, io.BytesIO(text.encode())), None, choices, "ana", store=store)


async def test_an_import_is_on_record_with_its_totals(clerk):
    done = await clerk.take(f"{GOOD} {GOOD} {BAD}", skip_invalid=True)
    assert (done.name, done.rows, done.skipped, done.open_skipped, done.state) == ("readings.csv", 2, 1, 1, "standing")
    assert done.totals[0].sums == {"day_kwh": Decimal(568)}
    assert done.sha256 == hashlib.sha256((clerk.folder / "readings.csv").read_bytes()).hexdigest()
    await clerk.undo(1)
    assert await in_inbox(clerk.books) == []
    with pytest.raises(Refusal, match="undone already"):
        await clerk.undo(1)


@pytest.mark.parametrize("way", ["whole file", "row alone", "rejects", "dismissed"])
async def test_a_skipped_row_stays_in_the_inbox_until_it_is_dealt_with(clerk, way):
    rejects = clerk.folder / "bad.csv"
    bad = BAD if way == "row alone" else "home-2,2019-03-32,150"
    await clerk.take(f"{GOOD} {bad}", skip_invalid=True, rejects=rejects)
    await clerk.take(f"{GOOD} {bad}", skip_invalid=True)
    await clerk.take("home-2,2019-03-30,150")
    [cause] = await in_inbox(clerk.books)
    assert cause.startswith("readings.csv, row 3: ")
    if way == "dismissed":
        assert await clerk.imports.dismiss(2, "test") == 1
    elif way == "rejects":
        rejects.write_bytes(rejects.read_bytes().replace(b",2019-03-32,", b",2019-03-31,"))
        await import_files(clerk.books.system, [rejects], ReadOptions(), "test")
    else:
        await clerk.take(f"{GOOD * (way == 'whole file')} home-2,2019-03-31,150", name="readings.csv")
    assert await in_inbox(clerk.books) == []
    if way != "dismissed":
        await clerk.undo(4)
        assert await in_inbox(clerk.books) == [cause]


async def test_a_dry_run_counts_new_changed_and_known_rows_and_names_unknown_accounts(clerk):
    await clerk.take(f"{GOOD} home-2,2019-03-31,1 home-2,2019-03-01,2")
    rows, refused = f"{GOOD} home-2,2019-03-31,150 home-9,2019-03-31,3", []
    counts = {"New rows": "1", "Changed rows": "1", "Already there": "1", "Unknown accounts": "home-9"}
    with pytest.raises(Refusal, match="--replace"):
        await clerk.preview(rows, findings=refused)
    assert dict(refused) == counts
    assert await clerk.preview(rows, "replace") == counts | {"To be withdrawn": "1", "Replaces": "import 1"}
    await clerk.take(f"a,1,{GOOD} b,1,{GOOD} c,1,{GOOD}", name="ids.csv", header=WITH_IDS)
    found = await clerk.preview(f"a,1,{GOOD} b,2,{GOOD}0 c,1,{GOOD}0 d,1,{GOOD}", name="ids.csv", header=WITH_IDS)
    assert [found[label][0] for label in ("New rows", "Changed rows", "Already there", "In conflict")] == list("1211")
    assert await clerk.kwh() == [1, 2, 284, 284, 284, 284]


async def test_an_upload_asks_the_rating_service_through_the_log(books_on_each_log, tmp_path):
    clerk, books = await Clerk.of(books_on_each_log, tmp_path), books_on_each_log
    await clerk.take_unrecorded(f"{GOOD}0")
    text = f"account,date,day_kwh\n{GOOD}\n"
    preview = await upload(books, "readings.csv", text, store=False)
    assert ("Changed rows", "1") in preview.findings and "--replace" in preview.refusal[-1]
    assert (await upload(books, "readings.csv", text, store=True, mode="replace")).import_id == 1
    assert await clerk.kwh() == [284]


async def test_an_upload_has_the_same_name_as_on_the_command_line(clerk):
    name = f"{'отчет, ' * 12}#3.csv"
    await clerk.take(f"{GOOD}0", name=name)
    assert "--replace" in (await upload(clerk.books, name, f"account,date,day_kwh\n{GOOD}\n", store=True)).refusal[-1]


async def accounts(books):
    async with books.gateway.store.read() as db:
        entries = await setup_store.standing(db, "bg-energy", "account")
    return [json.loads(entry.body) for entry in entries]


async def test_a_table_of_accounts_changes_only_its_columns(clerk):
    books, before = clerk.books, await accounts(clerk.books)
    text = "id,regime,street,postal_code\nhome-1,bg-energy,New street 9,\n"
    assert (await upload(books, "moved.csv", text, store=False)).findings[-5:] == [
        *(("New entries", "0"), ("Changed entries", "1"), ("Already there", "0")),
        ("Lost", "account home-1: address.postal_code (1000)"),
        ("Change", "account home-1: address.street was Sample street 2, now New street 9"),
    ]
    assert await accounts(books) == before
    (path := clerk.folder / "moved.csv").write_text(text)
    await load_files(books.system, [path], ReadOptions(), "test")
    del before[0]["address"]["postal_code"]
    before[0]["address"]["street"] = "New street 9"
    assert await accounts(books) == before
    await upload(books, "later.csv", "id,regime,valid_from,scales\nhome-1,bg-energy,2019-04-01,2\n", store=True)
    later = (await accounts(books))[1]
    assert (later["address"], later["terms"]["electricity"]) == (
        before[0]["address"],
        {"use": "household", "scales": 2},
    )
    refusal = (await upload(books, "new.csv", text.replace("home-1", "home-7"), store=True)).refusal
    assert "name: is required" in refusal[1]


async def test_a_dry_run_of_yaml_shows_the_terms_that_would_be_lost(clerk):
    text = SETUP.read_text().replace("    terms:\n      electricity: {use: household, scales: 1}\n", "", 1)
    findings = (await upload(clerk.books, "setup.yaml", text, store=False)).findings
    assert ("Lost", "account home-1: terms.electricity.use (household)") in findings


def test_the_commands(tmp_path, embedded_settings):
    books, path = where(embedded_settings), tmp_path / "readings.csv"
    path.write_text(f"account,date,day_kwh\n{GOOD}\n{BAD}\n")
    tollbook("import", path, "--skip-invalid", "--type=bg-energy.scale-reading", *books)
    tollbook("import", path, "--replace", "--add", *books, status=2)
    assert tollbook("imports", *books).stdout.splitlines()[-1].split()[-5:] == [
        "readings.csv",
        "1",
        "1",
        "1",
        "standing",
    ]
    assert "row 3: day_kwh" in tollbook("imports", "show", "1", *books).stdout
    assert "1 withdrawn" in tollbook("imports", "undo", "1", *books).stdout
