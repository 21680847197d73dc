-- Of a document in euro for a month that was rated in another currency.
ALTER TABLE documents ADD rated_currency text, ADD rated_net numeric, ADD rated_gross numeric;
