-- Facts that look like one have the same likeness. It is null for a type that has no look-alikes, and 0 for the facts
-- that were stored without one.
ALTER TABLE facts ADD likeness int DEFAULT 0;
CREATE INDEX facts_with_a_likeness ON facts (last_period) WHERE likeness IS NOT NULL;

-- Each finding that a review has made. Its id is a digest of its month and body.
CREATE TABLE findings (
    id text COLLATE "C" PRIMARY KEY,
    period text COLLATE "C" NOT NULL,
    kind text COLLATE "C" NOT NULL,
    subject text COLLATE "C" NOT NULL,
    amount numeric,
    body bytea NOT NULL
);

-- What each cut found. A review that belongs to no close or draft is deleted when it has expired.
CREATE TABLE reviews (request text COLLATE "C" PRIMARY KEY, expires_at timestamptz);
CREATE TABLE reviewed (
    request text COLLATE "C",
    finding text COLLATE "C",
    is_acknowledged boolean NOT NULL,
    PRIMARY KEY (request, finding)
);
