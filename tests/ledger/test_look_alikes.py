"""What only looks like an invoice's number, an account's IBAN or a refund."""

from tests.ledger.paying import payment

LANDLORD = "BG18RZBB91550123456789"


async def test_a_date_or_an_amount_pays_no_strangers_invoice(desk):
    await desk.invoices(*((f"flat-{n}", 100) for n in range(1, 4)))
    numbers = (40, 150, 2019, 32019, 201903)
    await desk.issue(*(desk.document(f"house-{n}", 100, number=f"{n:010}") for n in numbers))
    texts = ["invoice 1 April 2019", "фактура 3 март", "invoice 03/19", "2019", "032019", "201903", "invoice 032019"]
    texts += ["40", "invoice 40", "invoice 1,200.00", "proforma invoice 2", "проформа фактура № 2"]
    await desk.pay(*(payment(text, "40", text) for text in texts))
    assert await desk.placed() == {text: {"?": 40} for text in texts}
    cases = {
        "invoice 1, 150": ("150", {"1": 100, "?": 50}),
        "invoice 2, 2019": ("130", {"2": 100, "?": 30}),
        "invoice 3 March": ("100", {"3": 100}),
        "invoice 2019": ("7", {"2019": 7}),
    }
    await desk.pay(*(payment(text, amount, text) for text, (amount, _) in cases.items()))
    placed = await desk.placed()
    assert {text: placed[text] for text in cases} == {text: right for text, (_, right) in cases.items()}


async def test_an_iban_does_not_outweigh_another_accounts_id_or_name(desk):
    await desk.invoices(("0002", 50), ("0002", 50), ("0007", 70))
    await desk.pay(payment("first", "50", "0000000001", payer_iban=LANDLORD))
    await desk.pay(
        payment("id", "20", "0007 April", payer_iban=LANDLORD),
        payment("name", "20", "April", payer="INVENTED 0007", payer_iban=LANDLORD),
        payment("plain", "20", "April", payer="A Landlord", payer_iban=LANDLORD),
    )
    placed = await desk.placed()
    assert [placed[name] for name in ("id", "name", "plain")] == [{"?": 20}, {"?": 20}, {"2": 20}]


async def test_a_banks_charge_that_repeats_a_transfers_words_is_no_refund(desk):
    await desk.invoice("a", 120)
    await desk.pay(payment("p", "150", "0000000001"))
    texts = ("Комисиона за превод 0000000001", "Fee for refund on invoice 0000000001")
    await desk.pay(*(payment(text, "-1.50", text, "2019-04-21", outgoing=True) for text in texts))
    assert await desk.owed() == {("a", "BGN"): -30}
    await desk.pay(payment("back", "-10", "refund on invoice 0000000001", "2019-04-22", outgoing=True))
    assert await desk.owed() == {("a", "BGN"): -20}


async def test_a_short_number_waits_where_the_payer_and_the_amount_are_anothers(desk):
    await desk.invoices(("a", 50), ("b", 70))
    await desk.pay(*(payment(text, "50", text, payer="Invented a") for text in ("2", "invoice 2")))
    await desk.pay(payment("for a friend", "20", "invoice 2", payer="Invented a"))
    assert await desk.placed() == {"2": {"?": 50}, "invoice 2": {"?": 50}, "for a friend": {"2": 20}}


async def test_a_refund_of_the_whole_credit_needs_only_a_short_number_an_id_or_a_name(desk):
    await desk.invoices(*((account, 120) for account in ("one", "two", "cargo", "four", "five", "six")))
    await desk.pay(*(payment(f"p{n}", "150", f"{n:010}") for n in range(1, 7)))
    rows = [("refund on invoice 1", ""), ("връщане по фактура 2", ""), ("refund cargo", "")]
    rows += [("refund", "Invented four"), ("refund on invoice 5", "A Supplier"), ("invoice 6", "")]
    await desk.pay(*(payment(text, "-30", text, "2019-04-22", payer=payee, outgoing=True) for text, payee in rows))
    assert await desk.owed() == {("five", "BGN"): -30, ("six", "BGN"): -30}
