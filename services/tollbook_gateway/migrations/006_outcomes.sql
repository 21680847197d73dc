-- The actions that do not end in the transaction that records them. Another service carries out one with a request.
CREATE TABLE audit_awaited (entry bigint PRIMARY KEY, request text UNIQUE);
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON audit_awaited EXECUTE FUNCTION refuse_change();

-- How an action ended. One that is in neither table was done when it was recorded.
CREATE TABLE audit_endings (
    entry bigint PRIMARY KEY,
    at timestamptz DEFAULT clock_timestamp(),
    outcome text NOT NULL CHECK (outcome IN ('done', 'refused', 'failed', 'unknown')),
    result text NOT NULL
);
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON audit_endings EXECUTE FUNCTION refuse_change();

-- An earlier close names its request. Any other request was stored just before its entry, in the same transaction and
-- under the writer lock. Some were deleted once they had been answered, and their outcome is not known.
INSERT INTO audit_awaited
SELECT id, substring(detail FROM '\(request (\w+)\)$') FROM audit WHERE action IN ('close', 'confirm');
INSERT INTO audit_awaited
SELECT id, (
    SELECT requests.id FROM requests
    WHERE regimes IS NULL AND requested_at <= at AND requested_at > greatest(previous, at - interval '2 seconds')
    ORDER BY requested_at DESC LIMIT 1
) FROM (SELECT id, at, action, lag(at) OVER (ORDER BY id) AS previous FROM audit) entries
WHERE action IN ('annul', 'payments', 'assign', 'assign payment')
ON CONFLICT DO NOTHING;

INSERT INTO audit_endings
SELECT entry, NULL, CASE WHEN done THEN 'done' WHEN NOT done THEN 'refused' ELSE 'unknown' END,
       coalesce(replace(convert_from(outcome, 'UTF8'), '\u0000', '\ufffd')::json ->> 'message', '')
FROM audit_awaited LEFT JOIN requests ON id = request WHERE id IS NULL OR done IS NOT NULL;

-- A close's report, as it was first made.
CREATE TABLE close_reports (request text PRIMARY KEY, body bytea NOT NULL);
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON close_reports EXECUTE FUNCTION refuse_change();
