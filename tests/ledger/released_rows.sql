-- The ledger's rows as commit 292578b stored them. All is invented. Accounts a and b have invoices of 120.00 BGN for
-- September, October and November 2025, and four payments have come: see test_upgrade.py.
INSERT INTO accruals (regime, period, account, kind, seller, currency, net, provisional) VALUES
('bg-rail', '2025-09', 'a', 'electric_supply', 'seller', 'BGN', '100.00', 'f'),
('bg-rail', '2025-09', 'b', 'electric_supply', 'seller', 'BGN', '100.00', 'f'),
('bg-rail', '2025-10', 'a', 'electric_supply', 'seller', 'BGN', '100.00', 'f'),
('bg-rail', '2025-10', 'b', 'electric_supply', 'seller', 'BGN', '100.00', 'f'),
('bg-rail', '2025-11', 'a', 'electric_supply', 'seller', 'BGN', '100.00', 'f'),
('bg-rail', '2025-11', 'b', 'electric_supply', 'seller', 'BGN', '100.00', 'f');
INSERT INTO allocations (id, payment, claim, booked_on, paid, settled) VALUES
('1', '2d8166d0a23614c5', '2', '2025-10-20', '120.00', '120.00'),
('2', '7581b8d5ebf199d0', '1', '2026-01-15', '61.36', '120.00'),
('3', '7581b8d5ebf199d0', '3', '2026-01-15', '61.36', '120.00'),
('4', '7581b8d5ebf199d0', '5', '2026-01-15', '61.35', '119.99'),
('5', '36aba071592093ae', '6', '2025-12-11', '10.00', '10.00');
INSERT INTO bank_accounts (iban, regime, seller) VALUES
('BG80BNBG96611020345678', 'bg-rail', 'seller');
INSERT INTO counters (name, value) VALUES
('seal', '6'),
('allocation', '5'),
('journal', '40'),
('version', '3');
INSERT INTO documents (id, number, type, corrects, replaces, regime, seller, account, period, kind, currency, net, vat, issue_date, due_date, claim, serial, digest) VALUES
('1', '0000000001', 'invoice', NULL, NULL, 'bg-rail', 'seller', 'a', '2025-09', 'electric_supply', 'BGN', '100.00', '20.00', '2025-10-01', '2025-10-31', '1', '1', '\x9c30df325c132466afee3871'),
('2', '0000000002', 'invoice', NULL, NULL, 'bg-rail', 'seller', 'b', '2025-09', 'electric_supply', 'BGN', '100.00', '20.00', '2025-10-01', '2025-10-31', '2', '2', '\xa8f759d6c8c7fd4e9e5f025a'),
('3', '0000000003', 'invoice', NULL, NULL, 'bg-rail', 'seller', 'a', '2025-10', 'electric_supply', 'BGN', '100.00', '20.00', '2025-11-01', '2025-12-01', '3', '3', '\xee24a64ca78851d60db14e2b'),
('4', '0000000004', 'invoice', NULL, NULL, 'bg-rail', 'seller', 'b', '2025-10', 'electric_supply', 'BGN', '100.00', '20.00', '2025-11-01', '2025-12-01', '4', '4', '\x79f1ec8403eb281ebcb649fb'),
('5', '0000000005', 'invoice', NULL, NULL, 'bg-rail', 'seller', 'a', '2025-11', 'electric_supply', 'BGN', '100.00', '20.00', '2025-12-01', '2025-12-31', '5', '5', '\x99995efd73937406e64752e5'),
('6', '0000000006', 'invoice', NULL, NULL, 'bg-rail', 'seller', 'b', '2025-11', 'electric_supply', 'BGN', '100.00', '20.00', '2025-12-01', '2025-12-31', '6', '6', '\x07f92f67b9e6be563c7c2309');
INSERT INTO journal (id, booked_on, regime, seller, account, period, kind, currency, debit, credit, amount, document, memo, payment) VALUES
('1', '2025-09-30', 'bg-rail', 'seller', 'a', '2025-09', 'electric_supply', 'BGN', 'accrued', 'revenue', '100.00', NULL, '', NULL),
('2', '2025-09-30', 'bg-rail', 'seller', 'b', '2025-09', 'electric_supply', 'BGN', 'accrued', 'revenue', '100.00', NULL, '', NULL),
('3', '2025-10-31', 'bg-rail', 'seller', 'a', '2025-10', 'electric_supply', 'BGN', 'accrued', 'revenue', '100.00', NULL, '', NULL),
('4', '2025-10-31', 'bg-rail', 'seller', 'b', '2025-10', 'electric_supply', 'BGN', 'accrued', 'revenue', '100.00', NULL, '', NULL),
('5', '2025-11-30', 'bg-rail', 'seller', 'a', '2025-11', 'electric_supply', 'BGN', 'accrued', 'revenue', '100.00', NULL, '', NULL),
('6', '2025-11-30', 'bg-rail', 'seller', 'b', '2025-11', 'electric_supply', 'BGN', 'accrued', 'revenue', '100.00', NULL, '', NULL),
('7', '2025-10-01', 'bg-rail', 'seller', 'a', '2025-09', 'electric_supply', 'BGN', 'receivables', 'accrued', '100.00', '1', 'invoice 0000000001', NULL),
('8', '2025-10-01', 'bg-rail', 'seller', 'a', '2025-09', 'electric_supply', 'BGN', 'receivables', 'vat', '20.00', '1', 'invoice 0000000001', NULL),
('9', '2025-10-01', 'bg-rail', 'seller', 'b', '2025-09', 'electric_supply', 'BGN', 'receivables', 'accrued', '100.00', '2', 'invoice 0000000002', NULL),
('10', '2025-10-01', 'bg-rail', 'seller', 'b', '2025-09', 'electric_supply', 'BGN', 'receivables', 'vat', '20.00', '2', 'invoice 0000000002', NULL),
('11', '2025-11-01', 'bg-rail', 'seller', 'a', '2025-10', 'electric_supply', 'BGN', 'receivables', 'accrued', '100.00', '3', 'invoice 0000000003', NULL),
('12', '2025-11-01', 'bg-rail', 'seller', 'a', '2025-10', 'electric_supply', 'BGN', 'receivables', 'vat', '20.00', '3', 'invoice 0000000003', NULL),
('13', '2025-11-01', 'bg-rail', 'seller', 'b', '2025-10', 'electric_supply', 'BGN', 'receivables', 'accrued', '100.00', '4', 'invoice 0000000004', NULL),
('14', '2025-11-01', 'bg-rail', 'seller', 'b', '2025-10', 'electric_supply', 'BGN', 'receivables', 'vat', '20.00', '4', 'invoice 0000000004', NULL),
('15', '2025-12-01', 'bg-rail', 'seller', 'a', '2025-11', 'electric_supply', 'BGN', 'receivables', 'accrued', '100.00', '5', 'invoice 0000000005', NULL),
('16', '2025-12-01', 'bg-rail', 'seller', 'a', '2025-11', 'electric_supply', 'BGN', 'receivables', 'vat', '20.00', '5', 'invoice 0000000005', NULL),
('17', '2025-12-01', 'bg-rail', 'seller', 'b', '2025-11', 'electric_supply', 'BGN', 'receivables', 'accrued', '100.00', '6', 'invoice 0000000006', NULL),
('18', '2025-12-01', 'bg-rail', 'seller', 'b', '2025-11', 'electric_supply', 'BGN', 'receivables', 'vat', '20.00', '6', 'invoice 0000000006', NULL),
('19', '2025-10-20', '', '', '', '', '', 'BGN', 'bank', 'unassigned', '150.00', NULL, 'payment from overpaid', '2d8166d0a23614c5'),
('20', '2025-12-10', '', '', '', '', '', 'BGN', 'bank', 'unassigned', '20.00', NULL, 'payment from by id', '9a5bb2d65dd9609b'),
('21', '2025-12-11', '', '', '', '', '', 'BGN', 'bank', 'unassigned', '50.00', NULL, 'payment from by hand', '36aba071592093ae'),
('22', '2026-01-15', '', '', '', '', '', 'EUR', 'bank', 'unassigned', '184.07', NULL, 'payment from converted', '7581b8d5ebf199d0'),
('23', '2025-10-20', '', '', '', '', '', 'BGN', 'bank', 'unassigned', '-120.00', NULL, 'payment from overpaid', '2d8166d0a23614c5'),
('24', '2025-10-20', 'bg-rail', 'seller', '', '', '', 'BGN', 'bank', 'unassigned', '120.00', NULL, 'payment from overpaid', '2d8166d0a23614c5'),
('25', '2025-10-20', 'bg-rail', 'seller', 'b', '2025-09', 'electric_supply', 'BGN', 'unassigned', 'receivables', '120.00', '2', 'payment of 0000000002', '2d8166d0a23614c5'),
('26', '2026-01-15', '', '', '', '', '', 'EUR', 'bank', 'unassigned', '-61.36', NULL, 'payment from converted', '7581b8d5ebf199d0'),
('27', '2026-01-15', 'bg-rail', 'seller', '', '', '', 'EUR', 'bank', 'unassigned', '61.36', NULL, 'payment from converted', '7581b8d5ebf199d0'),
('28', '2026-01-15', 'bg-rail', 'seller', 'a', '2025-09', 'electric_supply', 'EUR', 'unassigned', 'conversion', '61.36', '1', 'payment of 0000000001', '7581b8d5ebf199d0'),
('29', '2026-01-15', 'bg-rail', 'seller', 'a', '2025-09', 'electric_supply', 'BGN', 'conversion', 'receivables', '120.00', '1', 'payment of 0000000001', '7581b8d5ebf199d0'),
('30', '2026-01-15', '', '', '', '', '', 'EUR', 'bank', 'unassigned', '-61.36', NULL, 'payment from converted', '7581b8d5ebf199d0'),
('31', '2026-01-15', 'bg-rail', 'seller', '', '', '', 'EUR', 'bank', 'unassigned', '61.36', NULL, 'payment from converted', '7581b8d5ebf199d0'),
('32', '2026-01-15', 'bg-rail', 'seller', 'a', '2025-10', 'electric_supply', 'EUR', 'unassigned', 'conversion', '61.36', '3', 'payment of 0000000003', '7581b8d5ebf199d0'),
('33', '2026-01-15', 'bg-rail', 'seller', 'a', '2025-10', 'electric_supply', 'BGN', 'conversion', 'receivables', '120.00', '3', 'payment of 0000000003', '7581b8d5ebf199d0'),
('34', '2026-01-15', '', '', '', '', '', 'EUR', 'bank', 'unassigned', '-61.35', NULL, 'payment from converted', '7581b8d5ebf199d0'),
('35', '2026-01-15', 'bg-rail', 'seller', '', '', '', 'EUR', 'bank', 'unassigned', '61.35', NULL, 'payment from converted', '7581b8d5ebf199d0'),
('36', '2026-01-15', 'bg-rail', 'seller', 'a', '2025-11', 'electric_supply', 'EUR', 'unassigned', 'conversion', '61.35', '5', 'payment of 0000000005', '7581b8d5ebf199d0'),
('37', '2026-01-15', 'bg-rail', 'seller', 'a', '2025-11', 'electric_supply', 'BGN', 'conversion', 'receivables', '119.99', '5', 'payment of 0000000005', '7581b8d5ebf199d0'),
('38', '2025-12-11', '', '', '', '', '', 'BGN', 'bank', 'unassigned', '-10.00', NULL, 'payment from by hand', '36aba071592093ae'),
('39', '2025-12-11', 'bg-rail', 'seller', '', '', '', 'BGN', 'bank', 'unassigned', '10.00', NULL, 'payment from by hand', '36aba071592093ae'),
('40', '2025-12-11', 'bg-rail', 'seller', 'b', '2025-11', 'electric_supply', 'BGN', 'unassigned', 'receivables', '10.00', '6', 'payment of 0000000006', '36aba071592093ae');
INSERT INTO mentions (serial, payment) VALUES
('2', '2d8166d0a23614c5'),
('3', '7581b8d5ebf199d0'),
('1', '7581b8d5ebf199d0'),
('5', '7581b8d5ebf199d0');
INSERT INTO migrations (package, number) VALUES
('tollbook_runtime', '1'),
('tollbook_runtime', '2'),
('tollbook_ledger', '1'),
('tollbook_ledger', '2');
INSERT INTO payment_notes (payment, note) VALUES
('2d8166d0a23614c5', '0000000002 leaves nothing open'),
('9a5bb2d65dd9609b', 'it names no known invoice'),
('7581b8d5ebf199d0', '0000000001 leaves nothing open; 0000000003 leaves nothing open; 0000000005 leaves nothing open'),
('36aba071592093ae', 'left unassigned by hand');
INSERT INTO payments (id, booked_on, amount, currency, regime, seller, body) VALUES
('2d8166d0a23614c5', '2025-10-20', '150.00', 'BGN', '', '', '\x7b226964223a2232643831363664306132333631346335222c22626f6f6b65645f6f6e223a22323032352d31302d3230222c22616d6f756e74223a223135302e3030222c2263757272656e6379223a2242474e222c226962616e223a22222c227061796572223a226f76657270616964222c2274657874223a2230303030303030303032222c227265666572656e636573223a5b5d2c22656e645f746f5f656e64223a22227d'),
('9a5bb2d65dd9609b', '2025-12-10', '20.00', 'BGN', '', '', '\x7b226964223a2239613562623264363564643936303962222c22626f6f6b65645f6f6e223a22323032352d31322d3130222c22616d6f756e74223a2232302e3030222c2263757272656e6379223a2242474e222c226962616e223a22222c227061796572223a226279206964222c2274657874223a2262222c227265666572656e636573223a5b5d2c22656e645f746f5f656e64223a22227d'),
('36aba071592093ae', '2025-12-11', '50.00', 'BGN', '', '', '\x7b226964223a2233366162613037313539323039336165222c22626f6f6b65645f6f6e223a22323032352d31322d3131222c22616d6f756e74223a2235302e3030222c2263757272656e6379223a2242474e222c226962616e223a22222c227061796572223a2262792068616e64222c2274657874223a227468616e6b73222c227265666572656e636573223a5b5d2c22656e645f746f5f656e64223a22227d'),
('7581b8d5ebf199d0', '2026-01-15', '184.07', 'EUR', '', '', '\x7b226964223a2237353831623864356562663139396430222c22626f6f6b65645f6f6e223a22323032362d30312d3135222c22616d6f756e74223a223138342e3037222c2263757272656e6379223a22455552222c226962616e223a22222c227061796572223a22636f6e766572746564222c2274657874223a22696e766f6963657320312c20332c2035222c227265666572656e636573223a5b5d2c22656e645f746f5f656e64223a22227d');
