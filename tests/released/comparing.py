"""What today's answer has lost or changed of a release's. What it has added is no break."""

import io
import re
from itertools import chain

from lxml import etree
from pypdf import PdfReader

_PAGE_FRAME = re.compile(r"\A\s*#(?s:.*?)Net\s+amount,\s+[A-Z]{3}|^.*CSV.*\nThe CSV annex(?s:.*)", re.MULTILINE)


class InOrder(list):
    """Lines, words or elements that must all come again in their order, with any others between them."""


def losses(old, new, place=""):
    """A mapping may gain keys. A list may not gain items, since a doubled line or document would pass for one."""
    if isinstance(old, InOrder) and isinstance(new, list):
        rest = iter(new)
        for position, item in enumerate(old):
            if item not in rest:
                yield f"{place}: {_short(item)} is gone, after {_short(old[max(position - 3, 0) : position])}"
                break
    elif isinstance(old, dict) and isinstance(new, dict):
        for key, value in old.items():
            yield from losses(value, new[key], f"{place}/{key}") if key in new else [f"{place}/{key} is gone"]
    elif isinstance(old, list) and isinstance(new, list):
        if len(old) != len(new):
            yield f"{place} had {len(old)} items, and has {len(new)}"
        else:
            yield from chain(*(losses(*pair, f"{place}/{n}") for n, pair in enumerate(zip(old, new, strict=True))))
    elif old != new or type(old) is not type(new):
        yield f"{place} was {_short(old)}, and is {_short(new)}"


def _short(value):
    return text if len(text := repr(value)) <= 200 else f"{text[:200]}…"


def without(value, *keys):
    """The value with no such keys, at any depth."""
    if isinstance(value, dict):
        return {key: without(each, *keys) for key, each in value.items() if key not in keys}
    return [without(each, *keys) for each in value] if type(value) is list else value


def lines(text):
    return InOrder(" ".join(line.split()) for line in text.splitlines() if line.strip())


def pdf_words(content):
    """Where lines and pages break is no content, so neither is a page's footer or the table's heading repeated."""
    texts = (page.extract_text() for page in PdfReader(io.BytesIO(content)).pages)
    return InOrder(word for text in texts for word in re.findall(r"[^\s/-]+|[/-]", _PAGE_FRAME.sub("", text)))


def xml_values(content):
    """Each text and attribute, with the names of the elements above it."""
    found = InOrder()
    for element in etree.fromstring(content).iter(etree.Element):
        path = "/".join(etree.QName(each).localname for each in reversed([element, *element.iterancestors()]))
        found += [f"{path}@{name}={value}" for name, value in sorted(element.attrib.items())]
        found += [f"{path}={element.text}"] if (element.text or "").strip() else []
    return found


def broken_calls(old, new):
    """Why a call that fitted the old parameters may not fit the new. Each is a name, a kind and a default."""
    by_name = {name: (position, kind, default) for position, (name, kind, default) in enumerate(new)}
    kinds = {kind for _, kind, _ in new}
    for position, (name, kind, default) in enumerate(old):
        if kind.startswith("VAR_"):
            if kind not in kinds:
                yield f"no longer takes any number of `{name}`"
        elif name not in by_name:
            yield f"no longer takes `{name}`"
        else:
            new_position, new_kind, new_default = by_name[name]
            if new_kind not in (kind, "POSITIONAL_OR_KEYWORD") or (kind != "KEYWORD_ONLY" and new_position != position):
                yield f"takes `{name}` in another place"
            if default is not None and new_default != default:
                yield f"had the default {default} for `{name}`, and has {new_default or 'none'}"
    for name, kind, default in new:
        if default is None and not kind.startswith("VAR_") and name not in (each[0] for each in old):
            yield f"now requires `{name}`"


def broken_interface(old, new):
    """Both map a name to its description, in which `parameters` are compared as a call would meet them."""
    yield from losses(without(old, "parameters"), new)
    for name, described in old.items():
        if "parameters" in described and name in new:
            yield from (
                f"/{name} {why}" for why in broken_calls(described["parameters"], new[name].get("parameters", []))
            )
