"""Bringing spreadsheets in, and sending lists out."""
