-- Secrets. No topic holds them, so a rebuild must leave this table alone.
CREATE TABLE efactura_tokens (
    cui text PRIMARY KEY, access_token text NOT NULL, refresh_token text NOT NULL,
    granted_at timestamptz NOT NULL, access_ends_at timestamptz NOT NULL
);

-- The last day's calls to the agency, each noted before it is made.
CREATE TABLE efactura_calls (at timestamptz NOT NULL, subject text NOT NULL);
CREATE INDEX ON efactura_calls (at);
CREATE INDEX ON efactura_calls (subject, at);
