-- Requests for explanations and simulations, until they are answered.
CREATE TABLE questions (
    position bigint GENERATED ALWAYS AS IDENTITY,
    request text PRIMARY KEY,
    is_simulation boolean NOT NULL,
    body bytea NOT NULL
);
