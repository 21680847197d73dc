"""Finds the columns that banks name in their own ways, above all those that say which way the money went."""

import re
from collections.abc import Collection
from dataclasses import dataclass, field

from tollbook.bookings import is_currency
from tollbook_gateway.bank.values import is_iban
from tollbook_gateway.files import Report
from tollbook_gateway.files.formats.sheets import key_of, text_of
from tollbook_gateway.files.tables.contents import Found, Table
from tollbook_gateway.files.tables.mappings import NO_MAPPING
from tollbook_gateway.files.values.numbers import is_number
from tollbook_gateway.files.values.words import FLAGS


def _keys(names: str) -> tuple[str, ...]:
    return tuple(key_of(name) for name in names.split("|"))


# In English, Lithuanian, Romanian and Bulgarian. Where a table has several of one field, the first here is taken.
HEADERS = {
    "date": _keys(
        "booking date|posting date|transaction date|operacijos data|data tranzacției|data tranzacție|data operațiunii|"
        "data înregistrării|data|дата на осчетоводяване|счетоводна дата|дата"
    ),
    "amount": _keys("amount|suma sąskaitos valiuta|suma|valoare|сума"),
    "currency": _keys("ccy|sąskaitos valiuta|valiuta|valuta|moneda|валута"),
    "id": _keys("bank reference|transaction id|record id|įrašo nr|transakcijos kodas|referința tranzacției|референция"),
    "iban": _keys("account no|account number|sąskaitos nr"),
    "payer": _keys(
        "counterparty|beneficiary/payer|beneficiary|mokėtojo arba gavėjo pavadinimas|gavėjas/mokėtojas|mokėtojas|"
        "gavėjas|ordonator|plătitor|beneficiar/ordonator|partener|наредител|наредител/получател|контрагент"
    ),
    "reference": _keys(
        "details|details of payments|description|narrative|mokėjimo paskirtis|paaiškinimai|paskirtis|"
        "detalii tranzacție|detalii|descriere|explicații|основание|основание за плащане|описание"
    ),
    "payer_iban": _keys(
        "payer iban|counterparty iban|counterparty account|mokėtojo sąskaita|sąskaita|cont partener|iban partener|"
        "iban на наредителя|сметка на контрагента"
    ),
    "end_to_end": _keys("end to end|end to end id"),
    "direction": _keys(
        "direction|d/k|k/d|d/c|c/d|dr/cr|cr/dr|db/cr|dt/kt|dt/ct|debit/credit|credit/debit|cdtdbtind|debetas/kreditas|"
        "debit/credit indicator|credit/debit indicator|in/out|sens|дт/кт|кт/дт|д/к|дебит/кредит|дебет/кредит"
    ),
    "debit": _keys(
        "debit|debit amount|amount debit|money out|paid out|out|withdrawal|withdrawals|debetas|deb suma|išlaidos|"
        "suma debit|plăți|ieșiri|дебит|дебет|дт|сума дебит|сума дт|разход|плащания"
    ),
    "credit": _keys(
        "credit|credit amount|amount credit|money in|paid in|in|deposit|deposits|kreditas|kred suma|įplaukos|"
        "suma credit|încasări|intrări|кредит|кт|сума кредит|сума кт|приход|постъпления"
    ),
    "balance": _keys("balance|running balance|likutis|sold|sold contabil|салдо"),
    "status": _keys("status|state|būsena|stare|статус"),
}
RELEASED = ("id", "date", "amount", "currency", "iban", "payer", "invoice", "reference", "reversal")
"""The fields that format 1 read, by these names or through a mapping."""

_IN = "c|k|cr|ct|kt|crdt|credit|kredit|kreditas|in|incoming|inflow|įplaukos|încasare|intrare|к|кт|кр|кредит|приход"
_OUT = "d|dr|db|dt|dbit|debit|debet|debetas|out|outgoing|outflow|išlaidos|plată|ieșire|д|дт|дебит|дебет|разход"
_SIGNS = dict.fromkeys((*_keys(_IN), "+"), 1) | dict.fromkeys((*_keys(_OUT), "-", "−"), -1)
# What begins a kind of transfer. "Direct debit" and "credit transfer" tell nothing, since both go either way.
_KINDS = {
    1: _keys("incoming|inbound|received|deposit|income|încasare|входящ|получен|gaunam|gaut|įeinant|pajamos"),
    -1: _keys("outgoing|outbound|sent|withdrawal|expense|изходящ|нареден|siunčiam|išsiųst|išeinant"),
}
_MOST_KINDS = 12
_PAYMENT = key_of("plată")
_MINUS = re.compile(r"[-−–(] ?[0-9]|[0-9] ?-")
_CODE = re.compile(r"\b[A-Z]{3}\b")


def _word(cell: str) -> str:
    return key_of(cell) or cell


def sign_of(cell: str) -> int | None:
    return _SIGNS.get(_word(cell))


def sign_of_kind(cell: str) -> int | None:
    """Of a cell in the column of directions, which may name a kind of transfer, such as `Outgoing SEPA`."""
    word = _word(cell)
    by_start = (sign for sign, starts in _KINDS.items() if word.startswith(starts))
    return sign_of(cell) or next(by_start, -1 if word.startswith(_PAYMENT) else None)


