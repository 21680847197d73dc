CREATE TABLE demands (
    id bigint PRIMARY KEY, number text NOT NULL, type text NOT NULL,
    regime text COLLATE "C" NOT NULL, seller text COLLATE "C" NOT NULL, account text COLLATE "C" NOT NULL,
    buyer text NOT NULL, period text NOT NULL, currency text NOT NULL, gross numeric NOT NULL,
    issue_date date NOT NULL, due_date date NOT NULL, step int NOT NULL, reverses bigint,
    request text NOT NULL, search text COLLATE "C" NOT NULL,
    -- The invoices and interest notes that it names.
    documents bigint[] NOT NULL,
    body bytea NOT NULL
);
CREATE INDEX ON demands (regime, account);
CREATE INDEX ON demands (request, id);
CREATE INDEX ON demands (number);
CREATE INDEX ON demands (reverses) WHERE reverses IS NOT NULL;

-- What the dry runs of the last day would issue.
CREATE TABLE demand_drafts (
    request text, position int, body bytea NOT NULL, at timestamptz NOT NULL DEFAULT now(), PRIMARY KEY (request, position)
);
CREATE INDEX ON demand_drafts (at);

CREATE TABLE disputes (
    id bigint PRIMARY KEY, state text NOT NULL, regime text COLLATE "C" NOT NULL, account text COLLATE "C" NOT NULL,
    document bigint NOT NULL, search text COLLATE "C" NOT NULL, body bytea NOT NULL
);
CREATE INDEX ON disputes (regime, account);
CREATE INDEX ON disputes (document);
