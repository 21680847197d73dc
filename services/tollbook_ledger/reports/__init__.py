"""What an accountant reads from the journal."""
