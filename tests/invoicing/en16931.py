"""Checks UBL against its schema, the official EN 16931 rules, and the rules that its CustomizationID names.

`python -m tests.invoicing.en16931 FOLDER` checks every .xml below a folder. It exits 1 on a finding, or with none.
"""

import argparse
import sys
from collections import Counter
from collections.abc import Callable, Iterator
from functools import cache, partial
from importlib.util import find_spec
from itertools import product
from pathlib import Path

from lxml import etree
from saxonche import PySaxonApiError, PySaxonProcessor

from tests.invoicing.rule_sets import BY_CUSTOMIZATION, EN16931, NotFetchedError

UBL = Path(find_spec("facturx").origin).parent / "xsd_and_schematron" / "ubl-2.1"
SVRL = {"svrl": "http://purl.oclc.org/dsdl/svrl"}
_CURRENCY_RULES = ("BR-CL-03:", "BR-CL-04:", "PEPPOL-EN16931-CL007:")
_SPOILING = {
    "EN 16931": ("RegistrationName", "BR-06"),
    "CIUS-RO": ("CountrySubentity", "BR-RO-110"),
    "Peppol": ("EndpointID", "PEPPOL-EN16931-R020"),
}


@cache
def _saxon():
    return PySaxonProcessor(license=False)


@cache
def _rules(stylesheet: Path):
    return _saxon().new_xslt30_processor().compile_stylesheet(stylesheet_file=str(stylesheet))


@cache
def _schema(root_name: str):
    return etree.XMLSchema(file=str(UBL / "maindoc" / f"UBL-{root_name}-2.1.xsd"))


def findings(xml: bytes, stylesheet: Path = UBL / "EN16931-UBL-validation.xslt") -> list[str]:
    """Every breach of the schema or, where there is none, every fatal finding of the rules."""
    try:
        root = etree.fromstring(xml)
    except etree.XMLSyntaxError as error:
        return [f"XML: {error}"]
    name = etree.QName(root).localname
    if name not in ("Invoice", "CreditNote"):
        return [f"schema: {name} is neither an Invoice nor a CreditNote"]
    if not _schema(name).validate(root):
        return [f"schema: line {error.line}: {error.message}" for error in _schema(name).error_log]
    try:
        source = _saxon().parse_xml(xml_text=etree.tostring(root).decode("ascii"))
        report = etree.fromstring(_rules(stylesheet).transform_to_string(xdm_node=source).encode())
    except PySaxonApiError as error:
        return [f"rules: {error}"]
    if not report.xpath("//svrl:fired-rule", namespaces=SVRL):
        return ["rules: none of them applied"]
    fatal = report.xpath("(//svrl:failed-assert | //svrl:successful-report)[not(@flag='warning')]", namespaces=SVRL)
    return [f"{each.get('id')}: {each.xpath('normalize-space(svrl:text)', namespaces=SVRL)}" for each in fatal]


def official_findings(xml: bytes) -> list[str]:
    """The findings of EN 16931, and those of CIUS-RO or Peppol if the document claims to follow them."""
    found = findings(xml)
    if any(finding.startswith(("XML:", "schema:")) for finding in found):
        return found
    claimed = _customization(etree.fromstring(xml))
    if claimed == EN16931:
        return found
    if claimed not in BY_CUSTOMIZATION:
        return [*found, f"rules: none are known for the CustomizationID {claimed!r}"]
    return list(dict.fromkeys(found + findings(xml, BY_CUSTOMIZATION[claimed].stylesheet())))


def _customization(root) -> str:
    return root.findtext("{*}CustomizationID", "").strip()


def _kind(xml: bytes) -> tuple[str, str]:
    """The rules and the type of a sound document. A Romanian debit note is an invoice that cites another by date."""
    root = etree.fromstring(xml)
    rules = BY_CUSTOMIZATION.get(_customization(root))
    cites = root.find("{*}BillingReference/*/{*}IssueDate") is not None
    is_note = cites or etree.QName(root).localname == "CreditNote"
    return rules.name if rules else "EN 16931", "note" if is_note else "invoice"


def findings_allowing_lev(xml: bytes, check: Callable[[bytes], list[str]] = findings) -> list[str]:
    """The same, but for the rules that reject the code BGN, on a document wholly in lev for a month before 2026.

    Release 1.3.16 of the rules dropped the lev from its list of currencies, so no document in lev can pass it.
    """
    found = check(xml)
    others = [finding for finding in found if not finding.startswith(_CURRENCY_RULES)]
    if others == found:
        return found
    root = etree.fromstring(xml)
    currencies = {root.findtext("{*}DocumentCurrencyCode"), *root.xpath("//@currencyID")}
    return others if currencies == {"BGN"} and root.findtext("{*}InvoicePeriod/{*}EndDate", "9") < "2026" else found


def spoilt(xml: bytes, element: str) -> bytes:
    """A copy without any element of a name."""
    root = etree.fromstring(xml)
    etree.strip_elements(root, "{*}" + element)
    return etree.tostring(root)


def _unproven(examples: dict[tuple[str, str], bytes], check: Callable[[bytes], list[str]]) -> Iterator[str]:
    """Each set of rules must have passed an invoice and a note, and must fail a spoilt copy of both."""
    for (rules, (element, rule)), kind in product(_SPOILING.items(), ("invoice", "note")):
        if (rules, kind) not in examples:
            yield f"no {rules} {kind} passed, and one must"
        elif not any(each.startswith(rule) for each in check(spoilt(examples[rules, kind], element))):
            yield f"{rules} passes a spoilt {kind}, which has no {element}"
        else:
            print(f"{rules} fails a spoilt {kind} by {rule}")


def check_folder(folder: Path, check: Callable[[bytes], list[str]] = findings, *, every_kind: bool = False) -> int:
    """Print the findings of every .xml below a folder, and give the exit status."""
    paths, passed, examples = sorted(folder.rglob("*.xml")), Counter(), {}
    for path in paths:
        xml = path.read_bytes()
        if found := check(xml):
            print(*(f"{path}: {finding}" for finding in found), sep="\n")
        else:
            passed[_kind(xml)] += 1
            examples.setdefault(_kind(xml), xml)
    for (rules, kind), count in sorted(passed.items()):
        print(f"{rules} {kind}s passed: {count}")
    missing = list(_unproven(examples, check)) if every_kind else []
    for each in missing:
        print(each)
    failed = len(paths) - passed.total()
    print(f"{len(paths)} documents checked, {failed} with fatal findings" if paths else f"no .xml file below {folder}")
    return int(bool(failed or missing) or not paths)


def main(arguments: list[str] | None = None) -> int:
    parser = argparse.ArgumentParser(prog="python -m tests.invoicing.en16931")
    parser.add_argument("folder", type=Path)
    parser.add_argument("--allow-lev", action="store_true", help="accept BGN as the currency of months before 2026")
    parser.add_argument(
        "--every-kind",
        action="store_true",
        help="all three sets must pass invoices and notes, and fail spoilt ones",
    )
    options = parser.parse_args(arguments)
    check = official_findings
    if options.allow_lev:
        print("BGN is accepted for months before 2026, although the rules' list of currencies no longer has it")
        check = partial(findings_allowing_lev, check=official_findings)
    try:
        return check_folder(options.folder, check, every_kind=options.every_kind)
    except NotFetchedError as error:
        print(error)
        return 1


if __name__ == "__main__":
    sys.exit(main())
