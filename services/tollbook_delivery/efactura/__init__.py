"""RO e-Factura, the Romanian tax agency's system for invoices."""
