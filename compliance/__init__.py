"""Closing periods, and everything that reads the results."""
