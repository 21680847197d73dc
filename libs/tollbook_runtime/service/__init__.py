"""What makes a service: its schema and outbox, its position in the log, and the loop that keeps it going."""
