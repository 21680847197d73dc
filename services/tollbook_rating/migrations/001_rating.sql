-- Every revision of every fact. `version` is the service's version when it arrived.
CREATE TABLE facts (
    revision int NOT NULL,
    version bigint NOT NULL,
    id text COLLATE "C" NOT NULL,
    type text COLLATE "C" NOT NULL,
    -- A void has no subject and no periods.
    subject text COLLATE "C",
    other_subjects text[] COLLATE "C",
    first_period text COLLATE "C",
    last_period text COLLATE "C",
    data text NOT NULL,
    PRIMARY KEY (id, type, revision)
);
CREATE INDEX ON facts (subject, last_period);
CREATE INDEX ON facts USING gin (other_subjects) WHERE other_subjects IS NOT NULL;
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON facts EXECUTE FUNCTION refuse_change();

-- Every setup entry of the regime. For one subject and first day, the highest sequence stands.
CREATE TABLE entries (
    subject text COLLATE "C",
    valid_from date,
    sequence bigint,
    version bigint NOT NULL,
    body text NOT NULL,
    PRIMARY KEY (subject, valid_from, sequence)
);
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON entries EXECUTE FUNCTION refuse_change();

-- Each month that has facts, with the version at its latest close.
CREATE TABLE periods (period text COLLATE "C" PRIMARY KEY, epoch bigint NOT NULL DEFAULT 0);

-- The tables below are derived from facts and entries.

CREATE TABLE cells (
    period text COLLATE "C",
    subject text COLLATE "C",
    determinants bytea NOT NULL,
    -- A digest of the statement last published for each account, so that only changes are sent.
    published bytea NOT NULL,
    total numeric NOT NULL,
    is_held boolean NOT NULL,
    attention bytea,
    PRIMARY KEY (period, subject)
) WITH (fillfactor = 70);

-- Which cells to price again when a cell or an entry changes.
CREATE TABLE readers (
    source text COLLATE "C", period text COLLATE "C", subject text COLLATE "C",
    PRIMARY KEY (source, period, subject)
);

CREATE TABLE stale (period text COLLATE "C", subject text COLLATE "C", PRIMARY KEY (period, subject));
