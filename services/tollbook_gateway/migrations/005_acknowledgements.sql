-- A finding's id changes with its figures, so an acknowledgement needs no ending.
CREATE TABLE acknowledgements (
    finding text COLLATE "C" PRIMARY KEY,
    regime text NOT NULL,
    period text NOT NULL,
    actor text NOT NULL,
    at timestamptz NOT NULL DEFAULT clock_timestamp(),
    reason text NOT NULL
);
CREATE INDEX ON acknowledgements (regime, period);
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON acknowledgements EXECUTE FUNCTION refuse_change();
