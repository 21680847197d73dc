"""Revenue: accrued from rated charges, handed to invoicing at a close, and moved to receivables when invoiced."""
