"""The name under which a document's files are written."""

import hashlib
import re
import unicodedata

from tollbook.demands import Demand
from tollbook.documents import Document
from tollbook.messages import encode

_MAX_PART = 32
_CYRILLIC = "абвгдежзийклмнопрстуфхцчшщъьюя"
_LATIN = "a,b,v,g,d,e,zh,z,i,y,k,l,m,n,o,p,r,s,t,u,f,h,ts,ch,sh,sht,a,y,yu,ya"
_TRANSLITERATION = str.maketrans(dict(zip(_CYRILLIC, _LATIN.split(","), strict=True)))


def file_stem(document: Document | Demand) -> str:
    """Such as `bg-rail_2019-03_invoice-0000000001_cargo_7`. The last part, the document's id, makes it unique."""
    if document.id:
        name, unique = f"{_safe(document.type)}-{_safe(document.number)}", str(document.id)
    elif isinstance(document, Demand):
        name, unique = f"draft-{_safe(document.type)}", hashlib.sha256(encode(document)).hexdigest()[:12]
    else:
        identity = (document.seller.id, document.account, document.kind, document.type, document.corrects)
        name, unique = f"draft-{_safe(document.kind)}", hashlib.sha256(ascii(identity).encode()).hexdigest()[:12]
    parts = (_safe(document.regime), _safe(document.period), name, _safe(_latin(document.account)), unique)
    return "_".join(filter(None, parts))


def _latin(text: str) -> str:
    letters = unicodedata.normalize("NFKD", text.lower().translate(_TRANSLITERATION))
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


def _safe(text: str) -> str:
    return "-".join(re.findall("[A-Za-z0-9]+", text))[:_MAX_PART].rstrip("-")
