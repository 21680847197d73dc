"""Which encoding a text file has."""

import codecs
import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from tollbook.errors import shown
from tollbook_gateway.files.limits import MB
from tollbook_gateway.files.report import Unreadable

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# A statistical detector has too little to go on in a table with three accented names, and cannot say that it doubts.
# So each code page is asked whether the words come out in the alphabets that are written with it.
_WORDS = {
    "windows-1250": re.compile("(?=.*[a-z])[a-zăâîşţáéíóöőúüűäß]+"),
    "windows-1251": re.compile("[а-я№]+|№[a-z]*"),
    "windows-1257": re.compile("(?=.*[a-z])[a-ząčęėįšųūžäöüß]+|š?į"),
}
_SAME_EVERYWHERE = bytes(
    byte for byte in range(128, 256) if len({bytes([byte]).decode(page, "replace") for page in _WORDS}) == 1
).translate(None, b"\x98")
_PUNCTUATION = bytes.maketrans(_SAME_EVERYWHERE, b" " * len(_SAME_EVERYWHERE))
_ENOUGH_WORDS = 2000


class Charset(NamedTuple):
    name: str
    sample: str = ""
    """A word as it was read, where the encoding was told from the words."""


def check_size(path: Path, limit: int) -> None:
    size = path.stat().st_size
    if size > limit:
        raise Unreadable(f"has {size / MB:,.1f} MB, and the limit for such a file is {limit // MB:,} MB; split it")


def detect(path: Path, given: str | None) -> Charset:
    """An encoding in which the whole file decodes."""
    with path.open("rb") as file:
        head = file.read(4096)
    name = next((name for mark, name in _MARKS if head.startswith(mark)), None) or _unmarked_utf16(head)
    if name is None and _undecodable_line(path, "utf-8") is None:
        return Charset("utf-8")
    charset = Charset(name) if name else Charset(given) if given else _code_page(path)
    line = _undecodable_line(path, charset.name)
    if line is not None:
        cure = "save it again as UTF-8" if name else "name its encoding with --encoding, or save it as UTF-8"
        raise Unreadable(f"line {line} is not valid {charset.name.removesuffix('-sig')}; {cure}")
    return charset


def _chunks(path: Path) -> Iterator[bytes]:
    with path.open("rb") as file:
        while chunk := file.read(MB):
            yield chunk + file.readline(MB)


def _unmarked_utf16(head: bytes) -> str | None:
    even, odd = head[::2].count(0), head[1::2].count(0)
    if max(even, odd) > len(head) / 10 and min(even, odd) <= len(head) / 50:
        return "utf-16-le" if odd > even else "utf-16-be"
    if head.count(0) > len(head) / 50 or head.startswith((b"%PDF", b"\x1f\x8b", b"\x89PNG")):
        raise Unreadable("is not text or a workbook; save it as CSV or XLSX")
    return None


def _undecodable_line(path: Path, encoding: str) -> int | None:
    decoder = codecs.getincrementaldecoder(encoding)()
    line = 1
    try:
        for chunk in _chunks(path):
            line += decoder.decode(chunk).count("\n")
        decoder.decode(b"", final=True)
    except UnicodeError as error:
        return line + (error.object[: error.start].count(b"\n") if isinstance(error, UnicodeDecodeError) else 0)
    return None


def _accented_words(path: Path) -> list[bytes]:
    words: dict[bytes, None] = {}
    for chunk in _chunks(path):
        if not chunk.isascii():
            words.update((word[:80], None) for word in re.findall(rb"[A-Za-z\x80-\xff]+", chunk) if not word.isascii())
        if len(words) >= _ENOUGH_WORDS:
            break
    return list(words)[:_ENOUGH_WORDS]


def _code_page(path: Path) -> Charset:
    found = _accented_words(path)
    if sum("\ufffd" not in word.decode("utf-8", "replace") for word in found) > len(found) / 4:
        line = _undecodable_line(path, "utf-8")
        raise Unreadable(f"is UTF-8 in part, but line {line} is not; retype that line, or give --encoding")
    words = [part for word in found for part in word.translate(_PUNCTUATION).split() if not part.isascii()]
    if not words:
        return Charset("windows-1250")
    decoded = {page: [word.decode(page, "replace") for word in words] for page in _WORDS}
    scores = {page: sum(bool(_WORDS[page].fullmatch(word.lower())) for word in decoded[page]) for page in _WORDS}
    best, second, _ = sorted(scores, key=lambda page: -scores[page])
    is_clear = scores[best] > scores[second] or decoded[best] == decoded[second]
    longest = max(range(len(words)), key=lambda index: len(words[index]))
    if is_clear and scores[best] >= len(words) * 0.75:
        return Charset(best, decoded[best][longest])
    choices = ", ".join(f"{shown(decoded[page][longest])} with --encoding {page}" for page in _WORDS)
    raise Unreadable(f"is not UTF-8, and its words do not show which encoding it has. One of them reads {choices}")
