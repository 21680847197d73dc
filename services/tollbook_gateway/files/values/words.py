"""Cells that hold text, a code, or yes and no."""

import re
import unicodedata

from tollbook.errors import shown
from tollbook_gateway.files.formats.sheets import NO_RESULT, Cell, key_of, text_of
from tollbook_gateway.files.report import BadCell

_YES = "true yes y 1 да д вярно истина da adevărat taip t tiesa teisinga"
_NO = "false no n 0 не н невярно лъжа nu fals ne netiesa klaidinga"
FLAGS = {key_of(word): value for words, value in ((_YES, "true"), (_NO, "false")) for word in words.split()}

ERROR = re.compile(rf"#(?:N/A|(?:NULL|DIV/0|VALUE|REF|NAME|NUM|SPILL|CALC)[!?]|##+)|Err:5[0-9][0-9]|{NO_RESULT}")
_SHORTENED = re.compile(r"[0-9][.,][0-9]+E\+[0-9]+")
_KEPT_AS_TEXT = re.compile(r'="([^"]*)"')
_INVISIBLE = dict.fromkeys(map(ord, "\ufeff\u200b\u200e\u200f\xad")) | {0xA0: " "}


def unwrapped(cell: Cell) -> Cell:
    """A cell without the guards with which exports stop Excel from changing it: `="007"` and `'=A1`."""
    if not isinstance(cell, str):
        return cell
    text = cell.strip()
    if not text.isascii():
        text = unicodedata.normalize("NFC", text.translate(_INVISIBLE)).strip()
    if not text or text[0] not in "#E='":
        return text
    if text == NO_RESULT:
        raise BadCell("is a formula that was saved without its result; open the workbook and save it again")
    if ERROR.fullmatch(text):
        raise BadCell(f"holds the spreadsheet error {shown(text)}")
    if match := _KEPT_AS_TEXT.fullmatch(text):
        return match[1].strip()
    return text[1:] if text.startswith(("'=", "'+", "'-", "'@")) else text


def read_text(cell: Cell) -> str:
    if isinstance(cell, str):
        if "E+" in cell and _SHORTENED.fullmatch(cell):
            raise BadCell(f"{shown(cell)} was shortened by a spreadsheet; export the column as text")
        return cell
    if abs(cell) >= 10**15:
        raise BadCell("is stored as a number, which keeps only 15 digits; store the column as text")
    return text_of(cell)


def read_flag(cell: Cell) -> str:
    text = text_of(cell)
    word = re.sub(r"(?<=^[01])[.,]0+$", "", text).removesuffix(".")
    if not word.isalnum() or key_of(word) not in FLAGS:
        raise BadCell(f"{shown(text)} is not yes or no; write true or false, or да/не, da/nu, taip/ne")
    return FLAGS[key_of(word)]


def read_code(cell: Cell, choices: tuple[str, ...]) -> str:
    """The choice that a cell spells. Anything else is left for the model to refuse."""
    return next((choice for choice in choices if key_of(choice) == key_of(cell)), text_of(cell))
