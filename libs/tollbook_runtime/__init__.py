"""What every service runs on: stores, logs, the outbox and the rating loop."""
