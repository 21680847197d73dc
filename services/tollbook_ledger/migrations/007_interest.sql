-- The interest notes that have been posted, each as one adjustment.
CREATE TABLE interest_notes (id bigint PRIMARY KEY, adjustment bigint NOT NULL UNIQUE, digest bytea NOT NULL);
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON interest_notes EXECUTE FUNCTION refuse_change();
