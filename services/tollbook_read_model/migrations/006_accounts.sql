CREATE TABLE open_items (
    id bigint PRIMARY KEY, version bigint NOT NULL,
    regime text COLLATE "C" NOT NULL, seller text COLLATE "C" NOT NULL, account text COLLATE "C" NOT NULL,
    origin text NOT NULL, issue_date date NOT NULL, currency text COLLATE "C" NOT NULL,
    invoiced numeric NOT NULL, paid numeric NOT NULL, open numeric NOT NULL,
    -- What is open, by due date, the earliest first.
    due_dates date[] NOT NULL, debts numeric[] NOT NULL,
    documents bigint[] NOT NULL, search text COLLATE "C" NOT NULL, body bytea NOT NULL
);
CREATE INDEX ON open_items (regime, account, seller, issue_date);
CREATE INDEX ON open_items (regime, account, seller, currency) WHERE open <> 0;

CREATE TABLE adjustments (
    id bigint PRIMARY KEY, action text NOT NULL,
    regime text COLLATE "C" NOT NULL, seller text COLLATE "C" NOT NULL, account text COLLATE "C" NOT NULL,
    is_reversed boolean NOT NULL, body bytea NOT NULL
);
CREATE INDEX ON adjustments (regime, account);

CREATE TABLE day_totals (
    regime text COLLATE "C", seller text COLLATE "C", currency text COLLATE "C", ledger_account text COLLATE "C", day date,
    amount numeric NOT NULL, version bigint NOT NULL,
    PRIMARY KEY (regime, seller, currency, ledger_account, day)
) WITH (fillfactor = 50);
