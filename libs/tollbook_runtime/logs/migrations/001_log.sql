-- The embedded log. Each topic has one partition.

-- An append locks its topic's row until it commits, so offsets become visible in order and without gaps.
CREATE TABLE topics (name text PRIMARY KEY, next_offset bigint NOT NULL);

CREATE TABLE segments (topic text, next_offset bigint, parcel bytea NOT NULL, PRIMARY KEY (topic, next_offset));
ALTER TABLE segments ALTER parcel SET STORAGE EXTERNAL;

-- A segment is deleted once every subscriber of its topic has passed it.
CREATE TABLE subscribers (topic text, name text, next_offset bigint NOT NULL DEFAULT 0, PRIMARY KEY (topic, name));
