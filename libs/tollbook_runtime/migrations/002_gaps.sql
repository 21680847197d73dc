-- Stretches of the log that were gone before this service read them. `tollbook rebuild` clears them.
CREATE TABLE gaps (
    topic text, partition int, first_offset bigint,
    -- Null where the topic was made anew, so that nobody can tell.
    messages bigint,
    PRIMARY KEY (topic, partition, first_offset)
);
