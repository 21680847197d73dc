"""What each kind of bank file is read as."""

import re
from datetime import date, timedelta
from decimal import Decimal
from pathlib import Path
from zoneinfo import ZoneInfo

import pytest

from tests.support.bank import (
    IBAN,
    PAYER_IBAN,
    RETURNED,
    REVERSAL,
    amount,
    balance,
    camt,
    code,
    entry,
    mt940,
    tag,
    tx,
)
from tests.support.servers import ROOT
from tollbook.errors import Refusal
from tollbook.payments import Remitted
from tollbook_gateway.bank import Calendar, is_bank_file, read_bank_file
from tollbook_gateway.files import ReadOptions, Report

PUBLIC = ROOT.parent / "shared/data/bank"


@pytest.fixture
def read(tmp_path):
    def read(text, mapping=None, encoding="utf-8", calendar=None, **options):
        path, report = tmp_path / "file", Report()
        path.write_bytes(text.encode(encoding))
        if mapping:
            options["mapping"] = tmp_path / "mapping.yaml"
            options["mapping"].write_text(mapping, "utf-8")
        file = read_bank_file(path, ReadOptions(**options), report, calendar)
        read.warnings = " ".join(report.warnings)
        return file

    return read


def moves(file):
    """Each amount, marked where it is a transfer of the seller's own or has a fee on top."""
    return " ".join(f"{b.amount}{'own' * b.outgoing}{f'+{b.fee}' * bool(b.fee)}" for b in file.bookings)


@pytest.mark.parametrize("kind", [52, 53, 54])
@pytest.mark.parametrize("version", [2, 13])
def test_every_camt_gives_its_booked_entries_and_counts_the_pending(read, kind, version):
    status = "BOOK" if version == 2 else "<Cd>BOOK</Cd>"
    text = entry("120.00", "B1", tx("Invoice 1"), status=status) + entry("-2.00", "B2") + entry("5", status="PDNG")
    file = read(camt(text, kind=kind, version=version))
    assert (moves(file), file.not_booked, file.source) == ("120.00 -2.00own", 1, f"camt.0{kind}")


def charge(value, included="true"):
    return tag("Chrgs/Rcrd", amount(value) + tag("ChrgInclInd", included))


def instructed(value):
    return tag("AmtDtls/InstdAmt", amount(value))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (entry("-120", more=REVERSAL), "-120.00"),
        (entry("-120", "", tx(more=RETURNED)), "-120.00"),
        (entry("-120", more=code("RRTN")), "-120.00"),
        (entry("-120", "", tx(more=code("UPDD"))), "-120.00"),
        (entry("-2.50", "", tx(more=RETURNED), more=code("CHRG")), "-2.50own"),
        (entry("120", more=code("RRTN")), "120.00own"),
        (entry("-122.50", "", tx(more=instructed("120") + RETURNED)), "-120.00+2.50"),
        (entry("-122.50", "", tx(more=RETURNED), more=charge("2.50")), "-120.00+2.50"),
        (entry("-120", "", tx(more=RETURNED), more=charge("2.50", "false")), "-120.00"),
        (entry("60", "B", tx("a", "10"), tx("b", "20", RETURNED), tx("c", "30")), "10.00 20.00own 30.00"),
        (entry("20", "B", tx("a", "10"), tx("b", "-20", RETURNED), tx("c", "30")), "10.00 -20.00 30.00"),
        (entry("10", "B", tx(more=instructed("30")), tx(more=instructed("20") + RETURNED)), "30.00 -20.00"),
        (entry("-30", "B", tx("a", "-10"), tx("b", "-20", RETURNED)), "-10.00own -20.00"),
        (entry("-30", "B", tx("a", "10"), tx("b", "20"), more=REVERSAL), "-10.00 -20.00"),
        (entry("-33", "B", tx("a", "-10", RETURNED), tx("b", "-20", RETURNED)), "-10.00 -20.00 -3.00own"),
        (entry("29", "B", tx("a", "10"), tx("b", "20"), more=charge("1")), "10.00 20.00 -1.00own"),
        (entry("25", "B", tx("a", "10"), tx("b", "20")), "25.00"),
        (entry("20", "B", tx("a", "10"), tx("a", "10")), "10.00 10.00"),
    ],
)
def test_each_transaction_stands_for_itself_and_a_fee_is_nobodys_payment(read, text, expected):
    file = read(camt(text))
    assert moves(file) == expected
    assert len({each.id for each in file.bookings}) == len(file.bookings)
    assert ("do not add up" in read.warnings) == (expected == "25.00")


