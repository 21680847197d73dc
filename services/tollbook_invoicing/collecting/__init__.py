"""Interest notes, reminders and disputes."""
