"""From a batch of events to stored facts."""
