"""The read model: for each matter, how messages change it and how it is read."""
