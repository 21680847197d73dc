-- The closed months whose accounts are compared with their documents, and the accounts that have yet to be.
CREATE TABLE watched (regime text COLLATE "C", period text COLLATE "C", PRIMARY KEY (regime, period));
CREATE TABLE unchecked (
    regime text COLLATE "C", period text COLLATE "C", account text COLLATE "C", PRIMARY KEY (regime, period, account)
);

-- What closing a month again would issue to each account, and the sums of that, so that no page has to add them up.
CREATE TABLE notes_due (
    regime text COLLATE "C", period text COLLATE "C", account text COLLATE "C", currency text COLLATE "C",
    documents int NOT NULL, net numeric NOT NULL, vat numeric NOT NULL, debits numeric NOT NULL, credits numeric NOT NULL,
    PRIMARY KEY (regime, period, account, currency)
);
CREATE INDEX ON notes_due (regime, account);
CREATE TABLE months_due (
    regime text COLLATE "C", period text COLLATE "C", currency text COLLATE "C",
    documents int NOT NULL, net numeric NOT NULL, vat numeric NOT NULL, debits numeric NOT NULL, credits numeric NOT NULL,
    PRIMARY KEY (regime, period, currency)
);
