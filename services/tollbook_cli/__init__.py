"""The command line. It parses, calls `tollbook_app`, and presents."""
