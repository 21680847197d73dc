"""Numbered invoices and notes, and their formats."""
