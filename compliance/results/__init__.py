"""Stored results: their lists, inputs and workings."""
