"""The only reader of results, with their list, page and API."""
