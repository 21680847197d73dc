"""A close report shows the close as it was, whenever and wherever it is asked for."""

import asyncio
import io

import pytest
from pypdf import PdfReader

from tests.support import rail
from tests.support.books import PATIENCE_SECONDS
from tollbook.close_reports import AccountsBilled, EventsIn, Sums
from tollbook.errors import Refusal
from tollbook.periods import Period
from tollbook_app import findings
from tollbook_app.close_reports import forms, making
from tollbook_app.rebuild import passed_on, rebuild
from tollbook_app.site import Site, Unanswered

MARCH = Period("2019-03")
REASON = '#panic("no") *two* $trains$ <b>ran</b>'


async def site_of(books):
    model = await books.system.console()
    await asyncio.wait_for(passed_on(model, await books.system.log()), PATIENCE_SECONDS)
    return Site(books.gateway, model, None)


async def forget_reports(books):
    await books.gateway.store.pool.execute("ALTER TABLE close_reports DISABLE TRIGGER USER; TRUNCATE close_reports")


async def test_a_report_shows_the_close_as_it_was(books):
    system, gateway, setup = books.system, books.gateway, rail.setup("a", "b")
    await books.load(setup)
    await books.send([rail.run("february", "80", date="2019-02-01")])
    await books.close("2019-02")
    twins = [rail.run(name, account=account) for account in "ab" for name in (f"{account}1", f"{account}2")]
    await books.send([*twins, twins[0], rail.run("stranger", account="c")])
    request = await gateway.review(MARCH, ())
    await gateway.wait(request)
    found = {each.subject: each.id for each in await findings.of_review(system, request)}
    await findings.acknowledge(system, [found["account:a"]], REASON, "Clerk")
    draft = await gateway.close(MARCH, "Clerk", draft=True, except_held=True)
    await gateway.wait(draft)
    first = await gateway.confirm(draft, "Manager")
    invoices = await books.finish(first)

    report = await making.of_close(system, first)
    assert (report.closed_by, report.drafted_by, report.except_held) == ("Manager", "Clerk", True)
    assert report.events == [EventsIn(rail.RUN, 5, 5, 0)]
    assert (report.accounts, [k.account for k in report.kept_back]) == ([AccountsBilled("bg-rail", 2, 2, 1)], ["c"])
    [row] = report.totals
    assert (row.kind, str(row.vat_rate * 100).rstrip("0")) == ("passage", "20.")
    assert (row.this_close, row.month, row.last_month) == (*[Sums(2, 400, 80, 480)] * 2, Sums(1, 80, 16, 96))
    accepted = {each.subject: each.acknowledgement and each.acknowledgement.actor for each in report.findings}
    assert accepted == {"account:a": "Clerk", "account:b": None}
    [page] = PdfReader(io.BytesIO(forms.render(report, "pdf"))).pages
    for shown in (forms.text(report), " ".join(page.extract_text().split())):
        assert all(each in shown for each in (REASON, "Accepted by Clerk", "Nobody had accepted", "+400.0%", "480.00"))

    await findings.acknowledge(system, [found["account:b"]], "too late", "Clerk")
    setup = rail.setup("a", "b", "c")
    setup["accounts"][0]["name"] = "Renamed (sample)"
    await books.load(setup)
    await books.finish(await gateway.annul(invoices[0].id, invoices[0].number, "name", "Clerk"))
    await books.send([rail.void("a2", 2), rail.run("b2", "130", account="b", revision="2")])
    await books.send([rail.run("february", "90", date="2019-02-01", revision="2")])
    await books.close("2019-02")
    await books.close(MARCH)
    await rebuild(system, "test")
    await forget_reports(books)
    assert await making.of_close(await site_of(books), first) == report
    await forget_reports(books)
    again, second = await making.of_month(system, MARCH)
    assert again == report
    assert (second.events, second.kept_back) == ([EventsIn(rail.RUN, 4, 1, 1)], ())
    [row] = second.totals
    assert (row.this_close, row.month, row.last_month) == (
        Sums(3, 30, 6, 36),
        Sums(5, 430, 86, 516),
        Sums(2, 90, 18, 108),
    )


async def test_no_report_is_made_of_what_was_not_issued_or_has_not_been_read(books):
    await books.load(rail.setup("a"))
    await books.send([rail.run("one"), rail.run("stranger", account="b")])
    refused, draft = [await books.gateway.close(MARCH, "test", draft=each, except_held=each) for each in (False, True)]
    await books.gateway.wait(draft)
    for request, cause in ((refused, "was refused"), (draft, "no such close"), ("\0", "no such close")):
        with pytest.raises(Refusal, match=cause):
            await making.of_close(books.system, request)
    with pytest.raises(Refusal, match="has not been closed"):
        await making.of_month(books.system, MARCH)

    await books.finish(request := await books.gateway.confirm(draft, "test"))
    site = await site_of(books)
    await site.read_model.reset()
    with pytest.raises(Unanswered):
        await making.of_close(site, request)
