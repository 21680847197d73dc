-- Each file of events that was taken.
CREATE TABLE imports (
    id int PRIMARY KEY,
    at timestamptz NOT NULL DEFAULT clock_timestamp(),
    actor text NOT NULL,
    name text NOT NULL,
    -- The name without its case and suffix. Files that share it are taken for versions of one another.
    stem text NOT NULL,
    sha256 text NOT NULL,
    rows bigint NOT NULL,
    skipped bigint NOT NULL,
    totals bytea NOT NULL,
    -- What it holds or withdrew lies within these types and days.
    types text[] NOT NULL,
    first_day date NOT NULL,
    last_day date NOT NULL,
    has_derived_ids boolean NOT NULL,
    has_registers boolean NOT NULL,
    replaces int REFERENCES imports,
    withdrawn bigint NOT NULL,
    -- The earlier imports that it replaced or whose rows it all holds. While it stands, they need no comparing with.
    covers int[] NOT NULL,
    undone_at timestamptz,
    undone_by text
);
CREATE INDEX ON imports (stem);
CREATE INDEX ON imports (replaces);

-- An import's rows, the spans of its register steps, and the rows that it replaced, compressed by the megabyte.
CREATE TABLE import_parcels (
    import int REFERENCES imports,
    kind text CHECK (kind IN ('rows', 'spans', 'replaced')),
    position int,
    parcel bytea NOT NULL,
    -- The places in a parcel of rows of those that the import did not itself add to the books.
    found bytea NOT NULL,
    PRIMARY KEY (import, kind, position)
);
ALTER TABLE import_parcels ALTER parcel SET STORAGE EXTERNAL;
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON import_parcels EXECUTE FUNCTION refuse_change();

-- The revisions that the gateway made itself, to withdraw a fact or to bring it back. Revision 0 marks a fact whose
-- stored revisions have parted from its files' although it needed none. `owner` is its outside source, or blank.
CREATE TABLE restated (
    id text COLLATE "C", type text COLLATE "C", owner text COLLATE "C", revision int,
    PRIMARY KEY (id, type, owner, revision)
);
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON restated EXECUTE FUNCTION refuse_change();

CREATE TABLE skipped_rows (
    import int REFERENCES imports,
    position int,
    cause text NOT NULL,
    rows bigint NOT NULL,
    fields text NOT NULL,
    -- By these a later import's row is known for this one mended, where they could be read.
    type text NOT NULL,
    event_id text,
    likeness bytea,
    settled text CHECK (settled IN ('mended', 'dismissed', 'undone')),
    mended_by int REFERENCES imports,
    -- How often it has come back to the inbox, because the import that mended it was undone.
    reopened int NOT NULL DEFAULT 0,
    PRIMARY KEY (import, position)
);
CREATE INDEX ON skipped_rows (import) WHERE settled IS NULL;

-- Files that were imported before imports were recorded. The audit trail has only their names and sizes.
CREATE TABLE unrecorded_imports AS
    SELECT id, substring(detail FROM '^(.*): [0-9]+ events$') AS name,
           substring(detail FROM ': ([0-9]+) events$')::bigint AS rows
    FROM audit WHERE action = 'import' AND detail ~ ': [0-9]+ events$'
        AND detail !~ '^(tollbook-demo:|mended in the inbox |Kafka, after a restore:)';
