-- Every setup entry ever loaded. For one regime, subject and first day, the highest sequence stands.
CREATE TABLE entries (
    regime text COLLATE "C",
    subject text COLLATE "C",
    valid_from date,
    sequence bigint,
    body text NOT NULL,
    PRIMARY KEY (regime, subject, valid_from, sequence)
);
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON entries EXECUTE FUNCTION refuse_change();

-- The regimes that have had setup or events. A close waits for these only.
CREATE TABLE regimes (name text PRIMARY KEY);

CREATE TABLE requests (
    id text PRIMARY KEY,
    requested_at timestamptz NOT NULL DEFAULT clock_timestamp(),
    -- For a close that issues documents: what it closes, and their date if one was chosen.
    period text,
    regimes text[],
    issue_date date,
    -- Set while a command has yet to report the documents. That command holds the advisory lock of this number.
    claim bigint,
    done boolean,
    outcome bytea
);

-- Who loaded, closed or annulled what.
CREATE TABLE audit (
    id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    at timestamptz NOT NULL DEFAULT clock_timestamp(),
    actor text NOT NULL,
    action text NOT NULL,
    detail text NOT NULL
);
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON audit EXECUTE FUNCTION refuse_change();

-- The Kafka on which these books run. There is no row while they use the embedded log.
CREATE TABLE binding (only_row boolean PRIMARY KEY DEFAULT true CHECK (only_row), kafka text NOT NULL, prefix text NOT NULL);
