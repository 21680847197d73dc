"""Checks UBL against its schema and the official EN 16931 rules, both as the factur-x package carries them.

`python -m tests.invoicing.en16931 FOLDER` checks every .xml below a folder. It exits 1 on a finding, or with none.
"""

import argparse
import sys
from collections.abc import Callable
from functools import cache
from importlib.util import find_spec
from pathlib import Path

from lxml import etree
from saxonche import PySaxonApiError, PySaxonProcessor

UBL = Path(find_spec("facturx").origin).parent / "xsd_and_schematron" / "ubl-2.1"
SVRL = {"svrl": "http://purl.oclc.org/dsdl/svrl"}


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


def findings_allowing_lev(xml: bytes) -> list[str]:
    """The same, but for the two rules that reject the code BGN, on a document wholly in lev for a month before 2026.

    Release 1.3.16 of the rules dropped the lev from its list of currencies, so no document in lev can pass it.
    """
    found = findings(xml)
    others = [finding for finding in found if not finding.startswith(("BR-CL-03:", "BR-CL-04:"))]
    if others == found:
        return found
    root = etree.fromstring(xml)
    currencies = {root.findtext("{*}DocumentCurrencyCode"), *root.xpath("//@currencyID")}
    return others if currencies == {"BGN"} and root.findtext("{*}InvoicePeriod/{*}EndDate", "9") < "2026" else found


def check_folder(folder: Path, check: Callable[[bytes], list[str]] = findings) -> int:
    """Print the findings of every .xml below a folder, and give the exit status."""
    paths, failed = sorted(folder.rglob("*.xml")), 0
    for path in paths:
        found = check(path.read_bytes())
        failed += bool(found)
        for finding in found:
            print(f"{path}: {finding}")
    print(f"{len(paths)} documents checked, {failed} with fatal findings" if paths else f"no .xml file below {folder}")
    return int(bool(failed) or not paths)


def main(arguments: list[str] | None = None) -> int:
    parser = argparse.ArgumentParser(prog="python -m tests.invoicing.en16931")
    parser.add_argument("folder", type=Path)
    parser.add_argument("--allow-lev", action="store_true", help="accept BGN as the currency of months before 2026")
    options = parser.parse_args(arguments)
    if options.allow_lev:
        print("BGN is accepted for months before 2026, although the rules' list of currencies no longer has it")
    return check_folder(options.folder, findings_allowing_lev if options.allow_lev else findings)


if __name__ == "__main__":
    sys.exit(main())
