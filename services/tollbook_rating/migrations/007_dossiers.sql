-- The parts of a dossier that came ahead of their cut. They are deleted when it is reached.
CREATE TABLE dossier_parts (request text COLLATE "C", position int, body bytea NOT NULL, PRIMARY KEY (request, position));
