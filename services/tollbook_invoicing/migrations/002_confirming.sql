-- What it takes to issue a draft's document as it is. A note has the id of its invoice, and the lines to which the two
-- then add up. `payment_days` is null where the law sets the due date.
ALTER TABLE drafts ADD invoice bigint, ADD lines_after text, ADD payment_days int;

-- What has become of each draft, also of one that has no documents.
CREATE TABLE draft_states (
    request text PRIMARY KEY,
    period text NOT NULL,
    regimes text[] NOT NULL,
    -- The setup that had arrived when its first documents were made.
    setup_sequence bigint NOT NULL,
    is_confirmed boolean NOT NULL DEFAULT false,
    -- Once a later draft or close has replaced it: which, and how that differs.
    replaced text[]
);
CREATE INDEX ON draft_states (period) WHERE NOT is_confirmed AND replaced IS NULL;
