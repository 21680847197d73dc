"""What a cut finds, whom that keeps back, and what an acknowledgement changes, on the real services."""

import asyncio
from random import Random

import pytest

from tests.regimes.damage import DAMAGES, by_subject, clean_months, revised
from tests.regimes.reviewed import parties
from tests.regimes.test_findings_of_damage import UNSEEN
from tests.support import rail
from tests.support.books import PATIENCE_SECONDS, open_books
from tests.support.command import tollbook
from tests.support.servers import fresh_database
from tollbook.closes import result_of
from tollbook.errors import Refusal
from tollbook.notebook import Study
from tollbook.periods import Period
from tollbook_app import backups, findings
from tollbook_app.intake import import_files
from tollbook_app.rebuild import rebuild
from tollbook_app.regimes import REGIMES
from tollbook_app.system import open_system
from tollbook_app.verification import verify
from tollbook_gateway.audit import Trail
from tollbook_gateway.files import ReadOptions
from tollbook_gateway.imports import Mode
from tollbook_rating.review import lookalikes, records, reports, subjects
from tollbook_runtime.settings import Settings

MARCH = "2019-03"
DOUBLED = [rail.run("r1", "1.50"), rail.run("r2", "1.5"), rail.run("r3", account="b")]


async def found(books, period=MARCH):
    return await findings.of_review(books.system, await findings.review(books.system, Period(period)))


def brief(listed):
    return sorted((each.kind, each.subject) for each in listed)


async def result(books, period=MARCH, **options):
    return result_of(await books.gateway.wait(await books.gateway.close(Period(period), "test", **options)))


async def kept_back(books, period=MARCH, **options):
    [report] = (await result(books, period, except_held=True, **options)).reports
    return report.kept_back


async def test_an_acknowledgement_counts_at_once_and_lapses_when_the_figures_change(books):
    await books.load(rail.setup())
    await books.send(DOUBLED)
    with pytest.raises(Refusal, match="look like 1"):
        await books.close(MARCH, strict=True)
    [double] = await found(books)
    assert (double.subject, str(double.amount), double.currency) == ("account:a", "1.50", "BGN")
    draft = await result(books, draft=True)
    assert [each.id for each in draft.remarks.findings] == [double.id]

    for ids, reason in (([double.id, "0" * 16], "real"), ([double.id], " ")):
        with pytest.raises(Refusal):
            await findings.acknowledge(books.system, ids, reason, "Clerk")
    assert await findings.acknowledge(books.system, [double.id], "two sections", "Clerk") == [double]
    assert await findings.acknowledge(books.system, [double.id], "again", "Other") == []
    closed = await result(books, strict=True)
    [accepted] = await findings.of_close(books.system, closed)
    assert (closed.documents, accepted.acknowledgement.actor, accepted.acknowledgement.reason) == (
        2,
        "Clerk",
        "two sections",
    )
    assert [each.acknowledgement for each in await findings.of_close(books.system, draft)] == [None]
    [entry] = await Trail(books.gateway.store).entries("two sections", 0, 10)
    assert (entry.actor, entry.action, double.cause in entry.detail) == ("Clerk", "acknowledge", True)

    await books.send([rail.run("r4", "1.5")])
    assert await kept_back(books, strict=True) == ("a",)
    await books.send([rail.void("r4", 2), rail.void("r2", 2)])
    assert await found(books) == []
    assert await verify(books.system) == []


async def test_an_acknowledgement_survives_a_rebuild_and_a_restore(books, postgres, tmp_path):
    await books.load(rail.setup())
    await books.send(DOUBLED)
    review = await findings.review(books.system, Period(MARCH))
    await findings.acknowledge_kind(books.system, review, "lookalike-facts", "two sections", "Clerk")
    await backups.dump(books.system, tmp_path / "dump", "--format=custom")
    with fresh_database(postgres) as url:
        await asyncio.to_thread(tollbook, "restore", tmp_path / "dump", "--database", url)
        async with open_system(Settings(database=url)) as system:
            await rebuild(system, "test")
        async with open_books(Settings(database=url)) as restored:
            assert len(await restored.close(MARCH, strict=True)) == 2


