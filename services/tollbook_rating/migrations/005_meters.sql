-- Accounts whose terms change within a month are read with the tariffs.
CREATE INDEX entries_within_a_month ON entries (version) WHERE extract(day FROM valid_from) <> 1;

-- A substation now also reads the hot water of each account that it charges.
INSERT INTO readers
SELECT period || '/hot_water:' || substr(source, length('account:') + 1), period, subject FROM readers
WHERE starts_with(subject, 'substation:') AND starts_with(source, 'account:')
ON CONFLICT DO NOTHING;
