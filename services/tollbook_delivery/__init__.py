"""Delivers issued documents, and keeps the state, each attempt and the proof for every document and channel."""
