-- The write-off of which an adjustment takes back a part. The reversal of such an adjustment names it too.
ALTER TABLE adjustments ADD COLUMN takes_back bigint;
