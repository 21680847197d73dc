"""UBL elements as plain values. An element with nothing in it is `None`, and is left out."""

import re
from datetime import date
from decimal import Decimal
from typing import Any, NamedTuple, TypeAlias

_UBL = "urn:oasis:names:specification:ubl:schema:xsd:"
_PREFIXES = {"cac": f"{_UBL}CommonAggregateComponents-2", "cbc": f"{_UBL}CommonBasicComponents-2"}
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


class Element(NamedTuple):
    tag: str
    text: str | None
    attributes: dict[str, str]
    children: tuple["Element", ...]


Node: TypeAlias = Element | None


def leaf(name: str, value: str | int | Decimal | date | None, **attributes: str) -> Node:
    if value is None or value == "":
        return None
    text = f"{value or value.copy_abs():f}" if isinstance(value, Decimal) else _NOT_IN_XML.sub(" ", str(value))
    return Element(f"{{{_PREFIXES['cbc']}}}{name}", text, attributes, ())


def group(name: str, *children: Node) -> Node:
    present = tuple(filter(None, children))
    return Element(f"{{{_PREFIXES['cac']}}}{name}", None, {}, present) if present else None


def serialize(root_name: str, *children: Node) -> bytes:
    from lxml import etree

    def add(parent: Any, element: Element) -> None:
        added = etree.SubElement(parent, element.tag, element.attributes)
        added.text = element.text
        for child in element.children:
            add(added, child)

    namespaces: dict[Any, str] = {None: f"{_UBL}{root_name}-2", **_PREFIXES}
    root = etree.Element(f"{{{namespaces[None]}}}{root_name}", nsmap=namespaces)
    for child in filter(None, children):
        add(root, child)
    return etree.tostring(root, xml_declaration=True, encoding="UTF-8", pretty_print=True)
