-- Secrets are random and long, so a plain SHA-256 of each is all that is kept.
CREATE TABLE tokens (
    id int GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    name text NOT NULL,
    role text NOT NULL,
    regime text,
    account text,
    created_at timestamptz NOT NULL DEFAULT now(),
    revoked_at timestamptz,
    digest bytea NOT NULL UNIQUE,
    CHECK ((role = 'customer') = (regime IS NOT NULL) AND (role = 'customer') = (account IS NOT NULL))
);

-- Short-lived stand-ins for a token: a browser's session, or a sign-in link that works once.
CREATE TABLE passes (
    digest bytea PRIMARY KEY,
    kind text NOT NULL CHECK (kind IN ('session', 'link')),
    token int NOT NULL REFERENCES tokens,
    expires_at timestamptz NOT NULL
);
