"""Writes invented bank files."""

IBAN = "BG80BNBG96611020345678"
PAYER_IBAN = "RO49AAAA1B31007593840000"

_NAMES = {52: ("AcctRpt", "Rpt"), 53: ("Stmt", "Stmt"), 54: ("DbtCdtNtfctn", "Ntfctn")}


def tag(path, text):
    """`tag("A/B", "x")` is `<A><B>x</B></A>`, and nothing where there is no text."""
    for name in reversed(path.split("/")) if text else ():
        text = f"<{name}>{text}</{name}>"
    return text or ""


def amount(value, name="Amt", currency="BGN"):
    return f'<{name} Ccy="{currency}">{str(value).lstrip("-")}</{name}>' if value else ""


def side(value):
    return tag("CdtDbtInd", "DBIT" if str(value).startswith("-") else "CRDT")


def code(sub_family):
    return tag("BkTxCd/Domn/Fmly/SubFmlyCd", sub_family)


RETURNED = tag("RtrInf/Rsn/Cd", "AC04")
REVERSAL = tag("RvslInd", "true")


def tx(text="", value="", more="", payer="", **refs):
    own = tag("Refs", "".join(tag(name, ref) for name, ref in refs.items()))
    money = amount(value) + side(value) if value else ""
    return f"<TxDtls>{own}{money}{tag('RltdPties/Dbtr/Nm', payer)}{tag('RmtInf/Ustrd', text)}{more}</TxDtls>"


def entry(value, ref="", *details, day="2019-04-20", more="", status="BOOK", currency="BGN"):
    booked = tag("BookgDt/DtTm" if "T" in day else "BookgDt/Dt", day)
    body = f"{amount(value, currency=currency)}{side(value)}<Sts>{status}</Sts>{booked}{tag('AcctSvcrRef', ref)}"
    return f"<Ntry>{body}{more}{tag('NtryDtls', ''.join(details))}</Ntry>\n"


def balance(kind, value):
    return tag("Bal", tag("Tp/CdOrPrtry/Cd", kind) + amount(value) + side(value))


def camt(*statements, kind=53, version=4, message="M1"):
    """Each statement is the text of its balances and entries."""
    root, name = _NAMES[kind]
    account = tag("Acct/Id/IBAN", IBAN)
    body = "".join(tag(name, f"<Id>S{n}</Id>{account}\n{text}") for n, text in enumerate(statements, 1))
    space = f"urn:iso:std:iso:20022:tech:xsd:camt.0{kind}.001.{version:02}"
    return f'<Document xmlns="{space}">{tag(f"BkToCstmr{root}", tag("GrpHdr/MsgId", message) + body)}</Document>'


def mt940(*lines, closing="0,00", account=IBAN, opening="0,00"):
    head = (":20:STMT", f":25:{account}", ":28C:1/1", f":60F:C190419BGN{opening}")
    return "\r\n".join((*head, *lines, f":62F:C190420BGN{closing}", "-", ""))
