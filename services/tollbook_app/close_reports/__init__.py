"""The report of a close: making it, and its text, JSON and PDF."""
