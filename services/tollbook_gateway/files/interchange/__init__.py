"""Load profiles in the messages that metering operators send."""
