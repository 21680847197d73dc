"""What each account owes: its open items, what is set off between them, and what a clerk posts to them."""
