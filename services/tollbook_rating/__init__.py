"""The rating service. Every regime runs the same one, in a schema of its own."""
