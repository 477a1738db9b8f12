"""The daily entry page."""
