"""What the pages and the API share: access, limits, errors and questions to other services."""
