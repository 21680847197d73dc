"""A regime."""
