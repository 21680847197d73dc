"""From a sheet to checked rows."""