def test_a_structured_remittance_keeps_each_amount_beside_its_document(read):
    def block(named, name, value, currency="BGN"):
        return tag("Strd", named + tag("RfrdDocAmt", amount(value, name, currency)))

    blocks = (
        block(tag("RfrdDocInf/Nb", "1"), "RmtdAmt", "50")
        + block(tag("CdtrRefInf/Ref", "RF18539007547034"), "RmtdAmt", "110")
        + block(tag("RfrdDocInf/Nb", "3"), "CdtNoteAmt", "10")
        + block(tag("RfrdDocInf/Nb", "4"), "DuePyblAmt", "99")
        + block(tag("RfrdDocInf/Nb", "5"), "RmtdAmt", "7", "USD")
    )
    more = tag("RltdPties/DbtrAcct/Id/IBAN", PAYER_IBAN) + tag("RmtInf", blocks)
    [booking] = read(camt(entry("150", "B", tx(more=more)))).bookings
    assert booking.payer_iban == PAYER_IBAN
    assert booking.remitted == (
        Remitted(number="1", amount=Decimal(50)),
        Remitted(creditor_reference="RF18539007547034", amount=Decimal(110)),
        Remitted(number="3", amount=Decimal(-10)),
        Remitted(number="4"),
        Remitted(number="5"),
    )


def test_a_bookings_day_is_the_sellers(read):
    text = camt(entry("1", day="2019-04-30T21:30:00Z") + entry("2", day="2019-04-30T23:30:00"))
    assert [str(b.booked_on) for b in read(text).bookings] == ["2019-05-01", "2019-04-30"]
    assert read(text, calendar=Calendar({IBAN: ZoneInfo("Europe/Lisbon")})).bookings[0].booked_on == date(2019, 4, 30)


SOON = date.today() + timedelta(days=3)
ROW = "date,amount,currency,reference\n2019-04-20,1,BGN,a\n"


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (camt(entry("1") + entry("1", day=str(SOON))), "row 3: date: .* lies in the future"),
        (f"{ROW}{SOON},1,BGN,b\n", "row 3: date: .* lies in the future"),
        (mt940(f":61:{SOON:%y%m%d}C1,00NTRFNONREF"), "row 5: date: .* lies in the future"),
        (camt(entry("1", currency="BGX")), "BGX.* is not the code of a currency"),
        (f"{ROW}2019-04-20,1,LEI,b\n", "LEI.* is not the code of a currency"),
        (mt940().replace("BGN", "XXX"), "line 4.* is not the code of a currency"),
        (camt(entry("1.005")), "whole cents"),
        (camt(entry("1,00")), "is not an amount"),
        (camt(entry("1", day="2019-02-30")), "is not a day"),
        (camt(entry("1"))[:-30], "cut short"),
        (camt(entry("1")).replace(IBAN, IBAN[:-1] + "0"), "not a valid IBAN"),
        ('<Document xmlns="urn:iso:std:iso:20022:tech:xsd:pain.001.001.03"/>', "is a pain.001 message"),
        (mt940(":61:190420C1,00NTRFNONREF").partition(":62F:")[0], "no closing balance"),
        (mt940(":61:190420X1,00NTRFNONREF"), "row 5: .* is not a statement line"),
        (mt940(":61:190420C1.200,50NTRFNONREF"), "row 5: .* is not a statement line"),
        (":20:A\n:25:1\n:28C:1\n:34F:EUR0,\n:61:190420C1,00NTRFNONREF\n", "MT942"),
        ("date,amount,currency,D/K\n2019-04-20,1,BGN,\n", "neither debit"),
        ("date,debit,credit,currency\n2019-04-20,1,2,BGN\n", "only one of the two"),
        ("date,debit,credit,currency\n2019-04-20,,n/a,BGN\n", "credit: 'n/a' is not a number"),
        ("date,amount,debit,currency\n2019-04-20,1,2,BGN\n", "is not the row's amount"),
        ("date,debit,credit,currency\n2019-04-20,,,BGN\n", "debit or credit: is required"),
        ("id,date,amount,currency\nb1,2019-04-20,1,BGN\nb1,2019-04-20,2,BGN\n", "row 3: id: conflict"),
        ('"date","amount","currency"\n"2019-04-20","1,"BGN"\n', "row 2 has a quote that is not closed"),
    ],
)
def test_bad_input_gets_its_cause(read, text, cause):
    with pytest.raises(Refusal) as refusal:
        read(text)
    assert re.search(cause, " ".join((refusal.value.message, *refusal.value.details)))


