-- An item of the origin 'invoice' has its claim's id. One without any document has a negative id.
CREATE TABLE open_items (
    id bigint PRIMARY KEY,
    regime text COLLATE "C" NOT NULL,
    seller text COLLATE "C" NOT NULL,
    account text COLLATE "C" NOT NULL,
    period text COLLATE "C" NOT NULL,
    kind text COLLATE "C" NOT NULL,
    origin text NOT NULL,
    currency text NOT NULL,
    issue_date date NOT NULL,
    number text NOT NULL,
    document bigint,
    ledger_account text NOT NULL DEFAULT 'receivables',
    -- The payment whose credit it is.
    payment text COLLATE "C",
    -- Where `documents` does not hold its number.
    serial text COLLATE "C",
    -- The rest is derived from the item's changes. accounts/open_items.py says what each means.
    own numeric NOT NULL DEFAULT 0,
    euro numeric,
    open numeric NOT NULL DEFAULT 0,
    rated numeric,
    open_until date NOT NULL DEFAULT 'infinity',
    is_tied boolean NOT NULL DEFAULT true,
    derived bytea
);
INSERT INTO open_items
    SELECT id, regime, seller, account, period, kind, 'invoice', currency, issue_date, number, id
    FROM documents WHERE id = claim;
CREATE INDEX ON open_items (regime, account, seller, open_until);
CREATE INDEX ON open_items (regime, account, seller, open_until) WHERE is_tied;
CREATE INDEX ON open_items (open, id) WHERE open > 0;
CREATE INDEX ON open_items (payment) WHERE payment IS NOT NULL;
CREATE INDEX ON open_items (serial) WHERE serial IS NOT NULL;

-- The open item of a posting, where `document` does not name it.
ALTER TABLE journal ADD item bigint;

ALTER TABLE allocations
    -- That of `settled`, where it is not the item's: euro that pay a restated item.
    ADD currency text,
    ADD payer_iban text COLLATE "C";

-- A row that reverses another has the opposite amount.
CREATE TABLE adjustments (
    id bigint PRIMARY KEY,
    action text NOT NULL,
    item bigint,
    -- Instead of an item: the payment whose unassigned money is refunded.
    payment text COLLATE "C" CHECK ((item IS NULL) <> (payment IS NULL)),
    booked_on date NOT NULL,
    -- Of what is charged, as against what settles.
    due_date date,
    currency text NOT NULL,
    amount numeric NOT NULL CHECK (amount <> 0 AND amount = round(amount, 2)),
    -- The other ledger account.
    against text NOT NULL,
    reason text NOT NULL,
    reference text COLLATE "C" NOT NULL,
    reverses bigint UNIQUE
);
CREATE INDEX ON adjustments (item);
CREATE INDEX ON adjustments (payment) WHERE payment IS NOT NULL;
CREATE INDEX ON adjustments (reference) WHERE reference <> '';
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON adjustments EXECUTE FUNCTION refuse_change();

-- The accounts that matching knows, with their ids and names as it compares them.
CREATE TABLE holders (
    regime text COLLATE "C", account text COLLATE "C", seller text COLLATE "C",
    name text NOT NULL, key text COLLATE "C", name_key text COLLATE "C" NOT NULL,
    PRIMARY KEY (regime, account, seller)
);
INSERT INTO holders SELECT DISTINCT regime, account, seller, '', NULL, '' FROM documents;
CREATE INDEX ON holders (key);
CREATE INDEX ON holders (name_key);

-- The first month of each party that has taken an account over, as its documents say.
CREATE TABLE handovers (regime text COLLATE "C", account text COLLATE "C", period text COLLATE "C", PRIMARY KEY (regime, account, period));

-- `mentions.serial` now also holds what else a payment waits for: see payments/waiting.py.
ALTER TABLE payment_notes
    ADD suggestions bytea,
    -- A payment that the first release stored is matched by its numbers alone.
    ADD is_by_number boolean NOT NULL DEFAULT true;
ALTER TABLE payment_notes ALTER is_by_number SET DEFAULT false;

-- The tables below are derived.

-- How much each IBAN has paid to each account.
CREATE TABLE payers (
    iban text COLLATE "C", regime text COLLATE "C", seller text COLLATE "C", account text COLLATE "C",
    paid numeric NOT NULL,
    PRIMARY KEY (iban, regime, seller, account)
);

-- The currencies of each seller's items, and whether any of them is more than a replay of history.
CREATE TABLE seller_currencies (
    regime text COLLATE "C", seller text COLLATE "C", currency text, is_recent boolean,
    PRIMARY KEY (regime, seller, currency, is_recent)
);

CREATE TABLE day_totals (
    regime text COLLATE "C", seller text COLLATE "C", currency text COLLATE "C", ledger_account text COLLATE "C", day date,
    amount numeric NOT NULL,
    PRIMARY KEY (regime, seller, currency, ledger_account, day)
) WITH (fillfactor = 50);
INSERT INTO day_totals SELECT regime, seller, currency, name, booked_on, sum(change)
    FROM journal, LATERAL (VALUES (debit, amount), (credit, -amount)) sides (name, change) GROUP BY 1, 2, 3, 4, 5;

-- What the ledger must work through before it takes another message: see accounts/upkeep.py.
CREATE TABLE stale_accounts (
    regime text COLLATE "C", account text COLLATE "C", seller text COLLATE "C", since date NOT NULL,
    PRIMARY KEY (regime, account, seller)
);
INSERT INTO stale_accounts SELECT regime, account, seller, '-infinity' FROM holders;
CREATE TABLE stale_payments (booked_on date, payment text COLLATE "C", PRIMARY KEY (booked_on, payment));
INSERT INTO stale_payments SELECT booked_on, id FROM payments
    LEFT JOIN (SELECT payment, sum(paid) AS paid FROM allocations GROUP BY 1) assigned ON payment = id
    WHERE amount > coalesce(paid, 0) AND id IN (SELECT payment FROM mentions);
INSERT INTO counters SELECT 'unpublished_totals', 1 WHERE EXISTS (SELECT FROM journal);