@dataclass
class Columns:
    """Those that neither a mapping nor a field's released name gives."""

    found: dict[str, int] = field(default_factory=dict)
    amount_is: str = "amount"
    """`debit` or `credit`, where a mapping takes the amount from one of two such columns."""
    currency: str = ""
    """Where the amounts' header names it, and no column does."""


def find_columns(found: Found, report: Report) -> Columns:
    table, mapping, columns = found.table, found.mapping, Columns()
    mapped = {key_of(name): column.headers for name, column in mapping.columns.items()}
    given = {*mapped, *map(key_of, mapping.constants), *(key for key in table.keys if key in RELEASED)}
    used = {index for header in mapping.headers() for index in table.find(header)}
    used.update(index for index, key in enumerate(table.keys) if key in RELEASED and key not in mapped)
    ignored = {index for name in found.options.ignore_columns for index in table.find(name)}
    keys = [key_of(_CODE.sub(lambda code: "" if is_currency(code[0]) else code[0], name)) for name in table.headers]
    for name, headers in HEADERS.items():
        if key_of(name) in given or (mapping is not NO_MAPPING and name in RELEASED):
            continue
        # A mapping that was written to silence the warning about this column must not turn debits into receipts.
        out = used if name == "direction" else used | ignored
        fitting = (i for header in headers for i, key in enumerate(keys) if key == header and i not in out)
        if (index := next((i for i in fitting if _suits(name, table.sample(i))), None)) is not None:
            columns.found[name] = index
            used.add(index)
    for index in (index for header in mapped.get("amount", ()) for index in table.find(header)):
        columns.amount_is = next((name for name in ("debit", "credit") if keys[index] in HEADERS[name]), "amount")
    if not {"direction", "debit"} & {*given, *columns.found}:
        unread = [index for index in range(len(keys)) if index not in used | ignored]
        amount = [i for header in mapped.get("amount", ()) for i in table.find(header)]
        amount = amount or [i for i, key in enumerate(keys) if key in HEADERS["amount"]]
        if (index := _direction_by_values(table, unread)) is None:
            index = _direction_by_kinds(table, unread, amount)
        if index is not None:
            columns.found["direction"] = index
            report.warn(f"column {table.label(index)} was read as debit or credit; if it is not, give --ignore-column")
        elif columns.amount_is == "amount" and "credit" not in columns.found:
            _warn_of_unread_kinds(table, unread, amount, report)
    if "currency" not in (*given, *columns.found):
        amounts = (
            table.headers[columns.found[name]] for name in ("amount", "debit", "credit") if name in columns.found
        )
        codes = {code for header in amounts for code in _CODE.findall(header) if is_currency(code)}
        columns.currency = codes.pop() if len(codes) == 1 else ""
    return columns


def _suits(name: str, sample: Collection[str]) -> bool:
    if name == "iban":
        return bool(sample) and all(map(is_iban, sample))
    if name == "balance":
        return all(map(is_number, sample))
    if name in ("debit", "credit"):
        # One that only says yes or D is no column of amounts.
        return not sample or not all(text.isalpha() and (sign_of(text) or key_of(text) in FLAGS) for text in sample)
    return True


def _cells(table: Table, index: int) -> set[str]:
    return {text_of(row[index]) for block in table.blocks() for _, row in block if index < len(row)} - {""}


def _direction_by_kinds(table: Table, unread: Collection[int], amount: Collection[int]) -> int | None:
    """A column that names transfers of both ways, where the amounts have no sign to tell it."""
    for index in unread:
        sample = table.sample(index)
        if 2 * sum(sign_of_kind(text) is not None for text in sample) < max(len(sample), 1):
            continue
        cells = _cells(table, index)
        debits = [cell for cell in cells if not sign_of(cell) and sign_of_kind(cell) == -1]
        # A payer's own words begin with "plată" too, so it counts only against a word for money coming in.
        if debits and (1 in map(sign_of_kind, cells) or not any(_word(cell).startswith(_PAYMENT) for cell in debits)):
            return None if _is_signed(table, amount) else index
    return None


def _is_signed(table: Table, amount: Collection[int]) -> bool:
    return any(_MINUS.search(cell) for each in amount for cell in _cells(table, each))


def _warn_of_unread_kinds(table: Table, unread: Collection[int], amount: Collection[int], report: Report) -> None:
    """A column of a few codes or words may tell the way in terms that are not known here."""
    suspects = [
        table.label(index)
        for index in unread
        if len(set(table.sample(index))) <= _MOST_KINDS and 1 < len(_cells(table, index)) <= _MOST_KINDS
    ]
    if suspects and not _is_signed(table, amount):
        report.warn(
            f"no amount has a sign, so every row is read as money received; if column {' or '.join(suspects)} tells "
            "money going out, map it to `direction`, and otherwise give --ignore-column"
        )


def _direction_by_values(table: Table, unread: Collection[int]) -> int | None:
    """The first debit may come far down, so a column that looks the part is read to its end."""
    for index in unread:
        sample = table.sample(index)
        if 2 * sum(sign_of(text) is not None for text in sample) < max(len(sample), 1):
            continue
        words = {_word(cell) for cell in _cells(table, index)} - {table.keys[index]}
        debits = {word for word in words if _SIGNS.get(word) == -1}
        # A dash alone stands for a blank, a payment is any payment, and C and D may be two of a block's entrances.
        if not debits or words in ({"-"}, {"plata"}):
            continue
        if words <= _SIGNS.keys() or max(map(len, debits)) > 1:
            return index
    return None