def test_balances_are_checked_and_decide_whether_an_equal_entry_is_real(read):
    twice = entry("60", "B1", tx("a")) * 2

    def with_balances(closing):
        return read(camt(balance("PRCD", "-10") + balance("CLAV", "1") + balance("CLBD", closing) + twice))

    assert (moves(with_balances("110")), read.warnings) == ("60.00 60.00", "")
    once = with_balances("50")
    assert (moves(once), once.doubles, once.balances[0].difference) == ("60.00", 1, 0)
    assert with_balances("57.50").balances[0].difference == Decimal("7.50")
    assert "differs by 7.50" in read.warnings
    [check] = read(camt(balance("ITBD", "1") + balance("ITBD", "61") + entry("60"), kind=52)).balances
    assert (check.opening, check.closing) == (1, 61)


def test_pages_go_on_from_each_other_and_a_statement_given_twice_starts_again(read):
    line = ":61:190420C60,00NTRFNONREF"
    first, second = mt940(line, closing="60,00"), mt940(line, opening="60,00", closing="120,00")
    assert len({each.key for each in read(first + second).bookings}) == 2
    assert len({each.key for each in read(first + first).bookings}) == 1
    read(first + mt940(opening="70,00", closing="70,00"))
    assert "does not open with the balance" in read.warnings


def test_camt_reads_however_it_was_saved(read):
    text = '<?xml version="1.0" encoding="UTF-8"?>' + camt(entry("1", "", tx("фактура 1")))
    prefixed = text.replace("</", "<@").replace("<", "<c:").replace("<c:@", "</c:").replace("<c:?", "<?")
    forms = [(text, "utf-16"), (text, "utf-16-be"), (text, "utf-8-sig"), (f"\n {text}", "utf-8")]
    forms += [(text.replace("UTF-8", "windows-1251"), "cp1251"), (prefixed.replace("xmlns", "xmlns:c"), "utf-8")]
    assert {read(form, encoding=encoding).bookings[0].text for form, encoding in forms} == {"фактура 1"}


def test_mt940_marks_days_and_accounts(read):
    lines = [
        ":61:1901021231CN120,NTRFE-1//B1",
        ":61:190420D2,00NCOMNONREF//B1",
        ":61:190420RC120,00NTRFE-1//B2",
        ":61:190420RD5,00NTRFNONREF",
        ":61:190420D7,00NRTINONREF",
        ":61:190420C10.50NTRFNONREF",
    ]
    file = read("{1:F01AAAAROBUAXXX}{2:O940}{4:" + mt940(*lines, account=f"BNBGBGSF/{IBAN}BGN", closing="6,50"))
    assert moves(file) == "120.00 -2.00own -120.00 5.00own -7.00 10.50"
    first = file.bookings[0]
    assert (first.booked_on, first.iban, first.end_to_end) == (date(2018, 12, 31), IBAN, "E-1")
    assert (file.balances[0].difference, read.warnings) == (0, "")


