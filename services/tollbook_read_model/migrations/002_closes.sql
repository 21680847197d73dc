-- Of a finished cut: the version at which it billed, and the accounts that it left alone.
ALTER TABLE cuts ADD version bigint NOT NULL DEFAULT 0, ADD kept_back text[] NOT NULL DEFAULT '{}';
