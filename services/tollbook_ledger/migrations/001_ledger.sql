-- A row moves one amount from one ledger account to another, so a posting that does not balance cannot be stored.
CREATE TABLE journal (
    id bigint PRIMARY KEY,
    booked_on date NOT NULL,
    regime text COLLATE "C" NOT NULL,
    seller text COLLATE "C" NOT NULL,
    account text COLLATE "C" NOT NULL,
    period text COLLATE "C" NOT NULL,
    kind text COLLATE "C" NOT NULL,
    currency text NOT NULL,
    debit text NOT NULL,
    credit text NOT NULL CHECK (credit <> debit),
    amount numeric NOT NULL CHECK (amount <> 0 AND amount = round(amount, 2)),
    document bigint,
    memo text NOT NULL
);
CREATE INDEX ON journal (regime, account);
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON journal EXECUTE FUNCTION refuse_change();

-- The documents that have been posted.
CREATE TABLE documents (
    id bigint PRIMARY KEY,
    number text COLLATE "C" NOT NULL,
    type text NOT NULL,
    corrects text COLLATE "C",
    replaces text COLLATE "C",
    regime text COLLATE "C" NOT NULL,
    seller text COLLATE "C" NOT NULL,
    account text COLLATE "C" NOT NULL,
    period text COLLATE "C" NOT NULL,
    kind text COLLATE "C" NOT NULL,
    currency text NOT NULL,
    net numeric NOT NULL,
    vat numeric NOT NULL,
    issue_date date NOT NULL,
    due_date date NOT NULL
);
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON documents EXECUTE FUNCTION refuse_change();

CREATE TABLE annulments (document bigint PRIMARY KEY, annulled_on date NOT NULL);
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON annulments EXECUTE FUNCTION refuse_change();

-- The rating services' reports on a cut, until all have come.
CREATE TABLE reports (request text, regime text, body bytea NOT NULL, PRIMARY KEY (request, regime));

-- The report at which each month was last sealed.
CREATE TABLE closed (regime text COLLATE "C", period text COLLATE "C", report bytea NOT NULL, PRIMARY KEY (regime, period));

-- The tables below are derived: statements from what rating publishes, accruals from the journal.

-- The last statement of each epoch, so that a close sees its own cut while later statements keep coming.
CREATE TABLE statements (
    regime text COLLATE "C",
    period text COLLATE "C",
    account text COLLATE "C",
    subject text COLLATE "C",
    epoch bigint,
    version bigint NOT NULL,
    total numeric NOT NULL,
    has_interim boolean NOT NULL,
    summary bytea NOT NULL,
    body bytea NOT NULL,
    PRIMARY KEY (regime, period, account, subject, epoch)
) WITH (fillfactor = 80, toast_tuple_target = 8000);
ALTER TABLE statements ALTER body SET STORAGE EXTERNAL;

CREATE TABLE accruals (
    regime text COLLATE "C",
    period text COLLATE "C",
    account text COLLATE "C",
    kind text COLLATE "C",
    seller text COLLATE "C",
    currency text COLLATE "C",
    net numeric NOT NULL,
    provisional boolean NOT NULL,
    PRIMARY KEY (regime, period, account, kind, seller, currency)
) WITH (fillfactor = 80);
