-- Interest notes and reminders. Their ids come from the documents' counter, and their numbers from runs of their own.
CREATE TABLE demands (
    id bigint PRIMARY KEY,
    type text NOT NULL,
    numbering text COLLATE "C" NOT NULL,
    serial bigint NOT NULL,
    number text COLLATE "C" NOT NULL,
    request text NOT NULL,
    regime text COLLATE "C" NOT NULL,
    seller text COLLATE "C" NOT NULL,
    issue_date date NOT NULL,
    reverses bigint UNIQUE,
    body text NOT NULL,
    UNIQUE (number, numbering)
) WITH (toast_tuple_target = 8000);
CREATE INDEX ON demands (regime, seller, type, issue_date);
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON demands EXECUTE FUNCTION refuse_change();

-- What each interest note did about each open item.
CREATE TABLE interest_lines (
    demand bigint, item bigint,
    regime text COLLATE "C" NOT NULL,
    seller text COLLATE "C" NOT NULL,
    account text COLLATE "C" NOT NULL,
    note_number text NOT NULL,
    currency text NOT NULL,
    amount numeric NOT NULL,
    waives boolean NOT NULL,
    cited bytea NOT NULL,
    PRIMARY KEY (demand, item)
);
CREATE INDEX ON interest_lines (regime, seller, account);
CREATE INDEX ON interest_lines (item);
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON interest_lines EXECUTE FUNCTION refuse_change();

-- The days on which an open item gave rise to a reminder.
CREATE TABLE reminded (item bigint, day date, demand bigint NOT NULL, PRIMARY KEY (item, day));
CREATE INDEX ON reminded (demand);
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON reminded EXECUTE FUNCTION refuse_change();

-- What each run that is under way has made so far.
CREATE TABLE demand_runs (request text PRIMARY KEY, body bytea NOT NULL);

CREATE TABLE disputes (id bigint PRIMARY KEY, document bigint NOT NULL, item bigint NOT NULL, body bytea NOT NULL);
CREATE INDEX ON disputes (item);
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON disputes EXECUTE FUNCTION refuse_change();

CREATE TABLE dispute_ends (dispute bigint PRIMARY KEY, body bytea NOT NULL);
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON dispute_ends EXECUTE FUNCTION refuse_change();