@pytest.mark.parametrize(
    "details",
    [
        f"000+20{'':16}+30302410000+31{PAYER_IBAN}\n+32INVENTAT SRL+33/\n+23FACT RO-000021+22",
        f"035~20AMT RCD RON 120,00{'':9}~21{'':27}~\n22{'':27}~32INVENTAT SRL    ~33{PAYER_IBAN[:3]}\n"
        f"{PAYER_IBAN[3:]}   ~25FACT RO-000021+22  ~26  ~60  ",
        f"000^20FACT RO-0000\n21+22^24Ref.Doc 2268/OPMC^30BANCA^31{PAYER_IBAN}^32INVEN\nTAT SRL",
        f"Referinta 190420S01, data valutei 20-04-2019, Decontare -P\nlatitor  INVENTAT SRL  {PAYER_IBAN}  CO\n"
        f"DFISC 0-Beneficiar  VANZATOR SA  {IBAN}  CODFISC RO1-Detalii  /ROC/FACT RO-0\n00021+22/RFB/31/20190420",
        f"Incasare interbancara PLATITOR  I\nNVENTAT SRL {PAYER_IBAN} BTRLRO22 D\nETALII INCASARE  FACT RO-000021+22"
        "   END TO END I\nD  NOTPROVIDED CUST REFERENCE   032E",
        f"166?00GUTSCHRIFT?20EREF+NOTPROVIDED?21SVWZ+FACT RO-000021+22?31{PAYER_IBAN}?32INVENTAT SRL",
        f"/CNTP/{PAYER_IBAN}/BTRLRO22/INVENTAT SRL///REMI/USTD//FACT RO-\n000021+22/",
    ],
    ids=["BRD", "ING", "Raiffeisen", "BCR", "Alpha", "German", "codes"],
)
def test_each_banks_details_give_the_payer_and_only_the_payers_words(read, details):
    text = mt940(":61:190420C120,00NTRFNONREF", f":86:{details}").replace("\r\n-", "\r\n:86:Sold blocat 12\r\n-")
    [b] = read(text).bookings
    assert (b.payer, b.payer_iban, b.text, b.end_to_end) == ("INVENTAT SRL", PAYER_IBAN, "FACT RO-000021+22", "")


def test_free_details_are_joined_where_a_line_was_full(read):
    full = "x" * 52 + " factura 0000"
    [b] = read(mt940(":61:190420C1,00NTRFNONREF", f":86:{full}", "000012", "-si", ":86:13"), encoding="utf-16").bookings
    assert b.text.endswith("factura 0000000012 -si 13")


LITHUANIAN = (
    "Data,Gavėjas,Paaiškinimai,Suma,Valiuta,D/K\n2019-04-20,A,Invoice 1,120.00,BGN,K\n2019-04-21,B,2,30,BGN,D\n"
)
MAPPING = "columns: {date: Data, payer: Gavėjas, reference: Paaiškinimai, amount: Suma, currency: Valiuta}"
PLAIN = "date,currency,reference,{}\n2019-04-20,BGN,Invoice 1,{}\n2019-04-21,BGN,Invoice 2,{}\n".format


