"""Numbers, lists and account ids, as people write them."""

from decimal import Decimal

import pytest

from tollbook.account_ids import words_in
from tollbook_ledger.accounts.holders import is_same_name, name_key
from tollbook_ledger.payments.mentions import mentions_in


@pytest.mark.parametrize(
    ("text", "read"),
    [
        ("7", "7"),
        ("ф-ра 12/05.04.2019", "12"),
        ("INV-12", "12"),
        ("invoices 1, 2 and 3", "1 2 3"),
        ("invoices 1, 2, and 3 for March", "1 2 3"),
        ("invoices 11,12,13", "11 12 13"),
        ("invoices 11,12", "11 12"),
        ("invoices 1 2 3", "1 2 3"),
        ("1+2", "1 2"),
        ("4 и 5", "4 5"),
        ("invoice No. 1, No. 2", "1 2"),
        ("ф-ри №№ 7 и 8", "7 8"),
        ("ф-ра 12/05.04.2019, 13/06.04.2019", "12 13"),
        ("фактура 12 от 05.04.2019 г. и 13 от 06.04.2019 г.", "12 13"),
        ("facturile nr. 4 si 5", "4 5"),
        ("invoices 1 (50.00 BGN), 2 (100.00 BGN)", "1 2"),
        ("invoices 1-3", "1 2? 3?"),
        ("фактури от 4 до 6", "4? 5? 6?"),
        ("invoices 1/2/3", "1 2? 3?"),
        ("invoices 1234, 35", "1234 1235? 35?"),
        ("0000001234-36", "1234? 1235? 1236? 36?"),
        ("invoice 11,12", "11? 12?"),
        ("invoice 12, 3 rooms", "12 3?"),
        ("No. 12", "12?"),
        ("invoice 12, 50,00 лв", "12"),
        ("invoice 12.50", ""),
        ("12 Vitosha Street", ""),
        ("invoice 120 BGN", ""),
        ("flat 12, 03/2019", ""),
        ("REM-000012", ""),
        ("invoices 1-99999", "1 99999?"),
    ],
)
def test_a_short_number_is_cued_or_only_a_guess_by_its_place(text, read):
    found = [each.serial + "?" * each.is_guess for each in mentions_in([text]) if each.is_cued or each.is_guess]
    assert " ".join(found) == read


def test_an_amount_belongs_to_the_number_before_it():
    found = mentions_in(["0000000001 - 50.00, 0000000002: 100,50 лв, in all 150.50"])
    assert [(each.serial, each.amount) for each in found] == [("1", 50), ("2", Decimal("100.50"))]


@pytest.mark.parametrize(
    "text", ["customer 0042", "Client No. 0042, March", "кл.№0042", "аб. номер: 0042/03.2019", "cod client 0042"]
)
def test_a_word_for_account_cues_its_id(text):
    assert "0042" in [word.text for word in words_in([text]) if word.is_cued]


def test_a_name_is_the_same_in_either_alphabet_and_without_its_legal_form():
    def is_same(one, other):
        return is_same_name(name_key(one), name_key(other))

    assert is_same("Иван Петров Жеков", "ZHEKOV IVAN") and is_same('"Карго" ЕООД', "KARGO E.O.O.D.")
    assert not any(is_same(*pair) for pair in (("Ivan Zhekov", "Ivan"), ("Ivan Zhekov", "Ivan Petrov"), ("", "OOD")))
