-- The offsets before a position that gave this service no message: control and aborted records, gaps, and all that
-- came before counting began. A message that was read again takes one off. The rest is what it has received.
ALTER TABLE positions ADD uncounted bigint NOT NULL DEFAULT 0;
UPDATE positions SET uncounted = next_offset;

DO $$
BEGIN
    IF EXISTS (SELECT FROM pg_tables WHERE schemaname = current_schema AND tablename = 'facts') THEN
        INSERT INTO counters SELECT 'events_before_counting', count(*) FROM facts;
    END IF;
END $$;

-- The steps that a replica is failing at. It renews its rows while that lasts, so old ones are of a dead replica.
CREATE TABLE failures (replica text, step text, cause text NOT NULL, seen_at timestamptz NOT NULL, PRIMARY KEY (replica, step));
