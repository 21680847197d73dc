-- What every service keeps beside its own tables.

CREATE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    RAISE EXCEPTION '% is append-only', TG_TABLE_NAME USING ERRCODE = 'insufficient_privilege';
END $$;

CREATE TABLE counters (name text PRIMARY KEY, value bigint NOT NULL);

-- The next offset to read. It commits with the effects of the messages before it.
CREATE TABLE positions (
    log text, topic text, partition int, next_offset bigint NOT NULL,
    PRIMARY KEY (log, topic, partition)
);

-- Rows are written under the service's writer lock, so their ids commit in order.
CREATE TABLE outbox (
    id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    topic text NOT NULL,
    to_all_partitions boolean NOT NULL,
    parcel bytea NOT NULL
);
ALTER TABLE outbox ALTER parcel SET STORAGE EXTERNAL;

-- The partitions on which a marker has arrived.
CREATE TABLE barriers (name text PRIMARY KEY, places text[] NOT NULL);

-- Work that outlasts one transaction. A finished job keeps its name, so a repeated request starts nothing.
CREATE TABLE jobs (position bigint GENERATED ALWAYS AS IDENTITY, name text PRIMARY KEY, body bytea);
ALTER TABLE jobs ALTER body SET STORAGE EXTERNAL;
CREATE INDEX ON jobs (position) WHERE body IS NOT NULL;

CREATE TABLE dead_letters (
    id text PRIMARY KEY,
    kind text NOT NULL,
    event_type text COLLATE "C" NOT NULL,
    event_id text COLLATE "C" NOT NULL,
    revision int NOT NULL,
    last_seen timestamptz NOT NULL,
    body bytea NOT NULL
);
