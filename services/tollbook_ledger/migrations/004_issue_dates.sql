ALTER TABLE documents
    -- Of a document in euro for a month that was rated in another currency.
    ADD rated_currency text, ADD rated_net numeric, ADD rated_gross numeric,
    -- Of a document in euro on a claim in that other currency: what it adds to the claim.
    ADD worth numeric;
