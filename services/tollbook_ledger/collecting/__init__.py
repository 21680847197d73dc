"""The ledger's part in collecting: what is overdue, and the postings of interest notes."""
