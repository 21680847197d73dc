"""The operators' console and the API."""
