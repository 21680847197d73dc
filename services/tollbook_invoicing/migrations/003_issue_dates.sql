-- Of a document in euro for a month that was rated in another currency.
ALTER TABLE documents ADD rated_currency text, ADD rated_net numeric;

-- For an account's documents that the ledger has yet to post.
CREATE INDEX ON documents (account, id);
