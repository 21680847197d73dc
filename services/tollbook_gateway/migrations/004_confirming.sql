-- Who asked for a close or a draft, and the draft that a close confirms.
ALTER TABLE requests ADD actor text, ADD confirms text;
CREATE INDEX ON requests (confirms) WHERE confirms IS NOT NULL;
