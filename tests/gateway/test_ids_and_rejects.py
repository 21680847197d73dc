from hashlib import blake2b

import pytest

from tests.gateway.reading import facts, refused, rows_of, workbook, write
from tollbook_gateway.files import Report
from tollbook_gateway.files.tables import row_ids

SALES = "account,date,tonnes\nабонат,2019-03-31,1.5\nабонат,2019-03-31,1.5\nb,2019-03-01,1200\n"
SPOILT = SALES + "абонат,2019-03-31,1.5 t\nb,2019-03-41,2\n"


def ids(path, **options):
    return sorted(fact.id for fact in facts(path, **options))


def mend(path, *changes):
    content = path.read_text("utf-8-sig")
    for old, new in changes:
        content = content.replace(old, new)
    path.write_text(content, "utf-8")
    return path


def test_equal_rows_both_count_and_ids_ignore_how_the_file_was_saved(tmp_path):
    other = "Tonnes;Date;Account\n1 200,00;01.03.2019;b\n1,50;31.03.2019;абонат\n1,5;31.03.2019 г.;абонат\n"
    first = ids(write(tmp_path, SALES))
    assert len(set(first)) == 3
    assert ids(write(tmp_path, other, "other.csv", "windows-1251")) == first
    assert ids(workbook(tmp_path, "xlsx", a=rows_of(SALES)[:2], b=rows_of(SALES)[:1] + rows_of(SALES)[2:])) == first


def test_a_derived_id_never_changes_between_versions(tmp_path):
    content = "bg-energy.scale-reading\naccount=a\ndate=2019-03-31\nday_kwh=250"
    path = write(tmp_path, "account,date,day_kwh,night_kwh\na,2019-03-31,250.0,0\n")
    assert ids(path) == [f"row-{blake2b(content.encode(), digest_size=12).hexdigest()}-1"]


def test_ids_are_the_same_when_the_counts_outgrow_memory(tmp_path, monkeypatch):
    path = write(tmp_path, SALES + "b,2019-03-01,1200\n")
    expected = ids(path)
    monkeypatch.setattr(row_ids, "_IN_MEMORY", 1)
    assert ids(path) == expected


def test_a_blank_id_among_ids_and_a_revision_without_one_are_bad_rows(tmp_path):
    refused(write(tmp_path, "id,account,date,tonnes\n1,a,2019-03-31,1\n,a,2019-03-31,1\n"), "row 3: id")
    refused(write(tmp_path, "revision,account,date,tonnes\n2,a,2019-03-31,1\n"), "row 2: id")


def test_every_bad_row_is_listed_unless_skipped(tmp_path):
    path, report = write(tmp_path, SPOILT), Report()
    refused(path, "2 bad rows", "row 5: tonnes", "row 6: date", "--skip-invalid", "--rejects")
    assert (len(facts(path, report, skip_invalid=True)), report.bad_count) == (3, 2)


def test_a_long_list_of_bad_rows_is_cut_but_all_are_written_out(tmp_path):
    message = refused(write(tmp_path, SALES + "b,never,2\n" * 300), "and 250 more", rejects=tmp_path / "bad.csv")
    assert (len(message.splitlines()), len((tmp_path / "bad.csv").read_text().splitlines())) == (53, 301)


def test_mended_rejects_get_the_ids_that_they_would_have_in_the_mended_original(tmp_path):
    path, bad, worse = write(tmp_path, SPOILT), tmp_path / "bad.csv", tmp_path / "worse.csv"
    taken = ids(path, skip_invalid=True, rejects=bad)
    taken += ids(mend(bad, ("1.5 t", "1.5")), skip_invalid=True, rejects=worse)
    taken += ids(mend(worse, ("2019-03-41,2", "2019-03-01,1200")))
    assert len(set(taken)) == 5
    assert sorted(taken) == ids(mend(path, ("1.5 t", "1.5"), ("2019-03-41,2", "2019-03-01,1200")))


def test_rejects_without_their_counts_are_refused(tmp_path):
    ids(write(tmp_path, SPOILT), skip_invalid=True, rejects=tmp_path / "bad.csv")
    next(tmp_path.glob("bad.*.ids")).unlink()
    refused(tmp_path / "bad.csv", ".ids", "mend the original")


def test_rejects_never_replace_a_file(tmp_path):
    path, report = write(tmp_path, SPOILT), Report()
    facts(path, report, skip_invalid=True, rejects=path)
    assert (path.read_text("utf-8"), report.rejects) == (SPOILT, [tmp_path / "file-2.csv"])


@pytest.mark.parametrize("account", ["=1+1", "@a", "007"])
def test_text_in_rejects_stays_text_in_a_spreadsheet_and_comes_back_unchanged(tmp_path, account):
    bad = tmp_path / "bad.csv"
    refused(write(tmp_path, f"id,account,date,tonnes\n1,{account},never,2\n"), rejects=bad)
    assert rows_of(bad.read_text("utf-8-sig"))[1][2] in (f"'{account}", '="007"')
    assert facts(mend(bad, ("never", "2019-03-31")))[0].account == account


def test_a_few_rejects_are_not_read_in_another_way_than_their_file(tmp_path):
    bad = tmp_path / "bad.csv"
    refused(write(tmp_path, 'id,account,date,tonnes\n1,a,2019-03-31,"2,5"\n2,a,never,1.250\n'), rejects=bad)
    refused(mend(bad, ("never", "2019-03-31")), "--decimal")
