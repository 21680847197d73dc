-- To find the dead letters that a batch mends.
CREATE INDEX ON dead_letters (event_id);