async def test_facts_from_before_likenesses_are_compared_with_new_ones(books):
    await books.load(rail.setup())
    await books.send(DOUBLED[::2])
    await books.catch_up()
    pool = (await books.system.rating("bg-rail")).store.pool
    await pool.execute("ALTER TABLE facts DISABLE TRIGGER append_only; UPDATE facts SET likeness = DEFAULT")
    await books.send(DOUBLED[1:2])
    assert brief(await found(books)) == [("lookalike-facts", "account:a")]


async def test_long_lists_are_worked_through_in_parts_and_come_whole(books, monkeypatch):
    for module, limit in ((subjects, "_SUBJECTS_AT_ONCE"), (lookalikes, "_FACTS_AT_ONCE"), (records, "_PAGE")):
        monkeypatch.setattr(module, limit, 2)
    monkeypatch.setattr(reports, "_FINDINGS_REPORTED", 3)
    await books.load(rail.setup(*"abcdefgh"))
    await books.send([rail.run(f"old-{name}", account=name, date="2019-02-01") for name in "abcdefgh"])
    await books.send([rail.run(f"{name}{n}", account=name) for name in "aceg" for n in (1, 2)])
    closed = await result(books, strict=True, except_held=True)
    assert (len(closed.findings), closed.remarks.finding_count, len(closed.remarks.kept_back)) == (3, 8, 8)
    assert brief((await findings.complete_remarks(books.system, closed)).findings) == [
        *(("lookalike-facts", f"account:{name}") for name in "aceg"),
        *(("missing-runs", f"account:{name}") for name in "bdfh"),
    ]


async def test_a_bad_event_stops_only_its_own_months_and_accounts(books):
    await books.load(rail.setup("a", "b", "c"))
    await books.send([rail.run(name, account=name) for name in "abc"])
    await books.catch_up()
    in_may = {"date": "2019-05-01"}
    await books.publish("bg-rail", [rail.run("x", "ten"), rail.run("y", "ten", "c", **in_may)])
    await books.send([rail.run("b", account="b", **in_may)])
    assert brief(await found(books)) == [("conflicting-row", "account:b"), ("rejected-row", "account:a")]
    assert brief(await found(books, "2019-01")) == []
    assert await kept_back(books, strict=True, draft=True) == ("a", "b")

    await books.publish("bg-rail", [rail.run("x", "10")])
    await books.send([rail.run("b", account="b", revision="2")])
    assert await found(books) == []
    await books.publish("bg-rail", [b"no event"])
    with pytest.raises(Refusal, match="not a CloudEvent"):
        await kept_back(books, strict=True)
    assert await kept_back(books) == ()


async def test_a_skipped_row_is_a_finding_of_its_month_until_it_is_mended(books, tmp_path):
    async def take(*runs):
        lines = [runs[0][1], *(fields.values() for _, fields in runs)]
        (path := tmp_path / "runs.csv").write_text("".join(",".join(line) + "\n" for line in lines))
        await import_files(books.system, [path], ReadOptions(skip_invalid=True), "test", Mode.ADD)

    await books.load(rail.setup("a", "b", "c", "d"))
    undated, of_may = rail.run("r3", account="c", date="2019-03-32"), rail.run("r4", "-1", "d", "2019-05-01")
    await take(rail.run("r1"), rail.run("r2", "-1", "b"), undated, of_may)
    assert brief(await found(books)) == [("skipped-row", "account:b"), ("skipped-row", "account:c")]
    assert await found(books, "2019-02") == []
    assert await kept_back(books, strict=True) == ("b", "c")
    await take(rail.run("r2", account="b"), rail.run("r3", account="c"))
    assert await found(books) == []


def dwelling(account, **changes):
    fields = {"id": account, "substation": "s", "account": account, "date": "2000-01-31", "share": "100"}
    return "bg-energy.dwelling", fields | changes


async def test_a_held_substation_keeps_back_whom_it_billed_before_even_after_a_rebuild(books):
    setup = parties(REGIMES["bg-energy"], "a", "b", "c")
    await books.load(setup | {"substations": [{"id": "s", "allocation": "volume"}]})
    reading = {"id": "h", "substation": "s", "date": "2000-01-31", "mwh": "3"}
    sale = {"id": "t", "account": "c", "date": "2000-01-31", "tonnes": "1"}
    await books.send([("bg-energy.heat-reading", reading), dwelling("a"), dwelling("b")])
    assert len(await books.close("2000-01")) == 2
    await books.send(
        [*(dwelling(name, revision="2", void="true") for name in "ab"), ("bg-energy.briquette-sale", sale)]
    )
    await rebuild(books.system, "test")
    assert await kept_back(books, "2000-01", draft=True) == ("a", "b")
    assert [each.account for each in await books.close("2000-01", except_held=True)] == ["c"]