@pytest.mark.parametrize(
    ("text", "mapping"),
    [
        (LITHUANIAN, None),
        (LITHUANIAN, MAPPING),
        (LITHUANIAN, f"{MAPPING}\nignore: D/K"),
        (PLAIN("amount,D/C", "120,C", "-30,D"), None),
        (PLAIN("amount,Дт/Кт", "120,Кт", "30,Дт"), None),
        (PLAIN("amount,Kind", "120,Credit", "30,Debit"), None),
        (PLAIN("amount,±", "120,+", "30,-"), None),
        (PLAIN("amount,X", "120,10", "30,20"), "columns: {direction: {from: X, values: {'10': credit, '20': debit}}}"),
        (PLAIN("amount", "120", "-30"), None),
        (PLAIN("Debit,Credit", ",120", "30,"), None),
        (PLAIN("Money out,Money in", "0.00,120", "-30,-"), None),
        (PLAIN("amount,Debit,Credit", "120,,120", "30,30,"), None),
        (PLAIN("Debit,Credit", ",120", "30,"), "columns: {amount: Credit}"),
        (PLAIN("A,B", ",120", "30,"), "columns: {debit: A, credit: B}"),
        ("Дата;Основание;Дебит BGN;Кредит BGN\n20.04.2019;Invoice 1;;120,00\n21.04.2019;наем;30,00;\n", None),
    ],
)
def test_money_going_out_is_never_a_receipt(read, text, mapping):
    file = read(text, mapping)
    assert (moves(file), file.bookings[0].text) == ("120.00 -30.00own", "Invoice 1")
    [sums] = file.sums
    assert (sums.currency, sums.count_in, sums.sum_in, sums.count_out, sums.sum_out) == ("BGN", 1, 120, 1, 30)


def test_a_direction_is_found_far_down_and_not_in_a_column_of_entrances(read):
    head, row = "date,amount,currency,Ref2\n", "2019-04-20,1,BGN,{}\n".format
    assert read(head + row("K") * 1200 + row("D")).sums[0].count_out == 1
    assert moves(read(head + row("C") + row("D") + row("A"))) == "1.00 1.00 1.00"


def test_a_banks_own_table_has_balances_pending_rows_and_quotes_that_are_not_doubled(read):
    rows = [
        "Sąskaitos Nr.||Data|Gavėjas|Paaiškinimai|Suma|Valiuta|D/K|Įrašo Nr.|Būsena",
        f"{IBAN}|10|2019-04-01||Likutis pradžiai|5.00|EUR|D||",
        f'{IBAN}|20|2019-04-20|UAB "Pramanyta"|"A", ir 24"|120.00|EUR|K|1001|',
        f'{IBAN}|20|2019-04-20|UAB B"|Likutis pabaigai|30.00|EUR|K|1002|',
        f"{IBAN}|20||C|c|9.00|EUR|K|1003|Rezervuota",
        f"{IBAN}|82|2019-04-30||Apyvarta|150.00|EUR|K||",
        f"{IBAN}|86|2019-04-30||Likutis pabaigai|145.00|EUR|K||",
    ]
    file = read("".join('"{}",\n'.format(row.replace("|", '","')) for row in rows))
    assert (moves(file), file.not_booked) == ("120.00 30.00", 1)
    assert [(b.payer, b.iban) for b in file.bookings] == [('UAB "Pramanyta"', IBAN), ('UAB B"', IBAN)]
    assert file.bookings[0].text == '"A", ir 24"'
    assert [(check.opening, check.closing, check.difference) for check in file.balances] == [(-5, 145, 0)]


def test_a_quote_at_a_rows_end_swallows_no_row(read):
    text = (
        'date,amount,currency,reference\n2019-04-20,1,BGN,"pipe 2""\n2019-04-20,2,BGN,"UAB "A" x"\n2019-04-20,3,BGN,c\n'
    )
    assert [b.text for b in read(text).bookings] == ['pipe 2"', 'UAB "A" x', "c"]


def test_a_running_balance_shows_a_missing_row_in_either_order(read):
    rows = ["2019-04-20,BGN,,10,110", "2019-04-21,BGN,3,,107", "2019-04-22,BGN,,5,112"]
    for order, difference in ((rows, 0), (rows[::-1], 0), (rows[::2], -3), (rows[::-2], -3)):
        [check] = read("\n".join(["date,currency,debit,credit,balance", *order])).balances
        assert (check.opening, check.difference) == (100, difference)


