-- Of a finished cut: the version at which it billed, the accounts that it left alone, and whether it left a hold.
ALTER TABLE cuts ADD version bigint NOT NULL DEFAULT 0, ADD kept_back text[] NOT NULL DEFAULT '{}',
    ADD is_partial boolean NOT NULL DEFAULT false;
