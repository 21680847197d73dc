-- The read model. Every row comes from a topic, and a message that repeats or comes late changes nothing.

CREATE TABLE entries (
    regime text COLLATE "C", kind text COLLATE "C", id text COLLATE "C", valid_from date,
    sequence bigint NOT NULL, body text NOT NULL,
    PRIMARY KEY (regime, kind, id, valid_from)
);

-- Each account under its latest name. `search` is its id and name in folded case.
CREATE TABLE accounts (
    regime text COLLATE "C", account text COLLATE "C",
    valid_from date NOT NULL, sequence bigint NOT NULL, name text NOT NULL, search text COLLATE "C" NOT NULL,
    PRIMARY KEY (regime, account)
);

CREATE TABLE statements (
    regime text COLLATE "C", account text COLLATE "C", period text COLLATE "C", subject text COLLATE "C",
    version bigint NOT NULL, has_figures boolean NOT NULL, rated bytea NOT NULL,
    PRIMARY KEY (regime, account, period, subject)
);
CREATE INDEX ON statements (regime, period, account, subject) WHERE has_figures;

CREATE TABLE accruals (
    regime text COLLATE "C", account text COLLATE "C", period text COLLATE "C",
    kind text COLLATE "C", seller text COLLATE "C", currency text COLLATE "C",
    net numeric NOT NULL, provisional boolean NOT NULL, version bigint NOT NULL,
    PRIMARY KEY (regime, account, period, kind, seller, currency)
);

-- By how much the accruals moved on each day (UTC), and for the last hour in each few seconds.
CREATE TABLE accrued_days (
    regime text, period text, currency text, at timestamptz, change numeric NOT NULL,
    PRIMARY KEY (period, regime, currency, at)
);
CREATE TABLE accrued_moments (LIKE accrued_days INCLUDING ALL);

CREATE TABLE batches (
    regime text, version bigint, at timestamptz NOT NULL,
    accepted int NOT NULL, duplicates int NOT NULL, rejected int NOT NULL,
    PRIMARY KEY (regime, version)
);
CREATE INDEX ON batches (at);

CREATE TABLE attention (
    regime text COLLATE "C", period text COLLATE "C", subject text COLLATE "C",
    version bigint NOT NULL, holds int NOT NULL, warnings int NOT NULL, body bytea NOT NULL,
    PRIMARY KEY (regime, period, subject)
);
CREATE INDEX ON attention (period, regime, subject) WHERE holds > 0;
CREATE INDEX ON attention (period, regime, subject) WHERE warnings > 0;

CREATE TABLE documents (
    id bigint PRIMARY KEY, number text NOT NULL, type text NOT NULL,
    regime text COLLATE "C" NOT NULL, account text COLLATE "C" NOT NULL, buyer text NOT NULL,
    period text COLLATE "C" NOT NULL, kind text COLLATE "C" NOT NULL, currency text COLLATE "C" NOT NULL,
    net numeric NOT NULL, gross numeric NOT NULL, issue_date date NOT NULL, due_date date NOT NULL,
    request text NOT NULL, search text COLLATE "C" NOT NULL, annulled text
);
CREATE INDEX ON documents (regime, account, period);
CREATE INDEX ON documents (request, id);
CREATE INDEX ON documents (period, id);
CREATE TABLE document_bodies (id bigint PRIMARY KEY, body bytea NOT NULL);

CREATE TABLE drafts (request text, position int, body bytea NOT NULL, PRIMARY KEY (request, position));
CREATE TABLE swings (
    request text, regime text COLLATE "C", account text COLLATE "C", kind text COLLATE "C", currency text COLLATE "C",
    invoiced numeric NOT NULL, previous numeric, to_issue numeric NOT NULL, position int NOT NULL,
    change numeric GENERATED ALWAYS AS (abs((invoiced + to_issue - previous) / nullif(previous, 0))) STORED,
    PRIMARY KEY (request, regime, account, kind, currency)
);
CREATE INDEX ON swings (request, change DESC NULLS LAST, position);

CREATE TABLE payments (
    id text COLLATE "C" PRIMARY KEY, version bigint NOT NULL, booked_on date NOT NULL, status text NOT NULL,
    search text COLLATE "C" NOT NULL, body bytea NOT NULL
);
CREATE INDEX ON payments (booked_on DESC, id);
CREATE TABLE settlements (
    payment text COLLATE "C" NOT NULL, regime text COLLATE "C" NOT NULL, account text COLLATE "C" NOT NULL,
    booked_on date NOT NULL, document bigint NOT NULL, number text NOT NULL,
    currency text COLLATE "C" NOT NULL, settled numeric NOT NULL
);
CREATE INDEX ON settlements (payment);
CREATE INDEX ON settlements (regime, account);

-- The tables below outlive a rebuild.

-- A regime's month is closed once a cut that is no draft has finished.
CREATE TABLE cuts (
    request text, regime text, period text NOT NULL, is_draft boolean NOT NULL, is_replaced boolean NOT NULL DEFAULT false,
    PRIMARY KEY (request, regime)
);
CREATE TABLE finished (request text PRIMARY KEY);

CREATE TABLE inbox (
    id text PRIMARY KEY, kind text NOT NULL, at timestamptz NOT NULL, body bytea NOT NULL,
    settled text CHECK (settled IN ('mended', 'dismissed'))
);
CREATE INDEX ON inbox (kind, at DESC, id) WHERE settled IS NULL;

-- The secret is kept as it is, since every delivery is signed with it.
CREATE TABLE webhooks (
    id int GENERATED ALWAYS AS IDENTITY PRIMARY KEY, url text NOT NULL, secret text NOT NULL,
    created_at timestamptz NOT NULL DEFAULT now()
);
CREATE TABLE announced (id text PRIMARY KEY);
CREATE TABLE deliveries (
    webhook int REFERENCES webhooks ON DELETE CASCADE, id text, body bytea NOT NULL,
    attempts int NOT NULL DEFAULT 0, last_error text,
    -- Null once it has been given up. A delivery that succeeds is deleted.
    due_at timestamptz DEFAULT now(),
    PRIMARY KEY (webhook, id)
);
CREATE INDEX ON deliveries (webhook, due_at);
