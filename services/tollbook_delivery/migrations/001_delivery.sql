-- Sellers and accounts, as last loaded.
CREATE TABLE parties (
    regime text, subject text, valid_from date, sequence bigint NOT NULL, body text NOT NULL,
    PRIMARY KEY (regime, subject, valid_from)
);

-- Every logo that a seller has had, since a document bears only the digest.
CREATE TABLE logos (digest text PRIMARY KEY, picture bytea NOT NULL);

-- Only those that are to be delivered.
CREATE TABLE documents (id bigint PRIMARY KEY, body bytea NOT NULL);
CREATE TABLE annulled (document bigint PRIMARY KEY);

CREATE TABLE deliveries (
    document bigint, channel text, state text NOT NULL, deadline date, body bytea NOT NULL,
    PRIMARY KEY (document, channel)
);
CREATE INDEX ON deliveries (state, channel);

-- The waiting deliveries of the channels that send by themselves.
CREATE TABLE queue (
    document bigint, channel text, regime text NOT NULL, seller text NOT NULL,
    due_at timestamptz NOT NULL DEFAULT '-infinity',
    -- How often the wait has doubled.
    delays int NOT NULL DEFAULT 0,
    -- A step has begun and not ended. Whoever finds this set knows that it was cut short.
    in_hand boolean NOT NULL DEFAULT false,
    -- The seller's at the last step, by which a delivery under way ends if its channel is turned off.
    settings text NOT NULL DEFAULT '{}',
    progress text NOT NULL DEFAULT '{}',
    PRIMARY KEY (document, channel)
);
CREATE INDEX ON queue (channel, due_at, document);

CREATE TABLE outages (
    channel text, regime text, seller text, ends_at timestamptz NOT NULL,
    PRIMARY KEY (channel, regime, seller)
);

CREATE TABLE attempts (
    id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    document bigint NOT NULL, channel text NOT NULL, at timestamptz NOT NULL, recipient text NOT NULL,
    note text NOT NULL, proof_name text, proof bytea
);
CREATE INDEX ON attempts (document, channel);
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON attempts EXECUTE FUNCTION refuse_change();
