-- The outside senders. A fact holds only the number.
CREATE TABLE sources (
    number int GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    name text COLLATE "C" NOT NULL UNIQUE,
    own_ids boolean NOT NULL DEFAULT false,
    corrects_others boolean NOT NULL DEFAULT false,
    -- Of the setup that gave those two.
    sequence bigint NOT NULL DEFAULT 0,
    -- Whether an event of its was counted as a duplicate of another outside source's.
    has_repeated boolean NOT NULL DEFAULT false
);

-- `source` is 0 for Tollbook's own routes and the sources that correct others, and null where it was not recorded.
-- `shared_id` is the id as it was sent, where another fact had taken that and `id` is the full one.
ALTER TABLE facts ADD source int, ADD shared_id text COLLATE "C";
CREATE INDEX ON facts (shared_id) WHERE shared_id IS NOT NULL;

-- `source` and `version` are those of a rejected event from an outside source.
ALTER TABLE dead_letters
    ADD source int, ADD version bigint,
    ADD cure text NOT NULL DEFAULT 'mend', ADD is_settled boolean NOT NULL DEFAULT false;