async def test_an_unread_or_disputed_meter_keeps_back_whom_it_supplies(books):
    def reading(meter, day, index):
        return "bg-energy.meter-reading", {"id": meter + day, "meter": meter, "date": day, "index": index}

    terms = {"electricity": {"use": "household", "scales": "1"}}
    meters = [{"id": name, "measures": "electricity", "digits": 6, "supplies": [{"account": name}]} for name in "abc"]
    await books.load(parties(REGIMES["bg-energy"], **dict.fromkeys("abc", terms)) | {"meters": meters})
    await books.send([reading(name, "1999-12-31", "100") for name in "abc"])
    await books.send([reading(name, "2000-01-31", "200") for name in "bc"])
    await books.send([reading("b", "2000-01-31", "300")])
    assert brief(await found(books, "2000-01")) == [
        ("conflicting-row", "meter:b"),
        ("missing-meter-reading", "meter:a"),
    ]
    assert await kept_back(books, "2000-01", strict=True) == ("a", "b")
    assert [each.account for each in await books.documents()] == ["c"]


async def test_a_doubt_about_the_pool_keeps_back_every_operator(books):
    sample = REGIMES["ro-traction"].sample(Period(MARCH), 3)
    rows = list(sample.events)
    operators = tuple(sorted({fields["account"] for _, fields in rows if "account" in fields}))
    purchases = [row for row in rows if row[0] == "ro-traction.purchase"]
    await books.load(sample.setup)
    await books.send([row for row in rows if row not in purchases])
    assert await kept_back(books) == operators
    await books.send([*purchases, (purchases[-1][0], purchases[-1][1] | {"id": "again"})])
    assert {each.subject for each in await found(books)} == {"pool:month"}
    assert await kept_back(books, strict=True) == operators
    assert await books.documents() == []


@pytest.mark.parametrize("regime", REGIMES.values(), ids=list(REGIMES))
async def test_a_strict_close_stops_damage_and_finds_what_a_notebook_finds(books, regime):
    period, revision = "2019-11", 1
    setup, earlier, own = clean_months(regime, period, months=3, accounts=8 if regime.name == "bg-energy" else 2)

    await books.load(setup)
    await books.send(earlier + own)
    for seed, spoil in enumerate(DAMAGES):
        random = Random(seed)
        damages = (spoil(random, by_subject(regime, own)) for _ in range(100))
        damage = next(each for each in damages if (each.how, each.what) not in UNSEEN)
        revision += 1
        await books.send(revised(damage.removed, damage.added, revision))
        with pytest.raises(Refusal, match="cannot close yet"):
            await books.close(period, strict=True)
        expected = Study(regime, setup, earlier + damage.applied_to(own)).findings(period)
        assert {(f.cause, f.amount) for f in await found(books, period)} == {(f.cause, f.amount) for f in expected}
        revision += 1
        await books.send(revised(damage.added, damage.removed, revision))
    assert await books.close(period, strict=True)


async def test_more_acknowledgements_than_one_message_holds_reach_the_cut(books_on_each_log):
    books = books_on_each_log
    await books.load(rail.setup())
    await books.send([*DOUBLED, rail.run("r4", account="b")])
    first, second = await found(books)
    await findings.acknowledge(books.system, [first.id], "two sections", "Clerk")
    await books.sql(
        "gateway",
        """INSERT INTO acknowledgements (finding, regime, period, actor, reason)
           SELECT left(md5(n::text), 16), 'bg-rail', $1, 'Clerk', 'many' FROM generate_series(1, 60000) n""",
        MARCH,
    )
    async with asyncio.timeout(PATIENCE_SECONDS):
        assert await kept_back(books, strict=True) == (second.subject.removeprefix("account:"),)
    assert await books.sql("bg-rail", "SELECT FROM dossier_parts") == []
    assert await verify(books.system) == []
