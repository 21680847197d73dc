-- Rows of an earlier import that a later file seems to correct or to drop, although it did not replace that import.
CREATE TABLE stale_rows (
    import int REFERENCES imports,
    type text COLLATE "C",
    event_id text COLLATE "C",
    earlier int NOT NULL REFERENCES imports,
    -- The id of the later file's row that seems to take its place, if any does.
    successor text COLLATE "C",
    subject text COLLATE "C" NOT NULL,
    first_period text COLLATE "C" NOT NULL,
    last_period text COLLATE "C" NOT NULL,
    what text NOT NULL,
    PRIMARY KEY (import, type, event_id)
);
CREATE INDEX ON stale_rows (last_period);
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON stale_rows EXECUTE FUNCTION refuse_change();
