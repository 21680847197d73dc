CREATE TABLE delivery_states (
    document bigint, channel text, version bigint NOT NULL, regime text NOT NULL, period text NOT NULL,
    state text NOT NULL, search text NOT NULL, body bytea NOT NULL,
    PRIMARY KEY (document, channel)
);
CREATE INDEX ON delivery_states (state, channel);
