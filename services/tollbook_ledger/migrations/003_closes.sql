-- Every close that was carried out, with the report at which it billed. An account that the latest one kept back
-- stands as an earlier one left it.
CREATE TABLE closes (
    regime text COLLATE "C", period text COLLATE "C", request text,
    version bigint NOT NULL, report bytea NOT NULL,
    PRIMARY KEY (regime, period, request)
);
INSERT INTO closes SELECT regime, period, body -> 'cut' ->> 'request', (body ->> 'version')::bigint, report
    FROM closed, LATERAL (SELECT replace(convert_from(report, 'UTF8'), '\u0000', '\u0020')::json AS body) parsed;
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON closes EXECUTE FUNCTION refuse_change();

-- The latest version at which a draft of each month was passed on to be issued. No earlier cut may be billed after it.
CREATE TABLE confirmed (regime text COLLATE "C", period text COLLATE "C", version bigint NOT NULL, PRIMARY KEY (regime, period));
