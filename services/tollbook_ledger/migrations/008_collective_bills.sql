-- The invoices that stand on a collective bill, each by its open item.
CREATE TABLE collected (
    item bigint PRIMARY KEY,
    reference text COLLATE "C" NOT NULL,
    period text COLLATE "C" NOT NULL,
    subject text COLLATE "C" NOT NULL,
    agent text COLLATE "C" NOT NULL
);
CREATE INDEX ON collected (reference);
CREATE INDEX ON collected (period, subject, reference);
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON collected EXECUTE FUNCTION refuse_change();
