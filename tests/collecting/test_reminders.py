"""Reminders by the seller's steps, and the disputes that pause them."""

import io

import pytest
import yaml
from pydantic import ValidationError
from pypdf import PdfReader

from tests.cli.test_manual import block
from tests.collecting.debts import (
    STEPS,
    day,
    dispute,
    done,
    end,
    interest,
    numbered,
    owing,
    railway,
    reminded,
    run,
    view,
)
from tests.delivery.harness import delivering_books
from tests.delivery.post_office import BY_MAIL, post_office
from tests.ledger.paying import pay, payment, states
from tests.support import rail
from tests.support.books import CASES
from tollbook.collecting import Collecting, ReminderStep
from tollbook.delivery_messages import DispatchDemand
from tollbook.errors import Refusal
from tollbook.parties import Seller
from tollbook_app import deliveries
from tollbook_app.collecting import Run, begin
from tollbook_app.rebuild import rebuild
from tollbook_app.verification import verify
from tollbook_invoicing.collecting.reminders import step_reached
from tollbook_read_model import disputes
from tollbook_read_model.paging import Where, Window


@pytest.mark.parametrize(
    ("last", "today", "step"),
    [
        (None, "05-07", 0),
        (None, "05-08", 1),
        ("05-08", "05-30", 0),
        ("05-30", "05-31", 2),
        (None, "08-01", 2),
        ("05-31", "12-31", 0),
    ],
)
def test_a_step_is_reached_once(last, today, step):
    steps = [ReminderStep(**each) for each in STEPS]
    assert step_reached(steps, day("2019-05-01"), last and day(f"2019-{last}"), day(f"2019-{today}")) == step


@pytest.mark.parametrize(
    ("terms", "cause"),
    [
        ({"reminders": STEPS[::-1]}, "more days_overdue than the one before"),
        ({"reminders": [{"days_overdue": 0, "text": "x"}]}, "days_overdue"),
        ({"reminders": [{"days_overdue": 1, "text": "x\0"}]}, "control characters"),
        ({"days_in_year": 366}, "360 or 365"),
        ({"interest_series": "REM"}, "must differ"),
        ({"reminder_series": "r-1"}, "capitals"),
    ],
)
def test_bad_terms_are_refused(terms, cause):
    with pytest.raises(ValidationError, match=cause):
        Collecting(**terms)


def test_the_manuals_setup_is_valid():
    seller = rail.setup()["sellers"][0] | yaml.safe_load(block("docs/collecting.md", "interest_rates:"))
    assert [step.days_overdue for step in Seller(**seller).collecting.reminders] == [7, 30]


async def test_reminders_follow_the_steps_and_a_dispute_pauses_them(books):
    a, b, c, d = await owing(books, setup := railway("abcd"))
    april = await owing(books, setup, "2019-04", "2019-05-01")
    await pay(books, payment("a", "600", a.number, "2019-05-03"), payment("b", "3600", b.number, "2019-05-08"))
    of_c, of_d = await dispute(books, c, "2019-05-02"), await dispute(books, d, "2019-05-02")
    assert (of_c.ground, of_c.is_in_time, of_c.by_customer) == ("too much", None, False)

    assert await reminded(books, "2019-05-07") == {}
    assert await reminded(books, "2019-05-08", dry_run=True) == {"a": (1, "3000.00")}
    [first] = await run(books, "reminder", "2019-05-08")
    assert (first.number, first.text.en, first.payment_reference) == ("REM-000001", "Please pay.", a.payment_reference)
    assert [(e.cited.number, e.amount, e.days_overdue) for e in first.items] == [
        (a.number, 3000, 7),
        (april[0].number, 3600, 0),
    ]
    await books.load(railway("abcd", reminders=[STEPS[0] | {"text": "Други думи."}, STEPS[1]]))
    assert await reminded(books, "2019-05-08") == await reminded(books, "2019-05-30") == {}
    assert await reminded(books, "2019-06-07") == {"a": (2, "6600.00")} | dict.fromkeys("bcd", (1, "3600.00"))
    assert [e.is_disputed for e in (await numbered(books, "REM-000004")).items] == [True, False]

    await books.send([rail.run("c/2019-03", "2000", "c", revision="2")])
    [note] = await books.close("2019-03", issue_date=day("2019-06-08"))
    for refused, cause in (
        (lambda: dispute(books, c, "2019-05-03"), "disputed already, in dispute 1"),
        (lambda: dispute(books, a, "2019-03-31"), "is dated 2019-04-01"),
        (lambda: dispute(books, first, "2019-06-01"), "is a reminder"),
        (lambda: end(books, of_c), "give the reason"),
        (lambda: end(books, of_c, note=c.id), "does not correct or replace"),
        (lambda: end(books, of_d, note=note.id), "does not correct or replace"),
    ):
        with pytest.raises(Refusal, match=cause):
            await refused()
    assert (await end(books, of_c, note=note.id)).end.note_number == note.number
    with pytest.raises(Refusal, match="has ended already"):
        await end(books, of_c, reason="again")
    # The dispute follows its invoice to the replacement.
    setup["accounts"][3]["name"] = "Renamed (sample)"
    await books.load(setup)
    await books.finish(await books.gateway.annul(d.id, "", "name", "test", day("2019-05-02")))
    assert await reminded(books, "2019-06-08") == {"c": (2, "6000.00")}
    await end(books, of_d, reason="the runs are right")
    assert await reminded(books, "2019-06-08") == {"d": (2, "7200.00")}

    # An interest note is reminded of, and can be disputed. By 8 June March bears 57.00, and April 16.00.
    await interest(books, "2019-06-08", account="b")
    await interest(books, "2019-06-08", account="a")
    assert await reminded(books, "2019-06-30", account="b") == {"b": (2, "3600.00")}
    await dispute(books, await numbered(books, "INT-000002"), "2019-06-09")
    assert await reminded(books, "2019-07-15", account="b") == {"b": (1, "3623.00")}
    await rebuild(books.system, "test")
    listed = (await disputes.find(await view(books), Where(), Window())).items
    assert [(each.id, each.state) for each in listed] == [(3, "open"), (2, "ended"), (1, "ended")]
    assert await reminded(books, "2019-07-15", account="b") == {}
    await pay(books, payment("quoting a reminder", "10", "REM-000005", "2019-07-15"))
    assert (await states(books))["quoting a reminder"][0] == "unmatched"
    outcome = await done(books, begin(books.gateway, Run("reminder", day("2019-07-15"), dry_run=True), "test"))
    assert "payments of 10.00 BGN are unassigned" in outcome.details[0]
    assert await verify(books.system) == []


