CREATE TABLE documents (
    id bigint PRIMARY KEY,
    -- The run of numbers to which it belongs, and its place in that run.
    numbering text COLLATE "C" NOT NULL,
    serial bigint NOT NULL,
    number text COLLATE "C" NOT NULL,
    -- The id of a note's invoice, or an invoice's own.
    invoice bigint NOT NULL,
    request text NOT NULL,
    regime text COLLATE "C" NOT NULL,
    period text COLLATE "C" NOT NULL,
    account text COLLATE "C" NOT NULL,
    kind text COLLATE "C" NOT NULL,
    seller text COLLATE "C" NOT NULL,
    currency text NOT NULL,
    net numeric NOT NULL,
    vat numeric NOT NULL,
    body text NOT NULL,
    -- For a note: the lines to which the invoice and its notes add up from here on.
    lines_after text,
    UNIQUE (number, numbering)
) WITH (toast_tuple_target = 8000);
CREATE INDEX ON documents (regime, period, account);
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON documents EXECUTE FUNCTION refuse_change();

CREATE TABLE annulments (document bigint PRIMARY KEY, annulled_on date NOT NULL, reason text NOT NULL, request text NOT NULL);
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON annulments EXECUTE FUNCTION refuse_change();

-- A seller is tied to its run of numbers at its first document, so correcting its VAT id does not start a new run.
CREATE TABLE numberings (
    regime text, seller text, series text, numbering text NOT NULL, first_serial bigint NOT NULL,
    PRIMARY KEY (regime, seller, series)
);
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON numberings EXECUTE FUNCTION refuse_change();

-- What each request has issued so far. None of its documents has an id below first_id.
CREATE TABLE closes (
    request text PRIMARY KEY, first_id bigint NOT NULL, documents int NOT NULL, warnings text[] NOT NULL
);

-- The latest preview of each regime's month.
CREATE TABLE drafts (
    request text, position int,
    regime text COLLATE "C" NOT NULL,
    period text COLLATE "C" NOT NULL,
    account text COLLATE "C" NOT NULL,
    kind text COLLATE "C" NOT NULL,
    currency text NOT NULL,
    net numeric NOT NULL,
    body text NOT NULL,
    PRIMARY KEY (request, position)
) WITH (toast_tuple_target = 8000);

CREATE TABLE parties (
    regime text COLLATE "C", subject text COLLATE "C", valid_from date, body text NOT NULL,
    PRIMARY KEY (regime, subject, valid_from)
);