def test_an_upload_is_told_from_events(tmp_path):
    def is_bank(text):
        (tmp_path / "f.csv").write_text(text, "utf-8")
        return is_bank_file(tmp_path / "f.csv", ReadOptions())

    assert all(map(is_bank, (camt(entry("1")), mt940(), LITHUANIAN, ROW)))
    events = "account,date,text,amount,currency\na,2019-04-20,Seal,5,BGN\n"
    assert not any(map(is_bank, (events, "<NotifyValidatedMeasureData/>", "sellers: []\n", "")))


@pytest.mark.skipif(not PUBLIC.is_dir(), reason="the public bank files are not there")
def test_the_public_files_give_their_sums():
    def sums(path: Path):
        [s] = read_bank_file(path, ReadOptions(), Report()).sums
        return (
            f"in {s.count_in} {s.sum_in}, out {s.count_out} {s.sum_out}, payments {s.count_payments} {s.sum_payments}"
        )

    found = {path.name: sums(path) for path in (*PUBLIC.glob("camt/*"), *PUBLIC.glob("mt940/*"))}
    assert found == dict.fromkeys(found, "in 1 8.85, out 0 0.00, payments 1 8.85") | {
        "genkgo-053.v2.multi.statement.xml": "in 1 8.85, out 1 7.00, payments 1 8.85",
        "via-052.xml": "in 2 5.00, out 0 0.00, payments 2 5.00",
        "via-053.xml": "in 1 1.00, out 4 11.00, payments 1 1.00",
        "via-053-v4.xml": "in 24 1810.56, out 8 1272.95, payments 23 1679.03",
        "via-054.xml": "in 3 80.56, out 2 21.53, payments 5 59.03",
        "jejik-ing.sta": "in 2 4.68, out 5 50.27, payments 2 4.68",
        "jejik-rabobank.sta": "in 0 0.00, out 5 1589.09, payments 0 0.00",
        "mBank-mt940.sta": "in 3 0.03, out 0 0.00, payments 3 0.03",
    }


@pytest.mark.parametrize(
    ("kinds", "amounts", "right"),
    [
        ("Incoming transfer|Outgoing transfer", "120|50", "120.00 -50.00own"),
        ("Входящ превод|Изходящ превод", "120|50", "120.00 -50.00own"),
        ("Încasare OP|Plată OP", "120|50", "120.00 -50.00own"),
        ("deposit|withdrawal", "120|50", "120.00 -50.00own"),
        ("Plata factura 1|Plata factura 2", "120|50", "120.00 50.00"),
        ("Interest|Outgoing transfer", "120|-50", "120.00 -50.00own"),
    ],
)
def test_a_kind_of_transfer_tells_the_way_of_an_amount_without_a_sign(read, kinds, amounts, right):
    rows = "".join(f"2019-04-20,{a},BGN,{k}\n" for a, k in zip(amounts.split("|"), kinds.split("|"), strict=True))
    assert moves(read(f"When,Sum,currency,Kind\n{rows}", "columns: {date: When, amount: Sum}")) == right


@pytest.mark.parametrize(("second", "is_warned_of"), [("50", True), ("-50", False)])
def test_an_unread_column_that_may_tell_the_way_is_warned_of(read, second, is_warned_of):
    rows = f"2019-04-20,120,BGN,Credit transfer\n2019-04-20,{second},BGN,Direct debit\n"
    read(f"When,Sum,currency,Kind\n{rows}", "columns: {date: When, amount: Sum}")
    assert ("every row is read as money received" in read.warnings) == is_warned_of


def test_a_return_is_known_by_a_banks_own_code_too(read):
    marks = (tag("BkTxCd/Prtry/Cd", own) for own in ("NRTI+109", "PMNT-RCDT-RRTN", "NTRF+116"))
    text = "".join(entry("-5", f"B{n}", more=mark) for n, mark in enumerate((*marks, code("ARET"))))
    assert moves(read(camt(text))) == "-5.00 -5.00 -5.00own -5.00"
