"""Intake: files, setup and requests enter the system here."""
