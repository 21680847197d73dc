"""The application layer: the wiring, and the use cases that the command line, the console and the API share."""
