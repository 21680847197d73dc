<?xml version="1.0" encoding="UTF-8"?>
<!-- An invented statement: a batch of two payments, a pending credit, a fee, and the return of the second payment. -->
<Document xmlns="urn:iso:std:iso:20022:tech:xsd:camt.053.001.02"><BkToCstmrStmt><Stmt>
  <Id>SAMPLE-1</Id>
  <Acct><Id><IBAN>BG80BNBG96611020345678</IBAN></Id></Acct>
  <Ntry>
    <Amt Ccy="BGN">360.00</Amt><CdtDbtInd>CRDT</CdtDbtInd><Sts>BOOK</Sts>
    <BookgDt><Dt>2019-04-20</Dt></BookgDt><AcctSvcrRef>B-1</AcctSvcrRef>
    <NtryDtls>
      <TxDtls>
        <AmtDtls><TxAmt><Amt Ccy="BGN">120.00</Amt></TxAmt></AmtDtls>
        <RltdPties><Dbtr><Nm>Sample payer A</Nm></Dbtr></RltdPties>
        <RmtInf><Strd><RfrdDocInf><Nb>0000000001</Nb></RfrdDocInf></Strd></RmtInf>
      </TxDtls>
      <TxDtls>
        <Refs><EndToEndId>E-2</EndToEndId></Refs>
        <AmtDtls><TxAmt><Amt Ccy="BGN">240.00</Amt></TxAmt></AmtDtls>
        <RmtInf><Ustrd>фактура № 2</Ustrd></RmtInf>
      </TxDtls>
    </NtryDtls>
  </Ntry>
  <Ntry><Amt Ccy="BGN">50.00</Amt><CdtDbtInd>CRDT</CdtDbtInd><Sts>PDNG</Sts></Ntry>
  <Ntry><Amt Ccy="BGN">2.00</Amt><CdtDbtInd>DBIT</CdtDbtInd><Sts>BOOK</Sts><BookgDt><Dt>2019-04-21</Dt></BookgDt></Ntry>
  <Ntry>
    <Amt Ccy="BGN">240.00</Amt><CdtDbtInd>DBIT</CdtDbtInd><RvslInd>true</RvslInd><Sts>BOOK</Sts>
    <BookgDt><Dt>2019-04-23</Dt></BookgDt><AcctSvcrRef>B-4</AcctSvcrRef>
    <NtryDtls><TxDtls><Refs><EndToEndId>E-2</EndToEndId></Refs></TxDtls></NtryDtls>
  </Ntry>
</Stmt></BkToCstmrStmt></Document>
