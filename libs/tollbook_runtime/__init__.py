"""What every service runs on: the database, the log, the outbox and the loop that keeps it going."""