async def test_a_heat_dispute_shows_whether_it_came_within_fifteen_days(books):
    await books.add_files(CASES / "energy-heat-and-fuel/1")
    first, second, *_ = (d for d in await books.close("2000-02", issue_date=day("2000-03-05")) if d.kind == "heat")
    # 29 February, then 30 days to pay and 15 to object.
    in_time, late = await dispute(books, first, "2000-04-14"), await dispute(books, second, "2000-04-15")
    assert (in_time.is_in_time, late.is_in_time, late.objection.last_day) == (True, False, day("2000-04-14"))
    assert "art. 32(2)" in late.objection.clause


async def test_demands_go_by_mail_or_post_to_whoever_owes_them(embedded_settings, tmp_path, monkeypatch):
    channels = BY_MAIL | {"print": True, "peppol": True}
    setup = railway("ab")
    setup["accounts"][0] |= {"email": "old@example.com"}
    assert all(each["peppol_id"] for each in setup["accounts"])
    tenant = rail.accounts("x", "y", "a")[2] | {"valid_from": "2019-04-01", "email": "new@example.com"}
    with post_office(tmp_path, monkeypatch) as post:
        async with delivering_books(embedded_settings) as books:
            await owing(books, setup)
            await books.load({"accounts": [tenant]})
            await owing(books, setup, "2019-04", "2019-05-01")
            await books.load({"sellers": railway(seller={"delivery": channels})["sellers"]})
            sent = await run(books, "reminder", "2019-06-07") + await run(books, "interest_note", "2019-06-07")
            await books.gateway.request(lambda _, sequence: DispatchDemand(sent[0], ("email", "efactura"), sequence))
            await books.deliver()
            by_mail, by_post = {"email": "delivered"}, {"print": "waiting"}
            assert await books.states(sent) == [by_mail, by_mail, by_post] * 2
            assert post.recipients == ["old@example.com", "new@example.com"] * 2

            reminder, _, note, _ = post.messages
            assert reminder["Subject"] == "Напомняне за плащане № REM-000001 от Railway (sample)"
            body = reminder.get_body().get_content()
            assert "Платете незабавно." in body and "Просрочена сума: 3600,00 BGN" in body
            assert "Сума за плащане: 55,00 BGN" in note.get_body().get_content()
            assert [part.get_content_type() for part in note.iter_attachments()] == ["application/pdf"]

            db = await books.view()
            with pytest.raises(Refusal, match="REM-000001 is no e-invoice"):
                await deliveries.send(books.gateway, db, Where(id=sent[0].id), "efactura", "test")
            await deliveries.send(books.gateway, db, Where(id=sent[0].id), None, "test")
            await books.deliver()
            assert len(post.messages) == 4

            waiting = await deliveries.print_run(db := await books.view())
            pages = PdfReader(io.BytesIO(await deliveries.merged_pdf(books.gateway, db, waiting, duplex=False))).pages
            assert "REM-000003" in pages[0].extract_text() and "INT-000003" in pages[1].extract_text()
            assert await verify(books.system) == []
