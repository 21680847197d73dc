-- The interest notes and reminders that are to be delivered. No document has the id of one.
CREATE TABLE demands (id bigint PRIMARY KEY, body bytea NOT NULL);
